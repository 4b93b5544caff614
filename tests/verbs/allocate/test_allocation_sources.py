"""Projections with permits, frozen inventories, unnamed surrogates and another method's toxics."""

import duckdb
import pytest

import solvent_inventory as si
from support.allocation import EMPLOYMENT, YEAR, allocate, area, close, totals


def test_a_projections_regions_with_only_permits_are_left_out(own_employed):
    own_employed.load(
        "permits",
        """
        year,gai,facility_id,sic,equipment,tog_tpy
        2020,97,1,1311,cold_cleaning,1
        2020,60,2,3471,cold_cleaning,1
        """,
    )
    months = allocate(
        own_employed, "monthly", 2030, scenario="illustration", base_year=YEAR, by="county"
    )
    assert set(months.county) == {"Alameda", "Fresno", "Solano"}
    projected = "select sum(area_tog_tpy) from projected_inventory('illustration', 2020, 2030)"
    assert months.tog_tons.sum() == close(own_employed.value(projected))


def test_a_frozen_inventory_is_allocated_as_it_stood_unless_it_was_edited(own_employed):
    tons = area(own_employed)
    assert own_employed.run("freeze", "Plan", "--year", YEAR, "--no-uncertainty").code == 0
    own_employed.load("employment", EMPLOYMENT.replace("10000", "1"))
    days = allocate(own_employed, "daily", None, frozen="plan")
    assert (len(days), days.tog_tons.sum()) == (366, close(tons))
    assert "the solvent mix is 1993's" in " ".join(days.attrs["notes"])

    for options, complaint in {
        "--year 2020": "its own year",
        "--method epa_consumer": "its own year",
        "--start 2021-01-01": "not in 2020",
    }.items():
        assert (
            complaint
            in own_employed.run("allocate", "daily", "--frozen=plan", *options.split()).err
        )
    with duckdb.connect(own_employed.db) as connection:
        connection.execute("update frozen_inventory set area_tog_tpy = 1")
    with pytest.raises(si.InventoryError, match="checksum"):
        allocate(own_employed, "daily", None, frozen="plan")


def test_a_file_that_names_no_surrogate_serves_where_a_category_has_none(own_employed):
    own_employed.load("surrogates", "county,cell,weight\nAlameda,a,3\nAlameda,b,1\nFresno,c,2")
    consumer = allocate(own_employed, "grid", method="epa_consumer", county="Alameda")
    assert list(consumer.voc_tons / consumer.voc_tons.sum()) == close([0.75, 0.25])
    assert "the surrogate default." in " ".join(consumer.attrs["notes"])

    header = "surrogate,county,cell,weight\n"
    own_employed.load("surrogates", header + "industrial_jobs,Fresno,d,2")
    alameda, fresno, solano = (
        area(own_employed, f"county = '{county}'") for county in ("Alameda", "Fresno", "Solano")
    )
    assert totals(allocate(own_employed, "grid"), "cell") == close(
        {"a": 0.75 * alameda, "b": 0.25 * alameda, "d": fresno, "no_surrogate": solano}
    )
    assert "no name" in str(own_employed.refused("surrogates", header + "x,Kern,a,1\n,Kern,b,1"))


def test_carb_degreasing_toxics_follow_the_solvents_of_the_base_year(inventory):
    inventory.load("method_inputs", "input,item,year,value\nstate_available_tpy,tca,2018,0")
    early, late = (allocate(inventory, "toxics", y, method="carb_degreasing") for y in (1983, 2021))
    # Section 3.2 rounds as it goes.
    assert totals(early, "species")["perc"] == pytest.approx(5040, rel=0.003)
    assert totals(early, "species")["tce"] == close(1230 * 0.887 * (1 - 0.07))
    assert totals(early, "species")["tca"] > 19_000
    assert totals(late, "species")["tca"] == 0
    for year, toxics in {1983: early, 2021: late}.items():
        whole = "select sum(tog_tons) from method_tons('carb_degreasing', ?)"
        assert toxics.tog_tons.sum() == close(inventory.value(whole, year))
