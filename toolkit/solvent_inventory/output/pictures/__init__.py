"""Rows as a picture: shapes.py says what one is, choosing.py makes it, drawing.py draws it."""

import re
from collections.abc import Sequence
from pathlib import Path

from ...errors import InventoryError
from ...messages import sentences
from ..files import NOTHING_TO_DRAW, whole_file
from .choosing import chart_for
from .shapes import Record

# A picture travels without its notes, so those that change what a figure is go at its foot.
_ESSENTIAL = re.compile(r"made[ -]up|synthetic|employment is|too high|still includes|have figures")


def write_picture(rows: Sequence[Record], path: Path, about: str, notes: Sequence[str]) -> None:
    if not rows:
        raise InventoryError(
            f"There are no rows to draw, so {path} was not written. "
            + " ".join(["Run the command without -o, and widen what it asks for.", *notes[:1]])
        )
    chart = chart_for(rows)
    if chart is None:
        raise InventoryError(f"Cannot draw {path}. {NOTHING_TO_DRAW}")
    openings = (sentences(note)[0] for note in dict.fromkeys(notes))
    chart = chart._replace(foot=[*chart.foot, *filter(_ESSENTIAL.search, openings)])
    with whole_file(path, is_picture=True) as scratch:
        from .drawing import draw_chart

        draw_chart(chart, about, " ".join(notes), scratch)
