"""Employment: the plain layout, County Business Patterns (CBP) and the BLS's QCEW."""

import re
from collections.abc import Callable

from ...database import Connection, codes
from ...database.spellings import Code, Parser, Refused, digits, key, one_of
from ..reading.cells import COUNT, TEXT, Number, SetAside, parse_number
from ..reading.layouts import Column, Kind, Layout
from .columns import COUNTY, INDUSTRY_GROUP, YEAR

_STATE = "06000"
_OTHER_STATE = "another state"
_OTHER_AREA = "not a county or a state, but the nation, a metropolitan area or the like"
_VINTAGES = (1997, 2002, 2007, 2012, 2017, 2022)
_SECTORS = {"31": "31-33", "44": "44-45", "48": "48-49"}
_MOST_EMPLOYEES = 5e7


def _state(text: str) -> str:
    if digits(text).lstrip("0") == "6" or key(text) in ("ca", "california"):
        return _STATE
    if re.fullmatch(r"\d{1,2}|[A-Za-z][A-Za-z .]+", digits(text)):
        raise SetAside(_OTHER_STATE)
    raise Refused("this is not a state. Give its FIPS code, which is 06 for California")


def _area(connection: Connection) -> Parser:
    """A five-digit FIPS code, or a county's name. Codes from 995 up are in no one county."""
    county = codes.COUNTY.parser(connection)

    def parse(text: str) -> object:
        code = digits(text)
        if re.fullmatch(r"(US|C[S\d])\w{3}", code):
            raise SetAside(_OTHER_AREA)
        if not re.fullmatch(r"\d{4,5}", code):
            return county(text)
        fips = code.zfill(5)
        if not fips.startswith("06"):
            raise SetAside(_OTHER_STATE)
        return fips if fips == _STATE or fips >= "06995" else county(fips)

    return parse


def _area_after(to_area: Callable[[str], str]) -> Code:
    """An area that a layout writes its own way."""

    def parser(connection: Connection) -> Parser:
        area = _area(connection)
        return lambda text: area(to_area(text))

    return Code(parser, selects_rows=True)


def _county_part(text: str) -> str:
    code = digits(text)
    return f"06{code:0>3}" if re.fullmatch(r"\d{1,3}", code) else text


def _geo_id(text: str) -> str:
    parts = re.fullmatch(r"(\d{3})\w{4}US(\w*)", text.upper())
    if not parts:
        raise Refused("this is not a Census GEO_ID, such as 0500000US06019. Correct it")
    if parts[1] not in ("040", "050"):
        raise SetAside(_OTHER_AREA)
    return parts[2].ljust(5, "0")


def _area_name(text: str) -> str:
    if fips := {"california": _STATE, "statewidecalifornia": "06999"}.get(key(text)):
        return fips
    if not re.search(r"county,\s*california$", text, re.I):
        raise SetAside("not California or one of its counties")
    return text


def _naics(text: str) -> str:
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


def _qcew_naics(text: str) -> str:
    code = _naics(text)
    if re.fullmatch(r"10\d\d?", code):
        raise SetAside("a BLS domain or supersector, which repeats the NAICS sectors")
    if re.fullmatch(r"238\d\d[12]", code):
        raise SetAside("a BLS split of a construction trade, which repeats its five-digit code")
    return "total" if code == "10" else code


def _sic(text: str) -> str:
    """stage.sql, which sees the whole file, deals with padding and with lost zeros."""
    code = digits(text)
    if not code.strip("-0"):
        return "total"
    if re.fullmatch(r"\d{1,4}|\d\d--|\d{3}\\", code, re.ASCII):
        return code
    raise Refused("a SIC code has two to four digits. A NAICS code goes in the naics column")


def _employees_or_flag(text: str) -> str:
    """data.census.gov prints a withheld cell's flag in place of its number."""
    if re.fullmatch(r"\(?[A-NSX]\)?", text, re.I):
        return text.strip("()").upper()
    return str(parse_number(text, COUNT._replace(maximum=_MOST_EMPLOYEES), None, False))


def _only(wanted: str, reason: str) -> Code:
    """A breakdown, of which only the rows that match the pattern `wanted` are kept."""

    def parse(text: str) -> None:
        if not re.fullmatch(wanted, digits(text), re.I):
            raise SetAside(reason)

    return Code(lambda _: parse, selects_rows=True)


