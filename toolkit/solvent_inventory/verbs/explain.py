"""`explain`: one figure traced to its factors, employees, permits and sources."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, connect, value
from ..database.choices import Names, code_for
from ..database.queries import Query, shipped_sql
from ..errors import InventoryError
from ..snapshots.opening import Snapshot, open_snapshot

if TYPE_CHECKING:
    import pandas as pd


def explain(
    *,
    county: str,
    eic: str | None = None,
    equipment: str | None = None,
    solvent_group: str | None = None,
    year: int | None = None,
    frozen: str | None = None,
    district: Names = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """The area figure of a county and EIC, as a ledger.

    In each region, `tog_tpy` of the steps `gross`, `rule`, `permit` and `local` adds up to
    that of `area`. `equipment` with `solvent_group` can stand for `eic`.
    """
    with connect(db) as connection:
        snapshot = open_workings(connection, year, frozen, district)
        ledger = explain_query(connection, snapshot, county, eic, equipment, solvent_group)
        return ledger.to_frame(connection)


def open_workings(
    connection: Connection, year: int | None, frozen: str | None, district: Names
) -> Snapshot:
    snapshot = open_snapshot(
        connection,
        year=year,
        frozen=frozen,
        districts=district,
        with_audits=False,
        with_thinning=False,
    )
    if snapshot.scenario:
        raise InventoryError(
            f'"{snapshot.frozen}" is a projection, which has no employees or permits of its own. '
            f"Explain its base year, {snapshot.base_year}."
        )
    return snapshot


def explain_query(
    connection: Connection,
    snapshot: Snapshot,
    county: str,
    eic: str | None,
    equipment: str | None,
    solvent_group: str | None,
) -> Query:
    chosen = {
        "county": code_for(connection, "county", county),
        "chosen_eic": _pair(connection, eic, equipment, solvent_group),
    }
    if not value(
        connection, "select 1 from snapshot_regions where county_fips = $county", **chosen
    ):
        raise InventoryError(f"No part of {county} is in that district. Leave out --district.")
    if not value(
        connection, "select 1 from snapshot_inventory where county_fips = $county", **chosen
    ):
        raise InventoryError(
            f"The inventory {snapshot.label} has no employment for {county}, and so no figure. "
            f"Add it with `solvent load employment FILE --year {snapshot.year}`."
        )
    return Query(shipped_sql("explain/ledger"), chosen, snapshot.notes)


def _pair(
    connection: Connection, eic: str | None, equipment: str | None, solvent_group: str | None
) -> str:
    if eic and not equipment and not solvent_group:
        asked = eic if eic.startswith("uncoded-") else code_for(connection, "eic", eic)
    elif equipment and solvent_group and not eic:
        asked = code_for(connection, "equipment", equipment)
        # A frozen inventory can hold a group that has since been unloaded.
        sql = "select solvent_group from snapshot_pairs where solvent_group = $name"
        own = value(connection, sql, name=solvent_group)
        asked += " with " + (own or code_for(connection, "solvent_group", solvent_group))
    else:
        raise InventoryError("Give either --eic, or both --equipment and --solvent-group.")
    sql = """
        select eic from snapshot_pairs where $asked in (eic, equipment || ' with ' || solvent_group)
    """
    found: str | None = value(connection, sql, asked=asked)
    if found is None:
        raise InventoryError(
            f"The inventory has no figure for {asked}. `solvent report pair` lists the pairs."
        )
    return found
