"""`solvent describe`."""

from typing import Annotated

import typer

from ..database import connect
from ..messages import inform
from ..verbs.describe import describe_query
from .options import Db, Format, Output, show


def describe(
    view: Annotated[str | None, typer.Argument(help="A view, table or macro.")] = None,
    internal: Annotated[
        bool, typer.Option("--internal", help="List the internal steps and stored tables too.")
    ] = False,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """List the views, or show one's columns and lineage.

    Example: solvent describe inventory
    """
    with connect(db) as connection:
        described = describe_query(connection, view, internal)
        if described.notes:
            inform("\n".join([*described.notes, ""]))
        show(connection, described._replace(notes=()), row_format, output)
