"""The uncertainty intervals of a snapshot."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from ..database import Connection, rows, value
from ..database.connection import meanwhile
from ..database.queries import insert_rows, shipped_sql
from .notes import add_notes

DEFAULT_DRAWS = 10_000
_SEED = 1
_NOTE = (
    "Intervals are those of `solvent uncertainty`. They hold fixed the permits, local estimates, "
    "and any factor or rule with no stated spread, and do not allow for the factors' age."
)
TOTAL_LEVELS = ("state", "eic")
FROZEN_LEVELS = (*TOTAL_LEVELS, "district", "district,eic")


@contextmanager
def adding_intervals(
    connection: Connection, year: int, districts: Sequence[str] | None, levels: Sequence[str]
) -> Iterator[None]:
    """Draw while the rest of the snapshot is made, since each takes about as long as the other."""
    draw = partial(
        rows,
        sql=shipped_sql("snapshot/intervals"),
        year=year,
        chosen_levels=list(levels),
        chosen_districts=districts and list(districts),
        draw_count=DEFAULT_DRAWS,
        chosen_seed=_SEED,
    )
    with meanwhile(connection, draw) as drawn:
        yield
        insert_rows(connection, "snapshot_intervals", drawn())
    add_notes(connection, "uncertainty", [_NOTE])


def choose_frozen_intervals(connection: Connection, districts: Sequence[str] | None) -> None:
    """Intervals are frozen for the state and for each district. They cannot be added up."""
    if not districts or not value(connection, "select count(*) from snapshot_intervals"):
        return
    if len(districts) == value(connection, "select count(distinct dis) from snapshot_inventory"):
        return
    only = districts[0] if len(districts) == 1 else None
    connection.execute("delete from snapshot_intervals where (dis = ?) is not true", [only])
    connection.execute("update snapshot_intervals set dis = null")
    if only is None:
        connection.execute("delete from snapshot_notes where topic = 'uncertainty'")
        note = (
            "No uncertainty interval is shown: a frozen inventory holds them for the state and "
            "for each district alone, and intervals do not add up across districts."
        )
        add_notes(connection, "uncertainty", [note])
