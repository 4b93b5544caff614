"""A zero that hides a figure, a column that limits a row, and QCEW's SIC years."""

import json
import re

import pytest

import solvent_inventory as si
from solvent_inventory.intake.loading import checks
from support.employment import FRESNO, KERN, cells, groups
from support.reading import read


@pytest.fixture
def db(module_inventory):
    """Shared: each test loads a year of its own."""
    return module_inventory


# Each layout's header, and its row for Fresno from a NAICS code, establishments and employees.
LAYOUTS = {
    "plain": ("county,naics,establishments,employees", "Fresno,{},{},{}"),
    "cbp_bulk": ("fipstate,fipscty,naics,est,emp", "06,019,{},{},{}"),
    "cbp_extract": ("GEO_ID,NAICS,ESTAB,EMP", "0500000US06019,{},{},{}"),
    "cbp_api": ("NAICS,ESTAB,EMP,state,county", "{},{},{},06,019"),
    "cbp_table": (
        "Geographic Area Name (NAME),NAICS code,Number of establishments (ESTAB),"
        "Number of employees (EMP)",
        '"Fresno County, California",{},{},{}',
    ),
    "qcew_annual": (
        "area_fips,own_code,industry_code,annual_avg_estabs,annual_avg_emplvl",
        "06019,5,{},{},{}",
    ),
    "qcew_quarterly": (
        "area_fips,own_code,qtr,industry_code,qtrly_estabs,month1_emplvl,month2_emplvl,"
        "month3_emplvl",
        "06019,5,1,{0},{1},{2},{2},{2}",
    ),
}
MACHINISTS_WITHHELD = [("31-33", 12, 900), ("332312", 9, 200), ("332710", 3, 0)]


def file_of(layout, rows, **added):
    header, row = LAYOUTS[layout]
    lines = [",".join([row.format(*cells), *added.values()]) for cells in rows]
    return "\n".join([",".join([header, *added]), *lines, ""])


UNFLAGGED = [(year, layout, {}) for year, layout in enumerate(LAYOUTS, 2008)]
TRUE_ZEROS = [
    (2003, "cbp_bulk", {"empflag": ""}),
    (2004, "cbp_extract", {"EMP_N": "G"}),
    (2005, "qcew_annual", {"disclosure_code": ""}),
    (2006, "qcew_quarterly", {"disclosure_code": ""}),
    (2019, "cbp_api", {}),
]


@pytest.fixture(scope="module")
def said_of_zeros(module_inventory):
    """One load with a file and a year for each case, and what it says of a year's file."""
    files = [
        module_inventory.write(
            file_of(layout, MACHINISTS_WITHHELD, year=str(year), **flags), f"{year}.csv"
        )
        for year, layout, flags in UNFLAGGED + TRUE_ZEROS
    ]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(checks, "MOST_WARNINGS_PER_TOPIC", 100)
        lines = repr(module_inventory.load("employment", *files)).splitlines()
    return lambda year: "\n".join(line for line in lines if f"{year}.csv" in line)


@pytest.mark.parametrize(("year", "layout"), [case[:2] for case in UNFLAGGED])
def test_a_zero_beside_establishments_is_filled_in_every_layout(db, said_of_zeros, year, layout):
    assert f"({layout} layout)" in said_of_zeros(year)
    assert groups(db, year) == {"2": 200, "3": 700}
    assert groups(db, year, column="filled_employees") == {"3": 700}
    assert re.search("Warning: .*taken as withheld", said_of_zeros(year))


@pytest.mark.parametrize(("year", "layout", "flags"), TRUE_ZEROS)
def test_a_zero_stands_where_the_publisher_would_have_said_otherwise(
    db, said_of_zeros, year, layout, flags
):
    assert cells(db, year) == {"31-33": 900, "332312": 200, "332710": 0}
    assert bool(re.search("Warning: .*taken as true zeros", said_of_zeros(year))) == (not flags)


def test_a_withheld_quarter_without_its_flag_does_not_lower_the_year(db):
    rows = ["06019,5,1,332710,3,0,0,0", "06019,5,2,332710,3,50,60,70"]
    db.load("employment", "\n".join([LAYOUTS["qcew_quarterly"][0], *rows]), year=2007)
    assert groups(db, 2007) == {"3": 60}


def test_withheld_counties_share_what_the_state_leaves_by_establishments(db):
    rows = ["06,001,332710,10,100", "06,019,332710,3,0", "06,029,332710,6,0"]
    counties = "\n".join([LAYOUTS["cbp_bulk"][0], *rows])
    db.load("employment", counties, "fipstate,naics,est,emp\n06,332710,24,1050\n", year=2017)
    # Five establishments elsewhere take Alameda's 10 employees each, which leaves 900.
    assert (groups(db, 2017), groups(db, 2017, KERN)) == ({"3": 300}, {"3": 600})


