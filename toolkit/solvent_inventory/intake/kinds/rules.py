"""Rules, adopted or proposed, and the local estimates that replace what the model gives."""

import re

from ...database import codes
from ...database.spellings import Code, Refused, key
from ..reading.cells import AMOUNT, FRACTION, IDENTIFIER, TEXT, Number
from ..reading.dates import DATE
from ..reading.layouts import Column, Kind, Layout
from .columns import EQUIPMENT, INDUSTRY_GROUP, PLACE, SOLVENT_GROUP, YEAR, narrowing
from .measures import ANY_PAIR, ANY_PLACE, COST, EFFECTIVENESS, PENETRATION, PLACE_KEY, SCENARIO

_LIMIT_UNITS = {"g/L": "g(rams?)?perl(it(er|re))?", "lb/gal": "(lbs?|pounds?)pergal(lon)?"}


def _limit(text: str) -> str:
    """A limit as rules write it, such as "25 g/L"."""
    if parts := re.fullmatch(r"(\d{1,4}(?:\.\d+)?|\.\d+) ?(\D+)", text, re.ASCII):
        for unit, spellings in _LIMIT_UNITS.items():
            if re.fullmatch(spellings, key(parts[2])):
                return f"{parts[1]} {unit}"
    raise Refused('a limit needs its unit here. Write it as "25 g/L" or "0.21 lb/gal"')


_LIMITS = (
    Column(
        "voc_limit_g_per_l",
        # The densest cleaning solvents weigh about 1,700 g/L, or 15 lb a gallon.
        Number(maximum=2000, wrong_units="lbs?|pounds?|gal|gallons?"),
        "The most VOC in a liter of cleaner, as used. Give one limit, or an efficiency.",
        aliases=("limit g per l", "voc limit grams per liter"),
        example="25",
    ),
    Column(
        "voc_limit_lb_per_gal",
        Number(maximum=16, wrong_units="g|grams?|l|liters?|litres?"),
        "The limit in pounds a gallon.",
        aliases=("limit lb per gal", "voc limit lbs per gal"),
    ),
    Column(
        "voc_limit",
        Code(lambda _: _limit),
        "The limit with its unit, as 25 g/L or 0.21 lb/gal.",
        aliases=("limit",),
    ),
    Column(
        "control_efficiency",
        FRACTION,
        "The share of emissions removed, in all. A ban is 1, and an exemption 0.",
        aliases=("ce", "efficiency"),
    ),
)
_RULES = (
    Column(
        "rule",
        IDENTIFIER,
        "The rule's name. Put the district in it: rows of one name are one rule.",
        required=True,
        aliases=("rule name", "rule number", "rule no"),
        example="Imperial 413",
    ),
    Column(
        "start_date",
        DATE,
        "The first day in force, or a year for its 1 January.",
        required=True,
        aliases=("effective date", "effective", "start", "start year", "year"),
        example="2028-01-01",
    ),
    *_LIMITS,
    EFFECTIVENESS,
    PENETRATION,
    *ANY_PLACE,
    narrowing(EQUIPMENT),
    narrowing(SOLVENT_GROUP),
    ANY_PAIR,
    Column("usage", codes.USAGE, "manufacturing or maintenance. Blank is any."),
    narrowing(INDUSTRY_GROUP),
    Column("source", TEXT, "Where the row was read, for `solvent explain`."),
    Column("firmness", TEXT, "How firm the row is, and what it assumes.", aliases=("caveat",)),
    SCENARIO._replace(
        help="Blank is adopted. Named, the rule counts only in that scenario's projections.",
        required=False,
        example="",
    ),
    COST,
    Column("rule_effectiveness_low", FRACTION, "The least that it could be, for intervals."),
    Column("rule_effectiveness_high", FRACTION, "The most that it could be."),
)
_OTHER_UNITS = "lbs?|pounds?|kg|kilograms?|tonnes?|days?|daily|tpd|months?|quarters?"
_TONS = AMOUNT._replace(wrong_units=_OTHER_UNITS)
_LOCAL_ESTIMATES = (
    YEAR,
    *PLACE,
    ANY_PAIR,
    narrowing(EQUIPMENT),
    narrowing(SOLVENT_GROUP),
    Column(
        "tog_tpy",
        _TONS,
        "Area TOG in short tons a year, without permitted sources.",
        aliases=("tog tons per yr", "tog tons per year"),
    ),
    Column(
        "rog_tpy",
        _TONS,
        "Or area ROG.",
        aliases=("rog tons per yr", "rog tons per year", "voc tpy"),
        example="42.5",
    ),
    Column(
        "reason",
        TEXT,
        "Why this figure is better than the model's. It is shown wherever the figure is traced.",
        required=True,
        example="District survey of repair shops",
    ),
)

KINDS = (
    Kind(
        "rules",
        "VOC limits, efficiencies, bans and exemptions. Within one rule the most specific row "
        "wins, then the latest. Between rules the one that leaves least wins.",
        "the rules that it names",
        (Layout("plain", _RULES, one_of=(tuple(column.name for column in _LIMITS),)),),
        key=(
            *("scenario", "rule", "start_date", *PLACE_KEY),
            *("equipment", "solvent_group", "usage", "industry_group"),
        ),
        moves_inventory=True,
        is_placed=True,
    ),
    Kind(
        "local_estimates",
        "Figures of your own that replace the model's area tons, spread over the cells that they "
        "cover as the model has them.",
        "the same year, place and codes",
        (
            Layout(
                "plain",
                _LOCAL_ESTIMATES,
                one_of=(tuple(column.name for column in PLACE), ("tog_tpy", "rog_tpy")),
            ),
        ),
        key=("year", *PLACE_KEY, "equipment", "solvent_group"),
        moves_inventory=True,
        is_placed=True,
    ),
)
