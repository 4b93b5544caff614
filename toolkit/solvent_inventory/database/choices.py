"""Checks the years, places and codes that users give as options, and finds a year's caveats."""

from collections.abc import Iterable, Mapping, Sequence

from ..errors import InventoryError, some
from . import codes
from .connection import Connection, column, rows
from .spellings import Refused

# What a repeatable option takes in the library: one value or several.
Names = str | Iterable[str] | None


def listed(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


def require_year(connection: Connection, year: int) -> None:
    years = column(connection, "select year from inventory_years order by year")
    if year not in years:
        raise InventoryError(
            f"There is no employment for {year}, and so no inventory. Years with one: "
            f"{some(years, 40)}. Add it with `solvent load employment FILE --year {year}`, or "
            f"estimate it with `solvent carry --year {year}`."
        )


def code_for(connection: Connection, what: str, name: object) -> str:
    """The stored code of a county, district, air_basin, eic, equipment or solvent_group.

    Options take every spelling that input files do.
    """
    try:
        return str(getattr(codes, what.upper()).parser(connection)(str(name).strip()))
    except Refused as error:
        raise InventoryError(f'The {what.replace("_", " ")} "{name}": {error}') from error


def codes_for(connection: Connection, what: str, names: Names) -> list[str] | None:
    """The codes of one name or several, or None where none was given."""
    return sorted({code_for(connection, what, name) for name in listed(names)}) or None


def place_codes(
    connection: Connection, district: Names, county: Names
) -> dict[str, list[str] | None]:
    """--district and --county, as the $districts and $counties of a query."""
    return {
        "districts": codes_for(connection, "district", district),
        "counties": codes_for(connection, "county", county),
    }


def district_notes(
    connection: Connection, years: Iterable[int] | None, places: Mapping[str, list[str] | None]
) -> list[str]:
    """The caveats on single districts, among those that `place_codes` chose."""
    notes = rows(
        connection,
        """
        select list(distinct [dis, district]), note
        from district_notes inner join regions using (dis)
        where ($years::integer[] is null or list_contains($years::integer[], year))
            and is_chosen(year, dis, county_fips, null, $districts, $counties)
        group by note
        order by note
        """,
        years=None if years is None else list(years),
        districts=places["districts"],
        counties=places["counties"],
    )
    return [in_districts(*noted) for noted in notes]


def in_districts(districts: Iterable[Sequence[str]], note: str) -> str:
    """Each district is its code and name. A long list keeps to the codes."""
    names = dict(sorted((code, name) for code, name in districts))
    named = [f"{code} ({name})" for code, name in names.items()]
    return f"In {some(named if len(names) <= 3 else names, 35)}, {note}."


def year_notes(connection: Connection, years: Iterable[int] | None) -> list[str]:
    """The caveats on the figures of some years, or of all."""
    notes = rows(
        connection,
        """
        select list(year order by year) as years, note
        from year_notes
        where $years::integer[] is null or list_contains($years::integer[], year)
        group by note
        order by years, note
        """,
        years=None if years is None else list(years),
    )
    return [f"For {some(noted, 10)}, {note}." for noted, note in notes]


def method_notes(connection: Connection, method: str, year: int) -> list[str]:
    sql = "select note from method_notes where method = $method and year = $year order by note"
    notes = column(connection, sql, method=method, year=year)
    return [f"For {method} in {year}, {note}." for note in notes]
