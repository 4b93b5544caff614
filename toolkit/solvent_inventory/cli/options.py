"""The options that commands share, and how they print rows."""

import sys
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from ..database import Connection, rows
from ..database.choices import place_codes
from ..database.levels import LEVELS
from ..database.queries import Query
from ..errors import InventoryError
from ..messages import inform
from ..output.files import names_a_picture, refuse_picture_name
from ..output.rows import write_file, write_stream
from .notes import print_notes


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
OutputOrPicture = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help="Write to a .csv, .json, .parquet or .xlsx file, or draw a .png or .svg.",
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
Eics = Annotated[Repeated, repeatable("--eic", "CODE", "An EIC.")]
Equipment = Annotated[Repeated, repeatable("--equipment", "NAME", "An equipment type.")]
SolventGroups = Annotated[Repeated, repeatable("--solvent-group", "NAME", "A solvent group.")]
DryRun = Annotated[
    bool, typer.Option("--dry-run", help="Show what would happen, and store nothing.")
]
Parameters = Annotated[Repeated, repeatable("--param", "NAME=VALUE", "A value for $NAME.")]


def is_for_reading(row_format: RowFormat | None, output: Path | None = None) -> bool:
    """Whether the rows go to a person as a table, and not to a file or another program."""
    return output is None and row_format in (None, RowFormat.table)


def parameter_values(assignments: list[str] | None) -> dict[str, str]:
    values = {}
    for assignment in assignments or ():
        name, equals, value = assignment.partition("=")
        if not equals:
            raise InventoryError(f'--param takes NAME=VALUE, not "{assignment}".')
        values[name] = value
    return values


class About(NamedTuple):
    """What a picture's rows do not say: the places and other choices, or a title that names all."""

    districts: Repeated = None
    counties: Repeated = None
    choices: Sequence[str] = ()
    title: str | None = None

    def subtitle(self, connection: Connection) -> str:
        [(districts, counties)] = rows(
            connection,
            """
            select
                string_agg(distinct district, ', ' order by district)
                    filter (list_contains($districts::varchar[], dis)),
                string_agg(distinct county || ' County', ', ' order by county || ' County')
                    filter (list_contains($counties::varchar[], county_fips))
            from regions
            """,
            **place_codes(connection, self.districts, self.counties),
        )
        place = " in ".join(filter(None, (counties, districts))) or "California"
        return self.title or "; ".join([place, *self.choices])


def show(
    connection: Connection,
    query: Query,
    row_format: RowFormat | None,
    output: Path | None,
    about: About | None = None,
) -> None:
    """Print or save a query's rows, then its notes. Given `about`, they can also be drawn."""
    if output and about and names_a_picture(output):
        from ..output.pictures import write_picture

        if row_format:
            raise InventoryError(f"--format {row_format} does not fit {output.name}. Leave it out.")
        write_picture(query.records(connection), output, about.subtitle(connection), query.notes)
        inform(f"Drew {output}.")
    elif output:
        write_file(connection, query, output, row_format)
        inform(f"Wrote {output}.")
    else:
        write_stream(connection, query, sys.stdout, row_format or "table")
        sys.stdout.flush()
    print_notes(query.notes)
