"""Projection, on an inventory small enough to work out on paper.

Fresno has cold TCA 20 tons (10 from group 2, 10 from group 4), cold alcohols 10 (group 2) and
handwiped TCA 30 (group 4). Orange has 10 each of the first two. TCA weighs 10 lb a gallon here, and
alcohols 5. 2001 repeats 2000, with permits.
"""

import random

import pytest
from pytest import approx

import solvent_inventory as si

COLD_TCA, COLD_ALCOHOL, WIPED_TCA = "220-204-3344-0000", "220-204-3022-0000", "220-208-3344-0000"
EICS = (COLD_TCA, COLD_ALCOHOL, WIPED_TCA)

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
"""
PERMITS = """
    year,gai,facility_id,sic,eic,equipment,solvent_group,tog_tpy
    2001,48,pair,3471,220-204-3344-0000,,,5
    2001,48,unspecified,3674,220-995-0000-0001,,,11
    2001,48,hospital,8062,220-204-3022-0000,,,2
    2001,60,excess,3471,220-204-3022-0000,,,14
    2001,60,no_such_pair,3471,,vapor_degreasing,alcohols,1
    2001,73,offshore,1311,220-995-0000-0001,,,3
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


@pytest.fixture(scope="module")
def small(module_inventory):
    module_inventory.load("factors", FACTORS)
    module_inventory.load("employment", EMPLOYMENT)
    module_inventory.load("permits", PERMITS)
    module_inventory.load("growth", GROWTH)
    module_inventory.load("controls", CONTROLS)
    module_inventory.load("substitutions", SUBSTITUTIONS)
    return module_inventory


def area(small, scenario, years, base_year=2000):
    """Tons of the three pairs, by county and year."""
    frame = si.project(scenario, base_year=base_year, year=years, db=small.db)
    tons = frame.set_index(["county", "year", "eic"]).area_tog_tpy
    return {
        place[:2]: [tons[(*place[:2], eic)] for eic in EICS]
        for place in tons.index
        if place[0] != "Marin"
    }


def notes(small, scenario, base_year, year):
    sql = "select topic from projection_notes(?, ?, [?])"
    return {topic for (topic,) in small.rows(sql, scenario, base_year, year)}


@pytest.mark.parametrize("base_year", [1993, 2001])
def test_a_neutral_scenario_changes_nothing(small, base_year):
    columns = "* exclude (year, scenario, base_year, point_tog_tpy, point_rog_tpy)"
    projected = small.rows(
        f"select {columns} from projected_inventory('neutral', ?, 2030) "
        "where gai < 70 order by all",
        base_year,
    )
    base = "select * exclude (year) from inventory where year = ? order by all"
    assert projected == small.rows(base, base_year)
    assert len(projected) >= 64


def test_a_neutral_scenario_leaves_permits_alone(small):
    projected = small.rows(
        "select * exclude (year, scenario, base_year) "
        "from projected_points('neutral', 2001, 2030) order by all"
    )
    assert projected == small.rows("select * exclude (year) from point_reconciliation order by all")


def test_growth_goes_by_industry_and_is_interpolated_both_ways(small):
    tons = area(small, "by_industry", [1995, 2010, 2020, 2030])
    assert tons["Fresno", 2020] == approx([10 * 2 + 10 * 4, 10 * 2, 30 * 4])
    assert tons["Fresno", 2010] == approx([10 * 1.5 + 10 * 2.5, 10 * 1.5, 30 * 2.5])
    assert tons["Fresno", 1995] == approx([10 * 0.75 + 10, 10 * 0.75, 30])
    assert tons["Orange", 2010] == approx([15, 5, 0])
    assert tons["Fresno", 2030] == tons["Fresno", 2020]


def test_held_and_missing_growth_are_noted(small):
    assert notes(small, "by_industry", 2000, 2005) == set()
    assert notes(small, "by_industry", 2000, 2021) == {"past_last_growth_year", "stale_factors"}
    assert notes(small, "by_industry", 2000, 1995) == {"before_first_growth_year"}
    with pytest.warns(si.InventoryWarning) as warned:
        tons = area(small, "partial", 2005)
    assert tons["Fresno", 2005] == approx([20, 10, 30])
    assert any("No growth series covers 60.0" in str(note.message) for note in warned)


