"""`solvent build`."""

from ..database import connect, database_path
from ..database.installer import install_into
from ..messages import inform
from ..verbs.report import report_query
from .options import Db, Format, Output, show


def build(db: Db = None, row_format: Format = None, output: Output = None) -> None:
    """Create or upgrade the database, and print the inventory by year.

    Your loads, frozen inventories, tables and views are kept.

    Example: solvent build --db inventory.duckdb
    """
    install_into(database_path(db))
    inform(f"Built {database_path(db)}. Figures are short tons a year.")
    with connect(db) as connection:
        show(connection, report_query(connection, "year"), row_format, output)
