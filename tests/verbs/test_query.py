"""Ad hoc queries."""

import pytest

import solvent_inventory as si


@pytest.mark.parametrize(
    "sql",
    [
        "delete from load_log",
        "create temp table t as select 1",
        "select 1; drop view inventory",
        "copy (select 1) to '{db}'",
        "explain analyze copy (select 1) to '{db}'",
        "with saved as (copy (select 1) to '{db}') select 1",
        "with saved as materialized (/* */ COPY pairs to '{db}') select 1",
        "from query('with saved as (copy pairs to ''{db}'') select 1')",
        "with gone as (select 1) delete from load_log",
        "attach '{db}.other' as other",
        "set threads = 1",
        "install spatial",
        "checkpoint",
        "",
    ],
)
def test_a_query_cannot_change_anything(module_inventory, sql):
    before = module_inventory.db.read_bytes()
    ran = module_inventory.run("query", sql.format(db=module_inventory.db))
    assert ran.code == 1
    assert "can only read" in ran.err or "exactly one" in ran.err
    assert module_inventory.db.read_bytes() == before
    assert list(module_inventory.folder.iterdir()) == [module_inventory.db]


@pytest.mark.parametrize("row_format", ["table", "csv", "json"])
@pytest.mark.parametrize(
    ("sql", "expected"),
    [
        ("from pairs limit 1;", "220-204"),
        ("describe inventory", "area_tog_tpy"),
        ("summarize pairs", "rog_fraction"),
        ("pivot pairs on equipment using count(*) group by solvent_group order by 1", "handwiping"),
        ("/* (copy x) */ select '(copy y)' as \"update\", count(*) as query", "(copy y)"),
        ("select 'é; drop' as text;", "; drop"),
    ],
)
def test_queries_that_only_read_run(built, sql, expected, row_format):
    assert expected in built.run("query", sql, "--format", row_format).out


def test_a_mistake_in_sql_is_explained_without_a_traceback(built):
    ran = built.run("query", "select area_tog from inventory")
    assert (ran.code, ran.out) == (1, "")
    assert "area_tog_tpy" in ran.err
    with pytest.raises(si.InventoryError, match="syntax error"):
        si.query("selec 1", db=built.db)


def test_values_are_bound(built, tmp_path, monkeypatch):
    monkeypatch.setenv("SOLVENT_DB", str(built.db))
    hostile = "x' or '1' = '1"
    assert si.query("from regions where county = $name", {"name": hostile}).empty
    (tmp_path / "q.sql").write_text("select co from regions where county = $name", "utf-16")
    ran = built.run(
        "query", "--file", tmp_path / "q.sql", "--param", "name=Yuba", "--format", "csv"
    )
    assert ran.out == "co\n58\n"
