"""Writes files whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from ..database.paths import scratch_beside
from ..errors import InventoryError

# CSV under one of these names would mislead whoever opens it.
_NEVER_WRITTEN = (".gz", ".ods", ".tsv", ".xls", ".xlsb", ".xlsm", ".zip")
PICTURES = (".png", ".svg")
_OTHER_PICTURES = (".bmp", ".eps", ".gif", ".jpeg", ".jpg", ".pdf", ".tif", ".tiff", ".webp")
NOTHING_TO_DRAW = (
    "These rows have no picture. Write them as .csv or .xlsx. Pictures are drawn by `report year`, "
    "`report references`, `project`, `plan`, `diff`, `explain` and `uncertainty`."
)


def names_a_picture(path: Path) -> bool:
    return path.suffix.lower() in (*PICTURES, *_OTHER_PICTURES)


def refuse_picture_name(path: Path) -> None:
    if names_a_picture(path):
        raise InventoryError(f"Cannot draw {path}. {NOTHING_TO_DRAW}")


@contextmanager
def whole_file(target: str | os.PathLike[str], *, is_picture: bool = False) -> Iterator[Path]:
    """Yield a scratch path that takes the target's place only if the block finishes."""
    path = Path(target).expanduser()
    if not is_picture:
        refuse_picture_name(path)
    elif path.suffix.lower() not in PICTURES:
        raise InventoryError(f"Cannot draw a {path.suffix} file. Use .png or .svg.")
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
        with scratch_beside(path) as scratch:
            yield scratch
            scratch.replace(path)
    except OSError as error:
        raise InventoryError(f"Cannot write {path}: {_why_not(path, error)}") from error
    except duckdb.IOException as error:
        raise InventoryError(f"Cannot write {path}: {error}") from error


def _why_not(path: Path, error: OSError) -> str:
    # Windows refuses alike a file that is open elsewhere and one that is read-only.
    if isinstance(error, PermissionError) and path.exists():
        return (
            f"{error.strerror}. The file is open in another program, such as Excel, or is "
            "read-only. Close it there, or choose another name. It was not changed."
        )
    return f"{error.strerror}. Check the file's name, the folder and its free space."


def _is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"
