"""The types of cell, and how each is read from text.

SQL takes the cells that are plainly right. Python sees each of the other distinct values once.
"""

import math
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from ..database import Connection
from ..errors import closest, some

Parser = Callable[[str], object]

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
AMBIGUOUS_NUMBER = r"[1-9]\d{0,2}[.,]\d{3}"


class Refused(Exception):
    """A parser's verdict on a wrong value. The message gives the cause and the remedy."""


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


class Code(NamedTuple):
    """A value with few distinct spellings. `parser` is built once for each load."""

    parser: Callable[[Connection], Parser]
    sql_type: str = "varchar"
    selects_rows: bool = False  # its parser may raise SetAside; such columns are read first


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
        text = text.translate(_PLAIN_CHARACTERS)
    guarded = text.startswith(("=", "'", '"')) and _GUARDED.fullmatch(text)
    return guarded[guarded.lastindex or 0].strip(_SPACE) if guarded else text


def is_blank(text: str) -> bool:
    return text.lower() in _NOTHING


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """A name as it is compared: case, spacing and punctuation do not matter."""
    for sign, word in (("%", "pct"), ("/", "per"), ("#", "no"), ("&", "and")):
        text = text.replace(sign, word)
    return re.sub(r"[\W_]", "", text.casefold())


def digits(text: str) -> str:
    """A numeric code, less the ".0" or the thousands separators that a spreadsheet adds."""
    if shortened := re.fullmatch(r"(\d)[.,]?(\d*)[eE]\+?(\d{1,2})", text):
        if len(shortened[2]) == int(shortened[3]):
            return shortened[1] + shortened[2]
        raise Refused(
            "a spreadsheet has turned this code into a number and lost digits. Format the column "
            "as text and export it again from the original"
        )
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.0+)?|[1-9]\d{0,2}(\.\d{3})+(,0+)?", text, re.ASCII):
        return re.sub(r"[.,]", "", re.sub(r"[.,]0{1,2}$", "", text))
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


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
            raise Refused("this formula has no result. Mend it, and save from the spreadsheet")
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


def lookup(
    what: str, spellings: Mapping[str, object], compare: Callable[[str], str] = key
) -> Parser:
    """A parser that finds a value by any of its spellings, and suggests the nearest."""
    by_key = {compare(spelling): found for spelling, found in spellings.items()}
    spelled = {compare(spelling): spelling for spelling in spellings}

    def parse(text: str) -> object:
        wanted = compare(re.sub(r"^(\d+)[.,]0+$", r"\1", text))
        # Comparison drops punctuation, which must not turn -1 or 1.9 into a code.
        if wanted in by_key and not re.fullmatch(r"-\d+|\d*[.,]\d*[1-9]\d*", text):
            return by_key[wanted]
        if guess := closest(wanted, by_key, cutoff=0.75):
            raise Refused(f'this is not {what}. Did you mean "{spelled[guess]}"?')
        choices = dict.fromkeys(found for found in spellings.values() if found is not None)
        raise Refused(f"this is not {what}. Use one of: {some(choices, 16)}")

    return parse


def one_of(what: str, *values: str, **other_spellings: str) -> Code:
    """A code with a fixed list of values."""
    spellings = {**dict(zip(values, values, strict=True)), **other_spellings}
    return Code(lambda _: lookup(what, spellings))


def listed_in(what: str, sql: str, sql_type: str = "varchar") -> Code:
    """A code looked up in the database. The query gives (spelling, value) rows."""
    return Code(lambda connection: lookup(what, dict(connection.execute(sql).fetchall())), sql_type)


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
