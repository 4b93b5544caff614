"""Derives from the SQL itself what each view reads, and so the order to build them in.

Parsing would be a quarter of a build, so lineage.csv remembers the result under each file's
checksum. A file that has changed since is parsed again.
"""

import csv
import re
from collections.abc import Collection, Iterable
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ..errors import InventoryError
from .resources import ROOT, SqlFile

REMEMBERED = "sql/method/lineage.csv"
_MACRO = re.compile(r"^create or replace macro \w+\(.*?\)\s+as(\s+table)?\b", re.M | re.S)


class Step(NamedTuple):
    file: SqlFile
    object_type: str
    depends_on: list[str]
    stored_tables: list[str]


def build_order(files: Iterable[SqlFile], tables: Collection[str]) -> list[Step]:
    """The files, each after everything that it reads. `tables` are the stored tables."""
    by_name: dict[str, SqlFile] = {}
    for file in files:
        if by_name.setdefault(file.name, file) is not file or file.name in tables:
            raise InventoryError(f"{file.path} has the name of another view or table. Rename it.")
    known = {*by_name, *tables}
    with (ROOT / REMEMBERED).open(encoding="utf-8", newline="") as lines:
        remembered = {row["checksum"]: set(row["reads"].split()) for row in csv.DictReader(lines)}
    reads = {}
    for name, file in by_name.items():
        names = remembered[_key(file)] if _key(file) in remembered else names_read(file)
        reads[name] = sorted(names & known - {name})
    try:
        order = list(TopologicalSorter(reads).static_order())
    except CycleError as error:
        raise InventoryError(f"Views read each other: {' -> '.join(error.args[1])}") from error

    beneath = {table: {table} for table in tables}
    steps = []
    for name in order:
        if name in by_name:
            beneath[name] = {table for read in reads[name] for table in beneath[read]}
            file = by_name[name]
            steps.append(Step(file, _object_type(file), reads[name], sorted(beneath[name])))
    return steps


def remembered_text(files: Iterable[SqlFile]) -> str:
    lines = [f"{file.name},{_key(file)},{' '.join(sorted(names_read(file)))}" for file in files]
    return "\n".join(["name,checksum,reads", *sorted(lines), ""])


def _key(file: SqlFile) -> str:
    return file.checksum[:16]


def _object_type(file: SqlFile) -> str:
    if macro := _MACRO.search(file.text):
        return "table macro" if macro[1] else "macro"
    return "table" if "Materialised" in file.header else "view"


def names_read(file: SqlFile) -> set[str]:
    """The tables, views and macros that a file mentions."""
    import sqlglot
    from sqlglot import exp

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
    return {name for name in names - steps if name.isidentifier()}
