"""The summaries of permits, where a district has permits and no employment."""

import openpyxl
import pytest
from lxml import html

import solvent_inventory as si
from support.audits import FEW_DRAWS, copy_of

# Fresno's facilities 1 to 10 emit 11 to 20 tons, and the last has 5 more under its id with a zero.
# Ids 7, 8 and 9 are also those of the three facilities elsewhere, which emit 2.9 tons.
FRESNO = [*((facility, 1, 10 + facility) for facility in range(1, 11)), ("010", 2, 5)]


@pytest.fixture(scope="module")
def folder(small, tmp_path_factory):
    inventory = copy_of(small, tmp_path_factory.mktemp("summaries"))
    rows = "".join(f"48,7538,220-995-3000-0000,{','.join(map(str, row))}\n" for row in FRESNO)
    inventory.load("permits", "gai,sic,eic,facility_id,device_id,tog_tpy\n" + rows, year=2030)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("solvent_inventory.snapshots.intervals.DEFAULT_DRAWS", FEW_DRAWS)
        si.export("eic", inventory.folder / "out.xlsx", year=2030, db=inventory.db)
        si.export("html", inventory.folder / "out.html", year=2030, db=inventory.db)
    return inventory.folder


def test_a_district_with_only_permits_keeps_its_row(folder):
    summary = list(openpyxl.load_workbook(folder / "out.xlsx")["Summary"].values)
    [headings] = [row for row in summary if row[0] == "District"]
    [valley] = [row for row in summary if str(row[0]).startswith("San Joaquin")]
    tons = dict(zip(headings, valley, strict=True))
    assert (tons["Area TOG"], tons["Permitted TOG"]) == (0, 160)


def test_a_facility_is_an_id_within_a_region(folder):
    assert "from 13 facilities" in html.parse(folder / "out.html").xpath("string(//body)")


def test_the_page_gives_the_share_of_tons_that_name_no_pair(folder):
    text = html.parse(folder / "out.html").xpath("string(//body)")
    assert f"{160 / 162.9:.0%} of the permitted tons name neither" in text


def test_the_ten_largest_facilities_come_largest_first(folder):
    [table] = html.parse(folder / "out.html").xpath("//table[thead/tr/th = 'Facility']")
    position = table.xpath("thead/tr/th/text()").index("Permitted")
    tons = [float(row[position].text_content()) for row in table.xpath("tbody/tr")]
    assert tons == [25, *range(19, 10, -1)]
