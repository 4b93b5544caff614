"""Consumer VOC as FF10, under its own SCCs."""

import hashlib
import json
import re

import pytest
from pytest import approx

import solvent_inventory as si


def records(path):
    lines = [line for line in path.read_text("ascii").splitlines() if not line.startswith("#")]
    return [dict(zip(lines[0].split(","), line.split(","), strict=True)) for line in lines[1:]]


def test_the_state_has_a_row_for_each_county_and_scc(built, tmp_path):
    path = tmp_path / "products.csv"
    ran = built.run("export", "ff10", "--method", "epa_products", "--year", 2018, "-o", path)
    assert ran.code == 0, ran.err
    rows = records(path)
    assert len({(row["region_cd"], row["scc"]) for row in rows}) == len(rows) == 58 * 8
    assert {row["poll"] for row in rows} == {"VOC"}
    tons = sum(float(row["ann_value"]) for row in rows)
    # EPA's own result.
    assert tons == approx(166_431, rel=0.002)

    text = path.read_text()
    assert text.startswith("#FORMAT=FF10_NONPOINT\n#COUNTRY=US\n#YEAR=2018\n")
    assert "counted twice if carb_thinning" in text
    assert "counted twice if carb_thinning" in ran.err
    manifest = json.loads((tmp_path / "products.csv.manifest.json").read_text())
    assert manifest["sha256"] == hashlib.sha256(path.read_bytes()).hexdigest()
    assert (manifest["method"], manifest["loads"]) == ("epa_products", [])
    assert manifest["totals"]["voc_tpy"] == approx(tons, abs=1e-6)
    assert "seed_method_inputs" in manifest["versions"]


@pytest.mark.parametrize("method", ["epa_products", "epa_consumer"])
def test_the_notes_hold_no_word_that_smoke_looks_for(built, tmp_path, method):
    si.export("ff10", tmp_path / "a", method=method, year=2030, db=built.db)
    notes = [line for line in (tmp_path / "a").read_text().upper().splitlines() if "#DESC" in line]
    assert len(notes) > 2
    assert not re.search("YEAR|COUNTRY|FORMAT|_POINT", " ".join(notes))


def test_a_district_has_its_residents_and_names_the_loads_used(inventory, tmp_path):
    people = "year,county,population\n2020,Los Angeles,10000000"
    inventory.load("population", inventory.write(people, "people.csv"))
    shares = "year,gai,share\n2020,59,0.9\n2020,68,0.1"
    inventory.load("population_shares", inventory.write(shares, "shares.csv"))
    inventory.load("method_inputs", "input,year,value\nbusinesses,2020,3000")
    options = {"year": 2020, "district": "Antelope Valley", "db": inventory.db}

    rows = si.export("ff10", tmp_path / "a", method="epa_products", **options)
    [lighter] = rows[rows.scc == "2460030999"].voc_tpy
    assert lighter == approx(1e6 * 2.8 * 0.00711882 / 907.18474)
    assert "Other districts hold part of Los Angeles" in " ".join(rows.attrs["notes"])
    used = [load["file_name"] for load in rows.attrs["manifest"]["loads"]]
    assert used == ["people.csv", "shares.csv"]

    si.export("ff10", tmp_path / "b", method="epa_consumer", **options)
    [memo] = records(tmp_path / "b")
    assert (memo["region_cd"], memo["scc"], float(memo["ann_value"])) == (
        "06037",
        "2460000000",
        5000,
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("eic --method epa_products --year 2018", "only as ff10"),
        ("ff10 --method epa_product --year 2018", 'Did you mean "epa_products"'),
        ("ff10 --method carb_thinning --year 2018", "no export of its own"),
        ("ff10 --method epa_products", "Give --year"),
        ("ff10 --method epa_products --year 2018 --frozen final", "neither frozen nor projected"),
        ("ff10 --method epa_products --year 1950", "no population for 1950"),
        ("ff10 --method epa_products --year 2018 --with-thinning", "Leave out --with-thinning"),
        ("ff10 --method epa_products --year 2018 --with-activity", "no field for activity"),
    ],
)
def test_what_cannot_be_written_is_refused(built, tmp_path, options, message):
    ran = built.run("export", *options.split(), "-o", tmp_path / "a")
    assert ran.code == 1
    assert message in ran.err
    assert not list(tmp_path.iterdir())
