"""Turns a request into one query whose rows can stream.

Places, cells and species are worked out for the year, in a table of series. Each series is then
multiplied by the calendar, so that nothing as long as the result is ever grouped or sorted.
"""

from typing import NamedTuple

from ...database import Connection, run_script, value
from ...database.queries import Query, shipped_sql, sql_refusals
from ...errors import InventoryError
from . import source
from .request import Request

MOST_ROWS_IN_MEMORY = 20_000_000

_SHARES_AND_COLUMNS = {
    "monthly": ("month_shares", ["year", "month"]),
    "daily": ("day_shares", ["date"]),
    "hourly": ("hour_shares", ["date", "hour"]),
    "summer": ("summer_shares", ["year"]),
    None: (None, ["year"]),
}
_HEADING_BY_DAY = {
    "tog_tons": "tog_tpd",
    "rog_tons": "rog_tpd",
    "voc_tons": "voc_tpd",
    "mass_lb": "mass_lb_per_day",
    "amount_mol": "amount_mol_per_day",
}


class Plan(NamedTuple):
    query: Query
    row_count: int

    def held_in_memory(self, most: int = MOST_ROWS_IN_MEMORY) -> Query:
        if self.row_count > most:
            raise InventoryError(
                f"The result has {self.row_count:,} rows. Stream it to a .parquet or .csv file "
                "with -o (in Python, output=), or narrow it with --start and --end."
            )
        return self.query

    def reporting(self, every: int) -> Query:
        """The query, calling the function reach_row at intervals."""
        check = (
            f"case when counter.row_id % {every} = 0 then reach_row(counter.row_id) else true end"
        )
        return self.query._replace(sql=f"{self.query.sql}\nwhere {check}")


def prepare(connection: Connection, request: Request) -> Plan:
    """Make the temporary tables that the result is read from."""
    notes: list[str] = []
    if request.frozen is not None:
        request, notes = source.open_frozen(connection, request)
    assert request.year is not None
    with sql_refusals():
        pollutant = source.pollutant_of(connection, request.method)
        notes += source.select_annual_tons(connection, request, request.year)
        grid = source.choose_grid(connection, request) if request.is_gridded else None
        speciation = source.choose_speciation(connection, request) if request.species else None
        values = {**request._asdict(), "grid": grid, "speciation": speciation}

        shares, period_columns = _SHARES_AND_COLUMNS[request.time]
        structure = {
            "grid": bool(grid),
            "species": bool(speciation),
            "shares": shares,
            "schedule_count": value(connection, "select max(schedule_id) from chosen_tons"),
            "period_columns": period_columns,
            "series_columns": _series_columns(connection, request, grid, speciation),
            "quantities": _quantities(pollutant, speciation, request.time),
        }
        run_script(connection, shipped_sql("allocate/series", **structure), **values)
        remarks = run_script(connection, shipped_sql("allocate/notes", **structure), **values)
        notes += [remark for (remark,) in remarks]

    # The last query must start from its counter, whatever the optimiser guesses of the sizes.
    connection.execute("set disabled_optimizers = 'join_order,build_side_probe_side'")
    periods = value(connection, "select count(*) from periods")
    row_count = periods * value(connection, "select count(*) from series")
    sql = shipped_sql("allocate/rows", **structure, periods=periods, row_count=row_count)
    return Plan(Query(sql, (), notes), row_count)


def _series_columns(
    connection: Connection, request: Request, grid: str | None, speciation: str | None
) -> list[str]:
    columns = list(request.key_columns)
    if grid:
        positioned = "select count(grid_row) from current_surrogates where grid = $grid"
        has_positions = value(connection, positioned, grid=grid)
        columns += ["grid_column", "grid_row", "cell"] if has_positions else ["cell"]
    if speciation:
        numbered = "select count(cas) from species_shares where speciation = $speciation"
        has_cas = value(connection, numbered, speciation=speciation)
        columns += ["species", "cas"] if has_cas else ["species"]
    return columns


def _quantities(pollutant: str, speciation: str | None, time: str | None) -> dict[str, str]:
    """Each quantity in the result, and its heading."""
    names = [f"{pollutant.lower()}_tons"]
    if speciation:
        names += ["mass_lb", "amount_mol"]
    elif pollutant == "TOG":
        names.append("rog_tons")
    return {name: _HEADING_BY_DAY[name] if time == "summer" else name for name in names}
