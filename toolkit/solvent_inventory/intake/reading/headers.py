"""Finds a table's header row, its layout, and which cell of a row holds which column."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, takewhile
from typing import NamedTuple

from ...database.spellings import Code, key
from ...errors import Problem
from .cells import Number, trimmed
from .layouts import Column, Layout, Mapped
from .limiting import HOMES
from .tables import Table, TextTable
from .units import mass_rate, unit_in

_PERCENT_ENDINGS = ("pct", "percent", "inpct", "inpercent")


class Match(NamedTuple):
    """A column as one file heads it."""

    position: int
    header: str
    rank: int  # lower is a better name for the column
    unit: str | None = None
    in_percent: bool = False
    has_wrong_unit: bool = False


class Extra(NamedTuple):
    """A column that is not stored, but that each row must square with."""

    position: int
    header: str
    name: str  # what it limits or, for a twin, the layout's column that it says again
    is_twin: bool = False

    @property
    def staged(self) -> str:
        return f"extra_{self.position}"


class Recognised(NamedTuple):
    table: Table
    layout: Layout
    header: list[str]
    rows_above: int  # the rows before the data: titles and the header
    matches: dict[str, Match]
    repeats: list[Problem]
    above: list[list[str]]  # the rows before the header
    extras: tuple[Extra, ...] = ()
    years: Mapping[int, int] = {}  # by position, where the layout's figure has a column a year
    cautions: tuple[str, ...] = ()  # warnings from the layout's `refine`

    @property
    def positions(self) -> dict[str, int]:
        """The columns to stage, and the cell of a row that each comes from."""
        return {
            **{name: match.position for name, match in self.matches.items()},
            **{extra.staged: extra.position for extra in self.extras},
            **{f"across_{position}": position for position in self.years},
        }

    @property
    def titles(self) -> str:
        return "\n".join(" ".join(row) for row in self.above)

    def data_above(self) -> list[int]:
        """The rows before the header that are as full as data, and hold figures."""
        return [
            number
            for number, row in enumerate(self.above[: self.rows_above], 1)
            if sum(map(bool, row)) >= max(2, len(self.matches) * 0.6)
            and not row[0].startswith("#")
            and any(re.fullmatch(r"[\d.,]+", cell.strip()) for cell in row)
        ]

    def missing(self, supplied: Sequence[str]) -> list[tuple[str, ...]]:
        """Groups of columns of which the file has none. `supplied` have values from elsewhere."""
        present = {*self.matches, *supplied}
        required = [(c.name,) for c in self.layout.columns if c.required and c.default is None]
        return [group for group in (*required, *self.layout.one_of) if not present & set(group)]

    def fits(self, mapped: Mapped) -> bool:
        """Three known headers mark a table of this kind, even one that lacks a column."""
        return not self.missing(["year", *mapped.constants]) or len(self.matches) >= 3

    def unused(self) -> list[str]:
        used = {match.position for match in self.matches.values()} | set(self.years)
        used |= {extra.position for extra in self.extras if extra.name in HOMES}
        return [name for position, name in enumerate(self.header) if name and position not in used]


def recognise(table: Table, layouts: Sequence[Layout], mapped: Mapped) -> Recognised | None:
    """The best reading of a table, or None where no row looks like a header."""
    heads = [(reading, reading.head()) for reading in table.readings()]
    # A layout that the user named needs neither its signature nor its marker.
    is_named = len(layouts) == 1 and bool(layouts[0].signature)
    unmarked = _best(heads, [layout for layout in layouts if not layout.signature], mapped)
    for layout in layouts:
        if layout.signature and (found := _best(heads, [layout], mapped)):
            # A plain file can borrow another layout's headers, as one joined from CEIDARS does.
            if unmarked and not layout.refusal and _explains_more(unmarked, found):
                return unmarked
            return found
    if is_named:
        found = _best(heads, [layouts[0]._replace(signature=())], mapped)
        if found and not found.missing(["year"]):
            return found._replace(layout=layouts[0])
    if isinstance(table, TextTable):
        for layout in layouts:
            if layout.positions and (is_named or shows(table, layout.marker)):
                return _headless(table, layout, mapped)
    return unmarked


def shows(table: Table, pattern: str | None) -> bool:
    """Whether the first lines of a text file have the pattern."""
    lines = table.first_lines() if pattern and isinstance(table, TextTable) else ""
    return bool(pattern and re.search(pattern, lines, re.M | re.I))


def _explains_more(one: Recognised, other: Recognised) -> bool:
    handicap = 0 if other.missing(["year"]) else 1
    return not one.missing(["year"]) and len(one.matches) >= len(other.matches) + handicap


def _best(
    heads: list[tuple[Table, list[list[str]]]], layouts: Sequence[Layout], mapped: Mapped
) -> Recognised | None:
    best: Recognised | None = None
    named = [*mapped.columns.values(), *filter(None, chain(*mapped.alternatives.values()))]
    for layout in layouts:
        signature = set(map(key, layout.signature))
        known = {
            key(name)
            for column in layout.columns
            for name in (column.name, *column.aliases, *named)
        }
        for reading, head in heads:
            for index, cells in enumerate(head):
                keys = set(map(key, cells))
                if not (signature <= keys if signature else known & keys):
                    continue
                found = _matched(reading, layout, cells, index + 1, head[:index], mapped)
                if best is None or len(found.matches) > len(best.matches):
                    best = _with_units(found, head[index + 1]) if head[index + 1 :] else found
                    if best is found and layout.refine and head[index + 1 :]:
                        best = _with_second_line(found, layout, head[index + 1], mapped)
    return best


def _with_units(found: Recognised, below: list[str]) -> Recognised:
    """Take in a row of units beneath the header, where every cell in it is understood."""
    units = {position: cell for position, cell in enumerate(map(trimmed, below)) if cell}
    matches = dict(found.matches)
    for column in found.layout.columns:
        match, number = matches.get(column.name), column.cells
        if not (match and match.position in units and isinstance(number, Number)):
            continue
        unit = units[match.position]
        if number.unit_stems and mass_rate(unit) and match.unit in (None, mass_rate(unit)):
            matches[column.name] = match._replace(unit=mass_rate(units.pop(match.position)))
        elif number.fraction and key(unit) in _PERCENT_ENDINGS:
            matches[column.name] = match._replace(in_percent=bool(units.pop(match.position)))
    if units or not any(map(trimmed, below)):
        return found
    return found._replace(matches=matches, rows_above=found.rows_above + 1)


def _with_second_line(
    found: Recognised, layout: Layout, below: list[str], mapped: Mapped
) -> Recognised:
    """Read the row beneath as part of the header, if each of its cells gives a column its unit."""
    units = {position: cell for position, cell in enumerate(map(trimmed, below)) if cell}
    if not units or any(re.fullmatch(r"[-\d.,%]*\d[.%]?", cell) for cell in units.values()):
        return found
    header = [f"{name} {units.get(position, '')}" for position, name in enumerate(found.header)]
    joined = _matched(found.table, layout, header, found.rows_above + 1, found.above, mapped)
    with_unit = {at.position for at in joined.matches.values() if at.unit or at.in_percent}
    return joined if set(units) <= with_unit else found


def _headless(table: TextTable, layout: Layout, mapped: Mapped) -> Recognised:
    readings = [replace(table, split=layout.split)] if layout.split else table.readings()
    reading = max(readings, key=lambda reading: sum(map(len, reading.head())))
    comments = takewhile(lambda line: line[:1] in "#", table.first_lines().splitlines())
    return _matched(reading, layout, list(layout.positions), 0, [[c] for c in comments], mapped)


def _matched(
    table: Table,
    layout: Layout,
    cells: list[str],
    rows_above: int,
    above: list[list[str]],
    mapped: Mapped,
) -> Recognised:
    header = [" ".join(trimmed(cell).split()) for cell in cells]
    mapped = mapped.for_header(header)
    claimed = {key(name) for name in (*mapped.columns.values(), *mapped.ignore)}
    matches, repeats, twins = {}, [], []
    for column in layout.columns:
        if column.name in mapped.columns:
            found = list(_as_mapped(column, header, mapped.columns[column.name]))
        else:
            found = [
                match for match in _by_name(column, header) if key(match.header) not in claimed
            ]
        found.sort(key=lambda match: match.rank)
        if found:
            matches[column.name] = found[0]
        comparable = [other for other in found[1:] if _can_compare(column, found[0], other)]
        twins += [Extra(other.position, other.header, column.name, True) for other in comparable]
        tied = [one for one in found[1:] if one.rank == found[0].rank and one not in comparable]
        if tied:
            message = (
                f'both "{found[0].header}" and "{tied[0].header}" could be this column. Remove '
                "one, or choose with --mapping"
            )
            repeats.append(Problem(table.name, rows_above, column.name, None, message))
    years: dict[int, int] = {}
    if (figure := layout.yearly_figure) and not {"year", figure.name} & {*matches, *mapped.columns}:
        years = _years_across(figure, header, claimed)
        for name in ("year", figure.name) if years else ():
            matches[name] = Match(min(years), name, 0)
    read = Recognised(
        table, layout, header, rows_above, matches, repeats, above, tuple(twins), years
    )
    return layout.refine(read, mapped) if layout.refine else read


def _can_compare(column: Column, one: Match, other: Match) -> bool:
    """Whether two headers of a column must hold the same. A device's id and its name need not."""
    if isinstance(column.cells, Number):
        return (one.unit, one.in_percent) == (other.unit, other.in_percent)
    return isinstance(column.cells, Code) or key(one.header) == key(other.header)


