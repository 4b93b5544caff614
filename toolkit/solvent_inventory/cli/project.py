"""`solvent project`."""

from typing import Annotated

import typer

from ..database import connect
from ..database.queries import sql_refusals
from ..output.files import names_a_picture
from ..verbs.project import DEFAULT_LEVELS, projection_query
from .options import (
    About,
    Counties,
    Db,
    Districts,
    Format,
    OutputOrPicture,
    Repeated,
    RequiredBaseYear,
    by_option,
    repeatable,
    show,
)


def project(
    scenario: Annotated[str, typer.Argument(help="`solvent report scenarios` lists them.")],
    base_year: RequiredBaseYear,
    year: Annotated[
        list[str], repeatable("--year", "YEARS", "2030, 2020-2040, or 2020-2040/5 for every fifth.")
    ],
    by: Annotated[
        Repeated, by_option(" and ".join(DEFAULT_LEVELS), "With --changes, also rule.")
    ] = None,
    changes: Annotated[
        bool,
        typer.Option("--changes", help="Split each change by its cause."),
    ] = False,
    district: Districts = None,
    county: Counties = None,
    db: Db = None,
    row_format: Format = None,
    output: OutputOrPicture = None,
) -> None:
    """Project area and point sources forward or back under a scenario.

    Example: solvent project illustration --base-year 2018 --year 2020-2040/5 --by state
    """
    if output and names_a_picture(output):
        # A trend starts from its base year, and is of the whole unless --by says otherwise.
        by, year = by or ["state"], year if changes else [str(base_year), *year]
    with connect(db) as connection, sql_refusals():
        query = projection_query(
            connection, scenario, base_year, ",".join(year), by, changes, district, county
        )
        show(connection, query, row_format, output, About(district, county))
