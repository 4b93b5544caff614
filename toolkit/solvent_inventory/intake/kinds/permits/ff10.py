"""FF10 point files, as EPA and CARB each write them."""

import re

from ....database import Connection, codes
from ....database.spellings import Code, Parser, Refused, digits
from ...reading.cells import SetAside
from ...reading.layouts import Layout
from ..columns import COUNTY, EIC, GAI, SCC, YEAR
from .plain import (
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


def _in_california(parse_county: Code, *, county_part_only: bool) -> Code:
    """FF10's region column: a state's two digits, then a county's three, or CARB's GAI."""

    def parser(connection: Connection) -> Parser:
        parse = parse_county.parser(connection)

        def parse_region(text: str) -> object:
            code = digits(text)
            if not re.fullmatch(r"0?\d{4,5}", code):
                raise Refused("this is not a state and county code. Give five digits")
            if int(code) // 1000 != 6:
                raise SetAside("in other states")
            return parse(code[-3:] if county_part_only else code[-5:])

        return parse_region

    return Code(parser, parse_county.sql_type, selects_rows=True)


_IN_TONS_A_YEAR = UNIT_COLUMN.headed()._replace(default="ton/yr")
_FF10_COLUMNS = (
    YEAR.headed(required=True),
    FACILITY_ID.headed("facility_id", required=True),
    # CARB's files wrap names in quotes more than once.
    FACILITY_NAME.headed("facility_name")._replace(
        cells=Code(lambda _: lambda name: name.strip('"') or None)
    ),
    DEVICE_ID.headed("unit_id", "point_id", "point_id_dev"),
    STACK_ID.headed("rel_point_id", "stack_id"),
    PROCESS_ID.headed("process_id", "segment_id", "segment_id_proid"),
    SIC.headed("sic"),
    NAICS.headed("naics"),
    POLLUTANT.headed("poll", required=True),
    EMISSIONS.headed("ann_value", "ann_total", required=True),
    _IN_TONS_A_YEAR,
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
    77: "comment",
}


def _ff10_header(**renamed: str) -> tuple[str, ...]:
    names = (_FF10_POSITIONS.get(position, "") for position in range(1, 78))
    return tuple(renamed.get(name, name) for name in names)


FF10_CARB = Layout(
    "ff10_carb",
    (
        GAI.headed("fips_gai", "region_cd", required=True)._replace(
            cells=_in_california(codes.GAI, county_part_only=True)
        ),
        # Some of CARB's files head the SCC column "EIC"; the EIC itself is in the comment.
        SCC.headed("scc", "eic", required=True),
        EIC.headed("comment_eic", "comment"),
        *_FF10_COLUMNS,
    ),
    signature=("fips_gai", "facility_id", "poll"),
    feeds="permits",
    not_data=r"\s*#",
    positions=(*_ff10_header(region_cd="fips_gai")[:29], "sic", *_ff10_header()[30:]),
    marker=r"\A(?=[\s\S]*^#FORMAT\W+FF10_POINT)[\s\S]*FIPS_gai",
)
FF10_EPA = Layout(
    "ff10_epa",
    (
        COUNTY.headed("region_cd", required=True)._replace(
            cells=_in_california(codes.COUNTY, county_part_only=False)
        ),
        SCC.headed("scc", required=True),
        *(column for column in _FF10_COLUMNS if column.name != "sic"),
    ),
    signature=("region_cd", "facility_id", "poll"),
    feeds="permits",
    not_data=r"\s*#",
    positions=_ff10_header(),
    marker=r"^#FORMAT\W+FF10_POINT",
    # CARB's rows end in an EIC. Read as EPA's, its regions would pass for other counties.
    doubt=r"FIPS_gai|,\W?(\d{14}(\.0)?|\d{3}-\d{3}-\d{4}-\d{4}|\d\.\d+E\+13)\W?$",
)
