"""The options that commands share, and how they print rows."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..database import Connection
from ..errors import InventoryError
from ..messages import inform
from ..output.rows import write_file, write_stream
from ..queries import Query


class RowFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


Db = Annotated[
    Path | None,
    typer.Option("--db", help="The database. Default: $SOLVENT_DB, else ./solvent.duckdb."),
]
Format = Annotated[RowFormat | None, typer.Option("--format", help="How to print the rows.")]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", help="Write to a .csv, .json, .parquet or .xlsx file."),
]
Year = Annotated[int | None, typer.Option("--year", help="The inventory year.")]
Districts = Annotated[
    list[str] | None, typer.Option("--district", help="A district, by name or code. Repeatable.")
]
Counties = Annotated[
    list[str] | None, typer.Option("--county", help="A county, by name or FIPS code. Repeatable.")
]
Parameters = Annotated[
    list[str] | None,
    typer.Option("--param", metavar="NAME=VALUE", help="A value for $NAME. Repeatable."),
]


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
    for note in query.notes:
        inform(f"Note: {note}")
