"""Draws the page's charts with Matplotlib, as SVG that needs no script, font or network."""

import io
import math
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any, NamedTuple
from xml.etree import ElementTree

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from .lettering import fix_width, text_width

INK, MUTED, OUTLINE, GRID, BLUE = "#1b2a38", "#566675", "#8fa1b1", "#e3e8ed", "#1f6396"
MAP_COLOURS = ("#e2eef7", "#bcd7ea", "#92bddb", "#5596c2", "#1f6396", "#0c3a5f")
NO_FIGURE = "#ffffff"
# Sizes are in points, which the page shows as about one pixel each.
WIDTH, ROW_HEIGHT, TWO_LINE_HEIGHT = 410, 25.5, 35
FONT_SIZE, WIDEST_LABEL, LABEL_GAP = 12.5, 168, 7
_STYLE = {
    "font.size": FONT_SIZE,
    "svg.fonttype": "none",
    "text.color": INK,
    "text.parse_math": False,
    "xtick.labelcolor": MUTED,
    "xtick.labelsize": 11.5,
    "ytick.labelcolor": INK,
}
_SUBLABEL: dict[str, Any] = {
    "textcoords": "offset points",
    "ha": "right",
    "color": MUTED,
    "size": 11,
}
_SVG = "{http://www.w3.org/2000/svg}"

Outline = Sequence[Sequence[Sequence[float]]]


class Series(NamedTuple):
    name: str
    colour: str
    amounts: Sequence[float]


class Interval(NamedTuple):
    label: str
    sublabel: str
    low: float
    estimate: float
    high: float


def tons(amount: float) -> str:
    """A figure for reading. A small one never reads as none at all."""
    amount = round(amount, 6)
    if 0 < amount < 0.05:
        return "<0.1"
    return f"{amount:z,.{1 if 0 < amount < 9.95 else 0}f}"


def bars(title: str, labels: Sequence[str], series: Sequence[Series]) -> str:
    """One bar for each label, stacked from the series, with its total at its end."""
    with _styled(title):
        above = 26 if len(series) > 1 else 0
        axes = _row_axes(len(labels), ROW_HEIGHT, left=_room_for(labels), right=50, above=above)
        axes.set_yticks(range(len(labels)), labels)
        tips: list[str] = []
        ends = [0.0] * len(labels)
        for name, colour, amounts in series:
            for row, amount in enumerate(amounts):
                if amount > 0:
                    gid = f"tip{len(tips)}"
                    axes.barh(row, amount, 0.66, ends[row], color=colour, gid=gid, clip_on=False)
                    tips.append(f"{labels[row]}, {name}: {tons(amount)} tons a year")
                    ends[row] += amount
        for row, end in enumerate(ends):
            axes.annotate(
                tons(end), (end, row), (5, 0), textcoords="offset points", va="center_baseline"
            )
        axes.set(xlim=(0, max(ends) * 1.001 or 1), xticks=[])
        if len(series) > 1:
            _legend(axes, {name: colour for name, colour, _ in series}, len(series))
        return _svg(axes, title, tips)


def intervals(title: str, ranges: Sequence[Interval]) -> str:
    """A band from each low figure to its high one, with a dot at the estimate."""
    with _styled(title):
        left = _room_for([text for each in ranges for text in (each.label, each.sublabel)])
        axes = _row_axes(len(ranges), TWO_LINE_HEIGHT, left=left, right=24, below=24)
        tips = []
        for row, (label, sublabel, low, estimate, high) in enumerate(ranges):
            axes.annotate(sublabel, (0, row + 0.36), (-LABEL_GAP, 0), **_SUBLABEL)
            axes.barh(row, high - low, 0.3, low, color=MAP_COLOURS[2], gid=f"tip{row}")
            axes.plot(estimate, row, "o", color=MAP_COLOURS[5], markersize=6, clip_on=False)
            tips.append(f"{label}, {sublabel}: {tons(low)} to {tons(high)} tons a year")
        axes.set_yticks([row - 0.16 for row in range(len(ranges))], [e.label for e in ranges])
        axes.set_xlim(0, max(max(each.high, each.estimate) for each in ranges) * 1.02 or 1)
        axes.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
        axes.xaxis.set_major_formatter("{x:,g}")
        axes.grid(axis="x", color=GRID, linewidth=1)
        axes.set_axisbelow(True)
        return _svg(axes, title, tips)


