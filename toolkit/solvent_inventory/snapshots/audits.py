"""Finds the audits, the toolkit's and the user's, and gathers the rows that they return."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

import duckdb

from ..database import (
    Connection,
    column,
    identifier,
    literal,
    refilling,
    resources,
    rows,
    run_script,
)
from ..database.queries import render, shipped_sql
from ..database.stored import is_unedited
from ..database.vetting import vetted
from ..errors import InventoryError
from ..intake.reading.sql_files import read_users_sql, users_sql_paths

SHIPPED = "toolkit"
_PREFIX = "audit_"
# The columns of an audit that have a meaning. Any others are written into its detail.
_COLUMNS = {
    "severity": "varchar",
    "year": "integer",
    "gai": "integer",
    "dis": "varchar",
    "district": "varchar",
    "county_fips": "varchar",
    "county": "varchar",
    "eic": "varchar",
    "facility_id": "varchar",
    "tog_tpy": "double",
    "detail": "varchar",
}


class Audit(NamedTuple):
    name: str
    origin: str
    sql: str
    header: Mapping[str, str]
    parameters: Mapping[str, object] = MappingProxyType({})

    @property
    def severity(self) -> str:
        return self.header.get("Severity", "warning")


def find_audits(connection: Connection, *, rework: bool = False) -> list[Audit]:
    """Every view named audit_*, whoever made it, and every file in $SOLVENT_AUDITS.

    Tables whose fingerprints match cannot have been edited, so only `rework` compares their rows.
    """
    views = rows(
        connection,
        """
        select view_name, comment, view_name in (select name from view_versions)
        from duckdb_views()
        where database_name = current_database() and schema_name = 'main'
            and starts_with(lower(view_name), $prefix)
        order by view_name
        """,
        prefix=_PREFIX,
    )
    audits = [
        Audit(
            view[len(_PREFIX) :],
            SHIPPED if is_shipped else f"view {view}",
            f"from {identifier(view)}",
            _comment_as_header(comment or ""),
        )
        for view, comment, is_shipped in views
    ]
    if rework or not is_unedited(connection):
        audits += [*_storage_audits(connection), *_seed_audits(connection)]
    return [*audits, *map(audit_in_file, users_sql_paths("SOLVENT_AUDITS"))]


def audit_in_file(path: Path) -> Audit:
    file = read_users_sql(path)
    return Audit(file.name, path.name, file.text, file.header)


def _storage_audits(connection: Connection) -> Iterator[Audit]:
    """One for each materialised table. No view can do this, as it takes the table's SQL file."""
    file = resources.read_sql(resources.COMMANDS / "audits/stale_table.sql")
    for table, path, keys, measures in rows(connection, shipped_sql("audits/stored")):
        definition = resources.read_sql(resources.ROOT / path)
        sql = render(
            file.text,
            table=table,
            definition=definition.text,
            is_by_year="Refilled" in definition.header,
            keys=", ".join(map(identifier, keys or ())) or "()",
            measures=map(identifier, measures or ()),
        )
        yield Audit(file.name, SHIPPED, sql, file.header)


def _seed_audits(connection: Connection) -> Iterator[Audit]:
    file = resources.read_sql(resources.COMMANDS / "audits/edited_seed.sql")
    for table, path, types in rows(connection, shipped_sql("audits/seeds")):
        with (resources.ROOT / path).open(encoding="utf-8") as seed:
            names = seed.readline().strip().split(",")
        sql = render(file.text, table=table, names=", ".join(map(identifier, names)))
        given = {"path": str(resources.ROOT / path), "types": {name: types[name] for name in names}}
        yield Audit(file.name, SHIPPED, sql, file.header, given)


def on_projection(audit: Audit) -> Audit | None:
    """The audit, reading a projection in place of the inventory, if its header allows that."""
    if audit.origin != SHIPPED or "Projections" not in audit.header:
        return None
    text = resources.method_sql(_PREFIX + audit.name)
    return audit._replace(sql=f"with inventory as (from snapshot_inventory) from (\n{text})")


def frozen_audits(connection: Connection, year: int | None = None) -> Iterator[Audit]:
    """One for each frozen copy. Only `check` runs these: a live export does not rest on them."""
    file = resources.read_sql(resources.COMMANDS / "audits/edited_frozen_copy.sql")
    sql = "select frozen_name from frozen_log where year = coalesce($year::integer, year)"
    # With none frozen the audit still exists, and finds nothing.
    for name in column(connection, sql, year=year) or [""]:
        yield Audit(file.name, SHIPPED, file.text, file.header, {"name": name})


def _comment_as_header(comment: str) -> dict[str, str]:
    return resources.SqlFile(Path(), "-- " + comment.replace("\n", "\n-- ")).header


def run_audits(connection: Connection, audits: Iterable[Audit], year: int | None) -> None:
    """Add to snapshot_audits what the audits find in one year, or in all."""
    with refilling(connection, None if year is None else [year]):
        _run_each(connection, audits, year)
    connection.execute(shipped_sql("audits/places"))


def _run_each(connection: Connection, audits: Iterable[Audit], year: int | None) -> None:
    loaded = {None, *column(connection, "select kind from active_loads")}
    for audit in audits:
        if audit.origin == SHIPPED and audit.header.get("Needs") not in loaded:
            continue
        try:
            _run(connection, audit, year)
        except (duckdb.Error, InventoryError) as error:
            # An audit that cannot run must not pass, nor keep the others from running.
            connection.execute(
                "insert into snapshot_audits (audit, severity, detail, remedy) values (?, ?, ?, ?)",
                [
                    audit.name,
                    "error",
                    f"The audit could not run: {str(error).splitlines()[0]}",
                    "Run `solvent build`."
                    if audit.origin == SHIPPED
                    else f"Mend or remove {audit.origin}.",
                ],
            )


def _run(connection: Connection, audit: Audit, year: int | None) -> None:
    sql = audit.sql
    if audit.origin != SHIPPED:
        sql = f"from (\n{vetted(connection, sql)}\n)"
        sql = f"select {_columns([name for name, *_ in rows(connection, f'describe {sql}')])} {sql}"
    given = {
        "audit_name": audit.name,
        "severity": audit.severity,
        "remedy_text": audit.header.get("Remedy"),
        "year": year,
    }
    run_script(connection, shipped_sql("audits/findings", audit=sql), **given, **audit.parameters)


def _columns(names: list[str]) -> str:
    """A select list that gives any audit's rows the same columns."""
    cells = {name.lower(): identifier(name) for name in names}
    if "detail" not in cells:
        others = (name for name in names if name.lower() not in _COLUMNS)
        pairs = [f"{literal(f'{name} = ')} || {identifier(name)}::varchar" for name in others]
        cells["detail"] = f"concat_ws(', ', {', '.join(pairs) or 'null'})"
    return ", ".join(
        f"{cells.get(name, 'null')}::{sql_type} as {name}" for name, sql_type in _COLUMNS.items()
    )
