"""`solvent query`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..database import connect
from ..database.queries import Query
from ..database.vetting import users_sql, vetted
from ..errors import InventoryError
from ..intake.reading.sql_files import read_users_sql
from .options import Db, Format, Output, Parameters, parameter_values, show


def query(
    sql: Annotated[str | None, typer.Argument(help="One read-only statement.")] = None,
    file: Annotated[
        Path | None,
        typer.Option(
            "--file", metavar="FILE", help="Read the SQL from a file; - is standard input."
        ),
    ] = None,
    param: Parameters = None,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Run read-only SQL against the inventory.

    Example: solvent query "select county, sum(area_rog_tpy) from inventory where year = 2018
    group by county"
    """
    if (sql is None) == (file is None):
        raise InventoryError("Give either the SQL or --file FILE.")
    if file:
        sql = sys.stdin.read() if str(file) == "-" else read_users_sql(file).text
    with connect(db, upgrade=False) as connection, users_sql(connection, sql or ""):
        asked = Query(vetted(connection, sql or ""), parameter_values(param))
        show(connection, asked, row_format, output)
