"""`solvent carry`."""

from typing import Annotated

import typer

from ..verbs.carry import carry as carry_employment
from .load_result import show_load
from .options import Db, DryRun, Format, Output, RequiredYear


def carry(
    year: RequiredYear,
    base_year: Annotated[
        int | None,
        typer.Option(metavar="YEAR", help="The year to start from. Default: the latest before it."),
    ] = None,
    scenario: Annotated[
        str | None, typer.Option(metavar="NAME", help="Grow the employment by this scenario.")
    ] = None,
    dry_run: DryRun = False,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Estimate employment for a year that has no Census data.

    The year then takes its own permits and rules. Between two years held, it is interpolated.

    Example: solvent carry --year 2025
    """
    result = carry_employment(
        year=year, base_year=base_year, scenario=scenario, dry_run=dry_run, db=db
    )
    show_load(result, row_format, output)
