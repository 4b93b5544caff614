"""A query with its values and caveats, and the templates that it is made from."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

import duckdb

from ..errors import InventoryError, InventoryWarning
from . import resources
from .connection import Connection, identifier

if TYPE_CHECKING:
    import pandas as pd
    from jinja2 import Template

_SLOT = re.compile(r"\{\{ (\w+) \}\}")


class Query(NamedTuple):
    """What a verb produces. The library turns it into a frame; the command line streams it."""

    sql: str
    parameters: Mapping[str, Any] | Sequence[Any] = ()
    notes: Sequence[str] = ()

    @classmethod
    def of(cls, names: Sequence[str], records: Sequence[Sequence[object]]) -> Query:
        """Rows that Python holds."""
        columns = ", ".join(f"unnest(?) as {identifier(name)}" for name in names)
        cells = [[record[position] for record in records] for position in range(len(names))]
        return cls(f"select {columns}", cells)

    def run(self, connection: Connection) -> Connection:
        return connection.execute(self.sql, self.parameters)

    def records(self, connection: Connection) -> list[dict[str, Any]]:
        result = self.run(connection)
        names = [description[0] for description in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]

    def to_frame(self, connection: Connection) -> pd.DataFrame:
        frame = self.run(connection).df()
        frame.attrs["notes"] = list(self.notes)
        for note in self.notes:
            warnings.warn(note, InventoryWarning, stacklevel=3)
        return frame


def insert_rows(connection: Connection, table: str, records: Sequence[Sequence[object]]) -> None:
    given = Query.of(connection.table(table).columns, records)
    connection.execute(f"insert into {table} {given.sql}", given.parameters)


def render(text: str, **structure: Any) -> str:
    """Fill in a Jinja query template. Jinja chooses columns and clauses; values are bound."""
    if "{%" not in text and text.count("{{") == len(_SLOT.findall(text)):
        # Plain slots do not repay the time that Jinja takes to import.
        return _SLOT.sub(lambda slot: str(structure[slot[1]]), text)
    return _template(text).render(structure)


@cache
def _template(text: str) -> Template:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    templates = Environment(loader=FileSystemLoader(resources.COMMANDS), undefined=StrictUndefined)
    return templates.from_string(text)


def shipped_sql(name: str, **structure: Any) -> str:
    """The text of sql/commands/<name>.sql, rendered."""
    return render(resources.read_sql(resources.COMMANDS / f"{name}.sql").text, **structure)


@contextmanager
def sql_refusals() -> Iterator[None]:
    """Report what the shipped SQL refuses with error() as the user's to mend."""
    try:
        yield
    except duckdb.InvalidInputException as error:
        raise InventoryError(str(error).removeprefix("Invalid Input Error: ")) from error