def test_the_most_specific_control_in_force_wins(small):
    tons = area(small, "rules", [2004, 2005, 2010])
    assert tons["Fresno", 2004] == approx([20, 10, 30])
    assert tons["Fresno", 2005] == approx([16, 8, 24])
    assert tons["Fresno", 2010] == approx([10, 5, 0])
    assert tons["Orange", 2010] == approx([8, 8, 0])


def test_a_control_in_force_in_the_base_year_is_not_credited_twice(small):
    tons = area(small, "tightened", [1990, 2005, 2010])
    assert tons["Orange", 2005] == approx([10, 10, 0])
    assert tons["Orange", 2010] == approx([10 * 0.2 / 0.4, 5, 0])
    assert tons["Orange", 1990] == approx([10 / 0.4, 25, 0])
    assert "controls_in_base_year" in notes(small, "tightened", 2000, 2010)


@pytest.mark.parametrize(("scenario", "year"), [("banned", 1990), ("from_nothing", 2005)])
def test_a_ratio_to_nothing_is_refused(small, scenario, year):
    with pytest.raises(si.InventoryError, match="growth index is 0 or a control is 100%"):
        area(small, scenario, year)


def test_substitution_moves_gallons_not_tons(small):
    tons = area(small, "swap", [2004, 2005, 2010])
    assert tons["Fresno", 2004] == approx([20, 10, 30])
    # 10 tons of TCA are 2,000 gallons, and so 5 tons of alcohol.
    assert tons["Fresno", 2005] == approx([10, 15, 30])
    assert tons["Fresno", 2010] == [0, approx(15), approx(30)]
    assert tons["Orange", 2005] == approx([5, 12.5, 0])
    # The district's own row displaces both statewide ones.
    assert tons["Orange", 2010] == approx([9, 10, 0])


def test_gallons_can_move_to_a_pair_that_the_region_lacks(small):
    frame = si.project("new_pair", base_year=2000, year=2005, county="Orange", db=small.db)
    [tce] = frame[frame.eic == "220-206-3346-0000"].itertuples()
    # 2,000 gallons, at the 12.2 lb of the report's Table III-15.
    assert (tce.area_tog_tpy, tce.area_rog_tpy) == approx((12.2, 12.2))


def test_substitution_counts_from_the_year_of_the_mix(small):
    tons = area(small, "under_way", [1990, 2004, 2005])
    assert tons["Orange", 1990][0] == tons["Orange", 2004][0] == approx(10)
    assert tons["Orange", 2005][0] == approx(10 * 0.4 / 0.8)
    assert "substitutions_in_mix" in notes(small, "under_way", 2000, 2005)

    left = small.rows(
        "select area_tog_tpy, point_tog_tpy from projected_inventory('stale_mix', 2001, 2005) "
        "where gai = 48 and eic = ?",
        COLD_TCA,
    )
    assert left == [(0, approx(5))]
    assert "substitutions_before_base_year" in notes(small, "stale_mix", 2001, 2005)


def test_permits_follow_their_own_industry_equipment_and_solvent(small):
    points = dict(
        small.rows(
            "select facility_id, point_tog_tpy from projected_points('everything', 2001, 2011) "
            "where gai < 70"
        )
    )
    assert points == approx(
        {
            "pair": 5 * 2 * 0.5,
            # TCA is no longer made, which leaves it only cold alcohols.
            "unspecified": 11 * 3 * 0.5,
            "hospital": 2 * 2 * 0.5,
            "excess": 14 * 2 * 0.5,
            "no_such_pair": 1 * 2,
        }
    )


def test_totals_keep_area_and_point_tons_and_each_gas_apart(small):
    options = {"base_year": 2001, "year": 2011, "by": "state", "county": "Fresno"}
    [total] = si.project("neutral", **options, db=small.db).itertuples()
    # Only alcohols react: 8 of the area tons, the hospital's 2 and the 11 that name no solvent.
    assert (total.area_tog_tpy, total.area_rog_tpy) == approx((44, 8))
    assert (total.point_tog_tpy, total.point_rog_tpy) == approx((5 + 11 + 2, 11 + 2))


