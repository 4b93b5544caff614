"""Each permit layout, on files made up for the purpose and on the public samples."""

import io
import zipfile
from itertools import product

import pytest
from pytest import approx


def ff10_row(region, facility, scc, pollutant, amount, sic="", comment=""):
    cells = [""] * 77
    cells[:7] = ["US", region, "", facility, "1", "1", "1"]
    cells[11:16] = [scc, pollutant, amount, "", '"Made-up, Inc."']
    cells[22], cells[29], cells[76] = "332813", sic, comment
    return ",".join(cells)


def ff10_header(names):
    return ",".join(names.get(position, f"other{position}") for position in range(77))


FF10_NAMES = {3: "facility_id", 11: "scc", 12: "poll", 13: "ann_value", 22: "naics"}


def test_epa_ff10_has_counties_and_voc(inventory):
    headers = {"headed": [ff10_header({1: "region_cd", **FF10_NAMES})], "unheaded": []}
    files = [
        [
            "#FORMAT=FF10_POINT\n#COUNTRY=US\n#YEAR=2018",
            *header,
            ff10_row("06059", facility, "40100307", "VOC", "2.5"),
            ff10_row("06059", facility, "40100307", "NOX", "-1"),
            ff10_row("32003", "8", "40100307", "VOC", "9"),
        ]
        for facility, header in headers.items()
    ]
    result = inventory.load("permits", *map("\n".join, files))
    sql = "select facility_id, county, point_tog_tpy from point_reconciliation order by all"
    assert inventory.rows(sql) == [(facility, "Orange", 2.5) for facility in headers]
    assert (result.rows_read, result.rows_set_aside) == (3 * len(files), 2 * len(files))


def test_carb_ff10_has_regions_where_the_fips_code_would_be(inventory):
    header = ff10_header({1: "FIPS_gai", 29: "SIC", 76: "COMMENT_eic", **FF10_NAMES})
    openings = {"bare": header, "described": f"#DESC     {header}", "none": "#DESC by FIPS_gai"}
    files = [
        f"#FORMAT   FF10_POINT\n#YEAR     2018\n{opening}\n"
        + ff10_row("06059", facility, "40188898", "TOG", "2.5", "3471", "22099530000000")
        for facility, opening in openings.items()
    ]
    inventory.load("permits", *files)
    assert inventory.rows(
        "select facility_id, county, gai, eic, sic from point_reconciliation order by all"
    ) == [(facility, "Los Angeles", 59, "220-995-3000-0000", "3471") for facility in openings]


def test_a_year_that_contradicts_the_ff10_header_is_refused(inventory):
    text = "#FORMAT=FF10_POINT\n#YEAR=2014\n" + ff10_row("06059", "7", "40100307", "TOG", "1")
    assert "#YEAR line disagrees" in str(inventory.refused("permits", text, year=2018))


CEIDARS = {
    "fac.csv": "CO,FACID,AB,DIS,FNAME,FSIC,FNAICS\n10,5,SJV,SJU,Made-up Plating,3471,\n"
    "19,5,SC,SC,Made-up Base,9711,",
    "dev.csv": "CO,FACID,AB,DIS,DEV,DEVNM\n10,5,SJV,SJU,1,Tank\n19,5,SC,SC,1,Tank",
    "pro.csv": "CO,FACID,AB,DIS,DEV,PROID,SCC,SIC,PR\n10,5,SJV,SJU,1,1,40100307,,\n"
    "10,5,SJV,SJU,1,2,40100307,,1000\n19,5,SC,SC,1,1,40100399,,\n19,5,SC,SC,1,2,10200602,,",
    "ems.csv": "CO,FACID,AB,DIS,ACTION,DEV,PROID,POL,UEMFACT,CNTLEFF,EMS\n"
    "10,5,SJV,SJU,A,1,1,43101,,,1.5\n10,5,SJV,SJU,A,1,1,16113,,,1.4\n"
    "10,5,SJV,SJU,A,1,2,43101,6.5,80,\n19,5,SC,SC,A,1,1,43101,,,4\n19,5,SC,SC,A,1,2,42603,,,9\n"
    "19,5,SC,SC,D,1,2,43101,,,9",
}


def test_ceidars_tables_join_on_their_keys(inventory):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in CEIDARS.items():
            archive.writestr(name, text)
    result = inventory.load("permits", packed.getvalue(), year=2018)
    assert inventory.rows(
        "select gai, facility_name, sic, point_tog_tpy from point_reconciliation order by all"
    ) == [
        (48, "Made-up Plating", "3471", approx(1000 * 6.5 * 0.2 / 2000)),
        (48, "Made-up Plating", "3471", 1.5),
        (59, "Made-up Base", "9711", 4),
    ]
    assert "never summed" in result.warnings[0]


