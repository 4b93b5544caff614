"""The data dictionary, and the pages of the manual that follow from the code."""

import io
from types import SimpleNamespace

import solvent_inventory as si
from solvent_inventory.database import connect
from solvent_inventory.database.installer import read_glossary
from solvent_inventory.derive import manual
from support import ROOT

PUBLIC_COLUMNS = """
    from duckdb_columns()
    inner join view_versions on table_name = name
    where interface = 'public'
"""


def test_the_glossary_has_every_public_column_and_no_other(built):
    assert built.rows(f"select name, column_name {PUBLIC_COLUMNS} and comment is null") == []
    names = {name for (name,) in built.rows(f"select column_name {PUBLIC_COLUMNS}")}
    glossary = read_glossary()
    assert set(glossary["columns"]) - names == set()


def test_every_public_view_states_its_grain(built):
    sql = "select name from catalog where interface = 'public' and object_type in ('view', 'table')"
    assert built.rows(f"{sql} and comment not like '%Grain: %'") == []


def test_describe_gives_columns_and_lineage(built):
    ran = built.run("describe", "Inventory")
    assert "Area-source TOG: gross - rules" in ran.out
    assert "pairs, regions, subtraction_passes" in ran.err
    assert "loaded_permits" in ran.err
    assert 'Did you mean "inventory"' in built.run("describe", "inventry").err


def test_describe_lists_internal_steps_only_when_asked(built):
    public = set(si.describe(db=built.db).name)
    assert {"inventory", "point_reconciliation", "projected_inventory"} <= public
    assert "subtraction_passes" in set(si.describe(internal=True, db=built.db).name) - public


def test_a_terminal_gets_a_dozen_views_and_a_program_gets_them_all(built, monkeypatch):
    listed = si.describe(db=built.db).set_index("name").topic
    assert listed[["inventory", "method_estimates"]].tolist() == ["model", "methods"]
    assert "allocate_grid" in built.run("describe").out

    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr("support.io", SimpleNamespace(StringIO=Terminal))
    ran = built.run("describe")
    assert len(ran.out.splitlines()) == 2 + 12
    assert ran.out.splitlines()[2].split()[:2] == ["Emissions", "inventory"]
    assert "--all" in ran.err
    for flags in (["--all"], ["--format", "csv"], ["--internal"]):
        assert "allocate_grid" in built.run("describe", *flags).out


def test_describing_a_column_names_its_views(built):
    assert "area_rog_tpy is a column of inventory" in built.run("describe", "area_rog_tpy").err


def test_the_generated_pages_are_current(built):
    with connect(built.db) as connection:
        # The pages read this view twice for each entry, and it is slow to work out.
        connection.execute("create temp table catalog as from catalog")
        pages = manual.pages(connection)
    stale = [path for path, text in pages.items() if (ROOT / path).read_text("utf-8") != text]
    assert stale == [], "run python -m solvent_inventory.derive.manual"
