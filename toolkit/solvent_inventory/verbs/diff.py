"""`diff`: what moved between two inventories, and why."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, column, connect, rows, run_script, value
from ..database.choices import Names, place_codes
from ..database.levels import chosen_levels, level_columns
from ..database.queries import Query, shipped_sql
from ..errors import InventoryError, counted, some, unknown
from ..snapshots.notes import notes_for
from ..snapshots.opening import Snapshot, open_snapshot
from ..snapshots.pairs import chosen_eics

if TYPE_CHECKING:
    import pandas as pd

# These list what differs, in place of splitting the tons.
LISTS = ("load", "facility", "view")
_PARTS = (
    "inventory",
    "regions",
    "pairs",
    "employment",
    "factors",
    "demand",
    "district_loads",
    "rules",
    "local",
)
# Each cause that gets a column, and its bit in the number of a mix.
_CAUSES = {"employment": 1, "factors": 2, "permits": 4, "rules": 16, "local": 32}
_TONS_OF_KIND = {"rules": "tons of TOG removed", "local_estimates": "area tons of TOG"}
LOADS_NAMED = 10
_INDUSTRY_NOTE = (
    "Permits and local estimates are not by industry. A figure's area tons are divided among the "
    "groups as what the rules leave is, so a permit lowers every group that uses its pair."
)


def diff(
    before: str | int,
    after: str | int,
    *,
    by: Names = None,
    pollutant: str = "tog",
    district: Names = None,
    county: Names = None,
    db: DatabasePath = None,
    eic: Names = None,
    equipment: Names = None,
    solvent_group: Names = None,
) -> pd.DataFrame:
    """The change in area tons, split into employment, factors, permits, rules and the rest.

    Each side is a frozen name or a year. `by` is a level such as "county" or
    "industry_group", or several.
    `by="load"`, `"facility"` or `"view"` lists those that differ.
    """
    with connect(db) as connection:
        pairs = (eic, equipment, solvent_group)
        chosen = diff_query(connection, before, after, by, pollutant, district, county, pairs)
        return chosen.to_frame(connection)


def diff_query(
    connection: Connection,
    before: str | int,
    after: str | int,
    by: Names,
    pollutant: str,
    district: Names,
    county: Names,
    pairs: tuple[Names, Names, Names],
) -> Query:
    """`pairs` are the choices of EIC, equipment and solvent group."""
    levels, pollutant = _levels(by), pollutant.lower()
    if pollutant not in ("tog", "rog"):
        raise unknown("pollutant", pollutant, ["tog", "rog"])
    if pollutant == "rog" and levels[0] in LISTS:
        raise InventoryError(f"--by {levels[0]} has no ROG. Leave out --pollutant.")
    if any(pairs) and levels[0] in LISTS:
        raise InventoryError(
            f"--by {levels[0]} is not by pair. Leave out --eic, --equipment and --solvent-group."
        )
    by_industry = "industry_group" in levels
    places = place_codes(connection, district, county)
    parts = [*_PARTS, "versions", *["points"] * (levels == ["facility"])]
    parts += ["changes"] * by_industry
    with ExitStack() as checks:
        sides = [
            _keep(connection, side, number, parts, checks)._replace(
                notes=notes_for(connection, places)
            )
            for number, side in enumerate((before, after))
        ]
    run_script(connection, shipped_sql("diff/places"), **places)
    if not value(
        connection, "select count(*) from diff_inventory semi join diff_places using (gai)"
    ):
        raise InventoryError("Neither side has a figure for that district and county. Widen them.")
    if levels[0] in LISTS:
        carried = [f"Employment in {side.label} is carried." for side in sides if side.is_carried]
        return Query(shipped_sql(f"diff/{levels[0]}"), notes=carried)

    eics = chosen_eics(connection, "diff_pairs", *pairs)
    _split_by_cause(connection, sides, pollutant, eics, by_industry)
    keys = level_columns(levels)
    notes = [
        *[_INDUSTRY_NOTE] * by_industry,
        *["The loads' tons in these notes are for every pair."] * any(pairs),
        *["These notes tell of each load in the places chosen."] * any(places.values()),
        *_load_notes(connection, sides),
        *_other_notes(connection, sides),
    ]
    return Query(shipped_sql("diff/totals", keys=", ".join(keys), pollutant=pollutant), notes=notes)


def _split_by_cause(
    connection: Connection,
    sides: list[Snapshot],
    pollutant: str,
    eics: list[str],
    by_industry: bool,
) -> None:
    """Make diff_cells. A projection's inputs are its base year's."""
    years = [side.base_year or side.year for side in sides]
    run_script(connection, shipped_sql("diff/mixes"), before_year=years[0], after_year=years[1])
    ruled_sides = column(connection, "select distinct side from diff_rules")
    for number in column(connection, "select distinct rules_side from diff_mixes"):
        rates = shipped_sql("diff/rates", has_rules=number in ruled_sides)
        run_script(connection, rates, side_number=number, year=years[number])
    run_script(connection, shipped_sql("diff/tons"))
    if by_industry:
        run_script(connection, shipped_sql("diff/industries"))
    causes = shipped_sql("diff/causes", pollutant=pollutant, causes=_CAUSES)
    run_script(connection, causes, is_rog=pollutant == "rog", eics=eics)


def _levels(by: Names) -> list[str]:
    levels = chosen_levels(by, extras=["industry_group", *LISTS])
    for level in levels:
        if level in LISTS and len(levels) > 1:
            raise InventoryError(f"--by {level} cannot be combined with another. Give it alone.")
    return levels


def _keep(
    connection: Connection, side: str | int, number: int, parts: list[str], checks: ExitStack
) -> Snapshot:
    text = str(side).strip()
    snapshot = open_snapshot(
        connection,
        year=int(text) if text.isdecimal() else None,
        frozen=None if text.isdecimal() else text,
        with_audits=False,
        with_thinning=False,
        extras=["changes"] * ("changes" in parts),
        only=[*parts, "notes"],
        checks=checks,
    )
    if snapshot.scenario and "changes" in parts and not value(connection, "from snapshot_changes"):
        raise InventoryError(
            f'"{snapshot.frozen}" is a projection frozen without its industry groups. Freeze it '
            "again under another name, or leave out --by industry_group."
        )
    run_script(connection, shipped_sql("diff/sides", parts=parts), side_number=number)
    return snapshot


def _load_notes(connection: Connection, sides: list[Snapshot]) -> Iterator[str]:
    loads = rows(connection, shipped_sql("diff/load"))
    for load_id, kind, file_name, change, *amounts, _ in loads[-LOADS_NAMED:]:
        before, after = _amount(kind, *amounts[0::2]), _amount(kind, *amounts[1::2])
        if change == "changed":
            words = f"went from {before} to {after}"
        else:
            side, amount = (sides[1], after) if change == "added" else (sides[0], before)
            words = f"is only in {side.label}" + (f": {amount}" if amount else "")
        yield f"Load {load_id} ({kind}, {file_name}) {words}."
    if len(loads) > LOADS_NAMED:
        yield f"{len(loads):,} loads differ in all: --by load lists them."
    if not loads:
        yield "No load differs."


def _amount(kind: str, records: int | None, tons: float | None, subtracted: float | None) -> str:
    if records is not None:
        permitted = f"{counted(records, 'record')} with {tons:,.3f} tons of TOG"
        return f"{permitted} ({subtracted:,.3f} subtracted)"
    return "" if tons is None else f"{tons:,.3f} {_TONS_OF_KIND.get(kind, 'gross tons')}"


def _other_notes(connection: Connection, sides: list[Snapshot]) -> Iterator[str]:
    views = rows(connection, shipped_sql("diff/view"))
    if beneath := [name for name, _, _, feeds_inventory, *_ in views if feeds_inventory]:
        yield f"Views and seeds beneath the inventory differ: {some(beneath)}. See --by view."
    else:
        yield "No view or seed beneath the inventory differs."
    for side in sides:
        if side.scenario:
            yield (
                f"{side.label} is a projection from {side.base_year}. The causes are those of the "
                f"base year, and what the scenario {side.scenario} does is in the rest."
            )
    one_sided = rows(
        connection,
        """
        select diff_places.county from diff_inventory inner join diff_places using (gai)
        group by all having count(distinct side) = 1 order by all
        """,
    )
    if one_sided:
        counties = some(county for (county,) in one_sided)
        yield f"Only one side has employment for {counties}. The other counts as zero."
    yield from dict.fromkeys(note for side in sides for note in side.notes)
