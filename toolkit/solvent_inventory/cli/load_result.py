"""Prints what a load, an unload or an adoption did."""

from collections.abc import Sequence
from pathlib import Path

from ..database import in_memory
from ..database.queries import Query
from ..errors import InventoryError, counted
from ..intake.loading.result import LoadResult, Movement
from ..messages import inform
from ..output.table import format_table
from .options import RowFormat, show


def show_records(
    names: Sequence[str],
    records: Sequence[Sequence[object]],
    row_format: RowFormat | None,
    output: Path | None,
) -> None:
    columns = ", ".join(f'unnest(?) as "{name}"' for name in names)
    cells = [[record[position] for record in records] for position in range(len(names))]
    with in_memory() as connection:
        show(connection, Query(f"select {columns}", cells), row_format, output)


def show_load(
    result: LoadResult, row_format: RowFormat | None = None, output: Path | None = None
) -> None:
    """Print what a load or unload did."""
    for line in result.summary:
        inform(line)
    for warning in result.warnings:
        inform(f"Warning: {warning}")
    if output or row_format not in (None, "table"):
        try:
            show_records(Movement._fields, result.moved, row_format, output)
        except InventoryError as error:
            raise InventoryError(
                f"{error}\nThe load itself went ahead. {result.outcome}"
            ) from error
    elif result.moved:
        print("", *format_table(Movement._fields, result.moved), "", sep="\n", flush=True)
    for note in result.notes:
        inform(f"Note: {note}")
    warned = f" Read the {counted(len(result.warnings), 'warning')} above."
    inform(result.outcome + (warned if result.warnings else ""))