def test_ceidars_needs_its_processes(module_inventory):
    tables = [text for name, text in CEIDARS.items() if name != "pro.csv"]
    error = module_inventory.refused("permits", *tables, year=2018)
    assert "need the PRO and EMS tables" in str(error)


def test_ceidars_tables_that_do_not_join_are_refused(module_inventory):
    error = module_inventory.refused(
        "permits",
        CEIDARS["fac.csv"].replace("19,5", "19,6"),
        CEIDARS["dev.csv"].replace("SJU,1", "SJU,2"),
        CEIDARS["pro.csv"] + "\n10,5,SJV,SJU,1,1,40100303,,",
        CEIDARS["ems.csv"] + "\n10,5,SJV,SJU,A,1,9,43101,,,1",
        year=2018,
    )
    for table in ("FAC", "DEV", "PRO"):
        assert f"no {table} row has this key" in str(error)
    assert "this repeats row 2" in str(error)


def test_a_mapping_file_names_a_districts_own_columns(inventory):
    mapping = inventory.write(
        """
        [columns]
        facility_id = "Site No"
        tog_tpy = "Emitted (lb/yr)"
        equipment = "Process"
        sic = "Industry"
        [constants]
        county = "Fresno"
        year = 2018
        [values.equipment]
        "Dip tank" = "cold_cleaning"
        """,
        "district.toml",
    )
    sheet = 'Site No,Process,Industry,Emitted (lb/yr)\nA-1,DIP TANK,3471,"3,000"'
    inventory.load("permits", sheet, mapping=mapping)
    assert inventory.rows("select gai, equipment, point_tog_tpy from point_reconciliation") == [
        (48, "cold_cleaning", 1.5)
    ]
    error = inventory.refused("permits", sheet.replace("Site No", "Site"), mapping=mapping)
    assert 'the mapping names "Site No"' in str(error)
    wrong = inventory.write('[columns]\nfacilty_id = "x"', "wrong.toml")
    assert 'Did you mean "facility_id"' in str(inventory.refused("permits", sheet, mapping=wrong))


def test_both_forms_of_the_real_permits_reconcile_alike(inventory, real_2018, shared_data):
    inventory.load("permits", shared_data / "carb/permits_2018_ff10_columns.csv", year=2018)
    sql = "select * exclude (source_file, source_row) from point_reconciliation order by all"
    assert inventory.rows(sql) == real_2018.rows(sql)


@pytest.mark.parametrize(
    ("sample", "reason"),
    [
        ("carb/sample_ff10_point.csv", "other pollutants (CO)"),
        ("epa/sample_ff10_point.csv", "outside California"),
        ("carb/sample_ff10_area.csv", "area-source file"),
        ("carb/sample_facility_search.csv", "only facility totals"),
    ],
)
def test_the_real_samples_are_refused_for_the_right_reason(
    module_inventory, shared_data, sample, reason
):
    assert reason in str(module_inventory.refused("permits", shared_data / sample))


def test_an_ff10_file_that_could_be_carbs_needs_its_layout_named(inventory):
    header = ff10_header({1: "region_cd", 76: "comment", **FF10_NAMES})
    cases = product(["22099530000000", "220-995-3000-0000"], [f"{header}\n", ""])
    files = [
        f"#FORMAT=FF10_POINT\n#YEAR=2018\n{opening}"
        + ff10_row("06059", str(number), "40100307", "TOG", "1", comment=eic)
        for number, (eic, opening) in enumerate(cases, 1)
    ]
    for text in files:
        assert "--layout: ff10_carb or ff10_epa" in str(inventory.refused("permits", text))
    inventory.load("permits", *files, layout="ff10_carb")
    inventory.load("permits", *files, layout="ff10_epa")
    sql = "select facility_id, gai from point_reconciliation order by all"
    assert inventory.rows(sql) == list(product("1234", [59, 60]))


def test_ff10_files_of_two_years_joined_together_are_refused(module_inventory):
    rows = (ff10_row("06059", year, "40100307", "TOG", "1") for year in ("2018", "2021"))
    text = "#FORMAT=FF10_POINT\n#YEAR=2018\n{}\n#YEAR=2021\n{}".format(*rows)
    assert "another year starts here" in str(module_inventory.refused("permits", text))