def test_a_permit_that_names_no_solvent_gets_none_that_is_no_longer_made(small):
    fresno = small.rows(
        "select point_tog_tpy, subtracted_tog_tpy from projected_inventory('no_tca', 2001, 2011) "
        "where gai = 48 and list_contains(?, eic) order by eic",
        EICS,
    )
    # The 11 tons were taken from 2 of alcohols, 3 of cold TCA and 6 of handwiped TCA.
    assert fresno == [approx((11 + 2, 2)), approx((0, 3)), approx((0, 6))]
    note = "select note from projection_notes('no_tca', 2001, [2011]) where topic = ?"
    assert "Permits for 14.0 of" in small.value(note, "assumed_solvent")


def test_a_permit_falls_back_where_only_a_solvent_no_longer_made_is_left(inventory):
    inventory.load("factors", FACTORS)
    inventory.load("employment", EMPLOYMENT)
    inventory.load("permits", "year,gai,facility_id,sic,equipment,tog_tpy\n2001,48,a,3674,wipe,4")
    assert inventory.rows(
        "select sum(point_tog_tpy), sum(subtracted_tog_tpy), "
        "sum(point_tog_tpy) filter (solvent_group in ('tca', 'cfc')) "
        "from projected_inventory('illustration', 2001, 2010) where equipment = 'handwiping'"
    ) == [approx((4, 4, 0))]


def test_outside_point_tons_that_do_not_grow_are_noted(small):
    note = "select note from projection_notes('surveyed', 2001, [2011]) where topic = 'no_growth'"
    # The hospital and the offshore platform.
    assert "0.0 area tons and 5.0 point tons" in small.value(note)


def test_a_lone_growth_row_is_a_factor_on_the_base_year(small):
    tons = area(small, "one_row", [2005, 2010])
    assert tons["Orange", 2005] == approx([11, 11, 0])
    assert tons["Orange", 2010] == approx([12, 12, 0])
    assert notes(small, "one_row", 2000, 2005) == {"one_growth_year"}


@pytest.mark.parametrize("scenario", ["everything", "no_tca", "no_alcohol"])
def test_projected_permits_add_up_to_the_projected_inventory(small, scenario):
    totals = "select gai, sum(point_tog_tpy), sum(subtracted_tog_tpy) from {} group by 1 order by 1"
    by_record = small.rows(totals.format("projected_points(?, 2001, 2011)"), scenario)
    by_cell = small.rows(totals.format("projected_inventory(?, 2001, 2011)"), scenario)
    assert [row[0] for row in by_record] == [48, 60, 73]
    assert by_cell == [approx(row) for row in by_record]


def test_each_part_of_a_change_is_what_arithmetic_gives(small):
    frame = si.project(
        "everything",
        base_year=2001,
        year=2011,
        by="state",
        county="Fresno",
        changes=True,
        db=small.db,
    )
    parts = frame.set_index(["pollutant", "source_type"]).loc[:, "base_tpy":"projected_tpy"]
    # Permits leave 12, 8 and 24 tons, which grow to 30, 16 and 72. The 72 become 36 of alcohols.
    assert list(parts.loc["TOG", "area"]) == approx([44, 74, -36, -41, 41])
    assert list(parts.loc["ROG", "area"]) == approx([8, 8, 36, -26, 26])


def test_the_parts_of_a_change_add_up_to_it_in_random_scenarios(inventory):
    chance = random.Random(5)
    eics = [eic for (eic,) in inventory.rows("select eic from pairs order by eic")]
    growth = [f"r,{y},{chance.uniform(0.2, 3):.4f},{g}" for y in (1990, 2040) for g in range(1, 10)]
    controls = [f"r,{chance.randint(1985, 2030)},{chance.uniform(0, 0.9):.4f},{e}" for e in eics]
    moves = [
        f"r,{chance.randint(1990, 2030)},{chance.uniform(0, 0.5):.4f},{eic},{to}"
        for eic in eics[:16]
        for to in (chance.choice(eics[16:]), "")
    ]
    permits = [f"1993,{chance.randint(1, 69)},{n},3471,{chance.choice(eics)},4" for n in range(60)]
    inventory.load("growth", "\n".join(["scenario,year,growth_index,industry_group", *growth]))
    inventory.load("controls", "\n".join(["scenario,year,control_efficiency,eic", *controls]))
    inventory.load("substitutions", "\n".join(["scenario,year,share,from_eic,to_eic", *moves]))
    inventory.load("permits", "\n".join(["year,gai,facility_id,sic,eic,tog_tpy", *permits]))

    gap, lowest, point_tons = inventory.rows(
        """
        with parts as (
            select year, gai, eic, sum(growth_tpy + substitution_tpy + control_tpy) as change
            from projected_changes('r', 1993, [1988, 2025])
            where pollutant = 'TOG' and source_type = 'area' group by all
        )
        select
            max(abs(later.area_tog_tpy - base.area_tog_tpy - coalesce(change, 0))),
            min(least(later.area_tog_tpy, later.subtracted_tog_tpy)),
            (
                select sum(base_tpy) from projected_changes('r', 1993, [2025])
                where pollutant = 'TOG' and source_type = 'point'
            )
        from projected_series('r', 1993, [1988, 2025]) as later
        left join parts using (year, gai, eic)
        join inventory as base on base.year = 1993 and base.gai = later.gai and base.eic = later.eic
        """
    )[0]
    assert gap < 1e-8
    assert lowest >= 0
    assert point_tons == approx(60 * 4)


