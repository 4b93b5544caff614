"""Streams an allocation to a file, showing how far it has got."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..database import Connection
from ..errors import InventoryError
from ..messages import progress
from ..output.rows import write_file
from ..queries import Query
from .plan import prepare
from .request import Request
from .smoke import write_temporal_files

MOST_ROWS_IN_A_TABLE = 1_000_000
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
        with progress_bar(connection, plan.row_count):
            write_file(connection, plan.query, output, file_format)
        row_counts, notes = {output: plan.row_count}, list(plan.query.notes)
    return Query(
        "select unnest($files) as file, unnest($row_counts) as row_count",
        {"files": list(map(str, row_counts)), "row_counts": list(row_counts.values())},
        notes,
    )


def bar(percent: float) -> str:
    filled = int(max(percent, 0) * BAR_WIDTH / 100)
    return f"[{'#' * filled:.<{BAR_WIDTH}}] {filled * 100 // BAR_WIDTH}%"


@contextmanager
def progress_bar(connection: Connection, row_count: int) -> Iterator[None]:
    """Follow the query that runs within the block. A quick one shows nothing."""
    # DuckDB measures progress only when its own bar is on, and would draw that among the rows.
    connection.execute(
        "set enable_progress_bar = true; set enable_progress_bar_print = false; "
        "set progress_bar_time = 0"
    )
    finished = threading.Event()
    with progress(f"Writing {row_count:,} rows") as name_step:

        def follow() -> None:
            furthest = 0.0
            while not finished.wait(0.2):
                furthest = max(furthest, connection.query_progress())
                name_step(f"Writing {row_count:,} rows {bar(furthest)}")

        follower = threading.Thread(target=follow, daemon=True)
        follower.start()
        try:
            yield
        finally:
            finished.set()
            follower.join()
