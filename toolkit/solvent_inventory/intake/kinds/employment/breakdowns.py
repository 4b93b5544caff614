"""Columns that make a row less than a county's private employees for the year.

Every layout has them all, so that a part is never read as the whole.
"""

import re

from ....database.spellings import Code, Refused, digits
from ...reading.layouts import Column
from .areas import STATE
from .counts import only

_ALL = r"0*[01]|all|total|all establishments?( sizes)?"


def _refused_unless(whole: str, message: str) -> Code:
    """A breakdown whose rows are not repeated in a total, so cannot be set aside."""

    def parse(text: str) -> None:
        if not re.fullmatch(whole, digits(text), re.I):
            raise Refused(message)

    return Code(lambda _: parse)


def _part_of_county(name: str, *headers: str) -> Column:
    message = "employment is held by whole county. Add the rows up by county, without this column"
    return Column(name, _refused_unless("0+|all", message), aliases=headers)


def _part_of_year(name: str, *headers: str) -> Column:
    message = "employment is held by year. Give the year's average, or BLS's own quarterly files"
    return Column(name, _refused_unless("a|annual( average)?|all", message), aliases=headers)


def _part(name: str, reason: str, *headers: str, whole: str = _ALL) -> Column:
    return Column(name, only(whole, reason), aliases=headers)


_BREAKDOWNS = (
    STATE._replace(required=False, aliases=("state fips", "state name", "st")),
    _part(
        "own_code",
        "government, or a total that includes it",
        *("ownership", "ownership code", "own_title", "ownercode"),
        whole="0?5|A05|(all |total )?private( industry| ownership)?",
    ),
    _part(
        "legal_form",
        "one legal form's part",
        *("lfo", "lfo_label", "Meaning of Legal form of organization code (LFO_LABEL)"),
    ),
    # The Census's 001 is every size, but a 1 of BLS's or of a user's is the smallest.
    _part(
        "size_code",
        "one size class's part",
        *("size class", "size_title", "establishment size"),
        whole="0+|001|all|total|all establishments?( sizes)?",
    ),
    _part(
        "empszes",
        "one size class's part",
        "empszes_label",
        "Meaning of Employment size of establishments code (EMPSZES_LABEL)",
        *("empszfi", "rcpszes", "rcpszfi"),
    ),
    _part("taxstat", "one tax status's part", "taxstat_label", whole=f"A|{_ALL}"),
    _part("typop", "one type of operation's part", "typop_label"),
    _part("geocomp", "a part of the area, such as its urban part", whole="0+"),
    _part_of_year("qtr", "quarter"),
    _part_of_year("month"),
    _part_of_county("zip", "zip code", "zcta", "zip code tabulation area"),
    _part_of_county("city", "place"),
    _part_of_county("tract", "census tract"),
    _part_of_county("congressional_district", "cd"),
)


def with_breakdowns(*columns: Column) -> tuple[Column, ...]:
    """A layout's own columns, then the breakdowns that it does not read itself."""
    own = {column.name for column in columns}
    return (*columns, *(column for column in _BREAKDOWNS if column.name not in own))
