"""Holding the permits' tons fixed, against subtracting CARB's 2018 permits afresh in each draw."""

import numpy as np
import pandas as pd
import pytest

import solvent_inventory as si

DRAWS = 2000
PASSES = {"pair": "eic", "solvent": "solvent_group", "equipment": "equipment", "unspecified": "all"}


@pytest.fixture(scope="module")
def subtracted_afresh(real_2018):
    def query(sql):
        return si.query(sql, db=real_2018.db)

    draws = query(f"from uncertainty_draws(2018, draws := {DRAWS}, spread := 'standard_error')")
    multipliers = draws.pivot(index="factor_id", columns="draw", values="multiplier")
    cell = ["gai", "dis", "county_fips", "eic", "equipment", "solvent_group"]
    gross = query("from gross_emissions where year = 2018")
    tons = gross.pivot_table("gross_tog_tpy", cell, "factor_id", "sum", fill_value=0)
    left = (tons @ multipliers.loc[tons.columns]).to_numpy(copy=True)
    cells = tons.index.to_frame(index=False).assign(all="all")
    demands = query("from point_demand where year = 2018")
    for route, column in PASSES.items():
        for demand in demands[demands["route"] == route].itertuples():
            pool = (cells["gai"] == demand.gai) & (cells[column] == demand.target)
            available = np.maximum(left[pool].sum(axis=0), 1e-12)
            left[pool] *= np.maximum(1 - demand.point_tog_tpy / available, 0)
    return pd.DataFrame(left, tons.index)


def both_intervals(real_2018, subtracted_afresh, by, key):
    ours = si.uncertainty(year=2018, by=by, draws=DRAWS, spread="standard_error", db=real_2018.db)
    totals = subtracted_afresh.groupby(key).sum().loc[ours[key]]
    exact = np.quantile(totals, [0.025, 0.975], axis=1, method="inverted_cdf")
    return ours[["p025_tog_tpy", "p975_tog_tpy"]].to_numpy().T, exact


@pytest.mark.parametrize(("by", "key"), [("district", "dis"), ("county", "county_fips")])
def test_a_places_bounds_are_within_one_percent(real_2018, subtracted_afresh, by, key):
    ours, exact = both_intervals(real_2018, subtracted_afresh, by, key)
    assert ours == pytest.approx(exact, rel=0.01)


def test_a_pairs_interval_errs_wide(real_2018, subtracted_afresh):
    ours, exact = both_intervals(real_2018, subtracted_afresh, "eic", "eic")
    widths = (ours[1] - ours[0]) / (exact[1] - exact[0])
    assert widths.min() >= 1 and widths.max() < 1.12
