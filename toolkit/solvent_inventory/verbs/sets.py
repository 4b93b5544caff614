"""`sets`: list the sets that ship with the toolkit, or copy one to edit."""

from __future__ import annotations

import csv
import os
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InventoryError
from ..intake.kinds import kind_named
from ..intake.sets import shipped_set, shipped_sets
from ..output.files import whole_file

if TYPE_CHECKING:
    import pandas as pd

Rows = tuple[list[str], list[list[str]]]


def sets(
    kind: str | None = None,
    name: str | None = None,
    *,
    output: str | os.PathLike[str] | None = None,
) -> pd.DataFrame:
    """List the shipped sets, or give one's rows as text. `output` is a .csv or .xlsx to edit."""
    import pandas as pd

    if output is not None:
        write_copy(kind, name, Path(output))
    header, records = set_rows(kind, name)
    return pd.DataFrame(records, columns=header)


def set_rows(kind: str | None, name: str | None) -> Rows:
    kind = kind and kind_named(kind).name
    if kind is None or name is None:
        listed = [[found.kind, found.name, found.description] for found in shipped_sets(kind)]
        return ["kind", "name", "holds"], listed
    header, *records = (row for row in _lines(kind, name) if not row[0].startswith("#"))
    return header, records


def write_copy(kind: str | None, name: str | None, path: Path) -> None:
    if kind is None or name is None:
        raise InventoryError(
            "Name the set to write, as in `solvent sets rules california -o FILE`."
        )
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InventoryError("A set is for editing: write it as .csv or .xlsx.")
    if path.expanduser().exists():
        raise InventoryError(f"{path} exists, and may hold your edits. Choose another name.")
    kind = kind_named(kind).name
    with whole_file(path) as scratch:
        if path.suffix.lower() == ".csv":
            scratch.write_bytes(shipped_set(kind, name).path.read_bytes())
        else:
            _write_workbook(kind, _lines(kind, name), scratch)


def _lines(kind: str, name: str) -> list[list[str]]:
    with shipped_set(kind, name).path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def _write_workbook(title: str, lines: list[list[str]], path: Path) -> None:
    from ..output.workbook import new_workbook

    with new_workbook(path) as workbook:
        sheet = workbook.add_worksheet(title)
        # As text, so that the spreadsheet changes no code or date.
        sheet.set_column(0, len(lines[-1]) - 1, 20, workbook.add_format({"num_format": "@"}))
        for number, line in enumerate(lines):
            for position, cell in enumerate(line):
                if cell:
                    sheet.write_string(number, position, cell)
