"""A finding quotes the cell that the file holds, not what it was read as."""

import pytest

from solvent_inventory.intake.reading import tables


@pytest.mark.parametrize("bulk_bytes", [0, tables.BULK_BYTES])
def test_a_check_quotes_the_cell_under_its_own_header(module_inventory, monkeypatch, bulk_bytes):
    monkeypatch.setattr(tables, "BULK_BYTES", bulk_bytes)
    text = """
        year,usage,equipment,Solvent Name,industry_groups,af,ef,uf
        2020,maintenance,handwiping,ketones,4,1,6,0.1
        2020,maintenance,vapor degreaser,Isopropyl Alcohol,4,1,6,0.1
    """
    [problem] = module_inventory.refused("factors", text).problems
    assert problem[1:4] == (3, "Solvent Name", "Isopropyl Alcohol")


def test_a_finding_on_several_cells_quotes_each(module_inventory):
    text = """
        scenario,year,county,district,growth_index
        plan,2030,6019,South Coast,1
        plan,2030,Kern,,1
        plan,2030.0,KERN,,1
    """
    problems = module_inventory.refused("growth", text).problems
    assert [problem.value for problem in problems] == ["6019, South Coast", "plan, 2030.0, KERN"]


def test_a_warning_quotes_its_cell_but_never_another_years(module_inventory):
    for text, value in (
        ("scenario,year,growth_index\nlong,2030,1.15E2", "1.15E2"),
        ("scenario,2030,2031\nwide,115,", "115"),
    ):
        with pytest.warns(match=f'value "{value}"'):
            module_inventory.load("growth", text)
