"""Surveys drawn from known factors, and the analysis of variance against scipy."""

import random
from itertools import product
from math import sqrt

import pandas as pd
import pytest
from scipy import stats

import solvent_inventory as si
from support.survey import CELLS, TABLE_III_8, answer, frame_of

USER_FRACTION = 0.6
SIZE_EFFECT = {"under_50": 1, "50_plus": 0.5}
STRATA = {("1 4 5 6", "1"): 4, ("1 4 5 6", "2 3"): 1, ("2 3 7", "1 2 3"): 14}


def cells_of(groups, regions):
    return [
        (mig, region, size, facilities)
        for mig in map(int, groups.split())
        for (region, size), facilities in zip(CELLS, TABLE_III_8[mig], strict=True)
        if str(region) in regions and facilities
    ]


def test_a_large_survey_recovers_the_factors_that_it_was_drawn_from(inventory):
    """Every cell is sampled alike and large facilities use less, so only weighting gets AF."""
    draw, answers = random.Random(1996), []
    for stratum, level in STRATA.items():
        for (mig, region, size, _), _ in product(cells_of(*stratum), range(500)):
            employees = draw.randint(5, 49) if size == "under_50" else draw.randint(50, 150)
            af = draw.gammavariate(4, level * SIZE_EFFECT[size] / 4)
            row = answer(mig, region, employees, af, 101, "BVD")
            disposed = draw.uniform(0.1, 0.7)
            gallons = row["used_gal"] / (1 - disposed)
            row |= {"used_gal": gallons, "disposed_gal": gallons * disposed}
            row["control"] = "carbon_adsorber" if draw.random() < 0.1 else None
            answers.append(row if draw.random() < USER_FRACTION else answer(mig, region, employees))
    inventory.load("survey", frame_of(answers))
    groupings = pd.DataFrame(list(STRATA), columns=["industry_groups", "ozone_regions"])
    pair = {"usage": "manufacturing", "equipment": "vapor_degreasing", "solvent_group": "tca"}
    inventory.load("survey_groupings", groupings.assign(year=2018, **pair))

    found = inventory.rows(
        "select industry_groups, ozone_regions, af, af_sd, ef, uf from survey_factors"
    )
    assert {row[:2] for row in found} == set(STRATA)
    for groups, regions, *factors in found:
        cells = cells_of(groups, regions)
        total = sum(cell[3] for cell in cells)
        means = [(STRATA[groups, regions] * SIZE_EFFECT[c[2]], c[3] / total) for c in cells]
        af = sum(mean * share for mean, share in means)
        af_sd = sqrt(sum(1.25 * mean**2 * share for mean, share in means) - af**2)
        known = [af, af_sd, 11.1 * (1 - 0.1 * 0.8 * 0.85), USER_FRACTION]
        assert factors == pytest.approx(known, rel=0.04)


def spread(mig, region, level, count, solvent):
    """Records spaced evenly about a level."""
    steps = (level * (0.5 + step / (count - 1)) for step in range(count))
    return [answer(mig, region, 10, af, solvent) for af in steps]


def test_suggestions_need_ten_records_and_intervals_that_do_not_overlap(inventory):
    answers = []
    for (groups, regions), level in STRATA.items():
        for mig, region in product(groups.split(), regions.split()):
            answers += spread(mig, region, level, 4, 101)
    for solvent, level, count in ((104, 50, 9), (106, 50, 10), (110, 1.1, 30)):
        answers += spread(2, 1, 1, 30, solvent) + spread(3, 1, level, count, solvent)
    # Equal values have intervals of no width, which must not count as apart.
    answers += [answer(mig, 1, 7, 0.1, 115) for mig in (2, 3, 4) for _ in range(11)]
    inventory.load("survey", frame_of(answers))

    strata = "select solvent_group, industry_groups, ozone_regions from {} order by all"
    suggested = inventory.rows(strata.format("survey_suggested_groupings"))
    assert suggested == [
        ("alcohols", "2", "1 2 3"),
        ("alcohols", "3", "1 2 3"),
        ("ketones", "2 3", "1 2 3"),
        ("petroleum_distillates", "2 3", "1 2 3"),
        *[("tca", *stratum) for stratum in STRATA],
        ("toluene_xylene", "2 3 4", "1 2 3"),
    ]
    assert inventory.value("select count(*) from survey_factors") == 5
    inventory.load("survey_groupings", si.report("survey_groupings", db=inventory.db))
    assert inventory.rows(strata.format("survey_factors")) == suggested


def test_anova_agrees_with_scipy(inventory):
    draw = random.Random(4)
    samples = {
        year: [[draw.expovariate(1) + shift * kind for _ in range(n)] for kind, n in enumerate(ns)]
        for year, ns, shift in [
            (2001, (2, 1), 0),
            (2002, (2, 2), 0),
            (2003, (103, 4), 0),
            (2004, (40, 10), 3),
            (2005, (1, 1), 0),
        ]
    }
    frames = [
        frame_of(
            [
                *(answer(2, 1, 10, af, 101, "BVD") for af in batch),
                *(answer(2, 1, 10, af, 101, "CVD") for af in conveyorized),
                answer(2, 1, 10, 500, 113, "BVD"),  # no conveyorized PERC, so left out
            ],
            year,
        )
        for year, (batch, conveyorized) in samples.items()
    ]
    inventory.load("survey", *frames)
    *tested, too_few = si.report("survey_anova", db=inventory.db).itertuples()
    assert len(tested) == 4
    for row in tested:
        batch, conveyorized = samples[row.year]
        critical = stats.f.ppf(0.95, 1, len(batch) + len(conveyorized) - 2)
        expected = (*stats.f_oneway(batch, conveyorized), critical)
        assert (row.f, row.p_value, row.f_critical) == pytest.approx(expected, abs=1e-6)
        assert (row.verdict == "they differ") == (expected[1] < 0.05)
    assert too_few.verdict.startswith("too few")
