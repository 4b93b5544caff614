import hashlib
import json
import os
import shutil
import subprocess
import sys

import pytest

import solvent_inventory as si
from solvent_inventory.database import connect
from solvent_inventory.snapshots.opening import open_snapshot
from support import ROOT
from support.audits import PERMITS, USERS_AUDIT, copy_of, edit, factors, freeze, permit

PARTS = "inventory points audits loads sources versions thinning uncertainty regions pairs gross"
ODD_NAME = "O'Brien's; $year {{ x }} é"


def opened(inventory, **options):
    with connect(inventory.db) as connection:
        snapshot = open_snapshot(connection, **options)
        tables = {
            part: connection.execute(f"from snapshot_{part} order by all").fetchall()
            for part in PARTS.split()
        }
    return snapshot, tables


def test_a_district_of_a_frozen_copy_is_what_was_live(example):
    options = {"districts": ["KER"], "with_uncertainty": True}
    live, live_tables = opened(example, year=2030, **options)
    frozen, frozen_tables = opened(example, frozen="FIRST", **options)
    assert frozen_tables == live_tables
    assert (frozen.frozen, frozen.districts, frozen.notes) == ("first", ("KER",), live.notes)
    assert {row[1] for row in frozen_tables["inventory"]} == {65}
    assert [(row[0], row[8]) for row in frozen_tables["loads"]] == [(1, 50), (2, 50), (3, 50)]
    assert [row[1] for row in frozen_tables["thinning"]] == [65]
    assert frozen.thinning_notes == live.thinning_notes != ()
    assert [row[1] for row in frozen_tables["uncertainty"] if row[0] is None] == [50]


def test_a_frozen_copy_has_every_column_and_row_of_the_views(example):
    for table, view in (("inventory", "inventory"), ("points", "point_reconciliation")):
        kept = example.rows(f"select * exclude (frozen_name) from frozen_{table} order by all")
        assert kept == example.rows(f"from {view} where year = 2030 order by all")
    assert example.rows("select area_tog_tpy, memo from frozen_inventories") == [
        (pytest.approx(254), "Sent in May")
    ]


def test_intervals_are_not_added_across_districts(example):
    options = {"frozen": "first", "with_uncertainty": True}
    snapshot, tables = opened(example, districts=["SJU", "KER"], **options)
    assert tables["uncertainty"] == []
    assert "do not add up" in snapshot.notes[-1]
    _, tables = opened(example, districts=["SJU", "KER", "GBU"], **options)
    assert tables["uncertainty"] == opened(example, **options)[1]["uncertainty"] != []


@pytest.fixture(scope="module")
def projected(example, tmp_path_factory):
    """A database with a frozen projection, and what `freeze` returned."""
    own = copy_of(example, tmp_path_factory.mktemp("projected"))
    header = "scenario,year,growth_index\n"
    own.load("growth", header + "plan,2030,1\nplan,2040,2\n")
    own.load("growth", header + "other,2018,1\nother,2030,1\nother,2040,3\n")
    return own, freeze(own, ODD_NAME, year=2040, scenario="plan", base_year=2030)


def test_a_projection_can_be_frozen(projected):
    own, frozen = projected
    assert frozen.area_tog_tpy.item() == pytest.approx(2 * 254)
    snapshot, tables = opened(own, frozen=ODD_NAME)
    assert (snapshot.year, snapshot.scenario, snapshot.base_year) == (2040, "plan", 2030)
    assert own.value("select sum(point_tog_tpy) from frozen_points where year = 2040") == 2 * 58
    assert [row[0] for row in tables["loads"] if row[6] == "projection"] == [5]
    audited = {row[0]: row[2] for row in tables["audits"]}
    assert audited["permits_above_gross"] == 2030
    assert si.diff("first", ODD_NAME, db=own.db).rest_tog_tpy.item() == pytest.approx(254)


def test_audits_that_suit_a_projection_read_its_year(projected):
    which = {"year": 2040, "scenario": "other", "base_year": 2018}
    _, tables = opened(projected[0], **which, with_thinning=False)
    audited = {row[0]: row[2] for row in tables["audits"]}
    assert (audited["stale_factors"], audited["phased_out_solvents"]) == (2018, 2040)


def test_a_name_is_only_text(projected):
    own, _ = projected
    assert f'"{ODD_NAME}" is already frozen' in own.run("freeze", ODD_NAME, "--year", 2030).err
    assert len(opened(own, frozen=ODD_NAME)[1]["points"]) == 6
    assert ODD_NAME in own.run("report", "frozen").out
    assert si.check(audit="edited_frozen_copy", db=own.db).empty


def next_release(folder):
    """A copy of the toolkit with a new version, names, ROG fraction, note and view."""
    for part in ("toolkit", "sql", "schemas", "seeds"):
        shutil.copytree(ROOT / part, folder / part)
    for path, old, new in (
        ("toolkit/solvent_inventory/version.py", '= "', '= "9'),
        ("seeds/reference/districts.csv", "San Joaquin", "Renamed"),
        ("seeds/reference/solvent_groups.csv", "ketones,Ketones", "ketones,Renamed"),
        ("seeds/model/pairs.csv", "cold_cleaning,ketones,0.02", "cold_cleaning,ketones,0.5"),
        ("sql/method/model/year_caveats.sql", "this is not the state", "reworded"),
        ("sql/method/model/inventory.sql", "-- Grain", "-- Revised.\n-- Grain"),
    ):
        text = (folder / path).read_text()
        assert old in text
        (folder / path).write_text(text.replace(old, new))


