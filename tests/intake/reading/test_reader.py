"""The forms in which people save a table all read the same, and broken ones are refused."""

import gzip
import io
import zipfile

import duckdb
import openpyxl
import pandas as pd
import pytest

from solvent_inventory.intake.reading import limits, tables
from support.reading import read, refused_together, said

CLEAN = """\
year,county,facility_id,facility_name,sic,eic,scc,solvent_group,tog_tpy
2018,06019,101,Peña Plating,3471,220-204-3022-0000,40100307,,1250.5
2018,06001,102,NO,0723,,40100303,ketones,0.25
"""
EXPECTED = [
    (2018, 39, "102", "NO", "0723", None, "40100303", "ketones", 0.25),
    (2018, 48, "101", "Peña Plating", "3471", "220-204-3022-0000", "40100307", "alcohols", 1250.5),
]
STORED = """
    select year, gai, facility_id, facility_name, sic, eic, scc, solvent_group, point_tog_tpy
    from permit_records where contains(source_file, ?) order by gai
"""
HEADER, *ROWS = CLEAN.splitlines()
CELLS = [
    HEADER.split(","),
    [2018, 6019, 101, "Peña Plating", 3471, 22020430220000, 40100307, None, 1250.5],
    [2018, 6001, 102, "NO", 723, None, 40100303, "ketones", 0.25],
]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def zipped(**members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def respelled(**changes):
    text = CLEAN
    for old, new in changes.values():
        assert old in text
        text = text.replace(old, new)
    return text


FORMS = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "cp1252 and crlf": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac lines": CLEAN.replace("\n", "\r").encode(),
    "decimal commas": CLEAN.replace(",", ";").replace("1250.5", "1.250,5").replace("0.25", "0,25"),
    "thousands": CLEAN.replace("1250.5", '"1,250.5"'),
    "titles and totals": f"Degreasers, by county\n\n{HEADER}\n{ROWS[0]}\n\n,,,,,,,,\n{ROWS[1]}\n"
    "Total,,,,,,,,1250.75\nSource: made up for a test\n",
    "row of units": f"{HEADER.replace('tog_tpy', 'TOG')}\n,,,,,,,,(lb/yr)\n"
    f"{ROWS[0].replace('1250.5', '2501000')}\n{ROWS[1].replace('0.25', '500')}",
    "rules and labelled total": f"{HEADER}\n{'----,' * 8}----\n{ROWS[0]}\n{ROWS[1]}\n"
    "Fresno County Total,,2 facilities,,,,,,9\n",
    "no-break space": CLEAN.replace(" ", "\xa0"),
    "repeated header": f"{HEADER}\n{ROWS[0]}\n{HEADER}\n{ROWS[1]}",
    "headers and names": respelled(
        header=(HEADER, " YEAR ,County,Facility ID,FNAME,Sic,EIC,SCC Code,Solvent,TOG (tons/yr)"),
        fresno=("06019", " FRESNO COUNTY"),
        alameda=("06001", "alameda "),
        solvent=("ketones", "Methyl ethyl ketone (MEK)"),
    ),
    "damaged codes": respelled(
        year=("2018", "2018.0"),
        fips=("06019", "6019.0"),
        facility=("101", "101.0"),
        sic=("0723", "723"),
        eic=("220-204-3022-0000", "22020430220000.0"),
        scc=("40100307,", "4-01-003-07,N/A"),
    ),
    "gzip": gzip.compress(CLEAN.encode()),
    "zip": zipped(permits=CLEAN, readme="Made up for a test."),
    "xlsx": workbook(
        Notes=[["Made up"]], Permits=[["Title"], [], *CELLS, ["Total", *[None] * 7, 9]]
    ),
}
ODD_NAME = "'); drop table load_log; -- {{ 1 + 1 }} $year"
ODD_FILE = "o'brien [2018] $load_id.csv"


@pytest.fixture(scope="module", params=["row by row", "in bulk"])
def bulk_bytes(request):
    return 0 if request.param == "in bulk" else tables.BULK_BYTES


@pytest.fixture
def either_path(bulk_bytes, monkeypatch):
    monkeypatch.setattr(tables, "BULK_BYTES", bulk_bytes)


