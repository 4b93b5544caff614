"""What the counties' sector rows and the state's rows do to the fill.

NAICS 213112 (oil field services) is in oil_gas, 212321 (sand and gravel) in no group, and 4.28% of
237120 (pipeline construction) in oil_gas.
"""

import random
from collections import Counter

import pytest

from support.employment import FRESNO, KERN
from support.together import Together

COUNTY_CODES = [f"{code:03}" for code in range(1, 116, 2)]
MARIN, SAN_FRANCISCO = "06041", "06075"
REPAIR_SHOPS = [f"{county},811111,100000,900" for county in COUNTY_CODES]
GROUP_OF = {"213112": "oil_gas", "115114": "agriculture", "332710": "3", "811111": "8"}
given = Together()


@pytest.fixture(scope="module")
def db(module_inventory):
    """Each test has a year of its own."""
    given.load(module_inventory, "employment")
    return module_inventory


def files(year, counties, state):
    """Rows end in "code,employees,establishments"."""
    return (
        "year,fipstate,fipscty,naics2017,emp,est" + "".join(f"\n{year},06,{r}" for r in counties),
        "year,fipstate,naics2017,emp,est" + "".join(f"\n{year},06,{r}" for r in state),
    )


def in_year(year, counties, state):
    return given("employment", *files(year, counties, state))


def oil_and_gas(db, year):
    sql = "select county_fips, employees from employment where year = ? and industry_group = ?"
    return {county: count for county, count in db.rows(sql, year, "oil_gas") if count}


def mining_everywhere_but(*counties):
    return [f"{county},21----,0,0" for county in COUNTY_CODES if f"06{county}" not in counties]


@in_year(
    2017,
    [
        *REPAIR_SHOPS,
        *mining_everywhere_but(KERN, SAN_FRANCISCO),
        *("029,21----,3000,60", "029,213112,1000,20", "029,212321,2000,40", "075,21----,20,3"),
    ],
    ["21,3520,70", "213112,1520,30", "212321,2000,40"],
)
def test_no_county_gets_more_than_its_sector_and_the_state_is_kept(db):
    # San Francisco's 20 are oil workers, as the state has no others left. It has no room for more.
    assert oil_and_gas(db, 2017) == pytest.approx({KERN: 1500, SAN_FRANCISCO: 20}, abs=0.01)


@in_year(
    2019,
    [
        *REPAIR_SHOPS,
        *("029,21----,1000,30", "029,213112,300,9", "029,212321,700,21"),
        *("019,21----,110,6", "019,213112,100,3", "019,212321,10,3", "999,213112,200,4"),
    ],
    ["213112,600,16", "212321,710,24"],
)
def test_workers_in_no_one_county_go_only_where_the_sector_has_room(db):
    # Fresno's quarter would be 50, and it has room for 10.
    assert oil_and_gas(db, 2019) == pytest.approx({KERN: 490, FRESNO: 110}, abs=0.01)


@in_year(
    2020,
    [
        *REPAIR_SHOPS,
        *mining_everywhere_but(KERN, FRESNO),
        *("029,21----,3000,60", "029,213112,1000,20", "029,212321,2000,40"),
        *("019,21----,50,3", "019,237120,1000,5"),
    ],
    ["21,3050,63", "213112,1050,23", "212321,2000,40", "237120,1000,5"],
)
def test_oil_workers_in_construction_count_against_the_countys_mining(db):
    assert oil_and_gas(db, 2020) == pytest.approx({KERN: 1042.8, FRESNO: 50}, abs=0.01)


@in_year(
    2022,
    [
        *REPAIR_SHOPS,
        *mining_everywhere_but(KERN, MARIN),
        *("029,21----,90000,60", "029,213112,9000,20", "029,212321,81000,40"),
    ],
    ["21,101000,4040", "213112,20000,4000", "212321,81000,40"],
)
def test_a_county_with_no_row_for_a_sector_starts_from_two_establishments(db):
    # Two establishments of 25, and then the same share as Kern of those in no one county.
    found = {KERN: 9000 * 20000 / 9050, MARIN: 50 * 20000 / 9050}
    assert oil_and_gas(db, 2022) == pytest.approx(found, abs=0.01)


@in_year(
    2023,
    [*REPAIR_SHOPS, *mining_everywhere_but(KERN, FRESNO), "029,21----,300,9", "019,21----,100,3"],
    ["21,200,8", "213112,200,8"],
)
def test_sectors_that_leave_over_more_than_the_state_has_are_cut(db):
    assert oil_and_gas(db, 2023) == pytest.approx({KERN: 150, FRESNO: 50}, abs=0.01)


def published(plants, least_establishments):
    """Rows at every level from (code, employees), less the cells with too few establishments."""
    employees, establishments = Counter(), Counter()
    for code, size in plants:
        sector = "31----" if code[0] == "3" else f"{code[:2]}----"
        for level in ("------", sector, *(f"{code[:digits]:/<6}" for digits in (3, 4, 5, 6))):
            employees[level] += size
            establishments[level] += 1
    kept = [level for level in employees if establishments[level] >= least_establishments]
    return [f"{level},{employees[level]},{establishments[level]}" for level in kept]


def random_plants():
    """The counties' published rows, and every plant in the state."""
    chance = random.Random(3)
    codes = [*GROUP_OF, "212321", "114111", "812111", "722511"]
    plants = {
        county: [
            (chance.choice(codes), chance.randint(1, 60)) for _ in range(chance.randint(4, 50))
        ]
        for county in [*COUNTY_CODES, "999"]
    }
    rows = [f"{county},{row}" for county in plants for row in published(plants[county], 3)]
    return rows, [plant for county in plants for plant in plants[county]]


RANDOM_ROWS, PLANTS = random_plants()


@in_year(2029, RANDOM_ROWS, published(PLANTS, 1))
def test_random_files_at_every_level_keep_the_states_groups_and_the_countys_sector(db):
    totals = Counter()
    for code, size in PLANTS:
        totals[GROUP_OF.get(code)] += size
    del totals[None]
    by_group = "select industry_group, sum(employees) from employment where year = 2029 group by 1"
    found = {group: total for group, total in db.rows(by_group) if total > 0.1}
    assert found == pytest.approx(dict(totals), abs=0.1)
    mining = {f"06{row[:3]}": int(row.split(",")[2]) for row in RANDOM_ROWS if ",21----," in row}
    filled = oil_and_gas(db, 2029)
    assert len(mining) > 30
    assert [county for county in mining if filled.get(county, 0) > mining[county] + 0.01] == []


SHOPS = [*REPAIR_SHOPS, "019,332710,200000,90"]
REPAIR_SECTORS = [f"{county},81----,100000,900" for county in COUNTY_CODES]
RESTORATIONS = [
    (2024, SHOPS, ["541511,500,9"], True),
    (2025, SHOPS, ["811111,5800000,9"], True),
    (2026, [*SHOPS, *REPAIR_SECTORS], ["541511,500,9"], True),
    (2027, [*SHOPS, *REPAIR_SECTORS], ["332710,200000,90"], False),
    (2028, SHOPS, ["811111,5800000,9", "332710,200000,90"], False),
]


def test_low_employment_is_warned_of_until_every_industry_is_restored(db):
    # A load of its own, as only five warnings of a topic are shown.
    years = Together()
    for year, counties, state, _ in RESTORATIONS:
        years("employment", *files(year, counties, state))
    warned = " ".join(years.load(db, "employment", dry_run=True).warnings)
    assert {year: f"{year} employment is low" in warned for year, *_ in RESTORATIONS} == {
        year: is_low for year, *_, is_low in RESTORATIONS
    }
