"""The region codes of SMOKE's files, in each width that EPA and CARB write."""

import re
from collections.abc import Callable
from typing import Literal, NamedTuple

from ...database import Connection, codes, rows
from ...database.spellings import Code, Parser, Refused, digits
from ..reading.cells import SetAside

# What the last three digits of a code such as 06059 count. Nothing in the code itself says which.
Numbering = Literal["fips", "gai", "co"]

_CALIFORNIA = 6
_ELSEWHERE = "outside California"
_UNITED_STATES = ("0US", "USA")
_NEIGHBOURS = ("0CA", "CAN", "0MX", "MEX")


class Region(NamedTuple):
    """What a code names. A part that it leaves open is None, so Region() is the whole state."""

    county_fips: str | None = None
    ab: str | None = None
    dis: str | None = None
    gai: int | None = None


def region_reader(connection: Connection, numbering: Numbering) -> Callable[[str], Region]:
    """A parser of region codes. It sets aside those of other states and countries.

    6037, 06037, 006037, 000000006037   country digit, state, and a number read by `numbering`
    0US006037000                        country, state, FIPS county and tribe
    0SC0060190SC                        air basin, state, CARB's county number and district
    0, -9, 06000                        the whole state
    """
    regions = [
        Region(*row)
        for row in rows(connection, "select county_fips, ab, dis, gai from seed_regions")
    ]
    by_gai = {region.gai: region for region in regions}
    county_of_fips, county_of_co = codes.COUNTY.parser(connection), codes.CO.parser(connection)
    checked_gai = codes.GAI.parser(connection)

    def numbered(number: int, read_as: Numbering) -> Region:
        if number == 0:
            return Region()
        if read_as == "gai":
            checked_gai(str(number))
            return by_gai[number]
        if read_as == "fips":
            return Region(str(county_of_fips(f"{number:03}")))
        try:
            return Region(str(county_of_co(str(number))))
        except Refused:
            raise Refused("CARB's county numbers run from 1 to 58. Correct the code") from None

    def in_basin(basin: str, co: int, district: str) -> Region:
        named = Region(numbered(co, "co").county_fips, basin, district or None)
        fitting = [
            region
            for region in regions
            if all(part in (None, own) for part, own in zip(named, region, strict=True))
        ]
        if not fitting:
            raise Refused(
                "no region has this air basin, CARB county number and district. The view regions "
                "lists them: Los Angeles in the South Coast is 0SC0060190SC"
            )
        return fitting[0] if named.county_fips and len(fitting) == 1 else named

    def read(text: str) -> Region:
        code = digits(text).upper()
        if re.fullmatch(r"0+|-9", code):
            return Region()
        if re.fullmatch(r"0*[1-9]\d{3,5}", code, re.ASCII):
            country_and_state, number = divmod(int(code), 1000)
            if country_and_state != _CALIFORNIA:
                raise SetAside(_ELSEWHERE)
            return numbered(number, numbering)
        parts = re.fullmatch(r"([A-Z\d]{3})(\d{3})(\d{3})([A-Z\d]{3})", code.zfill(12), re.ASCII)
        if not parts or not re.search("[A-Z]", parts[1]):
            raise Refused(
                "this is not a region code. Give the state and county, as in 06001, or CARB's air "
                "basin, county and district, as in 0SC0060190SC"
            )
        first, state, number, last = parts[1], int(parts[2]), int(parts[3]), parts[4]
        if first in _NEIGHBOURS or (state != _CALIFORNIA and (state or number)):
            raise SetAside(_ELSEWHERE)
        if first not in _UNITED_STATES:
            return in_basin(first.lstrip("0"), number, last.lstrip("0"))
        if last.strip("0"):
            raise SetAside("on tribal land")
        return numbered(number, "fips")

    return read


def region_code(part: Literal["county_fips", "gai"], numbering: Numbering) -> Code:
    """A column of region codes, each of which must name one county, or one of CARB's regions."""

    def parser(connection: Connection) -> Parser:
        read = region_reader(connection, numbering)

        def parse(text: str) -> object:
            if (found := getattr(read(text), part)) is None:
                what = "one of CARB's regions" if part == "gai" else "one county"
                raise Refused(f"this code does not name {what}. Give the whole code")
            return found

        return parse

    return Code(parser, "integer" if part == "gai" else "varchar", selects_rows=True)
