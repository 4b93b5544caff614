"""`solvent sets`."""

from pathlib import Path
from typing import Annotated

import typer

from ..messages import inform
from ..verbs.sets import set_rows, write_copy
from .load_result import show_records
from .options import Db, Format


def sets(
    kind: Annotated[str | None, typer.Argument(help="A kind of input, such as rules.")] = None,
    name: Annotated[str | None, typer.Argument(help="One of its sets, to show or write.")] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write the set to a new .csv or .xlsx."
        ),
    ] = None,
    db: Db = None,
    row_format: Format = None,
) -> None:
    """List the sets that ship with the toolkit, or write one to edit.

    `solvent load KIND builtin:NAME` loads one as it is.

    Example: solvent sets rules builtin:california -o rules.xlsx
    """
    if output:
        write_copy(kind, name, output)
        inform(f"Wrote {output}. Edit it, then run `solvent load {kind} {output}`.")
    else:
        show_records(*set_rows(kind, name), row_format, None)
