"""`solvent template`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..messages import inform
from ..verbs.template import make_template
from .load import KindName
from .options import Db


def template(
    kind: KindName,
    from_file: Annotated[
        Path | None,
        typer.Option("--from", metavar="FILE", help="Draft the mapping for this file of your own."),
    ] = None,
    mapping: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="An earlier mapping, whose entries the draft keeps."),
    ] = None,
    sheet: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A worksheet to draft for. Repeatable.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Write to a .csv or .xlsx file, or a mapping to a .toml. Never over a filled one.",
        ),
    ] = None,
    db: Db = None,
) -> None:
    """Write a blank input file with its columns explained, or draft the mapping for your own.

    Example: solvent template permits --from district.xlsx -o mapping.toml
    """
    made = make_template(kind, from_file, mapping, sheet, output, db)
    if output is None:
        sys.stdout.write(made.text)
    for line in made.summary:
        inform(line)
    if output is not None:
        inform(f"Wrote {output}.")
