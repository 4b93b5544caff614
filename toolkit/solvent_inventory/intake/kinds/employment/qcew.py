"""The BLS's Quarterly Census of Employment and Wages (QCEW), annual or by quarter."""

import re

from ....database.spellings import Code, one_of
from ...reading.cells import COUNT, SetAside
from ...reading.layouts import Column, Layout
from ..columns import YEAR
from .areas import AREA
from .counts import only
from .industries import naics_code

_ESTABLISHMENTS = Column("establishments", COUNT)


def _qcew_naics(text: str) -> str:
    code = naics_code(text)
    if re.fullmatch(r"10\d\d?", code):
        raise SetAside("a BLS domain or supersector, which repeats the NAICS sectors")
    if re.fullmatch(r"238\d\d[12]", code):
        raise SetAside("a BLS split of a construction trade, which repeats its five-digit code")
    return "total" if code == "10" else code


def _qcew(name: str, *counts: Column) -> Layout:
    return Layout(
        name,
        (
            AREA._replace(required=True),
            Column("own_code", only("0?5", "government, or a total that includes it")),
            Column("size_code", only("0+", "one size class's part")),
            Column("industry_code", Code(lambda _: _qcew_naics, selects_rows=True), required=True),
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
