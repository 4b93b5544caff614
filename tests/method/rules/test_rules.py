"""Adopted rules, on 1,000 repair-shop employees in Orange.

By the 1996 report's Table III-20 they lose 5 x 6.6 x 0.68 x 1,000 / 2,000 = 11.22 tons of cold
petroleum solvent.
"""

import datetime

import openpyxl
import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import copy_of, edit, freeze

PETROLEUM = "220-204-0500-0000"
GROSS = 11.22
LEFT_AT_25 = 1 - 0.85 * (1 - 25 * 0.0083454 / 6.6)
HEADER = (
    "rule,start_date,voc_limit_g_per_l,control_efficiency,rule_effectiveness,district,equipment"
)
LIMIT = f"{HEADER},source\nSC 1122,2003,25,,85%,South Coast,cold_cleaning,The district's text\n"
PERMIT = f"year,county,facility_id,sic,eic,tog_tpy\n2030,Orange,1,7538,{PETROLEUM},1"


@pytest.fixture(scope="module")
def shops(module_inventory):
    jobs = [f"{year},Orange,8,1000" for year in (2028, 2029, 2030)]
    module_inventory.load("employment", "\n".join(["year,county,industry_group,employees", *jobs]))
    return module_inventory


@pytest.fixture(scope="module")
def ruled(shops, tmp_path_factory):
    """With the limit and a permit, and frozen before and after the limit. No test changes it."""
    inventory = copy_of(shops, tmp_path_factory.mktemp("ruled"))
    inventory.load("permits", PERMIT)
    freeze(inventory, "before")
    inventory.load("rules", inventory.write(LIMIT, "limit.csv"))
    freeze(inventory, "after")
    return inventory


@pytest.fixture
def own(shops, tmp_path):
    return copy_of(shops, tmp_path)


def area(inventory, year=2030):
    sql = "select area_tog_tpy from inventory where year = ? and gai = 60 and eic = ?"
    return inventory.value(sql, year, PETROLEUM)


def test_the_limit_leaves_1_9845_tons_and_the_permit_0_9845(ruled):
    assert area(ruled, 2029) == approx(1.9845, abs=5e-5)
    assert area(ruled) == approx(0.9845, abs=5e-5)


def test_a_limit_is_read_in_either_unit(own):
    own.load(
        "rules",
        """
        rule,start_date,VOC Limit (lb/gal),voc_limit
        A,2028,3.3,
        A,2029,,1.65 lbs/gal
        A,2030,,25 g/L
        """,
    )
    left = [area(own, year) / GROSS for year in (2028, 2029, 2030)]
    assert left == approx([0.5, 0.25, 25 * 0.0083454 / 6.6])


def test_part_years_count_by_days_and_a_ban_leaves_exactly_nothing(own):
    own.load("rules", f"{HEADER}\nA,2028-07-01,,0.3,,,\nB,2029-12-31,,0.7,0.9,,\nC,2030,,1,,,")
    assert area(own, 2028) == approx(GROSS * (1 - 0.3 * 184 / 366))
    assert area(own, 2029) == approx(GROSS * (0.7 * 364 + 0.37) / 365)
    assert area(own) == 0


def test_rules_never_multiply_and_each_earns_what_it_adds(own):
    own.load("rules", f"{HEADER}\nFirst,2000,,0.5,,,\nSecond,2010,,0.8,,,\nWeaker,2020,,0.6,,,")
    assert area(own) == approx(GROSS * 0.2)
    earned = "select rule, rules_tog_tpy from rule_reductions where year = 2030 and eic = ?"
    assert dict(own.rows(earned, PETROLEUM)) == approx(
        {"First": GROSS * 0.5, "Second": GROSS * 0.3}
    )


def test_an_exemption_outranks_a_later_general_row_of_its_own_rule_only(own):
    own.load("rules", f"{HEADER}\nA,2000,,0,,SC,cold_cleaning\nA,2010,,0.9,,,\nB,2030,,0.25,,,")
    assert [area(own, 2029), area(own)] == approx([GROSS, GROSS * 0.75])


