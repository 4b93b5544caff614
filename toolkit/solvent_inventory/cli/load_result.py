"""Prints what a load, an unload or an adoption did."""

from collections.abc import Sequence
from pathlib import Path

from ..database import in_memory
from ..database.queries import Query
from ..errors import InventoryError, counted
from ..intake.loading.result import LoadResult, Movement
from ..messages import inform
from ..output.table import format_table
from .notes import print_notes
from .options import RowFormat, is_for_reading, show

MOST_DISTRICTS_SHOWN = 5


def show_records(
    names: Sequence[str],
    records: Sequence[Sequence[object]],
    row_format: RowFormat | None,
    output: Path | None,
) -> None:
    with in_memory() as connection:
        show(connection, Query.of(names, records), row_format, output)


def show_load(
    result: LoadResult, row_format: RowFormat | None = None, output: Path | None = None
) -> None:
    """Print what a load or unload did."""
    for line in result.summary:
        inform(line)
    for warning in result.warnings:
        inform(f"Warning: {warning}")
    districts = _district_table(result)
    if not is_for_reading(row_format, output):
        for line in districts:
            inform(line)
        try:
            show_records(Movement._fields, result.moved, row_format, output)
        except InventoryError as error:
            raise InventoryError(
                f"{error}\nThe load itself went ahead. {result.outcome}"
            ) from error
    elif districts:
        state = ["", *format_table(Movement._fields, result.moved)] if result.moved else []
        print(*state, "", *districts, "", sep="\n", flush=True)
    print_notes(result.notes)
    warned = f" Read the {counted(len(result.warnings), 'warning')} above."
    inform(result.outcome + (warned if result.warnings else ""))


def _district_table(result: LoadResult) -> list[str]:
    """The area tons of the districts that moved most, in the latest year that each moved."""
    records = []
    for district, moved in result.moved_by_district.items():
        latest = {movement.quantity: movement for movement in moved}
        tog, rog = latest["area_tog_tpy"], latest["area_rog_tpy"]
        records.append((tog.year, district, tog.before, tog.after, tog.change, rog.change))
    if not records:
        return []
    records.sort(key=lambda record: -abs(record[4]))
    names = ("year", "district", "area_tog_before", "area_tog_after", "tog_change", "rog_change")
    lines = list(format_table(names, records[:MOST_DISTRICTS_SHOWN]))
    if hidden := len(records[MOST_DISTRICTS_SHOWN:]):
        lines.append(f"and {hidden} more: `solvent report district` shows each.")
    return lines
