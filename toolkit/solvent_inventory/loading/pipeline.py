"""A load from end to end: read, check, store, and report, all or nothing."""

from __future__ import annotations

import json
import os
import tempfile
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb

from .. import resources
from ..database import (
    Connection,
    DatabasePath,
    connect,
    database_path,
    identifier,
    transaction,
    value,
)
from ..errors import InputError, InventoryError, InventoryWarning, counted, refusal, unknown
from ..kinds import kind_named
from ..messages import inform, progress
from ..reading.layouts import Kind, Layout, Mapped
from ..reading.mapping import read_mapping
from ..reading.reader import Instructions, Reader
from ..reading.sources import Input, Source, open_source
from ..version import __version__
from . import checks, history
from .result import LoadResult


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

    The database is built first if there is none.
    """
    chosen = kind_named(kind)
    mapped = read_mapping(mapping, chosen.layouts[0]) if mapping else Mapped()
    mapped = mapped._replace(decimal=decimal or mapped.decimal)
    sheet = sheet or mapped.sheet
    sheets = [
        str(title) for title in (sheet if isinstance(sheet, list | tuple) else [sheet]) if title
    ]
    year = None if year is None else int(year)
    options: dict[str, Any] = {"year": year, "replace": replace, "rog_fraction": rog_fraction}
    _check_options(chosen, options, mapped)
    told = Instructions(_layouts(chosen, layout, bool(mapping)), mapped, year, bool(sheets))
    options |= {**mapped._asdict(), "sheet": sheets, "layout": layout}
    inputs = [files] if isinstance(files, str) or not isinstance(files, Sequence) else files

    with (
        tempfile.TemporaryDirectory(prefix="solvent-") as scratch,
        progress("Opening the files") as name_step,
    ):
        sources = _open_sources(inputs, Path(scratch), sheets)
        with _database(db, keep_if_new=not dry_run) as connection:
            reader = Reader(connection, chosen, told, Path(scratch))
            result = _Load(reader, sources, options, name_step).run(dry_run)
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
        return kind.layouts[:1] if is_mapped else kind.layouts
    named = [layout for layout in kind.layouts if layout.name == name.replace("-", "_")]
    if not named:
        raise unknown(
            "layout", name, (layout.name for layout in kind.layouts if not layout.refusal)
        )
    return named


def _open_sources(inputs: Sequence[Input], scratch: Path, sheets: list[str]) -> list[Source]:
    if not inputs:
        raise InventoryError("Name at least one file to load.")
    sources: dict[str, Source] = {}
    problems = []
    for given in inputs:
        try:
            source = open_source(given, scratch, sheets)
        except InputError as error:
            problems += error.problems
            continue
        if sources.setdefault(source.checksum, source) is not source:
            inform(f"{source.name} is the same as {sources[source.checksum].name}: it counts once.")
    if problems:
        raise InputError(problems)
    return list(sources.values())


@contextmanager
def _database(db: DatabasePath, *, keep_if_new: bool) -> Iterator[Connection]:
    path = database_path(db)
    is_unwanted = is_new = not path.exists()
    if is_new:
        from ..installer import install_into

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


class _Load:
    def __init__(
        self,
        reader: Reader,
        sources: list[Source],
        options: dict[str, Any],
        name_step: Callable[[str], None],
    ) -> None:
        self.reader = reader
        self.connection = reader.connection
        self.kind = reader.kind
        self.findings = reader.findings
        self.sources = sources
        self.options = options
        self.name_step = name_step
        self.file_name = ", ".join(source.name for source in sources)
        checksums = sorted(source.checksum for source in sources)
        self.checksum = (
            checksums[0] if len(sources) == 1 else resources.checksum("".join(checksums))
        )
        self.options_text = json.dumps({name: given for name, given in options.items() if given})
        self.load_id = value(self.connection, "select coalesce(max(load_id), 0) + 1 from load_log")

    def run(self, dry_run: bool) -> LoadResult:
        connection = self.connection
        if same := history.already_loaded(connection, self.kind, self.checksum, self.options_text):
            return LoadResult(f"{self.file_name} is already load {same}. Nothing changed.", same)
        # Reading makes only temporary tables, so it needs no place in the transaction.
        self.reader.read(self.sources, self.name_step)
        # Reading numbered the rows. Keeping their order from here on would idle all but one thread.
        connection.execute("set preserve_insertion_order = false")
        # Text here is short, repeated codes. Trying other methods on it only costs time.
        connection.execute("set force_compression = 'dictionary'")
        self.name_step("Checking the rows")
        self._check()
        self.name_step("Storing the rows")
        with transaction(connection, commit=not dry_run):
            result = self._store()
        if dry_run:
            result.load_id, result.is_new = None, False
            result.outcome = "Dry run: nothing was stored."
        return result

    def _run_step(self, step: str) -> bool:
        parameters = {**self.options, "load_id": self.load_id}
        return checks.run_step(self.connection, self.kind, step, parameters)

    def _check(self) -> None:
        connection = self.connection
        checks.start_findings(connection)
        if self.reader.has_every_column:
            # Refused cells are null, which a kind's SQL need not be able to take.
            with suppress(*[duckdb.DataError] * bool(self.findings.problems)):
                if not self._run_step("stage"):
                    connection.execute(
                        f"create temp view staged as from {self.kind.layouts[0].table}"
                    )
                checks.check_key(connection, self.kind)
                self._run_step("checks")
        checks.refuse_errors(connection, self.findings)

    def _insert(self) -> int:
        connection, table = self.connection, f"loaded_{self.kind.name}"
        staged = set(connection.sql("from staged").columns)
        columns = ", ".join(identifier(c) for c in connection.table(table).columns if c in staged)
        inserted = connection.execute(
            f"insert into {table} by name select {self.load_id} as load_id, {columns} from staged"
        )
        stored = int(inserted.fetchall()[0][0])
        if not stored:
            checks.gather_remarks(connection, self.findings)
            reasons = " ".join(self._set_aside_lines()) or "Check that this is the right file."
            raise refusal(self.file_name, f"no rows of {self.kind.name} to load. {reasons}")
        return stored

    def _store(self) -> LoadResult:
        connection, kind, findings = self.connection, self.kind, self.findings
        before = history.totals(connection, kind)
        counts_before = history.current_counts(connection, kind)
        stored = self._insert()
        layouts = ", ".join(dict.fromkeys(table.layout.name for table in self.reader.tables))
        connection.execute(
            """
            insert into load_log
            values (?, ?, ?, ?, ?, ?, ?, make_timestamp(epoch_us(now())), null, ?, ?, ?, 0, 0, [])
            """,
            [
                *(self.load_id, kind.name, self.file_name, self.checksum, self.options_text),
                *(layouts, self.options["replace"], __version__, findings.rows_read, stored),
            ],
        )
        self.name_step("Updating the inventory")
        history.refresh(connection, kind, self.load_id)
        self._run_step("summary")
        checks.refuse_errors(connection, findings)
        information = checks.gather_remarks(connection, findings)
        connection.execute(
            "update load_log set rows_set_aside = ?, warnings = ? where load_id = ?",
            [findings.set_aside.total(), findings.warnings, self.load_id],
        )

        superseded = history.superseded_by(connection, kind, counts_before)
        result = LoadResult(
            f"Stored as load {self.load_id}. `solvent unload {self.load_id}` undoes it.",
            self.load_id,
            is_new=True,
            rows_read=findings.rows_read,
            rows_stored=stored,
            rows_set_aside=findings.set_aside.total(),
            summary=[*findings.remarks, *self._set_aside_lines(), *information, *superseded],
            warnings=findings.warnings,
        )
        history.record_movement(connection, kind, before, result)
        return result

    def _set_aside_lines(self) -> list[str]:
        return [
            f"Set aside {counted(count, 'row')}: {reason}."
            for reason, count in self.findings.set_aside.items()
        ]
