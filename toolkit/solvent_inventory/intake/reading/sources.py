"""Opens files, archives, workbooks and pandas frames, by their contents and not their names."""

from __future__ import annotations

import os
import shutil
import zlib
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import IO, TYPE_CHECKING, NamedTuple, TypeAlias
from uuid import uuid4

import duckdb

from ...database import in_memory, literal, resources
from ...database.spellings import key
from ...errors import InputError, InventoryError, refusal
from . import limits
from .decoding import decode, scan
from .tables import CellTable, ParquetTable, Table, TextTable, as_text

if TYPE_CHECKING:
    import gzip
    import zipfile

    import pandas as pd

Input: TypeAlias = "str | os.PathLike[str] | pd.DataFrame"


class Source(NamedTuple):
    """One thing that the user named, and the tables in it."""

    name: str
    checksum: str
    tables: list[Table]
    unreadable: list[str]  # members of an archive that hold no table


def open_source(given: Input, scratch: Path, sheets: Sequence[str], name: str = "") -> Source:
    """`scratch` is a folder for unpacked files. `sheets` chooses among a workbook's.

    `name` is shown in place of the file's own.
    """
    if isinstance(given, str | os.PathLike):
        path = Path(given).expanduser()
        name = (name or path.name or str(path)).encode(errors="replace").decode()
    else:
        path = _save_frame(given, scratch)
        name = str(given.attrs.get("name", "data frame"))
    try:
        if path.exists() and not path.is_file():
            raise refusal(name, "this is not a file. Name the files to load, or a zip of them")
        if path.stat().st_size > limits.LARGEST_FILE_BYTES:
            raise limits.too_large(name, "the file", limits.LARGEST_FILE_BYTES)
        opener = _Opener(scratch, sheets)
        with ThreadPoolExecutor(1) as pool:
            summed = pool.submit(resources.file_checksum, path)
            tables = opener.tables(path, name)
        checksum = summed.result()
    except OSError as error:
        raise refusal(str(path), f"{error.strerror}. Check the path and the disk") from error
    return Source(name, checksum, tables, opener.unreadable)


def _save_frame(frame: pd.DataFrame, scratch: Path) -> Path:
    import pandas as pd

    if not isinstance(frame, pd.DataFrame):
        raise InventoryError(f"Give a path or a pandas DataFrame, not a {type(frame).__name__}.")
    if levels := [name for name in frame.index.names if name and name not in frame.columns]:
        frame = frame.reset_index(levels)
    names = [str(name) for name in frame.columns]
    if not names or len(set(map(key, names))) < len(names):
        raise refusal("data frame", "its columns need names, and distinct ones. Rename them")
    frame = frame.set_axis(names, axis="columns")
    texts = {name: "string" for name in names if frame[name].dtype != "float64"}
    path = scratch / uuid4().hex
    with in_memory() as connection:
        connection.register("frame", frame.astype(texts))
        connection.execute(f"copy (from frame) to {literal(str(path))} (format parquet)")
    return path


class _Opener:
    def __init__(self, scratch: Path, sheets: Sequence[str]) -> None:
        self.scratch = scratch
        self.sheets = sheets
        self.unreadable: list[str] = []

    def tables(self, path: Path, name: str, depth: int = 0) -> list[Table]:
        with path.open("rb") as file:
            start = file.read(64)
        if not start:
            raise refusal(name, "the file is empty. Export it again")
        if start.startswith((b"PK\x03\x04", b"PK\x05\x06", b"\x1f\x8b")):
            return self._unpacked(path, name, start.startswith(b"PK"), depth)
        if start.startswith(b"\xd0\xcf\x11\xe0"):
            return self._workbook(path, name)
        if start.startswith(b"PAR1"):
            return [self._parquet(path, name)]
        if b"".join(start.split()).startswith(b'[["'):
            return [_json_rows(path, name)]
        return [TextTable(name, path.absolute(), scan(path, name))]

    def _unpacked(self, path: Path, name: str, is_zip: bool, depth: int) -> list[Table]:
        import gzip
        import zipfile

        most_bytes = limits.most_unpacked_bytes(path.stat().st_size)
        try:
            if is_zip:
                with zipfile.ZipFile(path) as archive:
                    return self._zip(archive, path, name, most_bytes, depth)
            if depth > 1:
                raise refusal(name, "archives are nested. Unpack the file first")
            with gzip.open(path) as packed:
                return self.tables(self._extract(packed, name, most_bytes), name, depth + 1)
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError) as error:
            raise refusal(
                name, f"the file is damaged or has a password ({error}). Get a fresh copy"
            ) from error

    def _zip(
        self, archive: zipfile.ZipFile, path: Path, name: str, most_bytes: int, depth: int
    ) -> list[Table]:
        names = archive.namelist()
        is_workbook = bool({"xl/workbook.xml", "xl/workbook.bin", "content.xml"} & set(names))
        if is_workbook:
            most_bytes = min(most_bytes, limits.LARGEST_WORKBOOK_BYTES)
        if sum(member.file_size for member in archive.infolist()) > most_bytes:
            raise limits.too_large(name, "the unpacked size", most_bytes)
        if is_workbook:
            return self._workbook(path, name)
        if depth:
            raise refusal(name, "archives are nested. Unpack the file first")

        tables: list[Table] = []
        for member in sorted(names):
            if member.endswith("/") or Path(member).name.startswith("."):
                continue
            with archive.open(member) as packed:
                unpacked = self._extract(packed, name, most_bytes)
            try:
                tables += self.tables(unpacked, f"{name}/{member}", depth + 1)
            except InputError:
                if not member.lower().endswith((".pdf", ".doc", ".docx", ".png", ".jpg")):
                    raise
                self.unreadable.append(f"{name}/{member}")
        return tables

    def _extract(self, packed: IO[bytes] | gzip.GzipFile, name: str, most_bytes: int) -> Path:
        path = self.scratch / uuid4().hex
        with path.open("wb") as file:
            while chunk := packed.read(limits.MB):
                if file.tell() + len(chunk) > most_bytes:
                    raise limits.too_large(name, "the unpacked size", most_bytes)
                file.write(chunk)
        return path

    def _workbook(self, path: Path, name: str) -> list[Table]:
        from .workbooks import worksheets

        return worksheets(path, name, self.sheets)

    def _parquet(self, path: Path, name: str) -> Table:
        if any(mark in str(path.absolute()) for mark in "*?["):
            path = Path(shutil.copyfile(path, self.scratch / uuid4().hex))
        try:
            with in_memory() as connection:
                stored = connection.read_parquet(str(path.absolute()), hive_partitioning=False)
                is_number = [kind.id in ("float", "double", "decimal") for kind in stored.types]
                return ParquetTable(name, path.absolute(), stored.columns, is_number, len(stored))
        except duckdb.Error as error:
            raise refusal(name, "the Parquet file is damaged. Export it again") from error


def _json_rows(path: Path, name: str) -> Table:
    """The Census API's answer: a list of rows, the first of them the header."""
    import json

    if path.stat().st_size > limits.LARGEST_WORKBOOK_BYTES:
        raise limits.too_large(name, "the file", limits.LARGEST_WORKBOOK_BYTES)
    try:
        return CellTable(name, as_text(json.loads(decode(path.read_bytes()))))
    except (ValueError, TypeError) as error:
        raise refusal(name, f"the JSON is not a list of rows ({error}). Fetch it again") from error
