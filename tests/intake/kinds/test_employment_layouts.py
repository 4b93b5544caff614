import json
from itertools import chain

import pandas as pd
import pytest

from support.employment import FRESNO, KERN, bulk, groups, state
from support.reading import said


@pytest.fixture
def db(module_inventory):
    """Shared: each test loads a year of its own."""
    return module_inventory


def in_year(text, year):
    """The file with a year column, so that it can share a load with other years."""
    header, *rows = text.replace(",2017,", f",{year},").splitlines()
    if ",year," in header:
        return "\n".join([header, *rows])
    return "\n".join([f"{header},year", *(f"{row},{year}" for row in rows)])


def test_plain_groups_by_county_name_or_number(db):
    db.load(
        "employment",
        """
        year,county,co,industry_group,employees
        2030, FRESNO COUNTY,,2,"1,250.5"
        2030,,15,oil and gas,40
        """,
    )
    assert groups(db, 2030) == {"2": 1250.5}
    assert groups(db, 2030, KERN) == {"oil_gas": 40}
    assert db.rows("select distinct basis from employment where year = 2030") == [("reported",)]


def test_plain_sic_counts_nested_codes_once(db):
    result = db.load(
        "employment",
        """
        county,sic,employees
        Fresno,34,1000
        Fresno,3441,200
        Fresno,753,300
        Fresno,071,20
        Fresno,72,999
        Fresno,1381,7
        """,
        year=2031,
    )
    assert groups(db, 2031) == {"2": 1000, "8": 300, "agriculture": 20, "oil_gas": 7}
    assert groups(db, 2031, column="filled_employees") == {}
    assert "counted once" in repr(result)


def test_a_four_digit_sic_that_lost_its_zero_gets_it_back(db):
    frame = pd.DataFrame({"county": "Fresno", "sic": [723, 762, 3441], "employees": [50, 9, 10]})
    db.load("employment", frame, year=2032)
    assert groups(db, 2032) == {"agriculture": 50, "2": 10}


def test_plain_naics_takes_the_vintage_that_knows_its_codes(db):
    # Gasoline stations were 4471 until NAICS 2022.
    result = db.load("employment", "county,naics,employees\nFresno,447190,80\n", year=2033)
    assert groups(db, 2033) == {"8": 80}
    assert "NAICS 2017" in repr(result)


def test_bulk_naics_file_skips_other_states_and_ignores_noise_flags(db):
    result = db.load(
        "employment",
        """
        "FIPSTATE","FIPSCTY","NAICS","EMPFLAG","EMP_NF","EMP","EST"
        "04","019","332710",,"G",5000,9
        "06","019","------",,"G",900,30
        "06","019","31----",,"H",500,20
        "06","019","332///",,"J",400,15
        "06","019","3327//",,"G",400,15
        "06","019","33271/",,"G",400,15
        "06","019","332710","r","G",400,15
        "06","019","312120",,"H",100,5
        "06","019","95----",,"G",390,5
        "06","019","99----",,"G",10,5
        """,
        year=2010,
    )
    assert groups(db, 2010) == {"3": 400, "9": 100}
    assert (result.rows_read, result.rows_set_aside, result.rows_stored) == (10, 1, 9)


SIC_ROWS = [
    r"019,----,,2480",
    r"019,07--,,100",
    r"019,0700,,100",
    r"019,0710,,30",
    r"019,0760,,70",
    r"019,0762,,70",
    r"019,15--,,80",
    r"019,1510,,80",
    r"019,20--,,2000",
    r"019,2000,,700",
    r"019,2500,,50",
    r"019,2530,,50",
    r"019,3400,,1000",
    r"019,3440,,600",
    r"019,399\,,250",
    r"019,52--,,300",
    r"019,5510,,300",
]


def test_bulk_sic_file_with_its_padding_and_administrative_offices(db):
    lost_zeros = [row.replace(",0", ",", 1) if "07--" not in row else row for row in SIC_ROWS]
    rows = {1995: SIC_ROWS, 1996: lost_zeros}
    result = db.load("employment", *(in_year(bulk(*rows[y], codes="sic"), y) for y in rows))
    for year in rows:
        assert groups(db, year) == {"1": 50, "2": 1000, "8": 300, "9": 700, "agriculture": 30}
    assert "2 rows: a code that the classification lacks" in repr(result)
    assert "no surveyed industry (1510)" in repr(result)


