"""Columns that several kinds share, so that each is headed and explained the same way."""

from ...database import codes
from ..reading.cells import list_of
from ..reading.layouts import Column

YEAR = Column(
    "year",
    codes.YEAR,
    "The year of the data. --year can give it instead.",
    required=True,
    aliases=("inventory year", "emission year", "emissions year", "reporting year", "yr"),
    example="2018",
)
COUNTY = Column(
    "county",
    codes.COUNTY,
    "The county's name or five-digit FIPS code.",
    aliases=("county fips", "fips", "fips code", "county name"),
    example="Fresno",
)
GAI = Column("gai", codes.GAI, "CARB's number for a county, air basin and district.", example="48")
DISTRICT = Column(
    "district",
    codes.DISTRICT,
    "The air district's name or CARB code.",
    aliases=("dis", "air district", "district name", "district code"),
    example="SJU",
)
AIR_BASIN = Column(
    "air_basin",
    codes.AIR_BASIN,
    "The air basin's name or CARB code.",
    aliases=("ab", "basin"),
    example="SJV",
)
INDUSTRY_GROUP = Column(
    "industry_group",
    codes.INDUSTRY_GROUP,
    "1 to 9, agriculture or oil_gas.",
    aliases=("mig",),
    example="2",
)
EQUIPMENT = Column(
    "equipment",
    codes.EQUIPMENT,
    "cold_cleaning, vapor_degreasing or handwiping, or a usual name for one.",
    aliases=("equipment type",),
    example="cold_cleaning",
)
SOLVENT_GROUP = Column(
    "solvent_group",
    codes.SOLVENT_GROUP,
    "A solvent group of the pairs view, or a solvent's usual name.",
    aliases=("solvent", "solvent name", "solvent type"),
    example="alcohols",
)
EIC = Column(
    "eic",
    codes.EIC,
    "CARB's 14-digit code, with or without dashes.",
    aliases=("eic code",),
    example="220-204-3022-0000",
)
SCC = Column(
    "scc",
    codes.SCC,
    "EPA's source classification code, with or without dashes.",
    aliases=("scc code",),
    example="4-01-003-07",
)
OZONE_REGION = Column(
    "ozone_region",
    codes.OZONE_REGION,
    "1 severe or extreme nonattainment, 2 moderate or serious, 3 attainment.",
    required=True,
    example="2",
)
# What a factor covers, whether it is loaded or drawn from a survey.
INDUSTRY_GROUPS = Column(
    "industry_groups",
    list_of(codes.INDUSTRY_GROUP),
    required=True,
    aliases=("industry group", "mig", "migs"),
)
OZONE_REGIONS = Column(
    "ozone_regions", list_of(codes.OZONE_REGION, everything="1 2 3"), example="2 3", default="all"
)

PLACE = (GAI, COUNTY, AIR_BASIN, DISTRICT)


def narrowing(shared: Column) -> Column:
    """A column that limits what a row applies to."""
    return shared._replace(help=f"{shared.help} Blank is any.", example="")


def required(column: Column) -> Column:
    return column._replace(required=True)
