"""The FAC, DEV, PRO and EMS tables of CEIDARS. The loading SQL joins them."""

import re

from ....database.spellings import Code, key
from ...reading.cells import AMOUNT, Number, SetAside, parse_identifier
from ...reading.layouts import Column, Layout
from ..columns import AIR_BASIN, DISTRICT, EIC, SCC, YEAR
from .plain import (
    CO,
    CONTROL_EFFICIENCY,
    DEVICE_ID,
    EMISSION_FACTOR,
    EMISSIONS,
    FACILITY_ID,
    FACILITY_NAME,
    NAICS,
    POLLUTANT,
    PROCESS_ID,
    SIC,
    THROUGHPUT,
    UNIT_COLUMN,
)


def _action(text: str) -> str:
    if key(text) in ("d", "del", "delete"):
        raise SetAside("CEIDARS delete transactions (use --replace to drop earlier records)")
    return text


# These ids are integers, so 001 in one table is 1 in another.
_NUMBERED = Code(lambda _: lambda text: re.sub(r"^0+(?=\d)", "", parse_identifier(text)))
_CEIDARS_FACILITY = (
    YEAR._replace(required=False),
    CO.headed("co", required=True),
    AIR_BASIN.headed("ab", required=True),
    DISTRICT.headed("dis", required=True),
    FACILITY_ID.headed("facid", required=True)._replace(cells=_NUMBERED),
    Column("action", Code(lambda _: _action, selects_rows=True)),
)
_CEIDARS_DEVICE = (
    *_CEIDARS_FACILITY,
    DEVICE_ID.headed("dev", required=True)._replace(cells=_NUMBERED),
)
_CEIDARS_PROCESS = (
    *_CEIDARS_DEVICE,
    PROCESS_ID.headed("proid", required=True)._replace(cells=_NUMBERED),
)
CEIDARS = (
    Layout(
        "ceidars_ems",
        (
            YEAR,
            *_CEIDARS_PROCESS[1:],
            UNIT_COLUMN,
            POLLUTANT.headed("pol", required=True),
            EMISSIONS.headed("ems"),
            Column("controlled_factor", AMOUNT).headed("emfact"),
            EMISSION_FACTOR.headed("uemfact"),
            CONTROL_EFFICIENCY.headed("cntleff")._replace(
                cells=Number(fraction=True, percent=True)
            ),
        ),
        signature=("co", "facid", "dev", "proid", "pol", "ems"),
    ),
    Layout(
        "ceidars_pro",
        (*_CEIDARS_PROCESS, SCC, EIC, SIC, NAICS, THROUGHPUT.headed("pr")),
        signature=("co", "facid", "dev", "proid", "scc"),
    ),
    Layout("ceidars_dev", _CEIDARS_DEVICE, signature=("co", "facid", "dev", "devnm")),
    Layout(
        "ceidars_fac",
        (*_CEIDARS_FACILITY, FACILITY_NAME, SIC, NAICS),
        signature=("co", "facid", "fname", "fsic"),
    ),
)
