"""Recognises units of mass a year or a day. The conversion itself is the SQL macro to_tpy."""

import re

from ...database.spellings import Code, Refused, key
from .cells import Number

_MASSES = {
    "tonne": "metrictons?|tonnes?",
    "ton": "(short|us)?tons?|t",
    "lb": "lbs?|pounds?",
    "kg": "kgs?|kilograms?",
    "g": "grams?|g",
}
_PERIODS = {"yr": "|(per|a)?(y|yr|year|annum)|annually", "day": "(per|a)?(d|day)|daily"}
_MULTIPLES = "thousands?|millions?|1000s?|000s?"
OTHER_PERIODS = "days?|daily|weeks?|wk|weekly|months?|mo|monthly|quarters?|qtr|hours?|hrs?|hourly"
OTHER_MASSES = "tons?|tonnes?|kgs?|kilograms?|g|grams?|oz"
_UNIT_WORD = rf"/|\b({OTHER_PERIODS}|{OTHER_MASSES}|lbs?|pounds?|gal|gallons?)\b"
_SHORT_FORMS = {"tpy": "ton/yr", "tpd": "ton/day", "ppy": "lb/yr", "ppd": "lb/day"}
_MEASURES = {
    **_MASSES,
    "gal": "gals?|gallons?",
    "l": "l|lit(er|re)s?",
    "percent": "%|pct|percent",
    "multiple": f"{_MULTIPLES}|hundreds?|k",
    "yr": "y|yr|year|annum|annual(ly)?",
    "day": "d|days?|daily",
    "other": f"(?!da)({OTHER_PERIODS})|oz|ounces?|[mg]g|[mk]t|ml|tpm",
}


def mass_rate(text: str) -> str | None:
    """A unit such as "lb/yr", from any of its spellings. A mass alone is for the year."""
    words = key(text).removeprefix("in")
    for mass, mass_pattern in _MASSES.items():
        for period, period_pattern in _PERIODS.items():
            if re.fullmatch(f"({mass_pattern})({period_pattern})", words):
                return f"{mass}/{period}"
    return _SHORT_FORMS.get(words)


def unit_in(header: str, number: Number) -> tuple[str | None, bool]:
    """The unit that a user's own header gives, and whether it gives one that cannot be used."""
    words = re.findall(r"[a-z]+|\d+|/", re.sub(r"(?<!\d)(19|20)\d\d(?!\d)", "", header.lower()))
    spaced = " ".join(words)
    if re.search(rf"\b({_MULTIPLES}|{number.wrong_units or _MULTIPLES})\b", spaced):
        return None, True
    if not number.unit_stems:
        return None, False
    for start in range(len(words)):
        for end in range(len(words), start, -1):
            if unit := mass_rate("".join(words[start:end])):
                rest = " ".join(words[:start] + words[end:])
                return unit, bool(re.search(_UNIT_WORD, rest))
    return None, bool(re.search(_UNIT_WORD, spaced))


def measures_in(text: str) -> set[str]:
    """The masses, volumes, periods and multiples that some text names, each under one name."""
    words = re.findall(r"[a-z]+|\d+s?|%", text.lower().replace("metric ton", "tonne"))
    spelled = [part for word in words for part in _SHORT_FORMS.get(word, word).split("/")]
    return {
        measure
        for measure, pattern in _MEASURES.items()
        if any(re.fullmatch(pattern, word) for word in spelled)
    }


def cancels(quantity: str, rate: str) -> bool:
    """Whether the header of a rate is per what that of its quantity counts, where both say."""
    per = re.search(r"(?:\b|_)(?:lbs?|pounds?)[ _]*(?:/|per[ _])([^)\]]+)", rate, re.I)
    if not per or key(per[1]).startswith("unit"):
        return True
    counted = measures_in(quantity) - {"yr"}
    if counted and counted == measures_in(per[1]):
        return True
    bracketed = re.search(r"[(\[](?!\d{4}\W|(per )?(yr|year|annual)\W|units?\b)", quantity, re.I)
    is_named = any(key(word).removesuffix("s") in key(quantity) for word in per[1].split()[:1])
    return is_named or not (counted or bracketed)


def _unit(text: str) -> str:
    if unit := mass_rate(text):
        return unit
    raise Refused("this is not a unit that can be used. Give tons, lb or kg, a year or a day")


UNIT = Code(lambda _: _unit)
