"""A good file, damaged at random, gives the same tons or is refused."""

import random
import re
from collections import Counter

import pytest

from solvent_inventory.intake.reading import tables
from support.reading import read

SEED, TRIALS = 1993, 18
GOOD = {
    "permits": """
        year|county|facility_id|facility_name|sic|eic|tog_tpy|note
        2018|06019|11|Acme Plating|3471|220-204-0500-0000|1250.5|
        2018|06029|12|Best Farms|0723|220-204-3022-0000|2.25|new
        2018|06059|13|Crown Works|3711|220-206-3346-0000|4000|
        2018|06001|14|Delta Tool|3599|220-208-3022-0000|0.125|""",
    "employment": """
        year|county|note|sic|employees
        1996|06019|revised|3471|1250
        1996|06029||0723|35
        1996|06059|late|3711|24000""",
    "local_estimates": """
        year|county|eic|reason|tog_tpy
        2018|06019|220-204-0500-0000|Shop survey|1250.5
        2018|06029|220-204-3022-0000|Sales|2.125
        2018|06059||Audit|4000""",
    "rules": """
        rule|start_date|county|eic|source|voc_limit_g_per_l|rule_effectiveness
        A|2003|06019|220-204-0500-0000|Board|25|0.85
        B|2005|06029||Staff report|1050|
        C|2007||220-208-3022-0000||50|0.125""",
}
PROSE = ("facility_name", "note", "reason", "source", "rule")
CODES = ("year", "start_date", "county", "sic", "eic")
AMOUNTS = ("tog_tpy", "employees", "voc_limit_g_per_l")
TONS_IN = {"ton/yr": 1, "lb/yr": 1 / 2000, "kg/yr": 1 / 907.18474, "ton/day": 365, None: 1}


def pick(draw, table, names=None):
    """A data row, and the position of a cell in it."""
    header = table[0]
    places = [at for at, name in enumerate(header) if not names or name in names]
    return draw.choice(table[1:]), draw.choice(places or range(len(header)))


def quotes(draw, table):
    for _ in range(draw.randint(1, 3)):
        row, at = pick(draw, table, draw.choice([PROSE, None]))
        forms = ['"{}', '{}"', '"{}"', *['"'] * (table[0][at] in PROSE)]
        row[at] = draw.choice(forms).format(row[at])


def separators(draw, table):
    row, at = pick(draw, table, draw.choice([PROSE, AMOUNTS]))
    if table[0][at] in PROSE:
        row[at] += draw.choice([", Inc", "; closed", ",2"])
    else:
        grouped = re.sub(r"(?<=\d)(?=\d{3}(\.|$))", draw.choice(", "), row[at], count=1)
        row[at] = draw.choice(["{}", '"{}"']).format(grouped)


def units(draw, table):
    at = next(at for at, name in enumerate(table[0]) if name in AMOUNTS)
    unit, tons = draw.choice([*list(TONS_IN.items())[:-1], ("lb/hr", 4.38), ("1000 lb", 0.5)])
    if draw.random() < 0.3:
        row = draw.choice(table[1:])
        row[at] = f"{float(row[at]) / tons:.4f} {unit}"
        return
    for row in table[1:]:
        row[at] = f"{float(row[at]) / tons:.12g}"
    if table[0][at] == "tog_tpy" and draw.random() < 0.5:
        for row in table:
            row.append("unit" if row is table[0] else unit)
    else:
        table[0][at] = f"{table[0][at].removesuffix('_tpy')} ({unit})"


def codes(draw, table):
    for _ in range(draw.randint(1, 3)):
        row, at = pick(draw, table, CODES)
        if (digits := row[at].replace("-", "")).isdecimal():
            number = int(digits)
            forms = [digits, f"{number}", f"{number}.0", f"{number:.2E}", f'"{number:,}"']
            row[at] = draw.choice([*forms, f'="{digits}"', f"'{digits}", f" {digits}\xa0"])


def as_table(text):
    return [line.strip().split("|") for line in text.strip().splitlines()]


def damaged(draw, text):
    table = as_table(text)
    chosen = draw.sample([units, codes, separators, quotes], draw.choice([1, 1, 2]))
    for damage in (units, codes, separators, quotes):
        if damage in chosen:
            damage(draw, table)
    return draw.choice(["\n", "\r\n"]).join(map(draw.choice(",,;\t").join, table)) + "\n"


def figures(found):
    """All that the tons depend on: each row less its prose, with its amount in tons a year."""
    kept = []
    for row in found.rows:
        if row.get("tog_tpy"):
            unit = row.pop("tog_tpy_unit", None), row.pop("unit", None)
            row["tog_tpy"] = round(row["tog_tpy"] * TONS_IN[unit[1] or unit[0]], 6)
        kept.append({n: cell for n, cell in row.items() if n not in (*PROSE, "source_row")})
    return kept


@pytest.mark.parametrize("kind", GOOD)
def test_a_damaged_file_gives_the_same_tons_or_is_refused(module_inventory, monkeypatch, kind):
    draw, outcomes = random.Random(f"{SEED} {kind}"), Counter()
    good = read(module_inventory, kind, "\n".join(map(",".join, as_table(GOOD[kind]))))
    assert len(good.column("source_row")) == len(as_table(GOOD[kind])) - 1
    expected = figures(good)
    for _ in range(TRIALS):
        text = damaged(draw, GOOD[kind])
        monkeypatch.setattr(tables, "BULK_BYTES", draw.choice([0, 10**6]))
        found = read(module_inventory, kind, text)
        if found.findings.problems:
            outcomes["refused"] += 1
        elif figures(found) == expected:
            outcomes["same"] += 1
        else:
            # Only the kind's own checks are left to stop it.
            print(text)
            module_inventory.refused(kind, text.encode(), dry_run=True)
    assert min(outcomes["refused"], outcomes["same"]) >= TRIALS / 6
