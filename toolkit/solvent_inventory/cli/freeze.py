"""`solvent freeze`."""

from typing import Annotated

import typer

from ..database import connect
from ..messages import inform, progress
from ..verbs.freeze import freeze_into
from .options import BaseYear, Db, Format, Output, RequiredYear, Scenario, show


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
    with connect(db, write=True) as connection:
        with progress("Auditing and freezing"):
            frozen = freeze_into(
                connection, name, year, scenario, base_year, memo, with_uncertainty
            )
        inform(f'Frozen as "{name.strip()}". Keep the checksum with your submittal.')
        show(connection, frozen, row_format, output)
