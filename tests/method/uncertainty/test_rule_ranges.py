"""A rule's effectiveness, drawn from its range."""

import numpy as np
import pytest

import solvent_inventory as si
from support.audits import copy_of

BOUNDS = ["p025_tog_tpy", "p975_tog_tpy"]
# 2,000 employees lose 100 tons of each pair. Only UF, by 7%, and employment, by 10%, are drawn.
FACTORS = """
    year,usage,equipment,solvent_group,industry_groups,af,ef,uf
    2020,maintenance,cold_cleaning,terpenes,9,40,5,0.5
    2020,maintenance,handwiping,terpenes,9,40,5,0.5
"""
RULES = """
    rule,start_date,county,equipment,control_efficiency,rule_effectiveness,rule_effectiveness_low,rule_effectiveness_high
    Shared,2025,Glenn,cold_cleaning,1,0.8,0.5,0.9
    shared,2025,Napa,cold_cleaning,1,0.8,0.5,0.9
    Own,2025,Lake,cold_cleaning,1,0.8,0.5,0.9
    Early,2010,Inyo,cold_cleaning,1,0.8,0.5,0.9
    Tightened,2010,Mono,cold_cleaning,0.5,0.8,0.5,1
    Tightened,2025,Mono,cold_cleaning,0.9,0.8,0.5,1
    Beaten,2025,Yuba,cold_cleaning,0.5,0.8,0.5,1
    Firm,2025,Yuba,cold_cleaning,0.9,1,,
    Replaced,2025,Modoc,cold_cleaning,1,0.8,0.5,0.9
"""
COUNTIES = ("Glenn", "Napa", "Lake", "Inyo", "Mono", "Yuba", "Modoc")
SAMPLE = 200_000


@pytest.fixture(scope="module")
def ranged(module_inventory):
    jobs = "".join(f"2030,{county},9,2000\n" for county in COUNTIES)
    module_inventory.load("employment", "year,county,industry_group,employees\n" + jobs)
    module_inventory.load("factors", FACTORS)
    module_inventory.load("rules", RULES)
    module_inventory.load("local_estimates", "year,county,tog_tpy,reason\n2030,Modoc,7,Counted\n")
    return module_inventory


def cold(ranged, **options):
    return si.uncertainty(year=2030, equipment="cold_cleaning", db=ranged.db, **options)


def simulated():
    """The multiplier of the factor, and two draws of what an effectiveness of 0.8 leaves."""
    rng = np.random.default_rng(0)
    multiplier = rng.uniform(0.93, 1.07, SAMPLE) * rng.uniform(0.9, 1.1, SAMPLE)
    return multiplier, 1 - np.interp(rng.random((2, SAMPLE)), [0, 0.5, 1], [0.5, 0.8, 0.9])


def bounds(tons):
    return pytest.approx(np.quantile(tons, [0.025, 0.975]), rel=0.025)


def test_a_rule_has_one_draw_for_all_its_places(ranged):
    multiplier, (first, second) = simulated()
    one_rule = cold(ranged, county=["Glenn", "Napa"]).iloc[0]
    two_rules = cold(ranged, county=["Glenn", "Lake"]).iloc[0]
    assert one_rule.estimate_tog_tpy == two_rules.estimate_tog_tpy == 40
    assert one_rule[BOUNDS].tolist() == bounds(200 * multiplier * first)
    assert two_rules[BOUNDS].tolist() == bounds(100 * multiplier * (first + second))


def test_a_range_moves_only_the_tons_that_its_rule_decides(ranged):
    multiplier, _ = simulated()
    found = cold(ranged, by="county").set_index("county")[BOUNDS]
    # The factors were measured under Inyo's rule, and in Yuba a firm rule always leaves less.
    assert found.loc["Inyo"].tolist() == bounds(100 * multiplier)
    assert found.loc["Yuba"].tolist() == bounds(10 * multiplier)
    assert found.loc["Modoc"].tolist() == pytest.approx([7 * 20 / 120] * 2, abs=1e-6)
    assert cold(ranged, county="Glenn", gross=True).loc[0, BOUNDS].tolist() == bounds(
        100 * multiplier
    )


def test_the_effectiveness_is_the_same_at_the_survey_and_now(ranged):
    multiplier, _ = simulated()
    effectiveness = np.interp(np.random.default_rng(1).random(SAMPLE), [0, 0.5, 1], [0.5, 0.8, 1])
    left = (1 - 0.9 * effectiveness) / (1 - 0.5 * effectiveness)
    assert cold(ranged, county="Mono").loc[0, BOUNDS].tolist() == bounds(100 * multiplier * left)


def test_rules_are_ranked_among_the_drivers(ranged):
    multiplier, (first, second) = simulated()
    ranked = cold(ranged, county=["Glenn", "Napa", "Lake", "Yuba"], drivers=True)
    assert ranked.factor_id.tolist()[:3] == ["rule: Shared", "rule: Own", "employment"]
    assert len(ranked) == 4
    assert ranked.sd_tog_tpy[0] == pytest.approx(200 * first.std(), rel=0.01)
    total = multiplier * (200 * first + 100 * second + 10)
    assert (ranked.sd_tog_tpy**2).sum() == pytest.approx(total.var(), rel=0.01)
    assert ranked.mean_tog_tpy.sum() == pytest.approx(total.mean(), rel=0.003)
    assert ranked.variance_share.sum() == pytest.approx(1)


def test_duckdb_1_4_draws_the_rules_alike(ranged, old_client):
    queries = [
        "from uncertainty_intervals(2030, group_by := 'county, eic', draws := 200)",
        "from uncertainty_drivers(2030)",
    ]
    expected = [[list(row) for row in ranged.rows(query)] for query in queries]
    assert old_client(ranged, *queries) == expected


def test_freeze_keeps_the_figures_that_uncertainty_gives(ranged, tmp_path, monkeypatch):
    monkeypatch.setattr("solvent_inventory.snapshots.intervals.DEFAULT_DRAWS", 300)
    inventory = copy_of(ranged, tmp_path)
    si.freeze("kept", year=2030, db=inventory.db)
    kept = inventory.rows(
        """
        select record ->> 'dis', record ->> 'eic', (record ->> 'mean_tog_tpy')::double,
            (record ->> 'p025_tog_tpy')::double, (record ->> 'p975_tog_tpy')::double
        from frozen_records where part = 'intervals'
        """
    )
    asked = [
        row
        for level in ("state", "eic", "district", "district,eic")
        for row in inventory.rows(
            "select dis, eic, mean_tog_tpy, p025_tog_tpy, p975_tog_tpy "
            "from uncertainty_intervals(2030, group_by := ?, draws := 300)",
            level,
        )
    ]
    assert sorted(kept, key=str) == sorted(asked, key=str)


def test_the_default_interval_holds_its_estimate_in_every_district(built, tmp_path):
    ruled = copy_of(built, tmp_path)
    si.load("rules", "builtin:california", db=ruled.db)
    widths = []
    for inventory in (built, ruled):
        found = si.uncertainty(year=2021, by="district", draws=500, db=inventory.db)
        assert len(found) == 35
        assert found.estimate_tog_tpy.between(found.p025_tog_tpy, found.p975_tog_tpy).all()
        found = found.set_index("dis")
        widths.append((found.p975_tog_tpy - found.p025_tog_tpy) / found.estimate_tog_tpy)
    assert widths[1]["SJU"] > 2 * widths[0]["SJU"]