def test_bulk_state_file_is_read_for_all_legal_forms_only(db):
    whole_state = "fipstate,naics,lfo,emp\n06,332312,-,100\n06,332312,C,90\n06,332710,-,300\n"
    rest = state("332///,400")
    db.load("employment", bulk("019,332///,,40"), whole_state, rest, year=2011)
    assert groups(db, 2011) == {"2": 10, "3": 30}


def test_api_json(db):
    rows = [
        ["NAICS2012", "EMP", "EMP_F", "state", "county"],
        ["332710", "0", "b", "06", "019"],
        ["811111", "25", None, "06", "019"],
        ["811111", "77", None, "32", "019"],
    ]
    db.load("employment", json.dumps(rows), year=2014)
    assert groups(db, 2014) == {"3": (20 + 99) / 2, "8": 25}


def test_api_csv_with_two_county_columns_and_overlapping_extracts(db):
    header = '"GEO_ID","COUNTY","YEAR","NAICS2017","EMP","state","county",\n'
    shops = '"0500000US06019","019","2019","332710","60","06","019",\n'
    repair = '"0500000US06019","019","2019","811111","25","06","019",\n'
    result = db.load("employment", header + shops, header + shops + repair)
    assert groups(db, 2019) == {"3": 60, "8": 25}
    assert "Set aside 1 row: an exact repeat of an earlier row." in result.summary


def test_data_census_gov_download(db):
    result = db.load(
        "employment",
        """
        GEO_ID,NAICS2012,LFO,EMPSZES,YEAR,EMP,EMP_N
        Geographic identifier code,2012 NAICS code,Legal form,Size code,Year,Employees,Noise
        0100000US,332710,001,001,2016,250000,G
        310M300US23420,332710,001,001,2016,500,G
        0500000US06019,332710,001,001,2016,500,H
        0500000US06019,332710,001,210,2016,40,J
        0500000US06019,332710,910,001,2016,300,G
        0500000US06019,334413,001,001,2016,g,D
        """,
    )
    assert groups(db, 2016) == {"3": 500, "4": (1000 + 2499) / 2}
    assert result.rows_set_aside == 4


def test_data_census_gov_table_view(db):
    db.load(
        "employment",
        """
        Geographic Area Name (NAME),2017 NAICS code (NAICS2017),Year,Number of employees (EMP)
        California,332710,2020,"30,000"
        "Fresno County, California",332710,2020,"1,200"
        "Orange County, Florida",332710,2020,900
        """,
    )
    assert db.rows(
        "select county_fips, employees from employment where year = 2020 and employees > 0"
    ) == [(FRESNO, 1200)]


def test_qcew_annual_takes_private_naics_rows_and_shares_withheld_ones_by_establishments(db):
    result = db.load(
        "employment",
        """
        area_fips,own_code,industry_code,year,disclosure_code,annual_avg_estabs,annual_avg_emplvl
        06019,0,10,2022,,20,9000
        06019,1,811111,2022,,1,50
        06019,5,10,2022,,14,500
        06019,5,101,2022,,14,500
        06019,5,1013,2022,,14,500
        06019,5,31-33,2022,,14,500
        06019,5,312120,2022,,10,100
        06019,5,332312,2022,N,1,0
        06019,5,332710,2022,N,3,0
        C2342,5,312120,2022,,10,100
        """,
    )
    assert groups(db, 2022) == {"9": 100, "2": 100, "3": 300}
    assert any("cover different workers" in warning for warning in result.warnings)


QUARTERLY = "area_fips,own_code,industry_code,year,qtr,month1_emplvl,month2_emplvl,month3_emplvl\n"


