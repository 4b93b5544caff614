"""The three parts of a scenario: growth, controls and solvent substitution."""

from ...database import Connection, codes, column, rows
from ...database.spellings import Code, Parser, Refused
from ..reading.cells import AMOUNT, FRACTION
from ..reading.layouts import Column, Kind, Layout
from .columns import COUNTY, DISTRICT, EIC, EQUIPMENT, INDUSTRY_GROUP, SOLVENT_GROUP, YEAR


def _scenario(connection: Connection) -> Parser:
    known = dict(rows(connection, "select scenario, is_illustration from scenarios"))
    spelled = {name.casefold(): name for name in known}

    def parse(text: str) -> object:
        name = spelled.setdefault(text.casefold(), text)
        if known.get(name):
            raise Refused("this is the built-in, made-up scenario. Give yours another name")
        if name != text:
            raise Refused(f'this differs only in case from "{name}". Spell it the same way')
        return name

    return parse


def _pair(connection: Connection) -> Parser:
    pairs = column(connection, "select eic from pairs")
    parse_eic = codes.EIC.parser(connection)

    def parse(text: str) -> object:
        if (eic := parse_eic(text)) not in pairs:
            raise Refused("this is not one of the 32 area EICs. The pairs view lists them")
        return eic

    return parse


def _narrowing(shared: Column) -> Column:
    return shared._replace(help=f"{shared.help} Blank is any.", example="")


_PAIR = Code(_pair)
_SCENARIO = Column("scenario", Code(_scenario), "A name of your choice.", True, example="plan")
_START_YEAR = YEAR._replace(
    help="The first year that the row applies to.", aliases=("start year",), example="2027"
)
_ANY_PAIR = _narrowing(EIC._replace(cells=_PAIR))

_GROWTH = (
    _SCENARIO,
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
    _narrowing(COUNTY),
    _narrowing(INDUSTRY_GROUP),
    _ANY_PAIR,
)
_CONTROLS = (
    _SCENARIO,
    _START_YEAR,
    Column(
        "control_efficiency",
        FRACTION,
        "The share of uncontrolled emissions removed, in all and not on top of earlier rows.",
        required=True,
        aliases=("ce",),
        example="0.6",
    ),
    Column(
        "rule_effectiveness",
        FRACTION,
        "The share of that reduction achieved in practice. Blank is 1.",
        aliases=("re", "effectiveness"),
        example="0.8",
        default="1",
    ),
    Column(
        "rule_penetration",
        FRACTION,
        "The share of emissions that the rule covers. Blank is 1.",
        aliases=("rp", "penetration"),
        example="0.9",
        default="1",
    ),
    _narrowing(DISTRICT),
    _narrowing(EQUIPMENT),
    _narrowing(SOLVENT_GROUP),
    _ANY_PAIR,
)
_SUBSTITUTIONS = (
    _SCENARIO,
    _START_YEAR,
    Column(
        "share",
        FRACTION,
        "The share of the pair's gallons that has gone this way by the year, in all.",
        required=True,
        example="0.5",
    ),
    Column("from_eic", _PAIR, "The pair that loses gallons.", aliases=("eic",)),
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
    Column("to_eic", _PAIR, "The pair that gains the gallons. Blank or none is no solvent."),
    Column("to_equipment", codes.EQUIPMENT, "The new equipment. Blank is the same as before."),
    Column(
        "to_solvent_group",
        codes.SOLVENT_GROUP,
        "The new solvent, in place of to_eic. Blank or none is no solvent.",
        aliases=("to solvent",),
        example="alcohols",
    ),
    _narrowing(DISTRICT),
)

KINDS = (
    Kind(
        "growth",
        "A scenario's growth indexes. The series that names the most of county, industry_group "
        "and eic wins.",
        "the scenario's growth",
        (Layout("plain", _GROWTH),),
        key=("scenario", "year", "county_fips", "industry_group", "eic"),
    ),
    Kind(
        "controls",
        "A scenario's control rules. The rule that names the most of district, equipment and "
        "solvent_group wins; an eic names the last two.",
        "the scenario's controls",
        (Layout("plain", _CONTROLS),),
        key=("scenario", "year", "dis", "equipment", "solvent_group"),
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
        key=("scenario", "year", "dis", "from_eic", "to_eic"),
    ),
)
