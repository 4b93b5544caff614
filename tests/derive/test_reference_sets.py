"""The shipped references, against the figures that their publishers give."""

from contextlib import nullcontext

from solvent_inventory.derive.references import SETS, write_sets


def test_the_sets_load_and_hold_the_published_totals(inventory):
    names = ["builtin:cepam_2019", "builtin:vcpy", "builtin:carb_1993"]
    assert inventory.run("load", "references", *names).code == 0
    sql = "select (year, category, pollutant), round(reference_tpy) from reference_figures"
    tons = dict(inventory.rows(sql))
    assert tons[2018, "degreasing", "ROG"] == 14_022
    assert tons[1993, "degreasing", "TOG"] == 58_400
    consumer = {year: found for (year, what, _), found in tons.items() if what != "degreasing"}
    assert consumer == {2011: 156_724, 2018: 166_431, 2020: 154_073}


def test_the_script_writes_the_sets_that_ship(shared_data, inventory, tmp_path, monkeypatch):
    # A copy of a built database spares the script building one.
    scratch = "solvent_inventory.derive.references.scratch_database"
    monkeypatch.setattr(scratch, lambda: nullcontext(inventory.db))
    (tmp_path / "sets").mkdir()
    write_sets(shared_data / "official", tmp_path / "sets")
    written = {path.name: path.read_text() for path in (tmp_path / "sets").iterdir()}
    assert written == {path.name: path.read_text() for path in SETS.iterdir()}
