"""`solvent adopt`."""

import sys
from contextlib import redirect_stdout
from typing import Annotated

import typer

from ..database import connect
from ..verbs.adopt import propose
from .load_result import show_load
from .options import Db, Format, Output, is_for_reading, show


def adopt(
    year: Annotated[
        int | None,
        typer.Option(metavar="YEAR", help="The survey's year. Needed if several are loaded."),
    ] = None,
    as_year: Annotated[
        int | None,
        typer.Option(
            metavar="YEAR",
            help="The first inventory year to use the factors. Default: the survey's.",
        ),
    ] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")
    ] = False,
    allow_synthetic: Annotated[
        bool, typer.Option("--allow-synthetic", help="Adopt a made-up survey, such as the example.")
    ] = False,
    skip_uncoded: Annotated[
        bool, typer.Option("--skip-uncoded", help="Leave out pairs that have no EIC.")
    ] = False,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Put a survey's factors in force, and show how factors and tons change.

    It is a load like any other: `solvent unload` undoes it.

    Example: solvent adopt --year 2018 --dry-run
    """
    with connect(db) as connection:
        proposal = propose(connection, year, as_year, dry_run, allow_synthetic, skip_uncoded)
        show(connection, proposal.changes, row_format, output)
    # The totals must not land among rows that another program reads.
    with redirect_stdout(sys.stdout if is_for_reading(row_format) else sys.stderr):
        show_load(proposal.store(db))
