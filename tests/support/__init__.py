"""What the tests share: a handle on one database, and the command line run in process."""

import io
import os
import textwrap
from contextlib import redirect_stderr, redirect_stdout
from itertools import count
from pathlib import Path
from typing import NamedTuple

import pytest

import solvent_inventory as si
from solvent_inventory.cli import main
from solvent_inventory.database import connect

ROOT = Path(__file__).resolve().parents[2]
SHARED_DATA = Path(os.environ.get("SOLVENT_TEST_DATA") or ROOT.parent / "shared/data").resolve()


class Ran(NamedTuple):
    code: int
    out: str
    err: str


def run_command(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as stopped:
        main([str(argument) for argument in arguments])
    return Ran(stopped.value.code or 0, out.getvalue(), err.getvalue())


class Inventory:
    def __init__(self, db):
        self.db = db
        self.folder = db.parent
        self._file_numbers = count(1)

    def write(self, text, name=None):
        """Save indented text, or bytes, as a file beside the database."""
        path = self.folder / (name or f"input{next(self._file_numbers)}.csv")
        is_bytes = isinstance(text, bytes)
        path.write_bytes(text if is_bytes else textwrap.dedent(text).lstrip("\n").encode())
        return path

    def load(self, kind, *contents, **options):
        """Load paths, frames, or the text of files."""
        files = [self.write(c) if isinstance(c, str | bytes) else c for c in contents]
        return si.load(kind, files, db=self.db, **options)

    def refused(self, kind, *contents, **options):
        """The error that a load raises, once it is clear that nothing was stored."""
        before = self.rows("from loads")
        with pytest.raises(si.InventoryError) as raised:
            self.load(kind, *contents, **options)
        assert self.rows("from loads") == before
        return raised.value

    def rows(self, sql, *parameters):
        with connect(self.db) as connection:
            return connection.execute(sql, parameters).fetchall()

    def value(self, sql, *parameters):
        [(found,)] = self.rows(sql, *parameters)
        return found

    def run(self, *arguments):
        return run_command(*arguments, "--db", self.db)