def test_exports_keep_their_bytes_and_a_users_audit_survives_loads_and_an_upgrade(own, tmp_path):
    files = {"a.csv": "eic", "a.xlsx": "eic", "a.parquet": "eic", "a.ff10": "ff10"}
    files |= {"b.ff10": "ff10-carb", "a.xml": "cers", "a.html": "html"}
    district = own.value("select district from regions where gai = 48")
    jobs = [(kind, name, None) for name, kind in files.items()] + [("html", "b.html", district)]
    before, after = tmp_path / "before", tmp_path / "after"
    before.mkdir()
    after.mkdir()
    for kind, name, place in jobs:
        si.export(kind, before / name, frozen="first", district=place, db=own.db)

    own.load("permits", PERMITS + permit("A", 1, name="New name"))
    own.load("factors", factors(cold_ketones=60))
    # Gross is now 370 tons for each 1,000 employees, and the permits take 37.
    live = own.value("select sum(area_tog_tpy) from inventory where year = 2030")
    assert live == pytest.approx(3 * 370 - 37)
    edit(own, USERS_AUDIT)
    next_release(tmp_path / "next")
    program = f"""
import solvent_inventory as si
for kind, name, place in {jobs!r}:
    si.export(kind, name, frozen="first", district=place)
print(si.diff("first", 2030, by="view").query("feeds_inventory").name.tolist())
found = si.check(year=2030, audit="big cell")
print(found[["severity", "county_fips", "detail", "remedy"]].values.tolist())
"""
    settings = {"PYTHONPATH": str(tmp_path / "next/toolkit"), "SOLVENT_DB": str(own.db)}
    ran = subprocess.run(
        [sys.executable, "-c", program],
        cwd=after,
        env=os.environ | settings,
        capture_output=True,
        text=True,
    )
    assert ran.returncode == 0, ran.stderr
    assert "Upgrading" in ran.stderr
    assert ran.stdout.splitlines() == [
        "['inventory', 'seed_districts', 'seed_pairs', 'seed_solvent_groups']",
        str([["error", "06029", "it's = 90.0", "Ask Kern."]]),
    ]
    written = sorted(before.iterdir())
    assert len(written) == 2 * len(jobs)
    assert [f.name for f in written if f.read_bytes() != (after / f.name).read_bytes()] == []


@pytest.mark.parametrize(
    "sql",
    [
        "update frozen_inventory set area_tog_tpy = nextafter(area_tog_tpy, 99) where gai = 48",
        "delete from frozen_points where facility_id = 'H'",
        "insert into frozen_points from frozen_points",
        "update frozen_points set device_id = ''",
        "delete from frozen_records where part = 'audits'",
        "update frozen_log set frozen_at = frozen_at - interval 1 year",
    ],
)
def test_an_edited_copy_is_refused(own, sql):
    edit(own, sql)
    with pytest.raises(si.InventoryError, match="has been edited"):
        opened(own, frozen="first")


def test_the_checksum_recipe_never_changes(example):
    def digest(text):
        return hashlib.sha256(text.encode()).hexdigest()

    def text_of(cell):
        return None if cell is None else str(cell)

    stored = example.rows(
        "select * exclude (checksum) replace (epoch_us(frozen_at) as frozen_at) from frozen_log"
    )
    for table, first_columns in (("inventory", 19), ("points", 30), ("records", 2)):
        stored += [row[1 : 1 + first_columns] for row in example.rows(f"from frozen_{table}")]
    # Later columns have rows of their own. The example has no rule or local estimate.
    stored += example.rows(
        "select load_id, source_file, source_row, point_rog_tpy from frozen_points"
    )
    pieces = {}
    for row in stored:
        cells = json.dumps(list(map(text_of, row)), separators=(",", ":"), ensure_ascii=False)
        pieces.setdefault(digest(cells)[:2], []).append(digest(cells))
    expected = digest("".join(sorted(digest("".join(sorted(p))) for p in pieces.values())))
    assert example.value("select checksum from frozen_log") == expected


def test_an_old_client_confirms_the_checksum(example, old_client):
    recomputed, logged = old_client(
        example, "from frozen_checksum('first')", "select checksum from frozen_inventories"
    )
    assert recomputed == logged


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        (" First ", {}, '"first" is already frozen'),
        ("2030", {}, "taken for a year"),
        ("", {}, "1 to 80 characters"),
        ("two\nlines", {}, "one line"),
        ("new", {"year": 2029}, "no employment for 2029"),
        ("new", {"scenario": "nope", "base_year": 2030}, 'Unknown scenario "nope"'),
        ("new", {"scenario": "nope"}, "needs both"),
    ],
)
def test_a_refused_freeze_stores_nothing(own, name, options, words):
    with pytest.raises(si.InventoryError, match=words):
        freeze(own, name, **options)
    assert own.rows("select distinct frozen_name from frozen_records") == [("first",)]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "Give either --year"),
        ({"frozen": "frist"}, 'Did you mean "first"'),
        ({"frozen": "first", "districts": ["Atlantis"]}, "Atlantis"),
        ({"frozen": "first", "districts": ["SC"]}, "no figures, for the district SC"),
        ({"frozen": "first", "scenario": "plan"}, "cannot be projected"),
    ],
)
def test_a_snapshot_that_does_not_exist(example, options, words):
    with pytest.raises(si.InventoryError, match=words):
        opened(example, **options)
