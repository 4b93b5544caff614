"""Reads worksheets as text."""

import struct
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ...errors import refusal, some
from .cell_marks import Mark, Scale, marks_in
from .tables import CellTable, Merged, Percent, Table, as_text


def worksheets(path: Path, name: str, wanted: Sequence[str]) -> list[Table]:
    """The sheets that are wanted, or all of them."""
    try:
        with path.open("rb") as file:
            workbook = CalamineWorkbook.from_filelike(file)
        titles = {title.strip().casefold(): title for title in workbook.sheet_names}
        chosen = [titles.get(sheet.strip().casefold(), sheet) for sheet in wanted]
        if missing := [sheet for sheet in chosen if sheet not in workbook.sheet_names]:
            choices = some(titles.values(), 30)
            raise refusal(name, f"there is no sheet {missing[0]}. Choose from: {choices}")
        marks = marks_in(path)
        sheets = {
            title: _cells(workbook.get_sheet_by_name(title), marks.get(title, []))
            for title in chosen or workbook.sheet_names
        }
    except (CalamineError, ElementTree.ParseError, struct.error, KeyError, ValueError) as error:
        raise refusal(
            name, f"the workbook is damaged or has a password ({error}). Save it again"
        ) from error
    return [
        CellTable(f"{name}[{title}]" if len(titles) > 1 else name, rows)
        for title, rows in sheets.items()
    ]


def _cells(sheet: CalamineSheet, marks: list[Mark]) -> list[list[str]]:
    stored = sheet.to_python(skip_empty_area=False)
    rows = as_text(stored)
    for row, column, mark in marks:
        if isinstance(mark, str):
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = mark
        elif row < len(stored) and _is_number(stored[row][column : column + 1]):
            rows[row][column] = _percent(rows[row][column], mark)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for cells in rows[top + 1 : bottom + 1]:
            cells[left : left + 1] = map(_merged, rows[top][left : left + 1])
    return rows


def _is_number(cells: Sequence[object]) -> bool:
    return any(type(cell) in (int, float) for cell in cells)


def _percent(number: str, scale: Scale) -> Percent:
    cell = Percent(number)
    cell.shown = f"{(Decimal(number) * scale).normalize():f}%"
    return cell


def _merged(origin: str) -> Merged:
    cell = Merged(origin)
    cell.origin = origin
    return cell
