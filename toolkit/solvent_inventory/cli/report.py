"""`solvent report`."""

from typing import Annotated

import typer

from ..database import connect
from ..database.vetting import users_sql
from ..verbs.report import report_query
from .options import (
    About,
    Counties,
    Db,
    Districts,
    Format,
    OutputOrPicture,
    Parameters,
    Year,
    parameter_values,
    show,
)


def report(
    name: Annotated[
        str | None, typer.Argument(help="A report's name, or a .sql template of your own.")
    ] = None,
    year: Year = None,
    district: Districts = None,
    county: Counties = None,
    param: Parameters = None,
    db: Db = None,
    row_format: Format = None,
    output: OutputOrPicture = None,
) -> None:
    """Print a named report. With no name, list them.

    Example: solvent report pair --year 2018 --district "South Coast"
    """
    with connect(db) as connection, users_sql():
        chosen = report_query(connection, name, year, district, county, parameter_values(param))
        show(connection, chosen, row_format, output, About(district, county))
