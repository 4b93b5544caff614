"""What SMOKE's text files share: how a line divides, and how a place is written."""

import re

from ....database import Connection
from ....database.spellings import Code, Parser, Refused
from ...reading.cells import SetAside

COMMENT = r"\s*[#/]"
# Pieces of the patterns that tell one headerless file from another.
GAP = r"(?:[ \t]*[,;][ \t]*|[ \t]+)"
WORD = r'"?[\w.-]+"?'
NAME = r'"?[a-z][\w.-]*"?'
NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?"

_FIELD = re.compile(rf'(?:"([^"]*)"|([^\s,;!]*))(?:({GAP})|!|$)')


def split(line: str) -> list[str]:
    """Fields are parted by commas, semicolons or spaces, and ! starts a comment."""
    text, fields, position = line.strip(), [], 0
    while field := _FIELD.match(text, position):
        fields.append(field[1] or field[2] or "")
        if not field[3]:
            break
        position = field.end()
    return fields


def region(within_state: Code, remedy: str, *, statewide: str | None = None) -> Code:
    """A country, state and county code. Its last three digits are read as `within_state`."""

    def parser(connection: Connection) -> Parser:
        parse = within_state.parser(connection)

        def parse_region(text: str) -> object:
            if re.fullmatch(r"0+|-9", text):
                return None
            if not re.fullmatch(r"0*\d{4,6}", text, re.ASCII):
                raise Refused("this is not a state and county code. Give five digits, as in 06001")
            state, part = divmod(int(text), 1000)
            if state != 6:
                raise SetAside("outside California")
            if part == 0 and statewide:
                return statewide
            try:
                return parse(f"{part:03}")
            except Refused as verdict:
                raise Refused(f"{verdict}. {remedy}") from None

        return parse_region

    return Code(parser, within_state.sql_type, selects_rows=True)
