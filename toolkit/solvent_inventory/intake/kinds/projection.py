"""The three parts of a scenario: growth, controls and solvent substitution."""

from ...database import codes
from ..reading.cells import AMOUNT, FRACTION, TEXT
from ..reading.layouts import Column, Kind, Layout
from .columns import (
    AIR_BASIN,
    COUNTY,
    DISTRICT,
    EQUIPMENT,
    GAI,
    INDUSTRY_GROUP,
    SOLVENT_GROUP,
    YEAR,
    narrowing,
)
from .measures import (
    ANY_PAIR,
    COST,
    EFFECTIVENESS,
    PAIR,
    PENETRATION,
    PLACE_KEY,
    SCENARIO,
)

_START_YEAR = YEAR._replace(
    help="The first year that the row applies to.", aliases=("start year",), example="2027"
)

_GROWTH = (
    SCENARIO,
    YEAR._replace(
        help="The year of the index. A lone row is a factor on the base year.", aliases=()
    ),
    Column(
        "growth_index",
        AMOUNT,
        "Activity on any scale, such as jobs. Growth is the ratio of two years' indexes.",
        required=True,
        example="1.15",
    ),
    narrowing(COUNTY),
    narrowing(INDUSTRY_GROUP),
    ANY_PAIR,
    *map(narrowing, (GAI, AIR_BASIN, DISTRICT)),
)
_CONTROLS = (
    SCENARIO,
    _START_YEAR,
    Column(
        "control_efficiency",
        FRACTION,
        "The share of uncontrolled emissions removed, in all and not on top of earlier rows.",
        required=True,
        aliases=("ce",),
        example="0.6",
    ),
    EFFECTIVENESS,
    PENETRATION,
    narrowing(DISTRICT),
    narrowing(EQUIPMENT),
    narrowing(SOLVENT_GROUP),
    ANY_PAIR,
    Column(
        "rule", TEXT, "A name for the measure, under which it is credited.", aliases=("measure",)
    ),
    COST,
    *map(narrowing, (GAI, COUNTY, AIR_BASIN)),
)
_SUBSTITUTIONS = (
    SCENARIO,
    _START_YEAR,
    Column(
        "share",
        FRACTION,
        "The share of the pair's gallons that has gone this way by the year, in all.",
        required=True,
        example="0.5",
    ),
    Column("from_eic", PAIR, "The pair that loses gallons.", aliases=("eic",)),
    Column(
        "from_equipment",
        codes.EQUIPMENT,
        "With from_solvent_group, in place of from_eic. Blank is each of the solvent's pairs.",
        aliases=("equipment",),
        example="handwiping",
    ),
    Column(
        "from_solvent_group",
        codes.SOLVENT_GROUP,
        "The solvent that is given up.",
        aliases=("from solvent", "solvent group", "solvent"),
        example="tca",
    ),
    Column("to_eic", PAIR, "The pair that gains the gallons. Blank or none is no solvent."),
    Column("to_equipment", codes.EQUIPMENT, "The new equipment. Blank is the same as before."),
    Column(
        "to_solvent_group",
        codes.SOLVENT_GROUP,
        "The new solvent, in place of to_eic. Blank or none is no solvent.",
        aliases=("to solvent",),
        example="alcohols",
    ),
    narrowing(DISTRICT),
    *map(narrowing, (GAI, COUNTY, AIR_BASIN)),
)

KINDS = (
    Kind(
        "growth",
        "A scenario's growth indexes. The series that names the most of place, industry_group "
        "and eic wins.",
        "the scenario's growth",
        (Layout("plain", _GROWTH),),
        is_relative=True,
        key=("scenario", "year", *PLACE_KEY, "industry_group", "eic"),
        is_placed=True,
    ),
    Kind(
        "controls",
        "A scenario's control rules. The rule that names the most of place, equipment and "
        "solvent_group wins; an eic names the last two.",
        "the scenario's controls",
        (Layout("plain", _CONTROLS),),
        key=("scenario", "year", *PLACE_KEY, "equipment", "solvent_group"),
        is_placed=True,
    ),
    Kind(
        "substitutions",
        "A scenario's moves of gallons from one equipment-solvent pair to another, or to none.",
        "the scenario's substitutions",
        (
            Layout(
                "plain",
                _SUBSTITUTIONS,
                one_of=(("from_eic", "from_solvent_group"), ("to_eic", "to_solvent_group")),
            ),
        ),
        key=("scenario", "year", *PLACE_KEY, "from_eic", "to_eic"),
        is_placed=True,
    ),
)
