"""`project`: carry an inventory forward or back under a named scenario."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, connect
from ..database.choices import Names, place_codes
from ..database.levels import chosen_levels, level_columns
from ..database.queries import Query, shipped_sql, sql_refusals
from ..snapshots.projection import Years, scenario_notes, target_years

if TYPE_CHECKING:
    import pandas as pd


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
    name = "project/changes" if changes else "project/totals"
    parameters = {
        "scenario": scenario,
        "base_year": base_year,
        "years": years,
        **place_codes(connection, district, county),
    }
    return Query(shipped_sql(name, keys=", ".join(keys)), parameters, notes)
