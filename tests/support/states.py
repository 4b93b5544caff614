"""Databases that are costly to fill, and that the tests of several files read."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from support.audits import copy_of


def shared_state(name, source, tmp_path_factory, fill):
    """A copy of `source` after `fill`. A worker takes another's, if one is finished by then."""
    inventory = copy_of(source, tmp_path_factory.mktemp(name))
    own = tmp_path_factory.getbasetemp()
    finished = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / f"{name}.duckdb"
    if finished.exists():
        shutil.copy(finished, inventory.db)
        return inventory
    fill(inventory)
    # It takes its name only once it is whole. Windows refuses if another's is being read.
    with suppress(PermissionError):
        Path(shutil.copy(inventory.db, own / f"{name}.part")).replace(finished)
    return inventory
