"""The tables of figures that a release records, and what counts as a move in them."""

from collections.abc import Callable
from typing import NamedTuple

import pandas as pd

import solvent_inventory as si

TOLERANCE = 1e-6
_TONS = """
    sum(gross_tog_tpy) as gross_tog_tpy, sum(subtracted_tog_tpy) as subtracted_tog_tpy,
    sum(area_tog_tpy) as area_tog_tpy, sum(area_rog_tpy) as area_rog_tpy
"""


class Table(NamedTuple):
    keys: list[str]
    frame: Callable

    def read(self, db):
        frame = self.frame(db)
        amounts = frame.drop(columns=self.keys).select_dtypes("float")
        return pd.concat([frame[self.keys], amounts], axis=1).sort_values(self.keys)


def _summed(view, keys, amounts=_TONS):
    sql = f"select {keys}, {amounts} from {view} group by all"
    return Table(keys.split(", "), lambda db: si.query(sql, db=db))


# In a database with no loads.
SEEDED = {
    "seeded_by_eic": _summed("inventory", "year, eic"),
    "seeded_by_region": _summed("inventory", "year, county, gai"),
    "seeded_by_industry": _summed(
        "gross_emissions", "year, county, industry_group", "sum(gross_tog_tpy) as gross_tog_tpy"
    ),
}
# In the stored database.
LOADED = {
    "loaded_by_eic": _summed("inventory", "year, eic"),
    "loaded_by_region": _summed("inventory", "year, county, gai"),
    "diff_by_county": Table(["county"], lambda db: si.diff("2018-final", 2018, by="county", db=db)),
    "projected": Table(
        ["year"], lambda db: si.project("plan", base_year=2018, year=2030, by="state", db=db)
    ),
}


def unlisted_moves(released, now, keys, corrections):
    """What moved without a correction that covers it, and corrections that cover nothing."""
    # A row that only one side has counts as zero in the other.
    before, after = (frame[released.columns].set_index(keys) for frame in (released, now))
    before, after = (side.fillna(0) for side in before.align(after))
    moves = (after - before).abs().max(axis=1).rename("moved").reset_index()
    moves["allowed"] = TOLERANCE
    problems = []
    for correction in corrections:
        covered = moves.eval(correction["where"])
        if not (moves.moved[covered] > TOLERANCE).any():
            problems.append(f"nothing moved where {correction['where']}")
        moves.loc[covered, "allowed"] += correction["at_most"]
    unlisted = moves[moves.moved > moves.allowed].sort_values("moved", ascending=False)
    return problems + unlisted.to_dict("records")
