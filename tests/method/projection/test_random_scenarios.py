"""Growth, rules, substitutions, controls, permits and a local estimate together, done by hand."""

import random
from collections import Counter
from functools import cache
from itertools import product

import pytest
from pytest import approx

import solvent_inventory as si
from support.by_hand import (
    EF,
    PAIRS,
    PLACES,
    REGIONS,
    ROG_FRACTIONS,
    SURVEY_YEAR,
    USES,
    YEAR,
    cell_of,
    covers,
    gross,
    inventory_by_hand,
    left_in,
    left_since,
    load_rows,
    load_state,
    most_specific,
    named,
    place_of,
    random_permits,
    random_rules,
    ruled,
)

TARGETS = (2022, 2027, 2032)
NAMES = ("first", "second", "third")


class Scenario:
    estimates = (
        {"year": YEAR, "gai": 48, "equipment": "handwiping", "tog_tpy": 5, "reason": "Ours"},
    )

    def __init__(self, name, chance, adopted, permits):
        self.adopted, self.permits = adopted, permits
        self.proposed = random_rules(chance, ["Omega"], 2033, scenario=name)
        self.growth = [
            dict(scenario=name, year=year, growth_index=round(chance.uniform(0.5, 2), 2), **where)
            for where in (
                {},
                {"district": "SJU"},
                {"county": "Kern"},
                {"gai": 49, "industry_group": "8"},
            )
            for year in (2020, 2040)
        ]
        self.controls = [
            dict(scenario=name, year=year, control_efficiency=chance.choice([0.2, 0.5]), **where)
            for year, where in zip(
                chance.sample(range(2021, 2032), 4),
                ({}, {"county": "Kern"}, named(PAIRS[0]), dict(district="SJU", **named(PAIRS[3]))),
                strict=True,
            )
        ]
        self.moves = [
            dict(scenario=name, year=year, share=chance.choice([0.1, 0.2, 0.3]), **place)
            | {"left": left, "taken_up": chance.choice([None, *(p for p in PAIRS if p != left)])}
            for left in chance.sample(PAIRS, 3)
            for year, place in zip(
                chance.sample(range(2019, 2031), 3), ({}, {}, chance.choice(PLACES)), strict=True
            )
        ]

    def inputs(self):
        moves = [
            {key: cell for key, cell in row.items() if key not in ("left", "taken_up")}
            | dict(zip(("from_equipment", "from_solvent_group"), row["left"], strict=True))
            | dict(
                zip(("to_equipment", "to_solvent_group"), row["taken_up"] or ("", ""), strict=True)
            )
            for row in self.moves
        ]
        return {
            "rules": self.proposed,
            "growth": self.growth,
            "controls": self.controls,
            "substitutions": moves,
        }

    def grown(self, cell, year):
        rows = [row for row in self.growth if covers(row, cell)]
        last = most_specific(rows, "year")
        first = rows[rows.index(last) - 1]

        def index(at):
            rise = last["growth_index"] - first["growth_index"]
            return first["growth_index"] + rise * (at - 2020) / 20

        return index(year) / index(YEAR)

    def controlled(self, cell, year):
        rows = [row for row in self.controls if covers(row, cell) and row["year"] <= year]
        return 1 - most_specific(rows, "year")["control_efficiency"] if rows else 1

    def gone(self, cell, pair, year):
        rows = [
            r for r in self.moves if r["left"] == pair and covers(r, cell) and r["year"] <= year
        ]
        narrowest = min((place_of(row) for row in rows), key=PLACES.index, default=None)
        in_order = sorted(rows, key=lambda row: row["year"])
        return {row["taken_up"]: row["share"] for row in in_order if place_of(row) == narrowest}

    def moved(self, cell, pair, since, year):
        before, after = self.gone(cell, pair, since), self.gone(cell, pair, year)
        gains = {way: max(0, share - before.get(way, 0)) for way, share in after.items()}
        newly = (sum(after.values()) - sum(before.values())) / (1 - sum(before.values()))
        if year <= since or newly < 1e-12:
            return {}
        return {way: newly * gain / sum(gains.values()) for way, gain in gains.items()}

    def sources(self):
        """Each source's type, cell, ROG fraction, and tons under the rules of a year."""
        base = inventory_by_hand(self.adopted, self.permits, self.estimates)

        def divided(gai, pair, tons, uses):
            weights = {use: ruled(gai, pair, *use, self.adopted) for use in uses}
            if not any(weights.values()):
                weights = {use: gross(gai, pair, *use) for use in uses}
            return [(use, tons * weight / sum(weights.values())) for use, weight in weights.items()]

        for gai, pair in product(REGIONS, PAIRS):
            _, after_rules, left, area = base[gai, pair]
            if covers(self.estimates[0], cell_of(gai, pair)):
                parts, since = divided(gai, pair, area, USES), YEAR
            else:
                kept = left / after_rules if after_rules else 1
                parts, since = [(use, gross(gai, pair, *use) * kept) for use in USES], SURVEY_YEAR
            for use, tons in parts:
                yield "area", gai, pair, use, ROG_FRACTIONS[pair], since, tons
        for permit in self.permits:
            gai, pair = permit["gai"], (permit["equipment"], permit["solvent_group"])
            fraction = 0.5 if "rog_tpy" in permit else ROG_FRACTIONS[pair]
            for use, tons in divided(gai, pair, permit["tog_tpy"], USES[:2]):
                yield "point", gai, pair, use, fraction, YEAR, tons

    def projected(self, year):
        rules, totals = self.adopted + self.proposed, Counter()
        for source_type, gai, pair, use, fraction, since, tons in self.sources():
            cell, voc = cell_of(gai, pair, *use), EF[pair] * fraction
            tons *= self.grown(cell, year) * left_since(year, since, rules, cell, voc)
            tons /= self.controlled(cell, YEAR)
            ways = self.moved(cell, pair, since, year)
            ends = [(pair, fraction, tons * (1 - sum(ways.values())))]
            met = left_in(year, rules, cell, voc) if left_in(since, rules, cell, voc) else 1
            for new in (way for way in ways if way and met):
                new_voc = EF[new] * ROG_FRACTIONS[new]
                to_meet = left_in(year, rules, cell_of(gai, new, *use), new_voc)
                gallons = tons * ways[new] / EF[pair]
                ends.append((new, ROG_FRACTIONS[new], gallons * EF[new] * min(1, to_meet / met)))
            for end, end_fraction, end_tons in ends:
                end_tons *= self.controlled(cell_of(gai, end, *use), year)
                totals[gai, end, f"{source_type}_tog_tpy"] += end_tons
                totals[gai, end, f"{source_type}_rog_tpy"] += end_tons * end_fraction
        return totals


