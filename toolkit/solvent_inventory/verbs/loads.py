"""`loads`: list what has been loaded."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..database import DatabasePath, connect
from ..database.queries import Query

if TYPE_CHECKING:
    import pandas as pd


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
