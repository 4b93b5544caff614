"""Loaded pairs, and a line in SMOKE's cross-reference for every code that is exported."""

import csv

import pytest

import solvent_inventory as si
from support.allocation import SURROGATES, allocate, area, close, totals

PAIRS = "eic,equipment,solvent_group,rog_fraction\n{},cold_cleaning,soy ester,1\n"
FACTORS = """
    usage,industry_groups,equipment,solvent_group,af,ef,uf
    maintenance,8,cold_cleaning,soy ester,2,7,0.5
"""
UNCODED = "uncoded-cold_cleaning-soy_ester"


def read_smoke(path):
    return [row for row in csv.reader(path.read_text().splitlines()) if row[0][0] != "#"]


def sources_without_a_profile(inventory, step, export_format, **options):
    """What SMOKE would stop on: it looks for the source's own region, then for its state."""
    exported = inventory.folder / "exported.csv"
    si.export(export_format, output=exported, db=inventory.db, **options)
    si.allocate(step, output=inventory.folder / "smoke", db=inventory.db)
    lines = {(row[0], row[1], row[7]) for row in read_smoke(inventory.folder / "smoke/tref.csv")}
    sources = {(row[5], row[1]) for row in read_smoke(exported) if row[0] == "US"}
    assert sources
    exported.unlink()
    return {
        (code, region, period)
        for code, region in sources
        for period in ("MONTHLY", "WEEKLY", "ALLDAY")
        if not {(code, region, period), (code, "06000", period)} & lines
    }


def test_every_exported_code_has_its_profiles(inventory):
    inventory.load("profile_assignments", "county,hpdy\nOrange,24\n")
    inventory.load(
        "permits", "year,gai,facility_id,sic,equipment,tog_tpy\n2018,97,1,1311,cold_cleaning,1\n"
    )
    projected = {"year": 2030, "scenario": "illustration", "base_year": 2018}
    for step, export_format, options in [
        ("smoke", "ff10", {"year": 2018}),
        ("smoke-carb", "ff10-carb", projected),
        ("smoke-carb", "ff10-carb", {"year": 2018, "with_thinning": True}),
    ]:
        assert not sources_without_a_profile(inventory, step, export_format, **options)


def test_a_pair_with_no_eic_is_allocated_and_its_code_is_asked_for(inventory):
    inventory.load("pairs", PAIRS.format(""))
    inventory.load("factors", FACTORS, year=2018)
    inventory.load("surrogates", SURROGATES)
    loaded = inventory.load("speciation", "2415000000,A,TOG\n", "A,TOG,PAR,1,14,1\n")
    assert "soy_ester has no EIC" in " ".join(loaded.warnings)

    tons = allocate(inventory, "monthly grid species", 2018, by="eic")
    new = area(inventory, "solvent_group = 'soy_ester'", year=2018)
    assert totals(tons, "eic")[UNCODED] == close(new) and new > 0
    assert totals(tons, "species") == close({"PAR": area(inventory, year=2018)})
    assert f"no EIC for {UNCODED}" in " ".join(tons.attrs["notes"])

    folder = inventory.folder / "smoke"
    with pytest.raises(si.InventoryError, match="none for soy_ester in cold_cleaning"):
        si.allocate("smoke-carb", output=folder, db=inventory.db)
    assert len(si.allocate("smoke", output=folder, db=inventory.db)) == 4


def test_a_frozen_copy_outlives_its_pair(inventory):
    pair = inventory.load("pairs", PAIRS.format("220-204-9999-0000"))
    factors = inventory.load("factors", FACTORS, year=2018)
    tons = area(inventory, year=2018)
    si.freeze("plan", year=2018, with_uncertainty=False, db=inventory.db)
    assert allocate(inventory, "monthly", None, frozen="plan").tog_tons.sum() == close(tons)

    for load in (factors, pair):
        si.unload(load.load_id, db=inventory.db)
    with pytest.raises(si.InventoryError, match=r"220-204-9999-0000\), which is no longer a pair"):
        allocate(inventory, "monthly", None, frozen="plan")
    assert not sources_without_a_profile(inventory, "smoke-carb", "ff10-carb", frozen="plan")
