"""The record of loads, and what must follow when one is added or undone."""

from typing import NamedTuple

from ...database import Connection, column, resources, rows, value
from ...database.choices import year_notes
from ...database.queries import shipped_sql
from ...database.stored import refill_above
from ...errors import InventoryError
from ...version import __version__
from ..reading.layouts import Kind
from .result import LoadResult, Movement

Totals = dict[tuple[int, str], float]
# The rows of other kinds, such as factors, reach beyond the year that they name.
_OF_ONE_YEAR = ("employment", "carried_employment", "permits")
_SHOWN_ONLY_IF_ANY = ("rules_tog_tpy", "local_tog_tpy")


class Entry(NamedTuple):
    """A new row of the log."""

    load_id: int
    kind: str
    file_name: str
    checksum: str
    options: str
    layout: str
    replaces: bool
    rows_read: int
    rows_stored: int


def next_load_id(connection: Connection) -> int:
    return int(value(connection, "select coalesce(max(load_id), 0) + 1 from load_log"))


def log_load(connection: Connection, entry: Entry) -> None:
    connection.execute(
        f"""
        insert into load_log (
            {", ".join(Entry._fields)},
            toolkit_version, loaded_at, rows_set_aside, rows_current, warnings
        )
        values ({"?, " * len(entry)} ?, make_timestamp(epoch_us(now())), 0, 0, [])
        """,
        [*entry, __version__],
    )


def refresh(connection: Connection, kind: Kind, load_id: int) -> None:
    """Bring what is derived from a kind's rows up to date, within the caller's transaction."""
    sql = f"select distinct year from loaded_{kind.name} where load_id = $load_id"
    years = column(connection, sql, load_id=load_id) if kind.name in _OF_ONE_YEAR else None
    refill_above(connection, f"loaded_{kind.name}", years)
    _refuse_if_needed(connection, kind)
    _count_current(connection, kind.name)
    # Reported employment supersedes carried.
    if kind.name == "employment":
        _count_current(connection, "carried_employment")


def _refuse_if_needed(connection: Connection, kind: Kind) -> None:
    """A kind that others build on lists, in needs.sql, what a change to it would break."""
    if not (resources.COMMANDS / "loading" / kind.name / "needs.sql").exists():
        return
    if needs := column(connection, shipped_sql(f"loading/{kind.name}/needs")):
        raise InventoryError(
            f"Other loads need the {kind.name} as they are: {'; '.join(needs)}. Unload those "
            "first. Nothing was changed."
        )


def _count_current(connection: Connection, kind_name: str) -> None:
    connection.execute(
        f"""
        update load_log set rows_current = coalesce(counts.rows_current, 0)
        from load_log as logged
        left join (
            select load_id, count(*) as rows_current from current_{kind_name} group by load_id
        ) as counts using (load_id)
        where load_log.load_id = logged.load_id and logged.kind = ?
        """,
        [kind_name],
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
    result.moved = [
        movement
        for movement in movements
        if movement.year in years
        and (movement.before or movement.after or movement.quantity not in _SHOWN_ONLY_IF_ANY)
    ]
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
