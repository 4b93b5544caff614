"""Copies a table's data rows into DuckDB as text, each with the row number that users see."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from ..database import Connection, identifier, literal, rows
from ..errors import Problem, counted, some
from .cells import Code, Identifier, Text, key, trimmed
from .headers import Recognised
from .limits import LONGEST_LINE_BYTES
from .tables import BrokenRow, TextTable

_TOTAL = re.compile(
    r"((grand|sub|state|statewide|district|overall)[ -]?)?(totals?|sum)\b ?:?", re.I
)
_FIGURE = re.compile(r"[-+]?[\d.,' \xa0]+([eE][-+]?\d+)?|=.*")
_REMARK = re.compile(
    r"[#*\u00a9]|(notes?|source|generated|printed|prepared|exported|page|end of)\b|(\S+\s+){3}\S"
    r"|\(?\d+ (rows?|records?)\b",
    re.I,
)


@dataclass
class Findings:
    """What reading has to say, gathered over all the files of a load."""

    problems: list[Problem] = field(default_factory=list)
    problems_not_listed: int = 0
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    set_aside: Counter[str] = field(default_factory=Counter)
    rows_read: int = 0


def stage(
    connection: Connection, found: Recognised, name: str, scratch: Path, findings: Findings
) -> int:
    """Make `name`, with source_row and a text column for each matched one. Returns its length."""
    length = _stage_in_bulk(connection, found, name)
    if length is None:
        length = _stage_row_by_row(connection, found, name, scratch, findings)
    findings.rows_read += length
    return length


def _stage_in_bulk(connection: Connection, found: Recognised, name: str) -> int | None:
    """Let DuckDB read a large, regular file. None means that the file needs more care."""
    head = found.table.head()
    skip = found.rows_above
    while skip < len(head) and _is_not_data(found, head[skip]):
        skip += 1
    bulk = found.table.bulk_query(skip, len(found.header))
    if bulk is None:
        return None
    relation, expected_rows = bulk
    columns = ", ".join(
        f"nullif(c{match.position}, '') as {identifier(column)}"
        for column, match in found.matches.items()
    )
    try:
        connection.execute(f"create temp table {name}_cells as select {columns} from {relation}")
    except duckdb.InvalidInputException:
        return None

    cells = [identifier(column) for column in found.matches]
    first_match = min(found.matches.items(), key=lambda item: item[1].position)
    first_cell = identifier(first_match[0])
    irregular = [
        f"{first_cell} is null and coalesce({', '.join(cells)}) is null",
        f"{first_cell} = {literal(first_match[1].header)}",
    ]
    if found.layout.not_data and first_match[1].position == 0:
        irregular.append(f"regexp_matches({first_cell}, {literal(f'^({found.layout.not_data})')})")
    length, first_id, is_irregular = rows(
        connection,
        f"select count(*), min(rowid), bool_or({' or '.join(irregular)}) from {name}_cells",
    )[0]
    last_rows = rows(connection, f"from {name}_cells where rowid >= {(first_id or 0) + length - 3}")
    # A blank line or a line break within a cell would put the row numbers out.
    if length != expected_rows or is_irregular or any(map(_might_be_footer, last_rows)):
        connection.execute(f"drop table {name}_cells")
        return None
    connection.execute(
        f"create temp view {name} as "
        f"select rowid + {skip + 1 - first_id} as source_row, * from {name}_cells"
    )
    return int(length)


def _might_be_footer(row: tuple[str | None, ...]) -> bool:
    filled = [trimmed(cell) for cell in row if cell]
    return len(filled) <= 1 or any(_TOTAL.fullmatch(cell) for cell in filled)


def _stage_row_by_row(
    connection: Connection, found: Recognised, name: str, scratch: Path, findings: Findings
) -> int:
    positions = [match.position for match in found.matches.values()]
    path = scratch / f"{name}.csv"
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file)
        for number, cells in _data_rows(found, findings):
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


def _is_not_data(found: Recognised, cells: list[str]) -> bool:
    pattern = found.layout.not_data
    return bool(pattern and cells and re.match(pattern, cells[0]))


def _data_rows(found: Recognised, findings: Findings) -> Iterator[tuple[int, list[str]]]:
    table, width = found.table, len(found.header)
    is_text = isinstance(table, TextTable)
    header_keys = list(map(key, found.header))
    last_used = max(match.position for match in found.matches.values())
    short_rows: list[int] = []
    widths: Counter[int] = Counter()
    split_numbers: list[Problem] = []
    # Rows that are totals or footnotes only if no data row follows them.
    footer: list[tuple[int, list[str]]] = []

    def problem(number: int, value: str | None, message: str) -> Problem:
        return Problem(table.name, number, None, value, message)

    for number, cells in enumerate(table.rows(), 1):
        if number <= found.rows_above or _is_not_data(found, cells):
            continue
        if isinstance(cells, BrokenRow):
            message = "its quotes do not pair up. Close or remove the stray quote"
            findings.problems.append(problem(number, None, message))
            continue
        filled = [cell for cell in cells if cell and trimmed(cell)]
        if not filled or all(re.fullmatch(r"-+|={3,}", cell) for cell in filled):
            continue
        if key(cells[0]) == header_keys[0] and list(map(key, cells[:width])) == header_keys:
            findings.remarks.append(f"{table.name}: row {number} repeats the header.")
            continue
        padded = cells + [""] * (width - len(cells))
        if _is_footer(found, padded, filled):
            footer.append((number, padded))
            continue
        yield from footer
        footer.clear()

        widths[len(cells)] += 1
        if len(cells) > width and found.rows_above:
            message = (
                f"it has {len(cells)} cells and the header has {width}. Put quotes around a value "
                "that holds the separator"
            )
            if any(map(trimmed, cells[width:])):
                findings.problems.append(problem(number, ",".join(cells), message))
                continue
            if re.search(r"(^|\|)\d{1,3}\|\d{3}(\.\d+)?(\||$)", "|".join(cells)):
                split_numbers.append(problem(number, ",".join(cells), message))
        elif len(cells) <= last_used and is_text and found.rows_above:
            short_rows.append(number)
        yield number, padded

    # 1,250 without quotes can push an empty last cell over the edge, and nothing else shows it.
    if len(widths) > 1:
        findings.problems += split_numbers
    if short_rows:
        findings.warnings.append(
            f"{table.name}: {counted(len(short_rows), 'row')} ended before the last column "
            f"(row {some(short_rows)}), and the missing cells were read as blank. Check that the "
            "file is whole."
        )
    if footer:
        findings.remarks.append(
            f"{table.name}: row {some(number for number, _ in footer)} at the end is a total or "
            "a note, not data."
        )


def _is_footer(found: Recognised, cells: list[str], filled: list[str]) -> bool:
    if len(filled) == 1 and len(found.header) > 1 and _REMARK.match(filled[0].strip()):
        return True
    if not any(_TOTAL.fullmatch(trimmed(cell)) for cell in filled[:2]):
        return False
    words = [cell for cell in filled if not _FIGURE.fullmatch(cell)]
    held = {
        column.name: (column.cells, cells[found.matches[column.name].position])
        for column in found.layout.columns
        if column.name in found.matches and column.name != "year"
    }
    # A facility can be called Total. Its row has codes, as a row of totals has not.
    is_a_name = any(
        isinstance(kind, Text | Identifier) and cell in words for kind, cell in held.values()
    )
    has_codes = any(isinstance(kind, Code) and trimmed(cell) for kind, cell in held.values())
    return len(words) == 1 and not (is_a_name and has_codes)
