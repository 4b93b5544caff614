"""Picks out the columns that a layout does not read, but that cannot simply be dropped."""

from ...database import codes
from ...database.spellings import Code, key
from .headers import Extra, Match, Recognised
from .layouts import Kind, Mapped
from .limiting import HEADED, HOMES, NAMED, PLACES

# A facility's own code can differ from that of one of its processes.
_OF_THE_FACILITY = ("fsic", "fnaics")


def with_extras(found: Recognised, kind: Kind, mapped: Mapped) -> Recognised:
    """The table with its `extras`. A limiting column that the layout has is matched as that."""
    if not found.rows_above:
        return found
    mapped = mapped.for_header(found.header)
    # Only a publisher's layout reads states its own way.
    is_published = bool(found.layout.signature)
    matches = {name: at for name, at in found.matches.items() if is_published or name not in HOMES}
    columns = {column.name: column for column in found.layout.columns}
    taken = {match.position for match in matches.values()} | set(found.years)
    extras = [twin for twin in found.extras if twin.position not in taken and twin.name in matches]
    taken |= {twin.position for twin in extras}
    ignored = set(map(key, (*mapped.ignore, *found.layout.described_by)))
    headed = HEADED | {key(h): NAMED[name] for name, h in mapped.columns.items() if name in HOMES}

    for position, header in enumerate(found.header):
        limiting = headed.get(key(header))
        if not limiting or position in taken or key(header) in ignored:
            continue
        name, column = limiting.name, columns.get(limiting.name)
        if name == "unit" and (column or kind.is_relative):
            continue
        is_own = column and isinstance(column.cells, Code) and name not in HOMES
        if is_own and name in matches:
            # A mapping's choice of a code stands. A second place or year must still agree.
            if name in (*PLACES, "year") or name not in mapped.columns:
                extras.append(Extra(position, header, name, is_twin=True))
        elif is_own and not limiting.is_vague and name not in mapped.columns:
            matches[name] = Match(position, header, len(HEADED))
        elif not _only_describes(name, found, kind):
            extras.append(Extra(position, header, name))

    extras = [extra for extra in extras if not (extra.is_twin and _may_differ(extra, found))]

    # CARB's county number serves as the county, in a file that gives no other.
    number = next((extra for extra in extras if extra.name == "co" and not extra.is_twin), None)
    county = columns.get("county")
    is_wanted = "county" not in (*matches, *mapped.constants)
    if number and county and county.cells is codes.COUNTY and is_wanted:
        columns["county"] = county._replace(cells=codes.CO)
        matches["county"] = Match(number.position, number.header, 0)
        extras.remove(number)
    layout = found.layout._replace(columns=tuple(columns.values()))
    return found._replace(layout=layout, matches=matches, extras=tuple(extras))


def _may_differ(twin: Extra, found: Recognised) -> bool:
    limiting = HEADED.get(key(twin.header))
    is_label = bool(limiting and limiting.is_vague and found.layout.signature)
    return is_label or key(twin.header) in _OF_THE_FACILITY


def _only_describes(name: str, found: Recognised, kind: Kind) -> bool:
    limiting = NAMED[name]
    if limiting.is_vague and found.layout.signature:
        return True
    if not kind.is_of_facilities:
        return False
    # A survey's respondents have addresses, but its factors are for the whole state.
    has_place = any(column.name in PLACES for column in found.layout.columns)
    return limiting.describes_facility or (name in PLACES and not has_place)
