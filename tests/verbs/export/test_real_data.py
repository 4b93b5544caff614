"""2018 with CARB's permits: every format reads back, by another reader, to the same totals."""

import csv
import shutil
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest
from lxml import etree, html
from python_calamine import CalamineWorkbook

import solvent_inventory as si
from support import Inventory


def total(amounts):
    return sum(Decimal(str(amount)) for amount in amounts)


def ff10_total(path):
    lines = path.read_text().splitlines()
    rows = [line.split(",") for line in lines if line.startswith("US,")]
    assert {len(row) for row in rows} == {45}
    assert len({(row[1], row[5]) for row in rows}) == len(rows)
    assert "_point" not in "".join(lines).lower()
    return total(row[8] for row in rows)


def test_every_format_has_the_same_totals(export, real_2018, shared_data, tmp_path):
    copy = Inventory(Path(shutil.copy(real_2018.db, tmp_path)))
    si.freeze("final", year=2018, db=copy.db)

    def written(export_format, name):
        return export(export_format, name, copy)

    rows = list(
        csv.DictReader(export("eic", "a.csv", real_2018, year=2018).read_text().splitlines())
    )
    tog, rog = (total(row[name] for row in rows) for name in ("tog_tpy", "rog_tpy"))
    [unrounded] = real_2018.rows(
        "select sum(area_tog_tpy), sum(area_rog_tpy) from inventory where year = 2018"
    )
    assert len(rows) == 69 * 32
    assert (float(tog), float(rog)) == pytest.approx(unrounded, abs=len(rows) * 5e-7)

    parquet = duckdb.connect().read_parquet(str(written("eic", "a.parquet"))).fetchall()
    book = CalamineWorkbook.from_path(written("eic", "a.xlsx"))
    for table in (parquet, book.get_sheet_by_name("Detail").to_python()[1:]):
        assert (total(row[5] for row in table), total(row[6] for row in table)) == (tog, rog)
    permits = book.get_sheet_by_name("Reconciliation").to_python()[1:]
    assert len(permits) == 694
    assert sum(row[13] for row in permits) == pytest.approx(1556.1, abs=0.05)

    assert ff10_total(written("ff10", "a.ff10")) == rog
    assert ff10_total(written("ff10-carb", "carb.ff10")) == tog

    cers = etree.parse(written("cers", "a.xml"))
    etree.XMLSchema(file=str(shared_data / "epa/cers_xsd/2/index.xsd")).assertValid(cers)
    assert len(cers.findall(".//{*}Location")) == 58
    assert total(amount.text for amount in cers.iter("{*}TotalEmissions")) == rog

    page = html.parse(written("html", "a.html"))
    assert list(map(Decimal, page.xpath("//data/@value"))) == [tog, rog]
