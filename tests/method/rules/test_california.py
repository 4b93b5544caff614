"""The shipped rule book."""

import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import copy_of

PHASED_OUT = "('tca', 'cfc', 'hcfc')"


@pytest.fixture(scope="module")
def california(module_inventory):
    module_inventory.loaded = si.load("rules", "builtin:california", db=module_inventory.db)
    return module_inventory


def test_1993_is_the_same_with_the_rule_book_as_without(california, built):
    sql = "from inventory where year = 1993 order by gai, eic"
    assert california.rows(sql) == built.rows(sql)


def test_gross_and_the_other_methods_do_not_move(california, built):
    for sql in (
        "select gross_tog_tpy from inventory order by year, gai, eic",
        "select method, exact_sum(area_tpy) from method_estimates group by 1 order by 1",
    ):
        assert california.rows(sql) == built.rows(sql)


def test_solvents_no_longer_made_are_gone_and_nothing_replaces_them(california):
    assert california.rows(
        f"select sum(area_tog_tpy) filter (solvent_group in {PHASED_OUT}), min(rules_tog_tpy) "
        "from inventory where year = 2018"
    ) == [(0, 0)]


def test_south_coasts_repair_shops_meet_25_grams_a_liter(california):
    gross, removed = california.rows(
        """
        select sum(gross_tog_tpy), sum(removed) from gross_emissions
        join (
            select year, gai, industry_group, usage, eic, sum(rules_tog_tpy) as removed
            from rule_reductions group by all
        ) using (year, gai, industry_group, usage, eic)
        where year = 2018 and dis = 'SC' and industry_group = '8' and eic = '220-204-0500-0000'
        """
    )[0]
    assert 1 - removed / gross == approx(0.17687, abs=5e-6)


def test_every_row_has_a_source_and_says_how_firm_it_is(california):
    rows = si.sets("rules", "builtin:california")
    assert len(rows) == california.value("select count(*) from rules") > 20
    assert (rows.source.str.len() > 10).all() and (rows.firmness.str.len() > 10).all()


def test_a_district_with_an_unread_rule_is_warned_until_it_adds_the_limit(california, tmp_path):
    def warned(inventory):
        return set(si.check(year=2018, audit="unread_rules", db=inventory.db).dis)

    def notes(district):
        frame = si.report("year", year=2018, district=district, db=california.db)
        return " ".join(frame.attrs["notes"])

    assert "San Diego County APCD" in " ".join(california.loaded.warnings)
    districts = warned(california)
    assert {"SD", "SB"} <= districts and not {"SC", "BA", "BUT"} & districts
    assert "too high" in notes("San Diego") and "too high" not in notes("South Coast")
    assert list(si.report("unread_rules", district="SD", db=california.db).rule) == [
        "66.1",
        "67.6.1",
    ]

    added = copy_of(california, tmp_path)
    added.load("rules", "rule,start_date,voc_limit,district\nSD 67,2008,50 g/L,SD")
    assert warned(added) & {"SD", "SB"} == {"SB"}


@pytest.mark.parametrize(("district", "is_unread"), [("YS", True), ("SC", False)])
def test_a_file_says_if_a_districts_rule_is_missing(california, tmp_path, district, is_unread):
    si.export("ff10", tmp_path / "out", year=2021, district=district, db=california.db)
    assert ("#DESC=A district rule is missing" in (tmp_path / "out").read_text()) == is_unread


def test_a_limit_with_no_effectiveness_is_said_to_be_taken_as_whole(california):
    text = "rule,start_date,district,voc_limit_g_per_l\nOurs,2010,YS,25"
    said = "are taken as 100% effective"
    assert f"Ours {said}" in " ".join(california.load("rules", text, dry_run=True).summary)
    assert said not in " ".join(california.loaded.summary)
