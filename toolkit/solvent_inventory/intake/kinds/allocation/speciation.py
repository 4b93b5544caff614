"""Model species: SMOKE's GSREF, GSPRO and GSCNV files together, or a plain table."""

from ....database.spellings import Code, Refused, one_of
from ...reading.cells import FRACTION, IDENTIFIER, TEXT, Number
from ...reading.layouts import Column, Kind, Layout
from ..columns import AIR_BASIN, COUNTY, DISTRICT, EIC, GAI, SCC, narrowing
from . import smoke
from .smoke import GAP, NAME, NUMBER, WORD


def _species(text: str) -> str:
    if text == "unspeciated":
        raise Refused("this name is kept for what no profile covers. Remove the row")
    return text


_PLAIN = Layout(
    "plain",
    (
        EIC._replace(help="The category. With no EIC or SCC, the row is for all that have none."),
        SCC._replace(help="The category's SCC, where it has no EIC.", example=""),
        COUNTY._replace(help="The one county that the row is for. Blank is any other."),
        Column(
            "pollutant",
            one_of("a pollutant", "TOG", "VOC"),
            "TOG, or VOC for consumer solvents. Blank is TOG.",
            default="TOG",
        ),
        Column("species", Code(lambda _: _species), "The species' name.", True, example="ALK5"),
        Column("mass_fraction", FRACTION, "Its share of the mass.", True, example="0.7"),
        Column("molecular_weight", Number(minimum=1e-6), "Grams a mole. Blank gives no moles."),
        Column("cas", TEXT, "Its CAS number."),
        *map(narrowing, (GAI, AIR_BASIN, DISTRICT)),
    ),
)

_POLLUTANT = Column("pollutant", smoke.ORGANIC, required=True)
_PROFILE = Column("profile", IDENTIFIER, required=True, aliases=("code", "profile id"))
_NOT_PLAIN = r"\A(?![\s\S]*^[^#\n]*mass.?fraction)[\s\S]*"
_ORGANIC = r'"?\w*(?:TOG|VOC|ROG)"?'
# A GSREF row that fills its region, MACT and SIC also ends in three numbers.
_PROFILE_ROW = (
    rf"{WORD}{GAP}{_ORGANIC}{GAP}{WORD}(?:{GAP}{NUMBER}){{3}}"
    rf'|(?!"?\d{{8}}){WORD}{GAP}{NAME}{GAP}(?!{_ORGANIC}{GAP}){WORD}{GAP}{NUMBER}'
    rf"{GAP}(?=[0.]*[1-9]){NUMBER}{GAP}{NUMBER}"
)

# Figures stay text in these two: only those of a profile that is used have to be sound.
_GSPRO = Layout(
    "gspro",
    (
        _PROFILE,
        _POLLUTANT,
        Column("species", TEXT),
        Column("split_factor", TEXT, aliases=("split",)),
        Column("divisor", TEXT),
        Column("mass_fraction", TEXT, aliases=("massfrac",)),
    ),
    one_of=(("species",), ("split_factor",), ("divisor",), ("mass_fraction",)),
    not_data=smoke.COMMENT,
    marker=rf"{_NOT_PLAIN}^[ \t]*(?:{_PROFILE_ROW})",
    positions=("profile", "pollutant", "species", "split_factor", "divisor", "mass_fraction"),
    split=smoke.split,
)
_GSCNV = Layout(
    "gscnv",
    (
        _POLLUTANT.headed("inventory_pollutant", required=True),
        Column("profile_pollutant", smoke.ORGANIC, required=True),
        _PROFILE,
        Column("factor", TEXT),
    ),
    not_data=smoke.COMMENT,
    marker=rf"^#\s*BY ?PROFILE|{smoke.FIRST_ROW}{_ORGANIC}{GAP}{_ORGANIC}{GAP}{WORD}{GAP}{NUMBER}"
    r"[ \t]*(?:!|$)",
    positions=("inventory_pollutant", "profile_pollutant", "profile", "factor"),
    split=smoke.split,
)
_GSCNV_BY_CODE = Layout(
    "gscnv_by_code",
    (),
    marker=rf"{smoke.FIRST_ROW}{_ORGANIC}[ \t]+{_ORGANIC}[ \t]*$",
    positions=("",),
    refusal="this GSCNV file is by county and SCC, so its factors need not be those of the "
    "profiles. Use the one made with the GSPRO file, which has a #BY PROFILE line, or leave it "
    "out: only consumer solvents need it",
)
_GSREF = Layout(
    "gsref",
    (
        _POLLUTANT,
        *smoke.REFERENCE_COLUMNS,
        _PROFILE,
        Column("mact", smoke.only_any("cross-references for a MACT code")),
        Column("sic", smoke.UNLESS_ANY),
        Column("fraction", FRACTION, aliases=("split factor",)),
    ),
    not_data=smoke.COMMENT,
    marker=rf'{_NOT_PLAIN}^[ \t]*"?(?:\d[\d-]*|-9)"?{GAP}{WORD}{GAP}{NAME}',
    positions=(
        *("scc", "profile", "pollutant", "fips", "mact", "sic", "plant"),
        *[""] * 5,
        "fraction",
    ),
    split=smoke.split,
)

SPECIATION = Kind(
    "speciation",
    "Model species by category. SMOKE's GSREF, GSPRO and GSCNV files load as they are, in one "
    "command.",
    "every earlier one",
    (_PLAIN, _GSCNV, _GSCNV_BY_CODE, _GSPRO, _GSREF),
    is_placed=True,
)
