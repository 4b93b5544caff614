"""What the three kinds of survey input refuse, and what they warn of."""

import re

import pytest

from support.survey import GROUPINGS, survey

GOOD = "2018,A,2,1,10,manufacturing,106,BCC,100,40"
BAD = [
    ("2018,B,2,1,10,manufacturing,106,BCC,100,100.5", "disposed_gal", "100.5"),
    ("2018,C,2,1,10,manufacturing,110,BVD,100,0", "equipment_code", "BVD"),
    ("2018,D,2,1,10,maintenance,acetone,CVD,100,0", "equipment_code", "CVD"),
    ("2018,E,2,1,10,manufacturing,150,BCC,100,0", "solvent_code", "150"),
    ("2018,F,2,1,10,manufacturing,106,ZZZ,100,0", "equipment_code", "ZZZ"),
    ("2018,G,2,1,0,manufacturing,106,BCC,100,0", "employees", "0"),
    ("2018,H,2,1,10,manufacturing,106,BCC,-1,", "used_gal", "-1"),
    ("2018,I,2,,10", "ozone_region", ""),
    ("2018,J,2,4,10", "ozone_region", "4"),
    ("2018,K,12,1,10", "mig", "12"),
    ("2018,L,8,1,10,manufacturing,106,BCC,100,0", "usage", "manufacturing"),
    ("2018,M,2,1,10,,106,BCC,100,0", "usage", ""),
    ("2018,N,2,1,10,manufacturing,,BCC,100,0", "solvent_code", ""),
    ("2018,O,2,1,10,manufacturing,106,,100,0", "equipment_code", ""),
    ("2018,P,2,1,10,manufacturing,106,BCC,,0", "used_gal", ""),
    ("2018,Q,2,1,10,manufacturing,210,BCC,100,0", "solvent_code", "210"),
    ("2018,R,2,1,10,manufacturing,106,BCC,100,0,magic", "control", "magic"),
    ("2018,S,2,1,10,manufacturing,106,BCC,100,0,,0.79", "density_lb_per_gal", "0.79"),
    ("2018,T,2,1,10,manufacturing,106,BCC,100,0,,,85", "tog_fraction", "85"),
    ("2018,U,2,1,10,,,,,5", "disposed_gal", "5"),
    ("2018,A,2,1,11,manufacturing,104,HWS,1", "employees", "11"),
    ("2018,A,3,1,10,manufacturing,104,HWS,1", "mig", "3"),
    ("2018,A,2,2,10,manufacturing,104,HWS,1", "ozone_region", "2"),
]


def located(error):
    return [(problem.row, problem.column, problem.value) for problem in error.problems]


def test_each_bad_row_is_refused_once_by_row_column_and_value(module_inventory):
    error = module_inventory.refused("survey", survey(GOOD, *(bad[0] for bad in BAD)))
    assert located(error) == [(row, *bad[1:]) for row, bad in enumerate(BAD, 3)]
    assert module_inventory.value("select count(*) from loaded_survey") == 0


def test_a_file_without_the_solvent_columns_is_not_taken_for_non_users(module_inventory):
    text = "year,facility_id,mig,ozone_region,employees,usage,chemical\n2018,A,2,1,5,,IPA\n"
    columns = {problem.column for problem in module_inventory.refused("survey", text).problems}
    assert columns == {"solvent_code", "equipment_code", "used_gal", "disposed_gal"}


def test_synthetic_and_real_answers_cannot_be_mixed(module_inventory):
    text = survey(GOOD, "2018,B,2,1,10,,,,,,,,,yes").replace("fraction", "fraction,is_synthetic")
    assert located(module_inventory.refused("survey", text)) == [(3, "is_synthetic", "yes")]


def test_a_load_says_what_it_changed_and_what_it_doubts(module_inventory):
    result = module_inventory.load(
        "survey",
        survey(
            GOOD,
            "2018,A,2,1,10,maintenance,106,BCC,100,40",
            "2018,A,2,1,10,maintenance",
            "2018,A,2,1,10,manufacturing,104,GCE,5,5",
            "2018,A,2,1,10,manufacturing,104,HWS,20000,5",
            "2018,A,2,1,10,manufacturing,113,BCC,5,",
            "2018,A,2,1,10,manufacturing,115,BCC,0,0",
        ),
        dry_run=True,
    )
    for said in [
        r"gun cleaning moved .*: 1\.",
        r"disposal from handwiping ignored: 1\.",
        r"100% disposal replaced .*: 1\.",
        "row 3: .* repeat row 2",
        "row 4: this row has no solvent",
        "row 6: over 1,000 gallons",
        "row 7: disposed_gal is blank",
        "row 8: no gallons",
        "Every facility .* uses solvent",
        "no EIC .* cold_cleaning with perc",
    ]:
        assert re.search(said, repr(result)), said


def test_a_later_survey_supersedes_its_year_only(inventory):
    inventory.load("survey", survey(GOOD, GOOD.replace("2018", "2019")))
    inventory.load("survey", survey("2018,Z,2,1,10,manufacturing,106,BCC,30,0"))
    assert inventory.rows("select year, af from survey_factors order by 1") == [
        (2018, 3),
        (2019, 6),
    ]
    later = inventory.load("survey_frame", "year,mig,region,size,facilities\n2019,2,1,small,5\n")
    assert ["2018 survey is earlier" in warning for warning in later.warnings] == [True]


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("2018,8,1,<50,5", "mig"),
        ("2018,2,1,50,5", "size_class"),
        ("2018,2,1,under_50,9", "year, mig, ozone_region, size_class"),
    ],
)
def test_a_bad_frame_is_refused(module_inventory, row, column):
    text = f"year,mig,ozone_region,size_class,facilities\n2018,2,1,<50,5\n{row}\n"
    [problem] = module_inventory.refused("survey_frame", text).problems
    assert (problem.row, problem.column) == (3, column)


def test_groupings_that_overlap_or_stratify_groups_8_and_9_are_refused(module_inventory):
    rows = ["1 2,1 2,", "2 3,2 3,", "8 9,,", "7 oil_gas,,", "agriculture,1,"]
    text = GROUPINGS + "".join(f"2018,maintenance,handwiping,tca,{row}\n" for row in rows)
    error = module_inventory.refused("survey_groupings", text)
    assert [problem.row for problem in error.problems] == [3, 4, 5, 6]
