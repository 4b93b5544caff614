"""Projection, on the small inventory of conftest.py."""

from functools import cache

import pytest
from pytest import approx

import solvent_inventory as si

COLD_TCA, COLD_ALCOHOL, WIPED_TCA = "220-204-3344-0000", "220-204-3022-0000", "220-208-3344-0000"
EICS = (COLD_TCA, COLD_ALCOHOL, WIPED_TCA)


def area(small, scenario, years, base_year=2000):
    """Tons of the three pairs, by county and year."""
    frame = si.project(scenario, base_year=base_year, year=years, db=small.db)
    tons = frame.set_index(["county", "year", "eic"]).area_tog_tpy
    return {
        place[:2]: [tons[(*place[:2], eic)] for eic in EICS]
        for place in tons.index
        if place[0] != "Marin"
    }


@cache
def projected(small, macro, scenario):
    return si.query(f"from projected_{macro}('{scenario}', 2001, 2011)", db=small.db)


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
    base = "select * exclude (year) from point_reconciliation where year = 2001 order by all"
    assert projected == small.rows(base)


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
    points = projected(small, "points", "everything").query("gai < 70").set_index("facility_id")
    assert dict(points.point_tog_tpy) == approx(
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
    cells = projected(small, "inventory", "no_tca").query("gai == 48").set_index("eic")
    fresno = cells.loc[sorted(EICS), ["point_tog_tpy", "subtracted_tog_tpy"]].to_numpy().tolist()
    # The 11 tons were taken from 2 of alcohols, 3 of cold TCA and 6 of handwiped TCA.
    assert fresno == [approx((11 + 2, 2)), approx((0, 3)), approx((0, 6))]
    note = "select note from projection_notes('no_tca', 2001, [2011]) where topic = ?"
    assert "Permits for 14.0 of" in small.value(note, "assumed_solvent")


def test_a_permit_falls_back_where_only_a_solvent_no_longer_made_is_left(small):
    # In 2002 Fresno wipes only with TCA, and has a permit for 4 tons of handwiping.
    assert small.rows(
        "select sum(point_tog_tpy), sum(subtracted_tog_tpy), "
        "sum(point_tog_tpy) filter (solvent_group in ('tca', 'cfc')) "
        "from projected_inventory('illustration', 2002, 2010) where equipment = 'handwiping'"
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
    tons = ["point_tog_tpy", "subtracted_tog_tpy"]
    by_record, by_cell = (
        projected(small, macro, scenario).groupby("gai")[tons].sum()
        for macro in ("points", "inventory")
    )
    assert list(by_record.index) == list(by_cell.index) == [48, 60, 73]
    assert by_cell.to_numpy() == approx(by_record.to_numpy())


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


def test_the_parts_of_a_change_add_up_to_it_in_random_scenarios(small):
    gap, lowest, point_tons = small.rows(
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


def test_a_control_for_a_county_and_growth_for_a_district_stay_there(small):
    options = {"base_year": 2018, "year": [2018, 2030], "by": "county", "db": small.db}
    tons = si.project("plan", **options).set_index(["year", "county"]).area_tog_tpy
    ratios = tons[2030] / tons[2018]
    # Orange lies wholly in the South Coast, and three other counties partly.
    assert ratios[["Fresno", "Orange"]].tolist() == approx([0.5, 2])
    others = ratios.drop(["Fresno", "Orange", "Los Angeles", "Riverside", "San Bernardino"])
    assert others.dropna().to_numpy() == approx(1)
    assert others.count() > 50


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
