"""A load from end to end: read, check, store, and report, all or nothing."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import duckdb

from ...database import identifier, resources, rows
from ...database.connection import compress_as_codes, meanwhile
from ...database.stored import changing_loads, is_unedited
from ...errors import counted, refusal
from ..reading.reader import Reader
from ..reading.sources import Source
from . import checks, history, superseding
from .excuses import excuse
from .result import LoadResult


class Load:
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
        self.options_text = history.options_text(options)
        self.load_id = history.next_load_id(self.connection)

    def run(self, dry_run: bool) -> LoadResult:
        connection = self.connection
        # Reading makes only temporary tables, so it needs no place in the transaction.
        self.reader.read(self.sources, self.name_step)
        # Reading numbered the rows. Keeping their order from here on would idle all but one thread.
        connection.execute("set preserve_insertion_order = false")
        compress_as_codes(connection)
        self.name_step("Checking the rows")
        table = f"loaded_{self.kind.name}"
        if dry_run or self.findings.problems:
            self._check()
            was_unedited = None
        else:
            with meanwhile(connection, partial(is_unedited, near=table)) as looked:
                self._check()
                was_unedited = looked()
        same = history.already_loaded(connection, self.kind, self.checksum, self.options_text)
        if same and self._reads_as(same):
            return LoadResult(f"{self.file_name} is already load {same}. Nothing changed.", same)
        self.name_step("Storing the rows")
        with changing_loads(connection, table, commit=not dry_run, was_unedited=was_unedited):
            result = self._store()
        if dry_run:
            result.mark_dry_run()
        return result

    def _run_step(self, step: str) -> bool:
        headers = [(table.layout.name, *table.matches) for table in self.reader.tables]
        parameters = {**self.options, "load_id": self.load_id, "headers": headers}
        return checks.run_step(self.connection, self.kind, step, parameters)

    def _check(self) -> None:
        connection = self.connection
        checks.start_findings(connection)
        if self.reader.has_every_column:
            # Refused cells are null, which a kind's SQL need not be able to take.
            with suppress(*[duckdb.DataError] * bool(self.findings.problems)):
                if not self._run_step("stage"):
                    connection.execute(f"create temp view staged as from {self.kind.plain.table}")
                checks.check_places(connection, self.kind)
                checks.check_key(connection, self.kind)
                self._run_step("checks")
                excuse(connection, self.kind, self.findings, self._run_step)
        checks.refuse_errors(connection, self.findings)

    def _stored_columns(self) -> dict[str, str]:
        """The names and types of the columns of `staged` that are kept."""
        staged = set(self.connection.sql("from staged").columns)
        table = self.connection.table(f"loaded_{self.kind.name}")
        typed = zip(table.columns, table.types, strict=True)
        return {name: str(sql_type) for name, sql_type in typed if name in staged}

    def _reads_as(self, load_id: int) -> bool:
        """Whether the files give the rows that they gave then. Other loads can change that."""
        cells = ", ".join(
            f"{identifier(name)}::{sql_type}"
            for name, sql_type in self._stored_columns().items()
            if name != "source_file"
        )
        digest = f"select count(*), sum(hash({cells}))"
        stored = f"{digest} from loaded_{self.kind.name} where load_id = {load_id}"
        return rows(self.connection, f"{digest} from staged") == rows(self.connection, stored)

    def _insert(self) -> int:
        connection, table = self.connection, f"loaded_{self.kind.name}"
        columns = ", ".join(map(identifier, self._stored_columns()))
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
        superseding.question_names(connection, kind)
        stored = self._insert()
        earlier = superseding.Superseding(connection, kind, self.load_id, self.options["replace"])
        layouts = ", ".join(dict.fromkeys(table.layout.name for table in self.reader.tables))
        history.log_load(
            connection,
            load_id=self.load_id,
            kind=kind.name,
            file_name=self.file_name,
            checksum=self.checksum,
            options=self.options_text,
            layout=layouts,
            replaces=self.options["replace"],
            rows_read=findings.rows_read,
            rows_stored=stored,
        )
        self.name_step("Updating the inventory")
        history.refresh(connection, kind, self.load_id)
        self._run_step("summary")
        checks.refuse_errors(connection, findings)
        information = checks.gather_remarks(connection, findings)
        superseded, lost = earlier.remarks()
        findings.warnings += lost
        if earlier.is_possible:
            sheets = self.options["sheet"]
            findings.warnings += superseding.other_readings(connection, self.load_id, sheets)
        connection.execute(
            "update load_log set rows_set_aside = ?, warnings = ? where load_id = ?",
            [findings.set_aside.total(), findings.warnings, self.load_id],
        )

        result = LoadResult.stored(self.load_id, findings.rows_read, stored)
        result.rows_set_aside = findings.set_aside.total()
        result.summary = [*findings.remarks, *self._set_aside_lines(), *information, *superseded]
        result.warnings = findings.warnings
        history.record_movement(connection, kind, before, result)
        return result

    def _set_aside_lines(self) -> list[str]:
        return [
            f"Set aside {counted(count, 'row')}: {reason}."
            for reason, count in self.findings.set_aside.items()
        ]
