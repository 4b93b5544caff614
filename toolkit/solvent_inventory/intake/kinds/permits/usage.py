"""The columns of a permit by usage, and the everyday headers that they are found under."""

import re
from collections.abc import Callable, Iterator, Sequence

from ....database.spellings import key
from ....errors import Problem
from ...reading.cells import Number
from ...reading.headers import Match, Recognised
from ...reading.layouts import Column, Mapped
from ...reading.limiting import STATUS_HEADERS
from ...reading.units import cancels
from .leftovers import cautions, first_cells
from .usage_units import (
    CONTENT_UNIT,
    UNUSABLE,
    USAGE_PERIOD,
    USAGE_UNIT,
    Unit,
    content_in,
    quantity_in,
)
from .words import mostly_equipment


def _measure(name: str, meaning: str) -> Column:
    return Column(name, Number(unit_stems=(name,)), meaning)


USAGE_COLUMNS = (
    _measure(
        "used_gal",
        "Gallons used in the year. Another unit can go in the header, as in Usage (L/month).",
    ),
    _measure("disposed_gal", "Gallons of that which were hauled away. Blank is none."),
    _measure(
        "voc_lb_per_gal",
        "The VOC in a gallon, which gives ROG. The header can say g/L or wt% instead.",
    ),
    _measure("tog_lb_per_gal", "The TOG in a gallon, exempt solvent included."),
    _measure("density_lb_per_gal", "Needed to go between gallons and pounds, as for wt%."),
    Column(
        "usage_unit",
        USAGE_UNIT,
        "The unit of the row's usage, such as gal/month, where the header has none.",
        aliases=("usage units", "usage uom", "throughput unit", "throughput units"),
    ),
    Column(
        "usage_period",
        USAGE_PERIOD,
        "day, month, quarter or year, where the unit has no period.",
        aliases=("usage basis", "usage frequency"),
    ),
    Column(
        "content_unit",
        CONTENT_UNIT,
        "lb/gal, g/L or wt%, where the header of the content has no unit.",
        aliases=("content units", "voc content unit", "voc content units"),
    ),
    Column(
        "operating_days",
        Number(maximum=366),
        "Days a year, for usage by the day. Blank is 365.",
        aliases=("days per year", "days/yr", "operating days per year", "operating days/yr"),
    ),
)

_USED = {
    *("used", "usage", "use", "consumed", "consumption", "purchased", "purchases", "bought"),
    *("throughput", "added", "makeup", "make", "up"),
}
_DISPOSED = {
    *("disposed", "disposal", "waste", "hauled", "manifested", "recycled", "reclaimed"),
    *("recovered", "returned", "spent", "removed", "offsite"),
}
_OF_QUANTITY = {
    *("solvent", "material", "product", "total", "amount", "quantity", "qty", "volume", "actual"),
    *("reported", "average", "avg", "rate", "gross", "net"),
}
_OF_DISPOSAL = {"shipped", "sent", "away", "off", "site", "hazardous", "as", "for", "or", "out"}
_OF_CONTENT = {"content", "solvent", "material", "product", "actual", "as", "applied"}
_REACTIVE = {"voc", "vocs", "rog", "roc"}
_AMOUNTS = {"tog_tpy", "rog_tpy", "emissions"}
_DESCRIPTIONS = {
    "equipment": (
        *("equipment description", "equipment desc", "device description", "equipment name"),
        *("degreaser", "cleaning method", "process description"),
    ),
    "solvent_group": (
        *("solvent used", "solvent description", "solvent/product", "product name", "product"),
        *("product used", "material name", "material", "material used", "chemical name"),
        *("chemical", "trade name", "cas", "cas no", "cas number", "cas rn"),
    ),
}
_PERMIT = ("permit no", "permit number", "permit id", "permit unit", "permit")
_VAGUE = ("process", "operation", "description", "source", "sourcedescription", "type")


def _is_used(found: Unit) -> bool:
    words = found.words - _OF_QUANTITY
    if found.unit == UNUSABLE:
        return bool(words & _USED and not words & (_DISPOSED | _REACTIVE | {"limit", "max"}))
    # "Gallons/yr" needs no other word, but "lb/yr" could be emissions.
    return words <= _USED and bool(words or re.match("(gal|l)/.", found.unit))


