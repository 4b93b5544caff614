"""The manifest: what an export holds and what it came from. It is written with the file."""

import hashlib
import json
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...database import Connection
from ...database.queries import Query
from ...output.files import whole_file
from .findings import AuditResult
from .submittal import Submittal


def manifest_path(path: Path) -> Path:
    return path.parent / f"{path.name}.manifest.json"


def rows_checksum(connection: Connection, rows: Query) -> str:
    lines = "".join(",".join(map(str, row)) + "\n" for row in rows.run(connection).fetchall())
    return hashlib.sha256(lines.encode()).hexdigest()


def describe(
    submittal: Submittal, export_format: str, notes: Sequence[str], audits: Sequence[AuditResult]
) -> dict[str, Any]:
    """Nothing here depends on the clock or, for a frozen inventory, on the running release."""
    snapshot = submittal.snapshot
    [totals] = submittal.records("totals")
    if not submittal.with_activity:
        del totals["area_gal"]
    figures = submittal._replace(with_activity=False).query("eic")
    return {
        "format": export_format,
        "year": snapshot.year,
        "districts": snapshot.districts and list(snapshot.districts),
        "scenario": snapshot.scenario,
        "base_year": snapshot.base_year,
        "frozen": snapshot.frozen,
        "frozen_at": snapshot.frozen_at and f"{snapshot.frozen_at:%Y-%m-%dT%H:%M:%SZ}",
        "frozen_checksum": snapshot.checksum,
        "with_thinning": submittal.with_thinning,
        "toolkit_version": snapshot.toolkit_version,
        "figures_sha256": rows_checksum(submittal.connection, figures),
        "totals": {name: n if name == "cells" else float(n) for name, n in totals.items()},
        "notes": list(notes),
        "audits": [result._asdict() for result in audits],
        "loads": submittal.records("loads"),
        "sources": submittal.records("sources"),
        "versions": {row["name"]: row["checksum"] for row in submittal.records("versions")},
        "employment_carried": snapshot.is_carried,
        "rules": submittal.records("rules"),
        "with_activity": submittal.with_activity,
        "method": "main",
        "rules_year": snapshot.base_year or snapshot.year,
    }


def write_with_manifest(
    path: Path, write: Callable[[Path], None], description: dict[str, Any]
) -> dict[str, Any]:
    """Write both files or neither, and return the manifest."""
    beside = manifest_path(path)
    earlier, is_replaced = None, False
    try:
        with whole_file(path) as scratch:
            write(scratch)
            content = scratch.read_bytes()
            digest = hashlib.sha256(content).hexdigest()
            manifest = {"file": path.name, "bytes": len(content), "sha256": digest, **description}
            with whole_file(beside) as manifest_scratch:
                earlier = beside.read_bytes() if beside.exists() else None
                manifest_scratch.write_bytes(json.dumps(manifest, indent=2).encode() + b"\n")
            is_replaced = True
    except BaseException:
        # The file itself would not move into place, as when a spreadsheet has it open.
        if is_replaced:
            with suppress(OSError):
                beside.unlink() if earlier is None else beside.write_bytes(earlier)
        raise
    return manifest
