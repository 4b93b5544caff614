"""The codes that input files and options share: places, industries, equipment and solvents."""

import re

from .connection import Connection, rows
from .spellings import Code, Parser, Refused, digits, key, listed_in, lookup, one_of, singular_key

FIRST_YEAR, LAST_YEAR = 1900, 2200

# The SIC codes that start with a zero. Any other three digits are an industry group, such as 753.
_ZERO_SIC = re.compile(
    r"0(11[12569]|13[12349]|161|17[1-59]|18[12]|191|21[1-49]|241|25[1-49]|27[1239]|291"
    r"|711|72[1-4]|74[12]|75[12]|76[12]|78[1-3]|8[135]1|91[239]|921|971|[12789]\d0)"
)
_NO_SIC_MAJOR_GROUP = {0, 3, 4, 5, 6, 18, 19, 66, 68, 69, 71, 74, 77, 85, 98}
# The EIC summary categories that start with a zero: stationary fuel combustion.
_ZERO_EIC = ("010", "020", "030", "040", "050", "052", "060", "099")
UNSTATED = dict.fromkeys(("unknown", "unspecified", "notspecified"))


def _year(text: str) -> int:
    year = digits(text)
    if re.fullmatch(r"\d{4}", year) and FIRST_YEAR <= int(year) <= LAST_YEAR:
        return int(year)
    raise Refused(f"this is not a year. Give four digits, from {FIRST_YEAR} to {LAST_YEAR}")


def _county_key(text: str) -> str:
    bare = re.sub(r"(,\s*|\s+)(ca|calif\.?|california)$", "", text, flags=re.I)
    return key(re.sub(r"^(city and )?county of\s|\s(county|co\.?)$", "", bare, flags=re.I))


def _county(connection: Connection) -> Parser:
    names = dict(rows(connection, "select county, county_fips from seed_counties order by 1"))
    by_name = lookup("a California county", {name: name for name in names}, _county_key)

    def parse(text: str) -> object:
        code = digits(text)
        if not code.isdecimal():
            return names[by_name(text)]
        if len(code) <= 2:
            raise Refused(
                "this could be a FIPS code or CARB's county number. Give the name or all five "
                "digits of the FIPS code; CARB's number goes in a column named co"
            )
        fips = f"06{code}" if len(code) == 3 else code.zfill(5)
        if fips not in names.values():
            raise Refused("this is not a California county. FIPS codes are odd, 06001 to 06115")
        return fips

    return parse


def _numbered(what: str, sql: str, sql_type: str, remedy: str = "") -> Code:
    def parser(connection: Connection) -> Parser:
        known = dict(rows(connection, sql))

        def parse(text: str) -> object:
            number = digits(text)
            if number.isdecimal() and len(number) < 99 and int(number) in known:
                return known[int(number)]
            raise Refused(f"this is not {what}. They run from {min(known)} to {max(known)}{remedy}")

        return parse

    return Code(parser, sql_type)


def _district_key(text: str) -> str:
    words = (
        "county|unified|apcd|aqmd|ard|air(resources|pollutioncontrol|qualitymanagement)?district"
    )
    return re.sub(words, "", key(text)).lstrip("0")


def _district(connection: Connection) -> Parser:
    named = rows(connection, "select district, dis from seed_districts order by dis")
    initials = {
        "BAAQMD": "BA",
        "SCAQMD": "SC",
        "SDAPCD": "SD",
        "SJVAPCD": "SJU",
        "SJVUAPCD": "SJU",
        "SMAQMD": "SAC",
        "Sacramento": "SAC",
        "Sacramento Metro": "SAC",
        "VCAPCD": "VEN",
        "SBCAPCD": "SB",
        "MDAQMD": "MOJ",
        "AVAQMD": "AV",
        "EKAPCD": "KER",
        "Kern County APCD": "KER",
        "YSAQMD": "YS",
        "MBARD": "MBU",
        "MBUAPCD": "MBU",
        "Monterey": "MBU",
    }
    spellings = {**{code: code for _, code in named}, **initials, **dict(named)}
    return lookup("an air district", spellings, _district_key)


def _air_basin(connection: Connection) -> Parser:
    named = rows(connection, "select air_basin, ab from seed_air_basins order by ab")
    spellings = {**{code: code for _, code in named}, "Bay Area": "SF", **dict(named)}
    return lookup(
        "an air basin",
        spellings,
        lambda text: re.sub("(county)?((air)?basin)?$", "", key(text)).lstrip("0"),
    )


def _equipment(connection: Connection) -> Parser:
    spellings = dict(
        rows(
            connection,
            """
            select unnest([equipment, equipment_code, description]), equipment
            from seed_equipment_codes
            """,
        )
    )
    usual_names = {
        "cold_cleaning": "cold|cold cleaner|batch cold cleaner|parts washer|gun cleaner"
        "|cold solvent cleaning|remote reservoir cold cleaner",
        "vapor_degreasing": "vapor|vapor degreaser|batch vapor degreaser|vapour degreaser"
        "|open-top vapor degreaser|open-top vapor degreasing|in-line vapor degreaser",
        "handwiping": "handwipe|wipe|wiping|wipe cleaning",
    }
    for equipment, names in usual_names.items():
        spellings |= dict.fromkeys(names.split("|"), equipment)
    return lookup("a kind of equipment", spellings | UNSTATED, singular_key)


