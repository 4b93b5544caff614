"""Adopted rules, local estimates and carried years move the main method, and no other."""

import numpy as np
import pytest
from pytest import approx

import solvent_inventory as si

KEYS = ["method", "year", "county", "category", "pollutant"]
# Records that name no equipment are spread over what the others leave.
PERMITS = "year,gai,facility_id,sic,eic,equipment,solvent_group,tog_tpy\n" + "".join(
    f"{year},39,a,3471,,cold_cleaning,petroleum_distillates,300\n"
    f"{year},39,b,3471,,,ketones,40\n"
    f"{year},39,c,3471,,handwiping,,50\n"
    f"{year},39,d,3471,220-995-0000-0001,,,90\n"
    for year in (2018, 2024)
)


@pytest.fixture(scope="module")
def before(module_inventory):
    module_inventory.load("permits", PERMITS)
    return {
        name: si.query(f"from {name}", db=module_inventory.db)
        for name in ("method_estimates", "inventory", "point_parts")
    }


@pytest.fixture(scope="module")
def changed(module_inventory, before):
    module_inventory.load(
        "rules", "rule,start_date,equipment,control_efficiency\nA,2000,handwiping,0.9"
    )
    module_inventory.load("local_estimates", "year,county,tog_tpy,reason\n2018,Alameda,5,Made up")
    module_inventory.load("growth", "scenario,year,growth_index\nup,2021,1\nup,2026,3")
    for year in (2024, 2026):
        si.carry(year=year, scenario="up", db=module_inventory.db)
    return module_inventory


def test_no_estimate_moves_and_a_carried_year_has_its_own(before, changed):
    earlier = before["method_estimates"].set_index(KEYS).sort_index()
    now = si.query("from method_estimates", db=changed.db).set_index(KEYS)
    kept, figures = now.reindex(earlier.index), earlier.select_dtypes("number").columns
    assert kept.drop(columns=figures).equals(earlier.drop(columns=figures))
    np.testing.assert_allclose(
        kept[figures].astype(float), earlier[figures].astype(float), rtol=1e-9, atol=1e-8
    )
    added = now[~now.index.isin(earlier.index)].reset_index()
    assert set(zip(added.method, added.year, strict=True)) == {
        ("carb_degreasing", 2026),
        ("carb_thinning", 2026),
    }


def test_with_no_rules_permits_are_spread_as_the_inventory_takes_them(before):
    estimates = before["method_estimates"].query("pollutant == 'TOG'")
    for year in (2018, 2024):
        spread = before["point_parts"].query(f"year == {year}").groupby("equipment").whole_mix_tpy
        points = estimates[estimates.year == year].groupby("category").point_tpy.sum()
        assert list(points[["1241", "1245", "1243"]]) == approx(list(spread.sum()))
        assert points.sum() == approx(480)


def test_the_comparison_has_the_main_method_without_them(before, changed):
    compared = si.report("degreasing_methods", year=2018, county="Alameda", db=changed.db)
    unruled = before["inventory"].query("year == 2018 and county == 'Alameda'")
    assert compared.main_tpy[0] == approx(5)
    assert list(compared.main_unadjusted_tpy) == approx(
        [unruled.area_tog_tpy.sum(), unruled.area_rog_tpy.sum()]
    )


def test_a_carried_year_is_exported_with_thinning(changed, tmp_path):
    options = {"with_thinning": True, "with_activity": True}
    rows = si.export("eic", tmp_path / "a.csv", year=2026, db=changed.db, **options)
    thinning = rows[rows.eic.str.startswith("230")]
    assert thinning.tog_tpy.sum() == approx(11_738, abs=0.5)
    assert thinning.process_rate.sum() == approx(3.668e6, abs=500)
    assert list(rows.columns[-3:]) == ["employment_basis", "process_rate", "process_rate_unit"]
