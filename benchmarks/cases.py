"""What every case shares: the working database, and the ways to fill it."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from timing import Work

BASELINES = Path(__file__).resolve().parent / "baselines"
PYTHON = sys.executable
SOLVENT = [PYTHON, "-m", "solvent_inventory"]
# BUILT has no loads, and RULED has the rule book.
BUILT, RULED, WORKING = Path("built.duckdb"), Path("ruled.duckdb"), Path("working.duckdb")


class Case(NamedTuple):
    title: str
    against: str
    target: str
    ours: Work
    baseline: Work
    verify: Callable[[], None] = lambda: None


def fresh_database() -> None:
    shutil.copy(RULED, WORKING)


def solvent(*arguments: object) -> list[object]:
    return [*SOLVENT, *arguments, "--db", WORKING]


def in_own_process(module: str, statement: str) -> str:
    """Set a case up out of this process, since a child's peak memory starts from its parent's."""
    search_path = os.pathsep.join([str(BASELINES.parent), *sys.path])
    program = f"from {module} import *; {statement}"
    environment = {**os.environ, "PYTHONPATH": search_path}
    return subprocess.check_output([PYTHON, "-c", program], env=environment, text=True).strip()


def generated(writer: str, *arguments: object) -> Path:
    path = Path(f"{writer}.csv")
    in_own_process("inputs", f"{writer}(Path('{BUILT}'), Path('{path}'), *{arguments!r})")
    return path
