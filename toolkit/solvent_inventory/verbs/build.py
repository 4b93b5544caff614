"""`build`: create or upgrade the database."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..database import DatabasePath, connect, database_path
from ..database.installer import install_into
from .report import report_query

if TYPE_CHECKING:
    import pandas as pd


def build(*, db: DatabasePath = None) -> pd.DataFrame:
    """Create or upgrade the database, and return the inventory by year.

    Loads, frozen inventories and the user's own tables and views are kept.
    """
    install_into(database_path(db))
    with connect(db) as connection:
        return report_query(connection, "year").to_frame(connection)
