"""Drafted mappings, and the rule that no template takes the place of a filled file."""

import tomllib

import pandas as pd
import pytest
import xlsxwriter

import solvent_inventory as si

pytestmark = pytest.mark.filterwarnings("ignore::solvent_inventory.InventoryWarning")

HEADER = ["Facility ID", "County", "SIC", "Equipment", "Solvent", "TOG (lb/yr)", "Inspector"]
ODD = 'Zip "Kleen" \\ #9\n[x] = \x7f\u00e9\U0001f600'


def workbook(path, title, **sheets):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Notes").write(0, 0, "Made up for a test.")
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate([[title], HEADER, *rows]):
                sheet.write_row(number, 0, row)
    return path


def row(facility, county, solvent, pounds=2000):
    return [facility, county, 3471, "cold_cleaning", solvent, pounds, "Lee"]


def draft(inventory, file, name, **options):
    path = file.parent / name
    frame = si.template("permits", from_file=file, output=path, db=inventory.db, **options)
    return path, tomllib.loads(path.read_text("utf-8")), frame


def fill(path, answer):
    path.write_text(path.read_text("utf-8").replace('"FILL IN"', f'"{answer}"'), "utf-8")


def test_a_workbook_goes_from_refusal_to_load_and_next_year_needs_only_new_texts(inventory):
    book = workbook(
        inventory.folder / "this year.xlsx",
        "San Joaquin Valley APCD permits",
        North=[row(1, "Fresno", "Brand Q"), row(2, "Fresno", "IPA")],
        South=[row(3, "Kern", " BRAND Q", 6000)],
    )
    advice = f'solvent template permits --from "{book}" -o mapping.toml'
    assert advice in str(inventory.refused("permits", book, year=2021))

    path, drafted, frame = draft(inventory, book, "a.toml")
    assert drafted == {
        "sheet": ["North", "South"],
        "columns": {},
        "constants": {"district": "San Joaquin Valley APCD"},
        "values": {"solvent_group": {"Brand Q": "FILL IN"}},
    }
    assert '"FILL IN"  # 2 rows' in path.read_text()
    assert frame[frame.value.isna()][["text", "rows"]].to_numpy().tolist() == [["Brand Q", 2]]
    assert frame[frame.section == "unused"].text.tolist() == ["Inspector"]
    refusal = str(inventory.refused("permits", book, year=2021, mapping=path))
    assert '[values.solvent_group] "Brand Q"' in refusal

    fill(path, "terpenes")
    inventory.load("permits", book, year=2021, mapping=path)
    tons = "select solvent_group, sum(point_tog_tpy) from permits group by all order by all"
    assert inventory.rows(tons) == [("alcohols", 1), ("terpenes", 4)]

    rows = {"North": [row(1, "Fresno", "brand q")], "South": [row(3, "Kern", "Brand R")]}
    book = workbook(inventory.folder / "next.xlsx", "Permits", **rows, East=rows["North"])
    _, second, frame = draft(inventory, book, "b.toml", mapping=path)
    values = {"solvent_group": {"Brand Q": "terpenes", "Brand R": "FILL IN"}}
    assert second == {**drafted, "values": values}
    assert "not in its list: East" in " ".join(frame.attrs["notes"])


@pytest.mark.parametrize(
    ("title", "counties", "expected"),
    [
        ("SJVAPCD, 2021", ["Kern"], "San Joaquin Valley APCD"),
        (
            "Report of the Eastern Kern Air Pollution Control District",
            ["Kern"],
            "Eastern Kern APCD",
        ),
        ("Permits", ["Kern", "Fresno"], "FILL IN"),
        ("Format by SCAQMD", ["Kern", "Fresno"], "FILL IN"),
        ("SJVAPCD", ["Fresno"], None),
        ("SJVAPCD", ["Kern", "Orange"], None),
    ],
)
def test_only_a_title_settles_a_shared_countys_district(built, tmp_path, title, counties, expected):
    rows = [row(number, county, "IPA") for number, county in enumerate(counties)]
    _, drafted, _ = draft(built, workbook(tmp_path / "a.xlsx", title, Data=rows), "a.toml")
    assert drafted.get("constants", {}).get("district") == expected
    assert "sheet" not in drafted


