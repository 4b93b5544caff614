"""Reads NAICS and SIC codes, however their publisher pads them."""

import re

from ....database.spellings import Code, Refused, digits
from ...reading.layouts import Column

_VINTAGES = (1997, 2002, 2007, 2012, 2017, 2022)
_SECTORS = {"31": "31-33", "44": "44-45", "48": "48-49"}


def naics_code(text: str) -> str:
    """The Census pads codes with - and /, and writes 31---- for all of 31 to 33."""
    code = re.sub(r"\s*[_\u2010-\u2015-]\s*", "-", digits(text))
    bare = code.rstrip("-/")
    if not bare.strip("0"):
        return "total"
    if code.endswith("--") and bare in _SECTORS:
        return _SECTORS[bare]
    if bare in _SECTORS.values() or re.fullmatch(r"\d{2,6}", bare, re.ASCII):
        return bare
    raise Refused("a NAICS code has two to six digits, or is a sector such as 31-33. Correct it")


def _sic(text: str) -> str:
    """stage_2_codes.sql, which sees the whole file, deals with padding and with lost zeros."""
    code = digits(text)
    if not code.strip("-0"):
        return "total"
    if re.fullmatch(r"\d{1,4}|\d\d--|\d{3}\\", code, re.ASCII):
        return code
    raise Refused("a SIC code has two to four digits. A NAICS code goes in the naics column")


NAICS = Column(
    "naics",
    Code(lambda _: naics_code),
    "Two to six digits. Head the column naics2017, or the like, to name the vintage.",
    aliases=(
        "naics code",
        *(
            header.format(vintage)
            for vintage in _VINTAGES
            for header in ("naics{}", "{} naics", "{} naics code", "{0} naics code (naics{0})")
        ),
    ),
    example="332710",
)
SIC = Column(
    "sic",
    Code(lambda _: _sic),
    "Two to four digits, from the 1987 manual.",
    aliases=("sic code", "sic1987", "sic87"),
    example="3599",
)
