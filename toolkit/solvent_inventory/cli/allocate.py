"""`solvent allocate`."""

from typing import Annotated

import typer

from ..database import connect
from ..errors import counted
from ..messages import inform
from ..verbs.allocate.plan import prepare
from ..verbs.allocate.request import Request
from ..verbs.allocate.writing import MOST_ROWS_IN_A_TABLE, write
from .notes import print_notes
from .options import (
    BaseYear,
    Counties,
    Db,
    Districts,
    Format,
    Frozen,
    Output,
    Repeated,
    Scenario,
    Year,
    by_option,
    is_for_reading,
    show,
)


def allocate(
    steps: Annotated[list[str], typer.Argument(metavar="STEP...", help="One step, or several.")],
    year: Year = None,
    frozen: Frozen = None,
    by: Annotated[Repeated, by_option(extras="Also a method's category.")] = None,
    scenario: Scenario = None,
    base_year: BaseYear = None,
    method: Annotated[
        str | None,
        typer.Option(
            "--method", metavar="NAME", help="Allocate another method, such as epa_consumer."
        ),
    ] = None,
    district: Districts = None,
    county: Counties = None,
    grid: Annotated[
        str | None,
        typer.Option("--grid", metavar="NAME", help="The grid, where several are loaded."),
    ] = None,
    surrogate: Annotated[
        str | None,
        typer.Option("--surrogate", metavar="NAME", help="Use this surrogate for every category."),
    ] = None,
    start: Annotated[
        str | None, typer.Option("--start", metavar="DATE", help="The first day, YYYY-MM-DD.")
    ] = None,
    end: Annotated[str | None, typer.Option("--end", metavar="DATE", help="The last day.")] = None,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Spread a year's area emissions over time, space and compounds.

    \b
    Combine up to one step from each line:
      monthly, daily, hourly, or summer (tons a day, May to October)
      grid (the cells of a loaded surrogate)
      species (loaded, else built in), toxics, or classes (consumer solvents)

    Or write SMOKE's temporal profiles and cross-reference into the folder -o, with the step smoke
    (by SCC and county) or smoke-carb (by EIC and region, thinning included).

    Example: solvent allocate hourly grid --year 2018 -o cells.parquet
    """
    request = Request.of(
        steps,
        by=by,
        year=year,
        frozen=frozen,
        scenario=scenario,
        base_year=base_year,
        method=method,
        district=district,
        county=county,
        grid=grid,
        surrogate=surrogate,
        start=start,
        end=end,
    )
    with connect(db) as connection:
        if output or request.smoke:
            written = write(connection, request, output, row_format)
            for file, row_count in written.run(connection).fetchall():
                inform(f"Wrote {counted(row_count, 'row')} to {file}.")
            print_notes(written.notes)
            return
        plan = prepare(connection, request)
        is_table = is_for_reading(row_format)
        query = plan.held_in_memory(MOST_ROWS_IN_A_TABLE) if is_table else plan.query
        show(connection, query, row_format, None)
