"""Pins each format to figures worked out in conftest.py.

A frozen inventory must export the same bytes in every release. If a test here fails, mend the
code, not the expected text.
"""

import csv
import hashlib
import json

import duckdb
import openpyxl
import pytest
from lxml import etree

PETROLEUM, KETONES = "220-204-0500-0000", "220-208-3204-0000"
MATERIALS = {
    204: "0500 3022 3083 3176 3204 3246 3333 3339 3344 8104 8106",
    206: "3083 3107 3300 3301 3344 3346 8106",
    208: "0500 3022 3083 3107 3176 3204 3246 3300 3333 3339 3344 3346 8104 8106",
}
EICS = [f"220-{kind}-{code}-0000" for kind, codes in MATERIALS.items() for code in codes.split()]
TONS = {
    (60, PETROLEUM): ("1.301300", "1.301300"),
    (60, KETONES): ("0.335335", "0.117367"),
    (46, PETROLEUM): ("8.250000", "8.250000"),
    (46, KETONES): ("2.512500", "0.879375"),
    (33, PETROLEUM): ("3.250000", "3.250000"),
}
NONE = ("0.000000", "0.000000")
EIC_CSV = "year,co,ab,dis,eic,tog_tpy,rog_tpy\n" + "".join(
    f"2030,{region},{eic},{','.join(TONS.get((gai, eic), NONE))}\n"
    for gai, region in {60: "30,SC,SC", 46: "48,SF,BA", 33: "48,SV,YS"}.items()
    for eic in EICS
)
EIC_ROWS = [
    (int(year), int(co), ab, dis, eic, float(tog), float(rog))
    for year, co, ab, dis, eic, tog, rog in csv.reader(EIC_CSV.splitlines()[1:])
]
ABOUT = "Solvent cleaning area sources, less the permits on record, in annual short tons."
MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
MONTHLY = ",".join(f"{month}_{what}" for what in ("value", "pctred") for month in MONTHS)
FF10 = f"""\
#FORMAT=FF10_NONPOINT
#COUNTRY=US
#YEAR=2030
#DESC={ABOUT}
#DESC=It covers 2 of the 58 counties.
#DESC=VOC is ROG as CARB defines it.
country_cd,region_cd,tribal_code,census_tract_cd,shape_id,scc,emis_type,poll,ann_value,\
ann_pct_red,control_ids,control_measures,current_cost,cumulative_cost,projection_factor,reg_codes,\
calc_method,calc_year,date_updated,data_set_id,{MONTHLY},comment
US,06059,,,,2415000000,,VOC,1.418667{"," * 36}
US,06095,,,,2415000000,,VOC,12.379375{"," * 36}
"""
FF10_CARB = f"""\
#FORMAT   FF10_AREA
#COUNTRY  US
#YEAR     2030
#DESC     {ABOUT}
#DESC     It covers 2 of the 58 counties.
#DESC     The second field is 06 and the CARB region number (GAI). It is not a county.
#DESC     COUNTRY,FIPS_gai,TRIBAL_CODE,CENSUS_TRACT,SHAPE_ID,EIC,EMIS_TYPE,POLL,ANN_VALUE,\
ANN_PCT_RED,CONTROL_IDS,CONTROL_MEASURES,CURRENT_COST,CUMULATIVE_COST,PROJECTION_FACTOR,SIC,\
CALC_METHOD,CALC_YEAR,DATE_UPDATED,DATA_SET_ID,{MONTHLY.upper()},COMMENT_scc
""" + "".join(
    f"US,060{gai},,,,{code},,TOG,{TONS.get((gai, eic), NONE)[0]}{',' * 7}{code}{',' * 29}{code}\n"
    for gai in (33, 46, 60)
    for eic in EICS
    for code in [eic.replace("-", "")]
)
CERS_LOCATION = """\
  <Location>
    <StateAndCountyFIPSCode>{}</StateAndCountyFIPSCode>
    <LocationEmissionsProcess>
      <SourceClassificationCode>2415000000</SourceClassificationCode>
      <ReportingPeriod>
        <ReportingPeriodTypeCode>A</ReportingPeriodTypeCode>
        <ReportingPeriodEmissions>
          <PollutantCode>VOC</PollutantCode>
          <TotalEmissions>{}</TotalEmissions>
          <EmissionsUnitofMeasureCode>TON</EmissionsUnitofMeasureCode>
          <EmissionCalculationMethodCode>9</EmissionCalculationMethodCode>
        </ReportingPeriodEmissions>
      </ReportingPeriod>
    </LocationEmissionsProcess>
  </Location>
"""
CERS = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<CERS xmlns="http://www.exchangenetwork.net/schema/cer/2">
  <UserIdentifier>a&amp;b&lt;c&gt;</UserIdentifier>
  <ProgramSystemCode>EXAMPLE</ProgramSystemCode>
  <EmissionsYear>2030</EmissionsYear>
  <SubmittalComment>Solvent cleaning, less the permits on record. \
