"""Loads are never lost or counted twice."""

import json
import shutil
import signal
import subprocess
import sys
import threading

import openpyxl
import pytest

import solvent_inventory as si
from solvent_inventory import messages
from solvent_inventory.database import installer
from solvent_inventory.intake.kinds import all_kinds
from support import ROOT, Inventory, run_command

HEADER = "year,gai,facility_id,process_id,sic,scc,tog_tpy\n"
FIRST = f"""{HEADER}\
2018,48,1,1,3471,40100399,1
2018,48,1,2,3471,40100399,2
2018,50,2,1,3471,40100399,4
2018,59,3,1,3471,40100399,8
"""
CORRECTION = HEADER + "2018,48,001,1,3471,40100399,16\n"
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


def subtracted(inventory):
    return round(inventory.value("select sum(subtracted_tog_tpy) from inventory"), 6)


def states(inventory):
    return list(si.loads(db=inventory.db).state)


@pytest.mark.on_disk
def test_a_later_load_supersedes_the_facility_and_unload_brings_it_back(inventory):
    inventory.load("permits", FIRST)
    result = inventory.load("permits", CORRECTION)
    assert subtracted(inventory) == 16 + 4 + 8
    assert states(inventory) == ["partly superseded", "active"]
    moved = result.to_frame().set_index("quantity").change
    assert moved["area_tog_tpy"] == pytest.approx(-13)

    si.unload(result.load_id, db=inventory.db)
    assert subtracted(inventory) == 15
    assert states(inventory) == ["active", "unloaded"]
    assert "already unloaded" in inventory.run("unload", result.load_id).err
    assert "no load 9" in inventory.run("unload", 9).err


def test_replace_supersedes_the_district_and_no_other(inventory):
    inventory.load("permits", FIRST)
    result = inventory.load("permits", CORRECTION, replace=True)
    assert "lacks: 1, with 4.0 tons, in Kings" in result.warnings[0]
    assert subtracted(inventory) == 16 + 8
    inventory.load("permits", HEADER + "2021,48,1,1,3471,40100399,32", replace=True)
    assert subtracted(inventory) == 16 + 8 + 32


def test_a_facility_recoded_as_not_degreasing_leaves_the_subtraction(inventory):
    inventory.load("permits", FIRST)
    inventory.load("permits", CORRECTION.replace("40100399", "40200101"))
    assert subtracted(inventory) == 4 + 8


def test_the_same_file_twice_counts_once(inventory):
    first = inventory.load("permits", FIRST, FIRST)
    again = inventory.load("permits", FIRST)
    assert (first.is_new, again.is_new, again.load_id) == (True, False, first.load_id)
    assert subtracted(inventory) == 15
    # Once it has been superseded, loading it again is how a user goes back to it.
    inventory.load("permits", CORRECTION)
    assert inventory.load("permits", FIRST).is_new
    assert subtracted(inventory) == 15


@pytest.mark.on_disk
def test_a_dry_run_shows_the_move_and_stores_nothing(inventory):
    ran = inventory.run("load", "permits", inventory.write(FIRST), "--dry-run")
    assert "-15.00" in ran.out
    assert "nothing was stored" in ran.err
    assert (subtracted(inventory), states(inventory)) == (0, [])


def test_a_first_load_builds_the_database_only_if_it_succeeds(built, tmp_path):
    fresh = Inventory(tmp_path / "new.duckdb")
    with pytest.MonkeyPatch.context() as patch, pytest.raises(si.InputError):
        # One real build, below, is enough.
        patch.setattr(installer, "install_into", lambda path: shutil.copy(built.db, path))
        fresh.load("permits", FIRST.replace("3471", "x"))
    assert not fresh.db.exists()
    fresh.load("permits", FIRST)
    assert subtracted(fresh) == 15


def load_in_a_process(inventory, preparation):
    program = f"""
import os, resource, signal, sys
sys.path.insert(0, {str(ROOT / "toolkit")!r})
from solvent_inventory.cli import main
from solvent_inventory.intake.loading import history
{preparation}
main(sys.argv[1:])
"""
    rows = (f"2018,59,{number},1,3471,40100399,0.0001\n" for number in range(30_000))
    arguments = ["load", "permits", inventory.write(HEADER + "".join(rows)), "--db", inventory.db]
    return subprocess.run(
        [sys.executable, "-c", program, *arguments], capture_output=True, text=True
    )