# For each column, a value that leaves the row whole, one that makes it a part, and the verdict.
LIMITS = {
    "state": ("06", "12", "another state"),
    "own_code": ("5", "3", "government"),
    "size_code": ("0", "1", "one size class"),
    "EMPSZES": ("001", "241", "one size class"),
    "LFO": ("001", "9101", "one legal form"),
    "TAXSTAT": ("00", "T", "one tax status"),
    "qtr": ("A", "2", "held by year"),
    "month": ("", "March", "held by year"),
    "zip code": ("", "93721", "whole county"),
    "city": ("", "Clovis", "whole county"),
    "congressional district": ("", "21", "whole county"),
}
OWN_COLUMNS = {("cbp_bulk", "state")} | {
    (layout, column) for layout, (header, _) in LAYOUTS.items() for column in header.split(",")
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_layout_drops_a_column_that_limits_a_row(db, layout):
    limits = {name: cases for name, cases in LIMITS.items() if (layout, name) not in OWN_COLUMNS}
    whole = {name: cases[0] for name, cases in limits.items()}
    shop = [("332710", 4, 50)]
    parts = [file_of(layout, shop, **whole | {name: limits[name][1]}) for name in limits]
    rows = [part.splitlines()[1] for part in parts]
    is_refused = ["held by" in reason or "whole" in reason for *_, reason in limits.values()]

    aside = [row for row, refused in zip(rows, is_refused, strict=True) if not refused]
    text = file_of(layout, [("332312", 4, 20)], **whole)
    found = read(db, "employment", text + "\n".join(aside), year=2022)
    assert (found.column("source_row"), found.findings.set_aside.total()) == ([2], len(aside))

    problems = read(db, "employment", text + "\n".join(rows), year=2022).findings.problems
    expected = {name for name, refused in zip(limits, is_refused, strict=True) if refused}
    assert {problem.column for problem in problems if problem.value} >= expected
    said = " ".join([*found.findings.set_aside, *(problem.message for problem in problems)])
    assert [reason for *_, reason in limits.values() if reason not in said] == []


def test_a_metropolitan_area_is_never_read_as_the_state(db):
    rows = [
        ["NAICS2017", "EMP", "state", "county", "cbsa"],
        ["332710", "50", "06", "019", "23420"],
    ]
    metro = "NAICS2017,EMP,state,cbsa\n332710,70,06,23420\n"
    urban_part = "GEO_ID,NAICS2017,EMP\n04000A0US06,332710,90\n"
    result = db.load("employment", json.dumps(rows), metro, urban_part, year=2020)
    assert (result.rows_stored, result.rows_set_aside) == (1, 2)
    assert groups(db, 2020) == {"3": 50}


SIC_QCEW = "area_fips,own_code,industry_code,disclosure_code,annual_avg_estabs,annual_avg_emplvl\n"


def test_qcew_in_sic_codes(db):
    rows = [
        *("0Z,,50,3440", "0A,,12,2040", "07,,2,40", "072,,2,40", "0D,,18,1100", "34,,10,800"),
        *("3441,,4,350", "35,N,8,0", "0I,,20,300", "72,,10,180", "753,,10,120"),
    ]
    text = SIC_QCEW + "\n".join(f"06019,5,SIC_{row}" for row in rows)
    result = db.load("employment", text, year=1995)
    assert groups(db, 1995) == {"agriculture": 40, "2": 800, "3": 300, "8": 120}
    assert "(SIC 1987)" in repr(result)


def test_qcew_sic_codes_never_lost_a_zero_and_early_years_are_warned_of(db):
    result = db.load("employment", SIC_QCEW + "06019,5,SIC_762,,3,25\n", year=1985)
    assert groups(db, 1985) == {"8": 25}
    assert any("the 1972 codes" in warning for warning in result.warnings)


def test_qcew_among_census_counties_is_audited(db):
    files = [file_of("qcew_annual", [("332710", 4, 50)], year=year) for year in ("2021", "2023")]
    db.load("employment", *files)
    audit = {"audit": "mixed_employment_sources", "db": db.db}
    found = si.check(year=2021, **audit)
    assert found[["county", "severity"]].values.tolist() == [["Fresno", "warning"]]
    assert "57 other counties" in found.detail.item()
    assert si.check(year=2023, **audit).empty


def test_a_plain_file_keeps_its_filled_employees_and_source(db):
    db.load(
        "employment",
        db.write(
            "county,industry_group,employees,filled_employees,source\n"
            "Fresno,2,100,30,A made-up table\nFresno,3,50,,\n",
            "mine.csv",
        ),
        year=2030,
    )
    assert db.rows(
        "select employees, filled_employees, basis, source from employment "
        "where year = 2030 and county_fips = ? and employees > 0 order by industry_group",
        FRESNO,
    ) == [(100, 30, "filled", "A made-up table"), (50, 0, "reported", "mine.csv")]


REFUSALS = {
    "cannot be more": "county,industry_group,employees,filled_employees\nFresno,2,5,6",
    "only a row by industry_group": "county,sic,employees,filled_employees\nFresno,34,5,1",
    "or a division such as 0D": SIC_QCEW + "06019,5,SIC_0Q,,3,25",
    "mix SIC and NAICS": SIC_QCEW + "06019,5,SIC_34,,3,25\n06019,5,332710,,3,25",
}


@pytest.mark.parametrize("reason", REFUSALS)
def test_refusals(db, reason):
    assert reason in str(db.refused("employment", REFUSALS[reason], year=1996))


def test_a_column_that_the_api_repeats_is_read_if_its_copies_agree(db):
    header = ["NAICS2017", "STATE", "EMP", "NAICS2017", "state", "county"]
    row = ["332710", "06", "500", "332710", "06", "019"]
    db.load("employment", json.dumps([header, row]), year=2024)
    assert groups(db, 2024) == {"3": 500}
    differing = json.dumps([header, row, ["332312", *row[1:]]])
    assert "disagrees with NAICS2017" in str(db.refused("employment", differing, year=2024))


def test_a_mapped_file_keeps_its_limiting_columns(db):
    mapping = db.write('[columns]\nemployees = "Staff"\n', "staff.toml")
    text = "state,county,sic,Staff\nCA,Fresno,34,5\nFL,Orange,34,9\n"
    assert db.load("employment", text, year=2025, mapping=mapping).rows_set_aside == 1
