"""`template`: a blank input file with its columns explained, or the mapping for a user's own."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..database import DatabasePath, connect, database_path
from ..database.choices import Names, listed
from ..errors import InputError, InventoryError
from ..intake.kinds import kind_named
from ..intake.reading.cells import Number
from ..intake.reading.layouts import Column, Layout, Mapped
from ..intake.reading.mapping import read_mapping
from ..intake.reading.sources import Input, open_source
from ..output.files import whole_file

if TYPE_CHECKING:
    import pandas as pd

_HEADINGS = ["column", "needed", "meaning", "example"]
FilePath = str | os.PathLike[str] | None


class Template(NamedTuple):
    text: str
    headings: list[str]
    rows: Sequence[Sequence[object]]
    summary: Sequence[str] = ()


def template(
    kind: str,
    *,
    from_file: Input | None = None,
    mapping: FilePath = None,
    sheet: Names = None,
    output: FilePath = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """The columns of a kind's plain layout, one to a row. `output` is a blank file to fill in.

    Given `from_file`, the rows are what its mapping holds, with no `value` where one is to be
    filled in, and `output` is that mapping. It keeps the entries of an earlier `mapping`.
    """
    import pandas as pd

    made = make_template(kind, from_file, mapping, sheet, output, db)
    frame = pd.DataFrame(made.rows, columns=made.headings)
    if from_file is not None:
        frame = frame.astype({"rows": "Int64"})
        frame.attrs["notes"] = list(made.summary)
    return frame


def make_template(
    kind: str,
    from_file: Input | None,
    mapping: FilePath,
    sheet: Names,
    output: FilePath,
    db: DatabasePath,
) -> Template:
    is_toml = output is not None and Path(output).suffix.lower() == ".toml"
    if from_file is not None:
        if output is not None and not is_toml:
            raise InventoryError("A mapping is TOML. Give it a name that ends in .toml.")
        made = _drafted(kind, from_file, mapping, listed(sheet), db)
    elif mapping or sheet or is_toml:
        raise InventoryError("A mapping is drafted for a file of your own. Name it with --from.")
    else:
        made = Template(as_csv(kind), _HEADINGS, explained_columns(kind))
    if output is not None:
        with whole_file(output) as scratch:
            if is_toml:
                scratch.write_text(made.text, encoding="utf-8")
            else:
                write(kind, scratch)
            _refuse_filled(kind, Path(output).expanduser(), scratch)
    return made


def _drafted(
    kind: str, given: Input, mapping: FilePath, sheets: list[str], db: DatabasePath
) -> Template:
    from ..database.installer import install_into
    from ..intake.drafting import inspection, writing

    chosen = kind_named(kind)
    kept = read_mapping(mapping, chosen.plain, is_draft=True) if mapping else Mapped()
    with tempfile.TemporaryDirectory(prefix="solvent-") as scratch:
        source = open_source(given, Path(scratch), sheets)
        if db is None and not database_path(db).exists():
            # The known codes and names are in a database, but drafting should leave none behind.
            install_into(db := Path(scratch, "codes.duckdb"))
        with connect(db) as connection:
            kept = kept._replace(sheet=sheets or kept.sheet)
            draft = inspection.inspect(connection, chosen, source, kept, Path(scratch))
            text = writing.as_toml(connection, draft)
    return Template(text, writing.HEADINGS, writing.entries(draft), writing.summary(draft))


def _refuse_filled(kind: str, path: Path, new: Path) -> None:
    """A template may take the place only of the same text, an empty file or a blank template."""
    if not path.exists() or not path.stat().st_size or path.read_bytes() == new.read_bytes():
        return
    if path.suffix.lower() == ".toml" or not _is_blank(kind, path):
        raise InventoryError(f"{path} exists, and may hold your work. Choose another name.")


def _is_blank(kind: str, path: Path) -> bool:
    names = {row[0] for row in explained_columns(kind)}
    with tempfile.TemporaryDirectory(prefix="solvent-") as scratch:
        try:
            tables = open_source(path, Path(scratch), ()).tables
        except InputError:
            return False
        lines = list(islice((row for table in tables for row in table.rows() if any(row)), 500))
    # In a blank CSV, the comments come before the header.
    comments = all(len(row) == 1 and row[0].startswith("# ") for row in lines[:-1])
    return bool(lines) and comments and set(lines[-1]) <= names


def explained_columns(kind: str) -> list[list[str]]:
    plain = kind_named(kind).plain
    return [[c.name, _need(c, plain), c.help, c.example] for c in plain.columns]


def _need(column: Column, plain: Layout) -> str:
    for group in plain.one_of:
        if column.name in group:
            return f"one of {'/'.join(group)}"
    return "required" if column.required else "optional"


def introduction(kind: str) -> str:
    chosen = kind_named(kind)
    return f"{chosen.summary} A later load supersedes {chosen.supersedes}."


def as_csv(kind: str) -> str:
    """Comment lines, then the header. The reader passes over the comments."""
    comments = [introduction(kind)] + [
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
        for position, column in enumerate(kind_named(kind).plain.columns):
            _, need, meaning, example = explained[position]
            cell_format = None if isinstance(column.cells, Number) else text
            sheet.set_column(
                position, position, max(len(column.name), len(example)) + 4, cell_format
            )
            sheet.write_string(0, position, column.name, bold)
            tip = f"{need.capitalize()}. {meaning}" + (f" Example: {example}" if example else "")
            sheet.write_comment(0, position, tip, {"x_scale": 2, "y_scale": 1.5})
        sheet.freeze_panes(1, 0)
