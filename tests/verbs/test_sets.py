"""The sets that ship with the toolkit."""

import pytest

import solvent_inventory as si
from support import run_command

SHIPPED = list(si.sets()[["kind", "name"]].itertuples(index=False))


def test_they_are_listed_with_what_they_hold():
    listed = run_command("sets", "rules").out
    assert "builtin:california" in listed and "federal phase-outs" in listed
    assert "census" not in listed


@pytest.mark.parametrize(("kind", "name"), SHIPPED)
def test_a_copy_loads_as_the_set_does(module_inventory, tmp_path, kind, name):
    def tried(file):
        result = si.load(kind, file, dry_run=True, db=module_inventory.db)
        return result.rows_stored, result.moved

    si.sets(kind, name, output=tmp_path / "copy.xlsx")
    shipped = tried(name)
    assert tried(tmp_path / "copy.xlsx") == shipped
    assert shipped[0] >= len(si.sets(kind, name)) > 0


def test_a_copy_that_may_hold_edits_is_kept(tmp_path):
    arguments = ("sets", "rules", "california", "-o", tmp_path / "mine.csv")
    assert run_command(*arguments).code == 0
    assert "South Coast 1122" in (tmp_path / "mine.csv").read_text()
    (tmp_path / "mine.csv").write_text("edited")
    assert "may hold your edits" in run_command(*arguments).err
    assert (tmp_path / "mine.csv").read_text() == "edited"


def test_an_unknown_set_is_refused_with_the_nearest(built):
    assert (
        'Did you mean "builtin:california"' in built.run("load", "rules", "builtin:califronia").err
    )
    assert "There is none yet" in built.run("load", "permits", "builtin:california").err
