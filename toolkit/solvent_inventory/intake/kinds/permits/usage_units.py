"""The units of usage and of content, in a header or a cell. The loading SQL converts them."""

import re
from typing import NamedTuple

from ....database.spellings import Code, Refused

UNUSABLE = "?"

_QUANTITIES = {
    "gal": "(us )?(gals?|gallons?)",
    "l": "l|lit(er|re)s?",
    "lb": "lbs?|pounds?",
    "kg": "kgs?|kilograms?",
    "ton": "(short )?tons?",
}
_PERIODS = {
    "yr": "(calendar )?(y|yr|year)|yearly|annual|annually|annum",
    "quarter": "qtr|quarter|quarterly",
    "month": "mo|month|monthly",
    "day": "d|day|daily",
}
_SHORT_FORMS = {"gpy": "gal yr", "gpd": "gal day", "tpy": "ton yr"}
_POUNDS, _GRAMS, _LITER = _QUANTITIES["lb"], "g|gms?|grams?", _QUANTITIES["l"]
_CONTENTS = {
    "lb/gal": f"({_POUNDS}) (per )?({_QUANTITIES['gal']})",
    "lb/l": f"({_POUNDS}) (per )?({_LITER})",
    "g/l": f"({_GRAMS}) (per )?({_LITER})|kg per m 3|gpl",
    "kg/l": f"kg (per )?({_LITER})|({_GRAMS}) (per )?(ml|cc|cm 3)|specific gravity|sp gr|sg",
    "percent": "((by )?(wt|weight|mass) )?(pct|percent|percentage)"
    "( (by )?(wt|weight|mass|w per w))?",
    "share": f"(wt|weight|mass) fraction|({_POUNDS}) per ({_POUNDS})",
}
# What is left of a header once its unit is taken out must not hold another.
_OTHER_UNIT = (
    r"\b(weeks?|wk|weekly|hours?|hrs?|hourly|shifts?|batch|drums?|barrels?|bbl|quarts?|qt|oz"
    r"|ounces?|ml|mg|g|grams?|m|ft|metric|tonnes?|imperial|thousands?|millions?|k|kgal|mgal|0*1?000"
    r"|vol|volume(?= pct)|by volume|less|minus|excluding|regulatory|ppm|pct|percent|q [1-4]"
    r"|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?"
    r"|oct(ober)?|(nov|dec)(ember)?|"
    + "|".join((*_QUANTITIES.values(), *_PERIODS.values()))
    + r")\b"
)
_YEAR = r"\b([cf]y )?(19|20)\d\d\b"


class Unit(NamedTuple):
    """A unit as the SQL takes it, and the other words of its header."""

    unit: str
    words: frozenset[str]


def _spaced(text: str) -> str:
    text = text.lower().replace("%", " pct ").replace("/", " per ").replace("\u00b3", "3")
    return " ".join(_SHORT_FORMS.get(word, word) for word in re.findall(r"[a-z]+|\d+", text))


def _take(spellings: dict[str, str], text: str) -> tuple[str, str]:
    for name, pattern in spellings.items():
        rest, count = re.subn(rf"\b({pattern})\b", "", text)
        if count:
            return name, rest
    return "", text


def _unit(unit: str, rest: str) -> Unit:
    words = frozenset(rest.split()) - {"per", "a", "in", "of"}
    return Unit(UNUSABLE if re.search(_OTHER_UNIT, rest) else unit, words)


def quantity_in(text: str) -> Unit:
    """Such as gal/yr. A part that is not stated is empty, as in gal/."""
    rest, years = re.subn(_YEAR, "", _spaced(text))
    quantity, rest = _take(_QUANTITIES, rest)
    period, rest = _take(_PERIODS, rest)
    return _unit(f"{quantity}/{period or 'yr' * bool(years)}", rest)


def content_in(text: str) -> Unit:
    """Such as lb/gal or percent, or empty. The pollutant can stand inside, as in lb VOC/gal."""
    spaced = re.sub(_YEAR, "", _spaced(text))
    pollutants = r"\b(?:vocs?|rog|roc|tog)\b"
    unit, rest = _take(_CONTENTS, " ".join(re.sub(pollutants, "", spaced).split()))
    # A unit of content says as much as the word does.
    return _unit(unit, " ".join([rest, *re.findall(pollutants, spaced), "content" * bool(unit)]))


def _usage_unit(text: str) -> str:
    unit, words = quantity_in(text)
    if unit == UNUSABLE or words:
        raise Refused(
            "this is not a unit of usage. Give gallons, liters or pounds, and a day, month, "
            "quarter or year, as in gal/yr"
        )
    return unit


def _period(text: str) -> str:
    unit, words = quantity_in(text)
    if not unit.startswith("/") or words:
        raise Refused("this is not a period of usage. Give day, month, quarter or year")
    return unit[1:]


def _content_unit(text: str) -> str:
    unit, words = content_in(text)
    if unit in ("", UNUSABLE) or words - {"voc", "rog", "tog", "content"}:
        raise Refused("this is not a unit of content. Give lb/gal, g/L or wt%")
    return unit


USAGE_UNIT = Code(lambda _: _usage_unit)
USAGE_PERIOD = Code(lambda _: _period)
CONTENT_UNIT = Code(lambda _: _content_unit)
