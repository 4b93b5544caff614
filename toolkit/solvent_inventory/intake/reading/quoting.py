"""Splits delimited text into cells, so that a stray quote spoils no more than its own line."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator


class BrokenRow(list[str]):
    """A line whose quotes do not pair up, as one cell."""


class MendedRow(list[str]):
    """A line with a quote inside a quoted cell. It is sound only if it has the header's width."""


def split_lines(text: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    lines = iter(text)
    taken: list[str] = []  # the lines of the row being read
    given_back: deque[str] = deque()

    def feed() -> Iterator[str]:
        # A comment ends with its line, whatever quotes it holds.
        while not (taken and taken[0].startswith("#")):
            line = given_back.popleft() if given_back else next(lines, None)
            if line is None:
                return
            taken.append(line)
            yield line

    while True:
        try:
            for cells in csv.reader(
                feed(), delimiter=delimiter, strict=True, skipinitialspace=True
            ):
                taken.clear()
                yield cells
            return
        except csv.Error:
            first, *others = taken
            given_back.extendleft(reversed(others))
            taken.clear()
            yield _mended(first.rstrip("\r\n"), delimiter)


def _mended(line: str, delimiter: str) -> list[str]:
    """Read "Acme "Best" Plating" or "Acme" Plating as one cell."""
    mark = re.escape(delimiter)
    cell = re.compile(
        rf' *(?:("[^"{mark}]*"[^"{mark}]*[^" {mark}]) *|"(.*?)" *|((?![ "])[^{mark}]*))({mark}|$)'
    )
    cells, position = MendedRow(), 0
    while found := cell.match(line, position):
        cells.append(found[1] or (found[2] or "").replace('""', '"') or found[3] or "")
        if not found[4]:
            return cells
        position = found.end()
    return BrokenRow([line])
