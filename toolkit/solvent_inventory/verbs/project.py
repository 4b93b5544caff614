"""`project`: carry an inventory forward or back under a named scenario."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, connect, run_script
from ..database.choices import Names, district_notes, place_codes, require_year
from ..database.connection import meanwhile
from ..database.levels import chosen_levels, level_columns
from ..database.queries import Query, shipped_sql, sql_refusals
from ..errors import InventoryError
from ..snapshots.projection import Years, require_scenario, scenario_notes, target_years

if TYPE_CHECKING:
    import pandas as pd


DEFAULT_LEVELS = ("region", "eic")
_CREDIT_NOTE = (
    "These are the tons removed since the base year. They add up to rules_tpy and control_tpy of "
    "--changes, with the sign turned; growth and substitution are the rest. Summer is the average "
    "day from May to October."
)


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
    rows split each change into growth, rules, substitution and control, and `by="rule"` gives
    what each rule and control removes, in a year and on a summer day.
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
    keys = ["year", *level_columns(chosen_levels(by, default=DEFAULT_LEVELS, extras=["rule"]))]
    if "rule" in keys and not changes:
        raise InventoryError("--by rule credits the changes to each measure. Add --changes.")
    years = target_years(year)
    require_scenario(connection, scenario)
    require_year(connection, base_year)
    places = place_codes(connection, district, county)
    parameters = {"scenario": scenario, "base_year": base_year, "years": years, **places}

    def caveats(cursor: Connection) -> list[str]:
        notes = scenario_notes(cursor, scenario, base_year, years)
        return notes + district_notes(cursor, [base_year], places)

    with meanwhile(connection, caveats) as noted:
        if "rule" in keys:
            idle = run_script(connection, shipped_sql("project/idle_measures"), **parameters)
            notes = [*(note for (note,) in idle), _CREDIT_NOTE, *noted()]
            return Query(shipped_sql("project/credits", keys=", ".join(keys)), notes=notes)
        sql = shipped_sql("project/changes" if changes else "project/totals", keys=", ".join(keys))
        connection.execute(f"create or replace temp table projected as\n{sql}", parameters)
        return Query("from projected", notes=noted())
