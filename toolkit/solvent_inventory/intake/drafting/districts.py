"""Finds the district of a file that names none, where a county lies in more than one."""

import re
from collections.abc import Iterator
from contextlib import suppress

from ...database import Connection, codes, rows
from ...database.spellings import Refused
from ...errors import some
from ..reading.mapping import UNFILLED
from ..reading.reader import Reader

_ENDS_A_NAME = re.compile(r"(apcd|aqmd|ard|district)$", re.I)
LONGEST_NAME_WORDS = 9


def district_needed(reader: Reader) -> tuple[str, str] | None:
    """The value for [constants], and why. Only the file's own title fills it in."""
    plain = reader.kind.plain
    places = {"county", "district", "air_basin", "gai"}
    if not reader.kind.is_of_facilities or places - {column.name for column in plain.columns}:
        return None
    counties = rows(
        reader.connection,
        f"""
        select county, list(distinct district order by district)
        from regions
        where not is_offshore and county_fips in (
            select given.county from {plain.table} as given
            where given.gai is null and given.air_basin is null and given.district is null
        )
        group by county order by county
        """,
    )
    split = [county for county, districts in counties if len(districts) > 1]
    if not split:
        return None
    why = f"More than one district shares {some(split)}."
    shared = sorted(set.intersection(*(set(districts) for _, districts in counties)))
    if not shared:
        return None
    titled = {name for found in reader.tables for name in _named(reader.connection, found.titles)}
    if len(titled) == 1 and titled <= set(shared):
        return titled.pop(), f"{why} The file's title names this one."
    return UNFILLED, f"{why} The file's counties fit {' or '.join(shared)}."


def _named(connection: Connection, titles: str) -> Iterator[str]:
    parse = codes.DISTRICT.parser(connection)
    names = dict(rows(connection, "select dis, district from seed_districts"))
    words = re.findall(r"[A-Za-z]+", titles)
    for end in (index + 1 for index, word in enumerate(words) if _ENDS_A_NAME.search(word)):
        for start in range(max(0, end - LONGEST_NAME_WORDS), end):
            with suppress(Refused):
                yield names[parse(" ".join(words[start:end]))]
                break
