"""Reads the sources of one load into the temporary views input_<layout>."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...database import Connection, identifier
from ...database.spellings import Code, Parser, Refused, key
from ...errors import Problem, closest, counted, some
from .cells import SetAside, sql_type
from .data_rows import stated_years
from .extras import with_extras
from .findings import Findings
from .header_checks import header_problems
from .headers import Recognised, recognise, shows
from .layouts import Kind, Layout, Mapped
from .limiting import STATUS_HEADERS
from .parsing import TableParser
from .sources import Source
from .staging import stage_in_bulk, stage_row_by_row, years_to_rows
from .tables import CellTable, TextTable
from .written import Written

MOST_PROBLEMS_FROM_STRAY_ROWS = 2000

_FEW_ROWS = 20_000


class Instructions(NamedTuple):
    """What the user said about the files."""

    layouts: Sequence[Layout]
    mapped: Mapped
    year: int | None
    sheets_chosen: bool


class Reader:
    def __init__(self, connection: Connection, kind: Kind, told: Instructions, scratch: Path):
        self.connection = connection
        self.kind = kind
        self.told = told
        self.scratch = scratch
        self.findings = Findings()
        self.tables: list[Recognised] = []
        self.has_every_column = True

    def read(self, sources: Sequence[Source], name_step: Callable[[str], None]) -> None:
        queries: dict[str, list[str]] = {}
        for source in sources:
            for found in self._tables_in(source):
                name_step(f"Reading {found.table.name}")
                if query := self._typed_query(found):
                    queries.setdefault(found.layout.table, []).append(query)
        self._make_views(queries)

    def _refuse(self, name: str, message: str) -> None:
        self.findings.problems.append(Problem(name, None, None, None, message))
        self.has_every_column = False

    def _tables_in(self, source: Source) -> list[Recognised]:
        """The tables to read. In a workbook or archive, those that hold none of the kind go."""
        found = {
            table.name: recognise(table, self.told.layouts, self.told.mapped)
            for table in source.tables
        }
        headed = [with_extras(t, self.kind, self.told.mapped) for t in found.values() if t]
        supplied = ["year", *self.told.mapped.constants]
        wanted = [t for t in headed if t.fits(self.told.mapped)]
        # Beside the table itself, one with a column a year is more likely a summary of it.
        wanted = [
            t for t in wanted if not t.years or all(o.years or o.missing(supplied) for o in wanted)
        ]
        if self.told.sheets_chosen or not wanted:
            wanted = headed
        if not wanted:
            required = [c.name for c in self.kind.plain.columns if c.required]
            self._refuse(
                source.name,
                f"no header row for {self.kind.name} was found. It needs columns such as "
                f"{some(required)}: see `solvent template {self.kind.name}`, or name your own "
                "columns with --mapping",
            )
            return []

        sheets = [t for t in wanted if isinstance(t.table, CellTable) and "[" in t.table.name]
        books = Counter((t.table.name.rpartition("[")[0], t.layout.table) for t in sheets)
        if not self.told.sheets_chosen and max(books.values(), default=0) > 1:
            titles = some((t.table.name.rpartition("[")[2][:-1] for t in sheets), 30)
            self._refuse(source.name, f"several sheets fit ({titles}). Name each one with --sheet")
            return []
        read = {table.table.name for table in wanted}
        unread = [t.name for t in source.tables if t.name not in read and any(map(any, t.head()))]
        if unread or source.unreadable:
            self.findings.warnings.append(
                f"Not read, as no {self.kind.name} header was found: "
                f"{some([*unread, *source.unreadable], 20)}."
            )
        return wanted

    def _typed_query(self, found: Recognised) -> str | None:
        found = self._under_own_name(found)
        name, mapped = found.table.name, self.told.mapped
        defaults = {c.name: c.default for c in found.layout.columns if c.default is not None}
        defaults |= mapped.constants
        if year := self._year(found):
            defaults["year"] = str(year)
            found = _held_to_year(found, year)
        problems = header_problems(found, list(defaults), mapped)
        if len(self.told.layouts) > 1 and shows(found.table, found.layout.doubt):
            others = (layout.name for layout in self.told.layouts if layout.positions[1:])
            message = f"its layout is in doubt. Name it with --layout: {' or '.join(others)}"
            problems.append(Problem(name, None, None, None, message))
        self.findings.problems += problems
        self.has_every_column &= not problems
        if len(found.missing(list(defaults))) > 2:
            self._refuse(
                name, f"this does not look like a file of {self.kind.name}. Check the kind"
            )
            return None
        if found.layout.refusal or not found.matches:
            return None

        self.tables.append(found)
        query, findings = self._parsed(found, defaults, in_bulk=True)
        # In bulk, a stray row shows only as bad cells. Row by row, it may prove to be no data.
        if not query or 0 < len(findings.problems) <= MOST_PROBLEMS_FROM_STRAY_ROWS:
            query, findings = self._parsed(found, defaults, in_bulk=False)
        self.findings.remarks.append(
            f"Read {counted(findings.rows_read, 'row')} from {name} ({found.layout.name} layout)."
        )
        self.findings.include(findings)
        self._remark_on(found, defaults)
        return query

    def _parsed(
        self, found: Recognised, defaults: dict[str, str], *, in_bulk: bool
    ) -> tuple[str | None, Findings]:
        connection, mapped, findings = self.connection, self.told.mapped, Findings()
        staged = f"{'bulk' if in_bulk else 'rows'}_{len(self.tables)}"
        # Only row by row can a stored number be told from text with a decimal comma.
        has_typed_cells = mapped.decimal == "," and not isinstance(found.table, TextTable)
        if in_bulk:
            length = None if has_typed_cells else stage_in_bulk(connection, found, staged)
        else:
            length = stage_row_by_row(
                connection, found, staged, self.scratch, mapped.decimal, findings
            )
        if length is None:
            return None, findings
        findings.rows_read = length
        if found.years and (figure := found.layout.yearly_figure):
            staged = years_to_rows(connection, found, staged, figure.name)
        headed = {match.header: name for name, match in found.matches.items()}
        columns = {name: name for name in found.matches} | headed
        findings.written.append(Written(found.table.name, staged, columns))
        parser = TableParser(connection, self.kind, found, staged, defaults, mapped, findings)
        return parser.typed_query(), findings

    def _under_own_name(self, found: Recognised) -> Recognised:
        """Two folders can each hold a file of one name; rows must say which they came from."""
        if any(table.table.name == found.table.name for table in self.tables):
            name = f"{found.table.name} ({len(self.tables) + 1})"
            return found._replace(table=replace(found.table, name=name))
        return found

    def _year(self, found: Recognised) -> int | None:
        years = stated_years(found.titles) | ({self.told.year} if self.told.year else set())
        if len(years) > 1:
            self._refuse(
                found.table.name,
                f"its #YEAR line disagrees with --year {self.told.year}. Correct one of them",
            )
        return self.told.year or min(years, default=None)

    def _remark_on(self, found: Recognised, defaults: dict[str, str]) -> None:
        name, findings = found.table.name, self.findings
        if isinstance(found.table, TextTable) and found.table.scan.has_cp1252:
            findings.remarks.append(f"{name} is not UTF-8, and was read as Windows cp1252.")
        if skipped := found.data_above():
            findings.warnings.append(
                f"{name}: row {some(skipped)} looks like data, but is above the header and was not "
                "read. If it is data, move the header up."
            )
        if found.layout.signature or not found.rows_above:
            return
        if unused := found.unused():
            findings.remarks.append(f"Columns not used: {some(unused, 12)}.")
        findings.warnings += [f"{name}: {caution}." for caution in found.cautions]
        statuses = set(map(key, STATUS_HEADERS)) - set(map(key, self.told.mapped.ignore))
        findings.warnings += [
            f'{name}: the column "{header}" was not used, so every row counts, whatever it says. '
            f'Remove any that should not, or put ignore = ["{header}"] in a --mapping file.'
            for header in unused
            if key(header) in statuses
        ]
        absent = [c.name for c in found.layout.columns if c.name not in found.matches]
        for header in unused:
            is_ignored = key(header) in map(key, self.told.mapped.ignore)
            if not is_ignored and (guess := closest(header, absent, cutoff=0.84)):
                findings.warnings.append(
                    f'{name}: the column "{header}" was not used. If it is {guess}, rename it.'
                )
        has_unit_column = "unit" in {*found.matches, *defaults}
        for column in found.layout.columns:
            match = found.matches.get(column.name)
            if match and column.takes_unit and not match.unit and not has_unit_column:
                remedy = f'Head it "{match.header} (tons/yr)", or with whatever unit is right'
                if re.search(r"\b(lbs?|pounds|kg|kilograms|day|daily|tpd)\b", found.titles, re.I):
                    self._refuse(name, f"the title suggests a unit that the header lacks. {remedy}")
                else:
                    findings.warnings.append(
                        f'{name}: "{match.header}" has no unit, and was read as short tons a year. '
                        f"{remedy}."
                    )

    def _make_views(self, queries: dict[str, list[str]]) -> None:
        """Every layout gets its view, with every column, so that SQL can rely on them."""
        types: dict[str, dict[str, str]] = {}
        for layout in self.kind.layouts:
            columns = types.setdefault(layout.table, {"source_file": "text", "source_row": "int8"})
            for column in layout.columns:
                columns[column.name] = sql_type(column.cells)
                if column.as_written:
                    columns[column.as_written] = "varchar"
                if column.takes_unit:
                    columns[f"{column.name}_unit"] = "varchar"
        for table, columns in types.items():
            nulls = ", ".join(f"null::{typed} as {identifier(n)}" for n, typed in columns.items())
            parts = [f"select {nulls} where false", *queries.get(table, [])]
            # Each check plans a view's look-ups again, which costs more than copying a few rows.
            is_few = table in queries and self.findings.rows_read <= _FEW_ROWS
            self.connection.execute(
                f"create temp {'table' if is_few else 'view'} {table} as "
                + " union all by name ".join(parts)
            )

        headers = [
            (found.table.name, found.layout.name, column, match.header)
            for found in self.tables
            for column, match in found.matches.items()
        ]
        self.connection.execute(
            """
            create temp table input_headers as
            select found[1] as source_file, found[2] as layout, found[3] as column_name,
                found[4] as header
            from (select unnest(?::varchar[][]) as found)
            """,
            [[list(header) for header in headers]],
        )


def _held_to_year(found: Recognised, year: int) -> Recognised:
    """The table with a year column that refuses any other year."""

    def held(cells: Code) -> Code:
        def parser(connection: Connection) -> Parser:
            parse = cells.parser(connection)

            def parse_year(text: str) -> object:
                if parse(text) != year:
                    if found.years:
                        raise SetAside(f"figures for years other than {year}")
                    raise Refused(f"the load is for {year}. Correct the row, or leave out --year")
                return year

            return parse_year

        return cells._replace(parser=parser, selects_rows=cells.selects_rows or bool(found.years))

    columns = tuple(
        column._replace(cells=held(column.cells))
        if column.name == "year" and isinstance(column.cells, Code)
        else column
        for column in found.layout.columns
    )
    return found._replace(layout=found.layout._replace(columns=columns))
