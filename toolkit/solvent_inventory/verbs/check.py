"""`check`: run the audits, and return the rows that offend."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, column, connect
from ..database.choices import Names, require_year
from ..database.queries import Query
from ..errors import InventoryError, unknown
from ..snapshots.audits import Audit, audit_in_file, find_audits, frozen_audits, run_audits
from ..snapshots.opening import district_codes, limit_to, make_tables, open_snapshot

if TYPE_CHECKING:
    import pandas as pd

AuditNames = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None
_CARRIED_YEARS = """
    select year from year_notes
    where topic = 'carried_employment' and year = coalesce($year::integer, year) order by year
"""


def check(
    *,
    year: int | None = None,
    frozen: str | None = None,
    district: Names = None,
    audit: AuditNames = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Audit one year or all, and return a row for each finding, errors first.

    `audit` picks audits by name, or gives .sql files of your own. `frozen` confirms a frozen
    inventory's checksum and returns what was found when it was frozen.
    """
    with connect(db) as connection:
        return check_query(connection, year, frozen, district, audit).to_frame(connection)


def check_query(
    connection: Connection, year: int | None, frozen: str | None, district: Names, audit: AuditNames
) -> Query:
    """Leaves the findings in snapshot_audits."""
    asked = [audit] if isinstance(audit, str | os.PathLike) else audit or ()
    names = [os.fspath(name) for name in asked]
    if frozen is None:
        if year is not None:
            require_year(connection, year)
        make_tables(connection)
        connection.execute("insert into snapshot_regions by name from regions")
        codes = district_codes(connection, district)
        run_audits(connection, _chosen(connection, names, year), year)
        limit_to(connection, codes)
        carried = column(connection, _CARRIED_YEARS, year=year)
    else:
        snapshot = open_snapshot(connection, year=year, frozen=frozen, districts=district)
        carried = [snapshot.base_year or snapshot.year] * snapshot.is_carried
        if names:
            _keep_frozen_findings(connection, names)
    order = "severity, audit, year, county, gai, dis, eic, facility_id, detail"
    notes = [f"For {held}, employment is carried, not reported." for held in carried]
    return Query(f"from snapshot_audits order by {order}", notes=notes)


def _every_audit(
    connection: Connection, year: int | None = None, *, rework: bool = True
) -> list[Audit]:
    return [*find_audits(connection, rework=rework), *frozen_audits(connection, year)]


def _chosen(connection: Connection, names: list[str], year: int | None) -> list[Audit]:
    known = _every_audit(connection, year, rework=bool(names))
    chosen = []
    for name in dict.fromkeys(names):
        if name.endswith(".sql"):
            chosen.append(audit_in_file(Path(name)))
        else:
            wanted = _known_name(name, [audit.name for audit in known])
            chosen += [audit for audit in known if audit.name == wanted]
    return chosen or known


def _keep_frozen_findings(connection: Connection, names: list[str]) -> None:
    if any(name.endswith(".sql") for name in names):
        raise InventoryError(
            "A frozen inventory keeps what was found when it was frozen, and takes no new audit. "
            "Query frozen_inventory and frozen_points instead."
        )
    known = [audit.name for audit in _every_audit(connection)]
    known += column(connection, "select distinct audit from snapshot_audits")
    wanted = [_known_name(name, known) for name in names]
    connection.execute("delete from snapshot_audits where not list_contains(?, audit)", [wanted])


def _known_name(name: str, known: list[str]) -> str:
    for candidate in (name, name.lower().replace("-", "_")):
        if candidate in known:
            return candidate
    raise unknown("audit", name, sorted(set(known)))


def listing_query(connection: Connection) -> Query:
    listed = {
        (audit.name, audit.severity, audit.origin, audit.header["Purpose"])
        for audit in _every_audit(connection)
    }
    by_severity = sorted(listed, key=lambda row: (row[1], row))
    return Query.of(["audit", "severity", "origin", "finds"], by_severity)
