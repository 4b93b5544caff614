"""Lays rows out for reading in a terminal."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from ..messages import printable

GAP = "  "
NARROWEST_PROSE = 30


def format_table(
    names: Sequence[str], rows: Sequence[Sequence[Any]], width: int | None = None
) -> Iterator[str]:
    """Aligned lines. Given a width, headings and long text are folded to fit it if they can."""
    columns = [[row[position] for row in rows] for position in range(len(names))]
    is_number = [any(_is_number(cell) for cell in cells) for cells in columns]
    texts = [_column_text(cells) for cells in columns]
    headings = [printable(name) for name in names]
    widths = _widths(headings, texts)

    def overflow() -> int:
        return sum(widths) + len(GAP) * (len(widths) - 1) - width if width else 0

    if overflow() > 0:
        headings = [heading.replace("_", "_\n", 1) for heading in headings]
        widths = _widths(headings, texts)
    widest = widths.index(max(widths))
    if overflow() > 0 and widths[widest] - overflow() >= NARROWEST_PROSE:
        room = widths[widest] - overflow()
        texts[widest] = [textwrap.fill(text, room) for text in texts[widest]]
        widths = _widths(headings, texts)

    for cells in (headings, ["-" * size for size in widths], *zip(*texts, strict=True)):
        for parts in zip_longest(*(cell.split("\n") for cell in cells), fillvalue=""):
            yield GAP.join(
                part.rjust(size) if right else part.ljust(size)
                for part, size, right in zip(parts, widths, is_number, strict=True)
            ).rstrip()
    if not rows:
        yield "(no rows)"


def _widths(headings: Sequence[str], texts: Sequence[Sequence[str]]) -> list[int]:
    return [
        max(len(line) for text in (heading, *cells) for line in text.split("\n"))
        for heading, cells in zip(headings, texts, strict=True)
    ]


def _is_number(cell: Any) -> bool:
    return isinstance(cell, int | float | Decimal) and not isinstance(cell, bool)


def _column_text(cells: Sequence[Any]) -> list[str]:
    sizes = [abs(cell) for cell in cells if isinstance(cell, float) and math.isfinite(cell)]
    largest = max(sizes, default=0)
    decimals = 1 if largest >= 1000 or largest == 0 else 2 if largest >= 10 else 4
    return [_cell_text(cell, decimals) for cell in cells]


def _cell_text(cell: Any, decimals: int) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float):
        # A small figure must not read as none at all. Smaller still is rounding error.
        if 1e-9 < abs(cell) < 0.5 * 10**-decimals:
            return f"{cell:.2g}"
        return f"{cell:z,.{decimals}f}"
    if isinstance(cell, list):
        return ", ".join(_cell_text(item, 4) for item in cell)
    return printable(str(cell).lower() if isinstance(cell, bool) else str(cell))
