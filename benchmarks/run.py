"""Measures the toolkit against baselines, as whole processes, and prints a Markdown table.

pip install -e ".[benchmark]"
python benchmarks/run.py [CASE ...] [--repeats N]
"""

import argparse
import compileall
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import allocation_case
from cases import (
    BASELINES,
    BUILT,
    PYTHON,
    RULED,
    SOLVENT,
    WORKING,
    Case,
    fresh_database,
    generated,
    in_own_process,
    solvent,
)
from everyday import everyday, large_query, tenfold
from timing import Work, side_by_side, time_once

import solvent_inventory
from solvent_inventory.database import resources


def bare_load(path: Path) -> Work:
    statement = f"create table t as from '{path}'"
    program = f"import duckdb; duckdb.connect('bare.duckdb').execute({statement!r}).close()"
    return Work([PYTHON, "-c", program], lambda: Path("bare.duckdb").unlink(missing_ok=True))


def permit_load(rows: int, target: str) -> Case:
    path = generated("permits", rows)
    ours = Work(solvent("load", "permits", path), fresh_database)
    title = f"Load, check and reconcile {rows:,} permit rows"
    return Case(title, "bare DuckDB load", target, ours, bare_load(path))


def permits() -> Iterator[Case]:
    yield permit_load(1_000_000, "2.5x, 1 GB")


def census() -> Iterator[Case]:
    path = generated("national_census", 2_000_000)
    ours = Work(solvent("load", "employment", path, "--year", 2014), fresh_database)
    title = "Load a national Census county file, 2,000,000 rows"
    yield Case(title, "bare DuckDB load", "3x", ours, bare_load(path))


def pipeline() -> Iterator[Case]:
    jobs, points = generated("employment", [2018]), generated("permits", 100_000)
    program = f"""
import solvent_inventory as si
si.load("employment", "{jobs}", db="{WORKING}")
si.load("permits", "{points}", db="{WORKING}")
si.export("eic", "ours.csv", year=2018, db="{WORKING}")
"""
    script = [
        PYTHON,
        BASELINES / "inventory_pandas.py",
        resources.SEEDS,
        jobs,
        points,
        "theirs.csv",
    ]
    title = "Employment and 100,000 permit rows to EIC totals"
    ours = Work([PYTHON, "-c", program], fresh_database)
    yield Case(title, "a pandas script", "2.5x", ours, Work(script), lambda: same_totals(ours))


def same_totals(ours: Work) -> None:
    """The script knows no rules, so it is checked against a run without them."""
    import duckdb

    time_once(ours._replace(reset=lambda: shutil.copy(BUILT, WORKING)))
    [(differing,)] = duckdb.execute(
        """
        select count(*) from 'ours.csv' as ours
        full join 'theirs.csv' as theirs using (year, co, ab, dis, eic)
        where abs(coalesce(ours.tog_tpy, 0) - coalesce(theirs.tog_tpy, 0)) > 1e-4
            or abs(coalesce(ours.rog_tpy, 0) - coalesce(theirs.rog_tpy, 0)) > 1e-4
        """
    ).fetchall()
    if differing:
        sys.exit(f"The pandas script differs in {differing} rows, so it is no baseline.")


def build() -> Iterator[Case]:
    dbt = shutil.which("dbt", path=f"{Path(PYTHON).parent}{os.pathsep}{os.environ['PATH']}")
    if not dbt:
        sys.exit('The build case needs dbt: pip install -e ".[benchmark]"')

    def fresh_project() -> None:
        shutil.rmtree("dbt", ignore_errors=True)
        shutil.copytree(BASELINES / "dbt", "dbt")

    theirs = Work([dbt, "run", "--project-dir", "dbt", "--profiles-dir", "dbt"], fresh_project)
    ours = Work(solvent("build"), lambda: WORKING.unlink(missing_ok=True))
    yield Case("`build` from nothing", "`dbt run`, one model", "faster", ours, theirs)


def uncertainty() -> Iterator[Case]:
    fresh_database()
    options = ["--year", 1993, "--draws", 10_000, "--seed", 1]
    ours = Work(solvent("uncertainty", "--by", "county", *options))
    theirs = Work([PYTHON, BASELINES / "uncertainty_numpy.py", WORKING, *options])
    yield Case("10,000 draws for every county", "numpy and scipy", "3x, 1 GB", ours, theirs)


def allocation() -> Iterator[Case]:
    folder, output = Path("allocation"), Path("cell_hours.parquet")
    folder.mkdir(exist_ok=True)
    db = in_own_process("allocation_case", f"print(set_up(Path('{folder}')))")

    def remove_output() -> None:
        output.unlink(missing_ok=True)

    ours = Work(allocation_case.our_command(Path(db), output), remove_output)
    theirs = Work(allocation_case.duckdb_command(output), remove_output)
    title = "Write 100,000,000 cell-hours to Parquet"
    yield Case(title, "DuckDB, generated rows", "2x, 1 GB", ours, theirs, remove_output)


def scaling() -> Iterator[Case]:
    for rows in (100_000, 300_000):
        yield permit_load(rows, "")


def ten_million() -> Iterator[Case]:
    yield permit_load(10_000_000, "")


BULK = [pipeline, permits, census, large_query, build, uncertainty, allocation]
USUAL = [everyday, *BULK, tenfold, scaling]
CASES = {case.__name__: case for case in (*USUAL, ten_million)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"any of: {', '.join(CASES)}")
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"no such case: {', '.join(unknown)}")

    # pip compiles an installed package, but not an editable one.
    compileall.compile_dir(Path(solvent_inventory.__file__).parent, quiet=1)
    os.environ["DBT_SEND_ANONYMOUS_USAGE_STATS"] = "false"
    with tempfile.TemporaryDirectory(prefix="solvent-benchmark-") as folder:
        os.chdir(folder)
        time_once(Work([*SOLVENT, "build", "--db", BUILT]))
        shutil.copy(BUILT, RULED)
        time_once(Work([*SOLVENT, "load", "rules", "builtin:california", "--db", RULED]))
        print("| Work | Ours | Against | Theirs | Ratio | Target |\n|---|---|---|---|---|---|")
        for cases in [CASES[name] for name in options.cases] or USUAL:
            for case in cases():
                ours, theirs = side_by_side([case.ours, case.baseline], options.repeats)
                case.verify()
                ratio = f"{ours.seconds / theirs.seconds:.2f}x"
                cells = [case.title, ours, case.against, theirs, ratio, case.target]
                print(f"| {' | '.join(map(str, cells))} |", flush=True)


if __name__ == "__main__":
    main()