def test_only_what_changed_since_the_factors_counts(own):
    own.load("rules", f"{HEADER}\nA,2000,,0.5,,,\nA,2029,,0.8,,,\nB,2020,,1,,,handwiping")
    own.load(
        "factors",
        """
        year,usage,equipment,solvent_group,industry_groups,af,ef,uf
        2028,maintenance,cold_cleaning,petroleum_distillates,8,2,5,1
        2028,maintenance,handwiping,alcohols,8,1,4,1
        """,
    )
    assert [area(own, 2028), area(own)] == approx([5, 5 * 0.2 / 0.5])
    # A survey found it in use although it was banned.
    wiped = "select sum(area_tog_tpy) from inventory where year = 2030 and equipment = 'handwiping'"
    assert own.value(wiped) == approx(2)


def test_a_later_load_supersedes_the_rules_that_it_names_until_it_is_undone(own):
    own.load("rules", f"{HEADER}\nA,2000,,0.9,,,\nB,2000,,0.5,,,")
    later = own.load("rules", f"{HEADER}\nA,2000,,0.1,,,")
    own.load("rules", f"{HEADER},scenario\nB,2031,,1,,,,plan")
    assert area(own) == approx(GROSS * 0.5)
    si.unload(later.load_id, db=own.db)
    assert area(own) == approx(GROSS * 0.1)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("A,2003,25,0.5,,,", "both a limit and an efficiency"),
        ("A,2003,,,,,", "neither a limit nor"),
        ("A,soon,25,,,,", "not a date"),
        ("A,31/1/2003,25,,,,", "not a date"),
        ("A,2003,25,,85,,", "a fraction from 0 to 1"),
        ("A,2003,25,,,,\nA,2003,50,,,,", "repeats row 2"),
        ("A,2003,25,,,SC,\nA,2003,50,,,,handwiping", "row 3: this and row 2 tie"),
    ],
)
def test_a_bad_rule_is_refused(shops, rows, words):
    assert words in str(shops.refused("rules", f"{HEADER}\n{rows}"))


@pytest.mark.parametrize(
    ("columns", "cells", "words"),
    [
        ("voc_limit", "25", "needs its unit"),
        ("voc_limit,voc_limit_g_per_l", "25 g/L,25", "given twice"),
        ("ce,county,district", "1,Fresno,South Coast", "no region is in all of them"),
        ("ce,eic,equipment", f"1,{PETROLEUM},handwiping", "which the row contradicts"),
        ("ce,re,rule_effectiveness_low,rule_effectiveness_high", "1,0.5,0.7,1", "its own range"),
    ],
)
def test_columns_that_disagree_are_refused(shops, columns, cells, words):
    assert words in str(shops.refused("rules", f"rule,start_date,{columns}\nA,2003,{cells}"))


def test_doubtful_rows_are_warned_of_and_a_third_row_settles_a_tie(shops):
    result = shops.load(
        "rules",
        """
        rule,start_date,voc_limit_g_per_l,district,equipment,solvent_group
        Nowhere,2003,25,,vapor_degreasing,terpenes
        Exempt,2003,25,,,tca
        Early,1985,25,,,
        Dated,6/1/2003,25,,,
        Pounds,2003,0.21,,,
        Settled,2003,25,SC,,
        Settled,2003,50,,handwiping,
        Settled,2003,99,SC,handwiping,
        """,
        dry_run=True,
    )
    warned = "\n".join(result.warnings)
    for words in (
        "row 2: this row matches nothing",
        "row 3: this limit removes nothing",
        "row 4: this row starts by 1985",
        "read month first, as 2003-06-01",
        "row 6: a limit of 0.21 g/L",
    ):
        assert words in warned


