"""Files on a shared drive: where they are made, what they may be called, and Excel's CSV."""

import csv
import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from solvent_inventory import InventoryError
from solvent_inventory.database import installer, paths
from solvent_inventory.output.files import whole_file
from support import ROOT, run_command

FORBIDDEN = ["a:b.csv", "what?.csv", 'a"b.csv', "CON.csv", "nul", "lpt1.tar.csv", "a.csv.", "a "]


def test_a_file_is_made_in_its_targets_own_folder(tmp_path):
    with whole_file(tmp_path / "rows.xlsx") as scratch:
        scratch.write_text("rows")
        assert (scratch.parent, scratch.suffix) == (tmp_path, ".xlsx")
        assert list(tmp_path.iterdir()) == [scratch]
    assert [path.name for path in tmp_path.iterdir()] == ["rows.xlsx"]


def test_so_is_a_database_and_a_failed_build_leaves_nothing(tmp_path, monkeypatch):
    seen = []

    def fail(connection):
        seen.extend(path.is_file() for path in tmp_path.iterdir())
        raise InventoryError("stop")

    monkeypatch.setattr(installer, "_load_seeds", fail)
    assert run_command("build", "--db", tmp_path / "new.duckdb").code == 1
    assert set(seen) == {True}
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", FORBIDDEN)
def test_windows_refuses_the_names_that_it_forbids(tmp_path, monkeypatch, name):
    monkeypatch.setattr(paths, "IS_WINDOWS", True)
    with pytest.raises(InventoryError, match=r"Windows .* Choose another name"):
        whole_file(tmp_path / name).__enter__()
    assert "Windows" in run_command("build", "--db", tmp_path / name).err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.skipif(paths.IS_WINDOWS, reason="Windows refuses the name")
@pytest.mark.parametrize(("name", "warns"), [("12:30.csv", True), ("console.csv", False)])
def test_other_systems_write_such_a_name_and_warn(tmp_path, capsys, name, warns):
    with whole_file(tmp_path / name) as scratch:
        scratch.write_text("rows")
    assert (tmp_path / name).read_text() == "rows"
    assert ("will not open there" in capsys.readouterr().err) == warns


def test_a_file_that_is_open_elsewhere_is_left_as_it_was(built, tmp_path, monkeypatch):
    def locked(source, target):
        raise PermissionError(errno.EACCES, "Access is denied")

    target = tmp_path / "rows.csv"
    target.write_text("earlier")
    monkeypatch.setattr(Path, "replace", locked)
    ran = built.run("query", "select 1", "-o", target)
    assert ran.code == 1
    assert "is open in another program" in ran.err
    assert (target.read_text(), list(tmp_path.iterdir())) == ("earlier", [target])


@pytest.mark.parametrize(
    "command",
    [
        "query from(regions) -o a.png",
        "report county -o a.SVG",
        "report county -o a.pdf",
        "freeze final --year 2018 -o a.png",
        "carry --year 2025 -o a.jpg",
        "template permits -o a.png",
        "export eic --year 2018 -o a.png",
    ],
)
def test_no_command_writes_rows_under_a_pictures_name(built, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    ran = built.run(*command.split())
    assert ran.code == 1
    assert "have no picture" in ran.err
    assert list(tmp_path.iterdir()) == []
    assert built.rows("select 1 from load_log union all select 1 from frozen_log") == []


@pytest.mark.parametrize("kind", ["integer", "varchar", "date"])
def test_a_lone_null_is_a_row_that_readers_keep(built, kind):
    text = built.run("query", f"select null::{kind} as n", "--format", "csv").out
    assert list(csv.DictReader(io.StringIO(text))) == [{"n": ""}]
    assert pd.read_csv(io.StringIO(text)).n.isna().tolist() == [True]


def test_a_lone_column_is_otherwise_as_it_was(built):
    ran = built.run("query", "select unnest([1.5, null, -2]::double[]) as n", "--format", "csv")
    assert ran.out.splitlines() == ["n", "1.5", '""', "-2.0"]


def test_a_text_too_long_for_a_cell_says_so(built, tmp_path):
    sql = (
        "select repeat('x', 40000) as long, repeat('y', 32767) as fits, repeat('😀', 20000) as wide"
    )
    ran = built.run("query", sql, "-o", tmp_path / "a.xlsx")
    assert "2 texts cut short: row 2 of column long, row 2 of column wide" in ran.err
    long, fits, wide = (c.value for c in openpyxl.load_workbook(tmp_path / "a.xlsx").active[2])
    assert long.endswith("x [cut here: the text has 40,000 characters]")
    assert (len(long), fits) == (32_767, "y" * 32_767)
    assert len(wide.encode("utf-16-le")) <= 2 * 32_767


def test_excels_csv_keeps_accents_and_codes(built, tmp_path):
    kept = ["06037", "22020405000000", "1E5", "3-4", "MAR1", "true", "-5"]
    texts = [*kept, "Peña", "Marin", "=1+1", '1"&A1&"']
    columns = ", ".join(f"'{text}' as c{number}" for number, text in enumerate(texts))
    target = tmp_path / "a.csv"
    built.run("query", f"select {columns}, 1.5 as tons", "--format", "excel-csv", "-o", target)
    assert target.read_bytes().startswith(b"\xef\xbb\xbfc0,")
    _, row = csv.reader(io.StringIO(target.read_text(encoding="utf-8-sig")))
    assert row == [*(f'="{text}"' for text in kept), "Peña", "Marin", "'=1+1", '1"&A1&"', "1.5"]


def test_excels_csv_loads_again(inventory):
    sql = "select '06019' as county_fips, '007' as facility_id, 'Peña' as facility_name, "
    sql += "'7538' as sic, '220-204-0500-0000' as eic, 1.5 as tog_tpy"
    inventory.run("query", sql, "--format", "excel-csv", "-o", inventory.folder / "a.csv")
    inventory.load("permits", inventory.folder / "a.csv", year=2018)
    stored = inventory.rows("select county, facility_id, facility_name from point_reconciliation")
    assert stored == [("Fresno", "007", "Peña")]


def test_excels_csv_is_utf8_whatever_the_consoles_code_page(built):
    command = ["query", "select 'Peña 李' as name", "--format", "excel-csv", "--db", built.db]
    ran = subprocess.run(
        [sys.executable, "-m", "solvent_inventory", *command],
        env={**os.environ, "PYTHONPATH": str(ROOT / "toolkit"), "PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        check=True,
    )
    assert ran.stdout == "\ufeffname\nPeña 李\n".encode()
