"""Copies a table's data rows into DuckDB as text, each with the row number that users see.

Both ways make a table with source_row and a column for each one to stage, and return its length.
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
from .tables import Merged, Percent, Typed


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
        f"nullif(c{position}, '') as {identifier(column)}"
        for column, position in found.positions.items()
    )
    # Any other stray row fails to parse, but a row of totals can pass for data.
    leading = [f"c{position}" for position in range(min(2, len(found.header)))]
    is_total = " or ".join(
        f"case when {cell} >= 'A' or contains({cell}, ' ') "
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
    positions = list(found.positions.values())
    amounts = _amounts(found)
    path = scratch / f"{name}.csv"
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file)
        for number, cells in DataRows(found, findings):
            for position, is_fraction in amounts.items():
                cells[position] = _amount(cells[position], is_fraction, decimal)
            writer.writerow([number, *(cells[position] for position in positions)])
    columns = {"source_row": "bigint", **dict.fromkeys(found.positions, "varchar")}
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


def _amounts(found: Recognised) -> dict[int, bool]:
    """The positions of the numbers, and whether each is a fraction."""
    named = [(name, match.position) for name, match in found.matches.items()]
    named += [(extra.name, extra.position) for extra in found.extras if extra.is_twin]
    if figure := found.layout.yearly_figure:
        named += [(figure.name, position) for position in found.years]
    numbers = {c.name: c.cells for c in found.layout.columns if isinstance(c.cells, Number)}
    return {position: numbers[name].fraction for name, position in named if name in numbers}


def _amount(cell: str, is_fraction: bool, decimal: str | None) -> str:
    if isinstance(cell, Merged):
        # A code or a fraction merged over several rows is true of each. An amount would be
        # counted for each.
        cell = cell.origin if is_fraction else ""
    text = cell.shown if is_fraction and isinstance(cell, Percent) else cell
    return text.replace(".", decimal) if decimal and isinstance(cell, Typed) else text


def years_to_rows(connection: Connection, found: Recognised, staged: str, figure: str) -> str:
    """Make a row of each year's figure, and name the new table. A blank is no figure, but a row
    of nothing but blanks is kept, to be refused."""
    across = [f"across_{position}" for position in found.years]
    cells = ", ".join(
        f"{{'year': '{year}', 'heading': {literal(found.header[position])}, "
        f"'figure': across_{position}, 'is_first': {position == min(found.years)}}}"
        for position, year in found.years.items()
    )
    connection.execute(
        f"""
        create temp table {staged}_years as
        select
            * exclude (cell) replace (cell.year as year, cell.figure as {identifier(figure)}),
            cell.heading as year_heading
        from (select *, unnest([{cells}]) as cell from {staged})
        where trim(cell.figure) != '' or (cell.is_first and trim(concat({", ".join(across)})) = '')
        """
    )
    return f"{staged}_years"
