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


def test_a_finding_never_quotes_another_years_cell(module_inventory):
    text = "scenario,county,2030,2031\nplan,Kern,1,2\nplan,Kern,3,4"
    problems = module_inventory.refused("growth", text).problems
    years = [problem.value.split(", ")[1] for problem in problems]
    assert years == ["2030", "2031"]


def test_a_warning_quotes_its_cell_too(module_inventory):
    with pytest.warns(match='value "03/04/2028 00:00"'):
        module_inventory.load("rules", "rule,start_date,ce\nA,03/04/2028 00:00,0.5", dry_run=True)
