"""The Bay Area method's controls and growth between base years, and its count of businesses."""

import pandas as pd
import pytest
from pytest import approx

import solvent_inventory as si

HEADER = "input,item,year,value\n"
COUNTIES = ("001", "013", "041", "055", "075", "081", "085", "095", "097")
TPY_PER_BUSINESS = 7900 / 3060 * 0.6 * 365 / 2000
# The district's part of Solano and Sonoma, from the 2010 census.
SOLANO, SONOMA = 0.686240, 0.892795


def series(inventory, category, column="gross_tpy"):
    sql = f"select year, sum({column}) from method_regions where category = ? and pollutant = 'TOG'"
    return dict(inventory.rows(sql + " group by year", category))


def census_file(year, codes, counties=COUNTIES):
    rows = (f"{year},06,{county},{code},100,{n}\n" for county in counties for code, n in codes)
    return "year,fipstate,fipscty,naics,emp,est\n" + "".join(rows)


@pytest.fixture(scope="module")
def handwiping(built):
    return series(built, "1935")


@pytest.mark.parametrize(("year", "efficiency"), [(2003, 0.85), (2002, 0.85), (1997, 0.5)])
def test_a_control_reaches_handwiping_from_the_1993_factors(
    inventory, handwiping, year, efficiency
):
    loaded = inventory.load("method_inputs", f"{HEADER}control_efficiency,1935,{year},{efficiency}")
    assert loaded.warnings == []
    left = {y: tons * (1 - efficiency * (y >= year)) for y, tons in handwiping.items()}
    assert series(inventory, "1935") == approx(left)


def test_a_control_is_not_applied_again_to_later_factors(inventory):
    header = "year,usage,equipment,solvent_group,industry_groups,af,ef,uf\n"
    inventory.load("factors", header + "2018,maintenance,handwiping,ketones,8,10,6,0.5")
    before = series(inventory, "1935")
    [(surveyed, state)] = inventory.rows(
        "select sum(employees) filter (industry_group = '8') "
        "* 30 / 2000, sum(gross_tog_tpy) from gross_emissions "
        "where year = 2018 and equipment = 'handwiping'"
    )
    inventory.load("method_inputs", HEADER + "control_efficiency,1935,2003,0.5")
    left = (surveyed + 0.5 * (state - surveyed)) / state
    assert 0.55 < left < 0.95
    assert series(inventory, "1935")[2018] == approx(before[2018] * left)


def test_controls_and_growth_shape_the_years_between_base_years(inventory, handwiping):
    inventory.load(
        "permits",
        """
        year,gai,facility_id,sic,equipment,tog_tpy
        2000,39,a,3471,vapor_degreasing,100
        2010,39,a,3471,vapor_degreasing,50
        """,
    )
    loaded = inventory.load(
        "method_inputs",
        HEADER + "control_efficiency,1243,2003,0.915\n"
        "businesses,,2012,3060\ncontrol_efficiency,1934,2005,0.84\n"
        "growth_index,1935,1993,100\ngrowth_index,1935,2010,20\ngrowth_index,1935,2018,50",
    )
    assert "keeps its tons in its base years, 1993, 2018, 2021" in " ".join(loaded.summary)
    # Permits report what the control leaves: all of their fall comes when it starts.
    vapor = series(inventory, "1243", "point_tpy")
    assert [vapor[year] for year in (2000, 2002, 2003, 2010)] == approx([100, 100, 50, 50])
    # 0.6 lb a day is 2002's, so a later count of businesses still meets the later control.
    cold = series(inventory, "1934")
    assert [cold[year] / 865.05 for year in (2004, 2005, 2012)] == approx([1, 0.5, 0.5])
    # A straight line from 100 to 50 passes 66 in 2010.
    wiped = series(inventory, "1935")
    assert wiped[2010] == approx(handwiping[2010] * 20 / 66)
    assert wiped[2018] == approx(handwiping[2018])


def test_an_input_that_moves_nothing_is_warned_of(module_inventory):
    remedies = {
        "control_efficiency,1934,2002,0.8": "same in every year",
        "cleaner_lb_per_day,,2010,0.3": "Add businesses for that year",
        "thinner_lb_per_gal,,2018,7": "Add national_thinner_gal",
        "national_thinner_update,,1980,2": "Add national_thinner_gal",
        "degreasing_fraction,tca,2018,0.1": "Add state_available_tpy",
    }
    text = HEADER + "\n".join(remedies)
    found = module_inventory.load("method_inputs", text, dry_run=True).warnings
    assert len(found) == len(remedies)
    for row, remedy in remedies.items():
        [warning] = [warning for warning in found if row.split(",")[0] in warning]
        assert remedy in warning


def test_an_input_that_a_later_base_year_reads_is_not_warned_of(module_inventory):
    text = HEADER + "cleaner_lb_per_day,,2010,0.3\nbusinesses,,2012,3000"
    assert module_inventory.load("method_inputs", text, dry_run=True).warnings == []


def test_businesses_are_counted_once_that_is_asked_for(inventory, published):
    whole = [("811111", 30), ("811112", 5), ("811121", 15), ("811192", 99), ("8111//", 160)]
    # Neither a year without detail nor one without every county is a count of the district.
    partial = [census_file(2016, whole[-1:]), census_file(2017, whole, COUNTIES[1:])]
    inventory.load("employment", census_file(2015, whole), *partial)
    assert series(inventory, "1934")[2015] < 865
    assert "2018, 2021 are not counted" in published.noted("baaqmd_cleaning", 2018)

    stated = inventory.write(HEADER + "businesses,,2021,1000")
    si.load("method_inputs", ["builtin:census_businesses", stated], db=inventory.db)
    counts = si.report("baaqmd_businesses", db=inventory.db).set_index("year")
    assert list(counts.index) == [2002, 2015, 2018, 2021]
    in_district = 50 * (7 + SOLANO + SONOMA)
    assert counts.nine_county_businesses[2015] == 450
    cold = series(inventory, "1934")
    assert [cold[year] / TPY_PER_BUSINESS for year in (2002, 2015, 2021)] == approx(
        [3060, in_district, 1000]
    )
    note = "select note from method_notes where year = 2018 and note like '%establishments%'"
    assert "counted from the establishments of 2015, 2018, in" in inventory.value(note)


def test_the_seeded_count_is_that_of_the_census_file(built, shared_data):
    cells = pd.read_csv(shared_data / "census/cbp_county_2018.csv", dtype=str)
    cells = cells[cells.fipscty.str.zfill(3).isin(COUNTIES)]
    shops = cells[cells.naics.str.fullmatch(r"81111\d|811121")].est.astype(float).sum()
    [counted] = si.report("baaqmd_businesses", year=2018, db=built.db).nine_county_businesses
    assert counted == shops
