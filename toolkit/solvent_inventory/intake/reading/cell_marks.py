"""What calamine leaves out of a workbook: failed formulas, and which numbers are percentages.

It reads #DIV/0! as a blank, and a blank control efficiency or solvent would pass.
"""

import io
import re
import struct
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Literal
from xml.etree import ElementTree

from .cells import is_error

# What a number is multiplied by to be shown before its % sign. A format can also just append one.
Scale = Literal[1, 100]
# A cell's row and column from 0, then the error that it shows, or its scale.
Mark = tuple[int, int, str | Scale]

_ERROR_CODES = {
    0x00: "#NULL!",
    0x07: "#DIV/0!",
    0x0F: "#VALUE!",
    0x17: "#REF!",
    0x1D: "#NAME?",
    0x24: "#NUM!",
    0x2A: "#N/A",
    0x2B: "#GETTING_DATA",
}
_ANY_ERROR = "#ERROR!"
_BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"}
_MAY_HAVE_FAILED = re.compile(rb"""t=["']e["']|[/:]f>\s*<(/|(\w+:)?v ?(/|></))|[<:]f [^>]*/>""")


def marks_in(path: Path) -> dict[str, list[Mark]]:
    """The marks of each sheet, by its title."""
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            return _xls(path)
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        if "xl/workbook.xml" in names:
            return _xlsx(archive)
        return _xlsb(archive) if "xl/workbook.bin" in names else _ods(archive)


def _scales(formats: Mapping[int, str], styles: list[int]) -> dict[int, Scale]:
    """The styles that show a % sign. `styles` holds the number format of each."""
    scales: dict[int, Scale] = {}
    for style, number in enumerate(styles):
        code = formats.get(number, _BUILT_IN_FORMATS.get(number, ""))
        # After _ or * a character only makes room.
        shown = re.sub(r"[_*].|\[[^\]]*\]", "", code)
        if "%" in shown:
            scales[style] = 100 if "%" in re.sub(r'"[^"]*"|\\.', "", shown) else 1
    return scales


def _part(archive: zipfile.ZipFile, name: str) -> bytes:
    return archive.read(name) if name in archive.namelist() else b""


