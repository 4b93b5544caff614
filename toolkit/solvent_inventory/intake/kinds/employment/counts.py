"""What the layouts share in reading a count of employees."""

import re

from ....database.spellings import Code, digits
from ...reading.cells import SetAside

MOST_EMPLOYEES = 5e7


def only(wanted: str, reason: str) -> Code:
    """A breakdown, of which only the rows that match the pattern `wanted` are kept."""

    def parse(text: str) -> None:
        if not re.fullmatch(wanted, digits(text), re.I):
            raise SetAside(reason)

    return Code(lambda _: parse, selects_rows=True)
