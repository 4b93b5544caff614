"""Stored steps are refilled by each load, and the quick look for edits misses none."""

import duckdb
import pytest

import solvent_inventory as si
from solvent_inventory.database import connect
from solvent_inventory.database.stored import is_unedited

PERMIT = "year,county,facility_id,sic,equipment,tog_tpy\n{},Orange,1,3471,cold_cleaning,5"


def looks_unedited(inventory):
    with connect(inventory.db) as connection:
        return is_unedited(connection)


def test_loads_of_one_year_leave_every_year_right_and_need_no_rework(inventory):
    si.load("rules", "builtin:california", db=inventory.db)
    inventory.load("permits", PERMIT.format(2018))
    inventory.load("permits", PERMIT.format(2025))
    si.carry(year=2025, db=inventory.db)
    inventory.load("employment", "year,county,industry_group,employees\n2025,Orange,8,1000")
    si.unload(2, db=inventory.db)
    si.carry(year=2026, dry_run=True, db=inventory.db)
    assert looks_unedited(inventory)
    # Named, the audit works every step out again.
    assert si.check(audit="stale_table", db=inventory.db).empty


@pytest.mark.parametrize(
    ("edit", "audit", "year"),
    [
        (
            "update gross_by_pair set gross_tog_tpy = 1 where year = 2018 and gai = 1",
            "stale_table",
            2018,
        ),
        ("update seed_factors set uf = uf / 2", "edited_seed", 2018),
        ("update subtraction_passes set gross_tog_tpy = 1 where year = 2021", "stale_table", 2021),
    ],
)
def test_a_later_load_does_not_vouch_for_an_edit(inventory, edit, audit, year):
    with duckdb.connect(inventory.db) as connection:
        connection.execute(edit)
    assert not looks_unedited(inventory)
    inventory.load("permits", PERMIT.format(2018))
    assert audit in set(si.check(year=year, db=inventory.db).audit)


def test_an_edit_that_is_undone_after_a_load_is_still_found(inventory):
    with duckdb.connect(inventory.db) as connection:
        connection.execute("update gross_by_pair set gross_tog_tpy = gross_tog_tpy * 2")
    inventory.load("permits", PERMIT.format(2018))
    with duckdb.connect(inventory.db) as connection:
        connection.execute("update gross_by_pair set gross_tog_tpy = gross_tog_tpy / 2")
    assert "stale_table" in set(si.check(year=2018, db=inventory.db).audit)
