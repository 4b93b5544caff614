"""The exports of the stored frozen inventories, read back as tables without their notes."""

import csv
from functools import cache
from xml.etree import ElementTree

import duckdb
from python_calamine import CalamineWorkbook

import solvent_inventory as si

# The file's name, then its format and options.
EXPORTS = {
    "eic.csv": ("eic", {"frozen": "2018-final"}),
    "eic.parquet": ("eic", {"frozen": "2018-final", "with_thinning": True}),
    "eic.xlsx": ("eic", {"frozen": "2018-final", "district": "SJU"}),
    "epa.ff10": ("ff10", {"frozen": "2018-final"}),
    "carb.ff10": ("ff10-carb", {"frozen": "2018-final"}),
    "cers.xml": ("cers", {"frozen": "2018-final"}),
    "page.html": ("html", {"frozen": "2018-final", "district": "SJU"}),
    "projection.csv": ("eic", {"frozen": "2030-plan"}),
}
_IDENTITY = ("year", "scenario", "base_year", "frozen", "frozen_at", "frozen_checksum")


@cache
def exported(name, db):
    export_format, options = EXPORTS[name]
    return si.export(export_format, db.parent / name, db=db, **options)


def tables(name, db):
    """Each table in an export and its manifest, as a header and then rows of text."""
    manifest = exported(name, db).attrs["manifest"]
    held = {**{key: manifest[key] for key in _IDENTITY}, **manifest["totals"]}
    found = {"manifest": [held.keys(), held.values()], **read(db.parent / name)}
    return {title: [[str(cell) for cell in row] for row in rows] for title, rows in found.items()}


def read(path):
    if path.suffix == ".parquet":
        with duckdb.connect() as connection:
            rows = connection.read_parquet(str(path))
            return {"rows": [rows.columns, *rows.fetchall()]}
    if path.suffix == ".xlsx":
        book = CalamineWorkbook.from_path(str(path))
        # The summary is laid out for people, and the other sheets for programs.
        titles = [title for title in book.sheet_names if title != "Summary"]
        return {title: book.get_sheet_by_name(title).to_python() for title in titles}
    if path.suffix == ".xml":
        leaves = [node for node in ElementTree.parse(path).iter() if not len(node)]
        rows = [[node.tag, node.text] for node in leaves if "Comment" not in node.tag]
        return {"rows": [["element", "text"], *rows]}
    if path.suffix == ".html":
        return {}
    lines = path.read_text(encoding="utf-8").splitlines()
    return {"rows": list(csv.reader(line for line in lines if not line.startswith("#")))}
