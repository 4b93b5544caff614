"""Whether a place or a code adds anything to a row's others. Fresno is all in one district."""

from functools import cached_property
from typing import Any, Literal

from ...database import Connection, rows
from .cells import trimmed

# Each column's place in the rows of `_regions` or `_pairs`. Employment's county is area_fips.
_OF_REGION = {"gai": 0, "county": 1, "co": 1, "area_fips": 1, "air_basin": 2, "district": 3}
_OF_PAIR = {"eic": 0, "equipment": 1, "solvent_group": 2}


class Implied:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection

    @cached_property
    def _regions(self) -> list[tuple[Any, ...]]:
        return rows(self.connection, "select gai, county_fips, ab, dis, is_offshore from regions")

    @cached_property
    def _pairs(self) -> list[tuple[Any, ...]]:
        return rows(self.connection, "select eic, equipment, solvent_group, false from pairs")

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return dict(rows(self.connection, "select county_fips, co from seed_counties"))

    def bearing_on(self, name: str) -> tuple[str, ...]:
        """The columns of a row that can settle this one."""
        if name in ("start_date", "end_date"):
            return ("year",)
        return next((tuple(group) for group in (_OF_REGION, _OF_PAIR) if name in group), ())

    def effect(
        self, name: str, value: object, row: dict[str, Any]
    ) -> Literal["none", "narrows", "disagrees"]:
        if name not in (*_OF_REGION, *_OF_PAIR):
            return "narrows"
        places, known = (
            (_OF_REGION, self._regions) if name in _OF_REGION else (_OF_PAIR, self._pairs)
        )
        given = {column: own for column, own in row.items() if own is not None}
        covered = [one for one in known if all(one[places[c]] == own for c, own in given.items())]
        left = [one for one in covered if one[places[name]] == value]
        if not given or not covered:
            # The row is for something else, such as another method's EIC or the state's remainder.
            return "none" if given and given.get("area_fips") != "06000" else "narrows"
        if not left:
            return "disagrees"
        # A county's waters are no part of it for this purpose: nobody works there.
        return "none" if all(one in left or one[-1] for one in covered) else "narrows"

    def county(self, row: dict[str, Any]) -> object:
        """The county that a row's own columns name."""
        by_gai = (region[1] for region in self._regions if region[0] == row.get("gai"))
        return row.get("county") or row.get("co") or row.get("area_fips") or next(by_gai, None)

    def numbers_county(self, text: str, fips: object) -> bool:
        """Whether a short number is this county's, by either FIPS's count or CARB's."""
        number = trimmed(text).removesuffix(".0")
        if not (number.isdecimal() and len(number) <= 3 and isinstance(fips, str)):
            return False
        return int(number) in (int(fips[2:]), self._numbers.get(fips))
