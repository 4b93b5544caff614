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
from ...errors import InventoryError, some, unknown
from ...snapshots.opening import open_snapshot
from . import activity
from .consumer import write_consumer_export
from .findings import AuditResult, audit_results, stop_on_errors
from .manifest import describe, write_with_manifest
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
_BY_EIC, _BY_COUNTY = ("eic", "ff10-carb"), ("ff10", "cers")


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
    _check_options(export_format, with_thinning, user_id, program_system_code)
    if with_activity:
        activity.check_format(export_format)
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
    if export_format in _BY_EIC:
        _require_eics(submittal, export_format)
    if with_thinning:
        _require_thinning(submittal)
    if with_activity:
        activity.require_gallons(submittal)
    submittal.query("cells").run(connection)

    notes = [*submittal.notes, *_format_notes(submittal, export_format)]
    if with_activity:
        notes.append(activity.NOTE)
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


def _check_options(export_format: str, with_thinning: bool, *identifiers: str | None) -> None:
    if with_thinning and export_format not in _BY_EIC:
        raise InventoryError(
            f"Thinning is a category of its own, and joins only the exports coded by EIC: "
            f"{some(_BY_EIC)}. Leave out --with-thinning."
        )
    for given in (text for text in identifiers if text is not None):
        if export_format != "cers":
            raise InventoryError("Only the cers export takes --user-id and --program-system-code.")
        if not given.strip() or not given.isprintable():
            raise InventoryError(f"{given!r} is no identifier. Give the one that EPA assigned.")


def _require_eics(submittal: Submittal, export_format: str) -> None:
    if pairs := submittal.column("uncoded", "pair"):
        raise InventoryError(
            f"The {export_format} export is coded by EIC, and {some(pairs)} has tons and no EIC. "
            "Ask CARB for the code, and give it with `solvent load pairs FILE`"
            f"{', then freeze again' if submittal.snapshot.frozen else ''}. The ff10, cers and "
            "html exports need none."
        )


def _require_thinning(submittal: Submittal) -> None:
    """Thinning that was asked for must cover every region, or tons would be missing unseen."""
    if missing := submittal.column("without_thinning", "county"):
        snapshot = submittal.snapshot
        raise InventoryError(
            f"The inventory {snapshot.label} has no thinning estimate for {some(missing)}. "
            + " ".join([*snapshot.thinning_notes, "Leave out --with-thinning."])
        )


def _format_notes(submittal: Submittal, export_format: str) -> list[str]:
    notes = []
    if export_format in _BY_COUNTY:
        scc = value(submittal.connection, "select degreasing_scc()")
        notes.append(f"VOC in this file is ROG as CARB defines it, under SCC {scc}.")
        notes += split_county_notes(submittal.column("partial_counties", "county"))
    if export_format in _BY_EIC:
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
    return notes
