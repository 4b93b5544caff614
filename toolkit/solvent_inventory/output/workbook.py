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
from ..errors import InventoryError, counted, some
from ..messages import inform

MOST_SHEET_ROWS = 1_048_575
MOST_CELL_CHARACTERS = 32_767
WIDEST_COLUMN = 70
HEADING = {"bold": True, "bottom": 1, "bg_color": "#E8EEF4"}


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


def fitted(text: str) -> str:
    """Text that a cell can hold. Where it had to be cut, its end says so."""
    # Excel counts in UTF-16, where an emoji is two characters.
    encoded = text.encode("utf-16-le")
    if len(encoded) <= 2 * MOST_CELL_CHARACTERS:
        return text
    ending = f" [cut here: the text has {len(text):,} characters]"
    return (
        encoded[: 2 * (MOST_CELL_CHARACTERS - len(ending))].decode("utf-16-le", "ignore") + ending
    )


def add_sheet(workbook: Any, title: str, result: Connection) -> Any:
    """Add a sheet that holds a query's result, and return it."""
    names = [description[0] for description in result.description]
    rows = result.fetchmany(MOST_SHEET_ROWS + 1)
    if len(rows) > MOST_SHEET_ROWS:
        raise InventoryError(
            f"A worksheet holds at most {MOST_SHEET_ROWS:,} rows. Write .csv or .parquet instead."
        )
    sheet = workbook.add_worksheet(title)
    heading = workbook.add_format(HEADING)
    text = workbook.add_format({"num_format": "@"})
    amount = workbook.add_format({"num_format": "#,##0.000###"})

    cut = []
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
                words = fitted(str(cell))
                if words != str(cell):
                    cut.append(f"row {number + 1} of column {name}")
                sheet.write_string(number, position, words, text)
                width = max(width, len(words))
        sheet.set_column(position, position, min(width + 2, WIDEST_COLUMN))
    if cut:
        inform(
            f"Warning: a cell holds at most {MOST_CELL_CHARACTERS:,} characters, so the sheet "
            f"{title} has {counted(len(cut), 'text')} cut short: {some(cut)}. A .csv or .parquet "
            "file keeps every character."
        )
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(names) - 1)
    return sheet
