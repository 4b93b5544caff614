"""`solvent uncertainty`."""

from typing import Annotated

import typer

from ..database import connect
from ..messages import progress
from ..snapshots.intervals import DEFAULT_DRAWS
from ..verbs.uncertainty import filter_codes, uncertainty_query
from .options import (
    About,
    Counties,
    Db,
    Districts,
    Eics,
    Equipment,
    Format,
    OutputOrPicture,
    Repeated,
    RequiredYear,
    SolventGroups,
    by_option,
    repeatable,
    show,
)


def uncertainty(
    year: RequiredYear,
    by: Annotated[Repeated, by_option()] = None,
    draws: Annotated[
        int, typer.Option(metavar="N", help="How many Monte Carlo draws.")
    ] = DEFAULT_DRAWS,
    seed: Annotated[
        int, typer.Option(metavar="N", help="The same seed gives the same figures.")
    ] = 1,
    spread: Annotated[
        str,
        typer.Option(
            metavar="standard_error|report",
            help="standard_error: how well the mean of the facilities is known. "
            "report: the spread between them, for comparison with the 1996 report.",
        ),
    ] = "standard_error",
    gross: Annotated[
        bool, typer.Option("--gross", help="Gross tons, before rules and permits.")
    ] = False,
    drivers: Annotated[
        bool, typer.Option("--drivers", help="Rank factors and rules by their share of variance.")
    ] = False,
    district: Districts = None,
    county: Counties = None,
    eic: Eics = None,
    equipment: Equipment = None,
    solvent_group: SolventGroups = None,
    usage: Annotated[
        Repeated, repeatable("--usage", "NAME", "manufacturing or maintenance. Implies --gross.")
    ] = None,
    industry_group: Annotated[
        Repeated, repeatable("--industry-group", "NAME", "An industry group. Implies --gross.")
    ] = None,
    db: Db = None,
    row_format: Format = None,
    output: OutputOrPicture = None,
) -> None:
    """Put a 95% Monte Carlo interval on each total, beside its point estimate.

    Example: solvent uncertainty --year 2018 --by district
    """
    with connect(db) as connection:
        filters = filter_codes(
            connection, district, county, eic, equipment, solvent_group, usage, industry_group
        )
        with progress("Drawing"):
            query = uncertainty_query(
                connection, year, by, draws, seed, spread, gross, drivers, filters
            )
        parts = (
            eic,
            equipment,
            solvent_group,
            usage,
            industry_group and [f"group {g}" for g in industry_group],
        )
        choices = [", ".join(names) for names in parts if names]
        show(connection, query, row_format, output, About(district, county, choices))
