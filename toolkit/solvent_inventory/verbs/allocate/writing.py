"""Streams an allocation to a file, showing how far it has got."""

from contextlib import ExitStack
from pathlib import Path

from ...database import Connection
from ...database.queries import Query
from ...errors import InventoryError
from ...messages import progress
from ...output.rows import write_file
from .plan import Plan, prepare
from .request import Request
from .smoke import write_temporal_files

MOST_ROWS_IN_A_TABLE = 1_000_000
ROWS_BETWEEN_REPORTS = 250_000
BAR_WIDTH = 20


def write(
    connection: Connection, request: Request, output: Path | None, file_format: str | None = None
) -> Query:
    """Write the files, and return a query that lists them, with the result's notes."""
    if output is None:
        raise InventoryError("Name the folder for SMOKE's files with -o (in Python, output=).")
    if request.smoke:
        row_counts, notes = write_temporal_files(connection, request, output), []
    else:
        plan = prepare(connection, request)
        if file_format == "table" or output.suffix.lower() in (".txt", ".xlsx"):
            plan.held_in_memory(MOST_ROWS_IN_A_TABLE)
        _write_rows(connection, plan, output, file_format)
        row_counts, notes = {output: plan.row_count}, list(plan.query.notes)
    listed = [(str(path), row_count) for path, row_count in row_counts.items()]
    return Query.of(["file", "row_count"], listed)._replace(notes=notes)


def bar(share: float) -> str:
    filled = int(share * BAR_WIDTH)
    return f"[{'#' * filled:.<{BAR_WIDTH}}] {filled * 100 // BAR_WIDTH}%"


def _write_rows(connection: Connection, plan: Plan, output: Path, file_format: str | None) -> None:
    step = f"Writing {plan.row_count:,} rows"
    with progress(step) as name_step, ExitStack() as afterwards:
        # DuckDB's own figure averages its pipelines, so the query itself says how far it has got.
        def reach_row(row_id: int) -> bool:
            name_step(f"{step} {bar(row_id / plan.row_count)}")
            return True

        query = plan.query
        if plan.row_count > ROWS_BETWEEN_REPORTS:
            connection.create_function("reach_row", reach_row, side_effects=True)
            # It would last as long as any connection to the file, and block the next allocation.
            afterwards.callback(connection.remove_function, "reach_row")
            query = plan.reporting(ROWS_BETWEEN_REPORTS)
        write_file(connection, query, output, file_format)
