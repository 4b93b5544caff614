"""Adopting a survey's factors, and undoing it."""

import csv

import pytest

import solvent_inventory as si
from support.audits import copy_of
from support.survey import survey

ANSWERS = (
    "2030,A,2,1,10,manufacturing,104,HWS,50",
    "2030,B,2,1,30,manufacturing",
    "2030,C,3,1,30,manufacturing",
    "2030,D,8,,5",
)
# Earlier surveys: one leaves a usage blank, and one has gun cleaning and a pair with no EIC.
EARLIER = {
    2028: (ANSWERS[0], "2030,C,3,1,30"),
    2029: (
        *ANSWERS,
        "2030,A,2,1,10,manufacturing,104,GCE,5,0",
        "2030,E,4,1,10,manufacturing,113,BCC,20,0",
    ),
}
TONS = """
    select industry_group, usage, sum(gross_tog_tpy) from gross_emissions
    where year = 2030 group by all
"""


def tons(inventory):
    return {(group, usage): tpy for group, usage, tpy in inventory.rows(TONS)}


@pytest.fixture(scope="module")
def prepared(module_inventory):
    employment = "".join(f"2030,Fresno,{group},2000\n" for group in (2, 3, 4, 8))
    module_inventory.load("employment", "year,county,industry_group,employees\n" + employment)
    module_inventory.load("survey", survey(*ANSWERS))
    return module_inventory


@pytest.fixture
def surveyed(prepared, tmp_path):
    return copy_of(prepared, tmp_path)


def test_adoption_replaces_what_was_surveyed_and_unload_restores_it(surveyed):
    before = tons(surveyed)
    result = si.adopt(db=surveyed.db)
    zeros = {("3", "manufacturing"): 0, ("8", "maintenance"): 0}
    after = before | zeros | {("2", "manufacturing"): 5 * 6.6 * 0.25}
    assert tons(surveyed) == pytest.approx(after)

    change = sum(after.values()) - sum(before.values())
    assert result.changes.change_tog_tpy.sum() == pytest.approx(change)
    assert result.moved[0][:2] == (2030, "gross_tog_tpy")
    assert result.moved[0].change == pytest.approx(change)
    [kept] = result.changes.dropna().itertuples()
    assert (kept.af_before, kept.af_after, kept.uf_before, kept.uf_after) == (4.77, 5, 0.32, 0.25)
    assert "no respondent in group 3 reports manufacturing" in repr(result)
    assert "did not cover manufacturing in group 1, 4, 5, 6, 7, so the 1993" in repr(result)
    assert surveyed.rows("select n, af_sd from factor_sets where load_id = 3 and af > 0") == [
        (1, None)
    ]

    assert not si.adopt(db=surveyed.db).is_new
    si.unload(result.load_id, db=surveyed.db)
    assert tons(surveyed) == pytest.approx(before)


def test_a_dry_run_shows_the_change_and_stores_nothing(prepared):
    before = prepared.rows("from loads"), tons(prepared)
    ran = prepared.run("adopt", "--dry-run", "--format", "csv")
    changes = list(csv.DictReader(ran.out.splitlines()))
    assert [row["af_after"] for row in changes if row["af_after"]] == ["5.0"]
    assert "gross_tog_tpy" in ran.err
    assert (prepared.rows("from loads"), tons(prepared)) == (before[0], pytest.approx(before[1]))


def test_nothing_is_adopted_if_the_changes_cannot_be_saved(prepared):
    assert prepared.run("adopt", "-o", prepared.folder / "absent/changes.csv").code == 1
    assert prepared.value("select count(*) from loaded_factors") == 0


@pytest.fixture(scope="module")
def several(prepared, tmp_path_factory):
    inventory = copy_of(prepared, tmp_path_factory.mktemp("several"))
    rows = [row.replace("2030", str(year)) for year, rows in EARLIER.items() for row in rows]
    inventory.load("survey", survey(*rows))
    return inventory


def test_a_blank_usage_says_that_both_were_asked(several, tmp_path):
    own = copy_of(several, tmp_path)
    si.adopt(year=2028, db=own.db)
    after = tons(own)
    assert (after["2", "maintenance"], after["3", "maintenance"]) == (0, 0)


@pytest.fixture(scope="module")
def skipping(several, tmp_path_factory):
    """What adopting the survey of 2029 said, and the tons after it."""
    own = copy_of(several, tmp_path_factory.mktemp("skipping"))
    return repr(si.adopt(year=2029, skip_uncoded=True, db=own.db)), tons(own)


def test_moved_gun_cleaning_does_not_pass_for_a_maintenance_survey(several, skipping):
    said, after = skipping
    assert "Gun cleaning" in said
    assert after["2", "maintenance"] == pytest.approx(tons(several)["2", "maintenance"])


def test_a_pair_without_an_eic_is_left_out_only_when_told(several, skipping):
    with pytest.raises(si.InventoryError, match=r"with perc.* 27\.0 tons.*--skip-uncoded"):
        si.adopt(year=2029, db=several.db)
    _, after = skipping
    assert after["4", "manufacturing"] == 0


def test_as_year_dates_the_set_and_superseded_factors_are_named(surveyed):
    surveyed.load(
        "factors",
        "year,usage,equipment,solvent_group,mig,af,ef,uf\n2031,maintenance,handwiping,tca,9,1,1,1\n",
    )
    result = si.adopt(as_year=2031, db=surveyed.db)
    assert result.moved == []
    assert "No inventory year is as late as 2031" in repr(result)
    assert "group 9. Load 3 gave it factors for 2031 and is superseded" in repr(result)


def test_the_survey_must_be_clear(built, prepared, several):
    assert "No survey is loaded" in built.run("adopt").err
    assert "no survey for 2018" in prepared.run("adopt", "--year", 2018).err
    assert "not a year" in prepared.run("adopt", "--as-year", 18).err
    assert "one of: 2028, 2029, 2030" in several.run("adopt").err


def test_the_example_is_labelled_and_enters_only_when_asked(inventory):
    totals = "from inventory_by_year order by year"
    before = inventory.rows(totals)
    loaded = inventory.load("survey", si.report("survey_example", db=inventory.db))
    assert "SYNTHETIC" in repr(loaded)
    refused = inventory.run("adopt")
    assert (refused.code, "--allow-synthetic" in refused.err) == (1, True)
    assert inventory.rows(totals) == before
    for view in ("responses", "records", "weights", "factors", "suggested_groupings"):
        assert inventory.value(f"select bool_and(is_synthetic) from survey_{view}")

    result = si.adopt(allow_synthetic=True, db=inventory.db)
    assert inventory.value(
        "select bool_and(source like 'SYNTHETIC %') from factor_sets where load_id = 2"
    )
    assert "SYNTHETIC" in inventory.value("select file_name from loads where load_id = 2")
    notes = inventory.run("report", "year", "--year", 2018).err
    assert "these tons are made up" in notes
    assert "part of the solvent mix is 1993's." in notes
    assert (
        "SYNTHETIC"
        in inventory.run("export", "eic", "--year", 2018, "-o", inventory.folder / "x.csv").err
    )
    assert not (inventory.folder / "x.csv").exists()
    # It was drawn around the 1993 factors.
    assert result.moved[0].after == pytest.approx(result.moved[0].before, rel=0.1)