def test_the_illustration_is_labelled_and_phases_out_tca_and_cfc(built):
    frame = si.project("illustration", base_year=1993, year="2024-2025", by="eic", db=built.db)
    tons = frame[frame.solvent_group.isin(["tca", "cfc"])].groupby("year").area_tog_tpy.sum()
    assert tons[2024] > 17_000
    assert tons[2025] == 0
    assert any("made up" in note for note in frame.attrs["notes"])


def test_the_command_takes_ranges_and_lists(small):
    ran = small.run(
        *("project", "partial", "--base-year", 2000, "--year", "2000-2010/5", "--year", "2001"),
        *("--by", "district", "--district", "SC", "--format", "csv"),
    )
    rows = [line.split(",") for line in ran.out.splitlines()[1:]]
    assert {int(row[2]): float(row[5]) for row in rows} == approx(
        {2000: 20, 2001: 22, 2005: 30, 2010: 40}
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("nuetral", "--base-year", 2000, "--year", 2010), 'Did you mean "neutral"'),
        (("neutral", "--base-year", 1999, "--year", 2010), "no employment for 1999"),
        (("neutral", "--base-year", 2000, "--year", "soon"), "not a year or a range"),
        (("neutral", "--base-year", 2000, "--year", 9999), "from 1900 to 2200"),
        (("neutral", "--base-year", 2000, "--year", 2010, "--by", "city"), "Unknown level"),
    ],
)
def test_the_command_explains_a_mistake(small, arguments, message):
    ran = small.run("project", *arguments)
    assert (ran.code, ran.out) == (1, "")
    assert message in ran.err


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("projected_inventory('nope', 2000, 2010)", "Unknown scenario"),
        ("projected_changes('nope', 2000, [2010])", "Unknown scenario"),
        ("projected_inventory('neutral', 1999, 2010)", "no inventory for 1999"),
        ("projected_inventory('neutral', 2000, null)", "needs a scenario, a base year and a year"),
    ],
)
def test_the_macros_raise_rather_than_answer_wrongly(small, call, message):
    with pytest.raises(si.InventoryError, match=message):
        si.query(f"select count(*) from {call}", db=small.db)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [("'nope', 2018, 2030", "Unknown scenario"), ("'illustration', 1999, 2030", "no inventory")],
)
@pytest.mark.parametrize("columns", ["*", "count(*)"])
def test_projected_points_raises_even_with_no_permits(built, columns, arguments, message):
    with pytest.raises(si.InventoryError, match=message):
        si.query(f"select {columns} from projected_points({arguments})", db=built.db)


def test_real_permits_are_conserved(real_2018):
    permitted = real_2018.value("select sum(point_tog_tpy) from point_reconciliation")
    spread = "select sum(point_tog_tpy) from projected_inventory('illustration', 2018, 2020)"
    assert real_2018.value(spread) == approx(permitted)
    assert real_2018.value(f"{spread} where solvent_group = 'tca'") == 0


def test_the_macros_answer_in_an_old_client(small, old_client):
    answers = old_client(
        small,
        "select sum(area_tog_tpy) from projected_inventory('everything', 2001, 2011) "
        "where gai = 48",
        "select point_tog_tpy from projected_points('everything', 2001, 2011) "
        "where facility_id = 'pair'",
        "select sum(growth_tpy) from projected_changes('partial', 2000, [2010]) "
        "where pollutant = 'TOG'",
        "select count(*) from projection_notes('by_industry', 2000, [2021])",
    )
    assert [rows[0][0] for rows in answers] == approx([41, 5, 20, 2])