_NAICS = Column(
    "naics",
    Code(lambda _: _naics),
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
_SIC = Column(
    "sic",
    Code(lambda _: _sic),
    "Two to four digits, from the 1987 manual.",
    aliases=("sic code", "sic1987", "sic87"),
    example="3599",
)

_PLAIN = Layout(
    "plain",
    (
        YEAR,
        COUNTY,
        Column("co", codes.CO, "CARB's county number.", example="10"),
        INDUSTRY_GROUP,
        _SIC,
        _NAICS,
        Column(
            "employees",
            Number(maximum=_MOST_EMPLOYEES),
            "All employees, not only production workers.",
            required=True,
            aliases=("employment", "emp", "number of employees", "jobs"),
            example="1250",
        ),
    ),
    one_of=(("county", "co"), ("industry_group", "sic", "naics")),
)

_IN_CALIFORNIA = Column("state", Code(lambda _: _state, selects_rows=True), required=True)
_AREA = Column("area_fips", Code(_area, selects_rows=True))
_COUNTY_PART = _AREA._replace(cells=_area_after(_county_part))
_ESTABLISHMENTS = Column("establishments", COUNT)
_ALL_ESTABLISHMENTS = "0*1|All establishments"
_FLAGS = "ABCDEFGHIJKLMNSX"


def _cbp(name: str, signature: tuple[str, ...], *place: Column) -> Layout:
    return Layout(
        name,
        (
            *place,
            Column("legal_form", _only(_ALL_ESTABLISHMENTS, "one legal form's part")).headed(
                "lfo", "lfo_label", "Meaning of Legal form of organization code (LFO_LABEL)"
            ),
            Column("size_class", _only(_ALL_ESTABLISHMENTS, "one size class's part")).headed(
                "empszes",
                "empszes_label",
                "Meaning of Employment size of establishments code (EMPSZES_LABEL)",
            ),
            YEAR._replace(aliases=("Year (YEAR)", "time")),
            _SIC,
            _NAICS,
            Column("employees", Code(lambda _: _employees_or_flag)).headed(
                "emp", "Number of employees (EMP)"
            ),
            # r marks a figure as revised, not as withheld.
            Column("size_flag", one_of("an employment flag", *_FLAGS, "R")).headed(
                "empflag", "emp_f"
            ),
            Column("noise_flag", TEXT).headed("emp_nf", "emp_n_f", "emp_n"),
            Column("establishments", Code(lambda _: _employees_or_flag)).headed(
                "est", "estab", "Number of establishments (ESTAB)"
            ),
        ),
        one_of=(("naics", "sic"), ("employees",)),
        signature=signature,
        feeds="cbp",
        not_data=r"(?i:\s*(Geographic identifier code|Geography|Geographic Area Name)\s*$)",
    )


def _qcew(name: str, *counts: Column) -> Layout:
    return Layout(
        name,
        (
            _AREA._replace(required=True),
            Column("own_code", _only("0?5", "government, or a total that includes it")),
            Column("size_code", _only("0+", "one size class's part")),
            Column("industry_code", Code(lambda _: _qcew_naics, selects_rows=True), required=True),
            YEAR,
            Column("disclosure_code", one_of("a disclosure code", "N")),
            *counts,
        ),
        signature=("area_fips", "own_code", counts[0].name),
    )


_QCEW_ANNUAL = _qcew(
    "qcew_annual",
    Column("annual_avg_emplvl", COUNT, required=True),
    _ESTABLISHMENTS.headed("annual_avg_estabs", "annual_avg_estabs_count"),
)
_QCEW_QUARTERLY = _qcew(
    "qcew_quarterly",
    *(Column(f"month{month}_emplvl", COUNT, required=True) for month in (1, 2, 3)),
    Column("qtr", one_of("a quarter", *"1234"), required=True),
    _ESTABLISHMENTS.headed("qtrly_estabs", "qtrly_estabs_count"),
)

KINDS = (
    Kind(
        "employment",
        "Employees by county and industry. A code that contains another counts once.",
        "the year and county",
        (
            _PLAIN,
            _cbp(
                "cbp_bulk",
                ("fipstate",),
                _IN_CALIFORNIA.headed("fipstate", required=True),
                _COUNTY_PART.headed("fipscty"),
            ),
            _cbp(
                "cbp_extract",
                ("geo_id", "emp"),
                _AREA.headed("geo_id", required=True)._replace(cells=_area_after(_geo_id)),
            ),
            _cbp("cbp_api", ("state", "emp"), _IN_CALIFORNIA, _COUNTY_PART.headed("county")),
            _cbp(
                "cbp_table",
                ("Geographic Area Name (NAME)",),
                _AREA.headed("Geographic Area Name (NAME)", required=True)._replace(
                    cells=_area_after(_area_name)
                ),
            ),
            _QCEW_ANNUAL,
            _QCEW_QUARTERLY,
            Layout(
                "cbp_national",
                (),
                signature=("uscode", "emp"),
                refusal="this file has totals for the nation only. Give the county file, such as "
                "cbp18co.txt, which holds every county",
            ),
        ),
        key=("year", "area_fips", "code"),
        moves_inventory=True,
    ),
)
