"""The reports' figures, on the 2030 that support/audits.py works out on paper.

Of its three pairs only cold ketones react, 2% of them. Reports on the survey, the 1996 report and
the other methods' documents are tested with those methods.
"""

import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import COLD_KETONES, COLD_TCA, PERMITS, WIPED_TCA, copy_of

TONS = "gross_tog_tpy subtracted_tog_tpy area_tog_tpy area_rog_tpy"
COATING, THINNING = "230-230-9000-0000", "230-240-8300-0000"
# None is degreasing, so none moves the inventory.
SET_ASIDE = f"""\
2030,49,M1,Acme Marts,2511,{COATING},,,1
2030,49,M2,Acme Marts,2511,{COATING},,,2
2030,49,P1,Paint Co,2511,{COATING},,,4
2030,49,P2,PAINT,2511,{COATING},,,4
2030,48,T,Thinner,2511,{THINNING},,,6
"""
SURROGATES = """
    surrogate,county,cell,fraction
    jobs,Fresno,a,0.5
    jobs,Fresno,b,0.5
    jobs,Kern,b,0.75
"""


@pytest.fixture(scope="module")
def loaded(example, tmp_path_factory):
    inventory = copy_of(example, tmp_path_factory.mktemp("reports"))
    inventory.load("permits", inventory.write(PERMITS + SET_ASIDE, "others.csv"))
    inventory.load("surrogates", SURROGATES)
    inventory.load("growth", "scenario,year,growth_index\nplan,2030,1\nplan,2035,3\nplan,2040,2\n")
    inventory.load("controls", "scenario,year,control_efficiency\nplan,2045,0.5\n")
    return inventory


@pytest.fixture
def report(loaded):
    """The named columns of a report's rows."""

    def rows(name, columns, **options):
        frame = si.report(name, db=loaded.db, **options)
        return list(frame[columns.split()].itertuples(index=False, name=None))

    return rows


def close(*rows):
    return [approx(row) for row in rows]


@pytest.mark.parametrize(
    ("name", "key", "expected"),
    [
        ("year", "counties", {3: (300, 46, 254, 1.56)}),
        ("county", "county", {"Fresno": (100, 46, 54, 0.36), "Kern": (200, 0, 200, 1.2)}),
        ("district", "dis", {"SJU": (250, 46, 204, 1.26), "KER": (50, 0, 50, 0.3)}),
        ("basin", "ab", {"SJV": (250, 46, 204, 1.26), "MD": (50, 0, 50, 0.3)}),
        (
            "pair",
            "eic",
            {
                COLD_TCA: (30, 10, 20, 0),
                COLD_KETONES: (90, 12, 78, 1.56),
                WIPED_TCA: (180, 24, 156, 0),
            },
        ),
    ],
)
def test_each_grouping_has_its_own_tons(report, name, key, expected):
    rows = report(name, f"{key} {TONS}", year=2030)
    assert {row[0]: approx(row[1:]) for row in rows if any(row[1:])} == expected


@pytest.mark.parametrize("name", ["year", "county", "district", "basin", "pair", "industry_group"])
def test_a_district_and_a_county_choose_the_region_that_they_share(report, name):
    rows = report(name, "year gross_tog_tpy", district="SJU", county="Kern")
    assert {year for year, _ in rows} == {1993, 2018, 2021, 2030}
    assert sum(tons for year, tons in rows if year == 2030) == approx(150)


def test_an_industrys_employees_count_once_however_many_pairs_they_use(report):
    columns = "industry_group employees gross_tog_tpy gross_rog_tpy"
    rows = report("industry_group", columns, year=2030)
    assert [row for row in rows if row[1]] == close(("9", 3000, 300, 1.8))


def test_employment_shows_a_split_county_whole(report):
    rows = report("employment", "county industry_group employees", year=2030, district="KER")
    assert [row for row in rows if row[2]] == [("Kern", "9", 2000)]


def test_reconciliation_counts_records_and_tons_by_reason(report):
    columns = "reason records point_tog_tpy subtracted_tog_tpy excess_tog_tpy outside_tog_tpy"
    assert report("reconciliation", columns) == close(
        ("outside: not a surveyed industry", 1, 7, 0, 0, 7),
        ("partly excess: permits exceed what was left", 1, 15, 10, 5, 0),
        ("subtracted", 4, 36, 36, 0, 0),
    )
    assert report("reconciliation", columns, district="KER") == []


