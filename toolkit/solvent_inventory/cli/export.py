"""`solvent export`."""

from pathlib import Path
from typing import Annotated

import typer

from ..database import connect
from ..messages import inform
from ..verbs.export import write_export
from ..verbs.export.manifest import manifest_path
from .notes import print_notes
from .options import BaseYear, Db, Districts, Frozen, Scenario, Year


def export(
    export_format: Annotated[
        str, typer.Argument(metavar="FORMAT", help="eic, ff10, ff10-carb, cers or html.")
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="The file. eic is CSV unless it ends in .xlsx or .parquet.",
        ),
    ],
    year: Year = None,
    frozen: Frozen = None,
    scenario: Scenario = None,
    base_year: BaseYear = None,
    district: Districts = None,
    with_thinning: Annotated[
        bool, typer.Option("--with-thinning", help="eic, ff10-carb: add thinning solvents.")
    ] = False,
    user_id: Annotated[
        str | None, typer.Option(metavar="ID", help="cers: your user identifier at EPA.")
    ] = None,
    program_system_code: Annotated[
        str | None, typer.Option(metavar="CODE", help="cers: your agency's code at EPA.")
    ] = None,
    with_activity: Annotated[
        bool, typer.Option("--with-activity", help="eic, cers: add the gallons evaporated.")
    ] = False,
    method: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="ff10: write epa_products or epa_consumer instead."),
    ] = None,
    db: Db = None,
) -> None:
    """Write a submittal, or a page for reading, with a manifest beside it.

    The audits run first. An error stops the export, and warnings are printed.

    Example: solvent export eic --year 2018 --district "South Coast" -o submittal.xlsx
    """
    with connect(db) as connection:
        rows, warnings, manifest = write_export(
            connection,
            export_format,
            output,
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
    totals = manifest["totals"]
    inform(f"Wrote {output} and {manifest_path(output)}.")
    if manifest["method"] == "main":
        inform(
            f"Area sources in {manifest['year']}: {totals['area_tog_tpy']:,.2f} tons of TOG, "
            f"{totals['area_rog_tpy']:,.2f} of ROG."
        )
    else:
        inform(f"By {method} in {manifest['year']}: {totals['voc_tpy']:,.2f} tons of VOC.")
    if with_thinning:
        inform(f"Thinning is {totals['thinning_tog_tpy']:,.2f} tons of that TOG.")
    if with_activity:
        inform(f"They come from {totals['area_gal']:,.0f} gallons.")
    print_notes(rows.notes, in_full="the manifest")
    for warning in warnings:
        inform(f"Warning: {warning._replace(remedy=None)}")
    if warnings:
        audited = f"--frozen {frozen}" if frozen else f"--year {base_year or year}"
        audited += "".join(f" --district {code}" for code in manifest["districts"] or ())
        inform(f"Every finding and its remedy: `solvent check {audited}`.")
