"""A caveat is said once, in a line, with a way to see more."""

import solvent_inventory as si


def test_commands_are_brief_and_the_report_the_library_and_the_manifest_are_whole(inventory):
    si.load("rules", "builtin:california", db=inventory.db)
    detail = "Factors hold for about five years"
    carried = inventory.run("carry", "--year", 2024).err
    assert "Note: For 2024, the solvent mix is 1993's.\n" in carried
    assert "`solvent report notes`" in carried
    assert "85% effective" in carried and "adds no replacement solvent" in carried

    path = inventory.folder / "out.csv"
    exported = inventory.run("export", "eic", "--year", 2024, "--district", "SJU", "-o", path).err
    assert exported.count("too high") == exported.count("solvent mix") == 1
    assert "Note: In SJU (San Joaquin Valley APCD), a district rule" in exported
    assert "`solvent check --year 2024 --district SJU`" in exported
    assert detail not in carried + exported

    assert detail in path.with_name("out.csv.manifest.json").read_text("utf-8")
    assert detail in " ".join(si.report("year", year=2024, db=inventory.db).attrs["notes"])
    notes = si.report("notes", year=2024, district="SJU", db=inventory.db)
    assert detail in " ".join(notes.note)
    assert list(notes.districts.dropna()) == ["SJU"]
