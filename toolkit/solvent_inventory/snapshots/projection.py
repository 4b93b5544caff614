"""The years of a projection, and the caveats on it."""

import re
from collections.abc import Iterable
from numbers import Integral

from ..database import Connection, column
from ..database.choices import require_year, year_notes
from ..database.codes import FIRST_YEAR, LAST_YEAR
from ..errors import InventoryError, unknown

Years = int | str | Iterable[int]


def require_scenario(connection: Connection, scenario: str) -> None:
    known = column(connection, "select scenario from scenario_names order by scenario")
    if scenario not in known:
        raise unknown("scenario", scenario, known)


def scenario_notes(
    connection: Connection, scenario: str, base_year: int, years: Iterable[int]
) -> list[str]:
    """The caveats on a projection. Refuses an unknown scenario, or a base year without figures."""
    require_scenario(connection, scenario)
    require_year(connection, base_year)
    notes = column(
        connection,
        "select note from projection_notes($scenario, $base_year, $years) order by topic",
        scenario=scenario,
        base_year=base_year,
        years=target_years(years),
    )
    return notes + year_notes(connection, [base_year])


def target_years(given: Years) -> list[int]:
    """The years meant by 2030, [2030, 2035], "2030,2035", "2020-2040" or "2020-2040/5"."""
    if isinstance(given, str):
        years = [year for part in given.split(",") for year in _years_in(part.strip())]
    else:
        years = list(given) if isinstance(given, Iterable) else [given]
    if not years or not all(
        isinstance(y, Integral) and FIRST_YEAR <= y <= LAST_YEAR for y in years
    ):
        raise InventoryError(
            f"Give one year or more to project to, from {FIRST_YEAR} to {LAST_YEAR}."
        )
    return sorted(set(map(int, years)))


def _years_in(text: str) -> range:
    span = re.fullmatch(r"(\d{4})(?: ?(?:-|:|\.\.) ?(\d{4})(?:/([1-9]\d?))?)?", text, re.ASCII)
    if not span:
        raise InventoryError(
            f'"{text}" is not a year or a range. Write 2030, 2020-2040, 2020-2040/5 for every '
            "fifth year, or a list such as 2025,2031."
        )
    first, last = sorted([int(span[1]), int(span[2] or span[1])])
    return range(first, last + 1, int(span[3] or 1))
