"""Writes the inventory as one page that needs no script and no network."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from ...errors import counted
from ...messages import printable
from ...output.pictures.choosing import beside_references
from ...output.pictures.shapes import BLUE, LINE_COLOURS, PALE, Bar, Line, figure, waterfall
from . import charts
from .charts import tons
from .findings import audit_results
from .submittal import Record, Submittal

ASSETS = Path(__file__).parent / "assets"
POLLUTANTS = {"TOG": "area_tog_tpy", "ROG": "area_rog_tpy"}
EQUIPMENT_COLOURS = {"Cold cleaning": BLUE, "Vapor degreasing": "#e39b2d", "Handwiping": "#7cc0b4"}
MOST_COUNTIES, MOST_INTERVALS = 17, 8
_STEPS = {
    "rules_tpy": "Less rules",
    "permits_tpy": "Less permits",
    "local_tpy": "Local estimates",
}
_CAUSES = {
    "growth_tpy": "Growth",
    "rule_change_tpy": "Rules",
    "substitution_tpy": "Substitution",
    "control_tpy": "Controls",
    "rest_tpy": "Causes not kept in this copy",
}

# A chart's row: its label, its figure and its bars.
Row = tuple[str, str, list[Bar]]


def write_page(submittal: Submittal, path: Path) -> None:
    pages = Environment(
        loader=FileSystemLoader(ASSETS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    pages.filters.update(tons=tons, figure=figure, counted=counted, zip=zip, with_code=_with_code)
    pages.filters.update(percent_of=_percent_of, css_share=lambda part, of: f"{part / of:z.2%}")
    pages.globals.update(charts=charts, colours=LINE_COLOURS)
    outlines = json.loads((ASSETS / "counties.json").read_text(encoding="utf-8"))
    counties, pairs = submittal.records("by_county"), submittal.records("by_pair")
    page = pages.get_template("page.html").render(
        submittal=submittal,
        balance=submittal.records("balance")[0],
        **_story(submittal),
        counties={name: _counties(counties, name) for name in POLLUTANTS},
        map=charts.county_map(outlines["rings"], [row["county_fips"] for row in counties]),
        partial=submittal.column("partial_counties", "county"),
        solvents={name: _solvents(pairs, name) for name in POLLUTANTS},
        districts=submittal.records("by_district"),
        facilities=submittal.records("by_facility"),
        uncertainty=_uncertainty(submittal.records("uncertainty")),
        uncertainty_notes=submittal.column("uncertainty_notes", "note"),
        audits=audit_results(submittal),
        sources=submittal.records("sources"),
        outlines=outlines,
    )
    path.write_text(printable(page), encoding="utf-8", newline="\n")


def _with_code(text: str) -> Markup:
    """Messages put commands in backticks."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _percent_of(part: float, whole: float) -> str:
    return f"{tons(100 * float(part) / float(whole)) if whole else 0}%"


def _story(submittal: Submittal) -> Record:
    snapshot = submittal.snapshot
    years, references = submittal.records("trend"), submittal.records("references")
    story: Record = {
        "steps": {
            row["pollutant"]: _falls(row, ("Gross", "gross_tpy"), _STEPS, ("Area", "area_tpy"))
            for row in submittal.records("steps")
        },
        "rules": [] if snapshot.scenario else submittal.records("by_rule"),
        "years": years,
        "trends": {name: _trend(years, name.lower()) for name in POLLUTANTS},
        "references": references,
        "comparisons": beside_references(references).panels,
    }
    if snapshot.scenario:
        base, projected = (
            (f"{snapshot.base_year}", "base_tpy"),
            (f"{snapshot.year}", "projected_tpy"),
        )
        story["changes"] = {
            row["pollutant"]: _falls(row, base, _CAUSES, projected)
            for row in submittal.records("changes")
        }
        story["measures"] = submittal.records("measures")
    return story


def _falls(
    row: Record, first: tuple[str, str], steps: dict[str, str], last: tuple[str, str]
) -> list[Row]:
    changes = {label: row[column] for column, label in steps.items()}
    bars = waterfall((first[0], row[first[1]]), changes, (last[0], row[last[1]]))
    return [(bar.label, bar.text, [bar]) for bar in bars]


def _trend(years: Sequence[Record], pollutant: str) -> list[Line]:
    names = {"area": "Area"}
    top = max((row[f"total_{pollutant}_tpy"] for row in years), default=0)
    # Any closer, and the second line would lie hidden beneath the first.
    if any((row[f"point_{pollutant}_tpy"] or 0) > top / 100 for row in years):
        names["total"] = "Area and permitted"
    return [
        Line(name, {row["year"]: row[f"{part}_{pollutant}_tpy"] for row in years})
        for part, name in names.items()
    ]


def _counties(counties: Sequence[Record], pollutant: str) -> Record:
    column = POLLUTANTS[pollutant]
    ranked = sorted(counties, key=lambda county: -county[column])
    bars = [Bar(row["county"], 0, float(row[column]), tons(row[column])) for row in ranked]
    return {"ranked": ranked, "bars": [(b.label, b.text, [b]) for b in bars[:MOST_COUNTIES]]}


def _solvents(pairs: Sequence[Record], pollutant: str) -> Record:
    """Each solvent's tons by equipment, largest first."""
    table: dict[str, dict[str, float]] = {}
    for pair in pairs:
        amounts = table.setdefault(pair["solvent_name"], {})
        amounts[pair["equipment_name"]] = float(pair[POLLUTANTS[pollutant]])
    table = dict(sorted(table.items(), key=lambda entry: -sum(entry[1].values())))
    rows: list[Row] = []
    for solvent, amounts in table.items():
        bars, end = [], 0.0
        for name, colour in EQUIPMENT_COLOURS.items():
            amount = amounts.get(name, 0)
            bars.append(Bar(f"{solvent}, {name}", end, end + amount, tons(amount), colour))
            end += amount
        rows.append((solvent, tons(end), bars))
    totals = [sum(each.get(name, 0) for each in table.values()) for name in EQUIPMENT_COLOURS]
    return {"table": table, "colours": EQUIPMENT_COLOURS, "totals": totals, "bars": rows}


def _uncertainty(rows: Sequence[Record]) -> Record | None:
    if not rows:
        return None
    total, *pairs = rows
    bars = [
        Bar(
            f"{row['solvent_name']}, {row['equipment_name'].lower()}",
            row["p025_tog_tpy"],
            row["p975_tog_tpy"],
            f"{tons(row['p025_tog_tpy'])} to {tons(row['p975_tog_tpy'])}",
            PALE,
            row["area_tog_tpy"],
        )
        for row in pairs[:MOST_INTERVALS]
        if row["p975_tog_tpy"] > 0
    ]
    shown = [(bar.label, tons(bar.dot or 0), [bar]) for bar in bars]
    return {"total": total, "pairs": bars, "bars": shown}
