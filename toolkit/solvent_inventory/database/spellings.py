"""Finds a code by any of its spellings, in a file or an option alike."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from ..errors import closest, some
from .connection import Connection

Parser = Callable[[str], object]


class Refused(Exception):
    """A parser's verdict on a wrong value. The message gives the cause and the remedy."""


class Code(NamedTuple):
    """A value with few distinct spellings. `parser` is built once for each load."""

    parser: Callable[[Connection], Parser]
    sql_type: str = "varchar"
    selects_rows: bool = False  # its parser may raise SetAside; such columns are read first


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """A name as it is compared: case, spacing and punctuation do not matter."""
    for sign, word in (("%", "pct"), ("/", "per"), ("#", "no"), ("&", "and")):
        text = text.replace(sign, word)
    return re.sub(r"[\W_]", "", text.casefold())


def singular_key(text: str) -> str:
    return key(text).removesuffix("s")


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


def lookup(
    what: str,
    spellings: Mapping[str, object],
    compare: Callable[[str], str] = key,
    *,
    suggests: bool = True,
) -> Parser:
    """A parser that finds a value by any of its spellings, and suggests the nearest."""
    by_key = {compare(spelling): found for spelling, found in spellings.items()}
    spelled = {compare(spelling): spelling for spelling in spellings}

    def parse(text: str) -> object:
        wanted = compare(re.sub(r"^(\d+)[.,]0+$", r"\1", text))
        # Comparison drops punctuation, which must not turn -1 or 1.9 into a code.
        if wanted in by_key and not re.fullmatch(r"-\d+|\d*[.,]\d*[1-9]\d*", text):
            return by_key[wanted]
        if suggests and (guess := closest(wanted, by_key, cutoff=0.75)):
            raise Refused(f'this is not {what}. Did you mean "{spelled[guess]}"?')
        choices = dict.fromkeys(found for found in spellings.values() if found is not None)
        raise Refused(f"this is not {what}. Use one of: {some(choices, 16)}")

    return parse


def one_of(what: str, *values: str, **other_spellings: str) -> Code:
    """A code with a fixed list of values."""
    spellings = {**dict(zip(values, values, strict=True)), **other_spellings}
    return Code(lambda _: lookup(what, spellings))


def listed_in(what: str, sql: str) -> Code:
    """A code looked up in the database. The query gives (spelling, value) rows."""
    return Code(lambda connection: lookup(what, dict(connection.execute(sql).fetchall())))
