"""The Census Bureau's County Business Patterns (CBP), in each form that it is published in."""

import re

from ....database.spellings import Code, one_of
from ...reading.cells import COUNT, TEXT, parse_number
from ...reading.layouts import Column, Layout
from ..columns import COUNTY, YEAR
from .areas import AREA_NAME, COUNTY_PART, GEO_ID, STATE
from .breakdowns import with_breakdowns
from .counts import MOST_EMPLOYEES
from .industries import NAICS, SIC

_FLAGS = "ABCDEFGHIJKLMNSX"


def _employees_or_flag(text: str) -> str:
    """data.census.gov prints a withheld cell's flag in place of its number."""
    if re.fullmatch(r"\(?[A-NSX]\)?", text, re.I):
        return text.strip("()").upper()
    return str(parse_number(text, COUNT._replace(maximum=MOST_EMPLOYEES), None, False))


def _cbp(name: str, signature: tuple[str, ...], *place: Column) -> Layout:
    return Layout(
        name,
        with_breakdowns(
            *place,
            # Beside a county, a metropolitan area only says where the county is.
            Column("metro_area", TEXT).headed(
                "metropolitan statistical area/micropolitan statistical area",
                *("combined statistical area", "cbsa", "msa", "csa", "metro area"),
            ),
            YEAR._replace(aliases=("Year (YEAR)", "time")),
            SIC,
            NAICS,
            Column("employees", Code(lambda _: _employees_or_flag)).headed(
                "emp", "Number of employees (EMP)"
            ),
            # r marks a figure as revised, not as withheld.
            Column("size_flag", one_of("an employment flag", *_FLAGS, "R")).headed(
                "empflag", "emp_f"
            ),
            Column("noise_flag", TEXT).headed("emp_nf", "emp_n_f", "emp_n"),
            Column("establishments", Code(lambda _: _employees_or_flag)).headed(
                "est", "estab", "establishments", "Number of establishments (ESTAB)"
            ),
        ),
        one_of=(("naics", "sic"), ("employees",)),
        signature=signature,
        feeds="cbp",
        not_data=r"(?i:\s*(Geographic identifier code|Geography|Geographic Area Name)\s*$)",
    )


CBP = (
    _cbp(
        "cbp_bulk",
        ("fipstate",),
        STATE.headed("fipstate", required=True),
        COUNTY_PART.headed("fipscty", "county", *COUNTY.aliases),
    ),
    _cbp("cbp_extract", ("geo_id", "emp"), GEO_ID.headed("geo_id", required=True)),
    _cbp(
        "cbp_api", ("state", "emp"), STATE, COUNTY_PART.headed("county", "fipscty", *COUNTY.aliases)
    ),
    _cbp(
        "cbp_table",
        ("Geographic Area Name (NAME)",),
        AREA_NAME.headed("Geographic Area Name (NAME)", required=True),
    ),
)
CBP_NATIONAL = Layout(
    "cbp_national",
    (),
    signature=("uscode", "emp"),
    refusal="this file has totals for the nation only. Give the county file, such as "
    "cbp18co.txt, which holds every county",
)
