"""The record of loads, and what must follow when one is added or undone."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import resources
from ..choices import year_notes
from ..database import Connection, DatabasePath, column, connect, refilling, rows, transaction
from ..errors import InventoryError
from ..kinds import kind_named
from ..queries import Query, shipped_sql
from ..reading.layouts import Kind
from .result import LoadResult, Movement

if TYPE_CHECKING:
    import pandas as pd

Totals = dict[tuple[int, str], float]


def loads(*, db: DatabasePath = None) -> pd.DataFrame:
    """Every load, and how much of it still counts."""
    with connect(db) as connection:
        return loads_query().to_frame(connection)


def loads_query(*, brief: bool = False) -> Query:
    columns = """
        load_id, kind, file_name, strftime(loaded_at, '%Y-%m-%d %H:%M') as loaded_at_utc,
        rows_read, rows_set_aside, rows_current, state
    """
    return Query(f"select {columns if brief else '*'} from loads order by load_id")


def unload(load_id: int, *, db: DatabasePath = None) -> LoadResult:
    """Undo a load, so that what it superseded counts again. Its rows stay on record."""
    with connect(db, write=True) as connection, transaction(connection):
        found = rows(
            connection, "select kind, file_name, state from loads where load_id = $id", id=load_id
        )
        if not found:
            raise InventoryError(f"There is no load {load_id}. `solvent loads` lists them.")
        kind_name, file_name, state = found[0]
        if state == "unloaded":
            raise InventoryError(
                f"Load {load_id} is already unloaded. To bring it back, load its data again."
            )
        kind = kind_named(kind_name)
        before = totals(connection, kind)
        connection.execute(
            "update load_log set unloaded_at = make_timestamp(epoch_us(now())) where load_id = ?",
            [load_id],
        )
        refresh(connection, kind, load_id)
        result = LoadResult(f"Unloaded load {load_id} ({kind.name}, {file_name}).", load_id)
        record_movement(connection, kind, before, result)
        return result


def refresh(connection: Connection, kind: Kind, load_id: int) -> None:
    """Bring what is derived from a kind's rows up to date, within the caller's transaction."""
    stale = rows(
        connection,
        """
        select name, path from view_versions
        where object_type = 'table' and list_contains(stored_tables, $table)
        order by build_order
        """,
        table=f"loaded_{kind.name}",
    )
    for name, path in stale:
        file = resources.read_sql(resources.ROOT / path)
        is_by_year = "Refilled" in file.header
        sql = f"select distinct year from loaded_{kind.name} where load_id = $load_id"
        with refilling(
            connection, column(connection, sql, load_id=load_id) if is_by_year else None
        ):
            connection.execute(
                f"delete from {name} where {'is_refilled(year)' if is_by_year else 'true'}"
            )
            connection.execute(f"insert into {name}\n{file.text}")
    connection.execute(
        f"""
        update load_log set rows_current = coalesce(counts.rows_current, 0)
        from load_log as logged
        left join (
            select load_id, count(*) as rows_current from current_{kind.name} group by load_id
        ) as counts using (load_id)
        where load_log.load_id = logged.load_id and logged.kind = ?
        """,
        [kind.name],
    )


def totals(connection: Connection, kind: Kind) -> Totals:
    if not kind.moves_inventory:
        return {}
    found = rows(connection, shipped_sql("loading/totals"))
    return {(year, quantity): tons for year, quantity, tons in found}


def record_movement(connection: Connection, kind: Kind, before: Totals, result: LoadResult) -> None:
    after = totals(connection, kind)
    movements = [
        Movement(*name, before.get(name), after.get(name), after.get(name, 0) - before.get(name, 0))
        for name in sorted({**before, **after}, key=lambda name: name[0])
    ]
    years = sorted({movement.year for movement in movements if abs(movement.change) > 1e-9})
    result.moved = [movement for movement in movements if movement.year in years]
    if years:
        result.notes += year_notes(connection, years)
    elif kind.moves_inventory:
        result.summary.append("The inventory's totals did not move.")


def superseded_by(connection: Connection, kind: Kind, counts_before: dict[int, int]) -> list[str]:
    return [
        f"Superseded {counts_before[load_id] - current:,} of the rows of load {load_id}."
        for load_id, current in current_counts(connection, kind).items()
        if current < counts_before.get(load_id, 0)
    ]


def current_counts(connection: Connection, kind: Kind) -> dict[int, int]:
    sql = "select load_id, rows_current from load_log where kind = $kind order by load_id"
    return dict(rows(connection, sql, kind=kind.name))


def already_loaded(connection: Connection, kind: Kind, checksum: str, options: str) -> int | None:
    """A load of the same files that still stands whole, so that another would change nothing."""
    same = column(
        connection,
        """
        select load_id from load_log
        where kind = $kind and unloaded_at is null
        qualify
            checksum = $checksum and options = $options and rows_current = rows_stored
            and (not replaces or load_id = max(load_id) over ())
        """,
        kind=kind.name,
        checksum=checksum,
        options=options,
    )
    return same[0] if same else None
