"""Writes the inventory as one page that needs no script and no network."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from ...errors import counted
from ...messages import printable
from . import charts
from .findings import audit_results
from .submittal import Record, Submittal

ASSETS = Path(__file__).parent / "assets"
POLLUTANTS = {"TOG": "area_tog_tpy", "ROG": "area_rog_tpy"}
EQUIPMENT_COLOURS = {
    "Cold cleaning": charts.BLUE,
    "Vapor degreasing": "#e39b2d",
    "Handwiping": "#7cc0b4",
}
MOST_COUNTIES, MOST_INTERVALS = 17, 8


def write_page(submittal: Submittal, path: Path) -> None:
    pages = Environment(
        loader=FileSystemLoader(ASSETS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    pages.filters.update(tons=lambda amount: charts.tons(float(amount)), counted=counted)
    pages.filters.update(percent_of=_percent_of, with_code=_with_code)
    outlines = json.loads((ASSETS / "counties.json").read_text(encoding="utf-8"))
    counties, pairs = submittal.records("by_county"), submittal.records("by_pair")
    page = pages.get_template("page.html").render(
        submittal=submittal,
        balance=submittal.records("balance")[0],
        counties={name: _counties(counties, name, outlines["rings"]) for name in POLLUTANTS},
        solvents={name: _solvents(pairs, name) for name in POLLUTANTS},
        districts=submittal.records("by_district"),
        facilities=submittal.records("by_facility"),
        uncertainty=_uncertainty(submittal.records("uncertainty")),
        uncertainty_notes=[row["note"] for row in submittal.records("uncertainty_notes")],
        audits=audit_results(submittal),
        sources=submittal.records("sources"),
        outlines=outlines,
    )
    path.write_text(printable(page), encoding="utf-8", newline="\n")


def _with_code(text: str) -> Markup:
    """Messages put commands in backticks."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _percent_of(part: float, whole: float) -> str:
    return f"{charts.tons(100 * float(part) / float(whole)) if whole else 0}%"


def _counties(counties: Sequence[Record], pollutant: str, rings: dict[str, Any]) -> Record:
    column = POLLUTANTS[pollutant]
    ranked = sorted(counties, key=lambda county: -county[column])
    amounts = {row["county_fips"]: (row["county"], float(row[column])) for row in ranked}
    names, largest = zip(*list(amounts.values())[:MOST_COUNTIES], strict=True)
    return {
        "ranked": ranked,
        "map": charts.county_map(f"Map of area {pollutant} by county", rings, amounts),
        "bars": charts.bars(
            f"The counties with the most area {pollutant}",
            names,
            [charts.Series(pollutant, charts.BLUE, largest)],
        ),
    }


def _solvents(pairs: Sequence[Record], pollutant: str) -> Record:
    """Each solvent's tons by equipment, largest first."""
    table: dict[str, dict[str, float]] = {}
    for pair in pairs:
        amounts = table.setdefault(pair["solvent_name"], {})
        amounts[pair["equipment_name"]] = float(pair[POLLUTANTS[pollutant]])
    table = dict(sorted(table.items(), key=lambda entry: -sum(entry[1].values())))
    series = [
        charts.Series(name, colour, [amounts.get(name, 0) for amounts in table.values()])
        for name, colour in EQUIPMENT_COLOURS.items()
    ]
    title = f"Area {pollutant} by solvent and equipment"
    return {"table": table, "series": series, "bars": charts.bars(title, list(table), series)}


def _uncertainty(rows: Sequence[Record]) -> Record | None:
    if not rows:
        return None
    total, *pairs = rows
    shown = [
        charts.Interval(
            row["solvent_name"],
            row["equipment_name"].lower(),
            *(row[name] for name in ("p025_tog_tpy", "area_tog_tpy", "p975_tog_tpy")),
        )
        for row in pairs[:MOST_INTERVALS]
        if row["p975_tog_tpy"] > 0
    ]
    title = "95% intervals of the largest solvent and equipment pairs"
    return {"total": total, "pairs": shown, "chart": shown and charts.intervals(title, shown)}
