import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from solvent_inventory.cli import make_app
from solvent_inventory.database.installer import install_into
from support import SHARED_DATA, Inventory

pytest_plugins = ["support.keeping"]
# numpy and scipy are not yet imported. Their spare threads would spin on the other worker's core.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Commands are imported late, so one could otherwise keep a default that a test has patched.
make_app()


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A freshly built database that no test changes. Copy it to write."""
    path = tmp_path_factory.mktemp("built") / "built.duckdb"
    install_into(path)
    return Inventory(path)


@pytest.fixture
def inventory(built, tmp_path):
    """A database of the test's own."""
    return Inventory(Path(shutil.copy(built.db, tmp_path / "solvent.duckdb")))


@pytest.fixture(scope="module")
def module_inventory(built, tmp_path_factory):
    """A database that one module's tests share."""
    folder = tmp_path_factory.mktemp("module")
    return Inventory(Path(shutil.copy(built.db, folder / "solvent.duckdb")))


@pytest.fixture(scope="session")
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip("the public data files are absent: set SOLVENT_TEST_DATA to their folder")
    return SHARED_DATA


@pytest.fixture(scope="session")
def real_2018(built, shared_data, tmp_path_factory):
    """The seeded years with CARB's 2018 permits. No test changes it."""
    folder = tmp_path_factory.mktemp("real")
    real = Inventory(Path(shutil.copy(built.db, folder / "solvent.duckdb")))
    real.load("permits", shared_data / "carb/permits_2018.csv", year=2018)
    return real


@pytest.fixture(scope="session")
def old_client():
    """Runs queries in a bare DuckDB 1.4.2, and returns each one's rows as JSON would hold them."""
    python = os.environ.get("SOLVENT_TEST_OLD_PYTHON")
    if not python:
        pytest.skip("set SOLVENT_TEST_OLD_PYTHON to a Python that has duckdb 1.4.2")
    program = """
import duckdb, json, sys
connection = duckdb.connect(sys.argv[1], read_only=True)
connection.execute("set enable_progress_bar = false")
print(json.dumps([connection.execute(sql).fetchall() for sql in sys.argv[2:]], default=str))
"""

    def run(inventory, *queries):
        ran = subprocess.run(
            [python, "-c", program, inventory.db, *queries], capture_output=True, text=True
        )
        assert ran.returncode == 0, ran.stderr
        return json.loads(ran.stdout)

    return run
