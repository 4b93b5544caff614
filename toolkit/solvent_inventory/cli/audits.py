"""Commands that audit the inventory and trace one of its figures."""

from typing import Annotated

import typer

from ..database import Connection, connect, rows
from ..errors import counted
from ..messages import inform, progress
from ..queries import shipped_sql
from .options import (
    Db,
    Districts,
    Format,
    Frozen,
    Output,
    Repeated,
    RowFormat,
    Year,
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
    from ..audits.checking import check_query, listing_query

    with connect(db) as connection:
        if list_audits:
            show(connection, listing_query(connection), row_format, output)
            return
        with progress("Auditing"):
            findings = check_query(connection, year, frozen, district, audit)
        if output or row_format not in (None, RowFormat.table):
            show(connection, findings, row_format, output)
        else:
            _print_findings(connection, None if audit else FINDINGS_SHOWN)
        counts = dict(rows(connection, "select severity, count(*) from snapshot_audits group by 1"))
    errors, warnings = counts.get("error", 0), counts.get("warning", 0)
    intact = " when it was frozen. It still matches its checksum" if frozen else ""
    inform(f"{counted(errors, 'error')} and {counted(warnings, 'warning')}{intact}.")
    if errors or (strict and warnings):
        raise typer.Exit(1)


def _print_findings(connection: Connection, most: int | None) -> None:
    summary = rows(connection, shipped_sql("queries/audits/summary"), most=most)
    for severity, audit, count, remedy, shown in summary:
        print_prose(
            f"{severity.capitalize()}: {audit}, {counted(count, 'finding')}. {remedy or ''}"
        )
        print_records(shown, "year place tog_tpy detail")
        if count > len(shown):
            print_prose(f"  and {count - len(shown):,} more: --audit {audit}")
        print(flush=True)


def explain(
    county: Annotated[
        str, typer.Option("--county", metavar="NAME", help="A county, by name or FIPS code.")
    ],
    eic: Annotated[
        str | None, typer.Option("--eic", metavar="CODE", help="One of the 32 area codes.")
    ] = None,
    equipment: Annotated[
        str | None,
        typer.Option(
            "--equipment", metavar="NAME", help="With --solvent-group, in place of --eic."
        ),
    ] = None,
    solvent_group: Annotated[
        str | None,
        typer.Option(
            "--solvent-group", metavar="NAME", help="With --equipment, in place of --eic."
        ),
    ] = None,
    year: Year = None,
    frozen: Frozen = None,
    district: Districts = None,
    db: Db = None,
    row_format: Format = None,
    output: Output = None,
) -> None:
    """Trace one area figure to its factors, employees, permits and sources.

    Example: solvent explain --year 2018 --county Fresno --eic 220-204-0500-0000
    """
    from ..audits.explanation import explain_query, open_workings
    from .trace import print_trace

    with connect(db) as connection:
        snapshot = open_workings(connection, year, frozen, district)
        ledger = explain_query(connection, snapshot, county, eic, equipment, solvent_group)
        if output or row_format not in (None, RowFormat.table):
            show(connection, ledger, row_format, output)
        else:
            print_trace(connection, snapshot, ledger)
