"""The shipped scenario."""

import pytest
from pytest import approx

import solvent_inventory as si


def test_the_illustration_is_labelled_and_phases_out_tca_and_cfc(built):
    frame = si.project("illustration", base_year=1993, year="2024-2025", by="eic", db=built.db)
    tons = frame[frame.solvent_group.isin(["tca", "cfc"])].groupby("year").area_tog_tpy.sum()
    assert tons[2024] > 17_000
    assert tons[2025] == 0
    assert any("made up" in note for note in frame.attrs["notes"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [("'nope', 2018, 2030", "Unknown scenario"), ("'illustration', 1999, 2030", "no inventory")],
)
@pytest.mark.parametrize("columns", ["*", "count(*)"])
def test_projected_points_raises_even_with_no_permits(built, columns, arguments, message):
    with pytest.raises(si.InventoryError, match=message):
        si.query(f"select {columns} from projected_points({arguments})", db=built.db)


def test_real_permits_are_conserved(real_2018):
    permitted = real_2018.value("select sum(point_tog_tpy) from point_reconciliation")
    spread = "select sum(point_tog_tpy) from projected_inventory('illustration', 2018, 2020)"
    assert real_2018.value(spread) == approx(permitted)
    assert real_2018.value(f"{spread} where solvent_group = 'tca'") == 0
