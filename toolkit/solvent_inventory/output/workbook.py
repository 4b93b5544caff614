"""Writes rows to xlsx sheets, where codes stay text and no text becomes a formula."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import xlsxwriter

from ..database import Connection
from ..errors import InventoryError

MOST_SHEET_ROWS = 1_048_575
WIDEST_COLUMN = 70


@contextmanager
def new_workbook(path: Path) -> Iterator[Any]:
    workbook = xlsxwriter.Workbook(str(path), {"in_memory": True})
    # A fixed date, so that the same rows give the same bytes.
    workbook.set_properties({"created": datetime(2000, 1, 1)})
    yield workbook
    try:
        workbook.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from error


def add_sheet(workbook: Any, title: str, result: Connection) -> Any:
    """Add a sheet that holds a query's result, and return it."""
    names = [description[0] for description in result.description]
    rows = result.fetchmany(MOST_SHEET_ROWS + 1)
    if len(rows) > MOST_SHEET_ROWS:
        raise InventoryError(
            f"A worksheet holds at most {MOST_SHEET_ROWS:,} rows. Write .csv or .parquet instead."
        )
    sheet = workbook.add_worksheet(title)
    heading = workbook.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF4"})
    text = workbook.add_format({"num_format": "@"})
    amount = workbook.add_format({"num_format": "#,##0.000###"})

    for position, name in enumerate(names):
        sheet.write_string(0, position, name, heading)
        width = len(name) + 2
        for number, row in enumerate(rows, 1):
            cell = row[position]
            if isinstance(cell, float | Decimal) and math.isfinite(cell):
                sheet.write_number(number, position, float(cell), amount)
                width = max(width, 14)
            elif isinstance(cell, int):
                sheet.write(number, position, cell)
            elif cell is not None:
                sheet.write_string(number, position, str(cell), text)
                width = max(width, len(str(cell)))
        sheet.set_column(position, position, min(width + 2, WIDEST_COLUMN))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(names) - 1)
    return sheet
