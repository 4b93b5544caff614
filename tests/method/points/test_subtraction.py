"""The four passes, and the accounting for each permitted ton."""

import random

import pandas as pd
import pytest
from pytest import approx

HEADER = "year,gai,facility_id,sic,naics,eic,scc,equipment,solvent_group,tog_tpy\n"
OUTCOME = """
    select subtracted_tog_tpy, excess_tog_tpy, outside_tog_tpy
    from point_reconciliation order by source_row
"""


@pytest.fixture
def three_pairs(inventory):
    """Fresno in 2005 with cold TCA 10, cold ketones 30 and handwiped TCA 60 tons."""
    inventory.load("employment", "year,county,industry_group,employees\n2005,Fresno,9,2000")
    inventory.load(
        "factors",
        """
        year,usage,equipment,solvent_group,industry_groups,af,ef,uf
        2005,maintenance,cold_cleaning,tca,9,10,1,1
        2005,maintenance,cold_cleaning,ketones,9,30,1,1
        2005,maintenance,handwiping,tca,9,60,1,1
        """,
    )
    return inventory


def area(inventory):
    sql = "select area_tog_tpy from inventory where year = 2005 and gross_tog_tpy > 0 order by "
    return [tons for (tons,) in inventory.rows(sql + "gross_tog_tpy")]


def test_the_worked_example(three_pairs):
    three_pairs.load(
        "permits",
        HEADER
        + "2005,48,1,3471,,,,cold_cleaning,tca,15\n"
        + "2005,48,2,3471,,,,,tca,20\n"
        + "2005,48,3,3471,,,,cold_cleaning,,10\n"
        + "2005,48,4,3471,,220-995-3000-0000,,,,6",
    )
    assert area(three_pairs) == approx([0, 18, 36])
    assert three_pairs.rows(OUTCOME) == [approx((10, 5, 0)), (20, 0, 0), (10, 0, 0), (6, 0, 0)]
    # 2% of cold ketones react, and no TCA.
    rog = "select sum(gross_rog_tpy), sum(area_rog_tpy) from inventory where year = 2005"
    assert three_pairs.rows(rog) == [approx((30 * 0.02, 18 * 0.02))]


def test_excess_is_shared_among_a_pass_and_not_carried_on(three_pairs):
    three_pairs.load(
        "permits", HEADER + "2005,48,1,3471,,,,cold,tca,30\n2005,48,2,3471,,,,cold,tca,10"
    )
    assert area(three_pairs) == [0, 30, 60]
    assert three_pairs.rows(OUTCOME) == [(7.5, 22.5, 0), (2.5, 7.5, 0)]


def test_a_pair_that_the_model_lacks_comes_from_its_solvent(three_pairs):
    three_pairs.load("permits", HEADER + "2005,48,1,3471,,,,vapor_degreasing,ketones,12")
    assert area(three_pairs) == approx([10, 18, 60])


def test_permits_of_other_regions_and_years_take_nothing(three_pairs):
    result = three_pairs.load(
        "permits", HEADER + "2005,50,1,3471,,,,cold,,5\n2006,48,1,3471,,,,cold,,5"
    )
    assert area(three_pairs) == [10, 30, 60]
    assert three_pairs.rows(OUTCOME) == [(0, 5, 0), (0, 5, 0)]
    assert "no 2005 employment" in result.warnings[0]


CLASSIFIED = {
    "48,3471,,220-204-3344-0000,40100203,,": ("cold_cleaning", "tca", "pair"),
    "48,3471,,220-204-3344-0000,,handwiping,": ("handwiping", "tca", "pair"),
    "48,3471,,220-995-3000-0000,40100203,,": ("vapor_degreasing", "perc", "pair"),
    "48,3471,,220-204-3202-0000,,,": ("cold_cleaning", "alcohols", "pair"),
    "48,3471,,,40100251,,": (None, "petroleum_distillates", "solvent"),
    "48,3471,,,40100399,,": ("cold_cleaning", None, "equipment"),
    "48,3471,,,40100296,,": (None, None, "unspecified"),
    "48,3471,,,40188898,,": (None, None, "not_degreasing"),
    "48,3471,,299-995-0000-0000,40100296,,": (None, None, "not_degreasing"),
    "48,3471,,299-995-0000-0000,,,acetone": (None, "ketones", "solvent"),
    "48,9711,332813,,40100296,,": (None, None, "unsurveyed_industry"),
    "48,241,,,40100296,,": (None, None, "unsurveyed_industry"),
    "48,723,,,40100296,,": (None, None, "unspecified"),
    "48,753,,,40100296,,": (None, None, "unspecified"),
    "48,1389,,,40100296,,": (None, None, "unspecified"),
    "48,,332813,,40100296,,": (None, None, "unspecified"),
    "48,0,622110,,40100296,,": (None, None, "unsurveyed_industry"),
    "81,1389,,,40100296,,": (None, None, "offshore"),
}


