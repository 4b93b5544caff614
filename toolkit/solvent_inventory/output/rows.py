"""Sends a query's rows to a file or a stream, in the format asked for."""

import codecs
import json
import math
import re
import shutil
import tempfile
from decimal import Decimal
from pathlib import Path
from typing import Any, TextIO

from ..database import Connection, identifier, literal
from ..database.queries import Query
from ..errors import InventoryError
from .files import whole_file
from .table import format_table

FORMAT_OF_SUFFIX = {
    ".csv": "csv",
    ".json": "json",
    ".parquet": "parquet",
    ".txt": "table",
    ".xlsx": "xlsx",
}
# A spreadsheet runs a CSV cell that starts like this. A dash counts only before a word or a sum.
_FORMULA = r"^\s*([=+@]|-.*[A-Za-z(+*|])"
# Excel turns text like this into a number, a date or a truth value, unless it is written ="so".
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_CONVERTED = (
    rf"(?i)^([ $(+.-]*\d[\w .,:/%()+-]{{0,200}}|{_MONTH}[ /-]?\d[\d ,/-]{{0,9}}|true|false)$"
)


def write_file(
    connection: Connection, query: Query, path: Path, file_format: str | None = None
) -> None:
    """Write the rows to a file, whose ending gives the format unless one is named."""
    by_suffix = FORMAT_OF_SUFFIX.get(path.suffix.lower())
    if file_format and by_suffix not in (None, "table", file_format.removeprefix("excel-")):
        raise InventoryError(f"--format {file_format} does not fit {path.name}. Leave it out.")
    chosen = file_format or by_suffix or "csv"
    with whole_file(path) as scratch:
        if chosen in ("csv", "parquet"):
            copy_to(connection, query, scratch, chosen)
        elif chosen == "xlsx":
            from .workbook import add_sheet, new_workbook

            with new_workbook(scratch) as workbook:
                add_sheet(workbook, "Rows", query.run(connection))
        else:
            with scratch.open("w", encoding="utf-8") as file:
                write_stream(connection, query, file, chosen)


def write_stream(connection: Connection, query: Query, stream: TextIO, file_format: str) -> None:
    if file_format in ("csv", "excel-csv"):
        with tempfile.TemporaryDirectory() as folder:
            copy_to(connection, query, Path(folder, "rows.csv"), file_format)
            _pass_on(Path(folder, "rows.csv"), stream, is_for_excel=file_format == "excel-csv")
        return
    result = query.run(connection)
    names = [description[0] for description in result.description]
    if file_format == "json":
        _write_json(result, names, stream)
    else:
        width = shutil.get_terminal_size().columns if stream.isatty() else None
        stream.writelines(f"{line}\n" for line in format_table(names, result.fetchall(), width))


def copy_to(connection: Connection, query: Query, path: Path, file_format: str) -> None:
    """Stream rows to a CSV or Parquet file without holding them in memory."""
    if re.match(r"\s*explain\s", query.sql, re.I):
        raise InventoryError("A query plan is for reading. Leave out --format and -o.")
    rows = f"select * from (\n{query.sql}\n)"
    options = "format parquet, compression snappy"
    if file_format != "parquet":
        described = connection.execute(f"describe {rows}", query.parameters).fetchall()
        cells = {
            identifier(name): _csv_text(identifier(name), file_format)
            for name, sql_type, *_ in described
            if sql_type == "VARCHAR"
        }
        if len(described) == 1:
            # A lone null would be a blank line, which readers skip. Empty text is written as "".
            only = identifier(described[0][0])
            cells[only] = f"coalesce(({cells.get(only, only)})::varchar, '')"
        if cells:
            replaced = ", ".join(f"{cell} as {name}" for name, cell in cells.items())
            rows = f"select * replace ({replaced}) from ({rows})"
        options = "format csv, compression none"
    connection.execute(f"copy ({rows}) to {literal(str(path))} ({options})", query.parameters)


def _csv_text(name: str, file_format: str) -> str:
    """SQL for a text column, such that a spreadsheet leaves it as text."""
    cases = {_CONVERTED: f"""'="' || {name} || '"'"""} if file_format == "excel-csv" else {}
    cases[_FORMULA] = f"'''' || {name}"
    whens = (
        f"when regexp_matches({name}, {literal(sign)}) then {to}" for sign, to in cases.items()
    )
    return f"case {' '.join(whens)} else {name} end"


def _pass_on(path: Path, stream: TextIO, *, is_for_excel: bool) -> None:
    """Excel reads UTF-8 only after its mark, which no console's code page may then alter."""
    if is_for_excel and hasattr(stream, "buffer"):
        stream.flush()
        stream.buffer.write(codecs.BOM_UTF8)
        with path.open("rb") as encoded:
            shutil.copyfileobj(encoded, stream.buffer)
        return
    stream.write("\ufeff" * is_for_excel)
    with path.open(encoding="utf-8") as file:
        shutil.copyfileobj(file, stream)


def _write_json(result: Connection, names: list[str], stream: TextIO) -> None:
    if len(set(names)) < len(names):
        raise InventoryError("JSON needs distinct column names. Rename the repeats with AS.")
    separator = "\n"
    stream.write("[")
    while batch := result.fetchmany(10_000):
        for row in batch:
            record = {name: _json_value(cell) for name, cell in zip(names, row, strict=True)}
            stream.write(separator + json.dumps(record, default=str))
            separator = ",\n"
    stream.write("\n]\n")


def _json_value(cell: Any) -> Any:
    if isinstance(cell, float | Decimal):
        return float(cell) if math.isfinite(cell) else None
    return cell
