"""`solvent explain`."""

from typing import Annotated

import typer

from ..database import connect
from ..verbs.explain import LEVELS, Subject, explanation, open_workings
from .breakdown import print_breakdown
from .options import (
    About,
    BaseYear,
    Db,
    Districts,
    Format,
    Frozen,
    OutputOrPicture,
    Scenario,
    Year,
    is_for_reading,
    show,
)
from .trace import print_trace


def explain(
    county: Annotated[
        str | None,
        typer.Option("--county", metavar="NAME", help="A county, by name or FIPS code."),
    ] = None,
    eic: Annotated[
        str | None, typer.Option("--eic", metavar="CODE", help="An area code of the pairs view.")
    ] = None,
    equipment: Annotated[
        str | None,
        typer.Option("--equipment", metavar="NAME", help="An equipment type."),
    ] = None,
    solvent_group: Annotated[
        str | None,
        typer.Option("--solvent-group", metavar="NAME", help="A solvent group."),
    ] = None,
    year: Year = None,
    frozen: Frozen = None,
    district: Districts = None,
    scenario: Scenario = None,
    base_year: BaseYear = None,
    by: Annotated[
        str | None,
        typer.Option(
            "--by",
            metavar="|".join(LEVELS),
            help="Split the area tons by this. Default: the next level down.",
        ),
    ] = None,
    db: Db = None,
    row_format: Format = None,
    output: OutputOrPicture = None,
) -> None:
    """Trace area tons from a total down to its factors, employees and permits.

    The state, a district, a county, a pair or a projection shows its largest parts. One county and
    pair shows every term.

    Example: solvent explain --year 2018 --county Fresno --eic 220-204-0500-0000
    """
    with connect(db) as connection:
        snapshot = open_workings(connection, year, frozen, district, scenario, base_year)
        subject = Subject(county, eic, equipment, solvent_group)
        explained = explanation(connection, snapshot, subject, by)
        if not is_for_reading(row_format, output):
            show(connection, explained.query, row_format, output, About(title=explained.title))
        elif explained.level:
            print_breakdown(connection, explained)
        else:
            print_trace(connection, snapshot, explained.query)
