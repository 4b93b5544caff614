"""Commands that freeze an inventory and compare two."""

from typing import Annotated

import typer

from ..database import connect
from ..messages import inform, progress
from .options import (
    BaseYear,
    Counties,
    Db,
    Districts,
    Format,
    Output,
    Repeated,
    RequiredYear,
    Scenario,
    by_option,
    show,
)


def freeze(
    name: Annotated[str, typer.Argument(help="A name that is not yet in use.")],
    year: RequiredYear,
    scenario: Scenario = None,
    base_year: BaseYear = None,
    memo: Annotated[
        str | None, typer.Option("--memo", metavar="TEXT", help="Words to keep with it.")
    ] = None,
    with_uncertainty: Annotated[
        bool,
        typer.Option(
            "--with-uncertainty/--no-uncertainty", help="Keep intervals, for the html export."
        ),
    ] = True,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Keep a year's inventory under a name, for good, with all that lies behind it.

    It stops if an audit finds an error. `solvent report frozen` lists what is frozen.

    Example: solvent freeze 2018-submitted --year 2018 --memo "Sent to CARB"
    """
    from ..frozen.freezing import freeze_into

    with connect(db, write=True) as connection:
        with progress("Auditing and freezing"):
            frozen = freeze_into(
                connection, name, year, scenario, base_year, memo, with_uncertainty
            )
        inform(f'Frozen as "{name.strip()}". Keep the checksum with your submittal.')
        show(connection, frozen, row_format, output)


def diff(
    before: Annotated[str, typer.Argument(help="A frozen name, or a year as it stands now.")],
    after: Annotated[str, typer.Argument(help="Another.")],
    by: Annotated[
        Repeated, by_option(extras="Or load, facility or view alone, to list those that differ.")
    ] = None,
    pollutant: Annotated[
        str, typer.Option("--pollutant", metavar="tog|rog", help="Compare tog or rog.")
    ] = "tog",
    district: Districts = None,
    county: Counties = None,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Show what moved between two inventories: by employment, factors, permits and the rest.

    Example: solvent diff 2018-submitted 2018 --by county
    """
    from ..frozen.comparison import diff_query

    with connect(db) as connection:
        with progress("Comparing"):
            chosen = diff_query(connection, before, after, by, pollutant, district, county)
        show(connection, chosen, row_format, output)
