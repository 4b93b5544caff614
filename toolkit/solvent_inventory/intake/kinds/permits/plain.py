"""The plain permit layout, whose columns the other layouts head in their own ways."""

from ....database import codes
from ...reading.cells import FRACTION, IDENTIFIER, TEXT, Number
from ...reading.layouts import Column, Layout
from ...reading.units import OTHER_MASSES, OTHER_PERIODS, UNIT
from ..columns import AIR_BASIN, COUNTY, DISTRICT, EIC, EQUIPMENT, GAI, SCC, SOLVENT_GROUP, YEAR
from . import words
from .status import STATUS
from .usage import USAGE_COLUMNS, with_usage


def _tons(*names: str) -> Number:
    stems = (f"{before}{name}{after}" for name in names for before, after in _AROUND_A_NAME)
    return Number(unit_stems=tuple(stems))


_AROUND_A_NAME = (("", ""), ("", " emissions"), ("annual ", ""), ("annual ", " emissions"))

CO = Column("co", codes.CO, "CARB's county number, 1 to 58.", example="10")
FACILITY_ID = Column(
    "facility_id",
    IDENTIFIER,
    "The facility's id, unique within its region.",
    required=True,
    aliases=("facid", "facility no", "facility number"),
    example="1234",
)
FACILITY_NAME = Column(
    "facility_name", TEXT, "The facility's name.", aliases=("fname", "fac name", "facility")
)
DEVICE_ID = Column(
    "device_id", IDENTIFIER, "The device or unit.", aliases=("dev", "dev id", "unit id", "device")
)
STACK_ID = Column("stack_id", IDENTIFIER, "The stack or release point.", aliases=("stk", "stack"))
PROCESS_ID = Column(
    "process_id", IDENTIFIER, "The process, unique within its device.", aliases=("proid",)
)
SIC = Column(
    "sic", codes.SIC, "The four-digit SIC code.", aliases=("sic code", "fsic"), example="3471"
)
NAICS = Column(
    "naics",
    codes.NAICS,
    "The NAICS code. It is used where there is no SIC code.",
    aliases=("naics code", "fnaics"),
    example="332813",
)
POLLUTANT = Column(
    "pollutant",
    words.pollutants(),
    "TOG, ROG, VOC or a solvent, where a row holds one pollutant. Others are set aside.",
    aliases=("poll", "pol", "pollutant code", "pollutant id", "pollutant name"),
)
EMISSIONS = Column(
    "emissions",
    Number(unit_stems=("emissions", "emission", "annual emissions", "ems", "amount")),
    "The amount of the row's pollutant.",
)
UNIT_COLUMN = Column(
    "unit",
    UNIT,
    "The unit of the row's amounts, where the header has none.",
    aliases=("units", "uom", "unit of measure", "emissions unit", "emission units"),
    example="lb/yr",
)
THROUGHPUT = Column(
    "throughput",
    Number(wrong_units=OTHER_PERIODS),
    "Solvent used in the year, in the unit that the emission factor is for.",
    aliases=(
        "annual throughput",
        *(
            f"throughput {gallons}{period}"
            for gallons in ("gal", "gallons")
            for period in ("", "/yr", "/year")
        ),
    ),
)
EMISSION_FACTOR = Column(
    "emission_factor",
    Number(wrong_units=f"{OTHER_MASSES}|{OTHER_PERIODS}"),
    "Pounds emitted per unit of throughput, before control.",
    aliases=(
        *("factor", "ef", "emission factor lb/gal", "emission factor lbs/gal"),
        *("factor lb/gal", "ef lb/gal", "emission factor lb/unit"),
    ),
)
CONTROL_EFFICIENCY = Column(
    "control_efficiency",
    FRACTION,
    "The share of emissions removed, used only with usage or throughput.",
    aliases=(
        *("control eff", "cntleff", "control %", "control percent", "efficiency"),
        *("overall control efficiency", "overall control eff", "abatement efficiency", "ce %"),
        *("control device efficiency", "emission control efficiency", "abatement %"),
        *("control device %", "control device eff"),
    ),
    example="0.85",
)

PLAIN = Layout(
    "plain",
    (
        *(YEAR, GAI, CO, COUNTY, AIR_BASIN, DISTRICT),
        *(FACILITY_ID, FACILITY_NAME, DEVICE_ID, STACK_ID, PROCESS_ID),
        *(SIC, NAICS, EIC, SCC),
        EQUIPMENT._replace(
            cells=words.EQUIPMENT,
            help="cold_cleaning, vapor_degreasing or handwiping, or words such as dip tank.",
            as_written="equipment_as_written",
        ),
        SOLVENT_GROUP._replace(
            cells=words.SOLVENT,
            help="A solvent's name, abbreviation or CAS number, or a group of the pairs view.",
            as_written="solvent_as_written",
        ),
        Column(
            "tog_tpy",
            _tons("tog", "total organic gas", "total organic gases"),
            "Short tons of TOG a year. Another unit can go in the header, as in TOG (lb/yr).",
            example="1.25",
        ),
        Column(
            "rog_tpy",
            _tons("rog", "voc", "reactive organic gas", "reactive organic gases"),
            "ROG or VOC. It is kept, and also converted to TOG where the row gives none.",
        ),
        *(POLLUTANT, EMISSIONS, UNIT_COLUMN, THROUGHPUT, EMISSION_FACTOR, CONTROL_EFFICIENCY),
        *USAGE_COLUMNS,
        STATUS,
    ),
    one_of=(
        ("gai", "co", "county"),
        ("sic", "naics"),
        ("eic", "scc", "equipment", "solvent_group"),
        ("tog_tpy", "rog_tpy", "emissions", "throughput", "used_gal"),
    ),
    feeds="permits",
    refine=with_usage,
)
