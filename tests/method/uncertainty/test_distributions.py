"""The draws and their exact moments, against scipy."""

import numpy as np
import pytest
from scipy import stats

import solvent_inventory as si

# Factor 7 of Table III-15, which the report draws in Figures III-1 and III-2.
TCA_WIPING = {"af": 14.3, "af_sd": 12.1, "ef": 10.9, "ef_sd": 1.27, "density": 11.1, "n": 15}


def cut(centre, deviation, ceiling=np.inf):
    low, high = -centre / deviation, (ceiling - centre) / deviation
    return stats.truncnorm(low, high, loc=1, scale=deviation / centre)


def tca_inputs(divisor):
    return [
        cut(TCA_WIPING["af"], TCA_WIPING["af_sd"] / divisor),
        cut(TCA_WIPING["ef"], TCA_WIPING["ef_sd"] / divisor, TCA_WIPING["density"]),
        stats.uniform(0.93, 0.14),
        stats.uniform(0.9, 0.2),
    ]


@pytest.fixture(scope="module")
def multipliers(built):
    draws = si.query("from uncertainty_draws(1993, 5000, 1, 'report')", db=built.db)
    return draws.pivot(index="draw", columns="factor_id", values="multiplier")


def test_the_normal_quantile_and_distribution_function(built):
    probabilities = [1e-12, 1e-5, 0.02, 0.02425, 0.025, 0.3, 0.5, 0.8, 0.97575, 0.99, 1 - 1e-9]
    scores = [-40.0, -6.0, -1.96, -0.2, 0.0, 0.5, 3.0, 40.0]
    quantiles = built.rows("select normal_quantile(p) from unnest(?) as t(p)", probabilities)
    shares = built.rows("select normal_cdf(z) from unnest(?) as t(z)", scores)
    assert np.ravel(quantiles) == pytest.approx(stats.norm.ppf(probabilities), abs=1e-8)
    assert np.ravel(shares) == pytest.approx(stats.norm.cdf(scores), abs=1e-7)


def test_a_factors_draws_follow_the_reports_distributions(multipliers):
    rng = np.random.default_rng(0)
    expected = np.prod([each.rvs(50_000, random_state=rng) for each in tca_inputs(1)], axis=0)
    assert stats.ks_2samp(multipliers["7"], expected).pvalue > 0.01


def test_a_statewide_total_varies_only_with_employment(multipliers):
    assert multipliers["agriculture"].equals(multipliers["oil_gas"])
    assert stats.kstest(multipliers["agriculture"], stats.uniform(0.9, 0.2).cdf).pvalue > 0.01


def test_a_median_is_held_fixed_while_its_user_fraction_varies(multipliers):
    user_fraction = multipliers["72"] / multipliers["agriculture"]
    assert stats.kstest(user_fraction, stats.uniform(0.93, 0.14).cdf).pvalue > 0.01


def test_factors_are_independent_but_for_employment(multipliers):
    own = multipliers.drop(columns=["agriculture", "oil_gas"])
    correlations = own.div(multipliers["agriculture"], axis="index").corr().to_numpy()
    assert np.abs(correlations - np.eye(83)).max() < 5 / np.sqrt(len(own))
    assert own.min(axis=None) >= 0


def test_the_factors_without_a_spread_are_named(built):
    reasons = "select no_spread_reason, count(*) from factor_spreads where af_sd is null group by 1"
    assert dict(built.rows(reasons)) == {"none given": 12, "median": 2, "statewide total": 2}


@pytest.mark.parametrize(("spread", "divisor"), [("report", 1), ("standard_error", 15**0.5)])
def test_drivers_have_the_exact_moments(built, spread, divisor):
    ranked = si.uncertainty(
        year=1993,
        drivers=True,
        spread=spread,
        eic="220-208-3344-0000",
        usage="manufacturing",
        industry_group="2",
        db=built.db,
    ).set_index("factor_id")
    tons = ranked.loc["7", "gross_tog_tpy"]
    mean = tons * np.prod([each.mean() for each in tca_inputs(divisor)])
    square = tons**2 * np.prod([each.moment(2) for each in tca_inputs(divisor)])
    assert ranked.index.tolist() == ["7", "employment"]
    assert ranked.loc["7", "mean_tog_tpy"] == pytest.approx(mean, rel=1e-6)
    assert ranked.loc["employment", "sd_tog_tpy"] == pytest.approx(mean * 0.1 / 3**0.5, rel=1e-6)
    assert (ranked["sd_tog_tpy"] ** 2).sum() == pytest.approx(square - mean**2, rel=1e-5)


def test_drivers_account_for_the_variance_of_the_draws(built, multipliers):
    ranked = si.uncertainty(year=1993, drivers=True, spread="report", db=built.db)
    tons = ranked.set_index("factor_id")["gross_tog_tpy"].dropna()
    totals = multipliers[tons.index] @ tons
    assert ranked["variance_share"].is_monotonic_decreasing
    assert ranked["variance_share"].sum() == pytest.approx(1)
    assert ranked["mean_tog_tpy"].sum() == pytest.approx(totals.mean(), rel=0.01)
    assert (ranked["sd_tog_tpy"] ** 2).sum() == pytest.approx(totals.var(), rel=0.07)
