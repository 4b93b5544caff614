import re

import pytest

from support.reading import said

HEADER = "input,item,process,county,year,value\n"
SYNTHETIC = "manufacturing_synthetic"


def test_an_index_is_superseded_whole_and_other_inputs_by_year(inventory):
    def years(name, county=None):
        sql = (
            "select list(year order by year) from method_inputs where input = ? and "
            "county_fips is not distinct from ? and coalesce(item, ?) = ?"
        )
        return inventory.value(sql, name, county, SYNTHETIC, SYNTHETIC)

    index = "growth_index,manufacturing_synthetic,,Kern,{},1\n"
    inventory.load("method_inputs", HEADER + index.format(1983) + index.format(1990))
    later = index.format(1983) + index.format(2000) + "businesses,,,,2015,3000"
    inventory.load("method_inputs", HEADER + later)
    assert years("growth_index", "06029") == [1983, 2000]
    assert years("growth_index") == [1983, 1984, 1985, 1986, 1987]
    assert years("businesses") == [2002, 2015]


def test_economic_inputs_that_do_not_meet_are_warned_of(inventory):
    rows = "economic_area,,,Kern,1983,179\neconomic_index,180,,,1983,5\n"
    result = inventory.load("method_inputs", HEADER + rows + "economic_index,state,,,1983,3e7")
    warnings = " ".join(result.warnings)
    for expected in ("179 has no economic_index", "180 has no counties", "176 keeps its published"):
        assert expected in warnings


def test_later_economic_inputs_leave_1983_alone(inventory):
    shares = "select county_fips, share from economic_shares where year = 1983"
    published = dict(inventory.rows(shares))
    later = (
        "economic_index,state,,,1983,50\neconomic_index,state,,,2018,100\n"
        "economic_index,176,,,2018,40\neconomic_area,,,Kern,2018,176\n"
        "national_thinner_gal,,,,2018,30000000"
    )
    assert "changes how" not in " ".join(inventory.load("method_inputs", HEADER + later).warnings)
    assert dict(inventory.rows(shares)) == pytest.approx(published)
    area = (
        "select sum(share), count(*) from economic_shares where year = 2018 and economic_area = ?"
    )
    assert inventory.rows(area, "176") == [pytest.approx((0.4, 15))]

    result = inventory.load("method_inputs", HEADER + "economic_index,176,,,1983,10")
    assert "changes how the tons of base year 1983" in " ".join(result.warnings)


def test_a_control_weaker_than_the_one_before_it_is_warned_of(inventory):
    rows = "control_efficiency,1934,,,2010,0.3\ncontrol_efficiency,1935,,,2010,0.3"
    [warning] = inventory.load("method_inputs", HEADER + rows).warnings
    assert "1934 falls from 0.68 in 2002 to 0.3 in 2010" in warning


BAD_ROWS = [
    ("busineses,,,,2015,1", 'Did you mean "businesses"'),
    ("businesses,1934,,,2015,1", "takes no item"),
    ("rog_fraction,,,,2015,1", "needs one of: manufacturing_petroleum"),
    ("rog_fraction,thinning,,,2015,60", "fraction from 0 to 1"),
    ("economic_index,bay,,,2015,1", "economic area's number"),
    ("state_use_fraction,tca,,,2015,1", "needs a process"),
    ("businesses,,any,,2015,1", "takes no process"),
    ("county_tog_tpy,maintenance,,,2015,1", "needs a county"),
    ("businesses,,,Napa,2015,1", "not given by county"),
    ("county_employees,,,Kern,2015,1", "not in the Bay Area"),
    ("control_efficiency,1934,,,2015,1", "under 1"),
    ("economic_index,176,,,2015,0", "above 0"),
    ("economic_area,,,Kern,2015,1.5", "whole number"),
    ("consumer_guidance,,,,2015,24", "1980, 1979 or 1977"),
    ("count_businesses,,,,2015,2", "1 to count them"),
    ("product_kg_per_person,general_cleaners,,,2015,19300", "not a total or grams"),
    ("product_voc_fraction,general_cleaners,,,2015,3.9", "fraction from 0 to 1"),
    ("thinner_lb_per_gal,,,,2015,6400", "not per thousand"),
]


@pytest.fixture(scope="module")
def problems(module_inventory):
    text = HEADER + "\n".join(row for row, _ in BAD_ROWS)
    return module_inventory.refused("method_inputs", text).problems


@pytest.mark.parametrize(("row", "message"), BAD_ROWS)
def test_a_bad_row_is_refused(problems, row, message):
    number = BAD_ROWS.index((row, message)) + 2
    assert message in said(problem for problem in problems if problem.row == number)


# The cases of one file do not touch each other's inputs.
MISFITS = [
    {"growth_index,thinning,,,2015,1.2": "only one year"},
    {
        "county_employees,,,Napa,2015,1": "covers 1 of the Bay Area's nine",
        "national_thinner_gal,,,,2015,54": "more than the state's [\\d,]+ gallons",
        "national_production_lb,tca,,,2015,1000": "cannot be used without",
        "state_use_fraction,perc,new,,2015,0.1": "needs both",
        "recycled_waste_tpy,,,,1983,200000": "would be recycled",
        "economic_index,176,,,2018,9000000": "no loaded state index covers 2018",
    },
    {
        "national_use_fraction,perc,other,,1983,0.5": "come to 135.6%",
        "economic_index,state,,,1983,1\neconomic_index,176,,,1983,2": "more than the state's in",
    },
    {"economic_index,state,,,2017,9\neconomic_index,176,,,2018,2": "covers 2018"},
]


@pytest.mark.parametrize("cases", MISFITS)
def test_inputs_that_do_not_fit_together_are_refused(module_inventory, cases):
    error = str(module_inventory.refused("method_inputs", HEADER + "\n".join(cases)))
    assert [message for message in cases.values() if not re.search(message, error)] == []
