"""The types of cell, and how each is read from text.

SQL takes the cells that are plainly right. Python sees each of the other distinct values once.
"""

import math
import re
import unicodedata
from typing import NamedTuple

from ...database import Connection
from ...database.spellings import Code, Parser, Refused, digits, key

_SPACE = " \t\r\n\xa0\u200b\u202f\ufeff\x1a"
# No-break spaces, and the full-width forms of ASCII.
_PLAIN_CHARACTERS = {
    0xA0: 32,
    0x202F: 32,
    **{code + 0xFEE0: code for code in range(33, 127)},
}
_GUARDED = re.compile(r"""=?"([^"]*)"|'([\d-]+)""")
_NOTHING = {"", "-", "--", "na", "n/a", "n.a.", "null", "none"}
_DIGITS = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?([eE][-+]?\d+)?", re.ASCII),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?([eE][-+]?\d+)?", re.ASCII),
}
_ERROR_VALUE = re.compile(
    r"#(N/A|NAME\?|GETTING_DATA|(NULL|DIV/0|VALUE|REF|NUM|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY"
    r"|UNKNOWN|PYTHON|EXTERNAL|ERROR)!)|Err:\d{3}"
)
NO_RESULT = "this formula has no result. Mend it, and save from the spreadsheet"
AMBIGUOUS_NUMBER = r"[1-9]\d{0,2}[.,]\d{3}"


class SetAside(Exception):
    """A parser's verdict that the row is sound but not wanted, such as one for another state."""

    def __init__(self, reason: str, *, list_values: bool = False) -> None:
        self.reason = reason
        self.list_values = list_values


class Text(NamedTuple):
    """Free text."""


class Identifier(NamedTuple):
    """An id of the user's own. It stays text, less the ".0" that a spreadsheet adds."""


class Number(NamedTuple):
    minimum: float = 0
    maximum: float = 1e12
    whole: bool = False
    fraction: bool = False  # 0 to 1, or a percentage where the cell or its header says so
    percent: bool = False  # a fraction that this layout always writes from 0 to 100
    # Header words that a unit of mass may follow. The unit goes to the column <name>_unit.
    unit_stems: tuple[str, ...] = ()
    # A pattern for the words of a mapped header that show a unit this column does not take.
    wrong_units: str | None = None


Cells = Text | Identifier | Number | Code

TEXT = Text()
IDENTIFIER = Identifier()
AMOUNT = Number()
COUNT = Number(maximum=2e9, whole=True)
FRACTION = Number(fraction=True)


def sql_type(cells: Cells) -> str:
    if isinstance(cells, Number):
        return "bigint" if cells.whole else "double"
    return cells.sql_type if isinstance(cells, Code) else "varchar"


def trimmed(text: str) -> str:
    """A cell without its padding, or the guards that keep a code as text in a spreadsheet."""
    text = text.strip(_SPACE)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_PLAIN_CHARACTERS)
    guarded = text.startswith(("=", "'", '"')) and _GUARDED.fullmatch(text)
    return guarded[guarded.lastindex or 0].strip(_SPACE) if guarded else text


def is_blank(text: str) -> bool:
    return text.lower() in _NOTHING


def is_error(text: str) -> bool:
    """Whether this is what a spreadsheet shows for a formula that failed."""
    return bool(_ERROR_VALUE.fullmatch(text))


def parse_identifier(text: str) -> str:
    # 1.250 and 12E4 are sound ids; 1.25E+11 and 1,250 are a spreadsheet's work.
    is_numeric = re.fullmatch(r"\d+[.,]00?|[1-9]\d{0,2}(,\d{3})+|\d([.,]\d+)?[eE]\+\d+", text)
    return digits(text) if is_numeric else text


def parse_number(text: str, cells: Number, decimal: str | None, in_percent: bool) -> float:
    """Read a number. `decimal` is the file's decimal mark, or None where nothing shows it."""
    body = re.sub(r"(?<=\d)[ '\u2019](?=\d{3}\b)", "", text.replace("\u2212", "-"))
    has_sign = cells.fraction and body.endswith("%")
    body = body[:-1].strip(_SPACE) if has_sign else body
    sign, body = (body[0], body[1:]) if body.startswith(("+", "-")) else ("", body)
    if re.fullmatch(AMBIGUOUS_NUMBER, body) and decimal is None:
        if not cells.whole:
            raise Refused(
                "this could be a decimal or thousands. Give the decimal mark with --decimal"
            )
        body = re.sub("[.,]", "", body)

    mark, other = (",", ".") if decimal == "," else (".", ",")
    if not re.match(r"[.,]?\d", body) or not _DIGITS[mark].fullmatch(body):
        if re.search(r"\d", body) and _DIGITS[other].fullmatch(body):
            raise Refused(
                "the file's numbers differ in their decimal mark. Write them all the same way, "
                "or give the mark with --decimal"
            )
        if re.fullmatch(r"\(?[A-Z]\)?", body):
            raise Refused("this marks a withheld value. Enter an estimate, or remove the row")
        if body.startswith(("=", "#")):
            raise Refused(NO_RESULT)
        raise Refused("this is not a number. Enter one, without units or symbols")
    number = float(sign + body.replace(other, "").replace(mark, "."))
    # A spreadsheet stores a cell shown as 85% as 0.85, even under a header that says %.
    if in_percent and not has_sign and not cells.percent and 0 < number <= 1:
        raise Refused(
            "under a header that says percent, this could be a fraction. Write it as text with a % "
            "sign, or take percent out of the header"
        )
    return _within_limits(number / 100 if in_percent or has_sign else number, cells)


def _within_limits(number: float, cells: Number) -> float:
    if cells.fraction and not 0 <= number <= 1:
        raise Refused('this must be a fraction from 0 to 1, or a percentage such as "85%"')
    if number < cells.minimum:
        least = "negative" if cells.minimum == 0 else f"less than {cells.minimum:g}"
        raise Refused(f"this cannot be {least}. Correct the value")
    if number > cells.maximum or not math.isfinite(number):
        raise Refused(f"this cannot be more than {cells.maximum:,.0f}. Check the value and unit")
    if cells.whole and not number.is_integer():
        raise Refused("this must be a whole number. Correct the value")
    return number


def list_of(item: Code, everything: str | None = None) -> Code:
    """Several codes in one cell, such as "1, 3 4" or "1-7". Stored in order, with spaces."""

    def parser(connection: Connection) -> Parser:
        parse_item = item.parser(connection)

        def parse(text: str) -> object:
            if everything and key(text) == "all":
                return everything
            spelled_out = re.sub(
                r"\b(\d) ?- ?(\d)\b",
                lambda span: " ".join(map(str, range(int(span[1]), int(span[2]) + 1))) or span[0],
                re.sub(r"(?i)^(groups?|migs?|regions?) |(?<=^\d)[.,]0+$", "", text),
            )
            parts = re.split(r"[\s,;|]+", spelled_out)
            return " ".join(sorted({str(parse_item(part)) for part in parts if part}))

        return parse

    return Code(parser)
