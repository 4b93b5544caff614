"""`solvent plan`."""

from typing import Annotated

from ..database import connect
from ..database.queries import sql_refusals
from ..verbs.plan import plan_query
from .options import (
    About,
    BaseYear,
    Counties,
    Db,
    Districts,
    Format,
    Frozen,
    OutputOrPicture,
    Repeated,
    Scenario,
    by_option,
    repeatable,
    show,
)


def plan(
    year: Annotated[
        Repeated,
        repeatable("--year", "YEARS", "2030, 2020-2040 or 2020-2040/5. Default: all held."),
    ] = None,
    scenario: Scenario = None,
    base_year: BaseYear = None,
    frozen: Frozen = None,
    by: Annotated[Repeated, by_option()] = None,
    pollutant: Annotated[Repeated, repeatable("--pollutant", "rog|tog", "Default: rog.")] = None,
    district: Districts = None,
    county: Counties = None,
    db: Db = None,
    row_format: Format = None,
    output: OutputOrPicture = None,
) -> None:
    """Print summer and annual tons a day, with the years across.

    Example: solvent plan --scenario illustration --base-year 2018 --year 2025-2035/5 --by district
    """
    with connect(db) as connection, sql_refusals():
        years = ",".join(year) if year else None
        query = plan_query(
            connection, years, scenario, base_year, frozen, by, pollutant, district, county
        )
        projected = [f'projected from {base_year} under "{scenario}"'] if scenario else []
        frozen_as = [f'frozen as "{frozen}"'] if frozen else []
        show(
            connection, query, row_format, output, About(district, county, [*projected, *frozen_as])
        )
