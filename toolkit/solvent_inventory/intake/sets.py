"""The sets that ship with the toolkit: seeds/sets/<kind>/<name>.csv is `builtin:<name>`."""

import csv
from pathlib import Path
from typing import NamedTuple

from ..database import resources
from ..errors import unknown

PREFIX = "builtin:"


class ShippedSet(NamedTuple):
    kind: str
    name: str
    path: Path

    @property
    def description(self) -> str:
        """The file's first line, which is a comment."""
        with self.path.open(encoding="utf-8", newline="") as file:
            return next(csv.reader(file))[0].removeprefix("# ")


def shipped_sets(kind: str | None = None) -> list[ShippedSet]:
    paths = sorted((resources.SEEDS / "sets").glob(f"{kind or '*'}/*.csv"))
    return [ShippedSet(path.parent.name, PREFIX + path.stem, path) for path in paths]


def shipped_set(kind: str, name: str) -> ShippedSet:
    known = {found.name: found for found in shipped_sets(kind)}
    wanted = PREFIX + name.lower().removeprefix(PREFIX).replace("-", "_")
    if wanted not in known:
        raise unknown(f"set of {kind}", name, known)
    return known[wanted]