VOC is ROG as CARB defines it. It covers 2 of the 58 counties.</SubmittalComment>
{CERS_LOCATION.format("06059", "1.418667")}{CERS_LOCATION.format("06095", "12.379375")}</CERS>
"""


@pytest.mark.parametrize(
    ("export_format", "options", "expected"),
    [
        ("eic", {}, EIC_CSV),
        ("eic", {"year": 2030}, EIC_CSV),
        ("ff10", {}, FF10),
        ("ff10-carb", {}, FF10_CARB),
        ("cers", {"user_id": "a&b<c>", "program_system_code": "EXAMPLE"}, CERS),
    ],
    ids=["eic", "eic live", "ff10", "ff10-carb", "cers"],
)
def test_text_formats_have_these_exact_bytes(export, export_format, options, expected):
    assert export(export_format, **options).read_bytes() == expected.encode()


def test_parquet_has_the_csv_rows_with_plain_types(export):
    table = duckdb.connect().read_parquet(str(export("eic", "out.parquet")))
    assert ",".join(table.columns) == EIC_CSV.splitlines()[0]
    assert list(map(str, table.types)) == ["INTEGER"] * 2 + ["VARCHAR"] * 3 + ["DOUBLE"] * 2
    assert table.fetchall() == EIC_ROWS


def test_workbook_holds_the_figures_with_codes_and_names_as_text(export):
    book = openpyxl.load_workbook(export("eic", "OUT.XLSX"))
    assert (
        " ".join(book.sheetnames)
        == "Summary Detail Reconciliation Audits Sources Rules Counties Plan"
    )
    detail = list(book["Detail"].values)[1:]
    assert [row[:7] for row in detail] == [(y, str(co), *rest) for y, co, *rest in EIC_ROWS]
    assert detail[32][7:12] == (9.75, 1.5, 46, "06095", "Solano")

    summary = {row[0]: row[1:] for row in book["Summary"].values}
    assert summary["Submitted: the sum of the Detail sheet"][:2] == (15.649135, 13.798042)
    assert summary["Yolo-Solano AQMD"] == (4.0875, 0.8375, 3.25, 3.25, 1, 0, 0)
    assert summary["Ketones, handwiping"][:2] == (2.847835, 0.996742)
    assert summary["Category total"][0] == pytest.approx(15.649135 + 2.9)

    permits = {row[3]: row for row in book["Reconciliation"].values}
    assert set(permits) == {"facility_id", "007", "8", "9"}
    assert permits["8"][4] == "=1+1"
    assert permits["8"][13:17] == pytest.approx((1, 0.8375, 0.1625, 0))
    assert not [c for sheet in book for row in sheet.rows for c in row if c.data_type == "f"]
    assert "permits.csv" in [row[1] for row in book["Sources"].values]


def test_manifest_describes_the_file_and_what_lies_behind_it(export, small):
    path = export("ff10")
    manifest = json.loads(path.with_name("out.manifest.json").read_text())
    assert manifest["sha256"] == hashlib.sha256(FF10.encode()).hexdigest()
    rows = EIC_CSV.partition("\n")[2]
    assert manifest["figures_sha256"] == hashlib.sha256(rows.encode()).hexdigest()
    assert (manifest["file"], manifest["bytes"], manifest["frozen"]) == ("out", len(FF10), "final")
    assert manifest["totals"] == {
        "cells": 96,
        "area_tog_tpy": 15.649135,
        "area_rog_tpy": 13.798042,
        "thinning_tog_tpy": 0,
        "rounding_tog_tpy": 0,
        "rounding_rog_tpy": -0.00000025,
    }
    stored = dict(small.rows("select file_name, checksum from loads"))
    assert {load["file_name"]: load["checksum"] for load in manifest["loads"]} == stored
    assert "inventory" in manifest["versions"]


def test_ff10_has_the_columns_of_epa_and_of_carb(shared_data):
    with (shared_data / "epa/ff10_columns.csv").open() as file:
        names = [row["name"] for row in csv.DictReader(file) if row["format"] == "FF10_NONPOINT"]
    assert FF10.splitlines()[6].split(",") == names

    ours = FF10_CARB.splitlines()
    theirs = (shared_data / "carb/sample_ff10_area.csv").read_text().splitlines()
    assert (ours[:2], ours[6]) == (theirs[:2], theirs[5])
    assert list(map(bool, ours[7].split(","))) == list(map(bool, theirs[6].split(",")))


def test_cers_is_valid_with_or_without_identifiers(export, shared_data):
    schema = etree.XMLSchema(file=str(shared_data / "epa/cers_xsd/2/index.xsd"))
    schema.assertValid(etree.fromstring(CERS.encode()))
    schema.assertValid(etree.parse(export("cers", district="BA")))
    assert not schema.validate(etree.fromstring(CERS.replace("PollutantCode", "Poll").encode()))
