"""Copies a table's data rows into DuckDB as text, each with the row number that users see.

Both ways make a table with source_row and a column for each matched one, and return its length.
"""

import csv
from pathlib import Path

import duckdb

from ...database import Connection, identifier, literal, rows
from .cells import Number
from .data_rows import TOTAL, DataRows, is_not_data
from .findings import Findings
from .headers import Recognised
from .limits import LONGEST_LINE_BYTES
from .tables import Merged, Typed


def stage_in_bulk(connection: Connection, found: Recognised, name: str) -> int | None:
    """Let DuckDB read a large, regular file. None means that the file needs more care."""
    head = found.table.head()
    skip = found.rows_above
    while skip < len(head) and is_not_data(found, head[skip]):
        skip += 1
    bulk = found.table.bulk_query(skip, len(found.header))
    if bulk is None:
        return None
    relation, expected_rows = bulk
    columns = ", ".join(
        f"nullif(c{match.position}, '') as {identifier(column)}"
        for column, match in found.matches.items()
    )
    # Any other stray row fails to parse, but a row of totals can pass for data.
    leading = [f"c{position}" for position in range(min(2, len(found.header)))]
    is_total = " or ".join(
        f"case when try_cast({cell} as integer) is null "
        f"then regexp_full_match(trim({cell}), {literal(TOTAL)}) end"
        for cell in leading
    )
    try:
        connection.execute(
            f"create temp table {name}_cells as "
            f"select {columns}, {is_total} as is_total from {relation}"
        )
    except duckdb.InvalidInputException:
        return None
    length, first_id, has_totals = rows(
        connection, f"select count(*), min(rowid), bool_or(is_total) from {name}_cells"
    )[0]
    # A blank line or a line break within a cell would put the row numbers out.
    if not length or length != expected_rows or has_totals:
        connection.execute(f"drop table {name}_cells")
        return None
    connection.execute(
        f"create temp view {name} as "
        f"select rowid + {skip + 1 - first_id} as source_row, * from {name}_cells"
    )
    return int(length)


def stage_row_by_row(
    connection: Connection,
    found: Recognised,
    name: str,
    scratch: Path,
    decimal: str | None,
    findings: Findings,
) -> int:
    positions = [match.position for match in found.matches.values()]
    amounts = [
        found.matches[column.name].position
        for column in found.layout.columns
        if column.name in found.matches and isinstance(column.cells, Number)
    ]
    path = scratch / f"{name}.csv"
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file)
        for number, cells in DataRows(found, findings):
            for position in amounts:
                cells[position] = _amount(cells[position], decimal)
            writer.writerow([number, *(cells[position] for position in positions)])
    columns = {"source_row": "bigint", **dict.fromkeys(found.matches, "varchar")}
    created = connection.execute(
        f"""
        create temp table {name} as from read_csv(
            ?, columns = ?, header = false, auto_detect = false, quote = '"', escape = '"',
            new_line = '\\r\\n', max_line_size = {4 * LONGEST_LINE_BYTES}
        )
        """,
        [str(path), columns],
    )
    return int(created.fetchall()[0][0])


def _amount(cell: str, decimal: str | None) -> str:
    if isinstance(cell, Merged):
        # A code merged over several rows is true of each. An amount would be counted for each.
        return ""
    return cell.replace(".", decimal) if decimal and isinstance(cell, Typed) else cell