def test_a_workbooks_dates_are_read(own):
    book = openpyxl.Workbook()
    book.active.append(["Rule", "Effective Date", "Control Efficiency"])
    book.active.append([1171, datetime.datetime(2030, 12, 31), 1])
    book.save(own.folder / "rules.xlsx")
    own.load("rules", own.folder / "rules.xlsx")
    assert own.rows("select rule, start_date from rules") == [("1171", datetime.date(2030, 12, 31))]
    assert area(own) == approx(GROSS * 364 / 365)


@pytest.mark.parametrize("which", [{"year": 2030}, {"frozen": "after"}])
def test_explain_shows_the_rule_its_source_and_its_arithmetic(ruled, which):
    ledger = si.explain(county="Orange", eic=PETROLEUM, db=ruled.db, **which).set_index("step")
    removed = GROSS * (1 - LEFT_AT_25)
    assert ledger.tog_tpy.to_dict() == approx(
        {"gross": GROSS, "rule": -removed, "permit": -1, "area": GROSS - removed - 1}
    )
    [(option, name)] = which.items()
    printed = ruled.run(
        "explain", "--county", "Orange", "--eic", PETROLEUM, f"--{option}", name
    ).out
    assert "11.2200 gross - 9.2355 rules - 1.0000 subtracted = 0.9845" in printed
    for words in ("SC 1122", "25 g/L", "6.6 lb/gal", "0.17687", "The district's text"):
        assert words in printed


def test_diff_has_a_part_for_rules_and_names_the_load(ruled):
    moved = si.diff("before", 2030, by="eic", db=ruled.db)
    petroleum = moved.set_index("eic").loc[PETROLEUM]
    assert petroleum.rules_tog_tpy == approx(-GROSS * (1 - LEFT_AT_25))
    assert list(moved.rules_tog_tpy) == approx(list(moved.change_tog_tpy))
    assert any("(rules, limit.csv) is only in 2030" in note for note in moved.attrs["notes"])


def test_diff_gives_a_rule_that_starts_between_two_years_to_rules(own):
    own.load("rules", f"{HEADER}\nA,2030,,0.5,,,")
    moved = si.diff(2029, 2030, by="eic", db=own.db).set_index("eic").loc[PETROLEUM]
    assert [moved.rules_tog_tpy, moved.rest_tog_tpy] == approx([-GROSS / 2, 0])


def test_the_checksum_covers_what_rules_remove(ruled, tmp_path):
    inventory = copy_of(ruled, tmp_path)
    edit(inventory, "update frozen_inventory set rules_tog_tpy = rules_tog_tpy + 1 where gai = 60")
    for name in ("before", "after"):
        with pytest.raises(si.InventoryError, match="has been edited"):
            si.explain(frozen=name, county="Orange", eic=PETROLEUM, db=inventory.db)


def test_exports_allocation_and_intervals_take_the_ruled_tons(ruled, tmp_path):
    rows = si.export("eic", tmp_path / "rows.xlsx", frozen="after", db=ruled.db)
    assert float(rows.set_index("eic").tog_tpy[PETROLEUM]) == approx(area(ruled), abs=1e-6)
    assert [row["rule"] for row in rows.attrs["manifest"]["rules"]] == ["SC 1122"]
    assert any("assumed to be 85% effective" in note for note in rows.attrs["notes"])
    months = si.allocate("monthly", year=2030, by="eic", db=ruled.db)
    assert months[months.eic == PETROLEUM].tog_tons.sum() == approx(area(ruled))
    [interval] = si.uncertainty(year=2030, eic=PETROLEUM, draws=500, db=ruled.db).itertuples()
    assert interval.estimate_tog_tpy == approx(area(ruled), abs=1e-6)
    assert interval.p975_tog_tpy < GROSS


