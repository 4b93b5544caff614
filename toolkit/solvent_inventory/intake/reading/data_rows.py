"""Tells a table's data rows from its blank rows, comments, totals and footnotes."""

import re
from collections import Counter
from collections.abc import Iterator

from ...database.spellings import Code, key
from ...errors import Problem, counted, some
from .cells import Number, is_error, trimmed
from .findings import Findings
from .headers import Recognised
from .quoting import BrokenRow, MendedRow
from .tables import SWALLOWED, Merged, TextTable

TOTAL = (
    r"(?i)(([^ ]+ ){0,4}(sub-?)?totals?|sum|totals? ?(\(.*|(emissions?|tons?|all|for|of)\b.*)) ?:?"
)
_REMARK = re.compile(
    r"[#*\u00a9]|(notes?|source|generated|printed|prepared|exported|page|end of)\b"
    r"|\(?\d+ (rows?|records?)\b|[^\d\s]\S*( +\S+){3}",
    re.I,
)


def is_not_data(found: Recognised, cells: list[str]) -> bool:
    pattern = found.layout.not_data
    return bool(pattern and cells and re.match(pattern, cells[0]) and not is_error(cells[0]))


def stated_years(comments: str) -> set[int]:
    """The years that SMOKE's #YEAR lines give."""
    return {int(year) for year in re.findall(r"(?im)^#\s*YEAR[\s=]+(\d{4})\b", comments)}


class DataRows:
    """Iterates over (row number, cells). What it passes over or refuses goes to `findings`."""

    def __init__(self, found: Recognised, findings: Findings) -> None:
        self.found = found
        self.findings = findings
        self.name = found.table.name
        self.width = len(found.header)
        self.header_keys = list(map(key, found.header))
        self.last_used = max([*(match.position for match in found.matches.values()), *found.years])
        self.cells_at = {
            found.matches[column.name].position: column.cells
            for column in found.layout.columns
            if column.name in found.matches
        } | dict.fromkeys(found.years, Number())
        self.takes_total = {
            found.matches[column.name].position
            for column in found.layout.columns
            if column.takes_total and column.name in found.matches
        }
        self.widths: Counter[int] = Counter()
        self.short_rows: list[int] = []
        self.split_numbers: list[Problem] = []

    def __iter__(self) -> Iterator[tuple[int, list[str]]]:
        # Totals and footnotes, which are in their place only if no data row follows them.
        footer: list[tuple[int, str]] = []
        for number, cells in enumerate(self.found.table.rows(), 1):
            if number <= self.found.rows_above or self._is_passed_over(number, cells):
                continue
            if mend := self.found.layout.mend:
                cells = mend(cells)
            padded = cells + [""] * (self.width - len(cells))
            if label := self._footer_label(padded):
                footer.append((number, label))
                continue
            for earlier, label in footer:
                self._refuse(earlier, label, "a total or a note stands among the data. Remove it")
            footer.clear()
            if self._has_right_width(number, cells):
                yield number, padded
        self._conclude([number for number, _ in footer])

    def _refuse(self, number: int, value: str | None, message: str) -> None:
        self.findings.problems.append(Problem(self.name, number, None, value, message))

    def _is_passed_over(self, number: int, cells: list[str]) -> bool:
        if self._has_swallowed(cells):
            self._refuse(number, None, SWALLOWED)
            return True
        if is_not_data(self.found, cells):
            if stated_years(cells[0]) - stated_years(self.found.titles):
                self._refuse(number, cells[0], "another year starts here. Give each its own file")
            return True
        if isinstance(cells, BrokenRow) or (
            isinstance(cells, MendedRow) and len(cells) != self.width
        ):
            self._refuse(number, None, "its quotes do not pair up. Close or remove the stray quote")
            return True
        filled = [cell for cell in cells if cell and not isinstance(cell, Merged) and trimmed(cell)]
        if all(re.fullmatch(r"\s*(-+|={3,})\s*", cell) for cell in filled):
            return True
        is_header = key(cells[0]) == self.header_keys[0] and (
            list(map(key, cells[: self.width])) == self.header_keys
        )
        if is_header:
            self.findings.remarks.append(f"{self.name}: row {number} repeats the header.")
        return is_header

    def _has_swallowed(self, cells: list[str]) -> bool:
        table = self.found.table
        if not isinstance(table, TextTable) or table.split or isinstance(cells, BrokenRow):
            return False
        if table.swallows_rows(cells, self.last_used):
            return True
        # Two ditto marks in one row make one cell of several, and shift those after it.
        lacking = self.width - len(cells)
        if lacking <= 0 or not self.found.rows_above or is_not_data(self.found, cells):
            return False
        texts = [cell for cell in cells if not re.fullmatch(r"\d{1,3}(,\d{3})+(\.\d+)?", cell)]
        return sum(map(table.marks_in, texts)) == lacking and not cells[0].startswith("#")

    def _footer_label(self, cells: list[str]) -> str | None:
        filled = {
            position: cell
            for position, cell in enumerate(cells)
            if cell and not isinstance(cell, Merged) and trimmed(cell)
        }
        texts = [trimmed(cell) for cell in list(filled.values())[:2]]
        if any(map(is_error, texts[:1])):
            return None
        if len(filled) == 1 < self.width and "\t" not in texts[0] and _REMARK.match(texts[0]):
            return texts[0]
        for position, text in zip(filled, texts, strict=False):
            if re.fullmatch(TOTAL, text) and position not in self.takes_total:
                # A facility can be called Total. Its row has codes, as a row of totals has not.
                is_a_name = not isinstance(self.cells_at.get(position), Code | Number)
                codes = [
                    place
                    for place in filled
                    if isinstance(self.cells_at.get(place), Code) and self._tells_rows_apart(place)
                ]
                return None if is_a_name and codes else text
        return None

    def _tells_rows_apart(self, position: int) -> bool:
        """A row of totals often keeps the year and the unit."""
        matches = self.found.matches
        return all(matches[name].position != position for name in {"year", "unit"} & set(matches))

    def _has_right_width(self, number: int, cells: list[str]) -> bool:
        self.widths[len(cells)] += 1
        if not self.found.rows_above:
            return True
        if len(cells) > self.width:
            message = (
                f"it has {len(cells)} cells and the header has {self.width}. Put quotes around a "
                "value that holds the separator"
            )
            problem = Problem(self.name, number, None, ",".join(cells), message)
            if any(map(trimmed, cells[self.width :])):
                self.findings.problems.append(problem)
                return False
            if re.search(r"(^|\|)\d{1,3}\|\d{3}(\.\d+)?(\||$)", "|".join(cells)):
                self.split_numbers.append(problem)
        elif len(cells) <= self.last_used and isinstance(self.found.table, TextTable):
            self.short_rows.append(number)
        return True

    def _conclude(self, footer: list[int]) -> None:
        # 1,250 without quotes can push an empty last cell over the edge, and nothing else shows it.
        if len(self.widths) > 1:
            self.findings.problems += self.split_numbers
        if self.short_rows:
            self.findings.warnings.append(
                f"{self.name}: {counted(len(self.short_rows), 'row')} ended before the last column "
                f"(row {some(self.short_rows)}), and the missing cells were read as blank. Check "
                "that the file is whole."
            )
        if footer:
            self.findings.remarks.append(
                f"{self.name}: row {some(footer)} at the end is a total or a note, not data."
            )
