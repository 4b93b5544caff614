"""Model species: SMOKE's GSREF and GSPRO files together, or a plain table."""

import re

from ....database import codes
from ....database.spellings import Code, Refused, one_of
from ...reading.cells import AMOUNT, FRACTION, IDENTIFIER, TEXT, Number, SetAside
from ...reading.layouts import Column, Kind, Layout
from ..columns import COUNTY, EIC, SCC
from . import smoke
from .smoke import GAP, NAME, NUMBER, WORD


def _species(text: str) -> str:
    if text == "unspeciated":
        raise Refused("this name is kept for what no profile covers. Remove the row")
    return text


def _organic(text: str) -> str:
    if text.upper() not in ("TOG", "VOC"):
        raise SetAside("pollutants other than TOG and VOC", list_values=True)
    return text.upper()


def _unless_default(text: str) -> str | None:
    """SMOKE writes "any" as zeros or -9, and pads codes with zeros."""
    return None if re.fullmatch(r"0+|-9", text) else text.replace("-", "").lstrip("0")


_SPECIES = Column("species", Code(lambda _: _species), "The species' name.", True, example="ALK5")
_POLLUTANT = Column("pollutant", Code(lambda _: _organic, selects_rows=True), required=True)
_PROFILE = Column("profile", IDENTIFIER, required=True, aliases=("code", "profile id"))
_ANY = Code(lambda _: _unless_default)
_ABOVE_ZERO = Number(minimum=1e-6)
_NOT_PLAIN = r"\A(?![\s\S]*^[^#\n]*mass.?fraction)[\s\S]*"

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
        _SPECIES,
        Column("mass_fraction", FRACTION, "Its share of the mass.", True, example="0.7"),
        Column("molecular_weight", _ABOVE_ZERO, "Grams a mole. Blank gives no moles."),
        Column("cas", TEXT, "Its CAS number."),
    ),
)
_GSPRO = Layout(
    "gspro",
    (
        _PROFILE,
        _POLLUTANT,
        _SPECIES,
        Column("split_factor", AMOUNT, required=True, aliases=("split",)),
        Column("divisor", _ABOVE_ZERO, required=True),
        Column("mass_fraction", AMOUNT, required=True, aliases=("massfrac",)),
    ),
    not_data=smoke.COMMENT,
    marker=rf"{_NOT_PLAIN}^[ \t]*{WORD}{GAP}{NAME}{GAP}{WORD}(?:{GAP}{NUMBER}){{3}}",
    positions=("profile", "pollutant", "species", "split_factor", "divisor", "mass_fraction"),
    split=smoke.split,
)
_GSREF = Layout(
    "gsref",
    (
        Column("code", _ANY, aliases=("scc", "eic"), aliases_only=True),
        _PROFILE,
        _POLLUTANT,
        Column(
            "county",
            smoke.region(
                codes.COUNTY, "CARB's region numbers are not read here", statewide="06000"
            ),
            aliases=("fips",),
        ),
        Column("mact", _ANY),
        Column("sic", _ANY),
        Column("plant", _ANY, aliases=("plantid",)),
        Column("fraction", FRACTION, aliases=("split factor",)),
    ),
    not_data=smoke.COMMENT,
    marker=rf'{_NOT_PLAIN}^[ \t]*"?\d+"?{GAP}{WORD}{GAP}{NAME}',
    positions=(
        "scc",
        "profile",
        "pollutant",
        "fips",
        "mact",
        "sic",
        "plant",
        *[""] * 5,
        "fraction",
    ),
    split=smoke.split,
)

SPECIATION = Kind(
    "speciation",
    "Model species by category. SMOKE's GSREF and GSPRO files load as they are, in one command.",
    "every earlier one",
    (_PLAIN, _GSPRO, _GSREF),
)
