"""The four older methods on inputs and permits other than the published ones."""

import pytest
from pytest import approx

import solvent_inventory as si

HEADER = "input,item,process,county,year,value\n"
SYNTHETIC, PETROLEUM = "manufacturing_synthetic", "manufacturing_petroleum"
BAY_AREA = "Alameda|Contra Costa|Marin|Napa|San Francisco|San Mateo|Santa Clara|Solano|Sonoma"

INPUTS = (
    HEADER
    + """\
national_thinner_gal,,,,2010,20000000
state_population_fraction,,,,2010,0.1
architectural_thinner_gal,,,,2010,1000000
growth_index,thinning,,,2010,100
growth_index,thinning,,,2020,200
growth_index,thinning,,Kern,2010,1
growth_index,thinning,,Kern,2020,0.5
economic_area,,,Kern,1983,179
economic_index,state,,,1983,19181841
economic_index,179,,,1983,1918184.1
national_production_lb,tca,,,2010,2000000
national_use_fraction,tca,Metal cleaning,,2010,0.5
state_use_fraction,tca,metal_cleaning,,2010,0.2
degreasing_fraction,tca,,,2010,0.8
recycled_fraction,tca,,,2010,0.25
recycled_waste_tpy,,,,2010,2000
county_tog_tpy,manufacturing_petroleum,,Fresno,1983,100
businesses,,,,2012,1530
state_handwiping_tpy,,,,2008,10000
district_employment_fraction,,,,2008,0.2
other_handwiping_tpy,,,,2008,300
control_efficiency,1934,,,1980,0.36
control_efficiency,1934,,,2022,0.84
voc_lb_per_person,toiletries,,,2000,3
consumer_guidance,,,,2050,1979
"""
    + "".join(
        f"growth_index,{category},,,{year},{index}\n"
        for category in (1241, 1243, 1245, 1934, 1935)
        for year, index in ((1992, 2), (2002, 1), (2012, 1), (2022, 1.5))
    )
    + "".join(
        f"county_employees,,,{county},2008,{200 if county == 'Alameda' else 100}\n"
        for county in BAY_AREA.split("|")
    )
)
PERMITS = """
    year,gai,facility_id,sic,eic,scc,equipment,solvent_group,tog_tpy
    1983,48,petroleum,3471,,,cold_cleaning,ketones,40
    1983,48,by_old_code,3471,220-210-8150-0000,,,,10
    1983,48,synthetic,3471,,,vapor_degreasing,perc,30
    1983,48,either,3471,,,cold_cleaning,,20
    1983,48,railroad,4011,,,cold_cleaning,tca,500
    1983,48,garage,7538,,,cold_cleaning,tca,7
    1983,48,thinner,2511,230-240-8300-0000,,,,6
    1983,48,thinner_by_scc,2511,,40200901,,,4
    1983,48,coating,2511,230-230-9000-0000,,,,50
    2008,39,cold,3471,,,cold_cleaning,,60
    2008,39,vapor,3471,,,vapor_degreasing,,30
    2008,45,wipe,3471,,,handwiping,,200
    2012,39,cold,3471,,,cold_cleaning,,1000
    2012,45,unknown,3471,220-995-0000-0001,,,,90
"""


@pytest.fixture(scope="module")
def changed(module_inventory):
    module_inventory.load("method_inputs", INPUTS)
    module_inventory.load("permits", PERMITS)
    return module_inventory


@pytest.fixture(scope="module")
def loaded(changed, estimates_of):
    return estimates_of(changed)


def test_a_later_base_year_takes_over_and_grows_by_county(loaded):
    state = (20e6 * 0.1 - 1e6) * 6.4 / 2000
    assert loaded.tons("thinning", 2010) == approx(state)
    # Kern is an economic area of its own, with a tenth of the state's index.
    assert loaded.tons("thinning", 2010, "Kern") == approx(state / 10)
    assert loaded.tons("thinning", 2015, "Kern") == approx(state / 10 * 0.75)
    assert loaded.tons("thinning", 2015) == approx(state * (0.9 * 1.5 + 0.1 * 0.75))
    assert loaded.tons("thinning", 1993) == approx(11_738, abs=0.5)
    assert "held at its 2020 level" in loaded.noted("carb_thinning", 2021)


def test_later_inputs_displace_stated_figures(changed, loaded):
    solvents = si.query("from halogenated_solvents where year = 2010", db=changed.db)
    solvents = solvents.set_index("solvent")
    assert solvents.tog_tpy["tca"] == approx(1000 * 0.5 * 0.2 * 0.8 * 0.75)
    used = 29_158.6 * 0.813 + 100 * 0.706 + 1_230 * 0.887 + 29_500 * 0.22 + 9_600 * 0.9 + 124
    recycled = 2000 * 0.542 / used * 13 / ((13 + 15.2 + 14.2) / 3)
    assert solvents.recycled_fraction["perc"] == approx(recycled, rel=1e-5)
    assert "the base year 2010 takes from another year" in loaded.noted("carb_degreasing", 2018)


def test_permits_are_subtracted_by_category_and_never_below_zero(loaded):
    synthetic = loaded.tons(SYNTHETIC, 1983, "Fresno", "gross_tpy") - 30
    left = 1 - 20 / (synthetic + 50)
    assert loaded.tons(PETROLEUM, 1983, "Fresno") == approx(50 * left)
    assert loaded.tons(SYNTHETIC, 1983, "Fresno") == approx(synthetic * left)
    assert loaded.tons("maintenance", 1983, "Fresno") == 0
    assert loaded.tons("thinning", 1983, column="subtracted_tpy") == approx(6 + 4)
    assert "no permits" not in loaded.noted("carb_thinning", 1983)


