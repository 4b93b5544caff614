"""Reads worksheets as text."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ...errors import refusal, some
from .tables import CellTable, Merged, Table, as_text

_MAY_HAVE_FAILED = re.compile(rb't="e"|(</f>|<f [^>]*/>)(<v ?/>|<v></v>|</c>)')
_RELATIONSHIP = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"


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
        sheets = {
            title: _cells(workbook.get_sheet_by_name(title))
            for title in chosen or workbook.sheet_names
        }
        for title, row, column, text in _failed_formulas(path):
            if (rows := sheets.get(title)) is not None:
                rows += [[] for _ in range(row + 1 - len(rows))]
                rows[row] += [""] * (column + 1 - len(rows[row]))
                rows[row][column] = text
    except (CalamineError, ElementTree.ParseError) as error:
        raise refusal(
            name, f"the workbook is damaged or has a password ({error}). Save it again"
        ) from error
    return [
        CellTable(f"{name}[{title}]" if len(titles) > 1 else name, rows)
        for title, rows in sheets.items()
    ]


def _cells(sheet: CalamineSheet) -> list[list[str]]:
    rows = as_text(sheet.to_python(skip_empty_area=False))
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1]:
            row[left : left + 1] = [Merged(cell) for cell in rows[top][left : left + 1]]
    return rows


def _failed_formulas(path: Path) -> Iterator[tuple[str, int, int, str]]:
    """Cells such as #DIV/0!, and formulas never calculated. calamine reads both as blank, and a
    blank control efficiency or solvent would pass."""
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            return
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        parts = {link.get("Id"): link.get("Target", "") for link in links}
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        for sheet in book.iterfind(".//{*}sheet"):
            part = parts.get(sheet.get(_RELATIONSHIP), "")
            part = part[1:] if part.startswith("/") else f"xl/{part}"
            xml = archive.read(part) if part in archive.namelist() else b""
            if _MAY_HAVE_FAILED.search(xml):
                yield from ((sheet.get("name", ""), *cell) for cell in _failed_cells(xml))


def _failed_cells(sheet_xml: bytes) -> Iterator[tuple[int, int, str]]:
    for cell in ElementTree.fromstring(sheet_xml).iterfind(".//{*}c"):
        result, formula = cell.findtext("{*}v"), cell.findtext("{*}f")
        is_uncalculated = formula is not None and not result and cell.get("t") != "str"
        place = re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))
        if place and (cell.get("t") == "e" or is_uncalculated):
            letters = enumerate(reversed(place[1]))
            column = sum(26**power * (ord(letter) - 64) for power, letter in letters)
            yield int(place[2]) - 1, column - 1, result or f"={formula}"
