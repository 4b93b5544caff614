"""Creates or upgrades a database: migrations, then seeds, then views, in one transaction."""

from __future__ import annotations

import tempfile
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from ..errors import InventoryError
from ..messages import inform
from ..version import __version__
from . import resources
from .connection import (
    Connection,
    column,
    compress_as_codes,
    identifier,
    is_current,
    literal,
    open_file,
    rows,
    transaction,
)
from .lineage import Step, build_order
from .paths import scratch_beside
from .queries import insert_rows
from .stored import record_fingerprints

_OBJECTS = """
    select table_name from information_schema.tables
    where table_catalog = current_database() and table_schema = 'main'
"""


def install_into(path: Path) -> None:
    if path.exists():
        _install_file(path)
        return
    # A new database takes its name only once it is whole.
    try:
        with scratch_beside(path) as scratch:
            _install_file(scratch)
            scratch.rename(path)
    except OSError as error:
        raise InventoryError(
            f"Cannot create {path}: {error.strerror}. Name another place with --db."
        ) from error


@contextmanager
def scratch_database() -> Iterator[Path]:
    """A new database with nothing loaded, which is removed afterwards."""
    with tempfile.TemporaryDirectory(prefix="solvent-") as folder:
        install_into(path := Path(folder, "scratch.duckdb"))
        yield path


def _install_file(path: Path) -> None:
    with open_file(path, write=True) as connection, transaction(connection):
        if "installation" in column(connection, _OBJECTS):
            is_current(connection, path)
        compress_as_codes(connection)
        _migrate(connection)
        _load_seeds(connection)
        _install_views(connection)
        _describe_columns(connection)
        record_fingerprints(connection)
        connection.execute("delete from installation")
        connection.execute(
            "insert into installation values (?, ?)", [__version__, resources.content_checksum()]
        )


def _migrate(connection: Connection) -> None:
    connection.execute(
        """
        create table if not exists schema_migrations (
            name varchar primary key, checksum varchar not null, toolkit_version varchar not null
        )
        """
    )
    applied = dict(rows(connection, "select name, checksum from schema_migrations"))
    for migration in resources.migrations():
        if migration.name not in applied:
            try:
                connection.execute(migration.text)
            except duckdb.CatalogException as error:
                raise InventoryError(
                    f"Cannot apply {migration.path.name}: {error} If that table is yours, rename "
                    "it and build again. Nothing was changed."
                ) from error
            connection.execute(
                "insert into schema_migrations values (?, ?, ?)",
                [migration.name, migration.checksum, __version__],
            )
        elif applied[migration.name] != migration.checksum:
            raise InventoryError(
                f"{migration.path.name} has changed since it was applied to this database. "
                "Restore the file, and put the change in a new migration."
            )


def _load_seeds(connection: Connection) -> None:
    versions = []
    for path in resources.seed_paths():
        table = f"seed_{path.stem}"
        text = path.read_text(encoding="utf-8")
        connection.execute(f"delete from {table}")
        connection.execute(
            f"insert into {table} by name from read_csv(?, columns = ?, auto_detect = false, "
            "header = true, quote = '\"', escape = '\"', buffer_size = 2100000)",
            [str(path), dict.fromkeys(text.partition("\n")[0].split(","), "varchar")],
        )
        versions.append((table, _relative(path), resources.checksum(text)))
    _rewrite(connection, "seed_versions", versions)


def _install_views(connection: Connection) -> None:
    for name, object_type in rows(connection, "select name, object_type from view_versions"):
        connection.execute(f"drop {_keyword(object_type)} if exists {name}")

    present = set(column(connection, _OBJECTS))
    present.update(
        column(connection, "select function_name from duckdb_functions() where not internal")
    )
    taken = {name.lower() for name in present}
    files = [resources.read_sql(path) for path in resources.installed_paths()]
    for file in [file for file in files if file.name in taken]:
        if "Name" not in file.header:
            raise InventoryError(
                f"The toolkit needs the name {file.name}, which a table, view or macro of yours "
                "has. Rename yours and build again. Nothing was changed."
            )
        inform(
            f"Warning: your own {file.name} is kept, so the toolkit's view of that name is not "
            "installed. To have it, rename yours and run `solvent build`."
        )
        files.remove(file)
    steps = build_order(files, present)
    for step in steps:
        _create(connection, step)
    versions = [
        (
            step.file.name,
            step.object_type,
            step.file.header["Interface"],
            _relative(step.file.path),
            step.file.checksum,
            __version__,
            position,
            step.depends_on,
            step.stored_tables,
        )
        for position, step in enumerate(steps, 1)
    ]
    _rewrite(connection, "view_versions", versions)


def _create(connection: Connection, step: Step) -> None:
    name, text, keyword = step.file.name, step.file.text, _keyword(step.object_type)
    comment = "\n".join(
        words if field == "Purpose" else f"{field}: {words}"
        for field, words in step.file.header.items()
        if field != "Name"
    )
    try:
        connection.execute(text if "macro" in keyword else f"create {keyword} {name} as\n{text}")
        connection.execute(f"comment on {keyword} {name} is {literal(comment)}")
    except duckdb.ProgrammingError as error:
        raise InventoryError(f"Cannot install {_relative(step.file.path)}: {error}") from error


def read_glossary() -> dict[str, dict[str, Any]]:
    """The meanings of columns, from every folder's glossary."""
    glossary: dict[str, dict[str, Any]] = {"columns": {}, "views": {}}
    for path in resources.glossary_paths():
        for section, entries in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if repeated := glossary[section].keys() & entries:
                raise InventoryError(f"{_relative(path)} explains {min(repeated)} a second time.")
            glossary[section] |= entries
    return glossary


def _describe_columns(connection: Connection) -> None:
    glossary = read_glossary()
    public_columns = rows(
        connection,
        """
        select table_name, column_name from duckdb_columns()
        where database_name = current_database() and schema_name = 'main'
            and (
                table_name in (select name from view_versions where interface = 'public')
                or table_name in ('frozen_inventory', 'frozen_points')
            )
        """,
    )
    comments = [
        f"comment on column {view}.{identifier(name)} is {literal(meaning)}"
        for view, name in public_columns
        if (meaning := glossary["views"].get(view, {}).get(name) or glossary["columns"].get(name))
    ]
    connection.execute(";\n".join(comments))


def _keyword(object_type: str) -> str:
    return "macro table" if object_type == "table macro" else object_type


def _relative(path: Path) -> str:
    return path.relative_to(resources.ROOT).as_posix()


def _rewrite(connection: Connection, table: str, records: Sequence[Sequence[object]]) -> None:
    connection.execute(f"delete from {table}")
    insert_rows(connection, table, records)