def test_qcew_quarters_are_averaged_not_added(db):
    rows = "6019,5,332710,2023,1,10,20,30\n6019,5,332710,2023,2,40,50,60\n"
    closed_in_spring = "6019,5,811111,2023,1,8,8,8\n"
    result = db.load("employment", QUARTERLY + rows + closed_in_spring)
    assert groups(db, 2023) == {"3": 35, "8": 4}
    assert any("only 2 of its four quarters" in warning for warning in result.warnings)


def test_signs_of_a_wrong_year_are_warned_of(db):
    path = db.write(bulk("019,516110,,5"), "cbp04co.txt")
    warnings = " ".join(db.load("employment", path, year=2013).warnings)
    assert "its name suggests another year than 2013" in warnings
    assert "are NAICS 2002, but that year was published in NAICS 2012" in warnings


PLAIN = "county,{},employees\n"
REFUSALS = {
    "is not a NAICS code of any vintage": [PLAIN.format("naics") + "Fresno,332711,5"],
    "is in NAICS 2022, but": [PLAIN.format("naics2017") + "Fresno,457110,5"],
    "is not a 1987 SIC code": [PLAIN.format("sic") + "Fresno,3447,5"],
    "or 072 that has lost its zero": [PLAIN.format("sic") + "Fresno,72,5\nFresno,34,9"],
    "Write 31-33": [PLAIN.format("naics") + "Fresno,31,5"],
    "repeats row 2": [PLAIN.format("sic") + "Fresno,34,5\nFresno,3400,5"],
    "the codes within it have 50": [PLAIN.format("sic") + "Fresno,34,5\nFresno,3441,50"],
    "marks a withheld value": [PLAIN.format("sic") + "Fresno,34,(D)"],
    "count an employee twice": [PLAIN.format("sic,naics") + "Fresno,34,,5\nFresno,,332,5"],
    "sic or naics: a value is required": [PLAIN.format("sic") + "Fresno,,5"],
    "column county: a value is required": [PLAIN.format("sic") + ",34,5"],
    "not the county in the county column": [PLAIN.format("co,sic") + "Fresno,15,34,5"],
    'value "332711"': [bulk("019,332711,,5")],
    "not a California county": [bulk("020,332710,,5")],
    "Keep one of them": [bulk("019,332710,,5", "019,332710,,6")],
    "only totals for all industries": [bulk("019,------,,5")],
    "no size flag, broader code": [bulk("019,332710,S,0")],
    "state totals but no county rows": [state("332710,5")],
    "mix SIC and NAICS": [bulk("019,332710,,5"), state("3400,9", codes="sic")],
    "different NAICS vintages": [
        bulk("019,332710,,5", codes="naics2012"),
        state("332710,9", codes="naics2017"),
    ],
    "cover different workers": [bulk("029,332710,,5"), QUARTERLY + "6019,5,332710,2017,1,1,1,1"],
    "this repeats row": [QUARTERLY + "6019,5,332710,2017,1,1,1,1\n6019,5,332710,2017,1,2,2,2"],
    "for the nation only": ["uscode,naics,emp\n98,332710,5"],
}


# These are found only once the rest is sound, or before any row is read.
ALONE = ("the codes within it have 50", "no size flag, broader code", "for the nation only")


@pytest.fixture(scope="module")
def refusals(module_inventory):
    """What one load says of each case's files. Each case has a year of its own."""
    files = {
        reason: [module_inventory.write(in_year(text, year)) for text in REFUSALS[reason]]
        for year, reason in enumerate(REFUSALS, 1995)
        if reason not in ALONE
    }
    problems = module_inventory.refused("employment", *chain(*files.values())).problems
    return {
        reason: said(
            problem
            for problem in problems
            if any(path.name in (problem.file or "") for path in paths) or not problem.file
        )
        for reason, paths in files.items()
    }


@pytest.mark.parametrize("reason", [reason for reason in REFUSALS if reason not in ALONE])
def test_refusals(refusals, reason):
    assert reason in refusals[reason]


@pytest.mark.parametrize("reason", ALONE)
def test_refusals_that_other_faults_would_hide(db, reason):
    assert reason in str(db.refused("employment", *REFUSALS[reason], year=2017))
