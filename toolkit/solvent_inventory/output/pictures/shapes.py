"""What a picture holds, apart from how it is drawn. The page draws some of these too."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

Record = Mapping[str, Any]
NAVY, BLUE, PALE, AMBER, TEAL = "#0c3a5f", "#1f6396", "#92bddb", "#c97b10", "#2f9181"
LINE_COLOURS = (NAVY, AMBER, TEAL, "#5596c2", "#a1477e", "#7a7f2a", "#8fa1b1")
LONGEST_STEP = 5


class Line(NamedTuple):
    name: str
    amounts: Mapping[int, float]

    def segments(self) -> Iterator[tuple[tuple[int, float], tuple[int, float], bool]]:
        """Each two neighbours, and whether they are too far apart to suggest what lay between."""
        for point, following in pairwise(sorted(self.amounts.items())):
            yield point, following, following[0] - point[0] > LONGEST_STEP


class Trend(NamedTuple):
    heading: str
    lines: Sequence[Line]


class Bar(NamedTuple):
    """`text` is the figure as it is read. `dot` marks an estimate within a range."""

    label: str
    start: float
    end: float
    text: str
    colour: str = BLUE
    dot: float | None = None


class Bars(NamedTuple):
    heading: str
    bars: Sequence[Bar]


class Chart(NamedTuple):
    title: str
    panels: Sequence[Trend | Bars]
    foot: Sequence[str] = ()


def figure(amount: float, *, signed: bool = False) -> str:
    """About three figures, and never fewer than the whole tons. Rounding error reads as 0."""
    size = round(abs(amount), 9)
    digits = f"{size:,.0f}" if size >= 99.95 or not size else f"{size:#.3g}"
    if 0 < size < 0.0001:
        digits = f"{size:.1g}"
    sign = "" if not size else "\N{MINUS SIGN}" if amount < 0 else "+" * signed
    return sign + digits


def waterfall(
    first: tuple[str, float], steps: Mapping[str, float], last: tuple[str, float]
) -> list[Bar]:
    """From one total to another. Each step starts where the one before it ended."""
    bars, level = [Bar(first[0], 0, first[1], figure(first[1]), NAVY)], first[1]
    for label, change in steps.items():
        if round(change, 5):
            colour = AMBER if change > 0 else TEAL
            bars.append(Bar(label, level, level + change, figure(change, signed=True), colour))
        level += change
    return [*bars, Bar(last[0], 0, last[1], figure(last[1]), NAVY)]
