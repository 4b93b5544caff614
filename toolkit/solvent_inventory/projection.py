"""Carries an inventory forward or back under a named scenario."""

from __future__ import annotations

import re
from collections.abc import Iterable
from numbers import Integral
from typing import TYPE_CHECKING

from .choices import Names, place_codes, require_year, year_notes
from .database import Connection, DatabasePath, column, connect
from .errors import InventoryError, unknown
from .levels import chosen_levels, level_columns
from .queries import Query, shipped_sql, sql_refusals
from .reading.codes import FIRST_YEAR, LAST_YEAR

if TYPE_CHECKING:
    import pandas as pd

Years = int | str | Iterable[int]

DEFAULT_LEVELS = ("region", "eic")


def project(
    scenario: str,
    *,
    base_year: int,
    year: Years,
    by: Names = None,
    changes: bool = False,
    district: Names = None,
    county: Names = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Project area and point sources to a year, several years, or a range such as "2020-2040".

    `by` is a level such as "county", or several; by default region and eic. With `changes`, the
    rows split each change into growth, substitution and control.
    """
    with connect(db) as connection, sql_refusals():
        query = projection_query(
            connection, scenario, base_year, year, by, changes, district, county
        )
        return query.to_frame(connection)


def projection_query(
    connection: Connection,
    scenario: str,
    base_year: int,
    year: Years,
    by: Names,
    changes: bool,
    district: Names,
    county: Names,
) -> Query:
    keys = ["year", *level_columns(chosen_levels(by, default=DEFAULT_LEVELS))]
    years = target_years(year)
    notes = scenario_notes(connection, scenario, base_year, years)
    name = "queries/projection/changes" if changes else "queries/projection/totals"
    parameters = {
        "scenario": scenario,
        "base_year": base_year,
        "years": years,
        **place_codes(connection, district, county),
    }
    return Query(shipped_sql(name, keys=", ".join(keys)), parameters, notes)


def scenario_notes(
    connection: Connection, scenario: str, base_year: int, years: Iterable[int]
) -> list[str]:
    """The caveats on a projection. Refuses an unknown scenario, or a base year without figures."""
    known = column(connection, "select scenario from scenarios order by scenario")
    if scenario not in known:
        raise unknown("scenario", scenario, known)
    require_year(connection, base_year)
    notes = column(
        connection,
        "select note from projection_notes($scenario, $base_year, $years) order by topic",
        scenario=scenario,
        base_year=base_year,
        years=target_years(years),
    )
    return notes + year_notes(connection, [base_year])


def target_years(given: Years) -> list[int]:
    """The years meant by 2030, [2030, 2035], "2030,2035", "2020-2040" or "2020-2040/5"."""
    if isinstance(given, str):
        years = [year for part in given.split(",") for year in _years_in(part.strip())]
    else:
        years = list(given) if isinstance(given, Iterable) else [given]
    if not years or not all(
        isinstance(y, Integral) and FIRST_YEAR <= y <= LAST_YEAR for y in years
    ):
        raise InventoryError(
            f"Give one year or more to project to, from {FIRST_YEAR} to {LAST_YEAR}."
        )
    return sorted(set(map(int, years)))


def _years_in(text: str) -> range:
    span = re.fullmatch(r"(\d{4})(?: ?(?:-|:|\.\.) ?(\d{4})(?:/([1-9]\d?))?)?", text, re.ASCII)
    if not span:
        raise InventoryError(
            f'"{text}" is not a year or a range. Write 2030, 2020-2040, 2020-2040/5 for every '
            "fifth year, or a list such as 2025,2031."
        )
    first, last = sorted([int(span[1]), int(span[2] or span[1])])
    return range(first, last + 1, int(span[3] or 1))
