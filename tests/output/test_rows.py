"""The formats that rows come out in."""

import json

import duckdb
import openpyxl
import pytest

from solvent_inventory.output.table import format_table

SAMPLE = "select '06037' as fips, '=1+1' as name, -1.5 as change, null as nothing; -- a remark"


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


@pytest.mark.parametrize("view", ["inventory", "factor_sets", "year_notes"])
def test_tables_fit_a_terminal_and_lose_nothing(built, view):
    names = [name for name, *_ in built.rows(f"describe {view}")]
    rows = built.rows(f"from {view} order by all limit 1")
    lines = list(format_table(names, rows, 80))
    assert max(map(len, lines)) <= 80
    whole = list(format_table(names, rows))[2].split()
    assert set(whole) <= set(" ".join(lines).split())
