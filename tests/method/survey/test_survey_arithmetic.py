"""A small survey against arithmetic written out here."""

from math import sqrt

import pytest

import solvent_inventory as si
from support.audits import copy_of
from support.survey import GROUPINGS, survey

SMALL = survey(
    "2018,A,2,1,10,manufacturing,105,BCC,100,40",
    "2018,00a,2,1,10,manufacturing,201,CCC,50,10,carbon_adsorber,7,0.5",
    "2018,B,2,1,20,manufacturing,IPA,BCC,200,200",
    "2018,C,3,2,50,manufacturing,106,BCC,500,250,incinerator",
    "2018,D,3,3,100",
    "2018,E,4,1,500,manufacturing",
    "2018,A,2,1,10,manufacturing,104,GCE,30,30",
    "2018,B,2,1,20,manufacturing,104,HWS,60,20,other",
    "2018,F,1,3,80,manufacturing,101,BVD,400,400",
    "2018,G,8,,2,maintenance,114,BCC,12,2",
    "2018,H,8,1,3,maintenance,114,BCC,30,0",
    "2018,I,8,3,60,maintenance,114,BCC,3600,0",
    "2018,J,8,,35",
    "2018,K,9,,10,maintenance,114,BCC,70,0",
    # The other defaults, and blends that lack a figure.
    "2019,L,2,1,1,manufacturing,101,BCC,100,100",
    "2019,M,2,1,1,manufacturing,110,BCC,100,100",
    "2019,N,2,1,1,maintenance,101,BVD,100,100",
    "2019,O,2,1,1,maintenance,101,BCC,100,100",
    "2019,P,2,1,1,maintenance,110,BCC,100,100",
    "2019,Q,2,1,1,manufacturing,299,BVD,100,100,,9,1",
    "2019,R,2,1,1,manufacturing,204,HWS,1,,,8,0.5",
    "2019,S,2,1,1,manufacturing,204,HWS,99,,,7,1",
    "2019,T,2,1,1,manufacturing,204,HWS,1",
    "2019,U,2,1,1,manufacturing,204,HWS,1,,,10",
    "2019,V,2,1,1,manufacturing,204,HWS,1,,,,0.2",
    "2019,W,2,1,1,manufacturing,199,HWS,1,,,9",
    "2019,X,2,1,1,manufacturing,104,HWS,1,,,7,0.5",
)
ALCOHOL_AF = [(60 + 40) / 10, 200 * (1 - 0.59) / 20, 250 / 50]
ALCOHOL_EF = [(60 * 6.5 + 40 * 3.5 * (1 - 0.8 * 0.85)) / 100, 6.5, 6.5 * (1 - 0.8 * 0.94)]


def exactly(*numbers):
    return pytest.approx(numbers, rel=1e-12, abs=1e-12)


def mean_and_deviation(values, weights):
    mean = sum(v * w for v, w in zip(values, weights, strict=True)) / sum(weights)
    squares = sum(w * (v - mean) ** 2 for v, w in zip(values, weights, strict=True))
    return mean, sqrt(squares / sum(weights))


def factor(inventory, columns, solvent_group, where="true"):
    [found] = inventory.rows(
        f"select {columns} from survey_factors where year = 2018 and solvent_group = ? and {where}",
        solvent_group,
    )
    return found


@pytest.fixture(scope="module")
def small(module_inventory):
    module_inventory.load("survey", SMALL)
    return module_inventory


def test_a_pooled_factor(small):
    weights = [2647 / 11264 / (2 / 3)] * 2 + [204 / 11264 / (1 / 3)]
    af, af_sd = mean_and_deviation(ALCOHOL_AF, weights)
    ef, ef_sd = mean_and_deviation(ALCOHOL_EF, weights)
    high = af + 2 * af_sd / sqrt(sum(weights))
    assert factor(small, "n, af, af_sd, ef, ef_sd, uf, af_high", "alcohols") == exactly(
        3, af, af_sd, ef, ef_sd, 80 / 180, high
    )
    assert factor(small, "industry_groups, ozone_regions", "alcohols") == ("2 3", "1 2 3")


def test_combining_a_facilitys_rows_conserves_pounds(small):
    assert small.value("select sum(af * ef * employees) from survey_records") == pytest.approx(
        small.value("select sum(lost_gal * ef) from survey_responses")
    )


def test_gun_cleaning_moves_to_maintenance_and_takes_its_default(small):
    found = factor(small, "usage, af, uf", "ketones", "equipment = 'cold_cleaning'")
    assert (found[0], found[1:]) == ("maintenance", exactly(30 * (1 - 0.31) / 10, 10 / 30))


