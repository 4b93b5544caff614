"""Moves a snapshot into the frozen tables, and back out once its checksum is confirmed."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ..database import Connection, column, value
from ..database.connection import meanwhile
from ..database.queries import Query
from ..errors import InventoryError, unknown
from .extras import every_extra, make_extra

# The snapshot tables that are kept in frozen_records.
_PARTS = (
    "audits",
    "demand",
    "district_loads",
    "district_sources",
    "employment",
    "factors",
    "gross",
    "intervals",
    "local",
    "notes",
    "pairs",
    "passes",
    "regions",
    "removals",
    "rules",
    "thinning",
    "versions",
)


def stored_name(connection: Connection, name: str) -> str | None:
    """Names are compared without regard to case."""
    sql = "select frozen_name from frozen_log where lower(frozen_name) = lower($name)"
    found: str | None = value(connection, sql, name=name.strip())
    return found


def checksum_now(connection: Connection, name: str) -> str:
    return str(value(connection, "from frozen_checksum($name)", name=name))


def store(connection: Connection, name: str) -> None:
    """Copy the open snapshot's rows, within the caller's transaction."""
    for part in ("inventory", "points"):
        connection.execute(
            f"insert into frozen_{part} by name select ? as frozen_name, * from snapshot_{part}",
            [name],
        )
    for part in (*_PARTS, *every_extra()):
        connection.execute(
            f"insert into frozen_records select ?, ?, to_json(kept) from snapshot_{part} as kept",
            [name, part],
        )


@contextmanager
def confirming(connection: Connection, asked: str) -> Iterator[dict[str, Any]]:
    """Gives a frozen copy's entry in the log, and confirms its checksum while the copy is read."""
    name = stored_name(connection, asked)
    if name is None:
        names = column(connection, "select frozen_name from frozen_log order by frozen_at")
        raise unknown("frozen inventory", asked, names)
    [entry] = Query(
        """
        select
            frozen_name as frozen, year, scenario, base_year, frozen_at, toolkit_version, checksum
        from frozen_log where frozen_name = ?
        """,
        [name],
    ).records(connection)
    with meanwhile(connection, lambda cursor: checksum_now(cursor, name)) as summed:
        try:
            yield entry
        finally:
            # An edit is the likeliest cause of any error in reading, so it is told first.
            if summed() != entry["checksum"]:
                raise InventoryError(
                    f'The frozen inventory "{name}" has been edited: it no longer matches its '
                    "checksum. Restore the database from a backup."
                )


def restore(
    connection: Connection, name: str, year: int, extras: Sequence[str], only: Sequence[str] | None
) -> None:
    """Fill the snapshot tables from a frozen copy."""
    connection.execute(
        "insert into snapshot_inventory "
        "select * exclude (frozen_name) from frozen_inventory where frozen_name = ?",
        [name],
    )
    for extra in extras:
        make_extra(connection, extra, year, is_empty=True)
    sql = "select distinct part from frozen_records where frozen_name = $name"
    for part in column(connection, sql, name=name):
        if part in extras or part in (_PARTS if only is None else only):
            table = connection.table(f"snapshot_{part}")
            shape = dict(zip(table.columns, map(str, table.types), strict=True))
            connection.execute(
                f"insert into snapshot_{part} select unnest(from_json(record, ?)) "
                "from frozen_records where frozen_name = ? and part = ?",
                [json.dumps(shape), name, part],
            )
