"""A small made-up state, and the method worked out for it day by day with no SQL.

Factors date from 2020 and employment from 2024. Rows are dictionaries with the headers of their
input files, and a missing key is a blank.
"""

from collections import defaultdict
from datetime import date, timedelta
from itertools import pairwise, product

import pandas as pd

SURVEY_YEAR, YEAR = 2020, 2024
REGIONS = {
    48: {"county": "Fresno", "district": "SJU", "air_basin": "SJV", "share": 1},
    49: {"county": "Kern", "district": "SJU", "air_basin": "SJV", "share": 0.75},
    65: {"county": "Kern", "district": "KER", "air_basin": "MD", "share": 0.25},
    60: {"county": "Orange", "district": "SC", "air_basin": "SC", "share": 1},
}
# From the narrowest to the widest, wherever two of them overlap.
PLACES = [{"gai": 49}, {"county": "Kern"}, {"county": "Orange"}, {"district": "SJU"}, {}]
EMPLOYEES = {
    (county, group): jobs * (number + 1)
    for number, county in enumerate(("Fresno", "Kern", "Orange"))
    for group, jobs in (("2", 700), ("8", 1000))
}
ROG_FRACTIONS = {
    ("cold_cleaning", "petroleum_distillates"): 1,
    ("cold_cleaning", "ketones"): 0.02,
    ("handwiping", "ketones"): 0.35,
    ("handwiping", "alcohols"): 1,
    ("vapor_degreasing", "tce"): 1,
}
PAIRS = list(ROG_FRACTIONS)
EF = dict(zip(PAIRS, (6.6, 6.7, 6.5, 5, 12), strict=True))
USES = [("2", "manufacturing"), ("2", "maintenance"), ("8", "maintenance")]
AF = {key: 1 + number % 4 for number, key in enumerate(product(USES, PAIRS))}
SIC = {"2": "3471", "8": "7538"}
CODES = ("equipment", "solvent_group", "usage", "industry_group")


def load_rows(inventory, kind, rows):
    return inventory.load(kind, pd.DataFrame(rows, dtype=object))


def load_state(inventory):
    factors = [
        {
            "year": SURVEY_YEAR,
            "industry_groups": group,
            "usage": usage,
            "af": af,
            "ef": EF[pair],
            "uf": 1,
        }
        | named(pair)
        for ((group, usage), pair), af in AF.items()
    ]
    jobs = [
        {"year": YEAR, "county": county, "industry_group": group, "employees": count}
        for (county, group), count in EMPLOYEES.items()
    ]
    shares = [{"year": YEAR, "gai": gai, "share": REGIONS[gai]["share"]} for gai in (49, 65)]
    for kind, rows in (("factors", factors), ("employment", jobs), ("region_shares", shares)):
        load_rows(inventory, kind, rows)


def named(pair):
    return {"equipment": pair[0], "solvent_group": pair[1]}


def cell_of(gai, pair, group=None, usage=None):
    return {**REGIONS[gai], "gai": gai, **named(pair), "industry_group": group, "usage": usage}


def covers(row, cell):
    keys = ("gai", "county", "district", *CODES)
    return all(row[key] == cell[key] for key in keys if key in row)


def place_of(row):
    return {key: row[key] for key in ("gai", "county", "district") if key in row}


def most_specific(rows, start):
    """Of rows that name the same things the narrowest place; then most named, then latest."""

    def pattern(row):
        return (bool(place_of(row)), *(code in row for code in CODES))

    def width(row):
        return PLACES.index(place_of(row))

    narrowest = [
        row
        for row in rows
        if width(row) == min(width(other) for other in rows if pattern(other) == pattern(row))
    ]
    return max(narrowest, key=lambda row: (sum(pattern(row)), row[start]))


def left_on(day, rules, voc):
    by_rule = defaultdict(list)
    for row in rules:
        if row["start_date"] <= day:
            by_rule[row["rule"]].append(row)
    left = 1
    for rows in by_rule.values():
        row = most_specific(rows, "start_date")
        efficiency = row.get("control_efficiency")
        if efficiency is None:
            efficiency = max(0, 1 - row["voc_limit_g_per_l"] * 0.0083454 / voc)
        left = min(left, 1 - efficiency * row["rule_effectiveness"] * row["rule_penetration"])
    return left