def _solvent_group(connection: Connection) -> Parser:
    spellings = rows(
        connection,
        """
        select
            unnest([solvent, solvent_code] || coalesce(string_split(other_names, '|'), [])),
            solvent_group
        from seed_solvents
        union all
        -- Later spellings win, so a loaded group takes its name from the group that it was in.
        select unnest(synonyms || cas_numbers), solvent_group from known_solvents
        where is_taken_over
        union all
        select unnest([solvent_group, description]), solvent_group from known_solvent_groups
        """,
    )
    # One letter can make another chemical, so none is suggested.
    by_name = lookup(
        "a solvent or solvent group", dict(spellings) | UNSTATED, singular_key, suggests=False
    )

    def parse(text: str) -> object:
        # "Isopropyl alcohol (IPA)" and "Toluene/Xylene" are sound where both halves agree.
        halves = re.fullmatch(r"([^/(]+?)\s*(?:\((.+)\)|/\s*(.+))", text)
        groups = {by_name(half) for half in halves.groups() if half} if halves else {by_name(text)}
        if len(groups) > 1:
            raise Refused("this names solvents of two groups. Split the row, or use misc_blends")
        return groups.pop()

    return parse


def _bare_code(text: str) -> str | None:
    """The digits of a code, or None for the zero that district systems print for "none"."""
    code = re.sub(r"[-\s\u2010-\u2015]", "", digits(text))
    if text.startswith("-") or not re.fullmatch(r"\d+", code, re.ASCII):
        raise Refused("this code must be digits, with or without dashes. Correct it")
    return code if code.strip("0") else None


def _eic(text: str) -> str | None:
    code = _bare_code(text)
    if code is None:
        return None
    if len(code) == 13 and f"0{code}".startswith(_ZERO_EIC):
        code = f"0{code}"
    if len(code) != 14:
        raise Refused("an EIC has 14 digits, as in 220-204-0500-0000. Correct it")
    if code.startswith("220") and code.endswith("0" * 8):
        raise Refused(
            "this EIC has lost its material code, as happens when a spreadsheet rounds it. "
            "Export it again as text"
        )
    return f"{code[:3]}-{code[3:6]}-{code[6:10]}-{code[10:]}"


def _scc(text: str) -> str | None:
    code = _bare_code(text)
    # SMOKE pads point SCCs with zeros.
    code = code and code.lstrip("0")
    if code and len(code) not in (8, 10):
        remedy = "This looks like an EIC: use the eic column" if len(code) == 14 else "Correct it"
        raise Refused(f"an SCC has 8 digits, as in 4-01-003-03, or 10. {remedy}")
    return code


def _sic(text: str) -> str | None:
    code = _bare_code(text)
    if code is None:
        return None
    if len(code) == 3:
        code = f"0{code}" if _ZERO_SIC.fullmatch(f"0{code}") else f"{code}0"
    if len(code) != 4 or int(code[:2]) in _NO_SIC_MAJOR_GROUP:
        remedy = "A NAICS code goes in the naics column" if len(code) > 4 else "Give four digits"
        raise Refused(f"this is not a SIC code. {remedy}")
    return code


def _naics(text: str) -> str | None:
    code = _bare_code(text[:2] if text in ("31-33", "44-45", "48-49") else text)
    if code and not 2 <= len(code) <= 6:
        raise Refused("a NAICS code has two to six digits. Correct it")
    return code


YEAR = Code(lambda _: _year, "integer")
COUNTY = Code(_county)
CO = _numbered(
    "a CARB county number",
    "select co, county_fips from seed_counties",
    "varchar",
    '. If the column is carbon monoxide, put ignore = ["CO"] in a mapping file',
)
GAI = _numbered("a CARB region (GAI) number", "select gai, gai from seed_regions", "integer")
DISTRICT = Code(_district)
AIR_BASIN = Code(_air_basin)
OZONE_REGION = _numbered("an ozone region", "select range, range from range(1, 4)", "integer")
EQUIPMENT = Code(_equipment)
SOLVENT_GROUP = Code(_solvent_group)
EIC = Code(lambda _: _eic)
SCC = Code(lambda _: _scc)
SIC = Code(lambda _: _sic)
NAICS = Code(lambda _: _naics)
USAGE = one_of("a usage", "manufacturing", "maintenance")
INDUSTRY_GROUP = listed_in(
    "an industry group",
    """
    select
        unnest([
            industry_group, '0' || industry_group, 'group ' || industry_group,
            'MIG ' || industry_group, replace(industry_group, '_', ' and ')
        ]),
        industry_group
    from seed_industry_groups
    """,
)
