"""`carry`: estimate employment for a year that has none, as a load that `unload` can undo."""

import json
import warnings
from typing import Any

from ..database import Connection, DatabasePath, column, connect, resources, rows, run_script, value
from ..database.choices import code_for
from ..database.queries import shipped_sql, sql_refusals
from ..database.stored import changing_loads
from ..errors import InventoryError, InventoryWarning, some
from ..intake.kinds import CARRIED
from ..intake.loading import history
from ..intake.loading.result import LoadResult
from ..intake.loading.superseding import Superseding
from ..snapshots.projection import require_scenario

_STORED = "year, county_fips, industry_group, employees, filled_employees, source"


def carry(
    *,
    year: int,
    base_year: int | None = None,
    scenario: str | None = None,
    dry_run: bool = False,
    db: DatabasePath = None,
) -> LoadResult:
    """Give `year` the employment of the latest year held, grown by `scenario` if one is named.

    Between two years held, and with no `base_year`, it interpolates. It fills only the counties
    that lack the year, and reported employment supersedes it.
    """
    with connect(db, write=True) as connection:
        options = _checked_options(connection, year, base_year, scenario)
        with sql_refusals():
            run_script(connection, shipped_sql("carry/employment"), **options)
        with changing_loads(connection, "loaded_carried_employment", commit=not dry_run):
            result = _store(connection, options)
    if dry_run and result.is_new:
        result.mark_dry_run()
    for warning in result.warnings:
        warnings.warn(warning, InventoryWarning, stacklevel=2)
    return result


def _checked_options(
    connection: Connection, year: int, base_year: int | None, scenario: str | None
) -> dict[str, Any]:
    if scenario is not None:
        require_scenario(connection, scenario)
    sql = "select distinct year from employment where basis != 'carried' order by year"
    if base_year is not None and base_year not in (held := column(connection, sql)):
        raise InventoryError(
            f"{base_year} has no employment of its own to carry. Choose from: {some(held, 40)}."
        )
    return {
        "year": int(code_for(connection, "year", year)),
        "base_year": None if base_year is None else int(base_year),
        "scenario": scenario,
    }


def _store(connection: Connection, options: dict[str, Any]) -> LoadResult:
    year = options["year"]
    estimates = rows(connection, f"select {_STORED} from carried order by all")
    if not estimates:
        raise InventoryError(
            f"There is nothing to carry: every county that could be has employment for {year}. "
            f"`solvent report employment --year {year}` shows it."
        )
    checksum = resources.checksum(json.dumps(estimates))
    options_text = history.options_text(options)
    if same := history.already_loaded(connection, CARRIED, checksum, options_text):
        return LoadResult(f"{year} is already carried, as load {same}. Nothing changed.", same)

    load_id = history.next_load_id(connection)
    before = history.totals(connection, CARRIED)
    earlier = Superseding(connection, CARRIED, load_id, replace=False)
    result = LoadResult.stored(load_id, len(estimates), len(estimates))
    result.warnings = column(connection, shipped_sql("carry/warnings"), **options)
    connection.execute(
        f"insert into loaded_carried_employment select {load_id}, {_STORED} from carried"
    )
    history.log_load(
        connection,
        load_id=load_id,
        kind=CARRIED.name,
        file_name=f"employment carried to {year}",
        checksum=checksum,
        options=options_text,
        layout="carried",
        replaces=False,
        rows_read=len(estimates),
        rows_stored=len(estimates),
        warnings=result.warnings,
    )
    history.refresh(connection, CARRIED, load_id)
    counties = value(connection, "select count(distinct county_fips) from carried")
    result.summary = [
        f"Estimated {year} employment for {counties} of the 58 counties.",
        *earlier.remarks()[0],
    ]
    history.record_movement(connection, CARRIED, before, result)
    return result
