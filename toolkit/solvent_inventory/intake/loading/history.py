"""The record of loads, and what must follow when one is added or undone."""

import json
from collections import defaultdict
from collections.abc import Mapping
from itertools import chain

from ...database import Connection, column, resources, rows, value
from ...database.choices import year_notes
from ...database.queries import shipped_sql
from ...database.stored import refill_above
from ...errors import InventoryError
from ...version import __version__
from ..reading.layouts import Kind
from .result import LoadResult, Movement

Tons = dict[tuple[int, str], float]
Totals = dict[str | None, Tons]  # by district; None is the state
_LEAST_MOVE = 1e-7
# The rows of other kinds, such as factors, reach beyond the year that they name.
_OF_ONE_YEAR = ("employment", "carried_employment", "permits")
_SHOWN_ONLY_IF_ANY = ("rules_tog_tpy", "local_tog_tpy")


def options_text(options: Mapping[str, object]) -> str:
    """The options that were given, as the log keeps them."""
    return json.dumps({name: given for name, given in options.items() if given})


def next_load_id(connection: Connection) -> int:
    return int(value(connection, "select coalesce(max(load_id), 0) + 1 from load_log"))


def log_load(connection: Connection, **entry: object) -> None:
    """Add a row to load_log, given its columns. What follows from storing is updated afterwards."""
    entry = {"rows_set_aside": 0, "rows_current": 0, "warnings": [], **entry}
    connection.execute(
        f"insert into load_log ({', '.join(entry)}, toolkit_version, loaded_at) "
        f"values ({'?, ' * len(entry)} ?, make_timestamp(epoch_us(now())))",
        [*entry.values(), __version__],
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
    found: Totals = defaultdict(dict)
    if kind.moves_inventory:
        for district, year, quantity, tons in rows(connection, shipped_sql("loading/totals")):
            found[district][year, quantity] = tons
    return found


def record_movement(connection: Connection, kind: Kind, before: Totals, result: LoadResult) -> None:
    after = totals(connection, kind)
    result.moved = _movements(before[None], after[None])
    result.moved_by_district = {
        district: moved
        for district in sorted(filter(None, {*before, *after}))
        if (moved := _movements(before[district], after[district]))
    }
    everywhere = chain(result.moved, *result.moved_by_district.values())
    if years := sorted({movement.year for movement in everywhere}):
        result.notes += year_notes(connection, years)
    if kind.moves_inventory and not result.moved:
        whose = "state" if result.moved_by_district else "inventory"
        result.summary.append(f"The {whose}'s totals did not move.")


def _movements(before: Tons, after: Tons) -> list[Movement]:
    """Each quantity of the years in which any moved."""
    movements = [
        Movement(*name, before.get(name), after.get(name), after.get(name, 0) - before.get(name, 0))
        for name in sorted({**before, **after}, key=lambda name: name[0])
    ]
    years = {movement.year for movement in movements if abs(movement.change) > _LEAST_MOVE}
    return [
        movement
        for movement in movements
        if movement.year in years
        and (movement.before or movement.after or movement.quantity not in _SHOWN_ONLY_IF_ANY)
    ]


def already_loaded(connection: Connection, kind: Kind, checksum: str, options: str) -> int | None:
    """A load of the same files and options that still stands whole."""
    # Of two method inputs that give one quantity, the later wins without superseding the other.
    is_ordered = kind.name == "method_inputs"
    same = column(
        connection,
        """
        select load_id from load_log
        where kind = $kind and unloaded_at is null
        qualify
            checksum = $checksum and options = $options and rows_current = rows_stored
            and (not (replaces or $is_ordered) or load_id = max(load_id) over ())
        """,
        kind=kind.name,
        checksum=checksum,
        options=options,
        is_ordered=is_ordered,
    )
    return same[0] if same else None
