"""Connects to a DuckDB file and runs statements, with its failures as plain messages."""

import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

import duckdb

from ..errors import InventoryError
from ..version import __version__
from . import resources

Connection = duckdb.DuckDBPyConnection
DatabasePath = str | os.PathLike[str] | None

# DuckDB would otherwise fetch and run an extension for a function or a file type that it lacks.
_OFFLINE: dict[str, Any] = {
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
}
_SETTINGS: dict[str, Any] = {
    **_OFFLINE,
    # DuckDB 2 otherwise writes a file that no 1.x client can open.
    "storage_compatibility_version": "v1.0.0",
    # Most tables are tiny. With the usual blocks, a new database would be four times the size.
    "default_block_size": 16384,
    "python_enable_replacements": False,
}
_Result = TypeVar("_Result")
_open_files: set[Connection] = set()
_parsed: dict[str, list[duckdb.Statement]] = {}


def database_path(db: DatabasePath) -> Path:
    return Path(db or os.environ.get("SOLVENT_DB") or "solvent.duckdb").expanduser()


def in_memory() -> Connection:
    """A connection with no file, for reading or formatting rows."""
    return duckdb.connect(config=_OFFLINE)


@contextmanager
def open_file(path: Path, *, write: bool) -> Iterator[Connection]:
    """Open any DuckDB file, whether or not it holds an inventory."""
    try:
        # Without the prefix, DuckDB takes a CSV or SQLite file as a database of that type.
        name = f"duckdb:{path.absolute()}"
        connection = duckdb.connect(name, read_only=not write, config=_SETTINGS)
    except duckdb.Error as error:
        raise InventoryError(_why_not_open(path, str(error))) from error
    try:
        _open_files.add(connection)
        # DuckDB would draw its own bar on standard output, among the rows.
        connection.execute("set enable_progress_bar = false")
        yield connection
    except (duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
        if _is_damage(path, str(error)):
            raise InventoryError(_why_not_open(path, str(error))) from error
        raise InventoryError(
            f"Could not read or write a file: {error}\nCheck the path and the free disk space. "
            "The database holds all of a change or none of it: `solvent loads` shows which."
        ) from error
    except duckdb.OutOfMemoryException as error:
        raise InventoryError("Out of memory. Nothing was changed; try a smaller part.") from error
    except RuntimeError as error:
        if str(error) == "Query interrupted":
            raise KeyboardInterrupt from None
        raise
    finally:
        # After Ctrl-C, the other threads would finish the query first.
        connection.interrupt()
        _open_files.discard(connection)
        connection.close()


def compress_as_codes(connection: Connection) -> None:
    """Text here is short, repeated codes. Trying other methods on it only costs time."""
    connection.execute("set force_compression = 'dictionary'")


def interrupt_queries() -> None:
    """Stop whatever runs on an open file. Any thread may call this."""
    for connection in list(_open_files):
        with suppress(duckdb.Error):
            connection.interrupt()


def _is_damage(path: Path, reason: str) -> bool:
    is_cut = "read enough bytes" in reason and path.name in reason
    return is_cut or "Corrupt database" in reason


def _why_not_open(path: Path, reason: str) -> str:
    if re.search("set lock|different configuration|another process|file handle|is already", reason):
        holder = re.search(r"(?:held|open) in\s+(.+?\(PID \d+\))", reason)
        return (
            f"{path} is open in {holder[1] if holder else 'another connection'}. Close the "
            "notebook or DuckDB client that holds it, then try again."
        )
    if "newer version" in reason or "version number" in reason:
        return f"{path} was written by a newer DuckDB. Upgrade with `pip install -U duckdb`."
    if path.is_dir():
        return f"{path} is a folder. Name the database file in it with --db."
    if "not a valid DuckDB" in reason:
        found = "is not a DuckDB database" if path.stat().st_size else "is empty"
        return f"{path} {found}. Name another file with --db."
    if _is_damage(path, reason):
        return (
            f"{path} is cut short or damaged, as by a copy that did not finish. Copy it again or "
            "restore a backup. Failing that, build a new database and load your files into it."
        )
    return f"Cannot open {path}: {reason}. Check the path given by --db or SOLVENT_DB."


def is_current(connection: Connection, path: Path) -> bool:
    """Whether this release built the file. Refuses a file that it cannot work with."""
    try:
        version, content = connection.execute(
            "select toolkit_version, content_checksum from installation"
        ).fetchall()[0]
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise InventoryError(
            f"{path} holds no inventory. Run `solvent build` on it, or name another with --db."
        ) from error
    is_same = (version, content) == (__version__, resources.content_checksum())
    applied = set(column(connection, "select name from schema_migrations"))
    known = {path.stem for path in resources.SCHEMAS.glob("*.sql")}
    if _release(version) > _release(__version__) or applied - known:
        raise InventoryError(
            f"{path} was built by a newer version of solvent-inventory ({version}; this is "
            f"{__version__}). Upgrade the toolkit to use it. The file was not changed."
        )
    return is_same


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]


