"""Derives from the SQL itself what each view reads, and so the order to build them in."""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from typing import NamedTuple

import sqlglot
from sqlglot import exp

from ..errors import InventoryError
from .resources import SqlFile

_MACRO = re.compile(r"^create or replace macro \w+\(.*?\)\s+as(\s+table)?\b", re.M | re.S)


class Step(NamedTuple):
    file: SqlFile
    object_type: str
    depends_on: list[str]
    stored_tables: list[str]


def build_order(files: Iterable[SqlFile], tables: Collection[str]) -> Iterator[Step]:
    """The files, each after everything that it reads. `tables` are the stored tables.

    A file is parsed only when its turn comes, so the first can be built before the last is read.
    """
    by_name: dict[str, SqlFile] = {}
    for file in files:
        if by_name.setdefault(file.name, file) is not file or file.name in tables:
            raise InventoryError(f"{file.path} has the name of another view or table. Rename it.")
    known = {*by_name, *tables}
    beneath = {table: {table} for table in tables}

    def steps_to(name: str, readers: list[str]) -> Iterator[Step]:
        if name in readers:
            circle = [*readers[readers.index(name) :], name]
            raise InventoryError(f"Views read each other: {' -> '.join(circle)}")
        if name in beneath:
            return
        file = by_name[name]
        reads = sorted(names_read(file) & known - {name})
        for read in reads:
            yield from steps_to(read, [*readers, name])
        beneath[name] = {table for read in reads for table in beneath[read]}
        yield Step(file, _object_type(file), reads, sorted(beneath[name]))

    for name in by_name:
        yield from steps_to(name, [])


def _object_type(file: SqlFile) -> str:
    if macro := _MACRO.search(file.text):
        return "table macro" if macro[1] else "macro"
    return "table" if "Materialised" in file.header else "view"


@cache
def names_read(file: SqlFile) -> frozenset[str]:
    """The tables, views and macros that a file mentions."""
    macro = _MACRO.search(file.text)
    try:
        tree = sqlglot.parse_one(file.text[macro.end() if macro else 0 :], read="duckdb")
    except sqlglot.errors.SqlglotError as error:
        raise InventoryError(f"Cannot parse {file.path}: {error}") from error

    names, steps = set(), set()
    for node in tree.walk():
        if isinstance(node, exp.CTE):
            steps.add(node.alias)
        elif isinstance(node, exp.Table):
            names.add(node.name)
        elif isinstance(node, exp.Anonymous):
            names.add(node.name)
            if isinstance(node.parent, exp.Table):
                # A table macro is handed its input table by name.
                names.update(arg.name for arg in node.expressions if arg.is_string)
    return frozenset(names - steps)
