"""What holds for every export: audits, choices, refusals and whole files."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import html

import solvent_inventory as si
from support import ROOT


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def test_the_library_returns_the_rows_and_the_manifest(small, tmp_path):
    with pytest.warns(si.InventoryWarning) as caught:
        frame = si.export("ff10", tmp_path / "a", frozen="final", district="BA", db=small.db)
    assert frame.query("tog_tpy > 0")["tog_tpy"].tolist() == [8.25, 2.5125]
    assert frame.attrs["manifest"] == json.loads((tmp_path / "a.manifest.json").read_text())
    assert any("VOC in this file is ROG" in str(warning.message) for warning in caught)


def test_part_of_a_county_is_flagged_and_the_whole_is_not(small, tmp_path):
    command = ("export", "ff10", "--year", "2030", "-o", tmp_path / "a", "--district", "BA")
    assert "Other districts hold part of Solano." in small.run(*command).err
    text = (tmp_path / "a").read_text()
    assert "these districts: BA." in text
    assert "US,06095,,,,2415000000,,VOC,9.129375," in text

    assert "hold part" not in small.run(*command, "--district", "Yolo-Solano AQMD").err
    assert ",VOC,12.379375," in (tmp_path / "a").read_text()


def test_a_projected_year_is_exported_and_labelled(export, doubling):
    name = "two_point\N{DEGREE SIGN} <b>"
    projected = {"year": 2040, "scenario": name, "base_year": 2030, "district": ["BA", "YS"]}
    text = export("ff10", inventory=doubling, **projected).read_text()
    assert "#YEAR=2040\n" in text
    assert "#DESC=Projected from 2030." in text
    assert "_point" not in text
    assert ",VOC,24.758750," in text

    page = html.parse(export("html", inventory=doubling, **projected))
    assert page.xpath("//data/@value") == ["28.025000", "24.758750"]
    assert f'projected from 2030 under "{name}"' in page.xpath("string(//header)")
    assert "no uncertainty interval" in page.xpath("string(//*[@id='uncertainty'])")


def test_cers_says_what_it_lacks(small, tmp_path):
    command = ("export", "cers", "--frozen", "final", "-o", tmp_path / "a", "--user-id", "me")
    ran = small.run(*command)
    assert (ran.code, ran.out) == (0, "")
    assert "not submitted to EPA" in ran.err
    assert "does not yet identify you" in ran.err
    assert "identify you" not in small.run(*command, "--program-system-code", "EXAMPLE").err


@pytest.mark.parametrize(("severity", "code"), [("error", 1), ("warning", 0)])
def test_an_audit_error_stops_the_export_and_a_warning_is_printed(
    small, tmp_path, tmp_path_factory, monkeypatch, severity, code
):
    audits = tmp_path_factory.mktemp("audits")
    (audits / "large_cell.sql").write_text(
        f"-- Large cells.\n-- Severity: {severity}\n-- Remedy: Ask why.\n"
        "select year, gai, eic, 'over 5 tons' as detail, 'nan'::double as tog_tpy "
        "from inventory where area_tog_tpy > 5"
    )
    monkeypatch.setenv("SOLVENT_AUDITS", str(audits))
    ran = small.run("export", "eic", "--year", 2030, "-o", tmp_path / "a.csv")
    assert ran.code == code
    assert "large_cell: Solano, Bay Area AQMD, 220-204-0500-0000: over 5 tons." in ran.err
    assert ("Ask why." if code else "`solvent check --year 2030`") in ran.err
    assert len(contents(tmp_path)) == (0 if code else 2)


@pytest.mark.parametrize(
    ("arguments", "name", "message"),
    [
        ("eic --year 1950", "a", "no employment for 1950"),
        ("eic", "a", "--year YEAR or --frozen NAME"),
        ("eic --frozen finale", "a", 'Did you mean "final"?'),
        ("eic --frozen final --district Atlantis", "a", "Atlantis"),
        ("eic --frozen final --district SD", "a", "no figures, for the district SD"),
        ("eic --year 2035 --scenario x", "a", "both --scenario and --base-year"),
        ("ff1O --year 2030", "a", 'Did you mean "ff10"?'),
        ("ff10 --year 2030", "a.xlsx", "Only the eic export can be written as .xlsx"),
        ("ff10 --year 2030 --with-thinning", "a", "only the exports coded by EIC"),
        ("eic --year 2030 --user-id me", "a", "Only the cers export takes --user-id"),
        ("cers --year 2030 --user-id a\x01b", "a", "is no identifier"),
        ("eic --frozen final", "missing/a.csv", "Cannot write"),
        ("eic --frozen final", "", "it is a folder"),
    ],
)
def test_a_bad_request_is_explained_and_writes_nothing(small, tmp_path, arguments, name, message):
    ran = small.run("export", *arguments.split(), "-o", tmp_path / name)
    assert ran.code == 1
    assert message in ran.err
    assert contents(tmp_path) == {}


def test_a_link_is_refused_rather_than_replaced(export, tmp_path):
    (tmp_path / "real").write_text("earlier")
    (tmp_path / "out").symlink_to(tmp_path / "real")
    with pytest.raises(si.InventoryError, match="it is a link"):
        export("eic")
    assert (tmp_path / "out").is_symlink()
    assert contents(tmp_path) == {"out": b"earlier", "real": b"earlier"}


def test_the_file_is_not_written_if_its_manifest_cannot_be(export, tmp_path):
    (tmp_path / "out").write_text("earlier")
    (tmp_path / "out.manifest.json").mkdir()
    with pytest.raises(si.InventoryError, match=r"out\.manifest\.json: it is a folder"):
        export("eic")
    assert contents(tmp_path) == {"out": b"earlier", "out.manifest.json": False}


@pytest.mark.parametrize("earlier", [{}, {"out": b"rows", "out.manifest.json": b"{}"}])
def test_the_manifest_is_put_back_if_the_file_is_locked(export, tmp_path, monkeypatch, earlier):
    for name, content in earlier.items():
        (tmp_path / name).write_bytes(content)
    replace = Path.replace

    def locked(source, target):
        if target.name == "out":
            raise PermissionError(errno.EACCES, "Permission denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(si.InventoryError, match="Permission denied"):
        export("eic")
    assert contents(tmp_path) == earlier


@pytest.mark.parametrize("kind", ["eic", "html"])
def test_the_csv_submittal_and_the_page_import_nothing_heavy(small, tmp_path, kind):
    command = ["export", kind, "--year", "2030", "-o", tmp_path / "a", "--db", small.db]
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "solvent_inventory", *command],
        env={**os.environ, "PYTHONPATH": str(ROOT / "toolkit")},
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.rpartition("|")[2].strip() for line in ran.stderr.splitlines()}
    assert "duckdb" in imported
    assert not imported & {"matplotlib", "pandas", "sqlglot", "xlsxwriter"}


def test_a_file_carries_its_own_caveats(export, built):
    assert (
        "#DESC=Employment is reconstructed."
        in export("ff10", inventory=built, year=1993).read_text()
    )
    projected = {"year": 2030, "scenario": "illustration", "base_year": 2018}
    comment = "The solvent mix dates from 1993. Projected from 2018, under a made-up scenario."
    assert comment in export("cers", inventory=built, **projected).read_text()


def test_an_export_never_writes_over_a_file_that_was_loaded(own_small):
    text = "county,population,year\nNapa,1000,2030\n"
    path = own_small.write(text, "ours.csv")
    own_small.load("population", path)
    ran = own_small.run("export", "eic", "--frozen", "final", "-o", path)
    assert ran.code == 1
    assert "the input of load" in ran.err
    assert path.read_text() == text
