"""Permitted point sources: the plain layout, FF10 point and CEIDARS tables."""

import re

from ..database import Connection
from ..errors import closest
from ..reading import codes
from ..reading.cells import (
    AMOUNT,
    FRACTION,
    IDENTIFIER,
    TEXT,
    Code,
    Number,
    Parser,
    Refused,
    SetAside,
    digits,
    key,
)
from ..reading.layouts import Column, Kind, Layout
from ..reading.units import UNIT
from .columns import AIR_BASIN, COUNTY, DISTRICT, EIC, EQUIPMENT, GAI, SCC, SOLVENT_GROUP, YEAR

# The numbers are CEIDARS pollutant ids.
_NAMES_OF_POLLUTANT = {
    "TOG": ("tog", "43101", "totalorganicgas", "totalorganicgases", "totalorganics"),
    "ROG": ("rog", "16113", "reactiveorganicgas", "reactiveorganicgases", "roc"),
    "VOC": ("voc", "vocs", "43104", "volatileorganiccompound", "volatileorganiccompounds"),
}
_POLLUTANT_OF_NAME = {name: code for code, names in _NAMES_OF_POLLUTANT.items() for name in names}


def _pollutant(text: str) -> str:
    for part in (text, *re.split(r"[()]| - ", text)):
        if name := _POLLUTANT_OF_NAME.get(key(re.sub(r"[.,]0+$|,(?=\d{3}$)", "", part))):
            return name
    # A slip in one of these names must not pass for another pollutant.
    guess = closest(key(text), [name for name in _POLLUTANT_OF_NAME if name.isalpha()], 0.8)
    if guess or sorted(key(text).replace("0", "o")) in map(sorted, ("tog", "rog", "voc")):
        raise Refused("this is close to TOG, ROG or VOC, but none of them. Correct it")
    raise SetAside("other pollutants", list_values=True)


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


def _action(text: str) -> str:
    if key(text) in ("d", "del", "delete"):
        raise SetAside("CEIDARS delete transactions (use --replace to drop earlier records)")
    return text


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
    Code(lambda _: _pollutant, selects_rows=True),
    "TOG, ROG or VOC, where a row holds one pollutant. Others are set aside.",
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
    AMOUNT,
    "Solvent used in the year, in the unit that the emission factor is for.",
    aliases=("throughput gal", "throughput gal/yr", "throughput gallons", "annual throughput"),
)
EMISSION_FACTOR = Column(
    "emission_factor",
    AMOUNT,
    "Pounds emitted per unit of throughput, before control.",
    aliases=(
        *("factor", "ef", "emission factor lb/gal", "emission factor lbs/gal"),
        *("factor lb/gal", "ef lb/gal", "emission factor lb/unit"),
    ),
)
CONTROL_EFFICIENCY = Column(
    "control_efficiency",
    FRACTION,
    "The share of emissions removed, used only with throughput.",
    aliases=("control eff", "cntleff"),
    example="0.85",
)

_PLAIN = Layout(
    "plain",
    (
        *(YEAR, GAI, CO, COUNTY, AIR_BASIN, DISTRICT),
        *(FACILITY_ID, FACILITY_NAME, DEVICE_ID, STACK_ID, PROCESS_ID),
        *(SIC, NAICS, EIC, SCC, EQUIPMENT, SOLVENT_GROUP),
        Column(
            "tog_tpy",
            _tons("tog", "total organic gas", "total organic gases"),
            "Short tons of TOG a year. Another unit can go in the header, as in TOG (lb/yr).",
            example="1.25",
        ),
        Column(
            "rog_tpy",
            _tons("rog", "voc", "reactive organic gas", "reactive organic gases"),
            "ROG or VOC, converted to TOG where the row gives no TOG.",
        ),
        *(POLLUTANT, EMISSIONS, UNIT_COLUMN, THROUGHPUT, EMISSION_FACTOR, CONTROL_EFFICIENCY),
    ),
    one_of=(
        ("gai", "co", "county"),
        ("sic", "naics"),
        ("eic", "scc", "equipment", "solvent_group"),
        ("tog_tpy", "rog_tpy", "emissions", "throughput"),
    ),
    feeds="permits",
)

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
    SIC.headed("sic", "reg_codes"),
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


_FF10_CARB = Layout(
    "ff10_carb",
    (
        GAI.headed("fips_gai", required=True)._replace(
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
    marker=r"\A(?=[\s\S]*^#FORMAT\W+FF10_POINT)[\s\S]*(FIPS_gai|,\W?\d{14}\W?$)",
)
_FF10_EPA = Layout(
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
)

_CEIDARS_FACILITY = (
    CO.headed("co", required=True),
    AIR_BASIN.headed("ab", required=True),
    DISTRICT.headed("dis", required=True),
    FACILITY_ID.headed("facid", required=True),
    Column("action", Code(lambda _: _action, selects_rows=True)),
)
_CEIDARS_DEVICE = (*_CEIDARS_FACILITY, DEVICE_ID.headed("dev", required=True))
_CEIDARS_PROCESS = (*_CEIDARS_DEVICE, PROCESS_ID.headed("proid", required=True))
_CEIDARS = (
    Layout(
        "ceidars_ems",
        (
            YEAR,
            *_CEIDARS_PROCESS,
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
        (_PLAIN, *_REFUSED, _FF10_CARB, _FF10_EPA, *_CEIDARS),
        moves_inventory=True,
        options=("replace", "rog_fraction"),
    ),
)