def test_handwiping_has_no_disposal(small):
    found = factor(small, "af, ef", "ketones", "equipment = 'handwiping'")
    assert found == exactly(3, 6.6 * (1 - 0.8 * 0.7))


def test_default_fractions_differ_by_usage_equipment_and_solvent(small):
    assert small.rows(
        "select disposed_fraction from survey_responses "
        "where year = 2019 and disposal_basis = 'default' order by facility_id"
    ) == [(0.53,), (0.62,), (0.35,), (0.34,), (0.37,), (0.48,)]


def test_a_blend_takes_what_it_lacks_from_the_plain_average_of_the_others(small):
    found = small.rows("select ef from survey_responses where facility_id >= 'T' order by 1")
    assert [ef for (ef,) in found] == exactly(7.5 * 0.2, 3.5, (4 + 7) / 2, 10 * 0.75, 9)


def test_groups_8_and_9_are_apart_and_unweighted(small):
    mean, deviation = mean_and_deviation([5, 10, 60], [1, 1, 1])
    columns = "af, af_sd, ef, uf, weight_sum"
    assert factor(small, columns, "petroleum_distillates", "industry_groups = '8'") == exactly(
        mean, deviation, 6.6, 0.65, 3
    )
    assert factor(small, "af, uf", "petroleum_distillates", "industry_groups = '9'") == (7, 1)


def test_pounds_per_employee_count_the_employees_who_use_none(small):
    found = factor(small, "tog_lb_per_employee", "petroleum_distillates", "industry_groups = '8'")
    assert found == exactly(25 * 6.6 * 65 / 100)


def test_the_report_gives_the_factors_of_the_year_asked_for(small):
    factors = si.report("survey_factors", year=2018, db=small.db)
    [row] = factors.query("solvent_group == 'alcohols'").itertuples()
    weights = [2647 / 2] * 2 + [204]
    af, ef = (mean_and_deviation(values, weights) for values in (ALCOHOL_AF, ALCOHOL_EF))
    assert (row.n, row.af, row.af_sd, row.ef, row.ef_sd, row.uf) == exactly(3, *af, *ef, 80 / 180)
    assert set(factors.year) == {2018}


def test_one_record_in_a_cell_without_a_frame_gives_a_stated_result(small):
    assert factor(small, "af, af_sd, ef, ef_sd, uf", "tca") == exactly(2.6, 0, 11.1, 0, 1)
    assert factor(small, "af_low, af_high, caveat", "tca") == (
        None,
        None,
        "one record: spread unknown; 1 outside the frame",
    )


def test_a_loaded_frame_weights_until_it_is_unloaded(small):
    before = factor(small, "af", "alcohols")
    loaded = small.load(
        "survey_frame", "year,mig,ozone_region,size,facilities\n2015,2,1,<50,10\n2015,2,1,>=50,7\n"
    )
    weighted = factor(small, "af, weight_sum", "alcohols")
    assert small.run("unload", loaded.load_id).code == 0
    # The frame lacks facility C's cell, so C counts once.
    assert weighted == exactly(mean_and_deviation(ALCOHOL_AF, [5, 5, 1])[0], 3 * 11 / 18)
    assert "3/2/50_plus" in " ".join(loaded.warnings)
    assert factor(small, "af", "alcohols") == before


def test_groupings_choose_strata_and_medians(small, tmp_path):
    inventory = copy_of(small, tmp_path)
    loaded = inventory.load(
        "survey_groupings",
        GROUPINGS
        + "2018,maintenance,cold_cleaning,petroleum_distillates,8,,median\n"
        + "2018,manufacturing,cold_cleaning,alcohols,3 4,3,\n"
        + "2018,manufacturing,handwiping,perc,1-7,,\n",
    )
    found = factor(inventory, "af, af_mean", "petroleum_distillates", "af_statistic = 'median'")
    assert found == (10, 25)
    assert inventory.rows(
        "select industry_groups, ozone_regions, n, round(af, 9), uf, respondents "
        "from survey_factors where solvent_group = 'alcohols' order by all"
    ) == [("2", "1 2 3", 2, 7.05, 1, 2), ("3", "1 2", 1, 5, 1, 1), ("3", "3", 0, 0, 0, 1)]
    warnings = " ".join(loaded.warnings)
    assert "no records in group 3, region 3" in warnings
    assert "row 4 of" in warnings
    assert "has n = 2" in warnings


def test_an_old_client_gets_the_same_answers(small, old_client):
    queries = [
        "select round(sum(af * ef * uf), 9) from survey_factors",
        "select count(*) from survey_suggested_groupings",
        "select count(*) from survey_notes",
        "select sample_size(76, 0.15)",
        "select round(two_sample_p_value(2.5, 7), 9)",
    ]
    assert old_client(small, *queries) == [[[small.value(query)]] for query in queries]
