"""One sheet of cells, saved as each type of workbook."""

import io
import struct
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt

ERROR_CODES = {
    "#NULL!": 0x00,
    "#DIV/0!": 0x07,
    "#VALUE!": 0x0F,
    "#REF!": 0x17,
    "#NAME?": 0x1D,
    "#NUM!": 0x24,
    "#N/A": 0x2A,
}


class Failed(NamedTuple):
    shown: str


class Formatted(NamedTuple):
    number: float
    code: str = "0%"


def _cells(rows):
    for down, row in enumerate(rows):
        yield from ((down, across, cell) for across, cell in enumerate(row) if cell is not None)


def _zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def xlsx(rows):
    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Data")
        for down, across, cell in _cells(rows):
            if isinstance(cell, Failed):
                sheet.write_formula(down, across, "=1/0", None, cell.shown)
            elif isinstance(cell, Formatted):
                sheet.write(down, across, cell.number, book.add_format({"num_format": cell.code}))
            else:
                sheet.write(down, across, cell)
    return saved.getvalue()


def xlsm(rows):
    with zipfile.ZipFile(io.BytesIO(xlsx(rows))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members["[Content_Types].xml"] = members["[Content_Types].xml"].replace(
        b"openxmlformats-officedocument.spreadsheetml.sheet.main",
        b"ms-excel.sheet.macroEnabled.main",
    )
    return _zipped(members)


def xls(rows):
    book, saved = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    for down, across, cell in _cells(rows):
        if isinstance(cell, Failed):
            sheet.row(down).set_cell_error(across, ERROR_CODES[cell.shown])
        elif isinstance(cell, Formatted):
            sheet.write(down, across, cell.number, xlwt.easyxf(num_format_str=cell.code))
        else:
            sheet.write(down, across, cell)
    book.save(saved)
    return saved.getvalue()


def _record(kind, body=b""):
    def sevens(number):
        return bytes([number] if number < 0x80 else [number & 0x7F | 0x80, number >> 7])

    return sevens(kind) + sevens(len(body)) + body


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(rows):
    codes = sorted({cell.code for *_, cell in _cells(rows) if isinstance(cell, Formatted)})
    styles = _record(615, struct.pack("<I", len(codes)))
    for number, code in enumerate(codes, 164):
        styles += _record(44, struct.pack("<H", number) + _wide(code))
    styles += _record(616) + _record(617, struct.pack("<I", len(codes) + 1))
    for number in (0, *range(164, 164 + len(codes))):
        styles += _record(47, struct.pack("<HH12x", 0, number))

    size = struct.pack("<4I", 0, len(rows) - 1, 0, max(map(len, rows)) - 1)
    sheet = _record(129) + _record(148, size) + _record(145)
    for down, row in enumerate(rows):
        sheet += _record(0, struct.pack("<I13x", down))
        for _, across, cell in _cells([row]):
            if isinstance(cell, Failed):
                # The cached result of a formula, whose own text is left empty.
                sheet += _record(11, struct.pack("<IIB10x", across, 0, ERROR_CODES[cell.shown]))
            elif isinstance(cell, str):
                sheet += _record(6, struct.pack("<II", across, 0) + _wide(cell))
            else:
                is_formatted = isinstance(cell, Formatted)
                style = codes.index(cell.code) + 1 if is_formatted else 0
                number = cell.number if is_formatted else cell
                sheet += _record(5, struct.pack("<IId", across, style, number))
    listed = _record(156, struct.pack("<II", 0, 1) + _wide("rId1") + _wide("Data"))
    return _zipped(
        {
            "xl/workbook.bin": _record(131) + listed + _record(144) + _record(157) + _record(132),
            "xl/_rels/workbook.bin.rels": '<Relationships><Relationship Id="rId1" '
            'Target="worksheets/sheet1.bin"/></Relationships>',
            "xl/styles.bin": styles + _record(618),
            "xl/worksheets/sheet1.bin": sheet + _record(146) + _record(130),
        }
    )


def _ods_cell(cell):
    if cell is None:
        return "<table:table-cell/>"
    kind, shown = f'"float" office:value="{cell}"', cell
    if isinstance(cell, Failed):
        kind = '"string" office:string-value="" calcext:value-type="error" table:formula="of:=1/0"'
        shown = cell.shown
    elif isinstance(cell, Formatted) and cell.code.endswith('"'):
        kind, shown = f'"float" office:value="{cell.number}"', f"{cell.number}%"
    elif isinstance(cell, Formatted):
        kind, shown = f'"percentage" office:value="{cell.number}"', f"{cell.number:.0%}"
    elif isinstance(cell, str):
        kind, shown = '"string"', escape(cell)
    return f"<table:table-cell office:value-type={kind}><text:p>{shown}</text:p></table:table-cell>"


def ods(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "calcext")
    )
    body = "".join(
        f"<table:table-row>{''.join(map(_ods_cell, row))}</table:table-row>" for row in rows
    )
    return _zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Data">{body}</table:table></office:spreadsheet>'
            "</office:body></office:document-content>",
        }
    )


WORKBOOKS = (xlsx, xlsm, xls, xlsb, ods)
