"""The command that projects an inventory."""

from typing import Annotated

import typer

from ..database import connect
from ..projection import KEYS_OF_LEVEL, projection_query, scenario_errors
from .options import Counties, Db, Districts, Format, Output, show


def project(
    scenario: Annotated[str, typer.Argument(help="`solvent report scenarios` lists them.")],
    base_year: Annotated[int, typer.Option("--base-year", help="The inventory to start from.")],
    year: Annotated[
        list[str],
        typer.Option("--year", help="2030, 2020-2040, or 2020-2040/5 for every fifth. Repeatable."),
    ],
    by: Annotated[
        str,
        typer.Option(
            "--by", metavar="|".join(KEYS_OF_LEVEL), help="What to sum to. A region has its EICs."
        ),
    ] = "region",
    changes: Annotated[
        bool,
        typer.Option("--changes", help="Split each change into growth, substitution and control."),
    ] = False,
    district: Districts = None,
    county: Counties = None,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Project area and point sources forward or back under a scenario.

    Example: solvent project illustration --base-year 2018 --year 2020-2040/5 --by state
    """
    with connect(db) as connection, scenario_errors():
        query = projection_query(
            connection, scenario, base_year, ",".join(year), by, changes, district, county
        )
        show(connection, query, row_format, output)
