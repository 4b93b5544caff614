"""`draw`: the library's form of -o NAME.png."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from . import write_picture

if TYPE_CHECKING:
    import pandas as pd


def draw(rows: pd.DataFrame, output: str | os.PathLike[str], *, subtitle: str = "") -> None:
    """Draw a function's rows as .png or .svg, as its command does with -o.

    The rows do not say which places were chosen: name them in `subtitle`.
    """
    cells = rows.astype(object).where(rows.notna(), None).itertuples(index=False, name=None)
    records = [dict(zip(map(str, rows.columns), row, strict=True)) for row in cells]
    write_picture(records, Path(output), subtitle, rows.attrs.get("notes", ()))