def _is_disposed(found: Unit) -> bool:
    words = found.words - _OF_QUANTITY - _OF_DISPOSAL
    has_unit = not found.unit.startswith("/")
    is_other = words & {*_REACTIVE, "tog", "content", "density", "limit", "max"}
    return bool(words & _DISPOSED and not is_other and (has_unit or words <= _DISPOSED))


def _is_content_of(names: set[str]) -> Callable[[Unit], bool]:
    def is_content(found: Unit) -> bool:
        is_plain = found.words <= names | _OF_CONTENT or found.unit == UNUSABLE
        return bool(found.words & names) and "content" in found.words and is_plain

    return is_content


def _is_density(found: Unit) -> bool:
    words = found.words - _OF_CONTENT
    return words == {"density"} or (not words and found.unit == "kg/l")


# For each column: how its header's unit is read, and whether a header is one of its own.
_READINGS: dict[str, tuple[Callable[[str], Unit], Callable[[Unit], bool]]] = {
    "used_gal": (quantity_in, _is_used),
    "disposed_gal": (quantity_in, _is_disposed),
    "voc_lb_per_gal": (content_in, _is_content_of(_REACTIVE)),
    "tog_lb_per_gal": (content_in, _is_content_of({"tog"})),
    "density_lb_per_gal": (content_in, _is_density),
}


def with_usage(found: Recognised, mapped: Mapped) -> Recognised:
    """The table with its columns of usage and their units, and a usage list's looser headers."""
    matches, repeats = dict(found.matches), list(found.repeats)
    for name in _READINGS:
        if name in mapped.columns and name in matches:
            matches[name] = _with_unit(name, matches[name], is_named=True)
        elif name not in mapped.columns:
            matches.pop(name, None)
            ranked = sorted(_candidates(name, found, matches, mapped), key=lambda at: at.rank)
            if ranked:
                matches[name] = ranked[0]
            if ranked[1:] and ranked[0].rank == ranked[1].rank and not _AMOUNTS & set(matches):
                message = (
                    f'both "{ranked[0].header}" and "{ranked[1].header}" could be this column. '
                    "Keep one, or choose with --mapping"
                )
                repeats.append(Problem(found.table.name, found.rows_above, name, None, message))
    _take_throughput(matches, mapped)
    if (
        "used_gal" in matches
        and _is_net(matches["used_gal"])
        and "disposed_gal" not in mapped.columns
    ):
        matches.pop("disposed_gal", None)

    is_by_usage = "used_gal" in matches and not _AMOUNTS & set(matches)
    if is_by_usage and "unit" in matches and "usage_unit" not in matches:
        matches["usage_unit"] = matches.pop("unit")
    # Beside codes, a product's name must not turn a coating line into a degreaser.
    given = {*matches, *mapped.constants}
    is_usage_list = is_by_usage and "throughput" not in given
    if not given & {"eic", "scc"} and (is_usage_list or not given & set(_DESCRIPTIONS)):
        of_list = _of_usage_list(found, matches) if is_usage_list else {}
        for name, headers in (*_DESCRIPTIONS.items(), *of_list.items()):
            _take_loosely(name, headers, found, matches, mapped)
    if given & {*_AMOUNTS, "used_gal", "throughput"}:
        _take_loosely("status", STATUS_HEADERS, found, matches, mapped)

    shares = {name for name, match in matches.items() if match.unit == "share"}
    columns = tuple(
        column._replace(cells=Number(fraction=True, unit_stems=(column.name,)))
        if column.name in shares
        else column
        for column in found.layout.columns
    )
    is_worked_out = given & {"used_gal", "throughput"} and not _AMOUNTS & set(matches)
    said = cautions(found, _free(found, matches, mapped)) if is_worked_out else ()
    layout = found.layout._replace(columns=columns)
    return found._replace(layout=layout, matches=matches, repeats=repeats, cautions=said)


def _is_net(usage: Match) -> bool:
    """Net usage has had the waste taken off already."""
    return "net" in quantity_in(usage.header).words


def _take_loosely(
    name: str, headers: Sequence[str], found: Recognised, matches: dict[str, Match], mapped: Mapped
) -> None:
    """Give the column the first of these headers that is free, unless it has a source already."""
    free = {key(header): (at, header) for at, header in _free(found, matches, mapped)}
    fitting = [free[key(header)] for header in headers if key(header) in free]
    if fitting and name not in (*matches, *mapped.constants, *mapped.columns):
        matches[name] = Match(*fitting[0], len(headers))


