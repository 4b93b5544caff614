"""Warns of the columns that were not used, where tons are worked out and one could change them."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from ...reading.headers import Recognised
from ...reading.tables import HEAD_ROWS
from .usage_units import UNUSABLE, quantity_in

_LESSENS = {
    *("pct", "percent", "eff", "efficiency", "fraction", "control", "controls", "controlled"),
    *("capture", "abatement", "abated", "waste", "disposed", "disposal", "hauled", "manifested"),
    *("recycled", "reclaimed", "recovered", "returned", "spent", "removed", "shipped", "offsite"),
}
# A figure under one of these words takes nothing from what was used.
_IS_OTHER = {
    *("used", "usage", "use", "consumed", "consumption", "purchased", "purchases", "bought"),
    *("throughput", "added", "makeup", "voc", "vocs", "rog", "roc", "tog", "emissions", "density"),
    *("capacity", "size", "limit", "max", "id", "no", "number", "code", "date", "zip", "phone"),
    *("permit", "pto", "rule", "lat", "latitude", "lon", "long", "longitude", "utm", "employees"),
    *("cas", "fee", "cost", "price", "hours", "model", "serial"),
}


def cautions(found: Recognised, unused: Sequence[tuple[int, str]]) -> tuple[str, ...]:
    cells = first_cells(found, dict(unused))
    return tuple(
        f'the column "{header}" was not used. If it should lessen the tons, name it in a --mapping '
        f'file as disposed_gal or control_efficiency; if not, put ignore = ["{header}"] there'
        for position, header in unused
        if _could_lessen(header, cells[position])
    )


def first_cells(found: Recognised, positions: Iterable[int]) -> dict[int, list[str]]:
    """Each column's first cells that are not blank, however far down they begin."""
    cells: dict[int, list[str]] = {position: [] for position in positions}
    for rows in (found.table.head, found.table.rows):
        wanted = [position for position in cells if not cells[position]]
        for row in islice(rows(), found.rows_above, None) if wanted else ():
            for position in wanted:
                if row[position:] and (cell := row[position].strip()):
                    cells[position].append(cell)
                    wanted = [one for one in wanted if len(cells[one]) < HEAD_ROWS]
            if not wanted:
                break
    return cells


def _could_lessen(header: str, cells: list[str]) -> bool:
    """No list of headers is whole, so a column of figures is enough."""
    unit, words = quantity_in(header.replace("#", " no "))
    is_quantity = unit != UNUSABLE and not unit.startswith("/")
    figures = sum(bool(re.fullmatch(r"-?[\d.,]*\d ?(%|gals?|lbs?)?", cell)) for cell in cells)
    is_figures = 2 * figures > len(cells)
    if words & _LESSENS and is_figures and not words & {"id", "no", "number", "code", "date"}:
        return True
    return bool(is_quantity or is_figures or words & _LESSENS) and not words & _IS_OTHER
