"""Turns a staged table of text into typed columns, and lists the cells that cannot be read."""

from collections.abc import Mapping
from functools import partial

from ...database import Connection, identifier, literal, rows, value
from ...database.spellings import Code, Parser, Refused
from ...errors import Problem, some
from .cells import (
    AMBIGUOUS_NUMBER,
    NO_RESULT,
    Identifier,
    Number,
    SetAside,
    Text,
    is_blank,
    is_error,
    parse_identifier,
    parse_number,
    sql_type,
    trimmed,
)
from .findings import MOST_PROBLEMS_PER_COLUMN, Findings
from .headers import Recognised
from .layouts import Column, Kind, Mapped
from .limiting import HOMES
from .screening import Screen
from .tables import TextTable


class TableParser:
    """Parses one staged table. `defaults` stand in for blank cells and missing columns."""

    def __init__(
        self,
        connection: Connection,
        kind: Kind,
        found: Recognised,
        staged: str,
        defaults: Mapping[str, str],
        mapped: Mapped,
        findings: Findings,
    ) -> None:
        self.connection = connection
        self.kind = kind
        self.found = found
        self.staged = staged
        self.defaults = defaults
        self.mapped = mapped
        self.findings = findings
        self.decimal: str | None = "."
        self.joins: list[str] = []

    def typed_query(self) -> str:
        """A query for the rows with their types. A cell that was refused is null."""
        columns = self.found.layout.columns
        present = [column for column in columns if column.name in self.found.matches]
        selecting = [c for c in present if isinstance(c.cells, Code) and c.cells.selects_rows]
        screen = Screen(self.connection, self.found, self.kind, self.defaults, self.findings)
        self.staged = screen.at_home(self.staged)
        for column in selecting:
            if column.name in HOMES:
                self._set_rows_aside(column)
        coded = [column for column in present if isinstance(column.cells, Code)]
        self.staged = screen.with_twins_merged(self.staged, coded, self._parser)
        for column in selecting:
            if column.name not in HOMES:
                self._set_rows_aside(column)
        self.decimal = self.mapped.decimal or self._decimal_mark(present)
        others = [column for column in present if column not in coded]
        self.staged = screen.with_twins_merged(self.staged, others, self._parser)
        screen.refuse_limits(self.staged, self._parser)

        selected = [f"{literal(self.found.table.name)} as source_file", "cells.source_row"]
        surveys = self._survey(present)
        for column in columns:
            read = self._read(column, *surveys[column.name]) if column in present else "null"
            if column.name in self.defaults:
                read = f"coalesce({read}, {self._default(column)})"
            selected.append(f"({read})::{sql_type(column.cells)} as {identifier(column.name)}")
            if column.as_written and column in present:
                selected.append(f"trim(cells.{identifier(column.name)}) as {column.as_written}")
            if column.takes_unit:
                match = self.found.matches.get(column.name)
                unit = literal(match.unit) if match and match.unit else "null::varchar"
                selected.append(f"{unit} as {column.name}_unit")
        return f"select {', '.join(selected)} from {self.staged} as cells {' '.join(self.joins)}"

    def _set_rows_aside(self, column: Column) -> None:
        cell, parse = identifier(column.name), self._parser(column)
        counts = rows(self.connection, f"select {cell}, count(*) from {self.staged} group by all")
        unwanted: dict[tuple[str, bool], dict[str, int]] = {}
        for text, count in counts:
            try:
                parse(text or "")
            except SetAside as verdict:
                unwanted.setdefault((verdict.reason, verdict.list_values), {})[text or ""] = count
            except Refused:
                continue
        for (reason, list_values), texts in unwanted.items():
            listed = f" ({some(sorted(texts), 12)})" if list_values else ""
            self.findings.set_aside[reason + listed] += sum(texts.values())
        if unwanted:
            kept, gone = f"{self.staged}_{column.name}", set().union(*unwanted.values())
            wanted = [text for text, _ in counts if (text or "") not in gone]
            # DuckDB skips whole blocks of a sorted file for a plain list, but not for a join.
            self.connection.execute(
                f"create temp table {kept} as from {self.staged} where {cell} in ?::varchar[]"
                + f" or {cell} is null" * (None in wanted),
                [list(filter(None, wanted))],
            )
            self.staged = kept

    def _decimal_mark(self, present: list[Column]) -> str | None:
        """The mark that the file's own numbers show. With semicolons, there is no presumption."""
        table = self.found.table
        has_semicolons = isinstance(table, TextTable) and table.delimiter == ";"
        numbers = [identifier(c.name) for c in present if isinstance(c.cells, Number)]
        if not numbers:
            return "."
        cells = " union all ".join(f"select {cell} as text from {self.staged}" for cell in numbers)
        has_commas = f"select count(*) from ({cells}) where contains(text, ',')"
        if not has_semicolons and not value(self.connection, has_commas):
            return "."
        commas, points, dotted = rows(
            self.connection,
            rf"""
            select
                count_if(is_clear and regexp_matches(text, '^[^,]*,\d+[^.,]*$|\.\d{{3}}\.')),
                count_if(is_clear and regexp_matches(text, '^[^.]*\.\d+[^.,]*$|,\d{{3}},')),
                count_if(not is_clear and contains(text, '.'))
            from (
                select
                    text,
                    not regexp_full_match(text, '\s*[-+]?{AMBIGUOUS_NUMBER}[\s%]*') as is_clear
                from ({cells})
            )
            """,
        )[0]
        if commas and commas > points:
            # One stray comma must not turn every 1.234 into a thousand.
            return "," if dotted <= (commas if has_semicolons else 0) else None
        if points:
            return "."
        return None if has_semicolons else "."

    def _plain(self, column: Column) -> str:
        """SQL that is true of a cell which needs no more than a cast."""
        cell, cells = f"cells.{identifier(column.name)}", column.cells
        if isinstance(cells, Code):
            return "false"
        if isinstance(cells, Identifier):
            return rf"regexp_full_match({cell}, '\w[\w-]*')"
        if not isinstance(cells, Number):
            return rf"regexp_full_match({cell}, '\w([ -~]*[!-~])?') and {cell} not like 'Err:%'"
        if self.found.matches[column.name].in_percent:
            return "false"
        highest = 1 if cells.fraction else cells.maximum
        excluded = "_" + ("." if cells.whole or self.decimal != "." else "")
        tests = [f"not contains({cell}, '{mark}')" for mark in excluded + "eE" * cells.whole]
        within = f"try_cast({cell} as double) between {cells.minimum} and {highest}"
        return f"coalesce({' and '.join([within, *tests])}, false)"

    def _survey(self, present: list[Column]) -> dict[str, tuple[list[str], bool]]:
        """For each column, its distinct values that are not plain, and whether any is blank."""
        selects = []
        for place, column in enumerate(present):
            cell = f"cells.{identifier(column.name)}"
            selects.append(
                f"select distinct {place}, {cell} from {self.staged} as cells "
                f"where {cell} is null or not ({self._plain(column)})"
            )
        texts: list[list[str | None]] = [[] for _ in present]
        for place, text in rows(self.connection, " union all ".join(selects)):
            texts[place].append(text)
        return {
            column.name: ([text for text in own if text is not None], None in own)
            for column, own in zip(present, texts, strict=True)
        }

    def _parser(self, column: Column) -> Parser:
        cells = column.cells
        parse: Parser = str
        if isinstance(cells, Code):
            parse = cells.parser(self.connection)
        elif isinstance(cells, Identifier):
            parse = parse_identifier
        elif isinstance(cells, Number):
            match = self.found.matches.get(column.name)
            in_percent = bool(match and match.in_percent)
            decimal = self.decimal if match else "."
            parse = partial(parse_number, cells=cells, decimal=decimal, in_percent=in_percent)
        renamed = {
            old.strip().casefold(): new
            for old, new in self.mapped.values.get(column.name, {}).items()
        }
        is_needed = column.required and column.name not in self.defaults
        keeps_words = isinstance(cells, Text) or (isinstance(cells, Identifier) and column.required)

        def parse_cell(text: str) -> object:
            text = trimmed(text)
            text = renamed.get(text.casefold(), text)
            if is_error(text):
                raise Refused(NO_RESULT)
            blank = not text if keeps_words else is_blank(text)
            parsed = None if blank else parse(text)
            if parsed is None and is_needed:
                raise Refused("a value is required. Fill it in, or remove the row")
            return parsed

        return parse_cell

    def _read(self, column: Column, odd: list[str], has_blanks: bool) -> str:
        """SQL for the column's typed value."""
        parse = self._parser(column)
        parsed: dict[str, str | None] = {}
        refused: dict[str, str] = {}
        for text in [*odd, *[""] * has_blanks]:
            try:
                result = parse(text)
            except Refused as verdict:
                result, refused[text] = None, str(verdict)
            parsed[text] = None if result is None else str(result)
        if refused:
            self._report(column, refused)

        cell = f"cells.{identifier(column.name)}"
        cast = f"try_cast({cell} as {sql_type(column.cells)})"
        if all(parsed[text] == text for text in odd):
            return cast
        spellings = f"{self.staged}_{column.name}_spellings"
        self.connection.execute(
            f"create temp table {spellings} as select unnest(?::varchar[]) as text, "
            f"unnest(?::varchar[])::{sql_type(column.cells)} as parsed",
            [list(parsed), list(parsed.values())],
        )
        self.joins.append(f"left join {spellings} on {cell} = {spellings}.text")
        if isinstance(column.cells, Code):
            return f"{spellings}.parsed"
        return f"if({spellings}.text is null, {cast}, {spellings}.parsed)"

    def _report(self, column: Column, refused: dict[str, str]) -> None:
        cell = f"coalesce({identifier(column.name)}, '')"
        header = literal(self.found.matches[column.name].header)
        is_across = self.found.years and column == self.found.layout.yearly_figure
        located = rows(
            self.connection,
            f"""
            select distinct source_row, {"year_heading" if is_across else header}, {cell},
                count(*) over ()
            from {self.staged}
            where {cell} in (select unnest($texts))
            order by all limit {MOST_PROBLEMS_PER_COLUMN}
            """,
            texts=list(refused),
        )
        self.findings.problems += [
            Problem(self.found.table.name, row, heading, text, refused[text])
            for row, heading, text, _ in located
        ]
        if len(located) == MOST_PROBLEMS_PER_COLUMN:
            self.findings.problems_not_listed += located[0][3] - len(located)
            self.findings.unlisted_queries.append(
                (
                    f"select {literal(self.found.table.name)}, source_row, {header}, text, why "
                    f"from {self.staged}, (select unnest($texts) as text, unnest($whys) as why) "
                    f"where {cell} = text and source_row > {located[-1][0]}",
                    {"texts": list(refused), "whys": list(refused.values())},
                )
            )

    def _default(self, column: Column) -> str:
        text = self.defaults[column.name]
        try:
            parsed = self._parser(column)(text)
        except (Refused, SetAside) as verdict:
            message = f"as the value for every row, {verdict}"
            self.findings.problems.append(
                Problem(self.found.table.name, None, column.name, text, message)
            )
            parsed = None
        return "null" if parsed is None else f"{literal(str(parsed))}::{sql_type(column.cells)}"