def _of_usage_list(found: Recognised, matches: dict[str, Match]) -> dict[str, Sequence[str]]:
    """Headers that mean one thing only in a list of what was used."""
    vague = first_cells(found, (at for at, name in enumerate(found.header) if key(name) in _VAGUE))
    equipment = [found.header[at] for at, cells in vague.items() if mostly_equipment(cells)]
    has_period = not str(matches["used_gal"].unit).removesuffix("/named").endswith("/")
    return {
        "equipment": equipment,
        "device_id": _PERMIT,
        "facility_name": ("company", "company name", "business name", "site name"),
        "usage_period": () if has_period else ("per", "period", "frequency"),
    }


def _free(found: Recognised, matches: dict[str, Match], mapped: Mapped) -> list[tuple[int, str]]:
    taken = {match.position for match in matches.values()} | {e.position for e in found.extras}
    claimed = {"", *map(key, (*mapped.columns.values(), *mapped.ignore))}
    return [
        (position, header)
        for position, header in enumerate(found.header)
        if position not in taken and key(header) not in claimed
    ]


def _candidates(
    name: str, found: Recognised, matches: dict[str, Match], mapped: Mapped
) -> Iterator[Match]:
    read, is_own = _READINGS[name]
    for position, header in _free(found, matches, mapped):
        if header.lower() == name or is_own(read(header)):
            match = _with_unit(name, Match(position, header, 0), is_named=False)
            unit = str(match.unit)
            # Beside reported tons, a bare "Usage" is more likely to say what the solvent is for.
            if unit == "/" and _AMOUNTS & set(matches) and "usage_unit" not in matches:
                continue
            # Of two, the one with a whole unit wins, then the year's, then use over purchases.
            rank = 8 * (unit in (UNUSABLE, "/", "none")) + 4 * (not unit.endswith("/yr"))
            rank += 2 * bool(re.search("purchas|bought", header, re.I)) + _is_net(match)
            # Two kinds of waste could be parts of one sum, so neither wins.
            yield match._replace(rank=0 if name == "disposed_gal" else rank)


def _with_unit(name: str, match: Match, *, is_named: bool) -> Match:
    """`is_named` means that a mapping gave the header its name, and so a unit to fall back on."""
    read = _READINGS[name][0]
    unit = read(match.header).unit
    if read is quantity_in:
        unit = "gal/yr" if match.header.lower() == name else unit
        unit += "/named" * (is_named and unit != UNUSABLE)
    elif not unit:
        unit = "named" if is_named else "none"
    is_percent = unit == "percent"
    return Match(match.position, match.header, 0, "share" if is_percent else unit, is_percent)


def _take_throughput(matches: dict[str, Match], mapped: Mapped) -> None:
    """A throughput and a factor are usage and content, where their headers say so."""
    contents = {"voc_lb_per_gal", "tog_lb_per_gal"} & {*matches, *mapped.constants}
    throughput, factor = matches.get("throughput"), matches.get("emission_factor")
    if factor and not contents:
        unit, words = content_in(factor.header)
        is_stated = unit not in ("", UNUSABLE)
        quantity = quantity_in(throughput.header).unit if throughput else ""
        has_unit_column = "usage_unit" in matches or (
            "unit" in matches and not _AMOUNTS & set(matches)
        )
        is_plain = unit == "lb/gal" and quantity in ("/", "/yr", "gal/", "gal/yr")
        if throughput:
            is_content = is_stated and (words & _REACTIVE or has_unit_column or not is_plain)
        else:
            is_content = "used_gal" in matches and "throughput" not in mapped.constants
        if throughput and not is_content and not cancels(throughput.header, factor.header):
            matches["emission_factor"] = factor._replace(has_wrong_unit=True)
        if not is_content:
            return
        name = "voc_lb_per_gal" if words & _REACTIVE else "tog_lb_per_gal"
        matches[name] = _with_unit(name, matches.pop("emission_factor"), is_named=False)
    elif factor or not contents:
        return
    if throughput and ("used_gal" not in matches or "throughput" in mapped.columns):
        matches["used_gal"] = _with_unit("used_gal", matches.pop("throughput"), is_named=True)
