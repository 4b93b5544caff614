"""Totals and projections of the 2030 that support/audits.py works out on paper."""

import shlex

import pytest

import solvent_inventory as si
from support.audits import COLD_KETONES, COLD_TCA, WIPED_TCA, copy_of, edit, freeze

PLAN = {"year": 2035, "scenario": "plan", "base_year": 2030}


def parts(inventory, **options):
    """Each part's TOG, once it is clear that the steps add up for both pollutants."""
    frame = si.explain(db=inventory.db, **options)
    is_area = frame.step == "area"
    for tons in (frame.tog_tpy, frame.rog_tpy):
        assert tons[~is_area].sum() == pytest.approx(tons[is_area].sum(), abs=1e-8)
    return {(row.step, row.part): round(row.tog_tpy, 8) for row in frame.itertuples()}


@pytest.fixture(scope="module")
def planned(example, tmp_path_factory):
    """Kern's 200 tons: a rule halves its 120 of wiped TCA, and 50 are stated for its 60 of ketones.

    By 2035 the plan doubles all, bans cold TCA, and controls a quarter of wiped TCA.
    """
    held = copy_of(example, tmp_path_factory.mktemp("planned"))
    held.load("employment", "year,county,industry_group,employees\n2031,Kern,9,2000\n")
    held.load(
        "rules",
        """
        rule,start_date,county,eic,control_efficiency,scenario
        Half,2031,Kern,220-208-3344-0000,0.5,
        Ban,2033,Kern,220-204-3344-0000,1,plan
        """,
    )
    estimate = f"year,county,eic,tog_tpy,reason\n2031,Kern,{COLD_KETONES},50,Sales data\n"
    held.load("local_estimates", held.write(estimate, "local.csv"))
    held.load("growth", "scenario,year,growth_index\nplan,2030,1\nplan,2031,1\nplan,2035,2\n")
    held.load(
        "controls",
        "scenario,year,rule,equipment,control_efficiency\nplan,2034,Lids,handwiping,0.25\n",
    )
    freeze(held, "my plan", **PLAN)
    return held


def test_the_state_is_traced_to_facilities_and_districts(example):
    found = parts(example, year=2030)
    assert list(found.items()) == [
        (("gross", "group 9"), 300),
        (("permit", "B Shop B"), -20),
        (("permit", "A Shop A"), -10),
        (("permit", "C Shop C"), -10),
        (("permit", "D Shop D"), -4),
        (("permit", "E Shop E"), -2),
        (("area", "San Joaquin Valley APCD"), 204),
        (("area", "Eastern Kern APCD"), 50),
        (("area", "Great Basin Unified APCD"), 0),
    ]
    assert parts(example, frozen="first") == found


def test_a_pair_takes_its_part_of_a_permit_that_names_none(example):
    found = parts(example, year=2030, district="SJU", eic=COLD_KETONES)
    assert found == {
        ("gross", "group 9"): 75,
        ("permit", "C Shop C"): -10,
        ("permit", "D Shop D"): round(-4 / 3, 8),
        ("permit", "E Shop E"): round(-2 / 3, 8),
        ("area", "Kern"): 45,
        ("area", "Fresno"): 18,
    }


def test_rules_and_local_estimates_carry_over_to_a_projection(planned):
    base = {("gross", "group 9"): 200, ("rule", "Half"): -60, ("local", "local.csv, row 2"): -10}
    found = parts(planned, year=2031, county="Kern")
    assert {key: tons for key, tons in found.items() if tons} == {
        **base,
        ("area", WIPED_TCA): 60,
        ("area", COLD_KETONES): 50,
        ("area", COLD_TCA): 20,
    }
    assert "Sales data" in planned.run("explain", "--year", 2031).out
    found = parts(planned, **{**PLAN, "base_year": 2031}, county="Kern")
    assert {key: tons for key, tons in found.items() if tons} == {
        **base,
        ("growth", "any county, any group, any EIC"): 130,
        ("rule_change", "Ban"): -40,
        ("control", "Lids"): -30,
        ("area", COLD_KETONES): 100,
        ("area", WIPED_TCA): 90,
    }


def test_a_frozen_projection_keeps_its_base_years_permits(planned, tmp_path):
    own = copy_of(planned, tmp_path)
    si.unload(4, db=own.db)
    assert parts(own, frozen="my plan", county="Fresno", eic=WIPED_TCA) == {
        ("gross", "group 9"): 60,
        ("permit", "B Shop B"): -20,
        ("permit", "D Shop D"): round(-8 / 3, 8),
        ("permit", "E Shop E"): round(-4 / 3, 8),
        ("growth", "any county, any group, any EIC"): 36,
        ("control", "Lids"): -18,
        ("area", WIPED_TCA): 54,
    }

    # As the last release froze it.
    edit(own, "delete from frozen_records where part in ('changes', 'base_permits')")
    edit(own, "update frozen_log set checksum = (from frozen_checksum('my plan'))")
    assert parts(own, frozen="my plan", county="Fresno", eic=WIPED_TCA) == {
        ("gross", "group 9"): 60,
        ("permit", "facilities not kept in this copy"): -24,
        ("rest", "causes not kept in this copy"): 18,
        ("area", WIPED_TCA): 54,
    }


def test_a_substitution_shows_both_of_its_pairs(own):
    own.load(
        "substitutions",
        "scenario,year,equipment,from_solvent_group,to_solvent_group,share\n"
        "plan,2032,cold_cleaning,tca,ketones,0.5\n",
    )
    found = parts(own, **PLAN, county="Kern")
    assert found["substitution", f"out of {COLD_TCA}"] == -10
    assert found["substitution", f"into {COLD_KETONES}"] == 10


@pytest.mark.parametrize(
    ("start", "areas", "last"),
    [
        ("--year 2030", [254, 204, 150, 90], "90.0000 gross - 0.0000 subtracted = 90.0000"),
        ('--frozen "my plan" --district KER', [52.5, 30], "= area in 2030"),
    ],
)
def test_each_command_leads_one_level_down(planned, start, areas, last):
    command, seen = f"solvent explain {start}", []
    while command:
        text = planned.run(*shlex.split(command)[1:]).out
        total = next(
            line for line in text.splitlines()[::-1] if "= area" in line or "Area:" in line
        )
        seen.append(float(total.split()[1 if "Area:" in total else -2]))
        command = text.partition("One level down:\n")[2].partition("\n")[0]
    assert seen == areas
    assert last in text


def test_real_permits_add_up_and_the_smaller_ones_are_one_row(real_2018):
    found = parts(real_2018, year=2018, district="South Coast")
    subtracted = real_2018.value(
        "select sum(subtracted_tog_tpy) from point_reconciliation where dis = 'SC'"
    )
    permits = [tons for (step, _), tons in found.items() if step == "permit"]
    text = real_2018.run("explain", "--year", 2018, "--district", "SC").out
    assert f"{-subtracted:,.1f}" in text
    assert " others" in text
    assert len(permits) > 100
