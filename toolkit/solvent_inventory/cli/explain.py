"""`solvent explain`."""

from typing import Annotated

import typer

from ..database import connect
from ..verbs.explain import explain_query, open_workings
from .options import (
    Db,
    Districts,
    Format,
    Frozen,
    Output,
    RowFormat,
    Year,
    show,
)
from .trace import print_trace


def explain(
    county: Annotated[
        str, typer.Option("--county", metavar="NAME", help="A county, by name or FIPS code.")
    ],
    eic: Annotated[
        str | None, typer.Option("--eic", metavar="CODE", help="An area code of the pairs view.")
    ] = None,
    equipment: Annotated[
        str | None,
        typer.Option(
            "--equipment", metavar="NAME", help="With --solvent-group, in place of --eic."
        ),
    ] = None,
    solvent_group: Annotated[
        str | None,
        typer.Option(
            "--solvent-group", metavar="NAME", help="With --equipment, in place of --eic."
        ),
    ] = None,
    year: Year = None,
    frozen: Frozen = None,
    district: Districts = None,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Trace one area figure to its factors, employees, permits and sources.

    Example: solvent explain --year 2018 --county Fresno --eic 220-204-0500-0000
    """
    with connect(db) as connection:
        snapshot = open_workings(connection, year, frozen, district)
        ledger = explain_query(connection, snapshot, county, eic, equipment, solvent_group)
        if output or row_format not in (None, RowFormat.table):
            show(connection, ledger, row_format, output)
        else:
            print_trace(connection, snapshot, ledger)
