import csv
import io

import pytest

import solvent_inventory as si
from solvent_inventory.database import connect, transaction
from solvent_inventory.verbs.check import check_query
from support.audits import (
    COLD_KETONES,
    COLD_TCA,
    EMPLOYMENT,
    PERMITS,
    USERS_AUDIT,
    copy_of,
    edit,
    factors,
    freeze,
    permit,
)

KETONES = f"year = 2030 and gai = 48 and eic = '{COLD_KETONES}'"
EDITS = [
    ("negative_tons", f"update subtraction_passes set area_tog_tpy = -1 where {KETONES}", "is -1"),
    ("negative_tons", f"update subtraction_passes set area_tog_tpy = 'nan' where {KETONES}", "nan"),
    ("rog_above_tog", "update known_pairs set rog_fraction = 2", "area ROG is 36 tons against 18"),
    ("duplicate_rows", f"insert into subtraction_passes from subtraction_passes where {KETONES}",
     "2 rows"),
    ("unknown_codes", "update loaded_permits set gai = 999", 'load 4 has the unknown gai "999"'),
    ("unknown_codes", "update loaded_factors set solvent_group = 'tea'", '"handwiping tea"'),
    ("unknown_codes", f"update subtraction_passes set eic = 'x' where {KETONES}", 'eic "x"'),
    ("tons_not_conserved", "delete from subtraction_passes where gai = 65",
     "give 200.000000 tons, but the county's regions hold 150.000000"),
    ("tons_not_conserved", f"update subtraction_passes set area_tog_tpy = 19 where {KETONES}",
     "show 46.000000 tons subtracted, but the inventory gave up 45.000000"),
    ("stale_table", "update loaded_permits set tog_tpy = tog_tpy + 0.001", "point_classes"),
    ("stale_table", "update loaded_factors set af = 3", "factors_in_force"),
    ("stale_table", f"delete from subtraction_passes where {KETONES}", "subtraction_passes"),
    ("synthetic_factors", "update year_caveats set topic = 'synthetic_factors'", "58 counties"),
    ("edited_seed", "update seed_pairs set rog_fraction = 0.5", "seed_pairs differs"),
    ("replaced_view", "create or replace view inventory_years as select 2030 as year",
     "the view inventory_years"),
    ("replaced_view", "create or replace macro pounds_to_tons(pounds) as pounds / 2204.6",
     "the macro pounds_to_tons"),
    ("edited_frozen_copy", "update frozen_points set facility_name = 'x'", '"first" has been'),
]  # fmt: skip


def findings(inventory, audit, **options):
    return si.check(audit=audit, db=inventory.db, **{"year": 2030, **options})


@pytest.fixture(scope="module")
def everything(example):
    return si.check(db=example.db)


def test_a_sound_database_has_warnings_only(everything):
    assert set(everything.severity) == {"warning"}


@pytest.fixture(scope="module")
def editing(example, tmp_path_factory):
    with connect(copy_of(example, tmp_path_factory.mktemp("edits")).db, write=True) as connection:
        yield connection


@pytest.mark.parametrize(("audit", "sql", "words"), EDITS)
def test_each_error_is_tripped(editing, audit, sql, words):
    with transaction(editing, commit=False):
        editing.execute(sql)
        found = check_query(editing, 2030, None, None, audit).to_frame(editing)
    assert set(found.severity) == {"error"}
    assert any(words in detail for detail in found.detail), list(found.detail)


def test_every_error_audit_has_a_case_that_trips_it(example):
    listed = csv.DictReader(io.StringIO(example.run("check", "--list", "--format", "csv").out))
    errors = {row["audit"] for row in listed if row["severity"] == "error"}
    assert errors == {audit for audit, _, _ in EDITS}


def test_warnings_on_the_example(everything):
    of_2030 = dict(list(everything[everything.year == 2030].groupby("audit")))
    excess = of_2030["permits_above_gross"]
    assert excess[["county", "dis", "eic"]].values.tolist() == [["Fresno", "SJU", COLD_TCA]]
    assert excess.tog_tpy.item() == pytest.approx(5)
    assert of_2030["no_permit_data"][["gai", "tog_tpy"]].values.tolist() == [[49, 150], [65, 50]]
    missing = of_2030["missing_counties"].set_index("county").detail
    assert len(missing) == 56
    assert missing["Inyo"].startswith("no employees")


def test_old_factors_are_flagged_after_their_time(everything):
    years = everything.groupby("audit").year.agg(set)
    for audit in ("stale_factors", "phased_out_solvents"):
        assert years[audit] & {1993, 2018, 2021, 2030} == {2018, 2021}


def test_filled_employment_starts_above_a_quarter(own):
    edit(
        own,
        "update employment_in_force set filled_employees = "
        "employees * case county_fips when '06019' then 0.26 else 0.24 end",
    )
    assert findings(own, "filled_employment").detail.tolist() == [
        "26% of its 1,000 employees were filled in, not reported"
    ]


def test_a_jump_allows_more_over_a_longer_gap(own):
    # Factors of 1.19, 1.26, 1.37 over five years, and a fall by half.
    kern = {2031: 2380, 2032: 3000, 2037: 4100, 2038: 2050}
    own.load("employment", EMPLOYMENT + "".join(f"{y},Kern,9,{n}\n" for y, n in kern.items()))
    found = findings(own, "jump-between-years", year=None).query("year > 2030")
    assert found.sort_values("tog_tpy").detail.tolist() == [
        "area TOG went from 410.0 tons in 2037 to 205.0",
        "area TOG went from 238.0 tons in 2031 to 300.0",
    ]


