"""Fills the snapshot tables from the inventory as it stands, or from a projection of it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

import duckdb

from ..database import Connection, column, rows, run_script, value
from ..database.choices import require_year, year_notes
from ..database.connection import meanwhile
from ..database.queries import insert_rows, shipped_sql, sql_refusals
from .audits import Audit, find_audits, on_projection, run_audits
from .notes import add_notes
from .projection import require_scenario, scenario_notes, target_years


def fill_year(connection: Connection, year: int) -> str:
    """Fill in the figures and what lies behind them. Returns what to select the points from."""
    require_year(connection, year)
    _add_workings(connection, year, [])
    _add_figures(connection, "inventory where year = ?", [year])
    add_notes(connection, "inventory", year_notes(connection, [year]))
    return f"point_reconciliation where year = {year:d}"


def fill_projection(connection: Connection, scenario: str, base_year: int, year: int) -> str:
    """As fill_year. The workings are the base year's."""
    arguments = [scenario, base_year, year]
    with sql_refusals():
        add_notes(connection, "inventory", scenario_notes(connection, scenario, base_year, [year]))
        # A projection also has rows for regions with permits alone, which `inventory` has not.
        _add_figures(
            connection, "projected_inventory(?, ?, ?) where employment_basis is not null", arguments
        )
        connection.execute(
            "create or replace temp table snapshot_projected as from projected_points(?, ?, ?)",
            arguments,
        )
    loads = column(connection, shipped_sql("snapshot/scenario_loads"), scenario=scenario)
    _add_workings(connection, base_year, loads)
    return "snapshot_projected"


@contextmanager
def steps_once(
    connection: Connection, scenario: str | None, base_year: int | None, year: int | None
) -> Iterator[None]:
    """Within this, nothing may ask for another projection. With no scenario, it does nothing."""
    if scenario is not None and base_year is not None and year is not None:
        require_scenario(connection, scenario)
        require_year(connection, base_year)
        script, years = shipped_sql("snapshot/steps_once"), target_years(year)
        with sql_refusals():
            run_script(connection, script, scenario=scenario, base_year=base_year, years=years)
    try:
        yield
    finally:
        with suppress(duckdb.Error):
            connection.execute("drop macro table if exists temp.main.projection_steps")


def _add_figures(connection: Connection, source: str, arguments: Sequence[object]) -> None:
    columns = ", ".join(connection.table("snapshot_inventory").columns)
    connection.execute(f"insert into snapshot_inventory select {columns} from {source}", arguments)


def _add_workings(connection: Connection, year: int, scenario_loads: list[int]) -> None:
    for script in ("workings", "provenance"):
        sql = shipped_sql(f"snapshot/{script}")
        run_script(connection, sql, year=year, scenario_loads=scenario_loads)


@contextmanager
def adding_audits(connection: Connection, year: int, base_year: int | None) -> Iterator[None]:
    """Audit while the snapshot is filled.

    A projection is audited afterwards, where an audit suits it. The others read its base year.
    """

    def audit(cursor: Connection) -> tuple[list[Audit], list[tuple[Any, ...]]]:
        cursor.execute(shipped_sql("audits/table"))
        audits = find_audits(cursor)
        later = [on_projection(found) if base_year else None for found in audits]
        now = [found for found, projected in zip(audits, later, strict=True) if not projected]
        run_audits(cursor, now, base_year or year)
        return list(filter(None, later)), rows(cursor, "from snapshot_audits")

    with meanwhile(connection, audit) as audited:
        yield
        of_projection, findings = audited()
    if of_projection:
        run_audits(connection, of_projection, year)
    insert_rows(connection, "snapshot_audits", findings)


def add_thinning(connection: Connection, year: int, scenario: str | None) -> None:
    caveats = run_script(connection, shipped_sql("snapshot/thinning"), year=year)
    notes = [note for (note,) in caveats]
    if not value(connection, "select count(*) from snapshot_thinning"):
        notes.append(
            f"There is no thinning estimate for {year}: see `solvent report method_notes`."
        )
    elif scenario is not None:
        notes.append(
            f'Thinning grows by its own method. The scenario "{scenario}" leaves it alone.'
        )
    add_notes(connection, "thinning", notes)
