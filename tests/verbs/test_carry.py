"""Years with no Census data."""

import json
from types import SimpleNamespace

import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import EMPLOYMENT, copy_of, freeze


@pytest.fixture(scope="module")
def held(module_inventory):
    jobs = "2030,Fresno,8,1000\n2034,Fresno,8,1400\n2030,Kern,8,2000\n2036,Inyo,8,5"
    module_inventory.load("employment", EMPLOYMENT + jobs)
    module_inventory.load("region_shares", "year,gai,share\n2030,49,0.75\n2030,65,0.25")
    module_inventory.load(
        "growth",
        """
        scenario,year,growth_index,district,eic
        valley,2030,1,SJU,
        valley,2040,2,SJU,
        valley,2030,1,SJU,220-204-0500-0000
        valley,2040,9,SJU,220-204-0500-0000
        """,
    )
    return module_inventory


@pytest.fixture
def own(held, tmp_path):
    return copy_of(held, tmp_path)


def jobs(inventory, year, county):
    sql = (
        "select employees, basis from employment where (year, county, industry_group) = (?, ?, '8')"
    )
    return inventory.rows(sql, year, county)


def test_it_takes_the_latest_year_and_fills_only_counties_that_lack_the_year(own):
    si.carry(year=2036, db=own.db)
    assert jobs(own, 2036, "Fresno") == [(1400, "carried")]
    assert jobs(own, 2036, "Kern") == [(2000, "carried")]
    assert jobs(own, 2036, "Inyo") == [(5, "reported")]
    assert jobs(own, 2036, "Orange")[0][0] == approx(jobs(own, 2021, "Orange")[0][0])
    notes = si.report("year", year=2036, db=own.db).attrs["notes"]
    assert "in 57 of the counties is not reported but carried from 2021" in " ".join(notes)


def test_it_interpolates_unless_given_a_base_year(own):
    si.carry(year=2031, db=own.db)
    assert jobs(own, 2031, "Fresno") == [(approx(1100), "carried")]
    result = si.carry(year=2031, base_year=2034, db=own.db)
    assert jobs(own, 2031, "Fresno") == [(1400, "carried")]
    assert result.rows_stored == 11


def test_a_scenario_grows_it_by_place_and_says_what_it_leaves(own):
    result = si.carry(year=2035, base_year=2030, scenario="valley", db=own.db)
    assert jobs(own, 2035, "Fresno") == [(approx(1500), "carried")]
    assert jobs(own, 2035, "Kern") == [(approx(1500 * 1.5 + 500), "carried")]
    warned = " ".join(result.warnings)
    assert "56 of the counties have no employment in 2030" in warned
    assert "series for one EIC" in warned


@pytest.fixture(scope="module")
def with_permit(held, tmp_path_factory):
    """A permit is loaded for 2040, and the year is then carried."""
    inventory = copy_of(held, tmp_path_factory.mktemp("carried"))
    permit = "year,county,facility_id,sic,equipment,tog_tpy\n2040,Fresno,1,7538,cold,2"
    return SimpleNamespace(
        inventory=inventory,
        loaded=inventory.load("permits", permit),
        reported=inventory.run("report", "county", "--year", 2040),
        carried=si.carry(year=2040, db=inventory.db),
    )


def test_reported_employment_supersedes_it_and_both_can_be_undone(with_permit, tmp_path):
    own, carried = copy_of(with_permit.inventory, tmp_path), with_permit.carried
    assert not si.carry(year=2040, db=own.db).is_new
    reported = own.load("employment", EMPLOYMENT + "2040,Fresno,8,7")
    assert jobs(own, 2040, "Fresno") == [(7, "reported")]
    assert own.value("select state from loads where load_id = ?", carried.load_id).startswith(
        "partly"
    )
    si.unload(reported.load_id, db=own.db)
    assert jobs(own, 2040, "Fresno") == [(1400, "carried")]
    si.unload(carried.load_id, db=own.db)
    assert own.value("select count(*) from inventory where year = 2040") == 0


def test_permits_point_to_it(with_permit):
    assert "`solvent carry --year 2040`" in " ".join(with_permit.loaded.warnings)
    assert "`solvent carry --year 2040`" in with_permit.reported.err
    assert with_permit.inventory.value("select reason from point_reconciliation") == "subtracted"


def test_explain_says_that_the_year_is_carried(with_permit):
    own = with_permit.inventory
    for options in ([], ["--county", "Kern", "--eic", "220-204-0500-0000"]):
        assert "employment is carried" in own.run("explain", "--year", 2040, *options).out
    total = own.value(
        "select sum(employees) from employment where year = 2040 and industry_group = '8'"
    )
    details = si.explain(year=2040, db=own.db).set_index("part").detail
    assert details["group 8"].endswith(f"{total:,.0f} employed, carried")


def test_every_output_says_that_the_year_is_carried(with_permit, tmp_path):
    own = copy_of(with_permit.inventory, tmp_path)
    freeze(own, "filed", year=2040)
    for export_format in ("eic", "ff10", "ff10-carb", "cers", "html"):
        si.export(export_format, tmp_path / "out", frozen="filed", district="SJU", db=own.db)
        assert "carried" in (tmp_path / "out").read_text(encoding="utf-8")
    assert json.loads((tmp_path / "out.manifest.json").read_text())["employment_carried"]
    for command in (
        ("explain", "--year", 2040, "--county", "Fresno", "--eic", "220-204-0500-0000"),
        ("diff", 2034, 2040),
        ("report", "reconciliation", "--year", 2040),
        ("allocate", "summer", "--year", 2040),
        ("uncertainty", "--year", 2040, "--draws", 100),
        ("project", "valley", "--base-year", 2040, "--year", 2041, "--by", "state"),
    ):
        assert "not reported but carried" in own.run(*command).err
    for which in (("--year", 2040), ("--frozen", "filed")):
        assert (
            "For 2040, employment is carried"
            in own.run("check", *which, "--audit", "negative_tons").err
        )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"year": 2021}, "nothing to carry"),
        ({"year": 2025, "base_year": 2020}, "2020 has no employment of its own"),
        ({"year": 2025, "scenario": "valey"}, 'Did you mean "valley"'),
        ({"year": 25}, "not a year"),
    ],
)
def test_a_bad_request_changes_nothing(held, options, words):
    with pytest.raises(si.InventoryError, match=words):
        si.carry(**options, db=held.db)
    assert held.value("select count(*) from loads") == 3


def test_a_dry_run_shows_the_year_and_stores_nothing(held):
    ran = held.run("carry", "--year", 2025, "--dry-run")
    assert "2025  area_tog_tpy" in ran.out and "nothing was stored" in ran.err
    assert held.value("select count(*) from employment where year = 2025") == 0
