"""How a kind of input describes its files."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ...database.spellings import key
from .cells import Cells, Number


class Column(NamedTuple):
    name: str
    cells: Cells
    help: str = ""
    required: bool = False
    aliases: tuple[str, ...] = ()  # other headers, best first; case and spacing do not matter
    example: str = ""
    default: str | None = None  # stands in for a blank cell or a missing column
    aliases_only: bool = False  # the name itself means something else in this layout
    as_written: str | None = None  # a further column of the view, with the cell's own text
    takes_total: bool = False  # "total" is one of its values, and marks no row of totals

    @property
    def takes_unit(self) -> bool:
        return isinstance(self.cells, Number) and bool(self.cells.unit_stems)

    def headed(self, *headers: str, required: bool = False) -> "Column":
        """This column as another layout heads it."""
        return self._replace(aliases=headers, aliases_only=True, required=required)


class Layout(NamedTuple):
    name: str
    columns: tuple[Column, ...]
    one_of: tuple[tuple[str, ...], ...] = ()  # the file needs a column from each group
    signature: tuple[str, ...] = ()  # headers that mark a file as this layout
    feeds: str | None = None  # rows go to input_<feeds>, else input_<name>
    not_data: str | None = None  # a pattern for the first cell of comment and label rows
    refusal: str | None = None  # why a file of this layout cannot be used
    doubt: str | None = None  # a pattern in the first lines that suggests another layout
    described_by: tuple[str, ...] = ()  # headers that look limiting, but here limit nothing
    # Amends the Recognised table, given the Mapped, for headers that no list of names could hold.
    refine: Callable[[Any, "Mapped"], Any] | None = None
    # For text files that can come without a header row:
    marker: str | None = None  # a pattern, searched for in the first lines, that marks the layout
    positions: tuple[str, ...] = ()  # the header that such a file would have
    split: Callable[[str], list[str]] | None = None  # splits a line that is not CSV
    mend: Callable[[list[str]], list[str]] | None = None  # puts right a row that is nearly CSV

    @property
    def table(self) -> str:
        return f"input_{self.feeds or self.name}"

    @property
    def yearly_figure(self) -> Column | None:
        """The one figure of a row that has a year. A file may give it in a column for each year."""
        needed = {column.name: column for column in self.columns if column.required}
        figures = [column for column in needed.values() if isinstance(column.cells, Number)]
        is_yearly = "year" in needed and "facility_id" not in needed and not self.signature
        return figures[0] if is_yearly and len(figures) == 1 else None


class Kind(NamedTuple):
    """Something that `load` takes. Rows go to loaded_<name>; current_<name> has the live ones.

    Its SQL is in sql/commands/loading/<name>/: see docs/extending.md.
    """

    name: str
    summary: str
    supersedes: str
    layouts: tuple[Layout, ...]  # the plain layout first; the rest are tried in order
    key: tuple[str, ...] = ()  # columns of `staged` that must not repeat
    moves_inventory: bool = False
    options: tuple[str, ...] = ()  # which of "replace" and "rog_fraction" it takes
    is_placed: bool = False  # `staged` has gai, county_fips, ab and dis, which must agree
    is_relative: bool = False  # its figures count only against each other, so any unit will do
    # Values of a limiting column that it does not read, which its rows cover in any case.
    covers: Mapping[str, tuple[str, ...]] = {}

    @property
    def plain(self) -> Layout:
        return self.layouts[0]

    @property
    def plain_layouts(self) -> list[Layout]:
        """The plain layout and its variants, which alone take a mapping's names."""
        return [layout for layout in self.layouts if layout.name == self.plain.name]

    @property
    def is_of_facilities(self) -> bool:
        """Whether a row records one facility, which an address or a code then only describes."""
        return any(c.name == "facility_id" and c.required for c in self.plain.columns)


class Mapped(NamedTuple):
    """A user's column-mapping file."""

    columns: Mapping[str, str] = {}
    constants: Mapping[str, str] = {}
    values: Mapping[str, Mapping[str, str]] = {}
    ignore: Sequence[str] = ()
    sheet: Sequence[str] = ()
    decimal: str | None = None
    # Where [columns] gave a list, of which `columns` has the first. "" lets a table have none.
    alternatives: Mapping[str, Sequence[str]] = {}

    def for_header(self, header: Sequence[str]) -> "Mapped":
        """The mapping as it applies to one table."""
        present, columns = set(map(key, header)), dict(self.columns)
        for name, headers in self.alternatives.items():
            if own := next((one for one in headers if one and key(one) in present), None):
                columns[name] = own
            elif "" in headers:
                del columns[name]
        return self._replace(columns=columns) if self.alternatives else self
