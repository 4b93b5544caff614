"""`allocate`: spread annual emissions over time, space and compounds."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from ...database import DatabasePath, connect
from ...database.choices import Names
from .plan import prepare
from .request import Request
from .writing import write

if TYPE_CHECKING:
    import pandas as pd


def allocate(
    steps: str | Iterable[str],
    *,
    year: int | None = None,
    frozen: str | None = None,
    by: Names = None,
    scenario: str | None = None,
    base_year: int | None = None,
    method: str | None = None,
    district: Names = None,
    county: Names = None,
    grid: str | None = None,
    surrogate: str | None = None,
    start: datetime.date | str | None = None,
    end: datetime.date | str | None = None,
    output: str | os.PathLike[str] | None = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Spread a year's area emissions by one step or several, such as ["hourly", "grid"].

    The steps are monthly, daily, hourly or summer; grid; and species, toxics or classes. With
    `output`, the rows stream to that file, and the frame lists the file and its length. The steps
    smoke and smoke-carb write SMOKE's temporal files into the folder `output`. `frozen` names a
    frozen inventory, in place of `year`.
    """
    request = Request.of(
        steps,
        by=by,
        year=year,
        frozen=frozen,
        scenario=scenario,
        base_year=base_year,
        method=method,
        district=district,
        county=county,
        grid=grid,
        surrogate=surrogate,
        start=start,
        end=end,
    )
    with connect(db) as connection:
        if output is None and not request.smoke:
            return prepare(connection, request).held_in_memory().to_frame(connection)
        return write(connection, request, Path(output) if output else None).to_frame(connection)
