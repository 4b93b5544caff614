"""One year's inventory, live, projected or frozen, as temporary tables of one shape.

Exports, `check`, `explain`, `freeze` and `diff` read these tables and nothing else, so each treats
the three alike. sql/commands/snapshot/tables.sql gives the columns.
"""

from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from datetime import datetime
from typing import NamedTuple

from ..database import Connection, column, literal, run_script, value
from ..database.choices import code_for
from ..database.queries import shipped_sql
from ..errors import InventoryError, some
from ..version import __version__
from . import live
from .extras import limit_extras, make_extra
from .frozen import confirming, restore
from .intervals import TOTAL_LEVELS, adding_intervals, choose_frozen_intervals
from .notes import add_notes, notes_on

_PARTS_BY_REGION = (
    "inventory",
    "thinning",
    "employment",
    "gross",
    "demand",
    "passes",
    "removals",
    "local",
)
_NO_INTERVAL = "A projection has no uncertainty interval: its growth and controls have no spread."
_ANY_CARRIED = "select bool_or(employment_basis = 'carried') from snapshot_inventory"


class Snapshot(NamedTuple):
    """`districts` is None for the state. `thinning_notes` apply only where thinning is shown."""

    year: int
    label: str
    frozen: str | None = None
    frozen_at: datetime | None = None
    scenario: str | None = None
    base_year: int | None = None
    districts: tuple[str, ...] | None = None
    toolkit_version: str = __version__
    notes: tuple[str, ...] = ()
    thinning_notes: tuple[str, ...] = ()
    checksum: str | None = None
    is_carried: bool = False


def open_snapshot(
    connection: Connection,
    *,
    year: int | None = None,
    frozen: str | None = None,
    scenario: str | None = None,
    base_year: int | None = None,
    districts: str | Iterable[str] | None = None,
    with_uncertainty: bool = False,
    interval_levels: Sequence[str] = TOTAL_LEVELS,
    with_audits: bool = True,
    with_thinning: bool = True,
    extras: Sequence[str] = (),
    only: Sequence[str] | None = None,
    checks: ExitStack | None = None,
) -> Snapshot:
    """Make the snapshot_* tables, in place of any made before. Call it outside a transaction.

    The `with_` options spare the work of a part that is not wanted; its table may then be empty.
    `extras` are made only if named, and are empty in a copy frozen before they existed.
    `only` names the parts that will be read, so that a frozen copy need not unpack the others.
    With `checks`, a frozen copy's checksum is confirmed only as that stack closes.
    """
    _check_options(year, frozen, scenario, base_year)
    districts = [districts] if isinstance(districts, str) else list(districts or ())
    make_tables(connection)
    with ExitStack() as pending:
        if with_uncertainty and year is not None and scenario is None:
            codes = district_codes(connection, districts)
            pending.enter_context(adding_intervals(connection, year, codes, interval_levels))
        if with_audits and year is not None:
            pending.enter_context(live.adding_audits(connection, year, base_year))
        if frozen is not None:
            entry = (checks or pending).enter_context(confirming(connection, frozen))
            restore(connection, entry["frozen"], entry["year"], extras, only)
            snapshot = Snapshot(label=f"{entry['frozen']} (frozen {entry['year']})", **entry)
            points = f"frozen_points where frozen_name = {literal(entry['frozen'])}"
        else:
            with live.steps_once(connection, scenario, base_year, year):
                snapshot, points = _fill(connection, year, scenario, base_year, extras)
        codes = district_codes(connection, districts)
        _require_figures(connection, snapshot.label, codes)
        if frozen is None and with_thinning:
            live.add_thinning(connection, snapshot.year, scenario)
    if not with_thinning:
        connection.execute("delete from snapshot_district_sources where topic = 'thinning'")
    if with_uncertainty and frozen is not None:
        choose_frozen_intervals(connection, codes)
    elif with_uncertainty and scenario is not None:
        add_notes(connection, "uncertainty", [_NO_INTERVAL])
    limit_to(connection, codes)
    if codes:
        limit_extras(connection, extras)
    _make_points_view(connection, points, codes)
    topics = ["inventory", *["uncertainty"] * with_uncertainty]
    return snapshot._replace(
        districts=codes,
        is_carried=bool(value(connection, _ANY_CARRIED)),
        notes=notes_on(connection, topics),
        thinning_notes=notes_on(connection, ["thinning"]),
    )


def _fill(
    connection: Connection,
    year: int | None,
    scenario: str | None,
    base_year: int | None,
    extras: Sequence[str],
) -> tuple[Snapshot, str]:
    """A live or projected snapshot, and what to select its points from."""
    if year is None:
        raise InventoryError("Give either --year YEAR or --frozen NAME.")
    if scenario is not None and base_year is not None:
        label = f"{year} ({scenario}, from {base_year})"
        points = live.fill_projection(connection, scenario, base_year, year)
    else:
        label, points = str(year), live.fill_year(connection, year)
    for name in extras:
        make_extra(connection, name, year, scenario, base_year)
    return Snapshot(year, label, scenario=scenario, base_year=base_year), points


def make_tables(connection: Connection) -> None:
    connection.execute(shipped_sql("snapshot/tables") + shipped_sql("audits/table"))


def _check_options(
    year: int | None, frozen: str | None, scenario: str | None, base_year: int | None
) -> None:
    if year is not None and frozen is not None:
        raise InventoryError("Give --year or --frozen, not both: a frozen inventory has its year.")
    if frozen is not None and (scenario is not None or base_year is not None):
        raise InventoryError(
            "A frozen inventory cannot be projected. Leave out --scenario and --base-year."
        )
    if (scenario is None) != (base_year is None):
        raise InventoryError("A projection needs both --scenario and --base-year.")


def district_codes(
    connection: Connection, names: str | Iterable[str] | None
) -> tuple[str, ...] | None:
    """The snapshot's own names come first: a district may have been renamed since a freeze."""
    sql = "select dis from snapshot_regions where lower($name) in (lower(dis), lower(district))"
    codes = {
        value(connection, sql, name=str(name)) or code_for(connection, "district", name)
        for name in ([names] if isinstance(names, str) else names or ())
    }
    return tuple(sorted(codes)) or None


def _require_figures(connection: Connection, label: str, codes: tuple[str, ...] | None) -> None:
    covered = column(connection, "select distinct dis from snapshot_inventory order by dis")
    if missing := [code for code in codes or () if code not in covered]:
        raise InventoryError(
            f"The inventory {label} has no employment, and so no figures, for the district "
            f"{some(missing)}. Districts with figures: {some(covered, 40)}."
        )


def limit_to(connection: Connection, codes: tuple[str, ...] | None) -> None:
    if codes:
        script = shipped_sql("snapshot/districts", parts_by_region=_PARTS_BY_REGION)
        run_script(connection, script, districts=list(codes))


def _make_points_view(connection: Connection, source: str, codes: tuple[str, ...] | None) -> None:
    # A view takes no bound values.
    chosen = f"where dis in ({', '.join(map(literal, codes))})" if codes else ""
    columns = ", ".join(connection.table("frozen_points").columns[1:])
    connection.execute(
        f"create or replace temp view snapshot_points as "
        f"select {columns} from (from {source}) {chosen}"
    )
