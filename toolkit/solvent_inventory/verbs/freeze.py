"""`freeze`: keep an unchanging copy of one year's inventory."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, column, connect, transaction
from ..database.queries import Query
from ..errors import InventoryError, some
from ..snapshots.extras import every_extra
from ..snapshots.frozen import checksum_now, store, stored_name
from ..snapshots.intervals import FROZEN_LEVELS
from ..snapshots.notes import add_notes
from ..snapshots.opening import open_snapshot

if TYPE_CHECKING:
    import pandas as pd

LONGEST_NAME = 80
_SHOWN = "frozen_name, year, area_tog_tpy, area_rog_tpy, checksum"


def freeze(
    name: str,
    *,
    year: int,
    scenario: str | None = None,
    base_year: int | None = None,
    memo: str | None = None,
    with_uncertainty: bool = True,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Keep a year's inventory under a name, for good, with all that lies behind it.

    `with_uncertainty=False` saves drawing the intervals, which only the html export shows.
    """
    with connect(db, write=True) as connection:
        frozen = freeze_into(connection, name, year, scenario, base_year, memo, with_uncertainty)
        return frozen.to_frame(connection)


def freeze_into(
    connection: Connection,
    name: str,
    year: int,
    scenario: str | None,
    base_year: int | None,
    memo: str | None,
    with_uncertainty: bool,
) -> Query:
    name = _new_name(connection, name)
    snapshot = open_snapshot(
        connection,
        year=year,
        scenario=scenario,
        base_year=base_year,
        with_uncertainty=with_uncertainty,
        interval_levels=FROZEN_LEVELS,
        extras=every_extra(),
    )
    errors = column(
        connection, "select distinct audit from snapshot_audits where severity = 'error' order by 1"
    )
    if errors:
        raise InventoryError(
            f"Nothing was frozen, since the audits found errors: {some(errors)}. "
            f"`solvent check --year {base_year or year}` gives the rows and the remedies."
        )
    if not with_uncertainty:
        note = "No uncertainty interval was frozen with this inventory."
        add_notes(connection, "uncertainty", [note])
    with transaction(connection):
        connection.execute(
            "insert into frozen_log values (?, ?, ?, ?, make_timestamp(epoch_us(now())), ?, ?, '')",
            [name, year, snapshot.scenario, base_year, snapshot.toolkit_version, memo],
        )
        store(connection, name)
        connection.execute(
            "update frozen_log set checksum = ? where frozen_name = ?",
            [checksum_now(connection, name), name],
        )
    notes = list(snapshot.notes)
    if warned := column(connection, "select distinct audit from snapshot_audits order by 1"):
        notes.append(f"Frozen with warnings: {some(warned, 20)}. `solvent check` shows them.")
    return Query(f"select {_SHOWN} from frozen_inventories where frozen_name = ?", [name], notes)


def _new_name(connection: Connection, name: str) -> str:
    name = str(name).strip()
    if not name or len(name) > LONGEST_NAME or not name.isprintable():
        raise InventoryError(f"A frozen name is one line of 1 to {LONGEST_NAME} characters.")
    if name.isdigit():
        raise InventoryError(
            f'"{name}" would be taken for a year by `solvent diff`. Try "{name}-final".'
        )
    if taken := stored_name(connection, name):
        raise InventoryError(
            f'"{taken}" is already frozen, and never changes. Choose another name; '
            "`solvent report frozen` lists those in use."
        )
    return name
