import random

import pytest

from support.employment import FRESNO, KERN, bulk, cells, groups, state
from support.together import Together

COUNTY_CODES = [f"{code:03}" for code in range(1, 116, 2)]
ALPINE = "06003"
given = Together()


def in_year(year, *texts):
    """Gives the files a year column. Each test has a year of its own."""
    dated = ("year," + text.strip().replace("\n", f"\n{year},") for text in texts)
    return given("employment", *dated)


@pytest.fixture(scope="module")
def db(module_inventory):
    flags = "select size_flag, least_employees from seed_size_flags order by 2 desc"
    rows, module_inventory.totals = random_rows(module_inventory.rows(flags))
    orders = [(year, random.Random(year).sample(rows, len(rows))) for year in (1988, 1989)]
    shuffled = [f"{year},06,{row}" for year, order in orders for row in order]
    text = "\n".join(["year,fipstate,fipscty,sic,empflag,emp", *shuffled])
    module_inventory.loaded = given.load(module_inventory, "employment", text)
    return module_inventory


def summary(db, year):
    [line] = [line for line in db.loaded.summary if line.startswith(f"{year}: ")]
    return line


def warned(db, words):
    return any(words in warning for warning in db.loaded.warnings)


def total(db, year, industry_group):
    sql = "select sum(employees) from employment where year = ? and industry_group = ?"
    return db.value(sql, year, industry_group)


@in_year(1990, bulk("019,20--,,1000", "019,2000,,700", "019,3400,B,0", "019,3500,C,0", codes="sic"))
def test_withheld_cells_are_scaled_to_their_parent_within_their_ranges(db):
    # 300 are left. The floors take 20 + 100, and the ranges are 79 and 149 wide.
    expected = {"2": 20 + 180 * 79 / 228, "3": 100 + 180 * 149 / 228}
    assert groups(db, 1990) == {"9": 700, **expected}
    assert groups(db, 1990, column="filled_employees") == expected


@in_year(
    1991,
    bulk(
        *("019,20--,,125", "019,3400,B,0", "019,3500,B,0"),
        *("019,3440,B,0", "019,3441,,70", "019,3442,B,0"),
        codes="sic",
    ),
)
def test_a_withheld_cell_holds_at_least_its_descendants(db):
    # The floors are 70 + 20 and 20, with 9 and 79 of room above them, and 15 are left.
    metals = 90 + 15 * 9 / 88
    assert cells(db, 1991) == {
        **{"20--": 125, "34": metals, "35": 125 - metals},
        **{"344": metals, "3441": 70, "3442": metals - 70},
    }


@in_year(1992, bulk("019,20--,,60", "019,3400,B,0", "019,3500,C,0", codes="sic"))
def test_the_parent_wins_over_flags_that_it_cannot_hold(db):
    assert groups(db, 1992) == {"2": 10, "3": 50}


@in_year(1995, bulk("019,20--,,1000", "019,3400,B,0", "019,3500,C,0", codes="sic"))
def test_a_withheld_cell_stops_at_the_top_of_its_range(db):
    assert cells(db, 1995) == {"20--": 1000, "34": 99, "35": 249}


@in_year(
    2019,
    bulk("019,332///,,100", "029,332///,,200", "029,332710,,200"),
    state("332///,1000", "332710,800", "332312,200"),
)
def test_omitted_detail_follows_what_the_state_has_left(db):
    # Kern claims 200 of the 800 machinists, which leaves 600 to 200. Neither county gets more.
    assert groups(db, 2019) == {"3": 75, "2": 25}
    assert groups(db, 2019, KERN) == {"3": 200}
    assert groups(db, 2019, KERN, "filled_employees") == {}
    assert "33.3% of them filled" in summary(db, 2019)


@in_year(
    2020,
    bulk("019,332///,,100", "019,332710,,60"),
    state("332///,1000", "332710,800", "332312,200"),
)
def test_a_remainder_never_goes_to_a_code_that_the_county_reports(db):
    assert groups(db, 2020) == {"3": 60, "2": 40}


@in_year(2030, "county,sic,employees\nFresno,39,1000")
def test_without_a_state_file_a_broad_code_is_divided_and_conserved(db):
    found = dict(db.rows("select industry_group, employees from employment where year = 2030"))
    assert min(found["7"], found["9"]) > 100
    assert found["7"] + found["9"] == pytest.approx(1000)
    assert warned(db, "100% of the employees for 2030 are filled")


