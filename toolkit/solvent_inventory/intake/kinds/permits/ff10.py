"""FF10 point files, as EPA and CARB each write them."""

import re
from contextlib import suppress

from ....database import Connection, codes
from ....database.spellings import Code, Parser, Refused, digits
from ...reading.cells import Number, SetAside
from ...reading.layouts import Column, Layout
from ..allocation.temporal import MONTHS
from ..columns import AIR_BASIN, COUNTY, DISTRICT, EIC, GAI, SCC, YEAR
from ..region_codes import region_code, region_reader
from .plain import (
    CO,
    DEVICE_ID,
    EMISSIONS,
    FACILITY_ID,
    FACILITY_NAME,
    NAICS,
    POLLUTANT,
    PROCESS_ID,
    SIC,
    STACK_ID,
    UNIT_COLUMN,
)
from .words import pollutants

_MONTHS = [f"{month[:3]}_value" for month in MONTHS]
_SMOKES_MISSING = -9


def _named_gai(connection: Connection) -> Parser:
    """The region, where the code is one of CARB's long ones. The county's column judges it."""
    read = region_reader(connection, "fips")

    def parse(text: str) -> object:
        with suppress(Refused, SetAside):
            return read(text).gai
        return None

    return parse


def _sic_if_any(connection: Connection) -> Parser:
    """EPA lists regulations in the column where others put the SIC code."""
    parse_sic = codes.SIC.parser(connection)

    def parse(text: str) -> object:
        with suppress(Refused):
            return parse_sic(text) if re.fullmatch(r"\d{4}", digits(text)) else None
        return None

    return parse


def _as_smoke_splits(cells: list[str]) -> list[str]:
    """SMOKE also takes single quotes around a value, and ! before a closing comment."""
    mended: list[str] = []
    start = 0
    while start < len(cells):
        end, cell = start, cells[start]
        if cell.startswith("'"):
            joined = ((at, ", ".join(cells[start : at + 1])) for at in range(start, len(cells)))
            # No quoted name has an empty part, so a lone apostrophe cannot swallow blank cells.
            quoted = (one for one in joined if re.fullmatch(r"'((?!, ,|, ').)*'\s*", one[1]))
            end, whole = next(quoted, (start, ""))
            cell = whole.rstrip()[1:-1] if whole else cell
        mended.append(cell)
        start = end + 1
    if mended and not mended[0].startswith("#"):
        mended[-1] = mended[-1].partition("!")[0]
    return mended


def _name(text: str) -> str | None:
    # CARB's files wrap names in quotes more than once.
    return re.sub(r"^'(.*)'$", r"\1", text.strip('"')) or None


_FF10_COLUMNS = (
    YEAR.headed(required=True),
    FACILITY_ID.headed("facility_id", required=True),
    FACILITY_NAME.headed("facility_name")._replace(cells=Code(lambda _: _name)),
    DEVICE_ID.headed("unit_id", "point_id", "point_id_dev"),
    STACK_ID.headed("rel_point_id", "stack_id"),
    PROCESS_ID.headed("process_id", "segment_id", "segment_id_proid"),
    NAICS.headed("naics"),
    # Organic carbon is a part of particulate matter.
    POLLUTANT.headed("poll", required=True)._replace(cells=pollutants("oc", "poc")),
    EMISSIONS.headed("ann_value", "ann_total"),
    UNIT_COLUMN.headed()._replace(default="ton/yr"),
    *(Column(month, Number(minimum=_SMOKES_MISSING)) for month in _MONTHS),
)
_FF10_POSITIONS = {
    2: "region_cd",
    4: "facility_id",
    5: "unit_id",
    6: "rel_point_id",
    7: "process_id",
    12: "scc",
    13: "poll",
    14: "ann_value",
    16: "facility_name",
    23: "naics",
    30: "sic",
    **dict(enumerate(_MONTHS, 53)),
    77: "comment",
}


def _ff10(name: str, *columns: Column, headers: dict[int, str], marker: str) -> Layout:
    positions = tuple((_FF10_POSITIONS | headers).get(position, "") for position in range(1, 78))
    return Layout(
        name,
        (*columns, *_FF10_COLUMNS),
        one_of=(("emissions",),),
        signature=(positions[1], "facility_id", "poll"),
        feeds="ff10",
        not_data=r"\s*#",
        positions=positions,
        marker=marker,
        mend=_as_smoke_splits,
    )


_IS_POINT = r"\A(?=[\s\S]*^#FORMAT\W+FF10_POINT)[\s\S]*"
_BY_BASIN = (
    r'(AIR_BASIN\W+REGION_CODE|^"?(?!0?USA?\b)0?[A-Z]{2,3}"?,"?0*6\d{3}"?,"?0?[A-Z]{2,3}"?,)'
)
FF10_CARB = _ff10(
    "ff10_carb",
    GAI.headed("fips_gai", "region_cd", required=True)._replace(cells=region_code("gai", "gai")),
    # Some of CARB's files head the SCC column "EIC"; the EIC itself is in the comment.
    SCC.headed("scc", "eic", required=True),
    EIC.headed("comment_eic", "comment"),
    SIC.headed("sic"),
    headers={2: "fips_gai"},
    marker=f"{_IS_POINT}FIPS_gai",
)
# CARB's older files start with basin, county and district, and have the EIC in the SCC's place.
FF10_CARB_BASINS = _ff10(
    "ff10_carb_basins",
    AIR_BASIN.headed("air_basin", required=True),
    CO.headed("region_code", required=True)._replace(cells=region_code("county_fips", "co")),
    DISTRICT.headed("district", required=True),
    EIC.headed("eic", required=True),
    SIC.headed("sic"),
    headers={1: "air_basin", 2: "region_code", 3: "district", 12: "eic"},
    marker=_IS_POINT + _BY_BASIN,
)._replace(signature=("air_basin", "region_code", "facility_id", "poll"))
FF10_EPA = _ff10(
    "ff10_epa",
    COUNTY.headed("region_cd", required=True)._replace(cells=region_code("county_fips", "fips")),
    GAI.headed("region_cd")._replace(cells=Code(_named_gai, "integer")),
    SCC.headed("scc", required=True),
    Column("spare_sic", Code(_sic_if_any)).headed("sic", "reg_codes"),
    headers={},
    marker=rf"\A(?![\s\S]*{_BY_BASIN})[\s\S]*^#FORMAT\W+FF10_POINT",
)._replace(
    # CARB's rows end in an EIC. Read as EPA's, its regions would pass for other counties.
    doubt=r"FIPS_gai|,\W?(\d{14}(\.0)?|\d{3}-\d{3}-\d{4}-\d{4}|\d\.\d+E\+13)\W?$"
)
