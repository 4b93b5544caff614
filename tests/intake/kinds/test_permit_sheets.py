"""Permit lists as districts keep them: sheets that differ, closed sources and stray columns."""

import tomllib

import duckdb
import pytest
from pytest import approx

import solvent_inventory as si
from support.reading import read

TANKS = """PTO #,County,Equipment,Product,Gal Purchased,Waste Out,Per,VOC (lb/gal),\
Control Device %,Status
1,Monterey,dip tank,mineral spirits,12,4,month,6.5,,Active
2,Monterey,vapor degreaser,nPB,180,40,year,11,85,Active
3,Monterey,parts washer,Stoddard,300,0,year,6.5,,Closed
4,Monterey,parts washer,Stoddard,100,0,year,6,,Closed in June
"""
WIPES = """Site,Company,County,Process,Chemical,Amount Used,Units,VOC g/L
2,Example Aero,Monterey,rag wipe,Acetone,990,lbs/yr,0
"""
MAPPING = """
[columns]
facility_id = ["PTO #", "Site"]
disposed_gal = ["Waste Out", ""]
[constants]
sic = 3599
[values.status]
Closed = "omit"
"""


def test_one_mapping_reads_tables_that_differ_and_omits_only_what_it_is_told_to(inventory):
    files = inventory.write(TANKS, "tanks.csv"), inventory.write(WIPES, "wipes.csv")
    strict = inventory.write(MAPPING.replace(', ""]', "]"), "strict.toml")
    refusal = inventory.refused("permits", *files, year=2021, mapping=strict)
    assert 'disposed_gal = ["Waste Out", ""]' in str(refusal)

    mapping = inventory.write(MAPPING, "m.toml")
    result = inventory.load("permits", *files, year=2021, mapping=mapping)
    assert inventory.rows(
        "select facility_id, facility_name, equipment, point_tog_tpy from permits order by 1, 3"
    ) == [
        ("1", None, "cold_cleaning", approx(8 * 12 * 6.5 / 2000)),
        ("2", "Example Aero", "handwiping", approx(990 / 2000)),
        ("2", None, "vapor_degreasing", approx(140 * 11 * 0.15 / 2000)),
        ("4", None, "cold_cleaning", approx(0.3)),
    ]
    assert "Set aside 1 row: their status is one to omit (Closed)." in result.summary
    (warning,) = result.warnings
    assert "row 5" in warning
    assert '"Closed in June" in 1 of the records, with 0.30 tons' in warning
    assert '"Closed in June" = "omit"' in warning

    drafted = inventory.folder / "next.toml"
    si.template("permits", from_file=files[1], mapping=mapping, output=drafted, db=inventory.db)
    assert tomllib.loads(drafted.read_text())["columns"] == tomllib.loads(MAPPING)["columns"]


@pytest.mark.parametrize("amount", ["Usage (gal/yr),VOC (lb/gal)", "throughput,emission_factor"])
def test_an_unused_column_that_could_lessen_worked_out_tons_is_warned_of(built, amount):
    doubtful = {"To S-K": "40", "Scrubber": "85%", "Controls": "carbon", "Used Solvent Waste": "3"}
    harmless = {"Phone": "5551234", "Tank size": "30", "Manifest #": "77", "Inspector": "Lee"}
    others = doubtful | harmless | {"Waste (gal)": "1", "Rating": "3"}
    text = f"county,facility_id,sic,scc,{amount},{','.join(others)}\n"
    text += f"Fresno,1,3471,40100303,100,6,{','.join(others.values())}"
    warnings = read(built, "permits", text, year=2021, ignore=["Rating"]).findings.warnings
    assert [warning.split('"')[1] for warning in warnings] == list(doubtful)


def test_a_column_whose_figures_begin_far_down_is_warned_of(built):
    text = "county,facility_id,sic,scc,Usage (gal/yr),VOC (lb/gal),To S-K,Remarks\n"
    text += "".join(f"Fresno,{number},3471,40100303,100,6,,\n" for number in range(500))
    text += "Fresno,500,3471,40100303,100,6,40,New tank"
    warnings = read(built, "permits", text, year=2021).findings.warnings
    assert [warning.split('"')[1] for warning in warnings] == ["To S-K"]


def test_a_description_names_the_equipment_in_parquet_as_in_csv(built, tmp_path):
    text = "county,facility_id,sic,Description,Usage (gal/yr),VOC (lb/gal)\n"
    text += "Fresno,1,3471,cold cleaner,100,6"
    (tmp_path / "a.csv").write_text(text)
    duckdb.read_csv(str(tmp_path / "a.csv")).write_parquet(str(tmp_path / "a.parquet"))
    for content in (text, (tmp_path / "a.parquet").read_bytes()):
        assert read(built, "permits", content, year=2021).column("equipment") == ["cold_cleaning"]


def test_a_status_that_a_kind_does_not_read_is_warned_of_until_it_is_ignored(built):
    text = "year,county,sic,employees,Status\n2021,Fresno,3471,5,Draft"
    (warning,) = read(built, "employment", text).findings.warnings
    assert "every row counts, whatever it says. Remove any that should not, or put ign" in warning
    assert not read(built, "employment", text, ignore=["Status"]).findings.warnings


def test_a_source_that_closed_before_the_year_is_refused(built):
    text = "county,facility_id,sic,scc,tog_tpy,Date Closed\n"
    text += "Fresno,1,3471,40100303,1,2019-05-01\nFresno,2,3471,40100303,1,2021-05-01"
    assert read(built, "permits", text, year=2021).problems == [(2, "Date Closed", "2019-05-01")]