def test_employees_without_factors(own):
    own.load("factors", factors(ozone_regions="1"))
    assert findings(own, "employees_without_factors").county.tolist() == ["Fresno", "Kern"]


@pytest.fixture(scope="module")
def more_permits(example, tmp_path_factory):
    inventory = copy_of(example, tmp_path_factory.mktemp("permits"))
    coating = "2030,49,P,Painter,2511,230-230-9000-0000,,,3\n"
    namesake = permit("Z", 3, name="Shop B")
    inventory.load("permits", PERMITS + coating + permit("Q", 1, gai=65) + namesake)
    return inventory


def test_a_permit_that_is_not_degreasing_leaves_its_region_without_permit_data(more_permits):
    assert findings(more_permits, "no_permit_data").gai.tolist() == [49]


def test_a_facility_under_two_ids(more_permits):
    assert "Shop B is facility B" in findings(more_permits, "possible_double_count").detail.item()


def test_a_district_keeps_its_own_findings_and_its_counties(example):
    audits = ["no_permit_data", "permits_above_gross", "jump_between_years", "missing_counties"]
    found = findings(example, audits, district="KER")
    assert found[["audit", "county"]].values.tolist() == [
        ["jump_between_years", "Kern"],
        ["no_permit_data", "Kern"],
    ]


def test_exit_codes_and_output(own):
    warned = ("check", "--year", 2030, "--audit", "permits_above_gross")
    ran = own.run(*warned)
    assert (ran.code, ran.err) == (0, "0 errors and 1 warning.\n")
    assert "hold 15.000 tons, and 10.000 were left" in ran.out
    assert own.run(*warned, "--strict").code == 1
    edit(own, EDITS[0][1])
    ran = own.run("check", "--audit", "negative_tons", "--format", "json")
    assert ran.code == 1
    assert f'"eic": "{COLD_KETONES}"' in ran.out


def test_a_users_view_stops_a_freeze(own):
    edit(own, USERS_AUDIT)
    found = findings(own, "big cell")
    assert found[["severity", "county_fips", "detail", "remedy"]].values.tolist() == [
        ["error", "06029", "it's = 90.0", "Ask Kern."]
    ]
    with pytest.raises(si.InventoryError, match=r"Nothing was frozen.*big cell"):
        freeze(own, "second")
    assert own.rows("select frozen_name from frozen_log") == [("first",)]


def test_users_files_are_found_and_a_bad_one_is_an_error(own, monkeypatch):
    files = {
        "good": "select 'Error' as severity, 'costs $5' as detail; -- the end",
        "typo": "select nothing from inventory",
        "writes": "delete from loaded_permits",
        "odd": "-- Severity: fatal\nselect 1 as n",
    }
    for name, sql in files.items():
        own.write(sql, f"{name}.sql")
    monkeypatch.setenv("SOLVENT_AUDITS", str(own.folder))
    found = findings(own, list(files)).set_index("audit")
    assert set(found.severity) == {"error"}
    assert found.detail["good"] == "costs $5"
    assert "nothing" in found.detail["typo"]
    assert "can only read" in found.detail["writes"]
    assert "not fatal" in found.detail["odd"]
    assert found.remedy["typo"] == "Mend or remove typo.sql."


def test_a_finding_in_an_unknown_place_stays_with_every_district(own):
    audit = own.write("select 'Atlantis' as county, 'sunk' as detail", "lost.sql")
    assert findings(own, audit, district="KER").detail.tolist() == ["Atlantis: sunk"]


def test_a_missing_folder_of_audits_is_not_passed_over(example, monkeypatch):
    monkeypatch.setenv("SOLVENT_AUDITS", str(example.folder / "absent"))
    with pytest.raises(si.InventoryError, match="not a folder"):
        si.check(db=example.db)


def test_a_frozen_inventory_keeps_its_findings(own):
    si.unload(4, db=own.db)
    assert findings(own, "permits_above_gross").empty
    assert len(findings(own, "permits_above_gross", year=None, frozen="first")) == 1


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"year": 2029}, "no employment for 2029"),
        ({"district": "Atlantis"}, "Atlantis"),
        ({"audit": "negative_ton"}, 'Did you mean "negative_tons"'),
        ({"audit": "absent.sql"}, "Cannot read"),
        ({"frozen": "first", "year": 2030}, "not both"),
    ],
)
def test_bad_options(example, options, words):
    with pytest.raises(si.InventoryError, match=words):
        si.check(db=example.db, **options)


def test_audit_views_answer_in_an_old_client(example, old_client):
    names = [name for (name,) in example.rows("from (show tables) where name like 'audit%'")]
    answers = old_client(example, *(f"select count(*) from {name}" for name in names))
    counts = {name: answer[0][0] for name, answer in zip(names, answers, strict=True)}
    assert (counts["audit_missing_counties"], counts["audit_permits_above_gross"]) == (56, 1)
    assert counts["audit_tons_not_conserved"] == counts["audit_replaced_view"] == 0
