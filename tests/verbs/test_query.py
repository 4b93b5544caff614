"""Ad hoc queries."""

import pandas as pd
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


def test_frames_are_joined_by_the_names_given(built):
    areas = pd.DataFrame({"county": ["Yuba", "Yuba", "Kern"], "weight": [1, 2, 4]})
    sql = "select county, co * weight as n from regions join my_areas using (county) where co = $co"
    before = built.db.read_bytes()
    frames = {"my_areas": areas.groupby("county").sum()}
    assert si.query(sql, {"co": 58}, frames=frames, db=built.db).n.tolist() == [58 * 3]
    assert built.db.read_bytes() == before
    with pytest.raises(si.InventoryError, match="areas does not exist"):
        si.query("from areas", db=built.db)
    assert len(si.query("from permits", frames={"permits": areas}, db=built.db)) == 3


@pytest.mark.parametrize(
    ("frames", "message"),
    [
        ({"Regions": pd.DataFrame({"gai": [1]})}, "another name"),
        ({"a": pd.DataFrame({"n": [1]}), "A": pd.DataFrame({"n": [2]})}, "only in case"),
        ({"a": [1, 2]}, "frames by name"),
        (pd.DataFrame({"n": [1]}), "frames by name"),
    ],
)
def test_a_frame_that_could_be_misread_is_refused(built, frames, message):
    with pytest.raises(si.InventoryError, match=message):
        si.query("from inventory", frames=frames, db=built.db)


@pytest.mark.parametrize(
    ("sql", "hint"),
    [
        ("from inventry", 'Did you mean "inventory"?'),
        ("from emissions", 'Did you mean "gross_emissions"?'),
        ("from facility", 'Did you mean "facilities"?'),
        ("from my_area", 'Did you mean "my_areas"?'),
        ("from projected_inventory", "Write it as projected_inventory("),
        ("select i.area_rog from inventory as i", 'Did you mean "area_rog_tpy"?'),
        ("select wieght from my_areas", 'Did you mean "weight"?'),
        ("from inventory join regions using (conty)", 'Did you mean "county"?'),
        ("select facility_name from inventory", "facility_name is a column of permits, facilities"),
        ('from inventory where county = "Fresno"', "single quotes: 'Fresno'"),
    ],
)
def test_a_wrong_name_suggests_the_nearest(built, sql, hint):
    with pytest.raises(si.InventoryError) as raised:
        si.query(sql, frames={"my_areas": pd.DataFrame({"weight": [1]})}, db=built.db)
    assert hint in str(raised.value)
