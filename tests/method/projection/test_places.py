"""A scenario's row acts on its own place and no other."""

from pytest import approx

import solvent_inventory as si


def test_a_control_for_a_county_and_growth_for_a_district_stay_there(inventory):
    inventory.load("controls", "scenario,year,control_efficiency,county\nplan,2030,0.5,Fresno")
    inventory.load(
        "growth",
        "scenario,year,growth_index,district\nplan,2018,1,South Coast\nplan,2030,2,South Coast",
    )
    options = {"base_year": 2018, "year": [2018, 2030], "by": "county", "db": inventory.db}
    tons = si.project("plan", **options).set_index(["year", "county"]).area_tog_tpy
    ratios = tons[2030] / tons[2018]
    # Orange lies wholly in the South Coast, and three other counties partly.
    assert ratios[["Fresno", "Orange"]].tolist() == approx([0.5, 2])
    others = ratios.drop(["Fresno", "Orange", "Los Angeles", "Riverside", "San Bernardino"])
    assert others.dropna().to_numpy() == approx(1)
    assert others.count() > 50
