"""Recognises units of mass a year or a day. The conversion itself is the SQL macro to_tpy."""

import re

from .cells import Code, Refused, key

_MASSES = {
    "tonne": "metrictons?|tonnes?",
    "ton": "(short|us)?tons?|t",
    "lb": "lbs?|pounds?",
    "kg": "kgs?|kilograms?",
    "g": "grams?|g",
}
_PERIODS = {"yr": "|(per|a)?(y|yr|year|annum)|annually", "day": "(per|a)?(d|day)|daily"}
_SHORT_FORMS = {"tpy": "ton/yr", "tpd": "ton/day", "ppy": "lb/yr", "ppd": "lb/day"}


def mass_rate(text: str) -> str | None:
    """A unit such as "lb/yr", from any of its spellings. A mass alone is for the year."""
    words = key(text).removeprefix("in")
    for mass, mass_pattern in _MASSES.items():
        for period, period_pattern in _PERIODS.items():
            if re.fullmatch(f"({mass_pattern})({period_pattern})", words):
                return f"{mass}/{period}"
    return _SHORT_FORMS.get(words)


def _unit(text: str) -> str:
    if unit := mass_rate(text):
        return unit
    raise Refused("this is not a unit that can be used. Give tons, lb or kg, a year or a day")


UNIT = Code(lambda _: _unit)