def left_in(year, rules, cell, voc):
    rules = [row for row in rules if covers(row, cell)]
    first, end = date(year, 1, 1), date(year + 1, 1, 1)
    changes = {row["start_date"] for row in rules if first < row["start_date"] < end}
    spans = pairwise(sorted({first, end, *changes}))
    days_left = sum(left_on(day, rules, voc) * (until - day).days for day, until in spans)
    return days_left / (end - first).days


def left_since(year, since, rules, cell, voc):
    before = left_in(since, rules, cell, voc)
    return left_in(year, rules, cell, voc) / before if before else 1


def gross(gai, pair, group, usage):
    region = REGIONS[gai]
    jobs = EMPLOYEES[region["county"], group] * region["share"]
    return jobs * AF[(group, usage), pair] * EF[pair] / 2000


def ruled(gai, pair, group, usage, rules, year=YEAR):
    cell, voc = cell_of(gai, pair, group, usage), EF[pair] * ROG_FRACTIONS[pair]
    return gross(gai, pair, group, usage) * left_since(year, SURVEY_YEAR, rules, cell, voc)


def inventory_by_hand(rules, permits, estimates):
    """For each region and pair: gross, after rules, after permits, and after local estimates."""
    cells = list(product(REGIONS, PAIRS))
    whole = {cell: sum(gross(*cell, *use) for use in USES) for cell in cells}
    after_rules = {cell: sum(ruled(*cell, *use, rules) for use in USES) for cell in cells}
    left = dict(after_rules)
    for codes in (("equipment", "solvent_group"), ("solvent_group",), ("equipment",)):
        for permit in permits:
            if tuple(code for code in CODES[:2] if code in permit) == codes:
                pool = [cell for cell in cells if covers(permit, cell_of(*cell))]
                there = sum(left[cell] for cell in pool)
                for cell in pool if there else ():
                    left[cell] *= max(0, 1 - permit["tog_tpy"] / there)
    area = dict(left)
    for row in estimates:
        covered = [cell for cell in cells if covers(row, cell_of(*cell))]
        counted = {cell: ROG_FRACTIONS[cell[1]] if "rog_tpy" in row else 1 for cell in covered}
        for weights in (left, after_rules, whole):
            if (total := sum(weights[cell] * counted[cell] for cell in covered)) > 1e-9:
                break
        for cell in covered:
            area[cell] = row.get("rog_tpy", row.get("tog_tpy")) * weights[cell] / total
    return {cell: (whole[cell], after_rules[cell], left[cell], area[cell]) for cell in cells}


def random_rules(chance, names, last_year=YEAR + 1, **fixed):
    """Each rule's rows start on different days, so that none tie."""
    rows = []
    for name in names:
        for day in chance.sample(range(365 * (last_year - 2018)), chance.randint(1, 5)):
            pair, (group, usage) = chance.choice(PAIRS), chance.choice(USES)
            codes = named(pair) | {"usage": usage, "industry_group": group}
            row = {key: code for key, code in codes.items() if chance.random() < 0.3}
            row |= chance.choice(PLACES) | chance.choice(
                [
                    {"voc_limit_g_per_l": chance.choice([25, 50, 500])},
                    {"control_efficiency": chance.choice([0, 0.3, 0.6, 1])},
                ]
            )
            rows.append(
                dict(rule=name, start_date=date(2018, 1, 1) + timedelta(day), **row, **fixed)
                | {"rule_effectiveness": chance.choice([0.85, 1])}
                | {"rule_penetration": chance.choice([0.5, 1, 1])}
            )
    return rows


def random_permits(chance, names, *, whole_pairs=False):
    rows = []
    for name in names:
        codes = named(chance.choice(PAIRS))
        codes.pop(None if whole_pairs else chance.choice([*codes, None]), None)
        place = {"year": YEAR, "gai": chance.choice(list(REGIONS)), "facility_id": name}
        rows.append(place | codes | {"sic": "3471", "tog_tpy": round(chance.uniform(0.1, 12), 2)})
    return rows