def test_any_text_survives_the_draft_and_is_matched_by_the_load(inventory):
    frame = pd.DataFrame([[*row(1, "Fresno", ODD), ODD]], columns=[*HEADER, ODD])
    frame.to_csv(file := inventory.folder / "odd.csv", index=False)
    path, drafted, _ = draft(inventory, file, "odd.toml")
    assert drafted == {"columns": {}, "values": {"solvent_group": {ODD: "FILL IN"}}}
    fill(path, "")
    inventory.load("permits", file, year=2021, mapping=path)
    assert inventory.rows("select solvent_group, point_tog_tpy from permits") == [(None, 1)]


def test_unknown_headers_are_listed_and_a_second_draft_finds_their_texts(built, tmp_path):
    (file := tmp_path / "a.csv").write_text(
        "Who;Whereabouts;Trade;Gear;Out\n7;Fresnoo;3471;Zed;2\n"
    )
    path, drafted, frame = draft(built, file, "a.toml")
    assert {"facility_id", "county", "rog_tpy"} <= set(drafted["columns"])
    assert set(drafted["columns"].values()) == {"FILL IN"}
    assert frame[frame.section == "unused"].text.tolist()[::4] == ["Who", "Out"]
    named = {"facility_id": "Who", "county": "Whereabouts", "sic": "Trade", "equipment": "Gear"}
    text = path.read_text()
    for name, header in (named := {**named, "tog_tpy": "Out"}).items():
        text = text.replace(f'\n{name} = "FILL IN"', f'\n{name} = "{header}"')
    path.write_text(text)
    values = {"county": {"Fresnoo": "FILL IN"}, "equipment": {"Zed": "FILL IN"}}
    assert draft(built, file, "b.toml", mapping=path)[1] == {"columns": named, "values": values}


def test_another_kind_is_drafted_and_other_faults_are_named(built, tmp_path):
    (file := tmp_path / "e.csv").write_text("county,sic,employees\nSLO Co,3471,5\nKern,3471,-1\n")
    ran = built.run("template", "employment", "--from", file)
    assert tomllib.loads(ran.out)["values"] == {"county": {"SLO Co": "FILL IN"}}
    assert 'row 3, column employees, value "-1"' in ran.err


def test_a_fault_that_no_mapping_mends_gets_no_advice(module_inventory):
    frame = pd.DataFrame([row(1, "Fresno", "IPA", -1)], columns=HEADER)
    assert module_inventory.refused("permits", frame, year=2021).advice is None


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx", "a.toml"])
def test_a_template_replaces_a_blank_one_but_never_a_filled_one(built, tmp_path, name):
    book = workbook(tmp_path / "book.xlsx", "Permits", Data=[row(1, "Fresno", "Brand Q")])
    path, source = tmp_path / name, ["--from", book] * name.endswith("toml")
    for _ in range(2):
        assert built.run("template", "permits", *source, "-o", path).code == 0
    if name == "a.xlsx":
        pd.DataFrame({"year": [2021]}).to_excel(path, index=False, engine="xlsxwriter")
    else:
        path.write_text(path.read_text().replace("FILL IN", "terpenes") + "2021\n" * (not source))
    before = path.read_bytes()
    assert "may hold your work" in built.run("template", "permits", *source, "-o", path).err
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-o a.toml", "Name it with --from"),
        ("--mapping a.toml", "Name it with --from"),
        ("--from ff10.csv -o ff10.csv", "ends in .toml"),
        ("--from ff10.csv", "takes no mapping"),
        ("--from absent.csv", "No such file"),
    ],
)
def test_a_draft_that_cannot_be_made_says_why(built, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ff10.csv").write_text("#FORMAT=FF10_POINT\nUS,06019,,1,1,1,1,,,,,40100203,VOC,1\n")
    assert message in built.run("template", "permits", *arguments.split()).err
