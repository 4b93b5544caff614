"""`solvent unload`."""

from typing import Annotated

import typer

from ..verbs.unload import unload as undo
from .load_result import show_load
from .options import Db, Format, Output


def unload(
    load_id: Annotated[int, typer.Argument(help="The number shown by `solvent loads`.")],
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Undo a load. What it superseded counts again.

    Example: solvent unload 3
    """
    show_load(undo(load_id, db=db), row_format, output)
