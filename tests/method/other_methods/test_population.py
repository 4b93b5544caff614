import pandas as pd
import pytest
from pytest import approx

from support.together import refusals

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


@pytest.fixture(scope="module")
def loaded(module_inventory):
    plain = "year,county,population\n2020,Lake,60000\n2065,06033,80000\n2020,Napa,137"
    module_inventory.result = module_inventory.load("population", plain, CENSUS, FINANCE)
    return module_inventory


def test_the_seed_has_every_county_and_the_census_totals(built):
    totals = dict(
        built.rows("select year, sum(population) from population group by 1 having count(*) = 58")
    )
    assert sorted(totals) == list(range(1980, 2061))
    # The state's own rows in the Census Bureau's files.
    assert (totals[2018], totals[2021]) == (39_437_463, 39_142_991)


def test_loaded_population_displaces_the_seed_and_adds_years(loaded):
    tons = loaded.rows(
        "select year, sum(voc_tpy) from consumer_estimates(1980) "
        "where county = 'Lake' and year in (2020, 2065) group by 1 order by 1"
    )
    assert tons == [(2020, approx(300)), (2065, approx(400))]
    assert loaded.value("select count(*) from population where year = 2020") == 58
    assert loaded.rows("from method_notes where year = 2065 and note like 'only 1 of the 58%'")


def test_the_agencies_layouts_are_read(loaded):
    assert [row for row in loaded.rows(LOADED) if row[0] not in (2020, 2065)] == [
        (2023, "Lake", 68_000),
        (2024, "Lake", 67_000),
        (2030, "Lake", 70_000),
        (2070, "Lake", 80_000),
    ]
    assert loaded.result.rows_set_aside == 3


def test_a_year_can_be_picked_from_a_wide_file(inventory):
    inventory.load("population", CENSUS, year=2024)
    assert inventory.rows(LOADED) == [(2024, "Lake", 67_000)]


def test_population_in_thousands_is_warned_of(loaded):
    [warning] = [text for text in loaded.result.warnings if "far from the published" in text]
    assert "row 4" in warning


BAD_FILES = {
    FINANCE.replace("70000", ""): "column 2030: a value is required",
    "year,county,population\n2019,Lake,-1": "cannot be negative",
    "year,county,population\n2020,Lake,1\n2020,06033,2": "repeats row 2",
}


@pytest.fixture(scope="module")
def refused(loaded):
    return refusals(loaded, "population", BAD_FILES)


@pytest.mark.parametrize("text", BAD_FILES, ids=BAD_FILES.values())
def test_bad_population_is_refused(refused, text):
    assert BAD_FILES[text] in refused[text]


def test_a_real_census_file_loads_as_pandas_reads_it(inventory, shared_data):
    path = shared_data / "population/co-est2022-alldata_CA.csv"
    inventory.load("population", path)
    counties = pd.read_csv(path).query("SUMLEV == 50")
    loaded = [row[2] for row in inventory.rows(LOADED) if row[0] == 2022]
    assert sorted(loaded) == sorted(counties.POPESTIMATE2022)
