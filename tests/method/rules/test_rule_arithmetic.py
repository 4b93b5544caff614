"""What rules leave of 1,000 repair-shop employees' tons. Each case has a county of its own.

By the 1996 report's Table III-20 they lose 5 x 6.6 x 0.68 x 1,000 / 2,000 = 11.22 tons of cold
petroleum solvent.
"""

import datetime

import openpyxl
import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import copy_of
from support.together import Together

PETROLEUM = "220-204-0500-0000"
GROSS = 11.22
HEADER = "rule,start_date,county,control_efficiency,rule_effectiveness,equipment"
JOBS = "year,county,industry_group,employees"
COUNTIES = ("Napa", "Glenn", "Inyo", "Sierra", "Yuba", "Orange", "Modoc", "Kings")
given = Together()


@pytest.fixture(scope="module")
def shops(module_inventory):
    jobs = [f"{year},{county},8,1000" for year in (2028, 2029, 2030) for county in COUNTIES]
    book = openpyxl.Workbook()
    book.active.append(["Rule", "Effective Date", "County", "Control Efficiency"])
    book.active.append([1171, datetime.datetime(2013, 12, 31), "Mono", 1])
    book.save(module_inventory.folder / "rules.xlsx")
    given.load(module_inventory, "employment", "\n".join([JOBS, *jobs]))
    given.load(module_inventory, "rules", module_inventory.folder / "rules.xlsx")
    for kind in ("factors", "permits", "substitutions"):
        given.load(module_inventory, kind)
    module_inventory.load("growth", "scenario,year,growth_index\nflat,2030,1")
    return module_inventory


def area(inventory, county, year=2030):
    sql = "select area_tog_tpy from inventory where year = ? and county = ? and eic = ?"
    return inventory.value(sql, year, county, PETROLEUM)


@given(
    "rules",
    """
    rule,start_date,county,VOC Limit (lb/gal),voc_limit
    Limit,2028,Napa,3.3,
    Limit,2029,Napa,,1.65 lbs/gal
    Limit,2030,Napa,,25 g/L
    """,
)
def test_a_limit_is_read_in_either_unit(shops):
    left = [area(shops, "Napa", year) / GROSS for year in (2028, 2029, 2030)]
    assert left == approx([0.5, 0.25, 25 * 0.0083454 / 6.6])


@given("employment", f"{JOBS}\n2012,Lake,8,1000\n2013,Lake,8,1000\n2014,Lake,8,1000")
@given("rules", f"{HEADER}\nA,2012-07-01,Lake,0.3,,\nB,2013-12-31,Lake,0.7,0.9,\nC,2014,Lake,1,,")
def test_part_years_count_by_days_and_a_ban_leaves_exactly_nothing(shops):
    assert area(shops, "Lake", 2012) == approx(GROSS * (1 - 0.3 * 184 / 366))
    assert area(shops, "Lake", 2013) == approx(GROSS * (0.7 * 364 + 0.37) / 365)
    assert area(shops, "Lake", 2014) == 0


@given("rules", f"{HEADER}\nFirst,2000,Glenn,0.5,,\nSecond,2010,Glenn,0.8,,\nWeak,2020,Glenn,0.6,,")
def test_rules_never_multiply_and_each_earns_what_it_adds(shops):
    assert area(shops, "Glenn") == approx(GROSS * 0.2)
    earned = """
        select rule, rules_tog_tpy from rule_reductions
        where year = 2030 and eic = ? and gai = (select gai from regions where county = 'Glenn')
    """
    assert dict(shops.rows(earned, PETROLEUM)) == approx(
        {"First": GROSS * 0.5, "Second": GROSS * 0.3}
    )


@given("rules", f"{HEADER}\nD,2000,Inyo,0,,cold_cleaning\nD,2010,Inyo,0.9,,\nE,2030,Inyo,0.25,,")
def test_an_exemption_outranks_a_later_general_row_of_its_own_rule_only(shops):
    assert [area(shops, "Inyo", 2029), area(shops, "Inyo")] == approx([GROSS, GROSS * 0.75])