@pytest.fixture(scope="module")
def scenarios(module_inventory):
    """Three scenarios on one base year."""
    chance = random.Random(0)
    adopted = random_rules(chance, ["Alpha", "Beta", "Gamma"], 2033)
    permits = random_permits(chance, range(1, 17), whole_pairs=True)
    for permit in permits[:3]:
        permit["rog_tpy"] = permit["tog_tpy"] / 2
    scenarios = {name: Scenario(name, chance, adopted, permits) for name in NAMES}
    inputs = {"rules": adopted, "permits": permits, "local_estimates": list(Scenario.estimates)}
    for scenario in scenarios.values():
        for kind, rows in scenario.inputs().items():
            inputs[kind] = inputs.get(kind, []) + rows
    load_state(module_inventory)
    for kind, rows in inputs.items():
        load_rows(module_inventory, kind, rows)
    return scenarios


@cache
def frame_of(inventory, macro, scenario, years=f"{list(TARGETS)}"):
    return si.query(f"from {macro}('{scenario}', {YEAR}, {years})", db=inventory.db)


@pytest.mark.parametrize("scenario", NAMES)
def test_a_random_scenario_gives_what_arithmetic_does(module_inventory, scenarios, scenario):
    series = frame_of(module_inventory, "projected_series", scenario)
    for year, rows in series.groupby("year"):
        expected = scenarios[scenario].projected(year)
        assert sum(expected.values()) > 10
        for row in rows.to_dict("records"):
            for name in ("area_tog_tpy", "area_rog_tpy", "point_tog_tpy", "point_rog_tpy"):
                key = (row["gai"], (row["equipment"], row["solvent_group"]), name)
                assert row[name] == approx(expected.pop(key, 0), abs=1e-8), (year, key)
        assert not expected
    ledger = series.eval("gross_tog_tpy - rules_tog_tpy - subtracted_tog_tpy + local_tog_tpy")
    assert list(ledger) == approx(list(series.area_tog_tpy), abs=1e-9)


@pytest.mark.parametrize("scenario", NAMES)
def test_changes_credits_and_permits_add_up_to_the_series(module_inventory, scenarios, scenario):
    series, changes, credits = (
        frame_of(module_inventory, f"projected_{part}", scenario)
        for part in ("series", "changes", "credits")
    )
    parts = changes.eval("base_tpy + growth_tpy + rules_tpy + substitution_tpy + control_tpy")
    assert list(parts) == approx(list(changes.projected_tpy), abs=1e-9)
    for (year, pollutant), rows in changes.groupby(["year", "pollutant"]):
        removed = credits[credits.year == year][f"removed_{pollutant.lower()}_tpy"]
        assert removed.sum() == approx(-rows.rules_tpy.sum() - rows.control_tpy.sum(), abs=1e-8)

    points = frame_of(module_inventory, "projected_points", scenario, TARGETS[-1])
    last = series[series.year == TARGETS[-1]]
    for name in ("point_tog_tpy", "point_rog_tpy", "subtracted_tog_tpy"):
        assert points[name].sum() == approx(last[name].sum())
