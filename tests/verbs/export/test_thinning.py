"""Thinning joins a submittal only when asked, and changes nothing else in it."""

import json

import openpyxl
import pytest

import solvent_inventory as si

THINNING = "230-240-8300-0000"


def test_thinning_adds_one_row_to_each_region_and_leaves_the_rest(export, small):
    plain = export("eic", "plain").read_text().splitlines()
    joined = export("eic", "joined", with_thinning=True).read_text().splitlines()
    assert [line for line in joined if THINNING not in line] == plain

    added = [line.split(",") for line in joined if THINNING in line]
    assert [row[3] for row in added] == ["SC", "BA", "YS"]
    estimate = small.value("""
        select sum(area_tpy) from method_estimates
        where method = 'carb_thinning' and year = 2030 and pollutant = 'TOG'
            and county_fips in ('06059', '06095')
    """)
    assert estimate > 0
    assert sum(float(row[5]) for row in added) == pytest.approx(estimate, abs=2e-6)

    carb = export("ff10-carb", with_thinning=True).read_text().splitlines()
    tons = [line.split(",")[8] for line in carb if THINNING.replace("-", "") in line]
    assert sorted(tons) == sorted(row[5] for row in added)

    book = openpyxl.load_workbook(export("eic", "a.xlsx", with_thinning=True))
    summary = {row[0]: row[1] for row in book["Summary"].values}
    assert summary["Of which thinning, not counted below"] == pytest.approx(estimate, abs=2e-6)
    assert summary["Submitted: the sum of the Detail sheet"] == pytest.approx(15.649135 + estimate)
    assert summary["Category total"] == pytest.approx(15.649135 + 2.9)


@pytest.mark.parametrize("with_thinning", [True, False])
def test_the_manifest_cites_thinning_only_where_it_is_included(export, tmp_path, with_thinning):
    export("eic", with_thinning=with_thinning)
    manifest = json.loads((tmp_path / "out.manifest.json").read_text())
    assert ("thinning" in {source["topic"] for source in manifest["sources"]}) == with_thinning


def test_a_year_without_a_thinning_estimate_is_refused(export, tmp_path):
    with pytest.raises(si.InventoryError, match="no thinning estimate for Orange, Solano"):
        export("eic", year=2090, scenario="illustration", base_year=2030, with_thinning=True)
    assert not list(tmp_path.iterdir())
