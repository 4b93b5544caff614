"""The picture that suits each command's rows, which are known by their columns."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from math import fsum
from operator import itemgetter

from ...errors import some
from .shapes import (
    AMBER,
    BLUE,
    PALE,
    TEAL,
    Bar,
    Bars,
    Chart,
    Line,
    Record,
    Trend,
    figure,
    waterfall,
)

Rows = Sequence[Record]
MOST_LINES, MOST_BARS, MOST_PANELS = 6, 15, 4
_NAMES = (
    "county",
    "air_basin",
    "district",
    "industry_group",
    "usage",
    "equipment",
    "solvent_group",
)
_STEPS = {
    "rule": "Adopted rules",
    "permit": "Permits",
    "local": "Local estimates",
    "growth": "Growth",
    "rule_change": "Rules since the base year",
    "substitution": "Substitution",
    "control": "Controls",
    "rest": "The rest",
}
_CAUSES = {
    "growth_tpy": "Growth",
    "rules_tpy": "Rules",
    "substitution_tpy": "Substitution",
    "control_tpy": "Controls",
}


def chart_for(rows: Rows) -> Chart | None:
    for columns, make in _CHARTS.items():
        if set(columns.split()) <= set(rows[0]):
            return make(rows)
    return None


def _label(row: Record) -> str:
    words = (str(row[name]).replace("_", " ") for name in _NAMES if row.get(name))
    return ", ".join(f"group {word}" if word.isdigit() else word for word in words)


def _total(rows: Iterable[Record], *columns: str) -> float:
    return fsum(row[column] or 0 for row in rows for column in columns)


def _grouped(rows: Rows, key: Callable[[Record], str]) -> dict[str, list[Record]]:
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return groups


def _line(name: str, rows: Rows, *columns: str) -> Line:
    years = _grouped(rows, itemgetter("year"))
    return Line(name, {int(year): _total(years[year], *columns) for year in sorted(years)})


def _largest_lines(lines: Sequence[Line]) -> tuple[list[Line], list[str]]:
    ranked = sorted(lines, key=lambda line: -max(line.amounts.values(), default=0))
    return ranked[:MOST_LINES], _cut(len(ranked), MOST_LINES)


def _largest_bars(title: str, heading: str, bars: Sequence[Bar], *foot: str) -> Chart:
    ranked = sorted(bars, key=lambda bar: -abs(bar.end if bar.dot is None else bar.dot))
    return Chart(title, [Bars(heading, ranked[:MOST_BARS])], [*foot, *_cut(len(bars), MOST_BARS)])


def _cut(count: int, most: int) -> list[str]:
    return [f"The {most} largest of {count:,} are shown."] if count > most else []


def _last_year(rows: Rows) -> tuple[Rows, str, list[str]]:
    """A projection's rows for its last year, with what to call them."""
    years = sorted({row["year"] for row in rows})
    span = f'{rows[0]["base_year"]} to {years[-1]}, under "{rows[0]["scenario"]}"'
    foot = ["Only the last of the years asked for is shown."] * (len(years) > 1)
    return [row for row in rows if row["year"] == years[-1]], span, foot


def _years(rows: Rows) -> Chart:
    counties = max(row["counties"] for row in rows)
    whole = [row for row in rows if row["counties"] == counties]
    lines = [_line("Area TOG", whole, "area_tog_tpy"), _line("Area ROG", whole, "area_rog_tpy")]
    if any(row["gross_tog_tpy"] != row["area_tog_tpy"] for row in whole):
        lines.append(_line("Gross TOG", whole, "gross_tog_tpy"))
    foot = []
    if partial := [row["year"] for row in rows if row not in whole]:
        foot.append(f"Left out, for covering fewer than {counties} counties: {some(partial)}.")
    permitted = [row["year"] for row in whole if row["subtracted_tog_tpy"]]
    if 0 < len(permitted) < len(whole):
        foot.append(f"Permits are subtracted only in {some(permitted, 20)}.")
    return Chart("Solvent cleaning emissions by year", [Trend("Tons a year", lines)], foot)


