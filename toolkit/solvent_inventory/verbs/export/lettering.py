"""Gives each text in a chart a set width, so that it fits whichever font the reader has."""

import re
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element

from matplotlib import get_data_path
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

# Matplotlib ships this font, so every machine measures alike.
_RULER = Path(get_data_path()) / "fonts/ttf/DejaVuSans.ttf"
# It is a wide one. At this scale its digits match Arial's, so usual fonts are hardly stretched.
_SCALE = 0.875


@cache
def text_width(text: str, size: float) -> float:
    """The width in points that a line of text is given."""
    font = FontProperties(fname=_RULER, size=size)
    return _SCALE * text_to_path.get_text_width_height_descent(text, font, ismath=False)[0]


def fix_width(element: Element, widest: float) -> None:
    """Have the browser stretch or squeeze an SVG text to its width, which `widest` caps."""
    size = re.search(r"([\d.]+)px", element.attrib["style"])
    assert size is not None
    width = min(text_width(element.text or "", float(size[1])), widest)
    element.attrib.update(textLength=f"{width:.1f}", lengthAdjust="spacingAndGlyphs")
