"""A solvent survey, the frame that weights it, and the groupings that the analyst chooses."""

from ...database import codes
from ...database.spellings import Code, listed_in, lookup, one_of
from ..reading.cells import COUNT, FRACTION, IDENTIFIER, Number
from ..reading.layouts import Column, Kind, Layout
from .columns import (
    EQUIPMENT,
    INDUSTRY_GROUPS,
    OZONE_REGION,
    OZONE_REGIONS,
    SOLVENT_GROUP,
    YEAR,
    required,
)

_SOLVENT_CODE = listed_in(
    "a solvent code of the survey, 101 to 299",
    """
    select
        unnest([solvent_code, solvent] || coalesce(string_split(other_names, '|'), [])),
        solvent_code
    from (from survey_solvents order by solvent_code)
    """,
)
_EQUIPMENT_CODE = listed_in(
    "an equipment code",
    "select unnest([equipment_code, description]), equipment_code from seed_equipment_codes",
)
_CONTROL = listed_in(
    "an exhaust control",
    """
    select unnest([control] || string_split(other_names, '|')), control from seed_survey_controls
    union all select unnest(['no', 'uncontrolled']), null
    """,
)
_YES_OR_NO = listed_in(
    "yes or no",
    """
    select unnest(['yes', 'y', 'true', '1']), 'yes'
    union all select unnest(['no', 'n', 'false', '0']), 'no'
    """,
)
_SIZES = {
    **dict.fromkeys(("under_50", "<50", "small"), "under_50"),
    **dict.fromkeys(("50_plus", ">=50", "\u226550", "50+", "large"), "50_plus"),
}
# The usual comparison drops punctuation, which is all that tells <50 from >=50.
_SIZE_CLASS = Code(
    lambda _: lookup("a size class", _SIZES, lambda text: "".join(text.lower().split()))
)
_GALLONS = Number(maximum=1e8)
# The lower limit catches a specific gravity given as a density.
_POUNDS_A_GALLON = Number(minimum=4, maximum=25)

_MIG = Column(
    "mig",
    codes.INDUSTRY_GROUP,
    "The industry group: 1 to 9, agriculture or oil_gas.",
    required=True,
    aliases=("industry group",),
    example="2",
)
_SURVEY_YEAR = YEAR._replace(
    help="The year that the survey asked about. --year can give it instead.",
    aliases=("survey year",),
)

_SURVEY = (
    _SURVEY_YEAR,
    Column(
        "facility_id",
        IDENTIFIER,
        "One id for each respondent, across the whole survey.",
        required=True,
        aliases=("respondent id", "facility", "respondent"),
        example="A17",
    ),
    _MIG,
    OZONE_REGION._replace(
        help=f"{OZONE_REGION.help} Needed for groups 1 to 7.", required=False, aliases=("region",)
    ),
    Column(
        "employees",
        Number(minimum=1, maximum=1e6),
        "All the facility's employees, the same on each of its rows.",
        required=True,
        aliases=("total employees",),
        example="40",
    ),
    Column(
        "usage",
        codes.USAGE,
        "manufacturing or maintenance. On a non-user's row, blank means neither.",
        example="manufacturing",
    ),
    Column(
        "solvent_code",
        _SOLVENT_CODE,
        "101 to 299, or the solvent's name. Blank only for a non-user.",
        aliases=("solvent",),
        example="106",
    ),
    Column(
        "equipment_code",
        _EQUIPMENT_CODE,
        "BCC, CCC, GCE, BVD, CVD or HWS. Blank only for a non-user.",
        aliases=("equipment",),
        example="BCC",
    ),
    Column(
        "used_gal",
        _GALLONS,
        "Gallons used in the year. Blank only for a non-user.",
        aliases=("gallons used",),
        example="110",
    ),
    Column(
        "disposed_gal",
        _GALLONS,
        "Gallons disposed of or recycled. Blank only for a non-user or for handwiping.",
        aliases=("gallons disposed",),
        example="55",
    ),
    Column("control", _CONTROL, "incinerator, carbon_adsorber or other. Blank is none."),
    Column(
        "density_lb_per_gal",
        _POUNDS_A_GALLON,
        "Blank takes a pure solvent's own, or the average of the blend's other responses.",
    ),
    Column(
        "tog_fraction",
        FRACTION,
        "TOG by weight. Blank is 1 for a pure solvent, or the average for a blend.",
    ),
    Column(
        "is_synthetic",
        _YES_OR_NO,
        "yes marks made-up answers, which adopt then refuses unless told. Blank is no.",
        aliases=("synthetic",),
        default="no",
    ),
)

_FRAME = (
    YEAR._replace(help="The first survey year that the frame weights. --year can give it instead."),
    _MIG._replace(help="The industry group, 1 to 7."),
    OZONE_REGION._replace(aliases=("region",)),
    Column(
        "size_class",
        _SIZE_CLASS,
        "under_50 or 50_plus employees.",
        required=True,
        aliases=("size", "facility size"),
        example="under_50",
    ),
    Column(
        "facilities",
        COUNT,
        "All the facilities in the cell, surveyed or not.",
        required=True,
        aliases=("establishments",),
        example="1202",
    ),
)

_GROUPINGS = (
    _SURVEY_YEAR,
    Column("usage", codes.USAGE, "manufacturing or maintenance.", True, example="manufacturing"),
    required(EQUIPMENT),
    required(SOLVENT_GROUP),
    INDUSTRY_GROUPS._replace(
        help="The industry groups that share one factor: one, a list or a range.", example="1 4 5 6"
    ),
    OZONE_REGIONS._replace(
        help="The ozone regions that share it. Blank is all three.",
        aliases=("ozone region", "regions", "region"),
    ),
    Column(
        "af_statistic",
        one_of("a statistic", "mean", "median"),
        "Whether the activity factor is the mean or the median. Blank is mean.",
        aliases=("statistic",),
        default="mean",
    ),
)

KINDS = (
    Kind(
        "survey",
        "Answers to a solvent survey: a row for each solvent and equipment that a facility uses, "
        "and a row with no solvent for each facility that uses none.",
        "the year",
        (Layout("plain", _SURVEY),),
    ),
    Kind(
        "survey_frame",
        "The number of facilities in each cell that a survey was drawn from.",
        "the year",
        (Layout("plain", _FRAME),),
        key=("year", "mig", "ozone_region", "size_class"),
    ),
    Kind(
        "survey_groupings",
        "The industry groups and ozone regions that get a survey factor of their own, and where "
        "the median replaces the mean. Whatever is not named stays pooled.",
        "the year",
        (Layout("plain", _GROUPINGS),),
    ),
)
