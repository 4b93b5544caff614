"""Employment: the plain layout, County Business Patterns (CBP) and the BLS's QCEW."""

from ...reading.layouts import Kind
from .cbp import CBP, CBP_NATIONAL
from .plain import PLAIN, PLAIN_IN_PARTS
from .qcew import QCEW_ANNUAL, QCEW_QUARTERLY

KINDS = (
    Kind(
        "employment",
        "Employees by county and industry. A code that contains another counts once.",
        "the year and county",
        (PLAIN, PLAIN_IN_PARTS, *CBP, QCEW_ANNUAL, QCEW_QUARTERLY, CBP_NATIONAL),
        key=("year", "area_fips", "code"),
        moves_inventory=True,
    ),
)
