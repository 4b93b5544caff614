"""`template`: a blank input file, with its columns explained."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InventoryError
from ..intake.kinds import kind_named
from ..intake.reading.cells import Number
from ..intake.reading.layouts import Column, Layout

if TYPE_CHECKING:
    import pandas as pd

_HEADINGS = ["column", "needed", "meaning", "example"]


def template(kind: str) -> pd.DataFrame:
    """The columns of a kind's plain layout, one to a row."""
    import pandas as pd

    return pd.DataFrame(explained_columns(kind), columns=_HEADINGS)


def explained_columns(kind: str) -> list[list[str]]:
    plain = kind_named(kind).layouts[0]
    return [[c.name, _need(c, plain), c.help, c.example] for c in plain.columns]


def _need(column: Column, plain: Layout) -> str:
    for group in plain.one_of:
        if column.name in group:
            return f"one of {'/'.join(group)}"
    return "required" if column.required else "optional"


def _introduction(kind: str) -> str:
    chosen = kind_named(kind)
    return f"{chosen.summary} A later load supersedes {chosen.supersedes}."


def as_csv(kind: str) -> str:
    """Comment lines, then the header. The reader passes over the comments."""
    comments = [_introduction(kind)] + [
        f"{name} ({need}): {meaning}" + (f" Example: {example}" if example else "")
        for name, need, meaning, example in explained_columns(kind)
    ]
    quoted = ['"# ' + comment.replace('"', '""') + '"' for comment in comments]
    return "\n".join([*quoted, ",".join(row[0] for row in explained_columns(kind)), ""])


def write(kind: str, path: Path) -> None:
    if path.suffix.lower() == ".xlsx":
        _write_workbook(kind, path)
    elif path.suffix.lower() in (".parquet", ".json"):
        raise InventoryError("A template is for filling in: write it as .csv or .xlsx.")
    else:
        path.write_text(as_csv(kind), encoding="utf-8")


def _write_workbook(kind: str, path: Path) -> None:
    from ..output.workbook import new_workbook

    with new_workbook(path) as workbook:
        bold = workbook.add_format({"bold": True})
        # Formatted as text, so that the spreadsheet cannot round an EIC or drop a leading zero.
        text = workbook.add_format({"num_format": "@"})
        sheet = workbook.add_worksheet(kind_named(kind).name)
        explained = explained_columns(kind)
        for position, column in enumerate(kind_named(kind).layouts[0].columns):
            _, need, meaning, example = explained[position]
            cell_format = None if isinstance(column.cells, Number) else text
            sheet.set_column(
                position, position, max(len(column.name), len(example)) + 4, cell_format
            )
            sheet.write_string(0, position, column.name, bold)
            tip = f"{need.capitalize()}. {meaning}" + (f" Example: {example}" if example else "")
            sheet.write_comment(0, position, tip, {"x_scale": 2, "y_scale": 1.5})
        sheet.freeze_panes(1, 0)
