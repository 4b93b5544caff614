"""--with-activity, on the inventory in conftest.py.

An employee loses 2 x 0.2 gallons of petroleum solvent and 1 x 0.1 of ketones. Permits take 1.5 of
the 9.75 tons of petroleum in Solano's Bay Area part, and all of the ketones in the other.
"""

import json

import duckdb
import openpyxl
import pandas as pd
import pytest
from lxml import etree
from pytest import approx

import solvent_inventory as si
from support.audits import copy_of

ORANGE = 1001 * 0.5
SOLANO = 3000 * 8.25 / 9.75 + 750 + 1000


def manifest_of(path):
    return json.loads(path.with_name(f"{path.name}.manifest.json").read_text())


def test_gallons_follow_the_columns_and_change_none(export):
    plain, joined = export("eic", "plain"), export("eic", "joined", with_activity=True)
    rows = [line.rsplit(",", 2) for line in joined.read_text().splitlines()]
    assert [row[0] for row in rows] == plain.read_text().splitlines()
    assert rows[0][1:] == ["process_rate", "process_rate_unit"]
    assert {row[2] for row in rows[1:]} == {"gal"}
    assert sum(float(row[1]) for row in rows[1:]) == approx(ORANGE + SOLANO)
    assert manifest_of(joined)["figures_sha256"] == manifest_of(plain)["figures_sha256"]
    assert manifest_of(joined)["totals"]["area_gal"] == approx(ORANGE + SOLANO)
    assert export("eic", "live", year=2030, with_activity=True).read_text() == joined.read_text()


def test_parquet_and_the_workbook_have_them_as_numbers(export):
    path = export("eic", "a.parquet", with_activity=True, district="SC")
    assert duckdb.read_parquet(str(path)).df().process_rate.sum() == approx(ORANGE)
    header, *rows = openpyxl.load_workbook(export("eic", "a.xlsx", with_activity=True))[
        "Detail"
    ].values
    assert header[-2:] == ("process_rate", "process_rate_unit")
    assert sum(row[-2] for row in rows) == approx(ORANGE + SOLANO)


def test_cers_gives_each_countys_as_its_calculation_parameter(export):
    document = etree.parse(export("cers", with_activity=True))
    gallons = [float(found.text) for found in document.iter("{*}CalculationParameterValue")]
    assert gallons == approx([ORANGE, SOLANO])
    assert {found.text for found in document.iter("{*}CalculationMaterialCode")} == {"952"}


def test_cers_with_activity_is_valid(export, shared_data):
    schema = etree.XMLSchema(file=str(shared_data / "epa/cers_xsd/2/index.xsd"))
    schema.assertValid(etree.parse(export("cers", with_activity=True)))


def test_a_frozen_projection_keeps_its_gallons(doubling, export, tmp_path):
    own_small = copy_of(doubling, tmp_path)
    which = {"year": 2035, "scenario": "up", "base_year": 2030}
    si.freeze("plan", db=own_small.db, **which)
    own_small.load("growth", "scenario,year,growth_index\nup,2030,1\nup,2035,3")
    for growth, options in ((2, {"frozen": "plan"}), (3, which)):
        rows = pd.read_csv(export("eic", inventory=own_small, with_activity=True, **options))
        assert rows.process_rate.sum() == approx(growth * (ORANGE + SOLANO))


def test_a_copy_frozen_without_gallons_gets_them_from_its_workings(own_small, export):
    with duckdb.connect(own_small.db) as connection:
        connection.execute("""
            delete from frozen_records where part = 'activity';
            update frozen_records set record = json_merge_patch(record, '{"area_gal": null}')
            where part = 'thinning';
            update frozen_log set checksum = (from frozen_checksum('final'));
        """)
    rows = pd.read_csv(export("eic", inventory=own_small, with_activity=True))
    assert rows.process_rate.sum() == approx(ORANGE + SOLANO)
    with pytest.raises(si.InventoryError, match="no gallons for 230-240-8300-0000"):
        export("eic", inventory=own_small, with_activity=True, with_thinning=True)


@pytest.mark.parametrize("export_format", ["ff10", "ff10-carb", "html"])
def test_a_format_without_a_field_refuses(export, tmp_path, export_format):
    with pytest.raises(si.InventoryError, match="no field for activity"):
        export(export_format, with_activity=True)
    assert not list(tmp_path.iterdir())
