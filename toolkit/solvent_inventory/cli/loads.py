"""`solvent loads`."""

from ..database import connect
from ..verbs.loads import loads_query
from .options import Db, Format, Output, is_for_reading, show


def loads(db: Db = None, row_format: Format = None, output: Output = None) -> None:
    """List every load and its state.

    Example: solvent loads --format csv
    """
    is_brief = is_for_reading(row_format, output)
    with connect(db) as connection:
        show(connection, loads_query(brief=is_brief), row_format, output)
