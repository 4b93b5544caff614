"""Writes the EIC submittal as a workbook: a summary, then the rows and what stands behind them."""

import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ...database import value
from ...errors import counted
from ...output.workbook import HEADING, add_sheet, fitted, new_workbook
from ..plan import fill_plan, plan_table
from .findings import audit_results
from .submittal import Submittal

SHEETS = ("Detail", "Reconciliation", "Audits", "Sources", "Rules", "Counties")
NAME_WIDTH, FIGURE_WIDTH, FIGURE_COLUMNS, LINE_HEIGHT = 44, 15, 7, 15
_FIGURE = {"num_format": "#,##0.00"}
_DISTRICT_HEADINGS = {
    "gross_tog_tpy": "Gross TOG",
    "subtracted_tog_tpy": "Subtracted TOG",
    "area_tog_tpy": "Area TOG",
    "area_rog_tpy": "Area ROG",
    "point_tog_tpy": "Permitted TOG",
    "rules_tog_tpy": "Rules TOG",
    "local_tog_tpy": "Local TOG",
}


def write_workbook(submittal: Submittal, path: Path) -> None:
    with new_workbook(path) as workbook:
        summary = _Summary(workbook)
        _fill_summary(submittal, summary)
        for title in SHEETS:
            add_sheet(workbook, title, submittal.query(title.lower()).run(submittal.connection))
        _add_plan(submittal, summary)
        if submittal.snapshot.scenario and submittal.records("measures"):
            add_sheet(workbook, "Measures", submittal.query("measures").run(submittal.connection))
        for sheet in workbook.worksheets():
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)


class _Summary:
    """A sheet of paragraphs and small tables, filled from the top down."""

    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.sheet = workbook.add_worksheet("Summary")
        self.sheet.hide_gridlines(2)
        self.sheet.set_column(0, 0, NAME_WIDTH)
        self.sheet.set_column(1, FIGURE_COLUMNS, FIGURE_WIDTH)
        self.row = 0

    def line(self, cells: Sequence[Any], **style: Any) -> None:
        first = self.workbook.add_format(style)
        other = self.workbook.add_format({"align": "right", **_FIGURE, **style})
        for position, cell in enumerate(cells):
            write = self.sheet.write_string if isinstance(cell, str) else self.sheet.write_number
            write(self.row, position, cell, other if position else first)
        self.row += 1

    def paragraph(self, text: str) -> None:
        style = self.workbook.add_format({"text_wrap": True, "valign": "top"})
        self.sheet.merge_range(self.row, 0, self.row, FIGURE_COLUMNS, "", style)
        self.sheet.write_string(self.row, 0, fitted(text), style)
        # A spreadsheet does not fit a merged row to its text.
        lines = math.ceil(len(text) / (NAME_WIDTH + FIGURE_COLUMNS * FIGURE_WIDTH))
        self.sheet.set_row(self.row, LINE_HEIGHT * lines)
        self.row += 1

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        self.row += 1
        self.line(headings, **HEADING)
        for cells in rows:
            self.line(cells)


def _add_plan(submittal: Submittal, summary: _Summary) -> None:
    """The table of `solvent plan`, in all and by district. Its notes end the summary."""
    connection = submittal.connection
    notes = fill_plan(connection, "snapshot", districts=None, counties=None)
    if value(connection, "select count(*) from plan_tons"):
        table = plan_table(connection, ["district"])
        if value(connection, "select count(distinct district) from plan_tons") > 1:
            whole = f"select 'All' as district, * from ({plan_table(connection, []).sql})"
            table = table._replace(sql=f"{whole} union all ({table.sql})")
        add_sheet(summary.workbook, "Plan", table.run(connection))
        notes.append(f"Only {submittal.snapshot.year} was audited for this workbook.")
    else:
        notes = [
            "There is none. An inventory has no plan table if 0.1.0 froze it, or a note says why."
        ]
    summary.table(["The Plan sheet"], [])
    for note in notes:
        summary.paragraph(note)


def _if_any(label: str, tons: Any) -> list[list[Any]]:
    return [[label, tons]] if tons else []


def _fill_summary(submittal: Submittal, summary: _Summary) -> None:
    [totals], [balance] = submittal.records("totals"), submittal.records("balance")
    title = f"Solvent cleaning emissions, {submittal.snapshot.year}"
    summary.line([title], bold=True, font_size=16, font_color="#0C3A5F")
    summary.paragraph(f"{submittal.place}. {submittal.status}. Short tons a year.")
    for note in submittal.notes:
        summary.paragraph(note)
    if submittal.snapshot.scenario and balance["rules_tog_tpy"]:
        summary.paragraph(
            f"The Rules sheet has the tons removed in the base year, {submittal.snapshot.base_year}"
            ". The rules' tons below are the projection's, with any proposed rules."
        )
    found = sum(len(result.findings) for result in audit_results(submittal))
    summary.paragraph(f"The audits found no error and {counted(found, 'warning')}.")

    summary.table(
        ["Area sources", "TOG", "ROG"],
        [
            [
                "Submitted: the sum of the Detail sheet",
                totals["area_tog_tpy"],
                totals["area_rog_tpy"],
            ]
        ],
    )
    if submittal.with_thinning:
        summary.line(["Of which thinning, not counted below", totals["thinning_tog_tpy"]])
    summary.table(
        ["Solvent cleaning", "TOG"],
        [
            ["Gross estimate from employment", balance["gross_tog_tpy"]],
            *_if_any("Less what rules remove", balance["rules_tog_tpy"]),
            ["Less permitted tons within that estimate", balance["subtracted_tog_tpy"]],
            *_if_any("Plus the change from local estimates", balance["local_tog_tpy"]),
            ["Area sources", balance["area_tog_tpy"]],
            ["Plus all permitted sources", balance["point_tog_tpy"]],
        ],
    )
    summary.line(["Category total", balance["total_tog_tpy"]], bold=True, top=1)

    names = _DISTRICT_HEADINGS
    summary.table(
        ["District", *names.values()],
        ([row["district"], *map(row.get, names)] for row in submittal.records("by_district")),
    )
    summary.line(["Total", *map(balance.get, names)], bold=True, top=1)
    summary.table(
        ["Solvent and equipment", "Area TOG", "Area ROG"],
        (
            [f"{solvent}, {equipment.lower()}", *amounts]
            for solvent, equipment, *amounts in map(dict.values, submittal.records("by_pair"))
        ),
    )
    summary.line(["Total", balance["area_tog_tpy"], balance["area_rog_tpy"]], bold=True, top=1)
