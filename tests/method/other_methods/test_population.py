import pandas as pd
import pytest
from pytest import approx

CENSUS = """
    SUMLEV,STATE,COUNTY,STNAME,CTYNAME,ESTIMATESBASE2020,POPESTIMATE2023,POPESTIMATE2024
    040,06,000,California,California,9,9,9
    050,06,033,California,Lake County,1,68000,67000
    050,17,097,Illinois,Lake County,1,700000,700000
"""
FINANCE = """
    Made-up projections,,
    Geography,2030,2070
    California,9,9
    Lake County,70000,80000
"""
LOADED = "select year, county, population from population where basis = 'loaded' order by all"


def test_the_seed_has_every_county_and_the_census_totals(built):
    totals = dict(
        built.rows("select year, sum(population) from population group by 1 having count(*) = 58")
    )
    assert sorted(totals) == list(range(1980, 2061))
    # The state's own rows in the Census Bureau's files.
    assert (totals[2018], totals[2021]) == (39_437_463, 39_142_991)


def test_loaded_population_displaces_the_seed_and_adds_years(inventory):
    inventory.load("population", "year,county,population\n2020,Lake,60000\n2065,06033,80000")
    tons = inventory.rows(
        "select year, sum(voc_tpy) from consumer_estimates(1980) "
        "where county = 'Lake' and year in (2020, 2065) group by 1 order by 1"
    )
    assert tons == [(2020, approx(300)), (2065, approx(400))]
    assert inventory.value("select count(*) from population where year = 2020") == 58
    assert inventory.rows("from method_notes where year = 2065 and note like 'only 1 of the 58%'")


def test_the_agencies_layouts_are_read(inventory):
    result = inventory.load("population", CENSUS, FINANCE)
    assert inventory.rows(LOADED) == [
        (2023, "Lake", 68_000),
        (2024, "Lake", 67_000),
        (2030, "Lake", 70_000),
        (2070, "Lake", 80_000),
    ]
    assert result.rows_set_aside == 3


def test_a_year_can_be_picked_from_a_wide_file(inventory):
    inventory.load("population", CENSUS, year=2024)
    assert inventory.rows(LOADED) == [(2024, "Lake", 67_000)]


def test_population_in_thousands_is_warned_of(inventory):
    result = inventory.load("population", "year,county,population\n2020,Lake,68")
    assert "far from the published" in result.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (FINANCE.replace("70000", ""), "column 2030: a value is required"),
        ("year,county,population\n2020,Lake,-1", "cannot be negative"),
        ("year,county,population\n2020,Lake,1\n2020,06033,2", "repeats row 2"),
    ],
)
def test_bad_population_is_refused(module_inventory, text, message):
    assert message in str(module_inventory.refused("population", text))


def test_a_real_census_file_loads_as_pandas_reads_it(inventory, shared_data):
    path = shared_data / "population/co-est2022-alldata_CA.csv"
    inventory.load("population", path)
    counties = pd.read_csv(path).query("SUMLEV == 50")
    loaded = [row[2] for row in inventory.rows(LOADED) if row[0] == 2022]
    assert sorted(loaded) == sorted(counties.POPESTIMATE2022)
