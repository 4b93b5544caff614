"""Lays rows out for reading in a terminal."""

import math
import re
import textwrap
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import zip_longest
from typing import Any, NamedTuple

from ..messages import printable

GAP = "  "
NARROWEST_PROSE = 24
# Other whole numbers are years and codes, which take no thousands separator.
_COUNTS = ("rows_", "records", "population", "respondents", "frame_facilities")


class _Column(NamedTuple):
    heading: str
    texts: list[str]
    is_number: bool

    @property
    def width(self) -> int:
        return max(len(line) for text in (self.heading, *self.texts) for line in text.split("\n"))


def format_table(
    names: Sequence[str], rows: Sequence[Sequence[Any]], width: int | None = None
) -> Iterator[str]:
    """Aligned lines. Given a width, the table is folded to fit, or else printed in parts."""
    cells = [[row[position] for row in rows] for position in range(len(names))]
    columns = [
        _Column(printable(name), [_text(c, name, decimals) for c in column], _has_numbers(column))
        for name, column, decimals in zip(names, cells, _decimals(names, cells), strict=True)
    ]
    parts = [columns] if width is None else _fitted(columns, width)
    for number, part in enumerate(parts):
        yield from [""] * bool(number)
        yield from _lines(part)
    if not rows:
        yield "(no rows)"


def _total_width(columns: Sequence[_Column]) -> int:
    return sum(column.width + len(GAP) for column in columns) - len(GAP)


def _fitted(columns: list[_Column], width: int) -> list[list[_Column]]:
    folded = list(columns)
    for position, column in enumerate(columns):
        if _total_width(folded) > width:
            shorter = column._replace(heading=column.heading.replace("_", "_\n", 1))
            folded[position] = shorter if shorter.width < column.width else column
    for position in sorted(range(len(folded)), key=lambda position: -folded[position].width):
        column = folded[position]
        room = max(column.width - (_total_width(folded) - width), NARROWEST_PROSE)
        if room < column.width:
            folded[position] = column._replace(
                texts=[textwrap.fill(t, room, break_on_hyphens=False) for t in column.texts]
            )
    if _total_width(folded) <= width:
        return [folded]

    # Each part starts with the same two columns, so that its rows can be told apart.
    lead = folded[:2] if _total_width(folded[:2]) < width / 2 else []
    parts = [list(lead)]
    for column in folded[len(lead) :]:
        if len(parts[-1]) > len(lead) and _total_width([*parts[-1], column]) > width:
            parts.append(list(lead))
        parts[-1].append(column)
    return parts


def _lines(columns: Sequence[_Column]) -> Iterator[str]:
    widths = [column.width for column in columns]
    headings, rules = [column.heading for column in columns], ["-" * size for size in widths]
    for cells in (headings, rules, *zip(*(column.texts for column in columns), strict=True)):
        for parts in zip_longest(*(cell.split("\n") for cell in cells), fillvalue=""):
            yield GAP.join(
                part.rjust(size) if column.is_number else part.ljust(size)
                for part, size, column in zip(parts, widths, columns, strict=True)
            ).rstrip()


def _has_numbers(cells: Sequence[Any]) -> bool:
    return any(isinstance(c, int | float | Decimal) and not isinstance(c, bool) for c in cells)


def _decimals(names: Sequence[str], columns: Sequence[Sequence[Any]]) -> list[int]:
    """About four figures for each column's largest value. Columns of tons a year agree."""
    largest = [
        max((abs(c) for c in cells if isinstance(c, float) and math.isfinite(c)), default=0)
        for cells in columns
    ]
    own = [1 if size >= 1000 or size == 0 else 2 if size >= 10 else 4 for size in largest]
    is_tons = [bool(re.search(r"_tpy$|^year_\d+_tpd$", name)) for name in names]
    of_tons = {
        decimals
        for decimals, size, tons in zip(own, largest, is_tons, strict=True)
        if size and tons
    }
    shared = 2 if len(of_tons) > 1 else min(of_tons, default=1)
    return [shared if tons else decimals for decimals, tons in zip(own, is_tons, strict=True)]


def _text(cell: Any, name: str, decimals: int) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float):
        # A small figure must not read as none at all. Smaller still is rounding error.
        if 1e-9 < abs(cell) < 0.5 * 10**-decimals:
            return f"{cell:.2g}"
        return f"{cell:z,.{decimals}f}"
    if isinstance(cell, list):
        return ", ".join(_text(item, name, 4) for item in cell)
    if isinstance(cell, int) and name.startswith(_COUNTS):
        return f"{cell:,}"
    return printable(str(cell).lower() if isinstance(cell, bool) else str(cell))
