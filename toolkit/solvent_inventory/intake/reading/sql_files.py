"""Reads a user's own SQL file, however their editor saved it."""

import os
from pathlib import Path

from ...database import resources
from ...errors import InventoryError
from .decoding import decode


def read_users_sql(path: Path) -> resources.SqlFile:
    try:
        return resources.SqlFile(path, decode(path.expanduser().read_bytes()).replace("\r\n", "\n"))
    except OSError as error:
        raise InventoryError(f"Cannot read {path}: {error.strerror}. Check the path.") from error


def users_sql_paths(variable: str) -> list[Path]:
    """The files in the folder that an environment variable names, if it is set."""
    folder = os.environ.get(variable)
    if not folder:
        return []
    if not Path(folder).expanduser().is_dir():
        raise InventoryError(
            f"{variable} names {folder}, which is not a folder. Correct it or unset it."
        )
    return sorted(Path(folder).expanduser().glob("*.sql"))
