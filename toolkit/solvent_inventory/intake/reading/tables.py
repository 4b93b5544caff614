"""Tables of text cells, whatever file they came from."""

import csv
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from ...database import in_memory, literal
from .decoding import FALLBACK, Scan
from .limits import LONGEST_LINE_BYTES
from .quoting import split_lines

HEAD_ROWS = 200
# Comments and blank lines at the top come on top of those. A GSPRO file can have thousands.
MOST_OPENING_COMMENTS = 50_000
# A smaller file is read row by row, which is the more forgiving way and quick enough.
BULK_BYTES = 500_000
SWALLOWED = (
    "a quote opens here and closes in another cell or row, which swallows what is between. "
    "Remove the stray quotes, and write out any ditto marks"
)

Row = TypeVar("Row")


def _head(rows: Iterator[Row], text_of: Callable[[Row], str]) -> list[Row]:
    opening = []
    for row in islice(rows, MOST_OPENING_COMMENTS):
        opening.append(row)
        if text_of(row).lstrip()[:1] not in "#":
            break
    return [*opening, *islice(rows, HEAD_ROWS - 1)]


class Typed(str):
    """A cell that was stored as a number, so that its point is a decimal point in any locale."""


class Percent(Typed):
    """A number that its workbook shows as a percentage."""

    shown: str


class Merged(str):
    """A cell that only shows the value of the one that it is merged with, above it."""

    origin: str


@dataclass(frozen=True)
class Table:
    name: str

    def rows(self) -> Iterator[list[str]]:
        raise NotImplementedError

    def head(self) -> list[list[str]]:
        return _head(self.rows(), "".join)

    def readings(self) -> list["Table"]:
        """The ways in which the table might be split into cells."""
        return [self]

    def bulk_query(self, skip: int, width: int) -> tuple[str, int] | None:
        """SQL for the rows after the first `skip`, as c0, c1..., and how many it should give."""
        return None


@dataclass(frozen=True)
class CellTable(Table):
    """A worksheet or a JSON extract."""

    cells: list[list[str]]

    def rows(self) -> Iterator[list[str]]:
        return iter(self.cells)

    def head(self) -> list[list[str]]:
        return [
            ["" if isinstance(cell, Merged) else cell for cell in row] for row in super().head()
        ]


@dataclass(frozen=True)
class TextTable(Table):
    path: Path
    scan: Scan
    delimiter: str = ","
    split: Callable[[str], list[str]] | None = None

    def rows(self) -> Iterator[list[str]]:
        csv.field_size_limit(max(csv.field_size_limit(), LONGEST_LINE_BYTES))
        with self.path.open(encoding=self.scan.encoding, errors=FALLBACK, newline="") as file:
            if self.split:
                yield from map(self.split, file)
                return
            yield from split_lines(file, self.delimiter)

    def swallows_rows(self, cells: list[str], least_marks: int) -> bool:
        """Whether a quoted cell runs over lines that each have the separators of a whole row."""
        text = self.delimiter.join(cells)
        if "\n" not in text and "\r" not in text:
            return False
        lines = re.split(r"[\r\n]+", text)
        return sum(self.marks_in(line) >= max(1, least_marks) for line in lines) > 1

    def marks_in(self, text: str) -> int:
        """The separators in some text. Those of prose, with a space after, count only in a file
        that is itself spaced so."""
        mark = self.delimiter
        return text.count(mark) - (0 if self._is_spaced else text.count(f"{mark} "))

    @cached_property
    def _is_spaced(self) -> bool:
        text = re.sub(r'"[^"]*"', "", self.first_lines())
        return self.delimiter == "\t" or (
            text.count(f"{self.delimiter} ") * 2 > text.count(self.delimiter)
        )

    def first_lines(self) -> str:
        with self.path.open(encoding=self.scan.encoding, errors=FALLBACK) as file:
            return "".join(_head(file, str))

    def readings(self) -> list[Table]:
        text = self.first_lines()
        return [replace(self, delimiter=mark) for mark in ",\t;|" if mark in text] or [self]

    def bulk_query(self, skip: int, width: int) -> tuple[str, int] | None:
        is_utf8 = self.scan.encoding == "utf-8-sig" and not self.scan.has_cp1252
        # DuckDB would take these characters as a pattern for other files.
        is_pattern = any(mark in str(self.path) for mark in "*?[")
        if self.split or is_pattern or not is_utf8 or self.path.stat().st_size < BULK_BYTES:
            return None
        columns = ", ".join(f"'c{position}': 'varchar'" for position in range(width))
        # With the usual null string, DuckDB would let a row have one empty cell too many.
        # The line size sets each thread's share. Smaller shares must be copied to keep their order.
        sql = f"""
            read_csv(
                {literal(str(self.path))}, columns = {{{columns}}}, skip = {skip},
                delim = {literal(self.delimiter)}, quote = '"', escape = '"', header = false,
                auto_detect = false, compression = 'none', hive_partitioning = false,
                nullstr = chr(1), max_line_size = {4 * LONGEST_LINE_BYTES}
            )
        """
        return sql, self.scan.lines - skip


@dataclass(frozen=True)
class ParquetTable(Table):
    path: Path
    names: list[str]
    is_number: list[bool]
    length: int

    def _relation(self) -> str:
        aliases = ", ".join(f"c{position}" for position in range(len(self.names)))
        scanned = f"read_parquet({literal(str(self.path))}, hive_partitioning = false)"
        return f"(select columns(*)::varchar from {scanned} as stored ({aliases}))"

    def head(self) -> list[list[str]]:
        return [self.names]

    def rows(self) -> Iterator[list[str]]:
        yield self.names
        with in_memory() as connection:
            connection.execute(f"from {self._relation()}")
            while batch := connection.fetchmany(10_000):
                for row in batch:
                    cells = zip(row, self.is_number, strict=True)
                    yield [Typed(cell) if cell and typed else cell or "" for cell, typed in cells]

    def bulk_query(self, skip: int, width: int) -> tuple[str, int] | None:
        is_large = self.length * 100 >= BULK_BYTES
        return (self._relation(), self.length) if is_large and skip == 1 else None


def as_text(rows: list[list[Any]]) -> list[list[str]]:
    def text(cell: Any) -> str:
        if not isinstance(cell, float):
            return "" if cell is None else str(cell)
        # A workbook holds every number as a float, whole codes included.
        return str(int(cell)) if cell.is_integer() and abs(cell) < 1e15 else Typed(cell)

    return [[text(cell) for cell in row] for row in rows]
