"""The scales of the page's charts, which assets/charts.html lays out.

The browser draws them, since importing a plotting library takes longer than the rest of the page.
"""

import math
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

# One scale for every page, so that a shade means the same tons in any district, year or scenario.
# It steps by threes, since counties differ a thousandfold.
BREAKS = (10, 30, 100, 300, 1000, 3000)
SHADES = ("#dfebf5", "#bfd9ec", "#98c0de", "#6ba5cc", "#3c82b4", "#1a5988", "#0a3050")
MAP_KEY = dict(
    zip(
        SHADES,
        [
            f"Under {BREAKS[0]}",
            *(f"{low:,} to {high:,}" for low, high in pairwise(BREAKS)),
            f"{BREAKS[-1]:,} or more",
        ],
        strict=True,
    )
)
# Map units to a degree north. At the state's middle latitude, a degree east is shorter.
NORTH = 200
EAST = NORTH * math.cos(math.radians(37.2))
NARROWEST_VIEW = 2.5 * NORTH

Outline = Sequence[Sequence[Sequence[float]]]


def tons(amount: float) -> str:
    """A figure for reading. A small one never reads as none at all."""
    amount = round(float(amount), 6)
    if 0 < amount < 0.05:
        return "<0.1"
    return f"{amount:z,.{1 if 0 < abs(amount) < 9.95 else 0}f}"


def shade(amount: float) -> str:
    return SHADES[bisect_right(BREAKS, amount)]


def ticks(low: float, high: float, most: int, least_step: float = 0) -> list[float]:
    """Round figures from low to high, at most `most` steps apart."""
    rough = max((high - low) / most, least_step) or 1
    unit = 10 ** math.floor(math.log10(rough))
    step = next(size * unit for size in (1, 2, 5, 10) if size * unit >= rough)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def county_map(outlines: Mapping[str, Outline], shown: Sequence[str]) -> dict[str, Any]:
    """Each county's SVG path, and a view that holds the counties shown."""
    rings = {
        fips: [[(round((x + 125) * EAST), round((42.5 - y) * NORTH)) for x, y in r] for r in own]
        for fips, own in outlines.items()
    }
    xs, ys = zip(*(point for fips in shown for ring in rings[fips] for point in ring), strict=True)
    size = 1.04 * max(max(xs) - min(xs), max(ys) - min(ys), NARROWEST_VIEW)
    view = ((min(xs) + max(xs) - size) / 2, (min(ys) + max(ys) - size) / 2, size, size)
    paths = {
        fips: "".join(f"M{' '.join(f'{x},{y}' for x, y in ring)}Z" for ring in own)
        for fips, own in rings.items()
    }
    return {"view": " ".join(f"{edge:.0f}" for edge in view), "size": size, "paths": paths}
