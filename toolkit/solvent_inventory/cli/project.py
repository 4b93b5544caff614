"""`solvent project`."""

from typing import Annotated

import typer

from ..database import connect
from ..database.queries import sql_refusals
from ..verbs.project import DEFAULT_LEVELS, projection_query
from .options import (
    Counties,
    Db,
    Districts,
    Format,
    Output,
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
    output: Output = None,
) -> None:
    """Project area and point sources forward or back under a scenario.

    Example: solvent project illustration --base-year 2018 --year 2020-2040/5 --by state
    """
    with connect(db) as connection, sql_refusals():
        query = projection_query(
            connection, scenario, base_year, ",".join(year), by, changes, district, county
        )
        show(connection, query, row_format, output)
