"""Reads a file as a load would, and gathers what a mapping has to say about it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...database import Connection
from ...database.spellings import Code, Refused
from ...errors import InventoryError, Problem, refusal, some
from ..reading.cells import SetAside, is_error, trimmed
from ..reading.extras import with_extras
from ..reading.headers import Recognised, recognise
from ..reading.layouts import Kind, Mapped
from ..reading.reader import Instructions, Reader
from ..reading.sources import Source
from ..reading.tables import CellTable, Table
from .districts import district_needed

MOST_SAMPLES = 3


@dataclass
class Draft:
    kind: Kind
    file: str
    kept: Mapped  # the earlier mapping, if any
    sheets: list[str] = field(default_factory=list)
    names_sheets: bool = False  # whether a load must be told which to read
    other_sheets: list[str] = field(default_factory=list)
    recognised: dict[tuple[str, str], None] = field(default_factory=dict)  # (column, header)
    unused: dict[str, list[str]] = field(default_factory=dict)  # header: its first cells
    missing: list[tuple[str, ...]] = field(default_factory=list)  # one of each group is needed
    constants: dict[str, tuple[str, str]] = field(default_factory=dict)  # column: value, why
    unknown: dict[str, Counter[str]] = field(default_factory=dict)  # column: rows of each text
    notes: list[str] = field(default_factory=list)


def inspect(
    connection: Connection, kind: Kind, source: Source, kept: Mapped, scratch: Path
) -> Draft:
    draft = Draft(kind, source.name, kept)
    if kept == Mapped():
        _refuse_published(kind, source)
    found = {table.name: recognise(table, kind.plain_layouts, kept) for table in source.tables}
    tables = _choose_tables(draft, source, [one for one in found.values() if one])
    reader = Reader(connection, kind, Instructions(kind.plain_layouts, kept, None, True), scratch)
    reader.read([source._replace(tables=tables)], lambda _: None)

    read = {one.table.name: one for one in reader.tables}
    for table in tables:
        # The reader gives up on a table that lacks several columns.
        headed = found[table.name]
        _add_columns(
            draft, table, read.get(table.name) or (headed and with_extras(headed, kind, kept))
        )
    _add_texts(draft, reader)
    if district := district_needed(reader):
        draft.constants["district"] = district
    if draft.missing:
        draft.notes.append(
            "Once the columns are named, draft again with --mapping to list their unknown texts."
        )
    return draft


def _refuse_published(kind: Kind, source: Source) -> None:
    for table in source.tables:
        found = recognise(table, kind.layouts, Mapped())
        if found and found.layout.refusal:
            raise refusal(table.name, found.layout.refusal)
        if found and found.layout.name != kind.plain.name:
            raise InventoryError(
                f"{table.name} has the {found.layout.name} layout, which takes no mapping. Run "
                f"`solvent load {kind.name}` on it as it is."
            )


def _sheet(table: Table) -> str | None:
    is_sheet = isinstance(table, CellTable) and table.name.endswith("]")
    return table.name.rpartition("[")[2][:-1] if is_sheet else None


def _choose_tables(draft: Draft, source: Source, headed: list[Recognised]) -> list[Table]:
    """The sheets that the earlier mapping names, if the file has them. Else those that fit."""
    fitting = [one for one in headed if one.fits(draft.kept)]
    filled = [table for table in source.tables if _likely_header(table)[0]]
    if not filled:
        raise refusal(source.name, "it has no row of headers. Put one above the data")
    widest = max(len(_likely_header(table)[0]) for table in filled)
    chosen = [one.table for one in fitting] or [
        table for table in filled if len(_likely_header(table)[0]) == widest
    ]
    by_title = {t.strip().casefold(): table for table in source.tables if (t := _sheet(table))}
    named = [by_title.get(title.strip().casefold()) for title in draft.kept.sheet]
    if named and all(named):
        if more := [_sheet(table) for table in chosen if table not in named]:
            draft.notes.append(f"These sheets fit too, but are not in its list: {some(more, 30)}.")
        chosen = list(filter(None, named))
    elif named and by_title:
        draft.notes.append(
            f"The file lacks some of the sheets {some(draft.kept.sheet, 30)}, so the list is new."
        )
    draft.sheets = list(dict.fromkeys(filter(None, map(_sheet, chosen))))
    draft.names_sheets = len(draft.sheets) > 1 or bool(named and draft.sheets)
    draft.other_sheets = [t for t in map(_sheet, source.tables) if t and t not in draft.sheets]
    names = {table.name for table in chosen}
    return [table for table in source.tables if table.name in names]


def _likely_header(table: Table) -> tuple[list[str], list[list[str]]]:
    """For a table with no known header: the first of its fullest rows, and those below."""
    rows = [
        (cells, head[index + 1 :])
        for head in (reading.head() for reading in table.readings())
        for index, cells in enumerate(head)
        if sum(map(bool, cells)) > 1
    ]
    return max(rows, key=lambda row: sum(map(bool, row[0])), default=([], []))


def _add_columns(draft: Draft, table: Table, found: Recognised | None) -> None:
    supplied = ["year", *draft.kept.constants, *draft.kept.columns]
    if found:
        header, below, unused = found.header, found.table.head()[found.rows_above :], found.unused()
        by_position = sorted(found.matches.items(), key=lambda item: item[1].position)
        draft.recognised |= {(column, match.header): None for column, match in by_position}
    else:
        cells, below = _likely_header(table)
        header = unused = [" ".join(cell.split()) for cell in cells]
        found = Recognised(table, draft.kind.plain, header, 0, {}, [], [])
    draft.missing += [group for group in found.missing(supplied) if group not in draft.missing]
    for position, name in enumerate(header):
        if name and name in unused:
            texts = (trimmed(row[position]) for row in below if row[position:])
            draft.unused.setdefault(name, list(dict.fromkeys(filter(None, texts)))[:MOST_SAMPLES])


def unknown_texts(reader: Reader) -> Iterator[tuple[Problem, str]]:
    """The refused cells that an entry in [values] would mend, each with its column."""
    coded = {c.name: c.cells for c in reader.kind.plain.columns if isinstance(c.cells, Code)}
    columns: dict[tuple[str | None, str | None], str] = {}
    for found in reader.tables:
        if found.layout.name == reader.kind.plain.name:
            headed = [(match.header, name) for name, match in found.matches.items()]
            headed += [(extra.header, extra.name) for extra in found.extras if extra.is_twin]
            columns |= {(found.table.name, h): name for h, name in headed if name in coded}
    parsers = {name: coded[name].parser(reader.connection) for name in {*columns.values()}}
    verdicts: dict[tuple[str, str], bool] = {}
    for problem in reader.findings.problems:
        column, text = columns.get((problem.file, problem.column)), trimmed(problem.value or "")
        if not column or not text or is_error(text):
            continue
        # A text that is known can be refused too, as when two columns disagree.
        if (column, text) not in verdicts:
            verdicts[column, text] = False
            try:
                parsers[column](text)
            except (Refused, SetAside) as verdict:
                verdicts[column, text] = isinstance(verdict, Refused)
        if verdicts[column, text]:
            yield problem, column


def _add_texts(draft: Draft, reader: Reader) -> None:
    mended = set()
    # A mapping ignores case, so spellings that differ only in that share an entry.
    spelled: dict[tuple[str, str], str] = {}
    had = {(c, old.strip().casefold()) for c, olds in draft.kept.values.items() for old in olds}
    for problem, column in unknown_texts(reader):
        text = trimmed(problem.value or "")
        if (column, text.casefold()) not in had:
            text = spelled.setdefault((column, text.casefold()), text)
            draft.unknown.setdefault(column, Counter())[text] += 1
            mended.add(problem)
    lacking = {"year", *(" or ".join(group) for group in draft.missing)}
    others = [
        problem
        for problem in reader.findings.problems
        if problem not in mended
        and not (problem.value is None and problem.column in lacking)
        and not (draft.missing and problem.row is None)
    ]
    draft.notes += _also_refused(others)
    if reader.findings.problems_not_listed:
        draft.notes.append("Too many cells were refused to count them all. Draft again afterwards.")


def _also_refused(problems: Sequence[Problem]) -> list[str]:
    notes = [f"A load would also refuse {problem}" for problem in problems[:5]]
    more = f"A load would refuse {len(problems) - 5:,} more. Its --dry-run lists them."
    return notes + [more] * (len(problems) > 5)
