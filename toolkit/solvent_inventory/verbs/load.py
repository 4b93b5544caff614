"""`load`: take files or frames, with their options, as one load."""

from __future__ import annotations

import os
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..database import Connection, DatabasePath, connect, database_path
from ..errors import InputError, InventoryError, InventoryWarning, unknown
from ..intake.drafting.advice import pointing_to_draft
from ..intake.kinds import kind_named
from ..intake.loading.pipeline import Load
from ..intake.loading.result import LoadResult
from ..intake.reading.layouts import Kind, Layout, Mapped
from ..intake.reading.mapping import read_mapping
from ..intake.reading.reader import Instructions, Reader
from ..intake.reading.sources import Input, Source, open_source
from ..intake.sets import PREFIX, shipped_set
from ..messages import inform, progress


def load(
    kind: str,
    files: Input | Sequence[Input],
    *,
    year: int | None = None,
    dry_run: bool = False,
    replace: bool = False,
    sheet: str | Sequence[str] | None = None,
    mapping: str | os.PathLike[str] | None = None,
    layout: str | None = None,
    decimal: str | None = None,
    rog_fraction: float | None = None,
    db: DatabasePath = None,
) -> LoadResult:
    """Load files or pandas frames as one load. Bad input raises InputError and changes nothing.

    A name such as "builtin:california" loads a set that ships with the toolkit. The database is
    built first if there is none.
    """
    chosen = kind_named(kind)
    mapped = read_mapping(mapping, chosen.plain) if mapping else Mapped()
    mapped = mapped._replace(decimal=decimal or mapped.decimal)
    sheet = sheet or mapped.sheet
    # A mapping that only ignores columns, or chooses sheets, suits any layout.
    is_mapped = bool(mapped.columns or mapped.constants or mapped.values)
    sheets = [
        str(title) for title in (sheet if isinstance(sheet, list | tuple) else [sheet]) if title
    ]
    year = None if year is None else int(year)
    options: dict[str, Any] = {"year": year, "replace": replace, "rog_fraction": rog_fraction}
    _check_options(chosen, options, mapped)
    told = Instructions(_layouts(chosen, layout, is_mapped), mapped, year, bool(sheets))
    options |= {**mapped._asdict(), "sheet": sheets, "layout": layout}
    inputs = [files] if isinstance(files, str) or not isinstance(files, Sequence) else files

    with (
        tempfile.TemporaryDirectory(prefix="solvent-") as scratch,
        progress("Opening the files") as name_step,
    ):
        sources = _open_sources(chosen, inputs, Path(scratch), sheets)
        with _database(db, keep_if_new=not dry_run) as connection:
            reader = Reader(connection, chosen, told, Path(scratch))
            with pointing_to_draft(reader, inputs, mapping):
                result = Load(reader, sources, options, name_step).run(dry_run)
    for warning in result.warnings:
        warnings.warn(warning, InventoryWarning, stacklevel=2)
    return result


def _check_options(kind: Kind, options: dict[str, Any], mapped: Mapped) -> None:
    for option in ("replace", "rog_fraction"):
        if options[option] and option not in kind.options:
            raise InventoryError(
                f"--{option.replace('_', '-')} does not apply to {kind.name}, where a later load "
                f"supersedes {kind.supersedes}. Leave it out."
            )
    has_year = any(c.name == "year" for layout in kind.layouts for c in layout.columns)
    if options["year"] is not None and not has_year:
        raise InventoryError(f"--year does not apply to {kind.name}. Leave it out.")
    if options["rog_fraction"] is not None and not 0 < options["rog_fraction"] <= 1:
        raise InventoryError("--rog-fraction must be above 0 and at most 1.")
    if mapped.decimal not in (None, ".", ","):
        raise InventoryError('The decimal mark must be "." or ",".')


def _layouts(kind: Kind, name: str | None, is_mapped: bool) -> Sequence[Layout]:
    if name is None:
        return kind.plain_layouts if is_mapped else kind.layouts
    named = [layout for layout in kind.layouts if layout.name == name.replace("-", "_")]
    if not named:
        raise unknown(
            "layout", name, (layout.name for layout in kind.layouts if not layout.refusal)
        )
    return named


def _open_sources(
    kind: Kind, inputs: Sequence[Input], scratch: Path, sheets: list[str]
) -> list[Source]:
    if not inputs:
        raise InventoryError("Name at least one file to load.")
    sources: dict[str, Source] = {}
    problems = []
    for given in inputs:
        try:
            source = _open(kind, given, scratch, sheets)
        except InputError as error:
            problems += error.problems
            continue
        if sources.setdefault(source.checksum, source) is not source:
            inform(f"{source.name} is the same as {sources[source.checksum].name}: it counts once.")
    if problems:
        raise InputError(problems)
    return list(sources.values())


def _open(kind: Kind, given: Input, scratch: Path, sheets: list[str]) -> Source:
    if isinstance(given, str | os.PathLike) and os.fspath(given).lower().startswith(PREFIX):
        shipped = shipped_set(kind.name, os.fspath(given))
        return open_source(shipped.path, scratch, sheets, shipped.name)
    return open_source(given, scratch, sheets)


@contextmanager
def _database(db: DatabasePath, *, keep_if_new: bool) -> Iterator[Connection]:
    path = database_path(db)
    is_unwanted = is_new = not path.exists()
    if is_new:
        from ..database.installer import install_into

        install_into(path)
    try:
        with connect(path, write=True) as connection:
            yield connection
        is_unwanted = is_new and not keep_if_new
    finally:
        if is_unwanted:
            path.unlink()
    if is_new and keep_if_new:
        inform(f"There was no database at {path}, so one was built.")
