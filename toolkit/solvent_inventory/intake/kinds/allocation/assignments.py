"""Which category and place takes which profiles and surrogate: a plain table, or SMOKE's TREF."""

import re

from ....database.spellings import Code, listed_in, one_of
from ...reading.cells import IDENTIFIER
from ...reading.layouts import Column, Kind, Layout
from ..columns import AIR_BASIN, COUNTY, DISTRICT, EIC, EQUIPMENT, GAI, SOLVENT_GROUP, narrowing
from . import smoke
from .smoke import GAP
from .temporal import PROFILE_NAME, WEEKDAYS

TREF_FIELDS = (
    *("scc", "fips", "plantid", "pointid", "stackid", "processid", "poll"),
    *("profile_type", "profile_id"),
)
_PROFILE_TYPES = ("monthly", "weekly", "daily", "hourly", "allday", "weekday", "weekend", *WEEKDAYS)


def _known(what: str) -> Code:
    sql = f"select distinct {what}, {what} from allocation_categories order by all"
    return listed_in(f"a {what}", sql)


_PLAIN = Layout(
    "plain",
    (
        Column(
            "method",
            _known("method"),
            "Another method, such as epa_consumer. Blank is the main inventory, unless "
            "the category or EIC is another method's.",
        ),
        Column("category", _known("category"), "A category of another method."),
        EIC,
        EQUIPMENT,
        SOLVENT_GROUP,
        DISTRICT,
        COUNTY,
        Column(
            "monthly_profile",
            PROFILE_NAME,
            "A monthly profile's name.",
            aliases=("monthly",),
            example="equal_months",
        ),
        Column(
            "weekly_profile",
            PROFILE_NAME,
            "A weekly profile's name, or CARB's days-a-week code.",
            aliases=("weekly", "dpwk", "days per week", "days a week", "days/week"),
            example="6",
        ),
        Column(
            "hourly_profile",
            PROFILE_NAME,
            "An hourly profile's name, or CARB's hours-a-day code.",
            aliases=("hourly", "hpdy", "hours per day", "hours a day", "diurnal"),
            example="16",
        ),
        Column("surrogate", IDENTIFIER, "A loaded surrogate's name or code."),
        narrowing(GAI),
        narrowing(AIR_BASIN),
    ),
    one_of=(("monthly_profile", "weekly_profile", "hourly_profile", "surrogate"),),
)


def _split_tref_line(line: str) -> list[str]:
    # Several methods share an SCC, so `allocate smoke` names its own. That becomes a row.
    if named := re.match(r"# Method (\w+), by (?:EICs|SCCs)", line):
        return [""] * len(TREF_FIELDS) + [named[1]]
    return smoke.split(line)[: len(TREF_FIELDS)]


_POLLUTANT = Column("pollutant", smoke.ANY_ORGANIC, aliases=("poll",))
_TREF = Layout(
    "tref",
    (
        _POLLUTANT,
        *smoke.REFERENCE_COLUMNS,
        Column("profile_type", one_of("a type of profile", *_PROFILE_TYPES)),
        Column("profile", PROFILE_NAME, aliases=("profile_id",)),
        Column("method", _known("method")),
    ),
    one_of=(("code",),),
    signature=("scc", "profile_type", "profile_id"),
    not_data=smoke.COMMENT,
    marker=rf'{smoke.FIRST_ROW}"?[\d-]*"?{GAP}.*[ \t,;]"?(?:{"|".join(_PROFILE_TYPES)})"?{GAP}',
    positions=(*TREF_FIELDS, "method"),
    split=_split_tref_line,
)
# The older layout gives a source's three profiles in one row.
_OLD_TREF = Layout(
    "old_tref",
    (
        _POLLUTANT,
        *smoke.REFERENCE_COLUMNS,
        *(
            Column(period, PROFILE_NAME, required=True)
            for period in ("monthly", "weekly", "diurnal")
        ),
    ),
    signature=("scc", "monthly", "weekly", "diurnal", "poll"),
    not_data=smoke.COMMENT,
    marker=rf'{smoke.FIRST_ROW}"?(?:\d+|-9)"?(?:{GAP}"?[1-9]\d*"?){{3}}(?:{GAP}|$)',
    positions=("scc", "monthly", "weekly", "diurnal", "poll", "fips", "plant"),
    split=smoke.split,
)

PROFILE_ASSIGNMENTS = Kind(
    "profile_assignments",
    "The temporal profiles and the surrogate of a category and place. The most specific row "
    "wins, and a blank profile is left as it was. SMOKE's TREF file loads as it is.",
    "each profile that it gives for the same category and place",
    (_PLAIN, _TREF, _OLD_TREF),
    key=(
        *("method", "category", "eic", "equipment", "solvent_group"),
        *("gai", "ab", "dis", "county_fips", "step"),
    ),
    is_placed=True,
)
