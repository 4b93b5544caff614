"""`export`: an audited inventory as a submittal or a page, with a manifest beside it."""

from __future__ import annotations

import os
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ...database import Connection, DatabasePath, connect, value
from ...database.choices import Names
from ...database.queries import Query
from ...errors import InventoryError, unknown
from ...snapshots.opening import open_snapshot
from .consumer import write_consumer_export
from .findings import AuditResult, audit_results, stop_on_errors
from .manifest import describe, write_with_manifest
from .refusals import BY_EIC, check_options, refuse_loaded_file, require_whole
from .submittal import Submittal, split_county_notes

if TYPE_CHECKING:
    import pandas as pd

# Each writer is imported only when it is used.
_WRITERS = {
    "eic": ("eic", "write_csv"),
    "ff10": ("ff10", "write_epa"),
    "ff10-carb": ("ff10", "write_carb"),
    "cers": ("cers", "write_cers"),
    "html": ("page", "write_page"),
}
_EIC_WRITERS = {".parquet": ("eic", "write_parquet"), ".xlsx": ("workbook", "write_workbook")}
# The extra parts of a snapshot that the writers for reading show.
_EXTRAS = {"page": ("trend", "references", "changes", "measures"), "workbook": ("plan", "measures")}
_BY_COUNTY = ("ff10", "cers")


class Exported(NamedTuple):
    """`rows` gives the EIC rows behind the file, and carries the notes."""

    rows: Query
    warnings: list[AuditResult]
    manifest: dict[str, Any]


def export(
    format: str,
    output: str | os.PathLike[str],
    *,
    year: int | None = None,
    frozen: str | None = None,
    scenario: str | None = None,
    base_year: int | None = None,
    district: Names = None,
    with_thinning: bool = False,
    user_id: str | None = None,
    program_system_code: str | None = None,
    db: DatabasePath = None,
    with_activity: bool = False,
    method: str | None = None,
) -> pd.DataFrame:
    """Write `eic`, `ff10`, `ff10-carb`, `cers` or `html` to `output`, unless an audit fails.

    Returns the EIC rows behind the file, with the manifest in `attrs["manifest"]`. With a `method`
    of consumer VOC, which only `ff10` takes, the rows are by county and SCC.
    """
    with connect(db) as connection:
        rows, warnings, manifest = write_export(
            connection,
            format,
            Path(output),
            year=year,
            frozen=frozen,
            scenario=scenario,
            base_year=base_year,
            districts=district,
            with_thinning=with_thinning,
            user_id=user_id,
            program_system_code=program_system_code,
            with_activity=with_activity,
            method=method,
        )
        frame = rows._replace(notes=[*rows.notes, *map(str, warnings)]).to_frame(connection)
    frame.attrs["manifest"] = manifest
    return frame


def write_export(
    connection: Connection,
    export_format: str,
    output: Path,
    *,
    with_thinning: bool,
    user_id: str | None,
    program_system_code: str | None,
    with_activity: bool,
    method: str | None,
    **which_inventory: Any,
) -> Exported:
    export_format = export_format.lower().replace("_", "-")
    module, writer = _writer_for(export_format, output)
    check_options(export_format, with_thinning, with_activity, user_id, program_system_code)
    refuse_loaded_file(connection, output.expanduser())
    if method not in (None, "main"):
        rows, manifest = write_consumer_export(
            connection, export_format, output.expanduser(), str(method), **which_inventory
        )
        return Exported(rows, [], manifest)
    snapshot = open_snapshot(
        connection,
        with_thinning=with_thinning,
        with_uncertainty=export_format == "html",
        extras=[*_EXTRAS.get(module, ()), *["activity"] * with_activity],
        **which_inventory,
    )
    submittal = Submittal(
        connection, snapshot, with_thinning, user_id, program_system_code, with_activity
    )
    audits = audit_results(submittal)
    stop_on_errors(submittal, audits)
    require_whole(submittal, export_format)
    submittal.query("cells").run(connection)

    notes = [*submittal.notes, *_format_notes(submittal, export_format)]
    manifest = write_with_manifest(
        output.expanduser(),
        partial(getattr(import_module(f".{module}", __name__), writer), submittal),
        describe(submittal, export_format, notes, audits),
    )
    # Stale factors and unread rules are both caveats and findings, and need saying only once.
    said = " ".join(notes)
    warnings = [
        result
        for result in audits
        if result.findings[0] not in said and f"report {result.audit}`" not in said
    ]
    return Exported(submittal.query("eic")._replace(notes=notes), warnings, manifest)


def _writer_for(export_format: str, output: Path) -> tuple[str, str]:
    if export_format not in _WRITERS:
        raise unknown("export format", export_format, _WRITERS)
    suffix = output.suffix.lower()
    if suffix in _EIC_WRITERS and export_format != "eic":
        raise InventoryError(
            f"Only the eic export can be written as {suffix}. Give {output.name} another ending."
        )
    return _EIC_WRITERS.get(suffix, _WRITERS[export_format])


def _format_notes(submittal: Submittal, export_format: str) -> list[str]:
    notes = []
    if export_format in _BY_COUNTY:
        scc = value(submittal.connection, "select degreasing_scc()")
        notes.append(f"VOC in this file is ROG as CARB defines it, under SCC {scc}.")
        notes += split_county_notes(submittal.column("partial_counties", "county"))
    if export_format in BY_EIC:
        notes.append(
            "The EICs are inferred from CARB's speciation files, and not confirmed by CARB."
        )
    if export_format == "ff10-carb":
        notes.append("The FIPS field holds 06 and CARB's region number (GAI), not a county code.")
    if export_format == "cers":
        notes.append("This layout was checked against EPA's CERS 2.0 schema, not submitted to EPA.")
        if not (submittal.user_id and submittal.program_system_code):
            notes.append(
                "The file does not yet identify you to EPA. Before you submit it, export it with "
                "both --user-id and --program-system-code."
            )
    if submittal.with_activity:
        notes.append(
            "The process rate is gallons of cleaning liquid evaporated at area sources. A ban or a "
            "control removes gallons. A VOC limit does not, so the gallons include the water that "
            "meets it."
        )
    return notes