def county_map(
    title: str, outlines: Mapping[str, Outline], counties: Mapping[str, tuple[str, float]]
) -> str:
    """California, shaded by each county's amount. `counties` gives a name and amount by FIPS."""
    breaks = class_breaks(max(amount for _, amount in counties.values()))
    with _styled(title):
        axes = Figure((WIDTH / 72, 440 / 72)).add_axes((0, 0, 1, 1))
        tips: list[str] = []
        for fips, rings in outlines.items():
            shape = Path.make_compound_path(*(Path([*r, r[0]], closed=True) for r in rings))
            patch = PathPatch(shape, facecolor=NO_FIGURE, edgecolor=OUTLINE, linewidth=0.4)
            if fips in counties:
                name, amount = counties[fips]
                patch.set(facecolor=MAP_COLOURS[bisect_right(breaks, amount)])
                patch.set_gid(f"tip{len(tips)}")
                tips.append(f"{name}: {tons(amount)} tons a year")
            axes.add_artist(patch)
        # At the state's middle latitude, a degree east is this much shorter than a degree north.
        axes.set(xlim=(-124.6, -114), ylim=(32.4, 42.1), aspect=1 / math.cos(math.radians(37.2)))
        axes.set_axis_off()
        names = [
            f"Under {breaks[0]:,g}",
            *(f"{low:,g} to {high:,g}" for low, high in pairwise(breaks)),
            f"{breaks[-1]:,g} or more",
        ]
        key = dict(zip(names[::-1], MAP_COLOURS[::-1], strict=True))
        if len(counties) < len(outlines):
            key["Not included"] = NO_FIGURE
        _legend(axes, key, 1)
        return _svg(axes, title, tips)


def class_breaks(largest: float) -> list[float]:
    """Steps of 1, 3, 10, 30 up to the largest amount, since counties differ a thousandfold."""
    ladder = [step * 10.0**power for power in range(-4, 6) for step in (1, 3)]
    top = max(bisect_right(ladder, largest), len(MAP_COLOURS) - 1)
    return ladder[top - len(MAP_COLOURS) + 1 : top]


@contextmanager
def _styled(title: str) -> Iterator[None]:
    # Neither the user's matplotlibrc nor random ids may change the bytes.
    with style.context(["default", _STYLE, {"svg.hashsalt": title}]):
        yield


def _room_for(labels: Sequence[str]) -> float:
    return min(max(text_width(label, FONT_SIZE) for label in labels), WIDEST_LABEL) + LABEL_GAP + 1


def _row_axes(
    rows: int, row_height: float, *, left: float, right: float, above: float = 0, below: float = 0
) -> Axes:
    plot_height = row_height * rows
    height = above + plot_height + below
    axes = Figure((WIDTH / 72, height / 72)).add_axes(
        (left / WIDTH, below / height, (WIDTH - left - right) / WIDTH, plot_height / height)
    )
    axes.set_ylim(rows - 0.5, -0.5)
    axes.tick_params(length=0, pad=LABEL_GAP)
    axes.spines[:].set_visible(False)
    return axes


def _legend(axes: Axes, colours: Mapping[str, str], columns: int) -> None:
    axes.figure.legend(
        handles=[
            Patch(fc=colour, ec=OUTLINE, lw=0.4, label=name) for name, colour in colours.items()
        ],
        loc="upper right",
        ncols=columns,
        frameon=False,
        fontsize=12,
        handlelength=1,
        handleheight=1,
        handletextpad=0.5,
        columnspacing=0.6,
        borderaxespad=0,
    )


def _svg(axes: Axes, title: str, tips: Sequence[str]) -> str:
    """The figure as an element for a page: it scales to fit, and its shapes have tooltips."""
    drawn = io.StringIO()
    figure = axes.get_figure(root=True)
    assert figure is not None
    no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    figure.savefig(drawn, format="svg", transparent=True, metadata=no_metadata)
    root = ElementTree.fromstring(drawn.getvalue())
    root.attrib = {"viewBox": root.attrib["viewBox"], "role": "img", "aria-label": title}
    for group in root.iter(f"{_SVG}g"):
        # Matplotlib numbers each figure's groups alike, and a page's ids must be distinct.
        name = group.attrib.pop("id", "")
        if name.startswith("tip"):
            group.set("class", "mark")
            ElementTree.SubElement(group, "title").text = tips[int(name[3:])]
    for text in root.iter(f"{_SVG}text"):
        fix_width(text, WIDEST_LABEL)
    for element in root.iter():
        # In HTML, SVG's elements and links take no namespace.
        element.tag = element.tag.removeprefix(_SVG)
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    return ElementTree.tostring(root, encoding="unicode")
