"""Every type of workbook says what its cells show."""

import pytest

from support.reading import read
from support.workbooks import ERROR_CODES, WORKBOOKS, Failed, Formatted, xlsx

HEADER = ["scenario", "year", "control_efficiency", "rule_effectiveness", "county", "rule"]
ROW = ["plan", 2030, 0.5, 0.8, "Fresno", "Rule 1"]


@pytest.mark.parametrize("save", WORKBOOKS)
def test_every_error_cell_is_refused_in_every_column(built, save):
    places = [(error, position) for error in ERROR_CODES for position in range(len(ROW))]
    rows = [[*ROW[:at], Failed(error), *ROW[at + 1 :]] for error, at in places]
    found = read(built, "controls", save([HEADER, *rows, ROW]))
    assert found.problems == [(row, HEADER[at], error) for row, (error, at) in enumerate(places, 2)]


@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_percent_format_is_read_as_it_is_shown(built, save):
    shown = [Formatted(0.85), Formatted(1), Formatted(0.005, "0.0%"), Formatted(0.5, '0.0"%"'), 40]
    rows = [["plan", 2030, cell, Formatted(0.8)] for cell in shown]
    header = ["scenario", "year", "Control efficiency (%)", "rule_effectiveness"]
    found = read(built, "controls", save([header, *rows]))
    assert found.column("control_efficiency") == pytest.approx([0.85, 1, 0.005, 0.005, 0.4])
    assert found.column("rule_effectiveness") == [0.8] * 5


def test_an_index_shown_as_a_percentage_keeps_its_value(built):
    book = xlsx([["scenario", "year", "growth_index"], ["plan", 2030, Formatted(1.15)]])
    assert read(built, "growth", book).column("growth_index") == [1.15]


@pytest.mark.parametrize("error", ["#N/A", "#SPILL!", "Err:502"])
def test_an_error_saved_as_text_is_no_name_and_no_comment(built, error):
    text = f"scenario,year,control_efficiency,rule\n{error},2030,0.5,a\nplan,2030,0.5,{error}"
    assert read(built, "controls", text).problems == [(2, "scenario", error), (3, "rule", error)]
    weekly = (
        f"profile_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday\n{error}{',1' * 7}"
    )
    assert read(built, "temporal_profiles", weekly).problems == [(2, "profile_id", error)]


def test_a_mapping_can_list_sheets(module_inventory):
    import openpyxl

    book = openpyxl.Workbook()
    for title, year in (("North", 2030), ("Draft", 2031), ("South", 2032)):
        sheet = book.create_sheet(title)
        sheet.append(HEADER[:3])
        sheet.append(["plan", year, 0.5])
    book.save(path := module_inventory.folder / "sheets.xlsx")
    mapping = module_inventory.write('sheet = ["North", "South"]', "sheets.toml")
    module_inventory.load("controls", path, mapping=mapping)
    assert module_inventory.rows("select year from current_controls order by 1") == [
        (2030,),
        (2032,),
    ]
