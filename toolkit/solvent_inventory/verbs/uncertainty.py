"""`uncertainty`: Monte Carlo intervals, and the factors that drive them."""

from __future__ import annotations

from numbers import Integral
from typing import TYPE_CHECKING, Any

from ..database import Connection, DatabasePath, column, connect, rows
from ..database.choices import (
    Names,
    codes_for,
    district_notes,
    place_codes,
    require_year,
    year_notes,
)
from ..database.levels import chosen_levels, level_columns
from ..database.queries import Query
from ..errors import InventoryError, counted, some, unknown
from ..snapshots.intervals import DEFAULT_DRAWS

if TYPE_CHECKING:
    import pandas as pd

DRAWS = range(100, 100_001)
SEEDS = range(2**63)
# Every draw of every total is held in memory until its percentiles are taken.
MOST_DRAWN_TOTALS = 25_000_000
FEW_RECORDS = 5
SPREADS = ("report", "standard_error")
_FIGURES = "basis, estimate_tog_tpy, mean_tog_tpy, p025_tog_tpy, p975_tog_tpy, no_spread_share"


def uncertainty(
    *,
    year: int,
    by: Names = None,
    draws: int = DEFAULT_DRAWS,
    seed: int = 1,
    spread: str = "standard_error",
    gross: bool = False,
    drivers: bool = False,
    district: Names = None,
    county: Names = None,
    eic: Names = None,
    equipment: Names = None,
    solvent_group: Names = None,
    usage: Names = None,
    industry_group: Names = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """A 95% interval for each total of a year, beside its point estimate.

    `by` is a level such as "county", or several. `spread` is "standard_error", or "report" for the
    spread between facilities. Tons are area tons unless `gross`, `usage` or `industry_group` is
    given. With `drivers`, rank the factors and rules behind the total's variance instead.
    """
    with connect(db) as connection:
        filters = filter_codes(
            connection, district, county, eic, equipment, solvent_group, usage, industry_group
        )
        query = uncertainty_query(
            connection, year, by, draws, seed, spread, gross, drivers, filters
        )
        return query.to_frame(connection)


def filter_codes(
    connection: Connection,
    district: Names,
    county: Names,
    eic: Names,
    equipment: Names,
    solvent_group: Names,
    usage: Names,
    industry_group: Names,
) -> dict[str, list[str] | None]:
    """What users typed, as the lists of codes that the macros take."""
    eics = codes_for(connection, "eic", eic)
    modelled = column(connection, "select eic from pairs order by eic")
    if absent := sorted(set(eics or ()) - set(modelled)):
        raise InventoryError(
            f"The model has no EIC {some(absent)}. `solvent report pair` lists those that it has."
        )
    chosen_eics = column(
        connection,
        """
        select eic from pairs
        where is_listed(eic, $eics) and is_listed(equipment, $equipment)
            and is_listed(solvent_group, $solvent_groups)
        """,
        eics=eics,
        equipment=codes_for(connection, "equipment", equipment),
        solvent_groups=codes_for(connection, "solvent_group", solvent_group),
    )
    if not chosen_eics:
        raise InventoryError(
            "The model has no such pair of equipment and solvent. `solvent report pair` lists "
            "those that it has."
        )
    return {
        **place_codes(connection, district, county),
        "eics": chosen_eics,
        "usages": codes_for(connection, "usage", usage),
        "industries": codes_for(connection, "industry_group", industry_group),
    }


def uncertainty_query(
    connection: Connection,
    year: int,
    by: Names,
    draws: int,
    seed: int,
    spread: str,
    gross: bool,
    drivers: bool,
    filters: dict[str, list[str] | None],
) -> Query:
    require_year(connection, year)
    levels = chosen_levels(by)
    spread = spread.replace("-", "_")
    if spread not in SPREADS:
        raise unknown("spread", spread, SPREADS)
    _require_within("draws", draws, DRAWS)
    _require_within("seed", seed, SEEDS)
    keys = level_columns(levels)
    if drivers and keys:
        raise InventoryError(
            "Drivers are ranked for one total. Leave out --by, and choose the total with "
            "--district, --county or --eic."
        )

    totals, subtracted, is_adjusted = _extent(connection, year, keys, filters)
    arguments = {"chosen_year": year, "spread": spread, "gross": gross, **filters}
    if drivers:
        _run_macro(connection, "uncertainty_drivers", arguments)
        sql = "select * exclude (eic) from uncertainty_result"
        is_gross = gross or filters["usages"] or filters["industries"] or not is_adjusted
        tons = "gross tons" if is_gross else "the model's tons that adopted rules leave"
        notes = [f"The ranking is of {tons}. It is exact: draws and seed play no part."]
    else:
        if totals * draws > MOST_DRAWN_TOTALS:
            raise InventoryError(
                f"{draws:,} draws of {totals:,} totals would take too much memory. Ask for at most "
                f"{MOST_DRAWN_TOTALS // totals:,} draws, or for one district at a time."
            )
        arguments |= {"group_by": ",".join(levels), "draws": draws, "seed": seed}
        _run_macro(connection, "uncertainty_intervals", arguments)
        columns = ", ".join(["year", *keys, _FIGURES])
        sql = f"select {columns} from uncertainty_result order by all"
        notes = _interval_notes(connection, spread, subtracted, is_adjusted)
    if spread == "standard_error":
        notes += _sample_notes(connection, year)
    notes += year_notes(connection, [year]) + district_notes(connection, [year], filters)
    return Query(sql, notes=notes)


def _require_within(name: str, number: object, allowed: range) -> None:
    if not isinstance(number, Integral) or int(number) not in allowed:
        raise InventoryError(
            f"{name} must be a whole number from {allowed[0]:,} to {allowed[-1]:,}, not {number!r}."
        )


def _extent(
    connection: Connection, year: int, keys: list[str], filters: dict[str, list[str] | None]
) -> tuple[int, float, bool]:
    """The totals asked for, what permits take, and whether rules or local estimates move them."""
    [(totals, subtracted, is_adjusted)] = rows(
        connection,
        f"""
        select count(distinct row({", ".join(["year", *keys])})), exact_sum(subtracted_tog_tpy),
            bool_or(rules_tog_tpy != 0 or local_tog_tpy != 0)
        from inventory
        where is_chosen(year, dis, county_fips, $year, $districts, $counties)
            and is_listed(eic, $eics)
        """,
        year=year,
        **filters,
    )
    if not totals:
        raise InventoryError(
            f"No region of the {year} inventory is in the chosen district and county. "
            f"`solvent report county --year {year} --district NAME` lists a district's counties."
        )
    return totals, subtracted, is_adjusted


def _run_macro(connection: Connection, macro: str, arguments: dict[str, Any]) -> None:
    # The rows are kept, since the notes depend on them.
    named = ", ".join(f"{name} := ${name}" for name in arguments if name != "chosen_year")
    connection.execute(
        f"create or replace temp table uncertainty_result as from {macro}($chosen_year, {named})",
        arguments,
    )


def _sample_notes(connection: Connection, year: int) -> list[str]:
    [(unsized, few)] = rows(
        connection,
        """
        select
            count(*) filter (uf_sample_size is null and uf < 1),
            count(*) filter (uf_sample_size is not null and n < $few)
        from factor_sets
        where load_id is not null and af * uf > 0
            and factor_id in (select factor_id from factors where year = $year)
        """,
        year=year,
        few=FEW_RECORDS,
    )
    notes = []
    if unsized:
        notes.append(
            f"With no uf_sample_size, the UF of {counted(unsized, 'loaded factor')} is drawn only "
            "7% either way, which is far too narrow for a small survey. Add that column, or adopt "
            "the survey again."
        )
    if few:
        notes.append(
            f"Fewer than {FEW_RECORDS} records stand behind {counted(few, 'factor')}, whose spread "
            "is largely borrowed from the others. A pair that no respondent used has no tons and "
            "no interval, though it may be in use."
        )
    return notes


def _interval_notes(
    connection: Connection, spread: str, subtracted: float, is_adjusted: bool
) -> list[str]:
    [(basis, outside, fixed)] = rows(
        connection,
        """
        select
            min(basis),
            count(*) filter (estimate_tog_tpy not between p025_tog_tpy and p975_tog_tpy),
            max(no_spread_share)
        from uncertainty_result
        """,
    )
    if basis == "gross":
        notes = ["Intervals are for gross tons, before rules and permitted sources."]
    elif subtracted:
        notes = [
            f"Intervals are for area tons. The {subtracted:,.1f} tons that permits take are held "
            "fixed in every draw, and no total goes below zero."
        ]
    elif is_adjusted:
        notes = ["Intervals are for area tons. No permits are subtracted here."]
    else:
        notes = ["No permits are subtracted here, so area tons are gross tons."]
    if is_adjusted and basis == "area":
        notes.append(
            "Each draw is of what adopted rules leave, with the effectiveness drawn where a rule "
            "gives a range. Local estimates are held fixed."
        )
    if spread == "report":
        notes.append(
            "The 1996 report's distributions cut each AF at zero, which lifts the mean above the "
            "estimate. Report the estimate. For the precision of a total, leave out --spread."
        )
    if outside:
        notes.append(
            f"For {counted(outside, 'total')}, cutting the distributions moves the whole interval "
            "past the estimate."
        )
    if fixed:
        notes.append(
            "no_spread_share is the part of the tons whose AF has no usable spread and is "
            "held fixed, which narrows the interval. The view factor_spreads lists those factors."
        )
    return notes
