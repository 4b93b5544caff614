import pytest
from pytest import approx

import solvent_inventory as si

GROWTH = "scenario,year,growth_index,county,industry_group,eic\n"
CONTROLS = "scenario,year,control_efficiency,district,equipment,solvent_group,eic\n"
MOVES = "scenario,year,share,from_eic,from_equipment,from_solvent_group,to_solvent_group\n"
TCA = "220-204-3344-0000"

CROSSED_GROWTH = "s,2020,1,Kern,,\ns,2030,2,Kern,,\ns,2020,1,,4,\ns,2030,3,,4,\n"
CROSSED_CONTROLS = "s,2020,0.5,SC,,,\ns,2025,0.6,,handwiping,,\n"


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        ("growth", GROWTH + CROSSED_GROWTH, "tie: they are equally specific"),
        ("growth", GROWTH + "s,2020,1,,,\ns,2020,2,,,", "repeats row 2"),
        ("growth", GROWTH + "s,2020,1,,,\ns,2030,-1,,,", "cannot be negative"),
        ("growth", GROWTH + "s,2030,120,,4,", "row with scenario s, industry_group 4, your base"),
        ("growth", GROWTH + "s,2030,1,,,230-240-8300-0000", "not an area EIC"),
        ("growth", GROWTH + "Illustration,2030,1,,,", "built-in"),
        ("growth", GROWTH + "plan,2020,1,,,\nPlan,2030,1,,,", "differs only in case"),
        ("controls", CONTROLS + CROSSED_CONTROLS, "in district SC from 2025"),
        ("controls", CONTROLS + "s,2020,85,,,,", "fraction from 0 to 1"),
        ("controls", CONTROLS + f"s,2020,0.5,,handwiping,,{TCA}", "contradicts"),
        ("controls", CONTROLS + f"s,2020,0.5,,,,{TCA}\ns,2020,0.6,,cold,tca,", "repeats row 2"),
        ("substitutions", MOVES + f"s,2020,1.5,{TCA},,,", "fraction from 0 to 1"),
        ("substitutions", MOVES + f"s,2020,0.7,{TCA},,,\ns,2025,0.4,{TCA},,,ipa", "110.0% in 2025"),
        ("substitutions", MOVES + "s,2020,1,,vapor,ipa,", "no pair of the model to move from"),
        ("substitutions", MOVES + "s,2020,1,,,tca,ipa", "vapor_degreasing with alcohols is not"),
        ("substitutions", MOVES + "s,2020,1,,vapor,tca,ketones", "no pair of the model to move to"),
        ("substitutions", MOVES + f"s,2020,1,{TCA},,,tca", "to itself"),
        ("substitutions", MOVES + f"s,2020,1,{TCA},,cfc,", "disagree"),
    ],
)
def test_a_bad_scenario_is_refused_and_nothing_is_stored(module_inventory, kind, text, message):
    assert message in str(module_inventory.refused(kind, text))
    assert module_inventory.value(f"select count(*) from loaded_{kind}") == 0


def test_a_more_specific_row_settles_a_tie(inventory):
    inventory.load("growth", GROWTH + CROSSED_GROWTH + "s,2020,1,Kern,4,\ns,2030,5,Kern,4,")
    inventory.load("controls", CONTROLS + CROSSED_CONTROLS + "s,2025,0.7,SC,handwiping,,")
    assert inventory.rows(
        "select growth_rows, control_rows from scenarios where scenario = 's'"
    ) == [(6, 3)]


def test_rules_that_may_not_do_what_was_meant_are_warned_of(inventory):
    weaker = inventory.load("controls", CONTROLS + "s,2020,0.3,SC,,,\ns,2030,0.8,,,,")
    assert "Rules do not stack" in weaker.warnings[0]
    no_pair = inventory.load("controls", CONTROLS + "s,2020,0.3,,vapor,ketones,")
    assert "only permits" in no_pair.warnings[0]
    chain = inventory.load("substitutions", MOVES + "s,2020,1,,wipe,tca,hcfc\ns,2025,1,,wipe,hcfc,")
    assert "gallons move once" in chain.warnings[0]


def test_a_later_load_supersedes_the_scenario_until_it_is_unloaded(inventory):
    def ratio():
        frame = si.project("it's", base_year=1993, year=[1993, 2003], by="state", db=inventory.db)
        return frame.area_tog_tpy[1] / frame.area_tog_tpy[0]

    inventory.load("growth", GROWTH + "it's,1993,1,,,\nit's,2003,2,,,")
    later = inventory.load("growth", GROWTH + "it's,1993,1,,,\nit's,2013,2,,,")
    assert ratio() == approx(1.5)
    si.unload(later.load_id, db=inventory.db)
    assert ratio() == approx(2)


def test_a_rule_weaker_than_the_one_before_it_is_warned_of(inventory):
    relaxed = inventory.load("controls", CONTROLS + "s,2020,0.6,,,,\ns,2030,0.2,,,,")
    assert "row 3 removes 20.0%, less than the 60.0%" in relaxed.warnings[0]
    assert not inventory.load("controls", CONTROLS + "s,2020,0.6,,,,\ns,2030,0.7,,,,").warnings


def test_a_solvent_alone_is_each_of_its_pairs(inventory):
    inventory.load("substitutions", MOVES + "s,2020,1,,,tca,misc_blends")
    assert inventory.rows(
        "select from_eic, to_eic from scenario_substitutions where scenario = 's' order by all"
    ) == [(f"220-{kind}-3344-0000", f"220-{kind}-8106-0000") for kind in (204, 206, 208)]


def test_the_quick_list_of_names_agrees_with_the_scenarios_view(inventory):
    growth = "scenario,year,growth_index\n{},2030,{}"
    inventory.load("growth", growth.format("kept", 1))
    inventory.load("growth", growth.format("kept", 2))
    inventory.load("rules", "scenario,rule,start_date,control_efficiency\nproposed,Mine,2030,0.5")
    si.unload(inventory.load("growth", growth.format("undone", 1)).load_id, db=inventory.db)
    expected = [("illustration", True), ("kept", False), ("proposed", False)]
    for view in ("scenarios", "scenario_names"):
        sql = f"select scenario, is_illustration from {view} order by all"
        assert inventory.rows(sql) == expected
