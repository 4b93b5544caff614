"""`solvent template`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..messages import inform
from ..output.files import whole_file
from ..verbs.template import as_csv, write
from .load import KindName
from .options import Db


def template(
    kind: KindName,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write to a .csv or .xlsx file."),
    ] = None,
    db: Db = None,
) -> None:
    """Write a blank input file with its columns explained.

    Example: solvent template permits -o permits.xlsx
    """
    if output is None:
        sys.stdout.write(as_csv(kind))
        return
    with whole_file(output) as scratch:
        write(kind, scratch)
    inform(f"Wrote {output}.")