@pytest.fixture(scope="module")
def forms_loaded(module_inventory, bulk_bytes):
    """One load of every form, each in a file named for it. It supersedes the one before."""
    files = [module_inventory.write(content, f"({form}).csv") for form, content in FORMS.items()]
    parquet = module_inventory.folder / "(parquet).parquet"
    duckdb.read_csv(str(files[0])).write_parquet(str(parquet))
    odd = module_inventory.write(CLEAN.replace("Peña Plating", ODD_NAME), ODD_FILE)
    frame = pd.read_csv(io.StringIO(CLEAN))
    # A file that differs, or the second load would be taken for the first.
    other = f"{HEADER}\n2018,06019,{bulk_bytes},Other,3471,,40100307,,1"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tables, "BULK_BYTES", bulk_bytes)
        return module_inventory.load("permits", *files, parquet, odd, frame, other)


@pytest.mark.parametrize("name", [*(f"({form})" for form in FORMS), "(parquet)", "frame"])
def test_ordinary_forms_read_as_the_clean_file_does(module_inventory, forms_loaded, name):
    [line] = [line for line in forms_loaded.summary if line.startswith("Read") and name in line]
    assert line.startswith("Read 2 rows")
    assert module_inventory.rows(STORED, name) == EXPECTED


def test_users_text_stays_text(module_inventory, forms_loaded):
    sql = "select facility_name from permit_records where gai = 48 and source_file = ?"
    assert module_inventory.rows(sql, ODD_FILE) == [(ODD_NAME,)]


def test_a_sheet_must_be_chosen_where_several_fit(inventory):
    book = workbook(Draft=CELLS[:2], Final=CELLS)
    assert "several sheets fit (Draft, Final)" in str(inventory.refused("permits", book))
    assert "Choose from: Draft, Final" in str(inventory.refused("permits", book, sheet="Last"))
    inventory.load("permits", book, sheet="final")
    assert inventory.rows(STORED, "") == EXPECTED


def test_a_number_that_could_be_read_two_ways_needs_the_decimal_mark(module_inventory):
    text = f"{HEADER}\n{ROWS[0]}".replace(",", ";").replace("1250.5", "1,250")
    assert "--decimal" in str(module_inventory.refused("permits", text))
    for mark, tons in ((",", 1.25), (".", 1250)):
        assert read(module_inventory, "permits", text, decimal=mark).column("tog_tpy") == [tons]


def test_a_facility_called_total_is_not_a_total_row(module_inventory, either_path):
    text = "facility_name,facility_id,gai,sic,scc,eic,tog_tpy\nTOTAL,1,48,3471,40100307,,2"
    assert read(module_inventory, "permits", text, year=2018).column("facility_name") == ["TOTAL"]


BROKEN = {
    "unquoted thousands": (CLEAN.replace("1250.5", "1,250.5"), "has 10 cells"),
    "shift into an empty column": (
        f"{HEADER},note\n{ROWS[0].replace('1250.5', '1,250.5')},\n{ROWS[1]},",
        "has 11 cells",
    ),
    "two decimal marks": (CLEAN.replace("0.25", '"0,25"'), "decimal mark"),
    "total in the middle": (f"{HEADER}\nTotal,,,,,,,,1\n{ROWS[0]}", "row 2"),
    "not a number": (CLEAN.replace("0.25", "1_000"), "not a number"),
    "nan": (CLEAN.replace("0.25", "NaN"), "not a number"),
    "row of other units": (f"{HEADER}\n,,,,,,,,kg\n{ROWS[0]}", 'value "kg"'),
    "failed formula": (workbook(a=[CELLS[0], [*CELLS[1][:7], "#N/A", 1]]), 'value "#N/A"'),
    "formula never run": (workbook(a=[CELLS[0], [*CELLS[1][:8], "=1+1"]]), "has no result"),
    "second table": (f"{CLEAN}{HEADER},device_id\n{ROWS[0]},1", "a second table starts here"),
    "comma among points": (CLEAN.replace("1250.5", "1.234").replace("0.25", '"1,25"'), "--decimal"),
}
UNREADABLE = {
    "stray quote": (CLEAN.replace("Peña", '"Peña'), "quotes do not pair up"),
    "empty": (b"", "empty"),
    "binary": (bytes(range(256)) * 4, "not a table"),
    "no header": ("\n".join(ROWS), "no header row"),
    "cut zip": (zipped(permits=CLEAN)[:60], "damaged"),
    "cut gzip": (gzip.compress(CLEAN.encode())[:60], "damaged"),
    "cut parquet": (b"PAR1 and no more", "damaged"),
    "nested zip": (zipped(inner=zipped(permits=CLEAN)), "nested"),
    "long line": (CLEAN + "x" * (limits.LONGEST_LINE_BYTES + 1), "a line is over the limit"),
}

