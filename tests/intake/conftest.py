"""Keeps each test database open while it is in use: opening and closing is a third of a load.

Every load and read still has a connection of its own. What must reach the disk is tested on
`inventory_on_disk`, which is opened and closed as a user's database is.
"""

import shutil
from contextlib import contextmanager
from itertools import count
from pathlib import Path

import duckdb
import pytest

import solvent_inventory as si
from solvent_inventory.database import connect
from support import Inventory

# The toolkit sets these for a whole database, and counts on closing it to undo them.
SHARED_SETTINGS = ("preserve_insertion_order", "force_compression", "disabled_optimizers")


class OpenInventory(Inventory):
    numbers = count(1)

    def write(self, text, name=None):
        # Counting the folder's files would repeat a name, as DuckDB's log comes and goes.
        return super().write(text, name or f"input{next(self.numbers)}.csv")

    def refused(self, kind, *contents, **options):
        before = self.rows("from loads")
        with pytest.raises(si.InventoryError) as raised:
            self.load(kind, *contents, **options)
        assert self.rows("from loads") == before
        return raised.value


@contextmanager
def kept_open(inventory):
    name, connect_anew = f"duckdb:{inventory.db.absolute()}", duckdb.connect
    with connect(inventory.db, write=True) as kept, pytest.MonkeyPatch.context() as patch:
        kept.execute("pragma disable_checkpoint_on_shutdown")
        # With none to compare, a load does not hash every table to look for edits.
        kept.execute("delete from table_fingerprints")

        def connect_to_kept(database=":memory:", *arguments, **options):
            if database != name:
                return connect_anew(database, *arguments, **options)
            kept.execute("; ".join(f"reset {setting}" for setting in SHARED_SETTINGS))
            return kept.cursor()

        patch.setattr(duckdb, "connect", connect_to_kept)
        yield OpenInventory(inventory.db)


@pytest.fixture
def inventory(inventory):
    with kept_open(inventory) as opened:
        yield opened


@pytest.fixture(scope="module")
def module_inventory(module_inventory):
    with kept_open(module_inventory) as opened:
        yield opened


@pytest.fixture
def inventory_on_disk(built, tmp_path):
    return Inventory(Path(shutil.copy(built.db, tmp_path / "on_disk.duckdb")))
