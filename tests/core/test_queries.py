"""Ad hoc queries, reports, and the formats that rows come out in."""

import io
import json

import duckdb
import openpyxl
import pandas as pd
import pytest

import solvent_inventory as si
from solvent_inventory.output.table import format_table

SAMPLE = "select '06037' as fips, '=1+1' as name, -1.5 as change, null as nothing; -- a remark"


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


def test_each_format_keeps_codes_and_text_as_text(built, tmp_path):
    assert built.run("query", SAMPLE, "--format", "csv").out.splitlines()[1] == "06037,'=1+1,-1.5,"
    assert json.loads(built.run("query", SAMPLE, "--format", "json").out) == [
        {"fips": "06037", "name": "=1+1", "change": -1.5, "nothing": None}
    ]
    for name in ("rows.xlsx", "rows.parquet"):
        assert built.run("query", SAMPLE, "-o", tmp_path / name).out == ""
    cells = openpyxl.load_workbook(tmp_path / "rows.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in cells[:3]] == [
        ("06037", "s"),
        ("=1+1", "s"),
        (-1.5, "n"),
    ]
    assert duckdb.read_parquet(str(tmp_path / "rows.parquet")).fetchall()[0][:2] == (
        "06037",
        "=1+1",
    )


def test_a_failed_write_leaves_what_was_there(inventory):
    earlier = inventory.write("earlier", "rows.csv")
    failing = "select case when range < 5000 then 1 else error('stop') end from range(9000)"
    assert inventory.run("query", failing, "-o", earlier).code == 1
    assert "Will not write over" in inventory.run("query", "select 1", "-o", inventory.db).err
    assert "Cannot write" in inventory.run("query", "select 1", "-o", earlier / "rows.csv").err
    assert earlier.read_text() == "earlier"
    assert sorted(inventory.folder.iterdir()) == [earlier, inventory.db]


def test_tables_align_and_never_show_a_small_figure_as_zero():
    rows = [(2018, "Los Angeles", 12345.678), (2018, "Alpine\x1b[2J", 0.004)]
    assert list(format_table(["year", "county", "area_tog_tpy"], rows)) == [
        "year  county       area_tog_tpy",
        "----  -----------  ------------",
        "2018  Los Angeles      12,345.7",
        "2018  Alpine?[2J          0.004",
    ]


@pytest.mark.parametrize(
    ("name", "rows"),
    [("pair", 32), ("county", 58), ("district", 35), ("basin", 15), ("industry-group", 11)],
)
def test_every_grouping_has_the_same_total(built, name, rows):
    printed = built.run("report", name, "--year", 2018, "--format", "csv").out
    frame = pd.read_csv(io.StringIO(printed))
    assert len(frame) == rows
    total = built.value("select sum(gross_tog_tpy) from inventory where year = 2018")
    assert frame.gross_tog_tpy.sum() == pytest.approx(total)


def test_reports_take_places_by_any_name_and_carry_their_notes(built):
    with pytest.warns(si.InventoryWarning, match="solvent mix is 1993's"):
        frame = si.report("county", year=2018, district=["BAAQMD", "ven"], db=built.db)
    assert len(frame) == 9 + 1
    assert "solvent mix" in frame.attrs["notes"][0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["contry"], 'Did you mean "county"'),
        (["county", "--year", 2017], "no employment for 2017"),
        (["county", "--county", "Fresnoo"], 'Did you mean "Fresno"'),
        (["county", "--param", "colour=red"], "takes no colour"),
    ],
)
def test_a_wrong_report_option_is_refused(built, arguments, message):
    assert message in built.run("report", *arguments).err


def test_every_listed_report_runs(built):
    names = list(si.report(db=built.db).report)
    assert len(names) > 10
    assert {name: ran.err for name in names if (ran := built.run("report", name)).code} == {}


def test_users_have_report_templates_of_their_own(built, tmp_path, monkeypatch):
    (tmp_path / "mine.sql").write_text(
        "-- My report.\nselect count(*) as pairs from pairs\n"
        "{% if 'kind' in given %} where equipment = $kind {% endif %}"
    )
    assert si.report(tmp_path / "mine.sql", db=built.db).pairs[0] == 32
    monkeypatch.setenv("SOLVENT_REPORTS", str(tmp_path))
    assert si.report("mine", parameters={"kind": "handwiping"}, db=built.db).pairs[0] == 14
    (tmp_path / "pasted.sql").write_text("select '{{ kind }}'")
    assert "as $name" in built.run("report", "pasted").err


@pytest.mark.parametrize("view", ["inventory", "factor_sets", "year_notes"])
def test_tables_fit_a_terminal_and_lose_nothing(built, view):
    names = [name for name, *_ in built.rows(f"describe {view}")]
    rows = built.rows(f"from {view} order by all limit 1")
    lines = list(format_table(names, rows, 80))
    assert max(map(len, lines)) <= 80
    whole = list(format_table(names, rows))[2].split()
    assert set(whole) <= set(" ".join(lines).split())