INTERRUPTED = {
    between: f"Title\n{HEADER}\n{ROWS[0]}\n{between}{ROWS[1].replace('0.25', 'x')}\n"
    for between in ("", "\n", '2018,06019,7,"Two\nlines",3471,,40100307,,1\n')
}


@pytest.fixture(scope="module")
def problems(module_inventory, bulk_bytes):
    contents = [*(content for content, _ in BROKEN.values()), *INTERRUPTED.values()]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tables, "BULK_BYTES", bulk_bytes)
        return refused_together(module_inventory, "permits", contents)


@pytest.mark.parametrize("between", INTERRUPTED)
def test_problems_name_the_row_that_a_spreadsheet_shows(problems, between):
    [problem] = problems[INTERRUPTED[between]]
    assert (problem.row, problem.value) == (4 + bool(between), "x")


@pytest.mark.parametrize("case", BROKEN)
def test_broken_files_are_refused(problems, case):
    content, message = BROKEN[case]
    assert message in said(problems[content])


@pytest.mark.parametrize("case", UNREADABLE)
def test_unreadable_files_are_refused(module_inventory, either_path, case):
    content, message = UNREADABLE[case]
    assert message in str(module_inventory.refused("permits", content))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN * 20, "the file is over the limit"),
        (gzip.compress(CLEAN.encode() * 20), "the unpacked size is over the limit"),
        (zipped(permits=CLEAN * 20), "the unpacked size is over the limit"),
    ],
    ids=["file", "gzip", "zip"],
)
def test_size_limits(module_inventory, monkeypatch, content, message):
    monkeypatch.setattr(limits, "LARGEST_FILE_BYTES", 1000)
    assert message in str(module_inventory.refused("permits", content))


def test_totals_are_not_facilities_where_a_mapping_gives_the_codes(inventory, either_path):
    labels = ["Total", "Total emissions", "Total (tons)", "Fresno Total"]
    mapping = inventory.write("[constants]\ngai = 48\nsic = 3471\nscc = 40100307", "m.toml")
    options = {"mapping": mapping, "year": 2018}
    totalled = [f"remark,facility_id,tog_tpy\n,A,1\n,B,2\n{label},2,3\n" for label in labels]
    inventory.load("permits", *totalled, **options)
    stored = "select list(facility_id order by source_row) from loaded_permits group by source_file"
    assert inventory.rows(stored) == [(["A", "B"],)] * len(labels)

    subtotalled = [f"facility_id,tog_tpy\nA,1\n{label},1\nB,2\n" for label in labels]
    for text, found in refused_together(inventory, "permits", subtotalled, **options).items():
        assert "among the data" in said(found), text


def test_a_stored_number_keeps_its_value_whatever_the_decimal_mark(inventory, either_path):
    first, second = [*CELLS[1][:8], 12.345], CELLS[2][:8]
    book = inventory.write(workbook(a=[CELLS[0], first, [*second, "2,5"]]), "book.xlsx")
    frame = pd.DataFrame([first, [*second, 2.5]], columns=CELLS[0])
    inventory.load("permits", book, frame, decimal=",")
    for name in ("book", "frame"):
        assert [row[-1] for row in inventory.rows(STORED, name)] == [2.5, 12.345]


def test_merged_cells_give_their_codes_to_each_row_but_not_their_amounts(inventory):
    def merged(*spans):
        book = openpyxl.load_workbook(io.BytesIO(workbook(a=CELLS)))
        for span in spans:
            book.active.merge_cells(span)
        book.save(inventory.folder / "merged.xlsx")
        return inventory.folder / "merged.xlsx"

    assert "no emissions are given" in str(inventory.refused("permits", merged("I2:I3")))
    inventory.load("permits", merged("A2:A3", "B2:B3"))
    assert [row[:2] for row in inventory.rows(STORED, "")] == [(2018, 48)] * 2


def test_a_long_number_is_not_taken_for_the_code_that_it_starts_with(module_inventory):
    text = "year,county,ozone_region\n2030,Kern,0000000012345"
    error = module_inventory.refused("ozone_regions", text)
    assert "this is not an ozone region" in str(error)