def _linked_parts(archive: zipfile.ZipFile, book: str) -> dict[str | None, str]:
    links = ElementTree.fromstring(archive.read(f"xl/_rels/{book}.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    return {link: to[1:] if to.startswith("/") else f"xl/{to}" for link, to in targets.items()}


def _xlsx(archive: zipfile.ZipFile) -> dict[str, list[Mark]]:
    styles = ElementTree.fromstring(_part(archive, "xl/styles.xml") or b"<none/>")
    scales = _scales(
        {
            int(found.get("numFmtId", 0)): found.get("formatCode", "")
            for found in styles.iterfind("{*}numFmts/{*}numFmt")
        },
        [int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf")],
    )
    parts, marks = _linked_parts(archive, "workbook.xml"), {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next((to for name, to in sheet.items() if name.endswith("}id")), None)
        xml = _part(archive, parts.get(link, ""))
        if xml and (scales or _MAY_HAVE_FAILED.search(xml)):
            marks[sheet.get("name", "")] = list(_xlsx_marks(xml, scales))
    return marks


def _xlsx_marks(sheet_xml: bytes, scales: dict[int, Scale]) -> Iterator[Mark]:
    # A row or a cell that does not say where it is follows the one before.
    row = -1
    for cells in ElementTree.fromstring(sheet_xml).iterfind(".//{*}row"):
        row, column = int(cells.get("r", row + 2)) - 1, -1
        for cell in cells.iterfind("{*}c"):
            column += 1
            if place := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", "")):
                letters = enumerate(reversed(place[1]))
                column = sum(26**power * (ord(letter) - 64) for power, letter in letters) - 1
                row = int(place[2]) - 1
            result, formula = cell.findtext("{*}v"), cell.findtext("{*}f")
            if cell.get("t") == "e":
                yield row, column, result or _ANY_ERROR
            elif formula is not None and not result and cell.get("t") != "str":
                yield row, column, f"={formula}"
            elif scale := scales.get(int(cell.get("s", 0))):
                yield row, column, scale


def _xls(path: Path) -> dict[str, list[Mark]]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=path.read_bytes(),
            formatting_info=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
            logfile=io.StringIO(),
        )
    except Exception as error:  # xlrd has no one error for a file that it cannot read.
        raise ValueError(error) from error
    scales = _scales(
        {number: found.format_str or "" for number, found in book.format_map.items()},
        [style.format_key for style in book.xf_list],
    )
    marks: dict[str, list[Mark]] = {}
    for sheet in book.sheets():
        found = marks[sheet.name] = []
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    found.append((row, column, _ERROR_CODES.get(cell.value, _ANY_ERROR)))
                elif scale := scales.get(cell.xf_index):
                    found.append((row, column, scale))
    return marks


# The types of record in an xlsb file that matter here.
_ROW, _FORMAT, _STYLE, _SHEET, _CELL_STYLES = 0, 44, 47, 156, 617
_ERROR_CELLS, _NUMBER_CELLS = (3, 11), (2, 5, 9)


def _records(part: bytes) -> Iterator[tuple[int, bytes]]:
    """Each record has a type and a length, in seven bits to a byte, and then its contents."""
    stream = io.BytesIO(part)

    def number() -> int:
        total = shift = 0
        while True:
            (byte,) = struct.unpack("B", stream.read(1))
            total, shift = total | (byte & 0x7F) << shift, shift + 7
            if byte < 0x80:
                return int(total)

    while stream.tell() < len(part):
        yield number(), stream.read(number())


def _wide_text(record: bytes, start: int) -> tuple[str, int]:
    """A string, and where it ends."""
    end = start + 4 + 2 * max(0, struct.unpack_from("<i", record, start)[0])
    return record[start + 4 : end].decode("utf-16-le", "replace"), end


def _xlsb(archive: zipfile.ZipFile) -> dict[str, list[Mark]]:
    formats: dict[int, str] = {}
    styles: list[int] = []
    for kind, record in _records(_part(archive, "xl/styles.bin")):
        if kind == _FORMAT:
            formats[struct.unpack_from("<H", record)[0]] = _wide_text(record, 2)[0]
        elif kind == _CELL_STYLES:
            styles.clear()  # Those before it are the named styles.
        elif kind == _STYLE:
            styles.append(struct.unpack_from("<H", record, 2)[0])
    scales, parts = _scales(formats, styles), _linked_parts(archive, "workbook.bin")
    marks = {}
    for kind, record in _records(archive.read("xl/workbook.bin")):
        if kind == _SHEET:
            link, end = _wide_text(record, 8)
            sheet = _part(archive, parts.get(link, ""))
            marks[_wide_text(record, end)[0]] = list(_xlsb_marks(sheet, scales))
    return marks


def _xlsb_marks(sheet: bytes, scales: dict[int, Scale]) -> Iterator[Mark]:
    row = 0
    for kind, record in _records(sheet):
        if kind == _ROW:
            (row,) = struct.unpack_from("<I", record)
        elif kind in _ERROR_CELLS:
            column, _, code = struct.unpack_from("<IIB", record)
            yield row, column, _ERROR_CODES.get(code, _ANY_ERROR)
        elif kind in _NUMBER_CELLS:
            column, style = struct.unpack_from("<II", record)
            if scale := scales.get(style & 0xFFFFFF):
                yield row, column, scale


def _ods(archive: zipfile.ZipFile) -> dict[str, list[Mark]]:
    xml = archive.read("content.xml")
    if not re.search(rb"error|formula|percentage|%", xml):
        return {}
    sheets = ElementTree.fromstring(xml).iterfind(".//{*}spreadsheet/{*}table")
    return {_attribute(sheet, "name") or "": list(_ods_marks(sheet)) for sheet in sheets}


def _attribute(element: ElementTree.Element, name: str) -> str | None:
    return next((text for full, text in element.items() if full.endswith("}" + name)), None)


def _ods_marks(sheet: ElementTree.Element) -> Iterator[Mark]:
    row = 0
    for cells in sheet.iterfind(".//{*}table-row"):
        height, column = int(_attribute(cells, "number-rows-repeated") or 1), 0
        for cell in cells:
            width = int(_attribute(cell, "number-columns-repeated") or 1)
            if mark := _ods_mark(cell):
                for down in range(row, row + height):
                    yield from ((down, across, mark) for across in range(column, column + width))
            column += width
        row += height


def _ods_mark(cell: ElementTree.Element) -> str | Scale | None:
    # LibreOffice adds a value type of its own. Others store a failed formula as 0, or as text.
    types = {text for name, text in cell.items() if name.endswith("}value-type")}
    shown = "".join(text for line in cell.iterfind("{*}p") for text in line.itertext()).strip()
    formula = _attribute(cell, "formula")
    if "error" in types or (formula and is_error(shown)):
        return shown if is_error(shown) else _ANY_ERROR
    if formula and not types and cell.find("{*}p") is None:
        return "=" + formula.partition("=")[2]
    if "percentage" in types:
        return 100
    return 1 if "float" in types and shown.endswith("%") else None