def _projection(rows: Rows) -> Chart:
    title = f'Projected from {rows[0]["base_year"]} under "{rows[0]["scenario"]}"'
    groups = _grouped(rows, _label)
    if len(groups) > 1:
        lines, foot = _largest_lines(
            [_line(name, own, "area_rog_tpy", "point_rog_tpy") for name, own in groups.items()]
        )
        return Chart(title, [Trend("ROG, area and point, in tons a year", lines)], foot)
    lines = [
        _line(f"{source.capitalize()} {pollutant.upper()}", rows, f"{source}_{pollutant}_tpy")
        for source in ("area", "point")
        for pollutant in ("tog", "rog")
        if source == "area" or _total(rows, "point_tog_tpy")
    ]
    return Chart(title, [Trend("Tons a year", lines)])


def _changes(all_rows: Rows) -> Chart:
    rows, span, foot = _last_year(all_rows)
    panels = [
        Bars(
            f"{pollutant}, area and point, in tons a year",
            waterfall(
                (str(own[0]["base_year"]), _total(own, "base_tpy")),
                {label: _total(own, column) for column, label in _CAUSES.items()},
                (str(own[0]["year"]), _total(own, "projected_tpy")),
            ),
        )
        for pollutant, own in sorted(_grouped(rows, itemgetter("pollutant")).items())
    ]
    return Chart(f"The change from {span}", panels, foot)


def _measures(all_rows: Rows) -> Chart:
    rows, span, foot = _last_year(all_rows)
    bars = []
    for label, own in _grouped(rows, lambda row: f"{row['rule']} ({row['measure']})").items():
        tons = _total(own, "summer_rog_tpd")
        colour = BLUE if own[0]["measure"] == "adopted rule" else TEAL
        bars.append(Bar(label, 0, tons, figure(tons), colour))
    if not all(bar.end for bar in bars):
        foot.append("A measure at 0 removes only solvents that are not ROG.")
    return _largest_bars(
        f"Credit by measure, {span}", "ROG removed, in summer tons a day", bars, *foot
    )


def _plan(rows: Rows) -> Chart:
    def line(name: str, row: Record) -> Line:
        years = (column for column in row if column.startswith("year_"))
        return Line(name, {int(y.split("_")[1]): row[y] for y in years if row[y] is not None})

    panels: list[Trend] = []
    foot: list[str] = []
    summer = [row for row in rows if row["season"] == "summer"]
    for pollutant, own in _grouped(summer, itemgetter("pollutant")).items():
        lines = [line(_label(row), row) for row in own if row["source_type"] == "total"]
        heading = f"{pollutant}, area and point, in summer tons a day"
        if len(lines) > 1:
            lines, foot = _largest_lines(lines)
        else:
            lines = [line(row["source_type"].capitalize(), row) for row in own[::-1]]
            if not any(any(each.amounts.values()) for each in lines if each.name == "Point"):
                lines = [each for each in lines if each.name == "Area"]
            heading = f"{pollutant}, in summer tons a day"
        panels.append(Trend(heading, lines))
    return Chart("Solvent cleaning emissions on a summer day", panels, foot)


def beside_references(rows: Rows) -> Chart:
    def heading(row: Record) -> str:
        pollutant = "TOG" if row["pollutant"] == "TOG" else "ROG"
        scope = "of all degreasing" if row["scope"] == "total" else "of area degreasing"
        what = scope if row["method"] == "main" else "of consumer products"
        unit = "tons a year" if row["season"] == "annual" else "summer tons a day"
        return f"{row['place']}: {pollutant} {what} ({unit})"

    panels = []
    for title, own in _grouped(rows, heading).items():
        unit = "tpy" if own[0]["season"] == "annual" else "tpd"
        # Without a ratio, ours covers another place than theirs, or is missing.
        ours = _grouped([row for row in own if row["ratio"] is not None], itemgetter("method"))
        sides = [
            ("Ours" + f" ({method})" * (method != "main"), "inventory", each)
            for method, each in ours.items()
        ]
        sides += [
            (name, "reference", each) for name, each in _grouped(own, itemgetter("name")).items()
        ]
        lines = [
            Line(name, dict(sorted((row["year"], row[f"{side}_{unit}"]) for row in each)))
            for name, side, each in sides
        ]
        panels.append(Trend(title, lines))
    # Degreasing first, and the largest places first.
    panels.sort(key=lambda p: ("consumer" in p.heading, -max(p.lines[-1].amounts.values())))
    foot = ["Ours is shown where a reference has the same year and place. VOC counts as ROG."]
    if len(panels) > MOST_PANELS:
        foot.append(
            f"{MOST_PANELS} of {len(panels)} comparisons: choose with --district or --county."
        )
    return Chart("The inventory beside references", panels[:MOST_PANELS], foot)


