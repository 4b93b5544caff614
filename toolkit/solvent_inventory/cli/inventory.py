"""Commands that build the inventory and read from it."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..database import connect, database_path
from ..errors import InventoryError
from ..messages import inform
from ..queries import Query, users_sql, vetted
from ..reports import read_users_sql, report_query
from .options import (
    Counties,
    Db,
    Districts,
    Format,
    Output,
    Parameters,
    Year,
    parameter_values,
    show,
)


def build(db: Db = None, row_format: Format = None, output: Output = None) -> None:
    """Create or upgrade the database, and print the inventory by year.

    Your loads, frozen inventories, tables and views are kept.

    Example: solvent build --db inventory.duckdb
    """
    from ..installer import install_into

    install_into(database_path(db))
    inform(f"Built {database_path(db)}. Figures are short tons a year.")
    with connect(db) as connection:
        show(connection, report_query(connection, "year"), row_format, output)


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
    with connect(db, upgrade=False) as connection, users_sql():
        asked = Query(vetted(connection, sql or ""), parameter_values(param))
        show(connection, asked, row_format, output)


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
    output: Output = None,
) -> None:
    """Print a named report. With no name, list them.

    Example: solvent report pair --year 2018 --district "South Coast"
    """
    with connect(db) as connection, users_sql():
        chosen = report_query(connection, name, year, district, county, parameter_values(param))
        show(connection, chosen, row_format, output)