def test_a_proposed_rule_counts_in_its_scenario_and_only_for_what_it_adds(ruled, tmp_path):
    inventory = copy_of(ruled, tmp_path)
    inventory.load(
        "rules",
        f"""
        {HEADER},scenario,usd_per_ton
        Same,2032,25,,0.85,SC,cold_cleaning,again,
        Ban,2032,,1,,SC,cold_cleaning,ban,1000
        """,
    )
    assert area(inventory) == area(ruled)

    def credits(scenario):
        options = {"base_year": 2030, "year": 2035, "by": "rule,eic", "changes": True}
        return si.project(scenario, **options, db=inventory.db)

    assert credits("again").empty
    [ban] = credits("ban").query("eic == @PETROLEUM").itertuples()
    assert (ban.rule, ban.measure) == ("Ban", "proposed rule")
    left = GROSS * LEFT_AT_25
    assert [ban.removed_rog_tpy, ban.of_which_point_rog_tpy] == approx([left, 1])
    assert ban.cost_usd == approx(1000 * left)


def test_a_proposed_row_that_its_adopted_namesake_outranks_is_warned_of(ruled):
    rows = "a,SC 1122,2035,10,SC,\nb,SC 1122,2035,10,SC,cold\nc,New,2035,10,SC,"
    header = "scenario,rule,start_date,voc_limit_g_per_l,district,equipment"
    warnings = ruled.load("rules", f"{header}\n{rows}", dry_run=True).warnings
    [warning] = [text for text in warnings if "still win" in text]
    assert "row 2: this proposed row" in warning and "limit.csv, row 2" in warning


def test_a_substitution_from_a_banned_solvent_says_that_it_moves_nothing(own, tmp_path):
    own.load("rules", LIMIT + "Ban,2035,,1,,South Coast,cold_cleaning,Made up")
    moves = f"scenario,year,share,from_eic,to_solvent_group\nswap,2031,1,{PETROLEUM},alcohols"
    own.load("substitutions", moves)
    sql = "select note from projection_notes('swap', 2030, [?]) where topic like '%after_a_ban'"
    assert own.rows(sql, 2034) == []
    assert "ban petroleum_distillates, it moves nothing" in own.value(sql, 2035)

    si.export("eic", tmp_path / "a.xlsx", scenario="swap", base_year=2030, year=2035, db=own.db)
    summary = str(list(openpyxl.load_workbook(tmp_path / "a.xlsx")["Summary"].values))
    assert "The Rules sheet has the tons removed in the base year, 2030" in summary
    assert "the state's TOG" in summary


def test_only_a_rule_that_starts_after_their_year_lowers_permits(own):
    own.load("permits", PERMIT)
    own.load("rules", f"{HEADER}\nA,2000,,0.5,,,\nA,2033,,0.8,,,")
    own.load("growth", "scenario,year,growth_index\nflat,2030,1")
    projected = si.project("flat", base_year=2030, year=[2032, 2033], by="state", db=own.db)
    assert list(projected.point_tog_tpy) == approx([1, 0.2 / 0.5])


def test_going_back_through_a_ban_brings_the_solvent_back_and_says_so(own):
    own.load("rules", f"{HEADER}\nA,2025,,1,,,")
    own.load("growth", "scenario,year,growth_index\nflat,2030,1")
    back = si.project("flat", base_year=2030, year=2020, by="eic", db=own.db)
    assert back.set_index("eic").area_tog_tpy[PETROLEUM] == approx(GROSS)
    assert any("passes a ban of 2025" in note for note in back.attrs["notes"])


def test_a_year_far_past_the_survey_says_how_to_load_rules(shops, ruled):
    def notes(inventory):
        return " ".join(si.report("year", year=2030, db=inventory.db).attrs["notes"])

    assert "`solvent load rules builtin:california`" in notes(shops)
    assert "builtin:california" not in notes(ruled)


def test_rules_answer_in_an_old_client(ruled, old_client):
    [[[removed]], [[left]]] = old_client(
        ruled,
        f"select rules_tog_tpy from rule_reductions where year = 2030 and eic = '{PETROLEUM}'",
        "select sum(area_tog_tpy) from projected_inventory('illustration', 2030, 2030) "
        f"where eic = '{PETROLEUM}'",
    )
    assert removed == approx(GROSS * (1 - LEFT_AT_25))
    assert left > 0.98
