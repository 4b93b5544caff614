"""Each permit layout, on files made up for the purpose and on the public samples."""

import io
import zipfile

import pytest
from pytest import approx

RECORDS = "select gai, facility_id, point_tog_tpy from point_reconciliation order by all"
PLAIN = "year,gai,facility_id,sic,solvent_group,"


def tons(inventory):
    sql = "select point_tog_tpy from point_reconciliation order by source_row"
    return [found for (found,) in inventory.rows(sql)]


def ff10_row(region, facility, scc, pollutant, amount, sic="", comment=""):
    cells = [""] * 77
    cells[:7] = ["US", region, "", facility, "1", "1", "1"]
    cells[11:16] = [scc, pollutant, amount, "", '"Made-up, Inc."']
    cells[22], cells[29], cells[76] = "332813", sic, comment
    return ",".join(cells)


def ff10_header(names):
    return ",".join(names.get(position, f"other{position}") for position in range(77))


FF10_NAMES = {3: "facility_id", 11: "scc", 12: "poll", 13: "ann_value", 22: "naics"}


@pytest.mark.parametrize("has_header", [True, False])
def test_epa_ff10_has_counties_and_voc(inventory, has_header):
    lines = [
        "#FORMAT=FF10_POINT\n#COUNTRY=US\n#YEAR=2018",
        *[ff10_header({1: "region_cd", **FF10_NAMES})] * has_header,
        ff10_row("06059", "7", "40100307", "VOC", "2.5"),
        ff10_row("06059", "7", "40100307", "NOX", "-1"),
        ff10_row("32003", "8", "40100307", "VOC", "9"),
    ]
    result = inventory.load("permits", "\n".join(lines))
    assert inventory.rows("select county, point_tog_tpy from point_reconciliation") == [
        ("Orange", 2.5)
    ]
    assert (result.rows_read, result.rows_set_aside) == (3, 2)


@pytest.mark.parametrize("prefix", ["", "#DESC     ", None])
def test_carb_ff10_has_regions_where_the_fips_code_would_be(inventory, prefix):
    header = ff10_header({1: "FIPS_gai", 29: "SIC", 76: "COMMENT_eic", **FF10_NAMES})
    lines = [
        "#FORMAT   FF10_POINT\n#YEAR     2018",
        "#DESC by FIPS_gai" if prefix is None else prefix + header,
        ff10_row("06059", "7", "40188898", "TOG", "2.5", "3471", "22099530000000"),
    ]
    inventory.load("permits", "\n".join(lines))
    assert inventory.rows("select county, gai, eic, sic from point_reconciliation") == [
        ("Los Angeles", 59, "220-995-3000-0000", "3471")
    ]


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


@pytest.mark.parametrize(
    ("table", "change", "message"),
    [
        ("pro.csv", lambda text: None, "need the PRO and EMS tables"),
        (
            "ems.csv",
            lambda text: text + "\n10,5,SJV,SJU,A,1,9,43101,,,1",
            "no PRO row has this key",
        ),
        ("fac.csv", lambda text: text.replace("19,5", "19,6"), "no FAC row has this key"),
        ("dev.csv", lambda text: text.replace("SC,1", "SC,2"), "no DEV row has this key"),
        ("pro.csv", lambda text: text + "\n10,5,SJV,SJU,1,1,40100303,,", "this repeats row 2"),
    ],
)
def test_ceidars_tables_that_do_not_join_are_refused(module_inventory, table, change, message):
    tables = filter(None, {**CEIDARS, table: change(CEIDARS[table])}.values())
    assert message in str(module_inventory.refused("permits", *tables, year=2018))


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


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("TOG (lbs/yr)", "3000", 1.5),
        ("TOG tons a day", "0.1", 36.5),
        ("tog_lb_per_day", "10", 10 * 365 / 2000),
        ("TOG (kilograms)", "907.18474", 1),
        ("TOG (tonnes/year)", "0.90718474", 1),
        ("TOG,Units", "500,LBS/YR", 0.25),
        ("Pollutant,Emissions,Unit", "tog,2,tpd", 730),
        ("throughput,emission_factor", "1000,6.5", 3.25),
        ("throughput,emission_factor,control_efficiency", "1000,6.5,0.8", 0.65),
        ("throughput,emission_factor,Control efficiency (%)", "1000,6.5,80", 0.65),
        ("tog_tpy,throughput,emission_factor", "2,1000,6.5", 2),
        ("equipment,rog_tpy", "handwiping,0.7", 0.7 / 0.35),
        ("equipment,tog_tpy,rog_tpy", "handwiping,3,0.7", 3),
    ],
)
def test_amounts_become_tons_of_tog_a_year(inventory, header, cells, expected):
    inventory.load("permits", f"{PLAIN}{header}\n2018,48,1,3471,ketones,{cells}")
    assert tons(inventory) == approx([expected])


