"""The BLS's Quarterly Census of Employment and Wages (QCEW), annual or by quarter."""

import re

from ....database.spellings import Code, Refused, one_of
from ...reading.cells import COUNT, SetAside
from ...reading.layouts import Column, Layout
from ..columns import YEAR
from .areas import AREA
from .breakdowns import with_breakdowns
from .industries import naics_code

_ESTABLISHMENTS = Column("establishments", COUNT)
# The SIC manual's divisions by letter, as the Census writes them.
_DIVISIONS = {
    **{"0B": "10--", "0C": "15--", "0D": "20--", "0E": "40--", "0F": "50--", "0G": "52--"},
    **{"0H": "60--", "0I": "70--", "0J": "91--", "0K": "99--"},
}


def _qcew_sic(code: str) -> str:
    # The Census has no code for all of division A, so its farm workers would be left over in the
    # total, and filled into other divisions.
    if code in ("0A", "0Z"):
        raise SetAside("the total, or that of SIC 01 to 09, which repeats the rows within it")
    if code not in _DIVISIONS and not re.fullmatch(r"\d{2,4}", code, re.ASCII):
        raise Refused(
            "SIC_ is followed by two to four digits, or a division such as 0D. Correct it"
        )
    return _DIVISIONS.get(code, code)


def _qcew_industry(text: str) -> str:
    """A SIC code keeps its prefix, by which the loading SQL tells it from a NAICS code."""
    if sic := re.fullmatch(r"SIC[_ ](.*)", text.upper()):
        return f"SIC_{_qcew_sic(sic[1])}"
    code = naics_code(text)
    if re.fullmatch(r"10\d\d?", code):
        raise SetAside("a BLS domain or supersector, which repeats the NAICS sectors")
    if re.fullmatch(r"238\d\d[12]", code):
        raise SetAside("a BLS split of a construction trade, which repeats its five-digit code")
    return "total" if code == "10" else code


def _qcew(name: str, *counts: Column) -> Layout:
    return Layout(
        name,
        with_breakdowns(
            AREA._replace(required=True),
            Column(
                "industry_code", Code(lambda _: _qcew_industry, selects_rows=True), required=True
            ),
            YEAR,
            Column("disclosure_code", one_of("a disclosure code", "N")),
            *counts,
        ),
        signature=("area_fips", "own_code", counts[0].name),
    )


QCEW_ANNUAL = _qcew(
    "qcew_annual",
    Column("annual_avg_emplvl", COUNT, required=True),
    _ESTABLISHMENTS.headed("annual_avg_estabs", "annual_avg_estabs_count"),
)
QCEW_QUARTERLY = _qcew(
    "qcew_quarterly",
    *(Column(f"month{month}_emplvl", COUNT, required=True) for month in (1, 2, 3)),
    Column("qtr", one_of("a quarter", *"1234"), required=True),
    _ESTABLISHMENTS.headed("qtrly_estabs", "qtrly_estabs_count"),
)
