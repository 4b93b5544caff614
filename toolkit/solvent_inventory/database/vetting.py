"""Vets SQL that a user wrote, and reports its mistakes as theirs to mend."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from ..errors import InventoryError
from .connection import Connection
from .hints import with_hint

_WORD = re.compile(rb'"?\w+|.', re.S)
_READS = re.compile(r"[( ]*(select|from|with|values|table|(un)?pivot|desc(ribe)?|summarize|show)\b")
# A statement can stand inside a WITH, and a few functions run SQL or write files.
_WRITES = re.compile(
    r"[()] (copy|export|attach|insert|update|delete|merge|create|set) (?![,)])"
    r"|(?<!\w)(query|json_execute_serialized_sql|enable_\w+) \("
)
_NEEDS_EXTENSION = re.compile(r"No extension found|INSTALL \w+|requires the extension")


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
