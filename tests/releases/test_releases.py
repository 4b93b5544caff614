"""The two promises: programs written against a release still work, and its database opens whole.

A result that changes on purpose is listed in the release's corrections.toml.
"""

import json
import lzma
import shutil
import tomllib
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import solvent_inventory as si
from releases import figures, frozen_exports, names
from support import ROOT, Inventory

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/names.json"))
PETROLEUM_COLD_CLEANING = "220-204-0500-0000"


@pytest.fixture(scope="module", params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


@pytest.fixture(scope="module")
def upgraded(release, built, tmp_path_factory):
    """The release's database after one command, with stored.duckdb beside it as it was before."""
    folder = tmp_path_factory.mktemp("release")
    stored = folder / "stored.duckdb"
    stored.write_bytes(lzma.decompress((release / "database.duckdb.xz").read_bytes()))
    inventory = Inventory(Path(shutil.copy(stored, folder / "solvent.duckdb")))
    ran = inventory.run("loads")
    assert ran.code == 0, ran.err
    assert inventory.rows("from installation") == built.rows("from installation")
    return inventory


def corrections(release, kind):
    return tomllib.loads((release / "corrections.toml").read_text(encoding="utf-8")).get(kind, [])


def test_the_first_release_is_held():
    assert "9fc9269" in [release.name for release in RELEASES]


def test_public_names_only_grow(release, upgraded):
    released = json.loads((release / "names.json").read_text(encoding="utf-8"))
    for correction in corrections(release, "default"):
        entries = released[correction["list"]]
        entries[entries.index(correction["was"])] = correction["now"]
    probes = names.probes(upgraded.db)
    problems = {
        name: names.broken(name, entries, probes[name]()) if name in probes else ["is gone"]
        for name, entries in released.items()
    }
    assert {name: found for name, found in problems.items() if found} == {}


@pytest.mark.parametrize("name", [*figures.SEEDED, *figures.LOADED])
def test_figures_move_only_by_listed_corrections(release, upgraded, built, name):
    table = (figures.SEEDED | figures.LOADED)[name]
    now = table.read(built.db if name in figures.SEEDED else upgraded.db)
    released = pd.read_csv(release / f"figures/{name}.csv", dtype=dict(now.dtypes[table.keys]))
    listed = [found for found in corrections(release, "figures") if name in found["tables"]]
    assert figures.unlisted_moves(released, now, table.keys, listed) == []


def test_each_correction_is_in_the_manual(release):
    manual = (ROOT / "docs/upgrading.md").read_text(encoding="utf-8")
    listed = [*corrections(release, "default"), *corrections(release, "figures")]
    assert f"`{release.name}`" in manual
    assert [found["result"] for found in listed if f"| {found['result']} |" not in manual] == []


def test_the_upgrade_keeps_every_stored_row(upgraded):
    with duckdb.connect() as connection:
        connection.execute(f"attach '{upgraded.folder / 'stored.duckdb'}' as old (read_only)")
        connection.execute(f"attach '{upgraded.db}' as new (read_only)")
        tables = connection.execute(
            """
            select table_name, string_agg('"' || column_name || '"', ', ')
            from duckdb_columns() semi join duckdb_tables() using (database_name, table_name)
            where database_name = 'old' and regexp_matches(table_name, '^(load|frozen_|my_)')
            group by table_name
            """
        ).fetchall()
        assert {"load_log", "loaded_permits", "frozen_records", "my_contacts"} <= set(dict(tables))
        for table, columns in tables:
            before, after = (
                connection.execute(f"select {columns} from {side}.{table} order by all").fetchall()
                for side in ("old", "new")
            )
            assert before, table
            assert after == before, table


def test_the_users_view_answers_and_the_undone_load_stays_undone(upgraded):
    # 1.25 and 0.5 tons in permits.csv, 0.25 in late.csv, and not the 12.5 in undone.csv.
    assert upgraded.rows("from my_permits") == [("Fresno", "Made-up desk", pytest.approx(2))]
    assert upgraded.value("select file_name from loads where state = 'unloaded'") == "undone.csv"


def test_frozen_checksums_still_hold(upgraded):
    stored = upgraded.rows("select frozen_name, checksum from frozen_log")
    assert len(stored) == 2
    for name, checksum in stored:
        assert upgraded.value("from frozen_checksum(?)", name) == checksum


def test_frozen_exports_keep_their_rows(release, upgraded):
    exports = json.loads(lzma.decompress((release / "exports.json.xz").read_bytes()))
    for name, tables in exports.items():
        now = frozen_exports.tables(name, upgraded.db)
        for title, rows in tables.items():
            if title == "manifest":
                held = dict(zip(*now[title], strict=True))
                assert [held[key] for key in rows[0]] == rows[1], name
            else:
                assert [row[: len(rows[0])] for row in now[title]] == rows, (name, title)


@pytest.mark.parametrize(
    ("which", "permitted"), [({"frozen": "2018-final"}, 1.75), ({"year": 2018}, 2)]
)
def test_explain_traces_what_the_release_held(upgraded, which, permitted):
    ledger = si.explain(county="Fresno", eic=PETROLEUM_COLD_CLEANING, db=upgraded.db, **which)
    tons = ledger.groupby("step").tog_tpy.sum()
    assert tons["permit"] == pytest.approx(-permitted)
    assert tons["area"] == pytest.approx(tons["gross"] - permitted)
    assert "Made-up Plating" in ledger.to_csv()


def test_diff_finds_only_the_permit_loaded_since_the_freeze(upgraded):
    by_load = si.diff("2018-final", 2018, by="load", db=upgraded.db)
    # A correction changes the tons that older loads stand behind.
    assert list(by_load.file_name[by_load.change != "changed"]) == ["late.csv"]
    by_facility = si.diff("2018-final", 2018, by="facility", county="Fresno", db=upgraded.db)
    assert list(by_facility.facility_id) == ["105"]


def test_undoing_every_load_gives_a_new_databases_figures(upgraded, built, tmp_path):
    inventory = Inventory(Path(shutil.copy(upgraded.db, tmp_path)))
    standing = "select load_id from loads where state != 'unloaded' order by load_id desc"
    for (load_id,) in inventory.rows(standing):
        si.unload(load_id, db=inventory.db)
    assert inventory.rows(standing) == []
    for table in figures.SEEDED.values():
        new, now = table.read(built.db), table.read(inventory.db)
        assert figures.unlisted_moves(new, now, table.keys, []) == []
    test_frozen_checksums_still_hold(inventory)
