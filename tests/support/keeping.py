"""Keeps databases open between commands, since opening and closing one outlasts a small command.

DuckDB shares one open copy of a file among its connections, so each command still has its own. The
copy is closed, and so written out, before anything else opens the file or a process starts. Reads
of a test's own database, or of one just written to, are read-only only in a test marked `on_disk`.
"""

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import duckdb
import pytest

_MOST = 4
_FILE_EVENTS = {"open", "os.remove", "os.rename", "shutil.copyfile"}
# The toolkit sets these for a whole database, and counts on closing it to undo them.
_RESET = "reset preserve_insertion_order; reset force_compression; reset disabled_optimizers"


class _Kept(NamedTuple):
    connection: duckdb.DuckDBPyConnection
    read_only: bool


_connect = duckdb.connect
_kept = {}
_keeps_writers = False
_own_folder = None


def _close(paths):
    for path in [path for path in paths if path in _kept]:
        _kept.pop(path).connection.close()


def _writers():
    return [path for path, kept in _kept.items() if not kept.read_only]


def _open(database, read_only, options):
    connection = _connect(database, read_only, **options)
    if _keeps_writers:
        connection.execute("set fsync_mode = 'none'")
        # Each worker has a core of its own, and no more.
        if "PYTEST_XDIST_WORKER" in os.environ:
            connection.execute("set threads = 1")
    return _Kept(connection, read_only)


def _connect_keeping(database=":memory:", read_only=False, **options):
    path = Path(str(database).removeprefix("duckdb:")).absolute()
    is_toolkits = str(database).startswith("duckdb:") and path.is_file()
    if not (is_toolkits and (read_only or _keeps_writers)):
        _close([path])
        return _connect(database, read_only, **options)
    if path in _kept and _kept[path].read_only and not read_only:
        _close([path])
    # A test's own copy is about to be written to.
    read_only &= not (_keeps_writers and _own_folder in path.parents)
    kept = _kept.pop(path, None) or _open(database, read_only, options)
    _kept[path] = kept
    _close(list(_kept)[:-_MOST])
    kept.connection.execute(_RESET)
    return _connect(database, kept.read_only, **options)


def _before(event, arguments):
    if event == "subprocess.Popen":
        _close(_kept)
    elif event in _FILE_EVENTS and _kept:
        names = [name for name in arguments[:2] if isinstance(name, str | os.PathLike)]
        _close(Path(name).absolute() for name in names if str(name).endswith(".duckdb"))


def pytest_configure(config):
    config.addinivalue_line("markers", "on_disk: each load is written out, as a user's is")
    duckdb.connect = _connect_keeping
    sys.addaudithook(_before)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    global _keeps_writers
    _keeps_writers = not item.get_closest_marker("on_disk")
    if not _keeps_writers:
        _close(_writers())


@pytest.hookimpl(wrapper=True)
def pytest_fixture_setup(fixturedef):
    """A database that tests share is then opened read-only."""
    global _own_folder
    made = yield
    if fixturedef.argname == "tmp_path":
        _own_folder = made
    if fixturedef.scope != "function":
        _close(_writers())
    return made


def pytest_runtest_teardown():
    """A test's own databases need not be written out."""
    paths = [path for path in _kept if _own_folder in path.parents]
    for path in paths:
        with suppress(duckdb.Error):
            _kept[path].connection.execute("pragma disable_checkpoint_on_shutdown")
    _close(paths)


def pytest_unconfigure():
    _close(_kept)
