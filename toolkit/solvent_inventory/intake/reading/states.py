"""Tells California from the other states, and the United States from other countries."""

import re

from ...database import Connection, codes
from ...database.spellings import Code, Parser, Refused, digits, key
from ...errors import closest

HOME = "home"
# FIPS code, postal code and name, from the Census Bureau's list of state codes.
_STATES = """
01 AL Alabama, 02 AK Alaska, 04 AZ Arizona, 05 AR Arkansas, 08 CO Colorado, 09 CT Connecticut,
10 DE Delaware, 11 DC District of Columbia, 12 FL Florida, 13 GA Georgia, 15 HI Hawaii,
16 ID Idaho, 17 IL Illinois, 18 IN Indiana, 19 IA Iowa, 20 KS Kansas, 21 KY Kentucky,
22 LA Louisiana, 23 ME Maine, 24 MD Maryland, 25 MA Massachusetts, 26 MI Michigan,
27 MN Minnesota, 28 MS Mississippi, 29 MO Missouri, 30 MT Montana, 31 NE Nebraska, 32 NV Nevada,
33 NH New Hampshire, 34 NJ New Jersey, 35 NM New Mexico, 36 NY New York, 37 NC North Carolina,
38 ND North Dakota, 39 OH Ohio, 40 OK Oklahoma, 41 OR Oregon, 42 PA Pennsylvania,
44 RI Rhode Island, 45 SC South Carolina, 46 SD South Dakota, 47 TN Tennessee, 48 TX Texas,
49 UT Utah, 50 VT Vermont, 51 VA Virginia, 53 WA Washington, 54 WV West Virginia,
55 WI Wisconsin, 56 WY Wyoming, 60 AS American Samoa, 66 GU Guam,
69 MP Northern Mariana Islands, 72 PR Puerto Rico, 78 VI Virgin Islands
"""
_CALIFORNIA = ("6", "ca", "cal", "calif", "california", "stateofcalifornia", "usca")
# National inventories also file sources under federal waters (85, DM) and tribal lands (88, TR).
_NOT_STATES = ("85", "dm", "88", "tr", "bc", "bajacalifornia", "sonora", "usvirginislands")
_UNITED_STATES = ("us", "usa", "unitedstates", "unitedstatesofamerica", "0", "0us", "840")
_NEIGHBOURS = ("1", "2", "0ca", "0mx", "124", "484")


def _state(_: Connection) -> Parser:
    known = dict.fromkeys(_NOT_STATES, "other") | dict.fromkeys(_CALIFORNIA, HOME)
    for entry in _STATES.split(","):
        fips, postal, name = entry.split(maxsplit=2)
        known |= dict.fromkeys((fips.lstrip("0"), key(postal), key(name)), postal)

    def parse(text: str) -> object:
        # Some systems print both, as "06 - California" or "California (CA)".
        whole, *parts = (
            known.get(key(digits(part.strip())).lstrip("0"))
            for part in (text, *filter(str.strip, re.split(r"[()]| - ", text)))
        )
        if found := whole or (len(set(parts)) == 1 and parts[0]):
            return found
        raise Refused("this is not a state. Give its name, postal code or FIPS code")

    return parse


def _country(connection: Connection) -> Parser:
    parse_county = codes.COUNTY.parser(connection)

    def is_misspelt(text: str) -> bool:
        """A slip in the name, or "country" for "county", must not set a row aside."""
        try:
            return bool(closest(key(text), _UNITED_STATES[2:4], 0.85) or parse_county(text))
        except Refused:
            return False

    def parse(text: str) -> object:
        name = key(digits(text))
        if name in _UNITED_STATES:
            return HOME
        if name in _NEIGHBOURS or (name.isalpha() and not is_misspelt(text)):
            return "other"
        raise Refused("this is not a country. Give US for the United States")

    return parse


STATE = Code(_state)
COUNTRY = Code(_country)
