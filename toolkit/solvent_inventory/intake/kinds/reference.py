"""Reference sets that users can load in place of the seeded ones."""

from ...database import codes
from ...database.spellings import one_of
from ..reading.cells import COUNT, FRACTION, TEXT, Number
from ..reading.layouts import Column, Kind, Layout
from .columns import (
    COUNTY,
    EIC,
    EQUIPMENT,
    GAI,
    INDUSTRY_GROUP,
    INDUSTRY_GROUPS,
    OZONE_REGION,
    OZONE_REGIONS,
    SCC,
    SOLVENT_GROUP,
    YEAR,
    required,
)

_GALLONS = Number(maximum=1e6)
# The densest cleaning solvents weigh about 15 lb a gallon.
_POUNDS_A_GALLON = Number(maximum=25)
_SAMPLE_SIZE = Number(minimum=1, maximum=1e7)
_SET_YEAR = YEAR._replace(
    help="The first inventory year that the set applies to. --year can give it instead.",
    aliases=("factor year", "set year"),
)

_FACTORS = (
    _SET_YEAR,
    Column("usage", codes.USAGE, "manufacturing or maintenance.", True, example="maintenance"),
    required(EQUIPMENT),
    required(SOLVENT_GROUP),
    INDUSTRY_GROUPS._replace(
        help="The industry groups that the factor covers: one, a list or a range.", example="2 3 7"
    ),
    OZONE_REGIONS._replace(
        help="The ozone regions that it covers. Blank is all three.", aliases=("ozone region",)
    ),
    Column("af", _GALLONS, "Gallons lost per employee a year, among users.", True, example="2.5"),
    Column("ef", _POUNDS_A_GALLON, "Pounds of TOG per gallon lost.", True, example="6.5"),
    Column("uf", FRACTION, "The share of employees who work at users.", True, example="0.2"),
    Column("n", COUNT, "The number of survey records behind the factor.", example="17"),
    Column("af_sd", _GALLONS, "The standard deviation of af between facilities."),
    Column("ef_sd", _POUNDS_A_GALLON, "The standard deviation of ef between facilities."),
    Column(
        "af_statistic",
        one_of("a statistic", "mean", "median"),
        "Whether af is a mean or a median. Blank is mean.",
        default="mean",
    ),
    Column("source", TEXT, "The publication and table, for `solvent explain`."),
    Column(
        "af_sample_size",
        _SAMPLE_SIZE,
        "The effective number of records behind af, if they have unequal weights. Blank is n.",
    ),
    Column(
        "uf_sample_size",
        _SAMPLE_SIZE,
        "The effective number of respondents behind uf, users or not. With it, intervals draw af "
        "and uf from their sampling error.",
    ),
)
_SHARE = Column(
    "share", FRACTION, "The region's part of the county. A county's sum to 1.", True, example="0.85"
)
_SHARE_GROUP = INDUSTRY_GROUP._replace(
    help="The one group that the row is for. Blank is any other."
)

KINDS = (
    Kind(
        "factors",
        "Activity factors, emission factors and user fractions. List every pair of each industry "
        "group and usage that you name: a pair left out emits nothing.",
        "the year",
        (Layout("plain", _FACTORS),),
        covers={"unit": ("lb/gal", "lbs/gal", "pounds per gallon")},
        moves_inventory=True,
    ),
    Kind(
        "region_shares",
        "How a split county's employment divides among its regions.",
        "the year and county",
        (Layout("plain", (_SET_YEAR, required(GAI), _SHARE, _SHARE_GROUP)),),
        key=("year", "gai", "industry_group"),
        moves_inventory=True,
    ),
    Kind(
        "ozone_regions",
        "The ozone region of each county, which selects its factors.",
        "the year and county",
        (Layout("plain", (_SET_YEAR, required(COUNTY), OZONE_REGION)),),
        key=("year", "county_fips"),
        moves_inventory=True,
    ),
    Kind(
        "code_mappings",
        "The equipment and solvent that an EIC or SCC stands for in permit data. A blank is "
        "unknown.",
        "the code",
        (
            Layout(
                "plain",
                (EIC, SCC, EQUIPMENT, SOLVENT_GROUP),
                one_of=(("eic", "scc"), ("equipment", "solvent_group")),
            ),
        ),
        key=("eic", "scc"),
        moves_inventory=True,
    ),
)
