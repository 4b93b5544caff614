"""Lays out the parts of a total, for `solvent explain`."""

from itertools import groupby

from ..database import Connection, value
from ..database.queries import Query, shipped_sql
from ..verbs.explain import STEPS, Explanation
from .sections import Footnotes, Record, print_prose, print_records
from .trace import CARRIED

PARTS_SHOWN = 6
# Each step's name in the sum, and the heading of its parts.
_WORDS = {
    "gross": ("gross", "Gross, by industry group"),
    "rule": ("rules", "Rules, each with what it adds to those that started before it"),
    "permit": ("permits", "Permits, by facility: the tons taken from this figure"),
    "local": ("local estimates", "Local estimates, each less the model's figure that it replaces"),
    "growth": ("growth", "Growth, by series"),
    "rule_change": ("rules since", "Rules since the base year"),
    "substitution": ("substitutions", "Substitutions, by pair"),
    "control": ("controls", "Controls"),
    "rest": ("the scenario", "The scenario"),
    "area": ("area", "Area, by {level}"),
}
_BASE_STEPS = STEPS[: STEPS.index("growth")]


def print_breakdown(connection: Connection, explained: Explanation) -> None:
    largest = Query(shipped_sql("explain/largest"), {"steps": list(STEPS), "most": PARTS_SHOWN})
    steps: dict[str, list[Record]] = {
        step: list(parts)
        for step, parts in groupby(largest.records(connection), key=lambda row: row["step"])
    }
    print_prose(explained.title)
    if value(connection, "select bool_or(employment_basis = 'carried') from explain_cells"):
        print_prose(CARRIED)
    print()
    print_records(_sum(explained, steps), "step tog_tpy rog_tpy")
    footnotes = Footnotes()
    for step, parts in steps.items():
        print()
        print_prose(_WORDS[step][1].format(level=str(explained.level).replace("eic", "EIC")))
        marked = [
            {**row, "part": f"{row['part']} {footnotes.mark(row['source'])}".rstrip()}
            for row in parts
        ]
        print_records(marked, "part tog_tpy rog_tpy detail")
    print()
    if command := steps["area"][0]["command"]:
        print_prose("One level down:")
        print(f"  {command}")
    print_prose("--format csv lists every part.")
    footnotes.print_with(explained.query.notes)


def _sum(explained: Explanation, steps: dict[str, list[Record]]) -> list[Record]:
    def line(name: str, *summed: str) -> Record:
        held = [steps[step][0] for step in summed if step in steps]
        tons = {
            unit: sum((row[f"step_{unit}"] for row in held), 0.0) for unit in ("tog_tpy", "rog_tpy")
        }
        return {"step": name, **tons}

    snapshot = explained.snapshot
    lines = [line(_WORDS[step][0], step) for step in _BASE_STEPS if step in (*steps, "gross")]
    if snapshot.scenario:
        lines.append(line(f"= area in {snapshot.base_year}", *_BASE_STEPS))
    lines += [line(_WORDS[step][0], step) for step in steps if step not in (*_BASE_STEPS, "area")]
    return [*lines, line(f"= area in {snapshot.year}", "area")]
