"""An inventory small enough to work out on paper.

Fresno has cold TCA 20 tons (10 from group 2, 10 from group 4), cold alcohols 10 (group 2) and
handwiped TCA 30 (group 4). Orange has 10 each of the first two. TCA weighs 10 lb a gallon here, and
alcohols 5. 2001 repeats 2000, with permits.
"""

import random

import pytest

FACTORS = """
    year,usage,equipment,solvent_group,industry_groups,af,ef,uf
    2000,manufacturing,cold_cleaning,tca,2,2,10,1
    2000,manufacturing,cold_cleaning,tca,4,1,10,1
    2000,maintenance,cold_cleaning,alcohols,2,4,5,1
    2000,maintenance,handwiping,tca,4,3,10,1
"""
EMPLOYMENT = """
    year,county,industry_group,employees
    2000,Fresno,2,1000
    2000,Fresno,4,2000
    2000,Orange,2,1000
    2001,Fresno,2,1000
    2001,Fresno,4,2000
    2001,Orange,2,1000
    2002,Fresno,4,2000
"""
PERMITS = """
    year,gai,facility_id,sic,eic,equipment,solvent_group,tog_tpy
    2001,48,pair,3471,220-204-3344-0000,,,5
    2001,48,unspecified,3674,220-995-0000-0001,,,11
    2001,48,hospital,8062,220-204-3022-0000,,,2
    2001,60,excess,3471,220-204-3022-0000,,,14
    2001,60,no_such_pair,3471,,vapor_degreasing,alcohols,1
    2001,73,offshore,1311,220-995-0000-0001,,,3
    2002,48,wiper,3674,,wipe,,4
"""
GROWTH = """
    scenario,year,growth_index,county,industry_group,eic
    neutral,1990,1,,,
    neutral,2050,1,,,
    by_industry,1990,50,,,
    by_industry,2000,100,,,
    by_industry,2020,200,,,
    by_industry,2000,1,,4,
    by_industry,2020,4,,4,
    by_industry,2000,1,Orange,2,220-204-3022-0000
    by_industry,2020,0,Orange,2,220-204-3022-0000
    partial,2000,1,Orange,,
    partial,2010,2,Orange,,
    everything,2001,1,,,
    everything,2011,2,,,
    everything,2001,1,,4,
    everything,2011,3,,4,
    one_row,2010,1.2,,,
    surveyed,2001,1,,2,
    surveyed,2011,2,,2,
    surveyed,2001,1,,4,
    surveyed,2011,2,,4,
    from_nothing,2000,0,,,
    from_nothing,2010,1,,,
"""
CONTROLS = """
    scenario,year,control_efficiency,rule_effectiveness,rule_penetration,district,equipment,eic
    neutral,2005,0,,,,,
    rules,2005,0.5,0.8,0.5,,,
    rules,2010,0.5,,,SJU,,
    rules,2010,100%,,,SJU,,220-208-3344-0000
    tightened,1995,0.6,,,,,
    tightened,2010,0.8,,,,,
    banned,1995,1,,,,,
    no_tca,2005,1,,,,,220-204-3344-0000
    no_tca,2005,1,,,,,220-208-3344-0000
    no_alcohol,2005,1,,,,,220-204-3022-0000
    everything,2005,0.5,,,,cold_cleaning,
"""
PLAN_CONTROL = "scenario,year,control_efficiency,county\nplan,2030,0.5,Fresno"
PLAN_GROWTH = (
    "scenario,year,growth_index,district\nplan,2018,1,South Coast\nplan,2030,2,South Coast"
)
SUBSTITUTIONS = """
    scenario,year,share,from_equipment,from_solvent_group,to_equipment,to_solvent_group,district
    neutral,2005,0,cold_cleaning,tca,,alcohols,
    swap,2005,0.5,cold_cleaning,tca,,alcohols,
    swap,2010,0.5,cold_cleaning,tca,,none,
    swap,2010,0.1,cold_cleaning,tca,,none,SC
    under_way,1998,0.2,cold_cleaning,tca,,,
    under_way,2005,0.6,cold_cleaning,tca,,,
    stale_mix,2001,1,cold_cleaning,tca,,,
    new_pair,2005,1,cold_cleaning,tca,vapor_degreasing,tce,
    everything,2005,1,handwiping,tca,cold_cleaning,alcohols,
"""


def random_scenario(eics):
    """The scenario "r", with 240 tons of permits for 1993."""
    chance = random.Random(5)
    growth = [f"r,{y},{chance.uniform(0.2, 3):.4f},{g}" for y in (1990, 2040) for g in range(1, 10)]
    controls = [f"r,{chance.randint(1985, 2030)},{chance.uniform(0, 0.9):.4f},{e}" for e in eics]
    moves = [
        f"r,{chance.randint(1990, 2030)},{chance.uniform(0, 0.5):.4f},{eic},{to}"
        for eic in eics[:16]
        for to in (chance.choice(eics[16:]), "")
    ]
    permits = [f"1993,{chance.randint(1, 69)},{n},3471,{chance.choice(eics)},4" for n in range(60)]
    return {
        "growth": "\n".join(["scenario,year,growth_index,industry_group", *growth]),
        "controls": "\n".join(["scenario,year,control_efficiency,eic", *controls]),
        "substitutions": "\n".join(["scenario,year,share,from_eic,to_eic", *moves]),
        "permits": "\n".join(["year,gai,facility_id,sic,eic,tog_tpy", *permits]),
    }


@pytest.fixture(scope="module")
def small(module_inventory):
    load = module_inventory.load
    eics = [eic for (eic,) in module_inventory.rows("select eic from pairs order by eic")]
    drawn = random_scenario(eics)
    load("factors", FACTORS)
    load("employment", EMPLOYMENT)
    load("permits", PERMITS, drawn["permits"])
    load("growth", GROWTH, PLAN_GROWTH, drawn["growth"])
    load("controls", CONTROLS, PLAN_CONTROL, drawn["controls"])
    load("substitutions", SUBSTITUTIONS, drawn["substitutions"])
    return module_inventory
