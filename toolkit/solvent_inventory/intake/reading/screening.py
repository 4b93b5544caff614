"""Holds each row to the columns that its layout does not store.

A row from another state is set aside. A second column for one thing must agree with the first.
Any other limiting column must add nothing to what the row's stored columns say.
"""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from ...database import Connection, identifier, rows
from ...database.spellings import Code, Parser, Refused, key
from ...errors import Problem, some
from .cells import NO_RESULT, Number, SetAside, is_blank, is_error, trimmed
from .findings import MOST_PROBLEMS_PER_COLUMN, Findings
from .headers import Extra, Recognised
from .implied import Implied
from .layouts import Column, Kind
from .limiting import ANY, HEADED, HOMES, NAMED, PLACES
from .states import HOME
from .units import measures_in

ParserOf = Callable[[Column], Parser]
Texts = tuple[str, ...]


def _verdict(parse: Parser, text: str) -> object:
    """The parsed value, the Refused that it raises, or SetAside itself."""
    try:
        return parse(text)
    except SetAside:
        return SetAside
    except Refused as refused:
        return refused


def _says_nothing(text: str) -> bool:
    return is_blank(trimmed(text))


class Screen:
    """Each step takes the name of a staged table, and one that changes rows names a new one."""

    def __init__(
        self,
        connection: Connection,
        found: Recognised,
        kind: Kind,
        defaults: Mapping[str, str],
        findings: Findings,
    ) -> None:
        self.connection = connection
        self.found = found
        self.kind = kind
        self.defaults = defaults
        self.findings = findings
        self.implied = Implied(connection)

    def at_home(self, staged: str) -> str:
        for name in HOMES:
            extras = [e for e in self.found.extras if e.name == name and not e.is_twin]
            parse = self._limit_parser(name)
            if extras := [e for e in extras if not self._means_another_thing(staged, e, parse)]:
                staged = self._without_others(staged, extras, parse)
        return staged

    def _without_others(self, staged: str, extras: list[Extra], parse: Parser) -> str:
        columns, name = [extra.staged for extra in extras], extras[0].name
        elsewhere: dict[Texts, int] = {}
        refused: dict[Texts, tuple[Extra, str, str]] = {}
        for texts, count in self._distinct(staged, columns).items():
            said = [
                (extra, text, verdict)
                for extra, text in zip(extras, texts, strict=True)
                if (verdict := _verdict(parse, text)) is not None
            ]
            is_home = {verdict == HOME for *_, verdict in said if isinstance(verdict, str)}
            if is_home == {False}:
                elsewhere[texts] = count
                continue
            for extra, text, verdict in said:
                if isinstance(verdict, Refused):
                    refused[texts] = extra, text, f"{verdict}. {_or_ignore(extra)}"
                elif verdict != HOME:
                    home, at_home, _ = next(one for one in said if one[2] == HOME)
                    refused[texts] = extra, text, _disagrees(home.header, at_home, extra)
        self._refuse(staged, columns, refused)
        if elsewhere:
            names = sorted({next(filter(None, texts)) for texts in elsewhere})
            listed = "" if self.found.layout.signature else f" ({some(names, 12)})"
            self.findings.set_aside[f"another {name}{listed}"] += sum(elsewhere.values())
            self.connection.execute(
                f"create temp table {staged}_in_{name} as from {staged} "
                f"where {_listed(columns)} not in (select unnest(?::varchar[][]))",
                [list(map(list, elsewhere))],
            )
        return f"{staged}_in_{name}" if elsewhere else staged

    def with_twins_merged(self, staged: str, columns: Sequence[Column], parser: ParserOf) -> str:
        """Refuse the rows where two columns for one thing differ. One fills the other's blanks."""
        for column in columns:
            for twin in self.found.extras:
                if twin.is_twin and twin.name == column.name:
                    staged = self._merged(staged, column, twin, cache(parser(column)))
        return staged

    def _merged(self, staged: str, column: Column, twin: Extra, parse: Parser) -> str:
        if self._means_another_thing(staged, twin, parse):
            return staged
        columns, header = [column.name, twin.staged], self.found.matches[column.name].header
        is_exact = column.name in (*PLACES, "year") or not isinstance(column.cells, Code)
        fills, refused = [], {}
        for texts in self._distinct(staged, columns):
            text, second = texts
            if text == second or _says_nothing(second):
                continue
            one, other = _verdict(parse, text), _verdict(parse, second)
            if isinstance(other, Refused):
                # Beside a solvent's group, its trade name need not be one that we know.
                is_needed = is_exact or (key(twin.header) in HEADED and _says_nothing(text))
                is_moot = one is SetAside or (isinstance(one, Refused) and not _says_nothing(text))
                is_number = column.name == "county" and self.implied.numbers_county(second, one)
                if is_needed and not is_moot and not is_number:
                    refused[texts] = twin, second, f"{other}. {_or_ignore(twin)}"
            elif _says_nothing(text):
                fills.append(list(texts))
            elif not isinstance(one, Refused) and not _agree(one, other, text, second):
                refused[texts] = twin, second, _disagrees(header, text, twin)
        self._refuse(staged, columns, refused)
        if not fills:
            return staged
        cell = identifier(column.name)
        self.connection.execute(
            f"create temp table {staged}_{twin.position} as select * replace ("
            f"if({_listed(columns)} in (select unnest(?::varchar[][])), {twin.staged}, {cell}) "
            f"as {cell}) from {staged}",
            [fills],
        )
        return f"{staged}_{twin.position}"

    def refuse_limits(self, staged: str, parser: ParserOf) -> None:
        for extra in self.found.extras:
            if not extra.is_twin and extra.name not in HOMES:
                self._refuse_limit(staged, extra, parser)

    def _refuse_limit(self, staged: str, extra: Extra, parser: ParserOf) -> None:
        limiting, parse = NAMED[extra.name], self._limit_parser(extra.name)
        if self._means_another_thing(staged, extra, parse):
            return
        wanted = (*limiting.label_of, *self.implied.bearing_on(extra.name))
        own = {c.name: cache(parser(c)) for c in self.found.layout.columns if c.name in wanted}
        present = [name for name in own if name in self.found.matches]
        columns, refused = [extra.staged, *present], {}
        for texts in self._distinct(staged, columns):
            if (limit := _verdict(parse, texts[0])) is None:
                continue
            cells = {n: t for n, t in zip(present, texts[1:], strict=True) if not _says_nothing(t)}
            cells = {name: self.defaults[name] for name in own if name in self.defaults} | cells
            row = {name: _verdict(own[name], text) for name, text in cells.items()}
            if any(isinstance(value, Refused) for value in row.values()):
                continue  # The row is refused for that cell.
            if message := self._why_not(extra, texts[0], limit, row, cells):
                refused[texts] = extra, texts[0], message
        self._refuse(staged, columns, refused)

    def _why_not(
        self, extra: Extra, text: str, limit: object, row: dict[str, Any], cells: dict[str, str]
    ) -> str | None:
        limiting = NAMED[extra.name]
        if is_error(text):
            return NO_RESULT
        if extra.name == "unit":
            return _other_unit(text, extra, self.found, cells.get("item", ""))
        if any(row.get(name) is not None for name in limiting.label_of):
            return None
        if extra.name == "county" and self.implied.numbers_county(text, self.implied.county(row)):
            return None
        if extra.name in ("start_date", "end_date"):
            if self.kind.is_of_facilities and _spans(extra.name, text, row.get("year")):
                return None
        elif not isinstance(limit, Refused):
            effect = self.implied.effect(extra.name, limit, row)
            if effect == "none":
                return None
            if effect == "disagrees":
                headers = (
                    self.found.matches[n].header if n in self.found.matches else n for n in cells
                )
                return _disagrees(" and ".join(headers), ", ".join(cells.values()), extra)
        taken = [column.name for column in self.found.layout.columns if column.name in NAMED]
        instead = f" (it can by {some(taken, 12)})" if taken else ""
        return (
            f"this limits the row to {limiting.what}, and a load of {self.kind.name} cannot be "
            f"limited that way{instead}. Remove the rows that do not apply, and the column. "
            + _or_ignore(extra)
        )

    def _limit_parser(self, name: str) -> Parser:
        """A limiting cell's value, which is None where it limits nothing."""
        limiting = NAMED[name]
        parse = limiting.cells.parser(self.connection) if limiting.cells else str
        open_values = {*ANY, *limiting.means_any, *map(key, self.kind.covers.get(name, ()))}

        @cache
        def parse_limit(text: str) -> object:
            text = trimmed(text)
            if is_error(text):
                raise Refused(NO_RESULT)
            return None if is_blank(text) or key(text) in open_values else parse(text)

        return parse_limit

    def _means_another_thing(self, staged: str, extra: Extra, parse: Parser) -> bool:
        """A publisher's DISTRICT can be its own. It is, if no value is one of ours."""
        if not self.found.layout.signature:
            return False
        texts = [t for (t,) in self._distinct(staged, [extra.staged]) if not _says_nothing(t)]
        return all(isinstance(_verdict(parse, text), Refused) for text in texts)

    def _distinct(self, staged: str, columns: list[str]) -> dict[Texts, int]:
        sql = f"select {_listed(columns)}, count(*) from {staged} group by all"
        return {tuple(texts): count for texts, count in rows(self.connection, sql)}

    def _refuse(
        self, staged: str, columns: list[str], refused: Mapping[Texts, tuple[Extra, str, str]]
    ) -> None:
        if not refused:
            return
        located = rows(
            self.connection,
            f"""
            select *, count(*) over ()
            from (select distinct source_row, {_listed(columns)} as texts from {staged})
            where texts in (select unnest($texts::varchar[][]))
            order by source_row limit {MOST_PROBLEMS_PER_COLUMN}
            """,
            texts=list(map(list, refused)),
        )
        for row, texts, _ in located:
            extra, text, message = refused[tuple(texts)]
            problem = Problem(self.found.table.name, row, extra.header, text, message)
            self.findings.problems.append(problem)
        self.findings.problems_not_listed += located[0][2] - len(located)


