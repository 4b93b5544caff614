"""Measures the toolkit against baselines, as whole processes, and prints a Markdown table.

pip install -e ".[benchmark]"
python benchmarks/run.py [CASE ...] [--repeats N]
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import allocation_case
from timing import Work, side_by_side, time_once

from solvent_inventory.database import resources

BASELINES = Path(__file__).resolve().parent / "baselines"
PYTHON = sys.executable
SOLVENT = [PYTHON, "-m", "solvent_inventory"]
IMPORT_DUCKDB = Work([PYTHON, "-c", "import duckdb"])
DISTRICT_TOTALS = """
    select year, district, sum(area_tog_tpy), sum(area_rog_tpy) from inventory
    group by all order by all
"""
BUILT, WORKING = Path("built.duckdb"), Path("working.duckdb")


class Case(NamedTuple):
    title: str
    against: str
    target: str
    ours: Work
    baseline: Work
    verify: Callable[[], None] = lambda: None


def fresh_database() -> None:
    shutil.copy(BUILT, WORKING)


def solvent(*arguments: object) -> list[object]:
    return [*SOLVENT, *arguments, "--db", WORKING]


def in_own_process(module: str, statement: str) -> str:
    """Set a case up out of this process, since a child's peak memory starts from its parent's."""
    search_path = os.pathsep.join([str(BASELINES.parent), *sys.path])
    program = f"from {module} import *; {statement}"
    environment = {**os.environ, "PYTHONPATH": search_path}
    return subprocess.check_output([PYTHON, "-c", program], env=environment, text=True).strip()


def generated(writer: str, *arguments: object) -> Path:
    path = Path(f"{writer}.csv")
    in_own_process("inputs", f"{writer}(Path('{BUILT}'), Path('{path}'), *{arguments!r})")
    return path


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
    yield permit_load(1_000_000, "3x, 1 GB")


def census() -> Iterator[Case]:
    path = generated("national_census", 2_000_000)
    ours = Work(solvent("load", "employment", path, "--year", 2014), fresh_database)
    title = "Load a national Census county file, 2,000,000 rows"
    yield Case(title, "bare DuckDB load", "3x", ours, bare_load(path))


def query() -> Iterator[Case]:
    fresh_database()
    ours = Work(solvent("query", DISTRICT_TOTALS))
    yield Case("District totals from `inventory`", "`import duckdb`", "3x", ours, IMPORT_DUCKDB)
    years = list(range(1993, 2023))
    time_once(Work(solvent("load", "employment", generated("employment", years))))
    time_once(Work(solvent("load", "permits", generated("permits", 1_000_000, years))))
    title = "The same with 30 years and 1,000,000 permit rows"
    yield Case(title, "`import duckdb`", "6x", ours, IMPORT_DUCKDB)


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
    yield Case(title, "a pandas script", "faster", ours, Work(script), same_totals)


def same_totals() -> None:
    import duckdb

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


USUAL = [permits, census, query, pipeline, build, uncertainty, allocation, scaling]
CASES = {case.__name__: case for case in (*USUAL, ten_million)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"any of: {', '.join(CASES)}")
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"no such case: {', '.join(unknown)}")

    os.environ["DBT_SEND_ANONYMOUS_USAGE_STATS"] = "false"
    with tempfile.TemporaryDirectory(prefix="solvent-benchmark-") as folder:
        os.chdir(folder)
        time_once(Work([*SOLVENT, "build", "--db", BUILT]))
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
