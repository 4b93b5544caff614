"""`solvent check`."""

from typing import Annotated

import typer

from ..database import Connection, connect, rows
from ..database.queries import shipped_sql
from ..errors import counted
from ..messages import inform, progress
from ..verbs.check import check_query, listing_query
from .notes import print_notes
from .options import (
    Db,
    Districts,
    Format,
    Frozen,
    Output,
    Repeated,
    Year,
    is_for_reading,
    repeatable,
    show,
)
from .sections import print_prose, print_records

FINDINGS_SHOWN = 5


def check(
    year: Year = None,
    frozen: Frozen = None,
    district: Districts = None,
    audit: Annotated[
        Repeated, repeatable("--audit", "NAME", "Only this audit, by name or as a .sql file.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on a warning too.")] = False,
    list_audits: Annotated[bool, typer.Option("--list", help="List the audits.")] = False,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Audit one year or all. An error exits non-zero; a warning does not.

    The table shows the largest findings of each audit; --audit, --format csv and -o give them all.
    Your own audits are views named audit_*, and the .sql files in the folder $SOLVENT_AUDITS.

    Example: solvent check --year 2018 --district "South Coast"
    """
    with connect(db) as connection:
        if list_audits:
            show(connection, listing_query(connection), row_format, output)
            return
        with progress("Auditing"):
            findings = check_query(connection, year, frozen, district, audit)
        if not is_for_reading(row_format, output):
            show(connection, findings, row_format, output)
        else:
            _print_findings(connection, None if audit else FINDINGS_SHOWN)
            print_notes(findings.notes)
        counts = dict(rows(connection, "select severity, count(*) from snapshot_audits group by 1"))
    errors, warnings = counts.get("error", 0), counts.get("warning", 0)
    intact = " when it was frozen. It still matches its checksum" if frozen else ""
    inform(f"{counted(errors, 'error')} and {counted(warnings, 'warning')}{intact}.")
    if errors or (strict and warnings):
        raise typer.Exit(1)


def _print_findings(connection: Connection, most: int | None) -> None:
    summary = rows(connection, shipped_sql("audits/summary"), most=most)
    for severity, audit, count, remedy, shown in summary:
        print_prose(
            f"{severity.capitalize()}: {audit}, {counted(count, 'finding')}. {remedy or ''}"
        )
        print_records(shown, "year place tog_tpy detail")
        if count > len(shown):
            print_prose(f"  and {count - len(shown):,} more: --audit {audit}")
        print(flush=True)