def _years_across(figure: Column, header: list[str], claimed: set[str]) -> dict[int, int]:
    """The columns headed 2030, CY2030 or the like, or by the figure's name and a year."""
    words = "|".join(map(key, ("y", "yr", "year", "cy", "x", figure.name, *figure.aliases)))
    pattern = rf"(?:{words})?(19\d\d|2[01]\d\d)(?:{words})?"
    return {
        position: int(year[1])
        for position, name in enumerate(header)
        if key(name) not in claimed
        and (year := re.fullmatch(pattern, key(name.removesuffix(".0"))))
    }


def _by_name(column: Column, header: list[str]) -> Iterator[Match]:
    names = [*(() if column.aliases_only else (column.name,)), *column.aliases]
    ranks = {key(name): rank for rank, name in reversed(list(enumerate(names)))}
    number = column.cells if isinstance(column.cells, Number) else Number()
    stems = () if column.aliases_only else tuple(map(key, number.unit_stems))
    for position, name in enumerate(header):
        words = key(name)
        units = [mass_rate(words[len(stem) :]) for stem in stems if words.startswith(stem)]
        unit = next(filter(None, units), None)
        if words in ranks or unit or words in stems:
            in_percent = number.percent or (number.fraction and words.endswith(_PERCENT_ENDINGS))
            yield Match(position, name, ranks.get(words, len(names)), unit, in_percent)
        elif number.fraction:
            for ending in _PERCENT_ENDINGS:
                if words.endswith(ending) and words[: -len(ending)] in ranks:
                    yield Match(position, name, len(names), in_percent=True)


def _as_mapped(column: Column, header: list[str], wanted: str) -> Iterator[Match]:
    number = column.cells if isinstance(column.cells, Number) else Number()
    for position, name in enumerate(header):
        if key(name) == key(wanted):
            # The header's own unit, as in "Emitted (lb/yr)", outranks the name that it is given.
            unit, is_wrong = unit_in(name, number) if number is column.cells else (None, False)
            in_percent = number.fraction and bool(re.search("pct|percent", key(name)))
            yield Match(position, name, 0, unit, in_percent, is_wrong)
