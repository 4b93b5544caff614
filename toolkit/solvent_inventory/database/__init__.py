"""The database file: opening it, installing the method, querying it, and the names in it."""

from .connection import (
    Connection,
    DatabasePath,
    column,
    database_path,
    identifier,
    in_memory,
    literal,
    refilling,
    rows,
    run_script,
    transaction,
    used_parameters,
    value,
)
from .opening import connect

__all__ = [
    "Connection",
    "DatabasePath",
    "column",
    "connect",
    "database_path",
    "identifier",
    "in_memory",
    "literal",
    "refilling",
    "rows",
    "run_script",
    "transaction",
    "used_parameters",
    "value",
]
