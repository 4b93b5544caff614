"""Permitted point sources."""

from ...reading.layouts import Kind, Layout
from .ceidars import CEIDARS
from .ff10 import FF10_CARB, FF10_CARB_BASINS, FF10_EPA
from .plain import PLAIN

_REFUSED = (
    Layout(
        "facility_search",
        (),
        signature=("facid", "togt"),
        refusal="this is a facility search, which has only facility totals: nothing in it says "
        "which tons are degreasing. Ask the district for process-level data, with SCCs or EICs",
    ),
    Layout(
        "ff10_area",
        (),
        signature=("shape_id", "emis_type"),
        positions=("",),
        marker=r"^#FORMAT\W+FF10_(AREA|NONPOINT)",
        refusal="this is an FF10 area-source file, and permits are point sources. Give the FF10 "
        "point file",
    ),
)

KINDS = (
    Kind(
        "permits",
        "Permitted point sources, one row to a process.",
        "the year, region and facility; with --replace, the year and district",
        (PLAIN, *_REFUSED, FF10_CARB, FF10_EPA, FF10_CARB_BASINS, *CEIDARS),
        moves_inventory=True,
        options=("replace", "rog_fraction"),
    ),
)
