"""Quicker than a load for each case: the reader alone, and one refusal of many files."""

import tempfile
from pathlib import Path
from typing import NamedTuple

from solvent_inventory.database import connect
from solvent_inventory.intake.kinds import kind_named
from solvent_inventory.intake.reading.findings import Findings
from solvent_inventory.intake.reading.layouts import Mapped
from solvent_inventory.intake.reading.reader import Instructions, Reader
from solvent_inventory.intake.reading.sources import open_source


class Read(NamedTuple):
    rows: list[dict]
    findings: Findings

    def column(self, name):
        assert not self.findings.problems
        return [row[name] for row in self.rows]

    @property
    def problems(self):
        return sorted(
            (problem.row, problem.column, problem.value) for problem in self.findings.problems
        )


def read(inventory, kind, content, year=None, **mapped):
    kind = kind_named(kind)
    with tempfile.TemporaryDirectory() as scratch, connect(inventory.db) as connection:
        path = Path(scratch, "input")
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        told = Instructions(kind.layouts, Mapped(**mapped), year, False)
        reader = Reader(connection, kind, told, Path(scratch))
        reader.read([open_source(path, Path(scratch), [])], lambda _: None)
        layout = reader.tables[0].layout if reader.tables else kind.layouts[0]
        found = connection.sql(f"from {layout.table} order by all")
        rows = [dict(zip(found.columns, row, strict=True)) for row in found.fetchall()]
        return Read(rows, reader.findings)


def refused_together(inventory, kind, contents, **options):
    """What one refused load says of each file, by the file's content.

    A file that cannot be opened, or lacks a column, would hide the faults of the others.
    """
    paths = {content: inventory.write(content) for content in contents}
    problems = inventory.refused(kind, *paths.values(), **options).problems
    return {
        content: [problem for problem in problems if (problem.file or "").startswith(path.name)]
        for content, path in paths.items()
    }


def said(problems):
    return "\n".join(map(str, problems))
