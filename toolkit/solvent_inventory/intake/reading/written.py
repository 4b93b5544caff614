"""Makes a finding quote its cell as the file has it. The checks see only what it was read as."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...database import Connection, identifier, rows


class Written(NamedTuple):
    """One file's cells as text."""

    file: str
    table: str
    columns: Mapping[str, str]  # the table's column for each name or header


# A key names its places as they are stored.
_STORED_AS = {"ab": "air_basin", "dis": "district"}


def as_written(
    connection: Connection, files: Sequence[Written], findings: Sequence[tuple[Any, ...]]
) -> list[tuple[Any, ...]]:
    """Each finding starts with a file, a row, a column or several, and a value."""
    quoted = list(findings)
    for file in files:
        own = {
            index: finding
            for index, finding in enumerate(findings)
            if finding[0] == file.file and all(finding[1:4])
        }
        if not own:
            continue
        cells = _cells(connection, file, [finding[1] for finding in own.values()])
        for index, (name, row, column, value, *rest) in own.items():
            text = _text(file, cells.get(row, {}), column, value)
            quoted[index] = (name, row, column, text or value, *rest)
    return quoted


def _cells(connection: Connection, file: Written, wanted: list[int]) -> dict[int, dict[str, str]]:
    # A row with a column for each year was staged as several, and has no one cell for its figure.
    cells = ", ".join(
        f"{cell}: if(min({cell}) = max({cell}), trim(min({cell})), null)"
        for cell in map(identifier, set(file.columns.values()))
    )
    sql = (
        f"select source_row, {{{cells}}} from {file.table} "
        "where source_row in (select unnest($wanted)) group by source_row"
    )
    return dict(rows(connection, sql, wanted=wanted))


def _text(file: Written, cells: dict[str, str], column: str, value: str) -> str | None:
    names = [column] if column in file.columns else re.split(", | and ", column)
    columns = (file.columns.get(_STORED_AS.get(name, name), "") for name in names)
    texts = [text for name in columns if (text := cells.get(name))]
    # A key can have parts that no cell holds, as when an EIC gave the equipment.
    is_whole = len(texts) in (len(names), value.count(", ") + 1) and (texts[1:] or not names[1:])
    return ", ".join(texts) if is_whole else None
