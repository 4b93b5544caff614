"""Adopted rules, on 1,000 repair-shop employees in Orange.

By the 1996 report's Table III-20 they lose 5 x 6.6 x 0.68 x 1,000 / 2,000 = 11.22 tons of cold
petroleum solvent.
"""

import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import copy_of, edit, freeze
from support.together import refusals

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
    jobs = [f"{year},Orange,8,1000" for year in (2029, 2030)]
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


def area(inventory, year=2030):
    sql = "select area_tog_tpy from inventory where year = ? and gai = 60 and eic = ?"
    return inventory.value(sql, year, PETROLEUM)


def test_the_limit_leaves_1_9845_tons_and_the_permit_0_9845(ruled):
    assert area(ruled, 2029) == approx(1.9845, abs=5e-5)
    assert area(ruled) == approx(0.9845, abs=5e-5)


BAD_RULES = {
    f"{HEADER}\nA,2003,25,0.5,,,": "both a limit and an efficiency",
    f"{HEADER}\nB,2003,,,,,": "neither a limit nor",
    f"{HEADER}\nC,soon,25,,,,": "not a date",
    f"{HEADER}\nD,31/1/2003,25,,,,": "not a date",
    f"{HEADER}\nE,2003,25,,85,,": "a fraction from 0 to 1",
    f"{HEADER}\nF,2003,25,,,,\nF,2003,50,,,,": "repeats row 2",
    "rule,start_date,voc_limit\nG,2003,25": "needs its unit",
    "rule,start_date,voc_limit,voc_limit_g_per_l\nH,2003,25 g/L,25": "given twice",
    "rule,start_date,ce,county,district\nI,2003,1,Fresno,SC": "no region is in all of them",
    f"rule,start_date,ce,eic,equipment\nJ,2003,1,{PETROLEUM},wipe": "which the row contradicts",
    "rule,start_date,ce,re,rule_effectiveness_low,rule_effectiveness_high\n"
    "K,2003,1,0.5,0.7,1": "its own range",
}


@pytest.fixture(scope="module")
def refused(shops):
    return refusals(shops, "rules", BAD_RULES)


@pytest.mark.parametrize("text", BAD_RULES, ids=BAD_RULES.values())
def test_a_bad_rule_is_refused(refused, text):
    assert BAD_RULES[text] in refused[text]


def test_rows_that_tie_are_refused(shops):
    error = shops.refused("rules", f"{HEADER}\nA,2003,25,,,SC,\nA,2003,50,,,,handwiping")
    assert "row 3: this and row 2 tie" in str(error)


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