def test_rog_needs_a_fraction_to_convert_back(inventory):
    header = PLAIN + "scc,rog_tpy\n"
    assert "no reactive part" in str(inventory.refused("permits", header + "2018,48,1,3471,tca,,1"))
    unknown = header + "2018,48,1,3471,,40100399,1\n2018,48,2,3471,alcohols,,3"
    assert "--rog-fraction" in str(inventory.refused("permits", unknown))
    inventory.load("permits", unknown, rog_fraction=0.8)
    assert tons(inventory) == [1.25, 3]


def test_every_problem_is_listed_at_once(inventory):
    error = inventory.refused(
        "permits",
        """
        County,District,Facility ID,Process ID,SIC,NAICS,EIC,tog_tpy
        Fresnoo,,1,1,3471,,220-204-0500-0000,1
        Fresno,,2,1,3471,,220-204-0500-0000,-2.25

        Fresno,,3,1,3471,,220-204-0500-0000,(D)
        Fresno,,4,1,3471,,220-204-0500-0000,inf
        Fresno,,5,1,3471,,2.20204E+13,1
        Fresno,BAAQMD,6,1,3471,,220-204-0500-0000,1
        Fresno,,7,1,3471,,220-204-0500-0000,1
        Fresno,,07,1,3471,,220-204-0500-0000,2
        Fresno,,8,1,,,220-204-0500-0000,1
        Fresno,,9,1,,339000,220-204-0500-0000,1
        Fresno,,10,1,3471,,220-204-0500-0000,
        10,,11,1,3471,,22020400000000,1e9
        """,
        year=2018,
    )
    assert [problem[1:4] for problem in error.problems] == [
        (2, "County", "Fresnoo"),
        (3, "tog_tpy", "-2.25"),
        (5, "tog_tpy", "(D)"),
        (6, "tog_tpy", "inf"),
        (7, "EIC", "2.20204E+13"),
        (8, "County", "Fresno"),
        (10, "facility, device and process", "07, 1"),
        (11, "sic or naics", None),
        (12, "NAICS", "339000"),
        (13, "tog_tpy", None),
        (14, "County", "10"),
        (14, "EIC", "22020400000000"),
        (14, "tog_tpy", "1000000000.0"),
    ]
    assert 'Did you mean "Fresno"?' in str(error)
    assert "district SJU" in str(error)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("gai,facility_id,sic,scc,tog_tpy\n48,1,3471,40100399,1", {}, "pass --year"),
        (PLAIN + "tog_tpy\n2017,48,1,3471,tca,1", {"year": 2018}, "the load is for 2018"),
        (PLAIN + "tons\n2018,48,1,3471,tca,1", {}, "tog_tpy or rog_tpy"),
        (PLAIN + "TOG (lb/hr)\n2018,48,1,3471,tca,1", {}, "no such column"),
        (PLAIN + "tog_tpy,unit\n2018,48,1,3471,tca,1,lb", {}, "header gives another unit"),
        (PLAIN + "TOG (lb),TOG (kg)\n2018,48,1,3471,tca,1,1", {}, "could be this column"),
        ("In pounds\n" + PLAIN + "TOG\n2018,48,1,3471,tca,1", {}, "title suggests a unit"),
        (PLAIN + "tog_tpy,rog_tpy\n2018,48,1,3471,tca,1,2", {}, "ROG cannot exceed TOG"),
        (PLAIN + "emissions\n2018,48,1,3471,tca,1", {}, "need a pollutant"),
        (PLAIN + "pollutant,emissions\n2018,48,1,3471,tca,TGO,1", {}, "close to TOG"),
        (PLAIN + "tog_tpy\n2018,48,1,3471,MEK/toluene,1", {}, "two groups"),
        (PLAIN + "throughput,ef,control_efficiency\n2018,48,1,3471,tca,1,1,85", {}, '"85%"'),
        (
            PLAIN + "throughput,ef,control eff %\n2018,48,1,3471,tca,1,1,0.85",
            {},
            "could be a fraction",
        ),
        ("CO,AB,FACID,DIS,FNAME,FSIC,TOGT\n10,SJV,1,SJU,X,3471,2", {}, "only facility totals"),
        (PLAIN + "tog_tpy\n", {}, "no rows"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused(module_inventory, text, options, message):
    assert message in str(module_inventory.refused("permits", text, **options))


def test_a_split_county_is_placed_by_default_with_a_warning(inventory):
    result = inventory.load(
        "permits",
        """
        county,air_basin,district,facility_id,sic,scc,tog_tpy
        Kern,,,1,3471,40100399,1
        Kern,,Eastern Kern,2,3471,40100399,1
        Riverside,Salton Sea,,3,3471,40100399,1
        Ventura,,,4,3471,40100399,1
        Ventura,OCS,VEN,5,3471,40100399,1
        """,
        year=2018,
    )
    assert [row[0] for row in inventory.rows(RECORDS)] == [49, 58, 64, 65, 85]
    [warning] = result.warnings
    assert "Kern is split" in warning


def test_likely_double_counts_and_unit_slips_are_warned_of(inventory):
    header = "year,gai,facility_id,facility_name,sic,scc,tog_tpy\n"
    quiet = inventory.load("permits", header + "2018,48,1,Acme Inc.,3471,40100399,0.5")
    assert quiet.warnings == []
    twice = inventory.load("permits", header + "2018,48,2,ACME,3471,40100399,0.6")
    assert "facility 1 (GAI 48) and 2 (GAI 48)" in twice.warnings[0]
    slip = inventory.load("permits", header + "2021,48,1,Acme,3471,40100399,1000")
    assert "2,000 times more" in slip.warnings[0]
    copied = inventory.load("permits", header + "2021,50,9,Other,3471,40100399,3\n" * 2)
    assert "both were counted" in copied.warnings[0]


def test_both_forms_of_the_real_permits_reconcile_alike(inventory, real_2018, shared_data):
    inventory.load("permits", shared_data / "carb/permits_2018_ff10_columns.csv", year=2018)
    sql = "select * exclude (source_file, source_row) from point_reconciliation order by all"
    assert inventory.rows(sql) == real_2018.rows(sql)


@pytest.mark.parametrize(
    ("sample", "reason"),
    [
        ("carb/sample_ff10_point.csv", "other pollutants (CO)"),
        ("epa/sample_ff10_point.csv", "in other states"),
        ("carb/sample_ff10_area.csv", "area-source file"),
        ("carb/sample_facility_search.csv", "only facility totals"),
    ],
)
def test_the_real_samples_are_refused_for_the_right_reason(
    module_inventory, shared_data, sample, reason
):
    assert reason in str(module_inventory.refused("permits", shared_data / sample))


@pytest.mark.parametrize("eic", ["22099530000000", "220-995-3000-0000"])
@pytest.mark.parametrize("has_header", [True, False])
def test_an_ff10_file_that_could_be_carbs_needs_its_layout_named(inventory, has_header, eic):
    header = ff10_header({1: "region_cd", 76: "comment", **FF10_NAMES})
    row = ff10_row("06059", "7", "40100307", "TOG", "1", comment=eic)
    text = "\n".join(["#FORMAT=FF10_POINT\n#YEAR=2018", *[header] * has_header, row])
    assert "--layout: ff10_carb or ff10_epa" in str(inventory.refused("permits", text))
    inventory.load("permits", text, layout="ff10_carb")
    inventory.load("permits", text, layout="ff10_epa")
    assert [row[0] for row in inventory.rows(RECORDS)] == [59, 60]


def test_ff10_files_of_two_years_joined_together_are_refused(module_inventory):
    rows = (ff10_row("06059", year, "40100307", "TOG", "1") for year in ("2018", "2021"))
    text = "#FORMAT=FF10_POINT\n#YEAR=2018\n{}\n#YEAR=2021\n{}".format(*rows)
    assert "another year starts here" in str(module_inventory.refused("permits", text))


@pytest.mark.parametrize(
    ("column", "header", "expected"),
    [
        ("tog_tpy", "TOG lbs/yr 2018", 1),
        ("tog_tpy", "Pounds emitted", 1),
        ("tog_tpy", "TOG (1000 lbs)", None),
        ("tog_tpy", "TOG (lb/month)", None),
        ("tog_tpy", "TOG lb per hour", None),
        ("throughput", "Usage (gal/yr)", 2),
        ("throughput", "Usage (gal/day)", None),
        ("emission_factor", "Rate (lb/gal)", 2),
        ("emission_factor", "Rate (kg/gal)", None),
    ],
)
def test_the_unit_of_a_mapped_header_is_used_or_refused(inventory, column, header, expected):
    constants = "\n".join(f"{name} = 2" for name in ("throughput", "emission_factor"))
    mapping = inventory.write(
        f'[columns]\n{column} = "{header}"\n[constants]\n{constants}', "m.toml"
    )
    text = f"{PLAIN}{header}\n2018,48,1,3471,tca,2000"
    if expected is None:
        assert "cannot be in this unit" in str(inventory.refused("permits", text, mapping=mapping))
    else:
        inventory.load("permits", text, mapping=mapping)
        assert tons(inventory) == [expected]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("TOG,2000,lb/yr\n2018,48,2,3471,tca,TOG,2000,", "has no unit"),
        ("TOG,0,tpy\n2018,48,1,3471,tca,ROG,5,tpy", "cannot exceed the TOG of row 2"),
    ],
)
def test_faults_of_one_pollutant_to_a_row(module_inventory, rows, message):
    text = f"{PLAIN}pollutant,emissions,unit\n2018,48,1,3471,tca,{rows}"
    assert message in str(module_inventory.refused("permits", text))