@in_year(2012, bulk("019,3327//,,100", "019,332710,,200"))
def test_children_that_exceed_their_parent_stand_and_are_warned_of(db):
    assert groups(db, 2012) == {"3": 200}
    assert warned(db, "100 employees, but the codes within it have 200")


@in_year(2022, bulk("019,332710,,100", "999,332710,,50"), state("332710,9000", "811111,9000"))
def test_one_district_gets_neither_the_rest_of_the_state_nor_county_999(db):
    assert db.rows(
        "select county_fips, employees from employment where year = 2022 and employees > 0"
    ) == [(FRESNO, 100)]
    assert "left out" in summary(db, 2022)
    assert warned(db, "2022 employment is low")


@in_year(
    2023,
    bulk(
        *(f"{county},811111,,1000" for county in COUNTY_CODES), "019,332710,,100", "999,811111,,580"
    ),
    state("811111,58580", "332710,670"),
)
def test_all_counties_share_county_999_and_what_only_the_state_reports(db):
    assert groups(db, 2023) == {"8": 1010, "3": 100}
    assert groups(db, 2023, KERN) == {"8": 1010, "3": 570 / 57}
    assert groups(db, 2023, KERN, "filled_employees") == {"8": 10, "3": 10}


@in_year(
    2017,
    bulk(
        *(f"{county},811111,,1000" for county in COUNTY_CODES if county != "003"), "003,722511,,100"
    ),
    state("811111,60000"),
)
def test_a_tiny_county_does_not_get_all_that_the_state_has_left(db):
    assert groups(db, 2017, ALPINE) == {"8": 5 * 60000 / 57005}
    assert total(db, 2017, "8") == pytest.approx(60000)


def random_rows(flags):
    chance = random.Random(7)
    leaves = ["2011", "2013", "2514", "2511", "3441", "3442", "3451", "3599", "3911", "3944"]
    rows, totals = [], {}
    for county in COUNTY_CODES[:25]:
        sizes = {leaf: chance.randrange(400) for leaf in leaves}
        totals[f"06{county}"] = sum(sizes.values())
        rows.append(f"{county},20--,,{sum(sizes.values())}")
        for prefix in sorted({leaf[:length] for leaf in leaves for length in (2, 3, 4)}):
            employees = sum(size for leaf, size in sizes.items() if leaf.startswith(prefix))
            flag = next(flag for flag, least in flags if employees >= least)
            forms = [f"{county},{prefix:0<4},{cell}" for cell in (f",{employees}", f"{flag},0")]
            rows += chance.choice([forms[:1], forms[1:], forms[1:], []])
    return rows, totals


def test_random_flags_and_omissions_conserve_each_county_in_any_row_order(db):
    by_county = """
        select area_fips, sum(employees) from employment_detail
        join employment_areas using (area_id) where year = 1988 group by all
    """
    assert dict(db.rows(by_county)) == pytest.approx(db.totals)
    by_group = (
        "select county, industry_group, employees from employment where year = ? order by all"
    )
    assert db.rows(by_group, 1988) == db.rows(by_group, 1989)


def test_a_load_supersedes_whole_counties_and_unload_brings_them_back(inventory):
    seeded = inventory.rows("from employment where year = 2018 order by all")
    kern = groups(inventory, 2018, KERN).expected
    first = inventory.load("employment", bulk("019,332710,,100"), state("332710,900"), year=2018)
    assert groups(inventory, 2018) == {"3": 100}
    assert groups(inventory, 2018, KERN) == kern
    assert any("no 2018 employees in group 1, 2, 4" in warning for warning in first.warnings)

    second = inventory.load("employment", "county,sic,employees\nFresno,8062,5\n", year=2018)
    assert groups(inventory, 2018) == {}
    assert inventory.rows("select state from loads order by load_id") == [
        ("superseded",),
        ("active",),
    ]

    assert inventory.run("unload", second.load_id).code == 0
    assert groups(inventory, 2018) == {"3": 100}
    assert inventory.run("unload", first.load_id).code == 0
    assert inventory.rows("from employment where year = 2018 order by all") == seeded


@in_year(1994, bulk("019,3400,,50", "019,20--,,80", "019,3500,B,0", codes="sic"))
def test_the_report_shows_the_filled_share(db):
    ran = db.run("report", "employment", "--year", 1994, "--district", "SJU", "--format", "csv")
    shown = {row[3]: row[4:8] for row in (line.split(",") for line in ran.out.splitlines())}
    assert [*map(float, shown["2"][:3]), shown["2"][3]] == [50, 0, 0, "reported"]
    assert [*map(float, shown["3"][:3]), shown["3"][3]] == [30, 30, 100, "filled"]
