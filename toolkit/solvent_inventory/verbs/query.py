"""`query`: run a user's own read-only SQL."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..database import Connection, DatabasePath, connect, value
from ..database.queries import Query
from ..database.vetting import users_sql, vetted
from ..errors import InventoryError

if TYPE_CHECKING:
    import pandas as pd


def query(
    sql: str,
    parameters: Mapping[str, Any] | Sequence[Any] = (),
    *,
    frames: Mapping[str, pd.DataFrame] | None = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Run one read-only SQL statement. `parameters` fill `$name` or `?` in it.

    The statement can read each of `frames` as a table, by its key. Nothing is stored.
    """
    with connect(db, upgrade=False) as connection, users_sql(connection, sql):
        if frames is not None:
            _register(connection, frames)
        return Query(vetted(connection, sql), parameters).to_frame(connection)


def _register(connection: Connection, frames: Mapping[str, pd.DataFrame]) -> None:
    import pandas as pd

    if not isinstance(frames, Mapping) or not all(
        isinstance(name, str) and name and isinstance(frame, pd.DataFrame)
        for name, frame in frames.items()
    ):
        raise InventoryError('Give pandas frames by name, as in frames={"areas": areas}.')
    if len({name.lower() for name in frames}) < len(frames):
        raise InventoryError(
            "Two frames' names differ only in case, which SQL ignores. Rename one."
        )
    for name, frame in frames.items():
        # The frame would take that table's place inside the method, and change its figures.
        if value(connection, "select read_by from catalog where name = lower($name)", name=name):
            raise InventoryError(f"The toolkit's views read {name}. Give your frame another name.")
        # DuckDB drops the index, where a groupby leaves its keys.
        keys = [key for key in frame.index.names if key is not None and key not in frame.columns]
        connection.register(name, frame.reset_index(keys) if keys else frame)
