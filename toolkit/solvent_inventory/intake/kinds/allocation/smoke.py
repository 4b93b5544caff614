"""What SMOKE's text files share: how a line divides, and how places and codes are written."""

import json
import re

from ....database import Connection, column
from ....database.spellings import Code, Parser, Refused, digits
from ...reading.cells import TEXT, SetAside
from ...reading.layouts import Column
from ..region_codes import Numbering, Region, region_reader

COMMENT = r"\s*[#/]"
# Pieces of the patterns that tell one headerless file from another.
GAP = r"(?:[ \t]*[,;][ \t]*|[ \t]+)"
WORD = r'"?[\w.-]+"?'
NAME = r'"?[a-z][\w.-]*"?'
NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][-+]?\d+)?"
FIRST_ROW = r"\A(?:[ \t]*(?:[#/].*)?\n)*[ \t]*"

_ANY = re.compile(r"0+|-9")
_PLACE_TYPE = (
    "struct(county_fips varchar, ab varchar, dis varchar, gai integer, is_anywhere boolean, "
    "refusal varchar)"
)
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


def _place(region: Region, text: str) -> str:
    named = Region(gai=region.gai) if region.gai else region
    return json.dumps({**named._asdict(), "is_anywhere": bool(_ANY.fullmatch(text))})


def place(numbering: Numbering, remedy: str | None = None) -> Code:
    """A region code, as a struct. With no remedy a refusal is kept in it, for SQL to judge."""

    def parser(connection: Connection) -> Parser:
        read = region_reader(connection, numbering)

        def parse(text: str) -> str:
            try:
                return _place(read(text), text)
            except Refused as verdict:
                if remedy is None:
                    return json.dumps({"refusal": str(verdict)})
                hint = f". {remedy}" if remedy and text.isdecimal() else ""
                raise Refused(f"{verdict}{hint}") from None

        return parse

    return Code(parser, _PLACE_TYPE, selects_rows=True)


def _own_code(connection: Connection) -> Parser:
    own = set(
        column(connection, "select unnest([replace(eic, '-', ''), scc]) from allocation_categories")
    )

    def parse(text: str) -> str | None:
        if _ANY.fullmatch(text):
            return None
        # SMOKE pads codes with zeros.
        code = digits(text).replace("-", "").lstrip("0")
        if code not in own:
            raise SetAside("cross-references for codes that no category here has")
        return code

    return parse


def only_any(reason: str) -> Code:
    """A field that our sources never fill, so that a row which does is not for them."""

    def parse(text: str) -> None:
        if not _ANY.fullmatch(text):
            raise SetAside(reason)

    return Code(lambda _: parse, selects_rows=True)


def _organic(text: str) -> str:
    if text.upper() not in ("TOG", "VOC", "ROG"):
        raise SetAside("pollutants other than TOG and VOC", list_values=True)
    return text.upper()


def _any_organic(text: str) -> str | None:
    return None if _ANY.fullmatch(text) else _organic(text)


ORGANIC = Code(lambda _: _organic, selects_rows=True)
ANY_ORGANIC = Code(lambda _: _any_organic, selects_rows=True)
UNLESS_ANY = Code(lambda _: lambda text: None if _ANY.fullmatch(text) else text)

# A cross-reference's region is a county beside an SCC and CARB's region beside an EIC, as in the
# two FF10 files. So it is read both ways, and the kind's SQL chooses.
_REGION_HEADERS = ("fips", "region_cd", "county")
REFERENCE_COLUMNS = (
    Column("code", Code(_own_code, selects_rows=True)).headed("scc", "eic"),
    Column("plant", only_any("cross-references for point sources"), aliases=("plantid",)),
    Column("as_county", place("fips")).headed(*_REGION_HEADERS),
    Column("as_gai", place("gai")).headed(*_REGION_HEADERS),
    Column("region", TEXT).headed(*_REGION_HEADERS),
)
