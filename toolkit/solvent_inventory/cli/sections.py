"""Prints answers that are several small tables with words between them."""

import shutil
import sys
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from ..messages import printable
from ..output.table import format_table
from .notes import print_notes

Record = Mapping[str, Any]
INDENT = "  "


def _width() -> int | None:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else None


def print_prose(text: str) -> None:
    text, width = printable(text).rstrip(), _width()
    print(textwrap.fill(text, width, subsequent_indent=INDENT * 2) if width else text)


def print_records(found: Sequence[Record], columns: str) -> None:
    """An indented table of the columns named, less those that are empty throughout."""
    names = [name for name in columns.split() if any(row[name] not in (None, "") for row in found)]
    if not names:
        return
    width = _width()
    cells = [[row[name] for name in names] for row in found]
    for line in format_table(names, cells, width and width - len(INDENT)):
        print(INDENT + line)


class Footnotes:
    """Numbers each source once, since most rows share theirs."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}

    def mark(self, source: str | None) -> str:
        if source is None:
            return ""
        return f"[{self.numbers.setdefault(source, len(self.numbers) + 1)}]"

    def print_with(self, notes: Sequence[str]) -> None:
        if self.numbers:
            print("\nSources")
        for source, number in self.numbers.items():
            print_prose(f"  [{number}] {source}")
        sys.stdout.flush()
        print_notes(notes)
