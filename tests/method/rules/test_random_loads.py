"""Rules, permits and local estimates against arithmetic done by hand, in any order."""

import random

from pytest import approx

import solvent_inventory as si
from support.by_hand import (
    PAIRS,
    ROG_FRACTIONS,
    YEAR,
    inventory_by_hand,
    load_rows,
    load_state,
    named,
    random_permits,
    random_rules,
)

# Under this seed a load of each kind is undone, and superseded rules and estimates return.
SEED = 625
ESTIMATED = [
    {"county": "Kern", "equipment": "handwiping"},
    dict(district="SJU", **named(PAIRS[0])),
    {"gai": 60, "solvent_group": "ketones"},
]


def random_load(chance, kind, number):
    if kind == "rules":
        return random_rules(chance, chance.sample(["Alpha", "Beta", "Gamma", "Omega"], 3))
    if kind == "permits":
        return random_permits(chance, [f"{number}-{n}" for n in range(12)])
    return [
        dict(year=YEAR, reason="Made up", **place)
        | {chance.choice(["tog_tpy", "rog_tpy"]): round(chance.uniform(0, 9), 2)}
        for place in chance.sample(ESTIMATED, 2)
    ]


def standing(loads, kind, key):
    """The rows of each key's latest load."""
    latest = {}
    for of_kind, rows in loads.values():
        if of_kind == kind:
            latest |= {
                key(row): [other for other in rows if key(other) == key(row)] for row in rows
            }
    return [row for rows in latest.values() for row in rows]


def test_any_order_of_loading_and_unloading_gives_what_arithmetic_does(inventory):
    load_state(inventory)
    chance, loads = random.Random(SEED), {}
    actions = ["rules", "permits", "local_estimates"] * 2 + ["unload"] * 3
    chance.shuffle(actions)
    for number, action in enumerate(actions):
        if action != "unload":
            rows = random_load(chance, action, number)
            loads[load_rows(inventory, action, rows).load_id] = (action, rows)
        elif loads:
            del loads[si.unload(chance.choice(list(loads)), db=inventory.db).load_id]

        expected = inventory_by_hand(
            standing(loads, "rules", lambda row: row["rule"]),
            standing(loads, "permits", lambda row: row["facility_id"]),
            standing(loads, "local_estimates", lambda row: "county" in row or row.get("gai")),
        )
        frame = si.query(
            f"from inventory where year = {YEAR} and gross_tog_tpy > 0", db=inventory.db
        )
        assert len(frame) == len(expected)
        for row in frame.itertuples():
            pair = (row.equipment, row.solvent_group)
            gross, ruled, left, area = expected[row.gai, pair]
            parts = [gross, gross - ruled, ruled - left, area - left, area]
            for pollutant, fraction in (("tog", 1), ("rog", ROG_FRACTIONS[pair])):
                names = ("gross", "rules", "subtracted", "local", "area")
                found = [getattr(row, f"{name}_{pollutant}_tpy") for name in names]
                assert found == approx([part * fraction for part in parts], abs=1e-9), (number, row)

    by_rule = si.report("rules", year=YEAR, db=inventory.db)
    assert by_rule.rules_tog_tpy.sum() == approx(frame.rules_tog_tpy.sum(), abs=1e-9)
