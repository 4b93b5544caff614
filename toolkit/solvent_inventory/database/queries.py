"""A query with its values and caveats, and the vetting of users' own SQL."""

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
from .connection import Connection
from .hints import with_hint

if TYPE_CHECKING:
    import pandas as pd
    from jinja2 import Template

_SLOT = re.compile(r"\{\{ (\w+) \}\}")
_WORD = re.compile(rb'"?\w+|.', re.S)
_READS = re.compile(r"[( ]*(select|from|with|values|table|(un)?pivot|desc(ribe)?|summarize|show)\b")
# A statement can stand inside a WITH, and a few functions run SQL or write files.
_WRITES = re.compile(
    r"[()] (copy|export|attach|insert|update|delete|merge|create|set) (?![,)])"
    r"|(?<!\w)(query|json_execute_serialized_sql|enable_\w+) \("
)
_NEEDS_EXTENSION = re.compile(r"No extension found|INSTALL \w+|requires the extension")


class Query(NamedTuple):
    """What a verb produces. The library turns it into a frame; the command line streams it."""

    sql: str
    parameters: Mapping[str, Any] | Sequence[Any] = ()
    notes: Sequence[str] = ()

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
def users_sql(connection: Connection | None = None, sql: str = "") -> Iterator[None]:
    """Report a mistake in SQL that a user wrote as theirs to mend. Given it, guess at names."""
    try:
        yield
    except duckdb.Error as error:
        if _NEEDS_EXTENSION.search(str(error)):
            raise InventoryError(
                f"{str(error).splitlines()[0]}\nThe toolkit adds no extension to DuckDB. A query "
                "reads CSV, JSON and Parquet; a workbook comes in by `solvent load KIND FILE`."
            ) from error
        message = str(error)
        if connection and isinstance(error, duckdb.CatalogException | duckdb.BinderException):
            message = with_hint(connection, message, sql)
        raise InventoryError(
            f"{message}\n`solvent describe` lists the views and their columns."
        ) from error


@contextmanager
def sql_refusals() -> Iterator[None]:
    """Report what the shipped SQL refuses with error() as the user's to mend."""
    try:
        yield
    except duckdb.InvalidInputException as error:
        raise InventoryError(str(error).removeprefix("Invalid Input Error: ")) from error


def vetted(connection: Connection, sql: str) -> str:
    """The statement, if it only reads, ready to be wrapped in another.

    The connection is read-only too, but that alone would let COPY overwrite the database file.
    DuckDB's own parser judges, since only it reads the text exactly as it will be run.
    """
    if plan := re.match(r"\s*explain(\s+analy[sz]e)?\s", sql, re.I):
        return plan[0] + vetted(connection, sql[plan.end() :])
    connection.extract_statements(sql)
    text = bytearray(sql.encode())
    words = []
    for offset, token_type in duckdb.tokenize(sql):
        if token_type == duckdb.token_type.comment:
            continue
        word = _WORD.match(text, offset)
        words.append(word[0].decode(errors="replace").lower() if word else "")
        if words[-1] == ";":
            text[offset] = ord(" ")
    statement = " ".join(words).strip("; ")
    if not statement or ";" in statement:
        raise InventoryError("Give exactly one SQL statement.")
    if not _READS.match(statement) or _WRITES.search(statement):
        raise InventoryError(
            "A query can only read: use SELECT, PIVOT, DESCRIBE, SUMMARIZE or EXPLAIN. Change "
            "data with `solvent load`, save rows with -o FILE, or open the file in a DuckDB "
            "client to add tables of your own."
        )
    return text.decode()
