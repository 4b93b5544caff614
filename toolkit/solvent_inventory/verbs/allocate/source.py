"""Chooses the annual tons to allocate, and the grid and species to allocate them to."""

from ...database import Connection, column, rows, run_script, value
from ...database.choices import district_notes, method_notes, place_codes, require_year, year_notes
from ...database.queries import shipped_sql
from ...errors import InventoryError, some, unknown
from ...snapshots.notes import notes_for
from ...snapshots.opening import open_snapshot
from ...snapshots.projection import scenario_notes
from .request import Request


def pollutant_of(connection: Connection, method: str) -> str:
    known = dict(rows(connection, "select method, pollutant from allocation_categories order by 1"))
    if method not in known:
        raise unknown("method", method, known)
    return str(known[method])


def open_frozen(connection: Connection, request: Request) -> tuple[Request, list[str]]:
    """Confirm the checksum. Return the request with the copy's name and year, and its caveats."""
    snapshot = open_snapshot(connection, frozen=request.frozen)
    request = request._replace(frozen=snapshot.frozen, year=snapshot.year)
    request.check_days()
    _require_pairs(connection, snapshot.frozen)
    note = f"The tons are those of {snapshot.label}. Profiles and surrogates are not frozen."
    places = place_codes(connection, request.district, request.county)
    return request, [note, *notes_for(connection, places)]


def _require_pairs(connection: Connection, frozen: str | None) -> None:
    """Profiles are today's, and are assigned to today's pairs."""
    unloaded = column(
        connection,
        "select distinct concat(solvent_group, ' in ', equipment, ' (', eic, ')') "
        "from frozen_inventory anti join pairs using (eic) where frozen_name = $frozen order by 1",
        frozen=frozen,
    )
    if unloaded:
        raise InventoryError(
            f"The frozen inventory {frozen} holds {some(unloaded)}, which is no longer a "
            "pair and so has no profiles. Load it again as it was, with `solvent load pairs`."
        )


def select_annual_tons(connection: Connection, request: Request, year: int) -> list[str]:
    """Make the temporary table chosen_tons, and return its caveats."""
    notes: list[str]
    if request.frozen is not None:
        source, notes = "frozen", []
    elif request.scenario is not None and request.base_year is not None:
        source = "projection"
        notes = scenario_notes(connection, request.scenario, request.base_year, [year])
    elif request.method == "main":
        require_year(connection, year)
        source, notes = "inventory", year_notes(connection, [year])
    else:
        source, notes = "method", method_notes(connection, request.method, year)
    script = shipped_sql("allocate/source", source=source)
    places = place_codes(connection, request.district, request.county)
    if source in ("inventory", "projection"):
        notes += district_notes(connection, [request.base_year or year], places)
    run_script(connection, script, **request._asdict(), **places)
    if not value(connection, "select count(*) from chosen_tons"):
        raise _why_no_tons(connection, request.method, year)
    return notes


def _why_no_tons(connection: Connection, method: str, year: int) -> InventoryError:
    sql = "select distinct year from method_estimates where method = $method order by year"
    if method == "main" or year in (years := column(connection, sql, method=method)):
        return InventoryError(
            f"There are no emissions for {year} in that place. Check --district and --county."
        )
    return InventoryError(
        f"Method {method} has no estimate for {year}. Years with one: {some(years, 12)}. "
        + " ".join(
            ["`solvent report methods` lists them all.", *method_notes(connection, method, year)]
        )
    )


def choose_grid(connection: Connection, request: Request) -> str:
    """The grid named, or the only one. It must have a surrogate that some of the tons take."""
    surrogates = dict(
        rows(
            connection,
            "select grid, list(distinct surrogate order by surrogate) from current_surrogates "
            "group by grid order by grid",
        )
    )
    if not surrogates:
        raise InventoryError("No surrogate is loaded. Add one with `solvent load surrogates FILE`.")
    if request.grid is None and len(surrogates) > 1:
        raise InventoryError(
            f"Several grids are loaded. Choose with --grid: {some(surrogates, 20)}."
        )
    grid = request.grid or str(next(iter(surrogates)))
    if grid not in surrogates:
        raise unknown("grid", grid, surrogates)
    if request.surrogate is not None:
        if request.surrogate not in surrogates[grid]:
            raise unknown("surrogate", request.surrogate, surrogates[grid])
        return grid
    assigned = column(
        connection,
        "select distinct assigned_surrogate from with_profiles('chosen_tons') order by all",
    )
    if not {*assigned, "default"} & set(surrogates[grid]):
        raise InventoryError(
            f"These emissions take the surrogate {some(assigned)}, which grid {grid} lacks. Name "
            "one of its own with --surrogate, or by category with `solvent load "
            f"profile_assignments`: {some(surrogates[grid], 20)}."
        )
    return grid


def choose_speciation(connection: Connection, request: Request) -> str:
    """The step `species` means the loaded model species, or failing them the built-in ones."""
    available = column(
        connection,
        "select distinct speciation from species_shares where method = $method",
        method=request.method,
    )
    for wanted in ["model", "toxics", "classes"]:
        if wanted in available and request.species in ("species", wanted):
            return wanted
    remedy = "Load model species with `solvent load speciation GSREF GSPRO`, and ask for species."
    raise InventoryError(
        f"Method {request.method} has no {request.species}: toxics are built in for the main "
        f"inventory and carb_degreasing, and classes for epa_consumer. {remedy}"
    )
