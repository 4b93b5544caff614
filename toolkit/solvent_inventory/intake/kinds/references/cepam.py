"""CARB's CEPAM downloads: every category of an area, in tons a day, point and area together."""

import re
from contextlib import suppress

from ....database import Connection, codes, column
from ....database.spellings import Code, Parser, Refused, key
from ...reading.cells import AMOUNT, TEXT, SetAside
from ...reading.layouts import Column, Layout
from ..columns import EIC, YEAR
from .plain import POLLUTANTS, SEASON

_YEARS = range(1970, 2101)
_PLACES = {"county_fips": codes.COUNTY, "ab": codes.AIR_BASIN, "dis": codes.DISTRICT}


def _area(connection: Connection) -> Parser:
    """Reads an area's name as "state", or as a column of `regions` and its code: "ab SC"."""
    parsers = {level: cells.parser(connection) for level, cells in _PLACES.items()}

    def regions_in(level: str, code: object) -> frozenset[int]:
        sql = f"select gai from regions where {level} = $code and not is_offshore"
        return frozenset(column(connection, sql, code=code))

    def parse(text: str) -> object:
        if key(text) in ("statewide", "california"):
            return "state"
        found = {}
        for level, parse_level in parsers.items():
            with suppress(Refused):
                found[level] = parse_level(text)
        # CEPAM gives a county its bare name, which a district can share without sharing its bounds.
        if "county_fips" in found and not re.search(r"\d", text):
            return f"county_fips {found['county_fips']}"
        found.pop("county_fips", None)
        if not found:
            raise Refused(
                "this is not the state, a county, an air basin or a district. Correct the name, or "
                "give the figures in the columns of `solvent template references`"
            )
        if len({regions_in(*place) for place in found.items()}) > 1:
            raise Refused(
                "an air basin and a district have this name, and their bounds differ. Write "
                "AIR BASIN or AQMD after it"
            )
        return " ".join(map(str, found.popitem()))

    return parse


def _degreasing(text: str) -> str:
    if key(text) != "degreasing":
        raise SetAside("not degreasing")
    return "degreasing"


def _organic_gas(text: str) -> str:
    if text.upper() not in POLLUTANTS:
        raise SetAside("other pollutants", list_values=True)
    return text.upper()


def _stationary(text: str) -> str:
    if key(text) != "stationary":
        raise Refused(
            "only STATIONARY is known to hold point and area sources together. Give this figure, "
            "with its scope, in the columns of `solvent template references`"
        )
    return "total"


_CATEGORY = Column("category", Code(lambda _: _degreasing, selects_rows=True))
_CONTROL_TYPE = Column("control_type", TEXT)
_SHARED = (
    Column("area", Code(_area)).headed("AREA", required=True),
    Column("scope", Code(lambda _: _stationary)).headed("SRC_TYPE", required=True),
    SEASON.headed("SEASON", required=True),
)

CEPAM = Layout(
    "cepam",
    (
        _CATEGORY.headed("SUBCATEGORY", required=True),
        Column("pollutant", Code(lambda _: _organic_gas, selects_rows=True), required=True),
        *_SHARED,
        _CONTROL_TYPE,
        *(Column(f"tpd_{year}", AMOUNT).headed(str(year)) for year in _YEARS),
    ),
    signature=("SRC_TYPE", "SUBCATEGORY"),
)
CEPAM_EIC = Layout(
    "cepam_eic",
    (
        _CATEGORY.headed("EICSUMN", required=True),
        *_SHARED,
        _CONTROL_TYPE.headed("EMISSION_TYPE"),
        Column("version", TEXT).headed("DATA_SOURCE"),
        YEAR,
        EIC._replace(cells=TEXT, required=True),
        Column("tog", AMOUNT),
        Column("rog", AMOUNT),
    ),
    one_of=(("tog", "rog"),),
    signature=("SRC_TYPE", "EICSUMN"),
)
