"""Reads a user's own SQL file, however their editor saved it."""

from pathlib import Path

from ...database import resources
from ...errors import InventoryError
from .decoding import decode


def read_users_sql(path: Path) -> resources.SqlFile:
    try:
        return resources.SqlFile(path, decode(path.read_bytes()).replace("\r\n", "\n"))
    except OSError as error:
        raise InventoryError(f"Cannot read {path}: {error.strerror}. Check the path.") from error
