"""`explain`: a total traced to its parts, or one figure to its factors, employees and permits."""

from __future__ import annotations

import re
import shlex
from typing import TYPE_CHECKING, NamedTuple

from ..database import Connection, DatabasePath, column, connect, run_script, value
from ..database.choices import Names, code_for
from ..database.queries import Query, shipped_sql, sql_refusals
from ..errors import InventoryError, unknown
from ..snapshots.notes import notes_on
from ..snapshots.opening import Snapshot, open_snapshot
from ..snapshots.pairs import chosen_eics

if TYPE_CHECKING:
    import pandas as pd

# In the order that they act. The last is the sum of the others.
STEPS = (
    "gross",
    "rule",
    "permit",
    "local",
    "growth",
    "rule_change",
    "substitution",
    "control",
    "rest",
    "area",
)
LEVELS = ("district", "county", "eic")
_OWN_PERMITS = "snapshot_points where not starts_with(reason, 'outside')"


class Subject(NamedTuple):
    """What is to be explained, within a snapshot's districts."""

    county: str | None
    eic: str | None
    equipment: str | None
    solvent_group: str | None


class Explanation(NamedTuple):
    """`level` is what the area tons are split by, and None for the ledger of one figure."""

    query: Query
    snapshot: Snapshot
    title: str
    level: str | None


def explain(
    *,
    county: str | None = None,
    eic: str | None = None,
    equipment: str | None = None,
    solvent_group: str | None = None,
    year: int | None = None,
    frozen: str | None = None,
    district: Names = None,
    db: DatabasePath = None,
    scenario: str | None = None,
    base_year: int | None = None,
    by: str | None = None,
) -> pd.DataFrame:
    """Where area tons come from. `tog_tpy` of the other steps adds up to that of `area`.

    One county and pair gives a ledger of its factors, employees and permits. Anything wider, or a
    projection, gives the parts of each step, with the area tons split `by` district, county or eic.
    """
    with connect(db) as connection:
        snapshot = open_workings(connection, year, frozen, district, scenario, base_year)
        subject = Subject(county, eic, equipment, solvent_group)
        return explanation(connection, snapshot, subject, by).query.to_frame(connection)


def open_workings(
    connection: Connection,
    year: int | None,
    frozen: str | None,
    district: Names,
    scenario: str | None,
    base_year: int | None,
) -> Snapshot:
    with sql_refusals():
        return open_snapshot(
            connection,
            year=year,
            frozen=frozen,
            scenario=scenario,
            base_year=base_year,
            districts=district,
            with_audits=False,
            with_thinning=False,
            extras=["base_permits", "changes"] if scenario or frozen else [],
        )


def explanation(
    connection: Connection, snapshot: Snapshot, subject: Subject, by: str | None
) -> Explanation:
    if by is not None and by.lower() not in LEVELS:
        raise unknown("level", by, LEVELS)
    if subject.eic and (subject.equipment or subject.solvent_group):
        raise InventoryError("Give either --eic, or --equipment and --solvent-group.")
    eics = chosen_eics(connection, "snapshot_pairs", *subject[1:])
    county = _county(connection, snapshot, subject.county)
    run_script(connection, shipped_sql("explain/cells"), county=county, eics=eics)
    notes = notes_on(connection, ["inventory"])
    held = {
        name: column(connection, f"select distinct {name} from explain_cells order by all")
        for name in (*LEVELS, "equipment", "solvent_group")
    }
    title = _title(snapshot, subject, held)
    is_one_figure = county and (subject.eic or (subject.equipment and subject.solvent_group))
    if is_one_figure and not by and not snapshot.scenario:
        run_script(connection, shipped_sql("explain/ledger"))
        return Explanation(Query("from explain_ledger", notes=notes), snapshot, title, None)

    level = by.lower() if by else _next_level(subject, held)
    # Below one projected figure lies its base year's ledger, which a frozen projection lacks.
    is_last = bool(is_one_figure and snapshot.scenario and level != "district")
    base_year = snapshot.base_year or snapshot.year
    below = snapshot._replace(year=base_year, scenario=None) if is_last else snapshot
    permits = "snapshot_base_permits" if snapshot.scenario else _OWN_PERMITS
    connection.execute(f"create or replace temp view explain_permits as from {permits}")
    for script in ["base", *["projected"] * bool(snapshot.scenario), "area"]:
        run_script(
            connection,
            shipped_sql(f"explain/parts_{script}"),
            year=snapshot.year,
            base_year=base_year,
            level=level,
            command=None if is_last and snapshot.frozen else _command(below, subject, held, level),
        )
    parts = Query(shipped_sql("explain/parts"), {"steps": list(STEPS)}, notes)
    return Explanation(parts, snapshot, title, level)


def _county(connection: Connection, snapshot: Snapshot, name: str | None) -> str | None:
    if name is None:
        return None
    code = code_for(connection, "county", name)
    if not value(connection, "select 1 from snapshot_regions where county_fips = $code", code=code):
        raise InventoryError(f"No part of {name} is in that district. Leave out --district.")
    if not value(connection, "select 1 from snapshot_inventory where county_fips = $c", c=code):
        raise InventoryError(
            f"The inventory {snapshot.label} has no employment for {name}, and so no figure. "
            "Add it with `solvent load employment FILE "
            f"--year {snapshot.base_year or snapshot.year}`."
        )
    return code


def _title(snapshot: Snapshot, subject: Subject, held: dict[str, list[str]]) -> str:
    places = held["county"] * bool(subject.county) + held["district"] * bool(snapshot.districts)
    pairs = [held[name][0] for name in Subject._fields[1:] if getattr(subject, name)]
    return ", ".join([*(places or ["California"]), snapshot.label, *pairs])


def _next_level(subject: Subject, held: dict[str, list[str]]) -> str:
    if not subject.county and len(held["district"]) > 1:
        return "district"
    return "county" if len(held["county"]) > 1 else "eic"


def _command(snapshot: Snapshot, subject: Subject, held: dict[str, list[str]], level: str) -> str:
    """The command that explains one part of the area tons, less the option that names it."""
    options: list[tuple[str, object]] = [("year", snapshot.year)]
    if snapshot.frozen:
        options = [("frozen", snapshot.frozen)]
    elif snapshot.scenario:
        options += [("scenario", snapshot.scenario), ("base-year", snapshot.base_year)]
    options += [("district", code) for code in snapshot.districts or ()]
    options += [("county", name) for name in held["county"] if len(held["county"]) == 1]
    options += [
        (name.replace("_", "-"), held[name][0])
        for name in Subject._fields[1:]
        if getattr(subject, name) and level != "eic"
    ]
    words = (f"--{name} {_quoted(str(given))}" for name, given in options if name != level)
    return " ".join(["solvent explain", *words])


def _quoted(text: str) -> str:
    """Double quotes where they are safe, since every shell reads those."""
    return f'"{text}"' if re.fullmatch(r"[\w.-]* [\w .-]*", text) else shlex.quote(text)
