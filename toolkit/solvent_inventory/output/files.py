"""Writes files whole or not at all."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from ..errors import InventoryError

# CSV under one of these names would mislead whoever opens it.
_NEVER_WRITTEN = (".gz", ".ods", ".tsv", ".xls", ".xlsb", ".xlsm", ".zip")


@contextmanager
def whole_file(target: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a scratch path that takes the target's place only if the block finishes."""
    path = Path(target).expanduser()
    # Moving a file into place would replace the link, and leave what it leads to as it was.
    if path.is_symlink():
        raise InventoryError(f"Cannot write {path}: it is a link. Name the file itself.")
    if path.suffix.lower() in _NEVER_WRITTEN:
        raise InventoryError(f"Cannot write a {path.suffix} file. Use .csv, .xlsx or .parquet.")
    if path.is_dir():
        raise InventoryError(f"Cannot write {path}: it is a folder. Give a file name.")
    if path.exists() and not path.is_file():
        raise InventoryError(f"Cannot write {path}: it is not a regular file. Choose another path.")
    try:
        if _is_database(path):
            raise InventoryError(f"Will not write over the database {path}. Choose another name.")
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".solvent-") as folder:
            scratch = Path(folder, path.name).absolute()
            yield scratch
            scratch.replace(path)
    except OSError as error:
        raise InventoryError(
            f"Cannot write {path}: {error.strerror}. Check the folder, its free space, and that "
            "no spreadsheet has the file open."
        ) from error
    except duckdb.IOException as error:
        raise InventoryError(f"Cannot write {path}: {error}") from error


def _is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"