def _listed(columns: list[str]) -> str:
    return "[" + ", ".join(f"coalesce({identifier(name)}, '')" for name in columns) + "]"


def _agree(one: object, other: object, text: str, second: str) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other)
    # A date agrees with its own year.
    is_year = any(re.fullmatch(r"\d{4}", cell.strip()) for cell in (text, second))
    is_date = all(re.match(r"\d{4}-\d\d-\d\d", str(value)) for value in (one, other))
    return one == other or other is None or (is_year and is_date and str(one)[:4] == str(other)[:4])


def _spans(end: str, text: str, year: object) -> bool:
    """Whether a facility's first or last date leaves it open in the year of its row."""
    stated = re.search(r"(?<!\d)(19|2\d)\d\d(?!\d)", text)
    if not stated or not isinstance(year, int):
        return True
    return int(stated[0]) <= year if end == "start_date" else int(stated[0]) >= year


def _other_unit(text: str, extra: Extra, found: Recognised, item: str) -> str | None:
    """Why a unit that is not read cannot pass, unless the header of a figure says the same."""
    headers = {
        column.name: found.matches[column.name].header
        for column in found.layout.columns
        if isinstance(column.cells, Number) and column.name in found.matches
    }
    own = [measures_in(f"{name} {header} {item}") for name, header in headers.items()]
    if not own or any(measures_in(text) <= (one if "day" in one else one | {"yr"}) for one in own):
        return None
    return (
        f"this column is not read, so {some(headers.values())} would not be taken in this unit. "
        f"Convert the figures, and remove the column. {_or_ignore(extra)}"
    )


def _disagrees(header: str, text: str, extra: Extra) -> str:
    return f'this disagrees with {header}, "{text}". Correct one of them. {_or_ignore(extra)}'


def _or_ignore(extra: Extra) -> str:
    return f'If the column limits nothing, put ignore = ["{extra.header}"] in a --mapping file'
