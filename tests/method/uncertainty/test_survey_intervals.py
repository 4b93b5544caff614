"""Intervals from an adopted survey, against populations whose truth is known."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import solvent_inventory as si

SOLVENTS = {
    "tca": 101, "cfc": 102, "hcfc": 103, "ketones": 104, "alcohols": 105,
    "methylene_chloride": 109, "petroleum_distillates": 110, "misc_pure": 111, "perc": 113,
    "toluene_xylene": 115, "tce": 116, "glycol_ethers": 204, "pfc": 209, "terpenes": 210,
    "misc_blends": 299,
}  # fmt: skip
EQUIPMENT = {"cold_cleaning": "BCC", "vapor_degreasing": "BVD", "handwiping": "HWS"}
# Each year is a survey with a seed of its own: the respondents, the share of them that use each
# pair, the coefficient of variation of AF, and the spread of the logarithm of their employees.
POPULATIONS = {
    2024: (1000, 0.01, 0.2, 0),
    2025: (1000, 0.01, 0.2, 1),
    2026: (200, 0.03, 1, 0),
    2027: (200, 0.05, 1, 0.7),
}
AF, EF, EMPLOYEES = 10, 5, 100_000
FACTORS = "year,usage,equipment,solvent_group,industry_groups,af,ef,uf,n,af_sd,uf_sample_size\n"


def survey(year, pairs):
    count, share, cv, size_spread = POPULATIONS[year]
    rng = np.random.default_rng(year)
    for number in range(count):
        employees = int(np.ceil(20 * rng.lognormal(0, size_spread)))
        who = {"year": year, "facility_id": f"F{number}", "mig": "2", "ozone_region": 2}
        who["employees"] = employees
        uses = [
            who
            | {"usage": "manufacturing", "disposed_gal": 0, "tog_fraction": 1}
            | {"solvent_code": str(SOLVENTS[solvent]), "equipment_code": EQUIPMENT[equipment]}
            | {"used_gal": employees * AF * rng.gamma(cv**-2, cv**2), "density_lb_per_gal": EF}
            for equipment, solvent in pairs
            if rng.random() < share
        ]
        yield from uses or [who]


@pytest.fixture(scope="module")
def surveyed(module_inventory):
    pairs = module_inventory.rows("select equipment, solvent_group from pairs order by eic")
    answers = [row for year in POPULATIONS for row in survey(year, pairs)]
    module_inventory.load("survey", pd.DataFrame(answers))
    for year in POPULATIONS:
        si.adopt(year=year, db=module_inventory.db)
    jobs = "".join(f"{year},Fresno,2,{EMPLOYEES}\n" for year in [*POPULATIONS, 2030])
    module_inventory.load("employment", "year,county,industry_group,employees\n" + jobs)
    module_inventory.load(
        "factors",
        FACTORS + "2030,manufacturing,cold_cleaning,tca,2,10,5,0.02,1,,50\n"
        "2030,manufacturing,handwiping,tca,2,10,5,0.4,20,5,50\n"
        "2030,manufacturing,handwiping,ketones,2,10,5,1,3,5,3\n"
        "2030,manufacturing,handwiping,alcohols,2,10,5,0.4,20,5,\n",
    )
    return module_inventory


def intervals(surveyed, year, **options):
    return si.uncertainty(year=year, usage="manufacturing", db=surveyed.db, **options)


def test_nine_intervals_in_ten_cover_the_truth(surveyed):
    covered, widths = [], []
    for year, (_, share, *_) in POPULATIONS.items():
        truth = AF * EF * share * EMPLOYEES / 2000
        found = intervals(surveyed, year, by="eic", draws=1000, seed=year)
        covered += list((found.p025_tog_tpy <= truth) & (truth <= found.p975_tog_tpy))
        widths.append((found.p975_tog_tpy - found.p025_tog_tpy).median() / truth)
    assert len(covered) == 128
    assert np.mean(covered) >= 0.9
    # Ten users in the first survey, each within 20% of the mean.
    assert widths[0] == pytest.approx(3.92 * np.sqrt((1 + 0.2**2) / 10), rel=0.15)


def test_a_sum_of_small_samples_stays_about_its_estimate(surveyed):
    [total] = intervals(surveyed, 2026, draws=2000).itertuples()
    assert total.mean_tog_tpy == pytest.approx(total.estimate_tog_tpy, rel=0.015)
    assert total.p025_tog_tpy < total.estimate_tog_tpy < total.p975_tog_tpy


def test_unequal_respondents_count_for_fewer(surveyed):
    sizes = "select distinct uf_sample_size from factor_sets where factor_year = ? and uf > 0"
    employees = np.ravel(surveyed.rows("select employees from survey_facilities where year = 2025"))
    assert surveyed.value(sizes, 2024) == 1000
    assert surveyed.value(sizes, 2025) == pytest.approx(employees.sum() ** 2 / (employees**2).sum())
    weights = "select weight from survey_weights where year = 2025 and solvent_group = 'pfc'"
    weights = np.ravel(surveyed.rows(weights + " and equipment = 'vapor_degreasing'"))
    assert surveyed.value(
        "select af_sample_size from factor_sets where factor_year = 2025 "
        "and solvent_group = 'pfc' and equipment = 'vapor_degreasing'"
    ) == pytest.approx(weights.sum() ** 2 / (weights**2).sum())


@pytest.mark.parametrize(("users", "respondents"), [(1, 50), (20, 50), (3, 3)])
def test_the_score_gives_wilsons_interval(built, users, respondents):
    expected = stats.binomtest(users, respondents).proportion_ci(method="wilson")
    z, share = float(stats.norm.ppf(0.975)), users / respondents
    found = built.rows(
        "select wilson_score($1, $2, -$3::double), wilson_score($1, $2, $3)", share, respondents, z
    )
    assert found == [pytest.approx(tuple(expected))]


def test_one_record_borrows_a_spread_and_the_reports_spread_is_left_alone(surveyed):
    options = {"equipment": "cold_cleaning", "solvent_group": "tca", "draws": 2000}
    default = intervals(surveyed, 2030, **options)
    [row], [report] = (
        default.itertuples(),
        intervals(surveyed, 2030, spread="report", **options).itertuples(),
    )
    assert (row.estimate_tog_tpy, row.no_spread_share, report.no_spread_share) == (50, 0, 1)
    assert row.p025_tog_tpy < 5 and row.p975_tog_tpy > 200
    assert report.p025_tog_tpy > 50 * 0.93 * 0.9 and report.p975_tog_tpy < 50 * 1.07 * 1.1
    notes = " ".join(default.attrs["notes"])
    assert "the UF of 1 loaded factor is drawn only 7%" in notes
    assert "Fewer than 5 records stand behind 2 factors" in notes


def test_the_drivers_have_the_moments_of_the_draws(surveyed):
    ranked = intervals(surveyed, 2030, drivers=True, equipment="handwiping").set_index("factor_id")
    tons = ranked.gross_tog_tpy.dropna()
    draws = si.query("from uncertainty_draws(2030, draws := 5000)", db=surveyed.db)
    totals = draws.pivot(index="draw", columns="factor_id", values="multiplier")[tons.index] @ tons
    assert ranked.mean_tog_tpy.sum() == pytest.approx(totals.mean(), rel=0.02)
    assert (ranked.sd_tog_tpy**2).sum() == pytest.approx(totals.var(), rel=0.12)