def _ranges(rows: Rows) -> Chart:
    bars = []
    for row in rows:
        low, estimate, high = (row[f"{name}_tog_tpy"] for name in ("p025", "estimate", "p975"))
        text = f"{figure(estimate)} ({figure(low)} to {figure(high)})"
        bars.append(Bar(_label(row) or "Total", low, high, text, PALE, estimate))
    heading = f"{rows[0]['basis'].capitalize()} TOG, in tons a year"
    foot = "The dot is the estimate, and the band its 95% interval. Intervals do not add up."
    return _largest_bars(f"How sure the {rows[0]['year']} estimate is", heading, bars, foot)


def _steps(rows: Rows) -> Chart:
    """Either of explain's results: the rows of the other steps add up to those of `area`."""
    tons = {
        step: _total(own, "tog_tpy") for step, own in _grouped(rows, itemgetter("step")).items()
    }
    gross, area = tons.pop("gross", 0), tons.pop("area", 0)
    steps = {_STEPS.get(step, step): tons[step] for step in sorted(tons, key=_step_order)}
    # A projection starts from its base year's gross tons.
    first, last = rows[0]["year"], rows[-1]["year"]
    bars = waterfall((f"Gross in {first}", gross), steps, (f"Area in {last}", area))
    return Chart("From gross to area emissions", [Bars("TOG, in tons a year", bars)])


def _step_order(step: str) -> int:
    return [*_STEPS, step].index(step)


def _drivers(rows: Rows) -> Chart:
    bars = []
    for row in rows:
        label = f"Factor {row['factor_id']}: {_label(row)}" if _label(row) else row["factor_id"]
        share = row["variance_share"] or 0
        bars.append(Bar(label, 0, share, f"{share:.1%}"))
    return _largest_bars("What makes the estimate unsure", "Share of the variance of TOG", bars)


def _difference(rows: Rows) -> Chart:
    pollutant = "tog" if "change_tog_tpy" in rows[0] else "rog"
    heading = f"Area {pollutant.upper()}, in tons a year"
    if set(_NAMES) & set(rows[0]):
        changes = [
            (_label(row) or "Not told apart", row[f"change_{pollutant}_tpy"]) for row in rows
        ]
        bars = [
            Bar(label, 0, tons, figure(tons, signed=True), AMBER if tons > 0 else TEAL)
            for label, tons in changes
        ]
        return _largest_bars("Where the inventory moved", heading, bars)
    suffix = f"_{pollutant}_tpy"
    tons = {name.removesuffix(suffix): rows[0][name] for name in rows[0] if name.endswith(suffix)}
    before, after, _, rest = (tons.pop(name) for name in ("before", "after", "change", "rest"))
    steps = {name.replace("local", "local estimates").capitalize(): tons[name] for name in tons}
    bars = waterfall(("Before", before), {**steps, "The rest": rest}, ("After", after))
    return Chart("Why the inventory moved", [Bars(heading, bars)])


_CHARTS: dict[str, Callable[[Rows], Chart]] = {
    "year counties gross_tog_tpy subtracted_tog_tpy area_tog_tpy area_rog_tpy": _years,
    "scenario base_year year area_tog_tpy area_rog_tpy point_tog_tpy point_rog_tpy": _projection,
    f"scenario base_year year pollutant projected_tpy {' '.join(_CAUSES)}": _changes,
    "scenario base_year year rule measure summer_rog_tpd": _measures,
    "pollutant season source_type": _plan,
    "name year place pollutant scope season method ratio reference_tpy": beside_references,
    "year basis estimate_tog_tpy p025_tog_tpy p975_tog_tpy": _ranges,
    "year step tog_tpy": _steps,
    "rank factor_id variance_share": _drivers,
    "before_tog_tpy after_tog_tpy change_tog_tpy rest_tog_tpy": _difference,
    "before_rog_tpy after_rog_tpy change_rog_tpy rest_rog_tpy": _difference,
}
