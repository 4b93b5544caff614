"""`plan`: the table that an ozone plan prints, in tons a day with the years across."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, column, connect, run_script
from ..database.choices import Names, district_notes, place_codes, require_year, year_notes
from ..database.levels import chosen_levels, level_columns, words_in
from ..database.queries import Query, shipped_sql, sql_refusals
from ..errors import InventoryError, unknown
from ..snapshots.notes import notes_for
from ..snapshots.opening import open_snapshot
from ..snapshots.projection import Years, scenario_notes, target_years

if TYPE_CHECKING:
    import pandas as pd

POLLUTANTS = ("rog", "tog")


def plan(
    *,
    year: Years | None = None,
    scenario: str | None = None,
    base_year: int | None = None,
    frozen: str | None = None,
    by: Names = None,
    pollutant: Names = "rog",
    district: Names = None,
    county: Names = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Summer and annual tons a day, area and point, with a column for each year.

    The years are those held, or with `scenario` those projected from `base_year`, which is shown
    too. `by` is a level such as "district" or "county". `pollutant` is "rog", "tog" or both.
    """
    with connect(db) as connection, sql_refusals():
        query = plan_query(
            connection, year, scenario, base_year, frozen, by, pollutant, district, county
        )
        return query.to_frame(connection)


def plan_query(
    connection: Connection,
    year: Years | None,
    scenario: str | None,
    base_year: int | None,
    frozen: str | None,
    by: Names,
    pollutant: Names,
    district: Names,
    county: Names,
) -> Query:
    keys = level_columns(chosen_levels(by))
    pollutants = words_in(pollutant) or ["rog"]
    for name in set(pollutants) - set(POLLUTANTS):
        raise unknown("pollutant", name, POLLUTANTS)
    places = place_codes(connection, district, county)
    years = [] if year is None else target_years(year)
    if frozen is not None:
        if years or scenario is not None or base_year is not None:
            raise InventoryError("A frozen inventory has its own years. Give --frozen alone.")
        source, notes = "snapshot", _open_frozen(connection, frozen, keys)
        notes += notes_for(connection, places)
    elif scenario is None and base_year is None:
        years = years or column(connection, "select year from inventory_years order by year")
        for held in years:
            require_year(connection, held)
        source = "inventory"
        notes = year_notes(connection, years) + district_notes(connection, years, places)
    elif scenario is None or base_year is None or not years:
        raise InventoryError("A projection needs --scenario, --base-year and --year.")
    else:
        source, years = "projection", sorted({base_year, *years})
        notes = scenario_notes(connection, scenario, base_year, years)
        notes += district_notes(connection, [base_year], places)

    own_notes = fill_plan(
        connection, source, scenario=scenario, base_year=base_year, years=years, **places
    )
    if not column(connection, "from plan_tons limit 1"):
        raise InventoryError("There is no figure for that district and county. Widen them.")
    table = plan_table(connection, keys, pollutants, years)
    return table._replace(notes=[*own_notes, *notes])


def fill_plan(connection: Connection, source: str, **choices: object) -> list[str]:
    """Make the table plan_tons, and return the notes on it."""
    run_script(connection, shipped_sql("plan/tons", source=source), **choices)
    return [note for (note,) in run_script(connection, shipped_sql("plan/notes", source=source))]


def plan_table(
    connection: Connection,
    keys: Sequence[str],
    pollutants: Sequence[str] = POLLUTANTS,
    years: Sequence[int] = (),
) -> Query:
    years = years or column(connection, "select distinct year from plan_tons order by year")
    sql = shipped_sql("plan/table", keys=keys, years=years)
    return Query(sql, {"pollutants": [name.upper() for name in pollutants]})


def _open_frozen(connection: Connection, name: str, keys: Sequence[str]) -> list[str]:
    if {"equipment", "solvent_group"} & set(keys):
        raise InventoryError("A frozen plan table is kept by place alone. Choose --by a place.")
    snapshot = open_snapshot(connection, frozen=name, extras=["plan"])
    if not column(connection, "from snapshot_plan limit 1"):
        raise InventoryError(
            f'"{snapshot.frozen}" was frozen without a plan table. Use --year, or '
            "`solvent allocate summer --frozen NAME` for its area sources."
        )
    return [f"Years other than {snapshot.year} are as they stood when it was frozen."]