@posix_only
@pytest.mark.on_disk
def test_a_load_killed_midway_leaves_nothing(inventory):
    inventory.load("permits", FIRST)
    # By then the rows, the log and the derived tables are all written, but not committed.
    kill = "history.record_movement = lambda *_: os.kill(os.getpid(), signal.SIGKILL)"
    assert load_in_a_process(inventory, kill).returncode == -signal.SIGKILL
    assert inventory.value("select count(*) from loaded_permits") == 4
    assert (subtracted(inventory), states(inventory)) == (15, ["active"])
    assert inventory.load("permits", CORRECTION).is_new


@posix_only
@pytest.mark.on_disk
def test_a_load_that_runs_out_of_disk_leaves_nothing(inventory):
    full = "resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))"
    ran = load_in_a_process(inventory, full)
    assert ran.returncode == 1
    assert "free disk space" in ran.stderr
    assert "Traceback" not in ran.stderr
    assert (subtracted(inventory), states(inventory)) == (0, [])


def test_long_work_shows_progress(monkeypatch):
    shown, has_shown = [], threading.Event()
    monkeypatch.setattr(messages, "QUIET_SECONDS", 0)
    monkeypatch.setattr(messages, "inform", lambda line: (shown.append(line), has_shown.set()))
    with messages.progress("Reading big.csv"):
        has_shown.wait(60)
    assert shown[0].startswith("Reading big.csv")


@pytest.mark.on_disk
def test_a_load_refused_once_its_rows_are_written_leaves_nothing(inventory):
    text = "input,county,year,value\ncounty_employees,Napa,2015,1"
    assert "Give them all" in str(inventory.refused("method_inputs", text))
    assert inventory.value("select count(*) from loaded_method_inputs") == 0


def test_all_problems_can_be_saved(inventory):
    bad = inventory.write(HEADER + "2018,48,1,1,3471,40100399,x\n" * 150)
    ran = inventory.run("load", "permits", bad, "--problems", inventory.folder / "problems.csv")
    assert ran.code == 1
    assert "and 50 more" in ran.err
    assert len((inventory.folder / "problems.csv").read_text().splitlines()) == 151


@pytest.mark.parametrize("kind", all_kinds())
def test_a_template_has_the_header_that_the_reader_wants(module_inventory, kind):
    error = module_inventory.refused(kind, run_command("template", kind).out)
    assert "no rows" in str(error)
    assert all(si.template(kind).meaning)


def test_filled_in_templates_load(inventory):
    row = {"year": 2018, "gai": 48, "facility_id": 1, "sic": 3471, "scc": 40100399, "tog_tpy": 2}
    cells = [row.get(name, "") for name in si.template("permits").column]
    text = run_command("template", "permits").out + ",".join(map(str, cells))
    assert inventory.load("permits", text).warnings == []

    path = inventory.folder / "template.xlsx"
    run_command("template", "permits", "-o", path)
    book = openpyxl.load_workbook(path)
    book.active.append(cells)
    book.save(path)
    assert inventory.load("permits", path).is_new
    assert subtracted(inventory) == 2


def test_what_a_load_moved_comes_in_any_format(inventory):
    ran = inventory.run("load", "permits", inventory.write(FIRST), "--format", "json")
    moved = {row["quantity"]: row["change"] for row in json.loads(ran.out)}
    assert moved["area_tog_tpy"] == pytest.approx(-15)


def test_a_script_that_ignores_the_result_still_gets_the_warnings(inventory):
    with pytest.warns(si.InventoryWarning, match="no 2005 employment"):
        inventory.load("permits", FIRST.replace("2018", "2005"))


def test_refilling_one_year_gives_what_a_full_rebuild_does(inventory):
    header = "year,county,sic,employees\n"
    inventory.load("employment", header + "2005,Kern,34,100\n2006,Kern,35,200")
    later = inventory.load("employment", header + "2005,Kern,36,400\n2004,Napa,34,800")
    inventory.load("employment", header + "2006,Napa,37,1600")
    si.unload(later.load_id, db=inventory.db)
    sql = "select year, county, industry_group, employees from employment "
    sql += "where load_id is not null and employees > 0 order by all"
    expected = [(2005, "Kern", "2", 100), (2006, "Kern", "3", 200), (2006, "Napa", "5", 1600)]
    assert inventory.rows(sql) == expected
    assert si.check(audit="stale_table", db=inventory.db).empty
    assert si.check(audit="stale_table", year=2005, db=inventory.db).empty
