"""Named reports, and users' own."""

import io

import pandas as pd
import pytest

import solvent_inventory as si


@pytest.mark.parametrize(
    ("name", "rows"),
    [("pair", 32), ("county", 58), ("district", 35), ("basin", 15), ("industry-group", 11)],
)
def test_every_grouping_has_the_same_total(built, name, rows):
    printed = built.run("report", name, "--year", 2018, "--format", "csv").out
    frame = pd.read_csv(io.StringIO(printed))
    assert len(frame) == rows
    total = built.value("select sum(gross_tog_tpy) from inventory where year = 2018")
    assert frame.gross_tog_tpy.sum() == pytest.approx(total)


def test_reports_take_places_by_any_name_and_carry_their_notes(built):
    with pytest.warns(si.InventoryWarning, match="solvent mix is 1993's"):
        frame = si.report("county", year=2018, district=["BAAQMD", "ven"], db=built.db)
    assert len(frame) == 9 + 1
    assert "solvent mix" in " ".join(frame.attrs["notes"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["contry"], 'Did you mean "county"'),
        (["county", "--year", 2017], "no employment for 2017"),
        (["county", "--county", "Fresnoo"], 'Did you mean "Fresno"'),
        (["county", "--param", "colour=red"], "takes no colour"),
    ],
)
def test_a_wrong_report_option_is_refused(built, arguments, message):
    assert message in built.run("report", *arguments).err


def test_the_listing_says_what_each_report_shows(built):
    shows = si.report(db=built.db).set_index("report").shows
    assert shows["set_aside"] == "Permit records that were loaded but are not degreasing."
    assert all(shows)
    assert "totals" not in shows  # a part of other reports


def test_users_have_report_templates_of_their_own(built, tmp_path, monkeypatch):
    (tmp_path / "mine.sql").write_text(
        "-- My report.\nselect count(*) as pairs from pairs\n"
        "{% if 'kind' in given %} where equipment = $kind {% endif %}"
    )
    assert si.report(tmp_path / "mine.sql", db=built.db).pairs[0] == 32
    monkeypatch.setenv("SOLVENT_REPORTS", str(tmp_path))
    assert si.report("mine", parameters={"kind": "handwiping"}, db=built.db).pairs[0] == 14
    (tmp_path / "pasted.sql").write_text("select '{{ kind }}'")
    assert "as $name" in built.run("report", "pasted").err


def test_a_folder_of_reports_that_is_missing_is_named(built, tmp_path, monkeypatch):
    monkeypatch.setenv("SOLVENT_REPORTS", str(tmp_path / "gone"))
    assert "gone, which is not a folder" in built.run("report", "year").err
