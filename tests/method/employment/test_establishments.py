import pytest

from support.employment import FRESNO

CELLS = "fipstate,fipscty,naics,emp,est\n"
BUSINESSES = """
    select sum(own_establishments) from establishment_counts as counts
    semi join seed_baaqmd_business_codes as chosen
        on counts.classification = chosen.classification and starts_with(counts.code, chosen.code)
    where year = ? and county_fips = ?
"""
NAPA = "06055"


@pytest.fixture
def db(module_inventory):
    """Shared: each test loads a year of its own."""
    return module_inventory


def test_nested_establishments_are_counted_once(db):
    rows = [
        *("06,019,8111//,900,100", "06,019,81111/,500,60", "06,019,811111,400,55"),
        *("06,019,811121,200,25", "06,019,811192,90,9", "06,999,811121,50,7"),
    ]
    db.load("employment", CELLS + "\n".join(rows), year=2022)
    assert db.value(BUSINESSES, 2022, FRESNO) == 60 + 25
    everything = "select sum(own_establishments) from establishment_counts where year = 2022"
    assert db.value(everything) == 100


def test_loaded_counts_replace_the_seeded_ones_of_their_county(db):
    counties = "select count(distinct county_fips) from establishment_counts where year = 2018"
    seeded = db.value(BUSINESSES, 2018, NAPA)
    load_id = db.load("employment", CELLS + "06,055,811121,20,4", year=2018).load_id
    assert (db.value(BUSINESSES, 2018, NAPA), db.value(counties)) == (4, 9)
    assert db.rows("select distinct load_id from establishment_counts where code = '811121' "
                   "and year = 2018 and county_fips = ?", NAPA) == [(load_id,)]  # fmt: skip
    db.load("employment", "county,sic,employees\nNapa,753,10\n", year=2018)
    assert db.value(BUSINESSES, 2018, NAPA) == seeded > 4


def test_seeded_counts_wait_for_the_years_employment(db):
    assert db.value(BUSINESSES, 2019, NAPA) is None
    db.load("employment", "county,sic,employees\nNapa,753,10\n", year=2019)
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
