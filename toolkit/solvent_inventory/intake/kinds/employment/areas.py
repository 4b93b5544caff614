"""Reads the publishers' ways of naming an area, and keeps California and its counties."""

import re
from collections.abc import Callable

from ....database import Connection, codes
from ....database.spellings import Code, Parser, Refused, digits, key
from ...reading.cells import SetAside
from ...reading.layouts import Column

_STATE = "06000"
_OTHER_STATE = "another state"
_OTHER_AREA = "not a county or a state, but the nation, a metropolitan area or the like"


def _state(text: str) -> str:
    if digits(text).lstrip("0") == "6" or key(text) in ("ca", "california"):
        return _STATE
    if re.fullmatch(r"\d{1,2}|[A-Za-z][A-Za-z .]+", digits(text)):
        raise SetAside(_OTHER_STATE)
    raise Refused("this is not a state. Give its FIPS code, which is 06 for California")


def _area(connection: Connection) -> Parser:
    """A five-digit FIPS code, or a county's name. Codes from 995 up are in no one county."""
    county = codes.COUNTY.parser(connection)

    def parse(text: str) -> object:
        code = digits(text)
        if re.fullmatch(r"(US|C[S\d])\w{3}", code):
            raise SetAside(_OTHER_AREA)
        if not re.fullmatch(r"\d{4,5}", code):
            return county(text)
        fips = code.zfill(5)
        if not fips.startswith("06"):
            raise SetAside(_OTHER_STATE)
        return fips if fips == _STATE or fips >= "06995" else county(fips)

    return parse


def _area_after(to_area: Callable[[str], str]) -> Code:
    """An area that a layout writes its own way."""

    def parser(connection: Connection) -> Parser:
        area = _area(connection)
        return lambda text: area(to_area(text))

    return Code(parser, selects_rows=True)


def _county_part(text: str) -> str:
    code = digits(text)
    return f"06{code:0>3}" if re.fullmatch(r"\d{1,3}", code) else text


def _geo_id(text: str) -> str:
    parts = re.fullmatch(r"(\d{3})\w\w(\w\w)US(\w*)", text.upper())
    if not parts:
        raise Refused("this is not a Census GEO_ID, such as 0500000US06019. Correct it")
    # The second part is 00 for the whole area, and else names its urban part or the like.
    if parts[1] not in ("040", "050") or parts[2] != "00":
        raise SetAside(_OTHER_AREA)
    return parts[3].ljust(5, "0")


def _area_name(text: str) -> str:
    if fips := {"california": _STATE, "statewidecalifornia": "06999"}.get(key(text)):
        return fips
    if not re.search(r"county,\s*california$", text, re.I):
        raise SetAside("not California or one of its counties")
    return text


STATE = Column("state", Code(lambda _: _state, selects_rows=True), required=True)
AREA = Column("area_fips", Code(_area, selects_rows=True))
COUNTY_PART = AREA._replace(cells=_area_after(_county_part))
GEO_ID = AREA._replace(cells=_area_after(_geo_id))
AREA_NAME = AREA._replace(cells=_area_after(_area_name))
