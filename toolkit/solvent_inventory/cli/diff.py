"""`solvent diff`."""

from typing import Annotated

import typer

from ..database import connect
from ..messages import progress
from ..verbs.diff import diff_query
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
    SolventGroups,
    by_option,
    show,
)


def diff(
    before: Annotated[str, typer.Argument(help="A frozen name, or a year as it stands now.")],
    after: Annotated[str, typer.Argument(help="Another.")],
    by: Annotated[
        Repeated,
        by_option(
            extras="Also industry_group; or load, facility or view alone, to list what differs."
        ),
    ] = None,
    pollutant: Annotated[
        str, typer.Option("--pollutant", metavar="tog|rog", help="Compare tog or rog.")
    ] = "tog",
    district: Districts = None,
    county: Counties = None,
    eic: Eics = None,
    equipment: Equipment = None,
    solvent_group: SolventGroups = None,
    db: Db = None,
    row_format: Format = None,
    output: OutputOrPicture = None,
) -> None:
    """Show what moved between two inventories, and why.

    The causes are employment, factors, permits, rules, local estimates and the rest.

    Example: solvent diff 2018-submitted 2018 --by county
    """
    with connect(db) as connection:
        with progress("Comparing"):
            pairs = (eic, equipment, solvent_group)
            chosen = diff_query(connection, before, after, by, pollutant, district, county, pairs)
        choices = [f"from {before} to {after}", *(", ".join(names) for names in pairs if names)]
        show(connection, chosen, row_format, output, About(district, county, choices))
