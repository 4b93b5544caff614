"""Where substitutions meet controls, permits, places and later factors.

In 2024 Fresno's 1,000 employees lose 1,000 gallons of cold TCA at 11 lb, or 5.5 tons. Orange has as
many. Cold petroleum weighs 6 lb a gallon.
"""

import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import copy_of

FACTORS = "year,usage,equipment,solvent_group,industry_groups,af,ef,uf\n"
MOVES = """
    scenario,year,share,from_equipment,from_solvent_group,to_solvent_group,district
    into,2025,1,cold_cleaning,tca,petroleum_distillates,
    blanket,2025,1,cold_cleaning,tca,petroleum_distillates,
    district,2010,0.5,cold_cleaning,tca,alcohols,
    district,2025,0.6,cold_cleaning,tca,none,SJU
    rerouted,2010,0.5,cold_cleaning,tca,alcohols,
    rerouted,2025,0,cold_cleaning,tca,alcohols,
    rerouted,2025,0.5,cold_cleaning,tca,terpenes,
    all_perc,2025,1,,perc,none,
    vapor_perc,2025,1,vapor_degreasing,perc,none,
    terpenes,2025,1,cold_cleaning,tca,terpenes,
"""
CONTROLS = """
    scenario,year,control_efficiency,solvent_group,county
    into,2024,0.8,petroleum_distillates,
    blanket,2024,0.8,,
    fresno,2030,0.5,,Fresno
    old,2003,0.8,,
"""


@pytest.fixture(scope="module")
def small(module_inventory):
    load = module_inventory.load
    load(
        "employment", "year,county,industry_group,employees\n2024,Fresno,9,1000\n2024,Orange,9,1000"
    )
    load(
        "factors",
        f"{FACTORS}2024,maintenance,cold_cleaning,tca,9,1,11,1\n"
        "2024,maintenance,cold_cleaning,petroleum_distillates,9,1e-9,6,1",
    )
    load(
        "permits",
        """
        year,county,facility_id,sic,equipment,solvent_group,tog_tpy
        2024,Fresno,cold,8062,cold_cleaning,perc,10
        2024,Fresno,vapor,8062,vapor_degreasing,perc,10
        """,
    )
    load("substitutions", MOVES)
    load("controls", CONTROLS)
    load("growth", "scenario,year,growth_index,district\ncoast,2024,1,SC\ncoast,2030,2,SC")
    return module_inventory


def tons(inventory, scenario, column="area_tog_tpy", county="Fresno"):
    frame = si.project(scenario, base_year=2024, year=2030, by="county", db=inventory.db)
    return frame.set_index("county")[column][county]


def test_moved_gallons_meet_a_control_that_their_new_pair_had_all_along(small):
    assert tons(small, "into") == approx(3 * 0.2)
    assert tons(small, "blanket") == approx(3)


def test_what_had_gone_by_the_year_of_the_mix_is_not_taken_again(small):
    assert tons(small, "district") == approx(5.5 * 0.4 / 0.5)
    assert tons(small, "rerouted") == approx(5.5)


def test_a_solvent_given_up_in_any_equipment_reaches_a_permit_outside_the_pairs(small):
    assert tons(small, "all_perc", "point_tog_tpy") == 0
    assert tons(small, "vapor_perc", "point_tog_tpy") == approx(10)


def test_factors_for_a_later_year_do_not_move_a_projection(small, tmp_path):
    inventory = copy_of(small, tmp_path)
    inventory.load("factors", f"{FACTORS}2035,manufacturing,cold_cleaning,terpenes,1,1,20,1")
    assert tons(inventory, "terpenes") == tons(small, "terpenes") > 0


def test_a_control_or_a_series_for_one_place_moves_no_other(small):
    places = ["Fresno", "Orange"]
    assert list(tons(small, "fresno", county=places)) == approx([2.75, 5.5])
    assert list(tons(small, "coast", county=places)) == approx([5.5, 11])


def test_a_control_that_the_old_factors_never_held_is_not_said_to_be_in_the_base(small):
    notes = dict(small.rows("from projection_notes('blanket', 2024, [2020])"))
    assert "Nor are they" not in notes["controls_in_base_year"]
    assert "back_through_a_control" not in notes
    notes = dict(small.rows("from projection_notes('old', 2018, [1993])"))
    assert (
        "Nor are they in the base figure, whose factors are 1993's"
        in notes["controls_in_base_year"]
    )
    assert "undoes a control of 2003" in notes["back_through_a_control"]


def test_water_based_cleaners_are_not_taken_for_glycol_ethers_without_a_word(small):
    text = "scenario,year,share,from_eic,to_solvent\nwet,2030,1,220-204-0500-0000,glycol ethers"
    assert "25 g/L holds 0.21 lb" in " ".join(
        small.load("substitutions", text, dry_run=True).warnings
    )