@given("employment", f"{JOBS}\n2028,Colusa,9,1000\n2030,Colusa,9,1000")
@given("rules", f"{HEADER}\nF,2000,Colusa,0.5,,\nF,2029,Colusa,0.8,,\nG,2020,Colusa,1,,handwiping")
@given(
    "factors",
    """
    year,usage,equipment,solvent_group,industry_groups,af,ef,uf
    2028,maintenance,cold_cleaning,petroleum_distillates,9,2,5,1
    2028,maintenance,handwiping,alcohols,9,1,4,1
    """,
)
def test_only_what_changed_since_the_factors_counts(shops):
    assert [area(shops, "Colusa", 2028), area(shops, "Colusa")] == approx([5, 5 * 0.2 / 0.5])
    # A survey found it in use although it was banned.
    wiped = "select sum(area_tog_tpy) from inventory where year = 2030 and equipment = 'handwiping'"
    assert shops.value(f"{wiped} and county = 'Colusa'") == approx(2)


@given("rules", f"{HEADER}\nH,2000,Sierra,0.9,,\nI,2000,Sierra,0.5,,")
def test_a_later_load_supersedes_the_rules_that_it_names_until_it_is_undone(shops, tmp_path):
    own = copy_of(shops, tmp_path)
    later = own.load("rules", f"{HEADER},scenario\nH,2000,Sierra,0.1,,,\nI,2031,Sierra,1,,,plan")
    assert area(own, "Sierra") == approx(GROSS * 0.5)
    si.unload(later.load_id, db=own.db)
    assert area(own, "Sierra") == approx(GROSS * 0.1)


@given("employment", f"{JOBS}\n2013,Mono,8,1000")
def test_a_workbooks_dates_are_read(shops):
    read = shops.rows("select rule, start_date from rules where county_fips = '06051'")
    assert read == [("1171", datetime.date(2013, 12, 31))]
    assert area(shops, "Mono", 2013) == approx(GROSS * 364 / 365)


@given("rules", f"{HEADER}\nJ,2030,Yuba,0.5,,")
def test_diff_gives_a_rule_that_starts_between_two_years_to_rules(shops):
    moved = si.diff(2029, 2030, by="eic", county="Yuba", db=shops.db).set_index("eic")
    assert list(moved.loc[PETROLEUM, ["rules_tog_tpy", "rest_tog_tpy"]]) == approx([-GROSS / 2, 0])


@given("rules", f"{HEADER}\nK,2003,Orange,0.8,,cold_cleaning\nBan,2035,Orange,1,,cold_cleaning")
@given(
    "substitutions",
    f"scenario,year,county,share,from_eic,to_solvent_group\nswap,2031,Orange,1,{PETROLEUM},alcohols",
)
def test_a_substitution_from_a_banned_solvent_says_that_it_moves_nothing(shops, tmp_path):
    sql = "select note from projection_notes('swap', 2030, [?]) where topic like '%after_a_ban'"
    assert shops.rows(sql, 2034) == []
    assert "ban petroleum_distillates, it moves nothing" in shops.value(sql, 2035)

    si.export("eic", tmp_path / "a.xlsx", scenario="swap", base_year=2030, year=2035, db=shops.db)
    summary = str(list(openpyxl.load_workbook(tmp_path / "a.xlsx")["Summary"].values))
    assert "The Rules sheet has the tons removed in the base year, 2030" in summary
    assert "the state's TOG" in summary


@given("permits", f"year,county,facility_id,sic,eic,tog_tpy\n2030,Modoc,1,7538,{PETROLEUM},1")
@given("rules", f"{HEADER}\nL,2000,Modoc,0.5,,\nL,2033,Modoc,0.8,,")
def test_only_a_rule_that_starts_after_their_year_lowers_permits(shops):
    projected = si.project("flat", base_year=2030, year=[2032, 2033], by="state", db=shops.db)
    assert list(projected.point_tog_tpy) == approx([1, 0.2 / 0.5])


@given("rules", f"{HEADER}\nM,2025,Kings,1,,")
def test_going_back_through_a_ban_brings_the_solvent_back_and_says_so(shops):
    back = si.project("flat", base_year=2030, year=2020, by="eic", county="Kings", db=shops.db)
    assert back.set_index("eic").area_tog_tpy[PETROLEUM] == approx(GROSS)
    assert any("passes a ban of 2025" in note for note in back.attrs["notes"])
