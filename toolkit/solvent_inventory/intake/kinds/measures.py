"""Columns that rules, local estimates and the parts of a scenario share."""

from ...database import Connection, codes, column, rows
from ...database.spellings import Code, Parser, Refused
from ..reading.cells import FRACTION, Number
from ..reading.layouts import Column
from .columns import EIC, PLACE, narrowing


def _scenario(connection: Connection) -> Parser:
    known = dict(rows(connection, "from scenario_names"))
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
        if (eic := text if text in pairs else parse_eic(text)) not in pairs:
            raise Refused(
                "this is not an area EIC. The pairs view lists them, and `solvent load pairs` "
                "adds one"
            )
        return eic

    return parse


PAIR = Code(_pair)
ANY_PAIR = narrowing(EIC._replace(cells=PAIR))
ANY_PLACE = tuple(map(narrowing, PLACE))
# The place as it is stored.
PLACE_KEY = ("gai", "county_fips", "ab", "dis")
SCENARIO = Column("scenario", Code(_scenario), "A name of your choice.", True, example="plan")
EFFECTIVENESS = Column(
    "rule_effectiveness",
    FRACTION,
    "The share of that reduction achieved in practice. Blank is 1.",
    aliases=("re", "effectiveness"),
    example="0.8",
    default="1",
)
PENETRATION = Column(
    "rule_penetration",
    FRACTION,
    "The share of emissions that the rule covers. Blank is 1.",
    aliases=("rp", "penetration"),
    example="0.9",
    default="1",
)
COST = Column(
    "usd_per_ton",
    Number(minimum=-1e7, maximum=1e7),
    "The cost of a ton of ROG removed, in dollars. A saving is negative.",
    aliases=("cost per ton", "dollars per ton"),
)
