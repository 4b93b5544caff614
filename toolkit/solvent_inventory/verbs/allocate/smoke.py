"""Writes the temporal profiles and their cross-reference in SMOKE's layouts."""

import re
from contextlib import ExitStack
from pathlib import Path

from ...database import Connection, column, rows, run_script
from ...database.choices import place_codes
from ...database.queries import shipped_sql, sql_refusals
from ...errors import InventoryError, some
from ...intake.kinds.allocation.assignments import TREF_FIELDS
from ...intake.kinds.allocation.temporal import HOURS, MONTHS, WEEKDAYS
from ...output.files import whole_file
from . import source
from .request import Request

_SLOTS = {"monthly": MONTHS, "weekly": WEEKDAYS, "hourly": HOURS}
_REMARKS = {
    "monthly": "SMOKE reads these as daily rates, so equal months give February the most.",
    "weekly": "Shares of a week.",
    "hourly": "HOUR1 starts at midnight. SMOKE reads these as clock hours, with daylight saving.",
}
_TREF_HEADER = ",".join([*TREF_FIELDS, "comment"]).upper()
_PROFILE_TYPE = {"monthly": "MONTHLY", "weekly": "WEEKLY", "hourly": "ALLDAY"}


def write_temporal_files(connection: Connection, request: Request, folder: Path) -> dict[Path, int]:
    """Write the four files, and return the number of rows in each."""
    references = _references(connection, request)
    profiles = rows(connection, shipped_sql("allocate/smoke_profiles"))
    files = {
        f"tpro_{period}.csv": (
            [_REMARKS[period], ",".join(["profile_id", *slots, "comment"]).upper()],
            [
                ",".join([name, *(f"{share:.10f}" for share in shares), _comment(description)])
                for of_period, name, shares, description in profiles
                if of_period == period
            ],
        )
        for period, slots in _SLOTS.items()
    }
    codes = (
        "EICs, and 06 with CARB's region number" if request.smoke != "smoke" else "SCCs and FIPS"
    )
    # Loading the file reads the method back from this first line.
    files["tref.csv"] = ([f"Method {request.method}, by {codes}.", _TREF_HEADER], references)

    folder = folder.expanduser()
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise InventoryError(f"Cannot make the folder {folder}: {error.strerror}.") from error
    with ExitStack() as stack:
        for name, (comments, lines) in files.items():
            # SMOKE takes no header row, only comments.
            text = "".join(f"{line}\n" for line in [*(f"# {c}" for c in comments), *lines])
            stack.enter_context(whole_file(folder / name)).write_bytes(text.encode())
    return {folder / name: len(lines) for name, (_, lines) in files.items()}


def _references(connection: Connection, request: Request) -> list[str]:
    source.pollutant_of(connection, request.method)
    if request.smoke == "smoke-carb" and request.method == "main":
        _require_eics(connection)
    with sql_refusals():
        references = run_script(
            connection,
            shipped_sql("allocate/smoke_references"),
            method=request.method,
            has_carb_codes=request.smoke == "smoke-carb",
            **place_codes(connection, request.district, request.county),
        )
    if not references:
        raise InventoryError("No region is in that place. Check --district and --county.")
    for code, region, period, profiles in references:
        if code is None:
            other, lacking = ("smoke-carb", "SCC") if request.smoke == "smoke" else ("smoke", "EIC")
            raise InventoryError(f"A category of {request.method} has no {lacking}. Use {other}.")
        if len(profiles) > 1:
            raise InventoryError(
                f"Code {code} in {region} takes several {period} profiles ({some(profiles)}), "
                "and SMOKE allows one. Assign by county and whole code, choose one --district, or "
                "use smoke-carb, which keeps EICs and districts apart."
            )
    return [
        f'{code},{region},,,,,0,{_PROFILE_TYPE[period]},{profiles[0]},""'
        for code, region, period, profiles in references
    ]


def _require_eics(connection: Connection) -> None:
    uncoded = column(
        connection,
        "select solvent_group || ' in ' || equipment from pairs where eic like 'uncoded-%' "
        "order by eic",
    )
    if uncoded:
        raise InventoryError(
            f"smoke-carb is coded by EIC, and there is none for {some(uncoded)}. Give each pair "
            "its EIC with `solvent load pairs`, or use smoke, which is coded by SCC."
        )


def _comment(text: str | None) -> str:
    """SMOKE's parser knows no escapes, and its lines are short."""
    return '"' + re.sub(r"[^\w %:.()-]", " ", text or "", flags=re.ASCII)[:80] + '"'
