"""What goes by residents is divided by shares of residents, and never by shares of jobs."""

import pytest
from pytest import approx

import solvent_inventory as si
from support.together import refusals

METHODS = ("epa_consumer", "epa_products", "carb_thinning", "carb_degreasing")
SOUTH_COAST, ANTELOPE_VALLEY = 59, 68
# Of Los Angeles County's residents in the 2020 census.
SEEDED_SHARE = 0.041404


def valley_shares(inventory, year, methods=METHODS):
    tons = "coalesce(tog_tons, voc_tons)"
    sql = (
        f"select sum({tons}) filter (gai = {ANTELOPE_VALLEY}) / sum({tons}) "
        "from method_tons(?, ?) where county = 'Los Angeles'"
    )
    return [inventory.value(sql, method, year) for method in methods]


def test_only_shares_of_residents_move_them(inventory):
    shares = f"year,gai,share\n2020,{SOUTH_COAST},0.75\n2020,{ANTELOPE_VALLEY},0.25"
    inventory.load("region_shares", shares)
    assert valley_shares(inventory, 2021) == approx([SEEDED_SHARE] * 4)

    jobs = inventory.rows("from region_shares order by all")
    loaded = inventory.load("population_shares", shares.replace(".75", ".9").replace(".25", ".1"))
    assert valley_shares(inventory, 2021) == approx([0.1] * 4)
    assert valley_shares(inventory, 2019, METHODS[:1]) == approx([0.038586])
    assert inventory.rows("from region_shares order by all") == jobs
    state = inventory.value("select sum(voc_tons) from method_tons('epa_consumer', 2021)")
    assert state == approx(39_142_991 * 10 / 2000)

    inventory.load("population_shares", f"year,gai,share\n2020,{SOUTH_COAST},1")
    assert valley_shares(inventory, 2021, METHODS[:1]) == [0]
    si.unload(loaded.load_id + 1, db=inventory.db)
    assert valley_shares(inventory, 2021, METHODS[:1]) == approx([0.1])


def test_1993_takes_the_shares_of_group_8(built):
    assert valley_shares(built, 1993, METHODS[:1]) == approx([0.029994])


BAD_SHARES = {
    "2020,59,0.9": "Los Angeles for 2020 sum to 0.9",
    "2021,97,1": "no residents",
    "2022,59,0.5\n2022,59,0.5": "repeats row 2",
}


@pytest.fixture(scope="module")
def refused(module_inventory):
    return refusals(module_inventory, "population_shares", BAD_SHARES, "year,gai,share")


@pytest.mark.parametrize("rows", BAD_SHARES)
def test_bad_shares_are_refused(refused, rows):
    assert BAD_SHARES[rows] in refused[rows]
