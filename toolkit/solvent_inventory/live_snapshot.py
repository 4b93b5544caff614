"""Fills the snapshot tables from the inventory as it stands, or from a projection of it."""

from collections.abc import Sequence

from .audit_runner import find_audits, on_projection, run_audits
from .choices import year_notes
from .database import Connection, run_script
from .errors import InventoryError
from .queries import shipped_sql


def fill(connection: Connection, year: int, scenario: str | None, base_year: int | None) -> str:
    """Fill in the figures and what lies behind them. Returns what to select the points from."""
    if scenario is not None:
        raise InventoryError("This release cannot project an inventory.")
    run_script(connection, shipped_sql("queries/snapshot/workings"), year=year)
    run_script(connection, shipped_sql("queries/snapshot/provenance"), year=year, scenario_loads=[])
    columns = ", ".join(connection.table("snapshot_inventory").columns)
    connection.execute(
        f"insert into snapshot_inventory select {columns} from inventory where year = ?", [year]
    )
    add_notes(connection, "inventory", year_notes(connection, [year]))
    return f"point_reconciliation where year = {year:d}"


def add_notes(connection: Connection, topic: str, notes: Sequence[str]) -> None:
    connection.execute(
        "insert into snapshot_notes select $topic, unnest(range(len($notes))), unnest($notes)",
        {"topic": topic, "notes": list(notes)},
    )


def add_audits(connection: Connection, year: int, base_year: int | None) -> None:
    audits = find_audits(connection)
    run_audits(connection, audits, base_year or year)
    if base_year not in (None, year):
        run_audits(connection, on_projection(audits), year)


def add_thinning(connection: Connection, year: int) -> None:
    add_notes(connection, "thinning", [f"There is no thinning estimate for {year}."])


def add_intervals(
    connection: Connection, year: int, scenario: str | None, districts: Sequence[str] | None
) -> None:
    add_notes(connection, "uncertainty", [f"There is no uncertainty interval for {year}."])
