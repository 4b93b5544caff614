"""`query`: run a user's own read-only SQL."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..database import connect
from ..database.connection import DatabasePath
from ..database.queries import Query, users_sql, vetted

if TYPE_CHECKING:
    import pandas as pd


def query(
    sql: str,
    parameters: Mapping[str, Any] | Sequence[Any] = (),
    *,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Run one read-only SQL statement. `parameters` fill `$name` or `?` in it."""
    with connect(db, upgrade=False) as connection, users_sql():
        return Query(vetted(connection, sql), parameters).to_frame(connection)
