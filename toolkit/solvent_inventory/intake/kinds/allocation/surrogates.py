"""Spatial surrogates: a plain table, a SMOKE surrogate file, or MTC's Bay Area zones."""

from ....database import codes
from ....database.spellings import Code, lookup
from ...reading.cells import AMOUNT, COUNT, FRACTION, IDENTIFIER, TEXT, Number
from ...reading.layouts import Column, Kind, Layout
from ..columns import AIR_BASIN, COUNTY, DISTRICT, GAI
from ..region_codes import Numbering
from . import smoke
from .smoke import GAP, NUMBER

_SURROGATE = Column(
    "surrogate",
    IDENTIFIER,
    "The surrogate's name or code. Degreasing takes industrial_jobs unless another is assigned. "
    "A file without this column serves every category.",
    aliases=("surrogate code", "surrogate name"),
    example="industrial_jobs",
)
_CELL = Column(
    "cell",
    IDENTIFIER,
    "The id of the cell or zone.",
    aliases=("cell id", "zone", "zone id", "taz", "tract"),
    example="12_40",
)
_COLUMN = Column(
    "grid_column", COUNT, "With grid_row, in place of an id.", aliases=("column", "col")
)
_ROW = Column("grid_row", COUNT, "The cell's row.", aliases=("row",))
_GRID = Column("grid", TEXT, "The name of the grid or zone system. Blank is default.")

_PLAIN = Layout(
    "plain",
    (
        _GRID,
        _SURROGATE,
        COUNTY,
        Column("co", codes.CO, "CARB's county number."),
        GAI,
        _CELL,
        _COLUMN,
        _ROW,
        Column(
            "amount",
            AMOUNT,
            "Jobs, acres or the like. The county's tons all go to its cells.",
            example="250",
        ),
        Column(
            "fraction",
            FRACTION,
            "The cell's share of the county. What they leave of 1 is outside the grid.",
            aliases=("share",),
        ),
        Column("weight", AMOUNT, "Fractions if no county's sum to more than 1, else amounts."),
        AIR_BASIN._replace(help="The air basin, for its part of the county.", example=""),
        DISTRICT._replace(help="The air district, for its part of the county.", example=""),
    ),
    one_of=(
        ("county", "co", "gai", "air_basin", "district"),
        ("cell", "grid_column"),
        ("amount", "fraction", "weight"),
    ),
)


def _split_surrogate_line(line: str) -> list[str]:
    fields = smoke.split(line)
    # The header has the grid's name and size. It becomes a row that has nothing else.
    if fields[0].upper() == "#GRID":
        return [""] * 5 + fields[1:2] + fields[6:8]
    return fields[:5]


_POSITION = Number(minimum=-2e9, maximum=2e9, whole=True)
_SMOKE_MARKER = (
    rf"^#GRID\s|^[ \t]*\d+(?:[ \t]+\d+){{3}}[ \t]+{NUMBER}[ \t]*(?:!|$)"
    rf"|{smoke.FIRST_ROW}\d+{GAP}{smoke.WORD}(?:{GAP}\d+){{2}}{GAP}{NUMBER}[ \t]*(?:!|$)"
)


def _smoke(name: str, header: str, numbering: Numbering, remedy: str) -> Layout:
    return Layout(
        name,
        (
            _SURROGATE,
            Column("region", smoke.place(numbering, remedy)).headed(header),
            _COLUMN._replace(cells=_POSITION),
            _ROW._replace(cells=_POSITION),
            # Rounding can put a whole county's one cell just above 1.
            Column("fraction", Number(maximum=1.001)),
            _GRID,
            Column("ncols", COUNT),
            Column("nrows", COUNT),
        ),
        feeds="smoke",
        not_data=smoke.COMMENT,
        marker=_SMOKE_MARKER,
        positions=("surrogate", header, "column", "row", "fraction", "grid", "ncols", "nrows"),
        split=_split_surrogate_line,
    )


_MTC_COUNTIES = ("075", "081", "085", "001", "013", "095", "055", "097", "041")
_MTC_COUNTY = Code(
    lambda _: lookup(
        "one of MTC's county numbers",
        {str(number): f"06{code}" for number, code in enumerate(_MTC_COUNTIES, 1)},
    )
)
_MTC_ZONES = Layout(
    "mtc_zones",
    (
        _CELL.headed("zone", required=True),
        Column("county", _MTC_COUNTY, required=True),
        Column("industrial_jobs", AMOUNT).headed("mwtempn", required=True),
        Column("residential_acres", AMOUNT).headed("resacre", required=True),
        Column("commercial_acres", AMOUNT).headed("ciacre", required=True),
        Column("jobs", AMOUNT).headed("totemp", required=True),
        Column("population", AMOUNT).headed("totpop", required=True),
    ),
    signature=("zone", "county", "mwtempn", "resacre", "ciacre"),
)
_GAI_REMEDY = "If the file has CARB's region numbers there, add --layout smoke_gai"

SURROGATES = Kind(
    "surrogates",
    "How a county's tons divide among grid cells or zones.",
    "the grid, surrogate and county",
    (
        _PLAIN,
        Layout(
            "smoke_description",
            (),
            marker=r"\A#GRID\s[\s\S]*^[a-z]+,[ \t]*\d+,",
            positions=("",),
            refusal="this is a SRGDESC file, which only lists surrogate files. Load the files that "
            "it names",
        ),
        _smoke("smoke", "county", "fips", _GAI_REMEDY),
        _smoke("smoke_gai", "gai", "gai", "Correct it"),
        _MTC_ZONES,
    ),
    key=("grid", "surrogate", "county_fips", "gai", "cell"),
    is_placed=True,
    is_relative=True,
)
