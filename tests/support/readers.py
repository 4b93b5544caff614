"""Keeps a database open between one read and the next, since opening outlasts most test queries.

DuckDB shares one open copy of a file among its readers. Each read still gets a read-only connection
of its own, and the copy is closed before anything else opens a file or starts a process.
"""

import sys
from pathlib import Path

import duckdb

_connect = duckdb.connect
_kept = {}
_MOST = 4


def close_all():
    while _kept:
        _kept.popitem()[1][1].close()


def _connect_keeping(database=":memory:", read_only=False, **options):
    name = str(database)
    if name == ":memory:":
        return _connect(database, read_only=read_only, **options)
    path = Path(name.removeprefix("duckdb:")).absolute()
    is_toolkits_read = read_only and name.startswith("duckdb:") and path.is_file()
    state = is_toolkits_read and (path.stat().st_ino, path.stat().st_mtime_ns)
    if path in _kept and _kept[path][0] != state:
        _kept.pop(path)[1].close()
    connection = _connect(database, read_only=read_only, **options)
    if is_toolkits_read:
        _kept[path] = _kept.pop(path, None) or (state, _connect(database, True, **options))
        _kept[path][1].execute("reset disabled_optimizers")
        if len(_kept) > _MOST:
            _kept.pop(next(iter(_kept)))[1].close()
    return connection


def keep_readers_open():
    duckdb.connect = _connect_keeping
    sys.addaudithook(lambda event, _: event == "subprocess.Popen" and close_all())
