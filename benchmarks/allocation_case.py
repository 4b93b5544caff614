"""The allocation benchmark: a year of hours on a made-up statewide grid, written to Parquet.

Call `set_up`, then time `our_command` against `duckdb_command`. The grid and profiles are random.
Every hour has emissions and each cell mixes two schedules, so that the rows are not mostly zeros
and repeats, which would be quicker to write.
"""

import math
import random
import sys
from pathlib import Path

import solvent_inventory as si

ROWS = 100_000_000
YEAR = 2018
HOURS = 8760
DISTINCT_HOURS = 12 * 7 * 24  # a cell's figures repeat within a month, ours and the generated alike
GRID_COLUMNS = 107
COUNTIES = 58


def cell_count(rows: int) -> int:
    return math.ceil(rows / HOURS)


def set_up(folder: Path, rows: int = ROWS) -> Path:
    """Build a database whose grid gives at least `rows` cell-hours, and return its path."""
    draw = random.Random(0)
    cells = ["surrogate,county,column,row,amount"] + [
        f"industrial_jobs,06{2 * (cell % COUNTIES) + 1:03},"
        f"{cell // GRID_COLUMNS + 1},{cell % GRID_COLUMNS + 1},{draw.uniform(1, 1000)}"
        for cell in range(cell_count(rows))
    ]
    profiles = ["profile,month,weekday,hour,weight"] + [
        f"{name},{slot},{draw.uniform(1, 2)}"
        for name in ("first", "second")
        for slot in (
            *(f"{month},," for month in range(1, 13)),
            *(f",{weekday}," for weekday in range(1, 8)),
            *(f",,{hour}" for hour in range(24)),
        )
    ]
    assignments = [
        "equipment,monthly_profile,weekly_profile,hourly_profile",
        ",first,first,first",
        "handwiping,second,second,second",
    ]
    db = folder / "allocation.duckdb"
    inputs = {
        "surrogates": cells,
        "temporal_profiles": profiles,
        "profile_assignments": assignments,
    }
    for kind, lines in inputs.items():
        path = folder / f"{kind}.csv"
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        si.load(kind, path, db=db)
    return db


def our_command(db: Path, output: Path) -> list[str]:
    arguments = ["allocate", "hourly", "grid", "--year", str(YEAR), "--db", str(db)]
    return [sys.executable, "-m", "solvent_inventory", *arguments, "-o", str(output)]


def duckdb_command(output: Path, rows: int = ROWS) -> list[str]:
    """Bare DuckDB writing as many generated rows, with the same columns, types and order."""
    generated = f"""
        select
            date '{YEAR}-01-01' + (i % {HOURS} // 24)::integer as date,
            (i % 24)::integer as hour,
            (i // {HOURS} // {GRID_COLUMNS} + 1)::integer as grid_column,
            (i // {HOURS} % {GRID_COLUMNS} + 1)::integer as grid_row,
            (i // {HOURS})::varchar as cell,
            (i // {HOURS} + 1.3::double) * (i % {DISTINCT_HOURS} + 0.7::double) as tog_tons,
            tog_tons * 0.7 as rog_tons
        from range({cell_count(rows) * HOURS}) as generated (i)
    """
    program = "import duckdb, sys; duckdb.sql(sys.argv[1]).write_parquet(sys.argv[2])"
    return [sys.executable, "-c", program, generated, str(output)]
