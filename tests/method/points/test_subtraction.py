"""The four passes, and the accounting for each permitted ton."""

import random

import pandas as pd
import pytest
from pytest import approx

from support.audits import copy_of
from support.together import Together

HEADER = "year,gai,facility_id,sic,naics,eic,scc,equipment,solvent_group,tog_tpy\n"
YEARS = (2001, 2002, 2003, 2004, 2005)
OUTCOME = """
    select subtracted_tog_tpy, excess_tog_tpy, outside_tog_tpy
    from point_reconciliation where year = ? order by source_row
"""
given = Together()


@pytest.fixture(scope="module")
def permitted(module_inventory):
    """In each of YEARS, Fresno has cold TCA 10, cold ketones 30 and handwiped TCA 60 tons."""
    jobs = "".join(f"{year},Fresno,9,2000\n" for year in YEARS)
    module_inventory.load("employment", f"year,county,industry_group,employees\n{jobs}")
    module_inventory.load(
        "factors",
        """
        year,usage,equipment,solvent_group,industry_groups,af,ef,uf
        2001,maintenance,cold_cleaning,tca,9,10,1,1
        2001,maintenance,cold_cleaning,ketones,9,30,1,1
        2001,maintenance,handwiping,tca,9,60,1,1
        """,
    )
    module_inventory.warnings = given.load(module_inventory, "permits", random_permits()).warnings
    return module_inventory


def area(inventory, year):
    sql = "select area_tog_tpy from inventory where year = ? and gross_tog_tpy > 0"
    return [tons for (tons,) in inventory.rows(f"{sql} order by gross_tog_tpy", year)]


@given(
    "permits",
    HEADER
    + "2001,48,1,3471,,,,cold_cleaning,tca,15\n"
    + "2001,48,2,3471,,,,,tca,20\n"
    + "2001,48,3,3471,,,,cold_cleaning,,10\n"
    + "2001,48,4,3471,,220-995-3000-0000,,,,6",
)
def test_the_worked_example(permitted):
    assert area(permitted, 2001) == approx([0, 18, 36])
    assert permitted.rows(OUTCOME, 2001) == [approx((10, 5, 0)), (20, 0, 0), (10, 0, 0), (6, 0, 0)]
    # 2% of cold ketones react, and no TCA.
    rog = "select sum(gross_rog_tpy), sum(area_rog_tpy) from inventory where year = 2001"
    assert permitted.rows(rog) == [approx((30 * 0.02, 18 * 0.02))]


@given("permits", HEADER + "2002,48,1,3471,,,,cold,tca,30\n2002,48,2,3471,,,,cold,tca,10")
def test_excess_is_shared_among_a_pass_and_not_carried_on(permitted):
    assert area(permitted, 2002) == [0, 30, 60]
    assert permitted.rows(OUTCOME, 2002) == [(7.5, 22.5, 0), (2.5, 7.5, 0)]


@given("permits", HEADER + "2003,48,1,3471,,,,vapor_degreasing,ketones,12")
def test_a_pair_that_the_model_lacks_comes_from_its_solvent(permitted):
    assert area(permitted, 2003) == approx([10, 18, 60])


@given("permits", HEADER + "2005,50,1,3471,,,,cold,,5\n2006,48,1,3471,,,,cold,,5")
def test_permits_of_other_regions_and_years_take_nothing(permitted):
    assert area(permitted, 2005) == [10, 30, 60]
    assert permitted.rows(OUTCOME, 2005) == permitted.rows(OUTCOME, 2006) == [(0, 5, 0)]
    assert "no 2005 employment" in " ".join(permitted.warnings)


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


@given(
    "permits",
    "gai,sic,naics,eic,scc,equipment,solvent_group,facility_id,year,tog_tpy\n"
    + "\n".join(f"{codes},{number},2021,1" for number, codes in enumerate(CLASSIFIED, 1)),
)
def test_what_each_record_is_and_where_it_goes(permitted):
    found = permitted.rows(
        "select equipment, solvent_group, route from permit_records "
        "where year = 2021 order by source_row"
    )
    assert dict(zip(CLASSIFIED, found, strict=True)) == CLASSIFIED


@given("permits", HEADER + "2004,48,1,3471,,,40188898,,,6")
def test_a_code_mapping_changes_records_already_loaded(permitted, tmp_path):
    assert area(permitted, 2004) == [10, 30, 60]
    mapped = copy_of(permitted, tmp_path)
    mapped.load("code_mappings", "scc,equipment,solvent_group\n4-01-888-98,handwiping,tca")
    assert area(mapped, 2004) == [10, 30, 54]


def random_permits():
    draw = random.Random(0)
    return pd.DataFrame(
        {
            "year": 2018,
            "gai": draw.choice([*range(1, 70, 4), 4, 28, 59, 81]),
            "facility_id": number,
            "sic": draw.choice([3471, 7538, 2011, 9711]),
            "eic": "220-995-3000-0000",
            "equipment": draw.choice([None, "cold_cleaning", "vapor_degreasing", "handwiping"]),
            "solvent_group": draw.choice([None, None, "tca", "ketones", "perc", "alcohols"]),
            "tog_tpy": draw.choice([0, 0.001, 1, 40]) * draw.random(),
        }
        for number in range(1, 1600)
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


def test_subtraction_conserves_tons_and_ignores_row_order(permitted, tmp_path):
    inventory, permits = copy_of(permitted, tmp_path), random_permits()
    cells = "select * from inventory where year = 2018 order by gai, eic"
    first = inventory.rows(cells)

    by_region = """
        select gai, sum(subtracted_tog_tpy) as tons from {}
        where year = 2018 group by gai having tons > 0
    """
    assert dict(inventory.rows(by_region.format("inventory"))) == approx(
        dict(inventory.rows(by_region.format("point_reconciliation")))
    )
    outcomes = inventory.rows(OUTCOME, 2018)
    assert [sum(parts) for parts in outcomes] == approx(list(permits.tog_tpy))
    assert min(map(min, outcomes)) >= 0
    lowest = "select min(least(area_tog_tpy, subtracted_tog_tpy)) from inventory where year = 2018"
    assert inventory.value(lowest) == 0

    inside = permits[permits.sic != 9711].fillna("")
    for gai in sorted(set(inside.gai.tolist()) - {81}):
        rows = inventory.rows(
            "select equipment, solvent_group, gross_tog_tpy, area_tog_tpy from inventory "
            "where year = 2018 and gai = ?",
            gai,
        )
        records = inside.loc[inside.gai == gai, ["equipment", "solvent_group", "tog_tpy"]]
        expected = passes_in_python({row[:2]: row[2] for row in rows}, records.values)
        assert {row[:2]: row[3] for row in rows} == approx(expected, abs=1e-9)

    inventory.load("permits", permits.sample(frac=1, random_state=0), replace=True)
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