def test_rog_of_a_nearly_exempt_pair_is_not_multiplied_fiftyfold(inventory):
    text = PLAIN + "equipment,rog_tpy\n2018,48,1,3471,MEK,cold,1"
    assert "nearly all exempt" in str(inventory.refused("permits", text))
    inventory.load("permits", text, rog_fraction=1)
    assert tons(inventory) == [1]


def test_a_whole_districts_file_needs_tog_only_for_degreasing(inventory):
    mapping = inventory.write('ignore = ["CO"]', "wide.toml")
    text = "year,gai,facility_id,sic,scc,tog_tpy,CO\n"
    text += "2018,48,1,3471,40100307,2,0\n2018,48,1,,10200602,,7.5"
    assert "carbon monoxide" in str(inventory.refused("permits", text))
    assert inventory.load("permits", text, mapping=mapping).rows_set_aside == 1
    error = inventory.refused("code_mappings", "scc,equipment\n10200602,cold")
    assert "degreasing, but it has no TOG" in str(error)


def test_doubtful_placements_and_industries_are_warned_of(inventory):
    header = "year,county,district,facility_id,sic,naics,scc,tog_tpy\n"
    first = inventory.load("permits", header + "2018,Kern,SJU,1,9999,332813,40100399,5")
    assert "Their NAICS code is inside" in first.warnings[0]
    moved = inventory.load("permits", header + "2018,Kern,KER,1,3471,,40100399,5")
    assert ["is now in GAI 49 and 65" in warning for warning in moved.warnings] == [True]
