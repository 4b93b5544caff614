"""The options that commands share, and how they print rows."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ..database import Connection
from ..database.levels import LEVELS
from ..database.queries import Query
from ..errors import InventoryError
from ..messages import inform
from ..output.files import refuse_picture_name
from ..output.rows import write_file, write_stream


class RowFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"
    excel_csv = "excel-csv"


def repeatable(flag: str, metavar: str, meaning: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=f"{meaning} Repeatable.")


def by_option(default: str = "state", extras: str = "") -> Any:
    """--by, with a sentence on the command's own levels."""
    meaning = f"Keep these apart: {', '.join(LEVELS)}. {extras}".strip()
    return repeatable("--by", "LEVEL", f"{meaning} Default: {default}.")


def _not_a_picture(path: Path | None) -> Path | None:
    """Refused before the command runs, since some commands change the database."""
    if path:
        refuse_picture_name(path)
    return path


Repeated = list[str] | None
_YEAR = typer.Option("--year", metavar="YEAR", help="The inventory year.")
_BASE_YEAR = typer.Option("--base-year", metavar="YEAR", help="The inventory to project from.")

Db = Annotated[
    Path | None,
    typer.Option(
        "--db", metavar="FILE", help="The database. Default: $SOLVENT_DB, else ./solvent.duckdb."
    ),
]
Format = Annotated[
    RowFormat | None,
    typer.Option(
        "--format",
        metavar="|".join(RowFormat),
        help="How to print the rows. In Excel, excel-csv keeps accents and leading zeros.",
    ),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help="Write to a .csv, .json, .parquet or .xlsx file.",
        callback=_not_a_picture,
    ),
]
Year = Annotated[int | None, _YEAR]
RequiredYear = Annotated[int, _YEAR]
BaseYear = Annotated[int | None, _BASE_YEAR]
RequiredBaseYear = Annotated[int, _BASE_YEAR]
Scenario = Annotated[
    str | None,
    typer.Option(
        "--scenario", metavar="NAME", help="Project from --base-year to --year under this scenario."
    ),
]
Frozen = Annotated[
    str | None,
    typer.Option("--frozen", metavar="NAME", help="A frozen inventory, in place of --year."),
]
Districts = Annotated[Repeated, repeatable("--district", "NAME", "A district, by name or code.")]
Counties = Annotated[Repeated, repeatable("--county", "NAME", "A county, by name or FIPS code.")]
Parameters = Annotated[Repeated, repeatable("--param", "NAME=VALUE", "A value for $NAME.")]


def parameter_values(assignments: list[str] | None) -> dict[str, str]:
    values = {}
    for assignment in assignments or ():
        name, equals, value = assignment.partition("=")
        if not equals:
            raise InventoryError(f'--param takes NAME=VALUE, not "{assignment}".')
        values[name] = value
    return values


def show(
    connection: Connection, query: Query, row_format: RowFormat | None, output: Path | None
) -> None:
    """Print or save a query's rows, then its notes."""
    if output:
        write_file(connection, query, output, row_format)
        inform(f"Wrote {output}.")
    else:
        write_stream(connection, query, sys.stdout, row_format or "table")
        sys.stdout.flush()
    for note in dict.fromkeys(query.notes):
        inform(f"Note: {note}")
