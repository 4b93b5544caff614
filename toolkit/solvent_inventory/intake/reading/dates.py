"""Reads a date, or a year that stands for its first day."""

import re
from contextlib import suppress
from datetime import datetime

from ...database import codes
from ...database.spellings import Code, Refused, digits

_PLAIN_FORMS = (
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%B %d, %Y",
    "%b %d, %Y",
    "%d %B %Y",
    "%d %b %Y",
    "%d-%b-%Y",
)
# As a spreadsheet saves a date in the United States.
_MONTH_FIRST = "%m/%d/%Y"


def _date(text: str) -> str:
    """An ISO date. One that could also be read day first is followed by the text that gave it."""
    if re.fullmatch(r"\d{4}", year := digits(text)):
        text = f"{year}-01-01"
    day = re.sub(r"[ T]0?0:00(:00(\.0+)?)?$", "", text)
    for form in (*_PLAIN_FORMS, _MONTH_FIRST):
        with suppress(ValueError):
            found = datetime.strptime(day, form).date()
            if codes.FIRST_YEAR <= found.year <= codes.LAST_YEAR:
                is_in_doubt = form == _MONTH_FIRST and found.month != found.day <= 12
                return f"{found} {day}" if is_in_doubt else str(found)
    raise Refused("this is not a date. Write it as 2003-06-01, or give the year alone")


DATE = Code(lambda _: _date)
