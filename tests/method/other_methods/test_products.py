"""epa_products: EPA's results, loaded inputs, and the way to regions and hours."""

import pandas as pd
import pytest
from pytest import approx

import solvent_inventory as si

KG_PER_TON = 907.18474
# EPA's VCPy results for California, less architectural coatings and industrial cleaners.
EPA_VOC_TPY = {2011: 156_724, 2018: 166_431, 2020: 154_073}
NOT_CONSUMER = (2401001000, 2415000000)
INPUTS = """
    input,item,year,value
    product_kg_per_person,adhesives_and_sealants,2025,20
    product_voc_fraction,adhesives_and_sealants,2015,0.1
    product_voc_fraction,allied_paint_products,2019,0
"""


def products(estimates, year):
    frame = estimates.frame
    return frame[(frame.method == "epa_products") & (frame.year == year)]


@pytest.fixture(scope="module")
def changed(module_inventory):
    module_inventory.load("method_inputs", INPUTS)
    module_inventory.load("population", "year,county,population\n2065,Lake,1000")
    return module_inventory


@pytest.mark.parametrize("year", EPA_VOC_TPY)
def test_the_state_is_within_two_percent_of_epa(published, year):
    assert products(published, year).area_tpy.sum() == approx(EPA_VOC_TPY[year], rel=0.02)


def test_each_scc_agrees_with_epa(published, shared_data):
    epa = pd.read_csv(shared_data / "official/vcpy_ca_state_voc.csv")
    epa = epa[~epa.scc.isin(NOT_CONSUMER)].astype({"scc": str})
    for year in EPA_VOC_TPY:
        theirs = epa[epa.year == year].set_index("scc").voc_short_tons
        ours = products(published, year).groupby("scc").area_tpy.sum()
        assert dict(ours) == approx(dict(theirs), rel=0.002)


def test_use_is_held_level_beyond_epas_years_with_a_note(published):
    # The 1980 census's Alameda, at 2002's 14.2 kg each.
    tons = 1_105_379 * 14.2 * 0.0437288 / KG_PER_TON
    assert published.tons("adhesives_and_sealants", 1980, "Alameda", pollutant="VOC") == approx(
        tons
    )
    assert "held at its 2002 level, " in published.noted("epa_products", 1980)
    assert "held at its 2021 level, " in published.noted("epa_products", 2060)
    assert "Department of Finance" in published.noted("epa_products", 2060)
    assert "held" not in published.noted("epa_products", 2018)


def test_summing_the_additional_methods_counts_consumers_once(published):
    voc = published.frame.query("year == 2018 and pollutant == 'VOC'")
    assert voc[voc.role == "additional"].area_tpy.sum() == approx(39_437_463 * 10 / 2000)
    assert set(voc[voc.role == "alternative"].alternative_to) == {"epa_consumer"}


def test_loaded_inputs_count_from_their_year(changed):
    per_person = dict(
        changed.rows(
            "select year, area_tpy / population from method_estimates "
            "join population using (year, county) "
            "where county = 'Lake' and category = 'adhesives_and_sealants'"
        )
    )
    kilograms = {2014: 13.7 * 0.0437288, 2015: 1.39, 2024: 1.63, 2025: 2, 2065: 2}
    assert {year: per_person[year] * KG_PER_TON for year in kilograms} == approx(kilograms)


def test_the_overlap_with_thinning_is_warned_of_while_it_has_tons(changed):
    years = (
        "select min(year), max(year) from method_notes "
        "where method = 'epa_products' and note like '%counted twice if carb_thinning%'"
    )
    assert changed.rows(years) == [(1980, 2018)]
    report = si.report("methods", year=2018, parameters={"method": "epa_products"}, db=changed.db)
    assert "thinners count twice" in " ".join(report.attrs["notes"])
    assert len(report) == 11


def test_allocation_conserves_the_tons(built, published):
    months = si.allocate("monthly", year=2018, method="epa_products", by="county", db=built.db)
    counties = products(published, 2018).groupby("county").area_tpy.sum()
    assert dict(months.groupby("county").voc_tons.sum()) == approx(dict(counties))
    assert "counted twice if carb_thinning" in " ".join(months.attrs["notes"])


def test_smoke_gets_profiles_for_each_scc(built, tmp_path):
    ran = built.run("allocate", "smoke", "--method", "epa_products", "-o", tmp_path)
    assert ran.code == 0, ran.err
    lines = (tmp_path / "tref.csv").read_text().splitlines()
    assert {line[:10] for line in lines if not line.startswith("#")} == {
        "2460030999",
        *(f"2460{digit}00000" for digit in "1245689"),
    }
