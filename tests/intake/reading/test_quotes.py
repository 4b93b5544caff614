"""A stray quote never costs a row."""

import pytest

from solvent_inventory.intake.reading import tables
from support.reading import read

HEADER = "year,county,facility_id,facility_name,sic,scc,tog_tpy,note"


def permits(*names, note="", header=HEADER):
    rows = (
        f"2018,Fresno,{at},{name},3471,40100307,{2**at},{note}" for at, name in enumerate(names)
    )
    return "\n".join([header, *rows, ""])


@pytest.fixture(autouse=True, params=["row by row", "in bulk"])
def either_path(request, monkeypatch):
    if request.param == "in bulk":
        monkeypatch.setattr(tables, "BULK_BYTES", 0)


SWALLOWING = {
    "ditto marks": (permits("Acme", '"', '"'), 3),
    "ditto marks with spaces": (permits("Acme", '"', '"').replace(",", ", "), 3),
    "ditto marks with tabs": (permits("Acme", '"', '"').replace(",", "\t"), 3),
    "old mac lines": (permits("Acme", '"', '"').replace("\n", "\r"), 3),
    "an opening quote and an inch mark": (permits('"Acme', "Best", 'Pipe 6"'), 2),
    "in a column that is not read": (permits("Acme", "Best", note='"'), 2),
    "from the header": (permits("Acme", note='6"', header=HEADER.replace("note", '"note')), 1),
    "two in one row": (f'{HEADER},more\n2018,Fresno,1,Acme,3471,40100307,1,","\n', 2),
    "never closed": (permits("Acme", '"Best', "Crown"), 3),
}


@pytest.mark.parametrize("case", SWALLOWING)
def test_quotes_that_swallow_cells_are_refused(built, case):
    text, row = SWALLOWING[case]
    [problem] = read(built, "permits", text).findings.problems
    assert (problem.row, "quote" in problem.message) == (row, True)


def test_a_quote_inside_a_cell_is_text(built):
    names = ['6" Pipe', '"Acme "Best" Plating"', '"Crown" Works', '"Pipe 6" Co"', '"A ""B"", Inc"']
    found = read(built, "permits", permits(*names))
    assert found.column("tog_tpy") == [1, 2, 4, 8, 16]
    assert found.column("facility_name") == [
        *('6" Pipe', 'Acme "Best" Plating', '"Crown" Works', 'Pipe 6" Co', 'A "B", Inc')
    ]


def test_a_note_of_several_lines_is_one_cell(built):
    note = '"Tanks:\n#1, 2, 3, 4, 5, 6, 7, 8, and 9"'
    assert read(built, "permits", permits("Acme", "Best", note=note)).column("tog_tpy") == [1, 2]


def test_a_comment_ends_with_its_line(built):
    text = '# made up,"see the notes\n' + permits("Acme", '"Best"')
    assert read(built, "permits", text).column("tog_tpy") == [1, 2]


def test_any_number_of_comments_can_open_a_file(built):
    text = "# a note\n\n" * tables.HEAD_ROWS + permits("Acme", "Best")
    assert read(built, "permits", text).column("source_row") == [402, 403]
