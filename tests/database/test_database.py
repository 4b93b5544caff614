"""Building, upgrading and opening the database file."""

import hashlib
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

import solvent_inventory as si
from solvent_inventory.database import resources
from solvent_inventory.database.lineage import build_order
from solvent_inventory.database.resources import SqlFile
from support import ROOT, run_command

pytestmark = pytest.mark.on_disk

PERMIT = "year,gai,facility_id,sic,scc,tog_tpy\n2018,48,1,3471,40100399,2"


def change(inventory, sql):
    with duckdb.connect(str(inventory.db)) as connection:
        connection.execute(sql)


def sql_files(**texts):
    return [SqlFile(Path(f"{name}.sql"), text) for name, text in texts.items()]


def test_the_build_order_comes_from_the_sql():
    files = sql_files(
        top="with low as (select 1) select twice(x) from low, counted('middle')",
        middle="select x from stored",
        low="select 1 from top",
        twice="create or replace macro twice(x) as x * 2",
        counted="create or replace macro counted(name) as table from query_table(name)",
    )
    steps = {step.file.name: step for step in build_order(files, {"stored"})}
    assert list(steps)[-2:] == ["top", "low"]
    assert steps["top"].depends_on == ["counted", "middle", "twice"]
    assert steps["low"].stored_tables == ["stored"]
    with pytest.raises(si.InventoryError, match="read each other"):
        build_order(sql_files(a="select 1 from b", b="select 1 from a"), set())


def test_a_changed_file_is_not_given_its_remembered_lineage():
    shipped = resources.read_sql(ROOT / "sql/method/model/inventory.sql")
    changed = shipped._replace(text=f"{shipped.text} union all by name from later")
    for file, reads in ((shipped, ["regions"]), (changed, ["later", "regions"])):
        assert build_order([file], {"regions", "later"})[0].depends_on == reads


def test_headers_and_checksums_are_recorded(built):
    comment = built.value("select comment from duckdb_views() where view_name = 'inventory'")
    assert "Grain: year, region, EIC." in comment
    text = (ROOT / "sql/method/model/inventory.sql").read_text(encoding="utf-8")
    assert built.rows(
        "select checksum, toolkit_version from view_versions where name = 'inventory'"
    ) == [(hashlib.sha256(text.encode()).hexdigest(), si.__version__)]


def test_build_keeps_loads_and_the_users_own_objects(inventory):
    inventory.load("permits", PERMIT)
    change(
        inventory,
        """
        create table notes as select 'mine' as note;
        create view my_total as select sum(subtracted_tog_tpy) as tons from inventory;
        """,
    )
    assert list(si.build(db=inventory.db).year) == [1993, 2018, 2021]
    assert inventory.rows("from notes, my_total") == [("mine", pytest.approx(2))]


def test_build_will_not_take_a_name_that_is_the_users(inventory):
    change(inventory, "delete from view_versions where name = 'shared_names'")
    assert "needs the name shared_names" in inventory.run("build").err
    assert inventory.rows("select count(*) from inventory") == [(3 * 69 * 32,)]


def test_a_later_release_migrates_the_file_when_it_opens_it(inventory, tmp_path, monkeypatch):
    inventory.load("permits", PERMIT)
    for folder in ("schemas", "seeds", "sql/method"):
        monkeypatch.setattr(
            resources,
            folder.removeprefix("sql/").upper(),
            shutil.copytree(ROOT / folder, tmp_path / folder),
        )
    monkeypatch.setattr(resources, "ROOT", tmp_path)
    monkeypatch.setattr(resources, "content_checksum", resources.content_checksum.__wrapped__)
    migration = tmp_path / "schemas/9000_later.sql"
    migration.write_text("alter table loaded_permits add column remark varchar default 'kept';")

    assert "Upgrading" not in inventory.run("query", "select 1").err
    assert "Upgrading" in inventory.run("report", "year").err
    assert inventory.rows("select tog_tpy, remark from loaded_permits") == [(2, "kept")]

    migration.write_text("select 'edited'")
    assert "has changed since it was applied" in inventory.run("build").err


@pytest.mark.parametrize(
    "sql",
    [
        "update installation set toolkit_version = '99.0.0'",
        "insert into schema_migrations values ('9000_future', '', '')",
    ],
)
def test_a_database_from_a_newer_version_is_left_alone(inventory, sql):
    change(inventory, sql)
    before = inventory.db.read_bytes()
    for command in (["build"], ["query", "select 1"], ["load", "permits", inventory.write(PERMIT)]):
        assert "newer version" in inventory.run(*command).err
    assert inventory.db.read_bytes() == before


def test_a_database_held_by_a_notebook_gets_a_plain_message(inventory):
    program = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); input()"
    with subprocess.Popen(
        [sys.executable, "-c", program, inventory.db], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as notebook:
        notebook.stdout.readline()
        ran = inventory.run("load", "permits", inventory.write(PERMIT))
        notebook.communicate(b"\n")
    assert ran.code == 1
    assert "Close the notebook" in ran.err
    with duckdb.connect(str(inventory.db)):
        assert "Close the notebook" in inventory.run("loads").err


def test_what_is_not_an_inventory_gets_a_plain_message(tmp_path):
    assert "Run `solvent build`" in run_command("loads", "--db", tmp_path / "none.duckdb").err
    (tmp_path / "text.duckdb").write_text("words " * 1000)
    assert "not a DuckDB database" in run_command("build", "--db", tmp_path / "text.duckdb").err
    assert "Cannot create" in run_command("build", "--db", tmp_path / "no/folder.duckdb").err
    duckdb.connect(str(tmp_path / "other.duckdb")).close()
    assert "holds no inventory" in run_command("loads", "--db", tmp_path / "other.duckdb").err


@pytest.fixture(scope="module")
def counts_in_a_bare_client(module_inventory):
    """A query of each view, and its answer."""
    module_inventory.load("permits", PERMIT)
    with duckdb.connect(
        str(module_inventory.db), config={"autoload_known_extensions": False}
    ) as bare:
        views = bare.execute("select name from view_versions where object_type not like '%macro'")
        queries = [
            f"select count(*), count(columns(*)) from {name}" for (name,) in views.fetchall()
        ]
        return {sql: [list(row) for row in bare.execute(sql).fetchall()] for sql in queries}


def test_every_view_answers_in_a_bare_client(counts_in_a_bare_client):
    assert counts_in_a_bare_client
    assert all(counts_in_a_bare_client.values())


def test_every_view_answers_alike_in_duckdb_1_4(
    module_inventory, old_client, counts_in_a_bare_client
):
    answers = old_client(module_inventory, *counts_in_a_bare_client)
    assert answers == list(counts_in_a_bare_client.values())