def test_what_each_record_is_and_where_it_goes(inventory):
    header = "gai,sic,naics,eic,scc,equipment,solvent_group,facility_id,tog_tpy"
    rows = [f"{codes},{number},1" for number, codes in enumerate(CLASSIFIED, 1)]
    inventory.load("permits", "\n".join([header, *rows]), year=2018)
    found = inventory.rows(
        "select equipment, solvent_group, route from permit_records order by source_row"
    )
    assert dict(zip(CLASSIFIED, found, strict=True)) == CLASSIFIED


def test_a_code_mapping_changes_records_already_loaded(three_pairs):
    three_pairs.load("permits", HEADER + "2005,48,1,3471,,,40188898,,,6")
    assert area(three_pairs) == [10, 30, 60]
    three_pairs.load("code_mappings", "scc,equipment,solvent_group\n4-01-888-98,handwiping,tca")
    assert area(three_pairs) == [10, 30, 54]


def random_permits(seed):
    draw = random.Random(seed)
    return pd.DataFrame(
        {
            "year": 2018,
            "gai": draw.choice([1, 4, 28, 59, 65, 81]),
            "facility_id": number,
            "sic": draw.choice([3471, 7538, 2011, 9711]),
            "eic": "220-995-3000-0000",
            "equipment": draw.choice([None, "cold_cleaning", "vapor_degreasing", "handwiping"]),
            "solvent_group": draw.choice([None, None, "tca", "ketones", "perc", "alcohols"]),
            "tog_tpy": draw.choice([0, 0.001, 1, 40]) * draw.random(),
        }
        for number in range(1, 400)
    )


def passes_in_python(cells, permits):
    """The rule as written, one region at a time, with no SQL."""
    left = dict(cells)
    asked = [{}, {}, {}, {}]
    for equipment, solvent, tons in permits:
        step = 0 if (equipment, solvent) in left else 1 if solvent else 2 if equipment else 3
        target = [(equipment, solvent), (None, solvent), (equipment, None), (None, None)][step]
        asked[step][target] = asked[step].get(target, 0) + tons
    for (equipment, solvent), tons in (item for step in asked for item in step.items()):
        pool = [
            pair for pair in left if equipment in (None, pair[0]) and solvent in (None, pair[1])
        ]
        if total := sum(left[pair] for pair in pool):
            left |= {pair: left[pair] * max(1 - tons / total, 0) for pair in pool}
    return left


@pytest.mark.parametrize("seed", range(4))
def test_subtraction_conserves_tons_and_ignores_row_order(inventory, seed):
    permits = random_permits(seed)
    inventory.load("permits", permits)
    cells = "select * from inventory where year = 2018 order by gai, eic"
    first = inventory.rows(cells)

    by_region = "select gai, sum(subtracted_tog_tpy) as tons from {} group by gai having tons > 0"
    assert dict(inventory.rows(by_region.format("inventory"))) == approx(
        dict(inventory.rows(by_region.format("point_reconciliation")))
    )
    outcomes = inventory.rows(OUTCOME)
    assert [sum(parts) for parts in outcomes] == approx(list(permits.tog_tpy))
    assert min(map(min, outcomes)) >= 0
    assert (
        inventory.value("select min(least(area_tog_tpy, subtracted_tog_tpy)) from inventory") == 0
    )

    inside = permits[permits.sic != 9711].fillna("")
    for gai in (4, 59, 65):
        rows = inventory.rows(
            "select equipment, solvent_group, gross_tog_tpy, area_tog_tpy from inventory "
            "where year = 2018 and gai = ?",
            gai,
        )
        records = inside.loc[inside.gai == gai, ["equipment", "solvent_group", "tog_tpy"]]
        expected = passes_in_python({row[:2]: row[2] for row in rows}, records.values)
        assert {row[:2]: row[3] for row in rows} == approx(expected, abs=1e-9)

    inventory.load("permits", permits.sample(frac=1, random_state=seed), replace=True)
    assert inventory.rows(cells) == first


def test_the_real_2018_permits(real_2018):
    records, point, outside, offshore, accounted = real_2018.rows(
        """
        select count(*), sum(point_tog_tpy), sum(outside_tog_tpy),
            sum(outside_tog_tpy) filter (gai >= 70), sum(subtracted_tog_tpy + excess_tog_tpy)
        from point_reconciliation
        """
    )[0]
    assert records == 694
    assert (point, outside, offshore, accounted) == approx((1556.1, 487.0, 21.6, 1069.1), abs=0.06)
    assert real_2018.value("select rows_set_aside from loads") == 11
    assert real_2018.value("select min(area_tog_tpy) from inventory") >= 0