def test_handwiping_loses_permits_and_what_other_categories_count(loaded):
    assert loaded.tons("1935", 2008, column="gross_tpy") == approx(10_000 * 0.2)
    assert loaded.tons("1935", 2008) == approx(2000 - 200 - 300)
    assert loaded.tons("1935", 2008, "Alameda") == approx(1500 * 0.2)
    assert loaded.tons("1935", 1992) == approx(1500 * 2)
    assert "is loaded" not in loaded.noted("baaqmd_cleaning", 2008)


def test_cold_cleaning_is_interpolated_backcast_and_forecast(loaded):
    def gross(year):
        return loaded.tons("1934", year, column="gross_tpy")

    base = 7900 * 0.6 * 365 / 2000
    assert gross(2007) == approx(base * 0.75)
    assert gross(1997) == approx(base * 1.5 * 0.64 / 0.32)
    assert gross(2017) == approx(base / 2 * 1.25)
    assert gross(2022) == approx(base / 2 * 1.5 * 0.16 / 0.32)
    assert loaded.tons("1934", 2008, column="subtracted_tpy") == approx(60)
    assert loaded.tons("1934", 2012) == 0


def test_point_categories_stay_in_their_county(loaded):
    def point(category, year, county=None, pollutant="TOG"):
        return loaded.tons(category, year, county, "point_tpy", pollutant)

    assert point("1241", 2008, "Alameda") == approx(60)
    assert point("1241", 2010, "Alameda") == approx(530)
    assert point("1243", 2008, pollutant="ROG") == approx(0.3)
    assert point("1245", 1992, "Santa Clara") == approx(400)
    unknown = [point(category, 2012, "Santa Clara") for category in ("1241", "1243", "1245")]
    # Nearly all of 1993's vapor degreasing is of solvents no longer made, and it still counts.
    assert min(unknown) > 0.1 * 90
    assert sum(unknown) == approx(90)
    assert "permits are carried from those of 2008, 2012" in loaded.noted("baaqmd_cleaning", 2010)


def test_handwiping_defaults_to_the_inventorys_own(built, published):
    state = (
        "select sum(gross_tog_tpy) from inventory where year = 2018 and equipment = 'handwiping'"
    )
    share = built.value(
        """
        select sum(employees * share) filter (dis = 'BA') / sum(employees * share)
        from employment join region_shares using (year, county_fips, industry_group)
        join regions using (gai) where year = 2018
        """
    )
    assert published.tons("1935", 2018) == approx(built.value(state) * share)


def test_consumer_factors_apply_from_their_year(loaded, published):
    def ratio(year):
        return loaded.tons("toiletries", year, pollutant="VOC") / published.tons(
            "toiletries", year, pollutant="VOC"
        )

    assert (ratio(1999), ratio(2000)) == approx((1, 2))
    toiletries = published.tons("toiletries", 2050, pollutant="VOC")
    assert loaded.tons("all_products", 2050, pollutant="VOC") == approx(toiletries * 8 / 1.5)
    assert "superseded one of 1979" in loaded.noted("epa_consumer", 2050)


def test_a_year_without_manufacturing_is_left_out_of_the_bay_areas_growth(inventory, published):
    jobs = "".join(f"2022,{county},8,100\n" for county in BAY_AREA.split("|"))
    inventory.load("employment", "year,county,industry_group,employees\n" + jobs)
    forecast = (
        "select sum(area_tpy) from method_regions "
        "where category = '1934' and year = 2030 and pollutant = 'TOG'"
    )
    assert inventory.value(forecast) == approx(published.tons("1934", 2021))


def test_synthetic_factors_are_noted_in_every_year_that_they_reach(inventory):
    years = (
        "select min(year), max(year), count(*) from method_notes "
        "where method = 'baaqmd_cleaning' and note like '%SYNTHETIC%'"
    )
    inventory.load(
        "factors",
        "year,usage,equipment,solvent_group,industry_groups,af,ef,uf,source\n"
        "2021,maintenance,handwiping,alcohols,2,1,5,1,SYNTHETIC survey",
    )
    assert inventory.rows(years) == [(2019, 2040, 22)]
    inventory.load("method_inputs", HEADER + "state_handwiping_tpy,,,,2008,10000")
    assert inventory.rows(years) == [(None, None, 0)]


def test_methods_are_compared_in_a_year_without_employment(built):
    compared = si.report("degreasing_methods", year=2002, db=built.db)
    assert compared.main_tpy.isna().all()
    assert compared.baaqmd_cleaning_tpy.max() > 865
    compared = si.report("degreasing_methods", year=1983, db=built.db).query("pollutant == 'TOG'")
    assert compared.carb_degreasing_tpy.sum() == approx(38_300 + 144 + 164, abs=10)


def test_a_year_without_thinning_names_the_remedy(built, published, tmp_path):
    ran = built.run(
        *("export", "eic", "--year", 2030, "--scenario", "illustration", "--base-year", 2018),
        *("--with-thinning", "-o", tmp_path / "out.csv"),
    )
    assert ran.code == 1
    assert "solvent load method_inputs" in ran.err
    assert "no estimate" not in published.noted("carb_thinning", 2018)
