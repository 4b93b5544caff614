"""Draws a chart with Matplotlib, narrow enough to be read on a phone. Sizes are in points."""

import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle, pairwise
from pathlib import Path
from typing import Any

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Bbox

from ...messages import inform, printable
from .shapes import LINE_COLOURS, NAVY, Bars, Chart, Trend, figure

INK, MUTED, GRID = "#1b2a38", "#566675", "#e3e8ed"
WIDTH, MARGIN, TREND_HEIGHT, BAR_HEIGHT, FONT_SIZE = 450, 16, 190, 11, 11.5
# The mean width of a letter, and the height of a line, for each point of the font's size.
LETTER, LEADING = 0.55, 1.35
_STYLE = {
    "font.size": FONT_SIZE,
    "text.color": INK,
    "text.parse_math": False,
    "xtick.labelcolor": MUTED,
    "ytick.labelcolor": MUTED,
    "svg.hashsalt": "solvent",
}


class _Sheet:
    """A figure that is filled from the top down, and cut to length when it is saved."""

    def __init__(self) -> None:
        self.figure = Figure((WIDTH / 72, 1))
        self.depth: float = MARGIN

    def put(self, text: str, x: float, size: float = FONT_SIZE, **look: Any) -> None:
        self.figure.text(x / WIDTH, -(self.depth + size) / 72, text, size=size, **look)

    def write(
        self, text: str, size: float, indent: float = 0, less: float = 0, **look: Any
    ) -> None:
        letter = size * LETTER * (1.13 if "weight" in look else 1)
        room = int((WIDTH - 2 * MARGIN - indent - less) / letter)
        for line in textwrap.wrap(printable(text), room, max_lines=4, placeholder=" ..."):
            self.put(line, MARGIN + indent, size, **look)
            self.depth += size * LEADING

    def axes(self, height: float, left: float = 0, right: float = 0) -> Axes:
        self.depth += height
        width = WIDTH - 2 * MARGIN - left - right
        return self.figure.add_axes(
            ((MARGIN + left) / WIDTH, -self.depth / 72, width / WIDTH, height / 72)
        )


def draw_chart(chart: Chart, about: str, description: str, path: Path) -> None:
    # Neither the user's matplotlibrc nor the clock may change the bytes.
    with style.context(["default", _STYLE]), _missing_letters_named():
        sheet = _Sheet()
        sheet.write(chart.title, 15, weight="bold", color=NAVY)
        sheet.write(about, FONT_SIZE, color=MUTED)
        for panel in chart.panels:
            sheet.depth += 12
            sheet.write(panel.heading, FONT_SIZE, weight="bold")
            sheet.depth += 5
            _draw_trend(sheet, panel) if isinstance(panel, Trend) else _draw_bars(sheet, panel)
        sheet.depth += 8
        for sentence in chart.foot:
            sheet.write(sentence, 9.5, color=MUTED)
        undated = {"Date": None} if path.suffix.lower() == ".svg" else {}
        sheet.figure.savefig(
            path,
            dpi=200,
            bbox_inches=Bbox([[0, -(sheet.depth + MARGIN) / 72], [WIDTH / 72, 0]]),
            metadata={
                "Title": printable(chart.title),
                "Description": printable(description),
                **undated,
            },
        )


@contextmanager
def _missing_letters_named() -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    if any("missing from" in str(warning.message) for warning in caught):
        inform(
            "Warning: the picture's font lacks some letters of a name, and shows boxes for them."
        )


def _draw_trend(sheet: _Sheet, trend: Trend) -> None:
    """The key gives each line's first and last figure, where no label can collide with another."""
    lines = [line for line in trend.lines if line.amounts]
    top = max(amount for line in lines for amount in line.amounts.values())
    sheet.depth += 4
    axes = sheet.axes(TREND_HEIGHT, left=FONT_SIZE * 0.62 * len(figure(top)) + 10, right=8)
    years = sorted({year for line in lines for year in line.amounts})
    sheet.depth += 26
    for number, (line, colour) in enumerate(zip(lines, cycle(LINE_COLOURS))):
        look: dict[str, Any] = {"color": colour, "clip_on": False, "zorder": 10 - number / 10}
        # Lower dots are larger, so that a line which another covers still shows.
        size = 4 + min(number, 2) * (len(lines) < 4)
        axes.plot(list(line.amounts), list(line.amounts.values()), "o", markersize=size, **look)
        for (year, amount), (later, then), is_gap in line.segments():
            axes.plot([year, later], [amount, then], ":" if is_gap else "-", **look)
        ends = dict.fromkeys([min(line.amounts), max(line.amounts)])
        said = ", ".join(f"{figure(line.amounts[year])} in {year}" for year in ends)
        sheet.put("\N{BLACK CIRCLE}", MARGIN, color=colour)
        sheet.write(f"{line.name}: {said}", 11, indent=15)
    room = (years[-1] - years[0]) * 0.03 or 1
    axes.set(xlim=(years[0] - room, years[-1] + room), ylim=(0, top * 1.05 or 1))
    gaps = (later - year for year, later in pairwise(years))
    if min(gaps, default=1) * 7 >= years[-1] - years[0]:
        axes.set_xticks(years)
    else:
        axes.xaxis.set_major_locator(MaxNLocator(8, steps=[1, 2, 5, 10], integer=True))
    axes.xaxis.set_major_formatter("{x:.0f}")
    axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_formatter("{x:,.8g}")
    axes.grid(axis="y", color=GRID, linewidth=1)
    axes.tick_params(length=0, pad=6)
    axes.spines[:].set_visible(False)


def _draw_bars(sheet: _Sheet, panel: Bars) -> None:
    """Each bar stands under its label and figure, so that a long name takes none of its room."""
    ends = [0, *(end for bar in panel.bars for end in (bar.start, bar.end, bar.dot or 0))]
    low, high = min(ends), max(ends)
    span = high - low or 1
    tops, depth = [], sheet.depth
    for bar in panel.bars:
        sheet.put(bar.text, WIDTH - MARGIN, ha="right")
        sheet.write(
            bar.label[:1].upper() + bar.label[1:],
            FONT_SIZE,
            less=FONT_SIZE * 0.62 * len(bar.text) + 10,
        )
        tops.append(sheet.depth + 1 - depth)
        sheet.depth += BAR_HEIGHT + 7
    height, sheet.depth = sheet.depth - depth, depth
    axes = sheet.axes(height)
    axes.set(xlim=(low, low + span), ylim=(height, 0))
    axes.set_axis_off()
    for bar, top in zip(panel.bars, tops, strict=True):
        axes.barh(top, span, BAR_HEIGHT, low, align="edge", color="#f1f4f7")
        if width := bar.end - bar.start:
            # The edge keeps a sliver in sight.
            look: dict[str, Any] = {"color": bar.colour, "edgecolor": bar.colour, "linewidth": 0.6}
            axes.barh(top, width, BAR_HEIGHT, bar.start, align="edge", clip_on=False, **look)
        if bar.dot is not None:
            axes.plot(bar.dot, top + BAR_HEIGHT / 2, "o", color=NAVY, markersize=5, clip_on=False)
