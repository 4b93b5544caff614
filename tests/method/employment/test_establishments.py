import pytest

from support.audits import copy_of
from support.employment import FRESNO

CELLS = """
    year,fipstate,fipscty,naics,emp,est
    2022,06,019,8111//,900,100
    2022,06,019,81111/,500,60
    2022,06,019,811111,400,55
    2022,06,019,811121,200,25
    2022,06,019,811192,90,9
    2022,06,999,811121,50,7
    2018,06,055,811121,20,4
"""
BUSINESSES = """
    select sum(own_establishments) from establishment_counts as counts
    semi join seed_baaqmd_business_codes as chosen
        on counts.classification = chosen.classification and starts_with(counts.code, chosen.code)
    where year = ? and county_fips = ?
"""
NAPA = "06055"


@pytest.fixture(scope="module")
def db(module_inventory):
    module_inventory.load("employment", CELLS, "year,county,sic,employees\n2019,Napa,753,10")
    return module_inventory


def test_nested_establishments_are_counted_once(db):
    assert db.value(BUSINESSES, 2022, FRESNO) == 60 + 25
    everything = "select sum(own_establishments) from establishment_counts where year = 2022"
    assert db.value(everything) == 100


def test_loaded_counts_replace_the_seeded_ones_of_their_county(db, built, tmp_path):
    counties = "select count(distinct county_fips) from establishment_counts where year = 2018"
    seeded = built.value(BUSINESSES, 2018, NAPA)
    assert (db.value(BUSINESSES, 2018, NAPA), db.value(counties)) == (4, 9)
    assert db.rows("select distinct load_id from establishment_counts where code = '811121' "
                   "and year = 2018 and county_fips = ?", NAPA) == [(1,)]  # fmt: skip
    later = copy_of(db, tmp_path)
    later.load("employment", "county,sic,employees\nNapa,753,10\n", year=2018)
    assert later.value(BUSINESSES, 2018, NAPA) == seeded > 4


def test_seeded_counts_wait_for_the_years_employment(db, built):
    assert built.value(BUSINESSES, 2019, NAPA) is None
    assert db.rows("select distinct county_fips from establishment_counts where year = 2019") == [
        (NAPA,)
    ]


def test_the_business_codes_exist_and_do_not_nest(built):
    unknown = (
        "from seed_baaqmd_business_codes anti join industry_codes using (classification, code)"
    )
    nested = """
        from seed_baaqmd_business_codes as a join seed_baaqmd_business_codes as b
        using (classification) where a.code <> b.code and starts_with(a.code, b.code)
    """
    assert built.rows(unknown) == built.rows(nested) == []
