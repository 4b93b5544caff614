"""The small commands that an analyst runs all day, and how they grow with the inputs."""

import os
import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from cases import PYTHON, WORKING, Case, fresh_database, generated, solvent
from timing import Work, time_once

IMPORT_DUCKDB = Work([PYTHON, "-c", "import duckdb"])
DISTRICT_TOTALS = """
    select year, district, sum(area_tog_tpy), sum(area_rog_tpy) from inventory
    group by all order by all
"""
YEAR = ("--year", 2018)
CELL = ("--county", "Fresno", "--eic", "220-204-0500-0000")
PROJECT = ("project", "illustration", "--base-year", 2018, "--year", 2030, "--by", "district")
EXPORT = ("export", "eic", *YEAR, "-o", "submittal.csv")


def _kept(name: str, *commands: tuple[object, ...]) -> Path:
    """A copy of the database with the rule book, after some commands."""
    fresh_database()
    for command in commands:
        time_once(Work(solvent(*command)))
    return Path(shutil.copy(WORKING, f"{name}.duckdb"))


def _usual() -> Path:
    """CARB's 2018 permits where the public data are at hand, and else as many made-up ones."""
    real = Path(os.environ.get("SOLVENT_TEST_DATA", ""), "carb/permits_2018.csv")
    permits = real if real.exists() else generated("permits", 700)
    return _kept("usual", ("freeze", "before", *YEAR), ("load", "permits", permits, *YEAR))


def _on(database: Path, *command: object) -> Work:
    return Work(solvent(*command), partial(shutil.copy, database, WORKING))


def everyday() -> Iterator[Case]:
    usual = _usual()
    for title, target, command in [
        ("`query`", 3, ("query", DISTRICT_TOTALS)),
        ("`report`", 3, ("report", "district", *YEAR)),
        ("`explain`", 5, ("explain", *YEAR, *CELL)),
        ("`project`", 5, PROJECT),
        ("`diff`", 5, ("diff", "before", 2018)),
        ("`load` of 200 permits", 5, ("load", "permits", generated("permits", 200, [2021]))),
        ("`check`", 5, ("check", *YEAR)),
        ("`export eic`", 5, EXPORT),
        ("`freeze`", 15, ("freeze", "final", *YEAR)),
        ("`export html`", 15, ("export", "html", *YEAR, "-o", "page.html")),
    ]:
        yield Case(title, "`import duckdb`", f"{target}x", _on(usual, *command), IMPORT_DUCKDB)


def large_query() -> Iterator[Case]:
    years = list(range(1993, 2023))
    large = _kept(
        "large",
        ("load", "employment", generated("employment", years)),
        ("load", "permits", generated("permits", 1_000_000, years)),
    )
    title = "`query` with 30 years and 1,000,000 permit rows"
    yield Case(title, "`import duckdb`", "6x", _on(large, "query", DISTRICT_TOTALS), IMPORT_DUCKDB)


def tenfold() -> Iterator[Case]:
    usual = _usual()
    large = _kept(
        "tenfold",
        ("load", "rules", generated("rules", 225)),
        ("load", "employment", generated("employment", list(range(1993, 2023)))),
        ("load", "permits", generated("permits", 7_000)),
    )
    for title, command in [
        ("`query`", ("query", DISTRICT_TOTALS)),
        ("`project`", PROJECT),
        ("`export eic`", EXPORT),
        ("`load` of 200 permits", ("load", "permits", generated("permits", 200, [2021]))),
        ("`load` of one rule", ("load", "rules", generated("rules", 1, "Another"))),
    ]:
        title = f"{title} with ten times the rules, permits and years"
        yield Case(title, "the usual", "10x", _on(large, *command), _on(usual, *command))