def test_set_aside_lists_only_what_is_not_degreasing(report):
    assert report("set_aside", "facility_id") == [("T",), ("M1",), ("M2",), ("P1",), ("P2",)]
    columns = "eic point_tog_tpy source_file source_row"
    assert report("set_aside", columns, county="Fresno") == [(THINNING, 6, "others.csv", 6)]


def test_namesakes_with_the_same_tons_are_likely_and_come_first(report):
    assert report("shared_names", "county facility_name is_likely point_tog_tpy") == [
        ("Kern", "PAINT", True, 8),
        ("Kern", "Acme Marts", False, 3),
    ]
    assert report("shared_names", "county", county="Fresno") == []


def test_surrogates_show_what_lies_off_the_grid(report):
    columns = "gai cells share_in_grid"
    assert report("surrogates", columns) == [(48, 2, 1), (49, 1, 0.75), (65, 1, 0.75)]
    assert report("surrogates", columns, district="KER") == [(65, 1, 0.75)]


def test_frozen_gives_the_totals_of_the_year_asked_for(report):
    columns = "frozen_name year area_tog_tpy area_rog_tpy memo"
    expected = close(("first", 2030, 254, 1.56, "Sent in May"))
    assert report("frozen", columns) == report("frozen", columns, year=2030) == expected
    assert report("frozen", columns, year=2021) == []


def test_scenarios_count_their_rows_and_mark_the_one_that_is_made_up(report):
    columns = "growth_rows first_growth_year last_growth_year control_rows substitution_rows"
    found = {row[0]: row[1:] for row in report("scenarios", f"scenario is_illustration {columns}")}
    assert found["plan"] == (False, 3, 2030, 2040, 1, 0)
    assert found["illustration"][0]


def test_a_profile_is_used_only_in_its_own_period(report):
    used = {
        (period, profile): methods.split(", ")
        for period, profile, methods in report("profiles", "period profile used_by")
        if isinstance(methods, str)
    }
    assert {key for key, methods in used.items() if "main" in methods} == {
        ("monthly", "equal_months"),
        ("weekly", "5"),
        ("hourly", "8"),
    }
    assert used["weekly", "26"] == ["carb_degreasing"]


def test_methods_take_a_permit_from_its_category(report):
    # The sample calculations of CARB's section 3.6. All of it reacts.
    gross = (53.7e6 * 1.098 * 0.101 - 2.287e6) * 6.4 / 2000
    columns = "pollutant counties gross_tpy subtracted_tpy area_tpy point_tpy"
    rows = report("methods", columns, year=2030, parameters={"method": "carb_thinning"})
    assert rows == close(*((gas, 58, gross, 6, gross - 6, 0) for gas in ("ROG", "TOG")))


def test_with_no_parameter_every_method_and_the_guidance_of_1980_are_shown(report):
    # The 1980 census counted 1,105,379 people in Alameda, at 10 pounds each.
    tons = 1_105_379 * 10 / 2000
    consumer = report("consumer", "year guidance lb_per_person voc_tpy", county="Alameda")
    assert consumer[0] == approx((1980, 1980, 10, tons))
    rows = report("methods", "method year area_tpy", county="Alameda")
    assert {row[0] for row in rows} >= {"baaqmd_cleaning", "carb_degreasing", "carb_thinning"}
    assert sum(row[2] for row in rows if row[:2] == ("epa_consumer", 1980)) == approx(tons)


def test_a_methods_note_gives_the_years_that_it_holds_for(report):
    rows = report(
        "method_notes", "first_year last_year note", parameters={"method": "epa_consumer"}
    )
    assert [row[:2] for row in rows if "date from 1980" in row[2]] == [(1986, 2060)]
    assert not [note for *_, note in rows if "permits" in note]


def test_method_inputs_count_the_rows_of_the_method_asked_for(report):
    rows = dict(report("method_inputs", "input rows_in_use", parameters={"method": "epa_consumer"}))
    # Ten product classes, and the factors of 1977 and 1979.
    assert (rows["voc_lb_per_person"], rows["superseded_lb_per_person"]) == (10, 2)
    assert "national_thinner_gal" not in rows