@contextmanager
def transaction(connection: Connection, *, commit: bool = True) -> Iterator[None]:
    connection.begin()
    try:
        yield
    except BaseException:
        with suppress(duckdb.Error):
            connection.interrupt()
            connection.rollback()
        raise
    if commit:
        connection.commit()
    else:
        connection.rollback()


@contextmanager
def refilling(connection: Connection, years: list[int] | None) -> Iterator[None]:
    """Limit the steps that filter on is_refilled to some years. None is every year."""
    connection.execute("set variable solvent_refilled_years = ?", [years])
    try:
        yield
    finally:
        # After an error in a transaction, nothing more can run; the connection is then closed.
        with suppress(duckdb.Error):
            connection.execute("reset variable solvent_refilled_years")


@contextmanager
def meanwhile(
    connection: Connection, work: Callable[[Connection], _Result]
) -> Iterator[Callable[[], _Result]]:
    """Start work on another core, and give what waits for it. Its temporary tables are its own.

    DuckDB plans a statement on one core, and planning is most of a small command's time.
    """
    from concurrent.futures import ThreadPoolExecutor

    with connection.cursor() as cursor, ThreadPoolExecutor(1) as pool:
        cursor.execute("set enable_progress_bar = false")
        try:
            yield pool.submit(work, cursor).result
        finally:
            cursor.interrupt()


def used_parameters(sql: str, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """DuckDB refuses a parameter that the statement does not mention."""
    named = set(re.findall(r"\$(\w+)", re.sub(r"(?m)^\s*--.*$", "", sql)))
    return {name: value for name, value in parameters.items() if name in named}


def rows(connection: Connection, sql: str, **parameters: Any) -> list[tuple[Any, ...]]:
    return connection.execute(sql, used_parameters(sql, parameters)).fetchall()


def column(connection: Connection, sql: str, **parameters: Any) -> list[Any]:
    return [row[0] for row in rows(connection, sql, **parameters)]


def value(connection: Connection, sql: str, **parameters: Any) -> Any:
    """The first cell of the result, or None where there is no row."""
    return next(iter(column(connection, sql, **parameters)), None)


def run_script(connection: Connection, script: str, **parameters: Any) -> list[tuple[Any, ...]]:
    """Run each statement with the parameters that it names, and return the rows of its selects."""
    selected: list[tuple[Any, ...]] = []
    if script not in _parsed:
        _parsed[script] = connection.extract_statements(script)
    for statement in _parsed[script]:
        bound = {name: parameters[name] for name in statement.named_parameters}
        result = connection.execute(statement, bound)
        if statement.type == duckdb.StatementType.SELECT:
            selected += result.fetchall()
    return selected


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    """Quote text for the few statements that take no parameters, such as COMMENT."""
    return "'" + text.replace("'", "''") + "'"
