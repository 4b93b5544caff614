"""`solvent describe`."""

import sys
from typing import Annotated

import typer

from ..database import connect
from ..messages import inform
from ..verbs.describe import describe_query, overview_query
from .options import Db, Format, Output, show


def describe(
    view: Annotated[str | None, typer.Argument(help="A view, table or macro.")] = None,
    every: Annotated[
        bool, typer.Option("--all", help="List every public view and macro, as a pipe gets them.")
    ] = False,
    internal: Annotated[
        bool, typer.Option("--internal", help="List the internal steps and stored tables too.")
    ] = False,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """List the views, or show one's columns and lineage.

    In a terminal, the list is of the dozen views that answer most questions.

    Example: solvent describe inventory
    """
    with connect(db) as connection:
        if sys.stdout.isatty() and not (view or every or internal or row_format or output):
            show(connection, overview_query(), None, None)
            return
        described = describe_query(connection, view, internal)
        if described.notes:
            inform("\n".join([*described.notes, ""]))
        show(connection, described._replace(notes=()), row_format, output)
