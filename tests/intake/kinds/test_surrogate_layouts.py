"""The places and cells of surrogate files. Each case has a grid of its own."""

import pytest

from support.allocation import allocate, area, close, totals


def grid_line(name):
    return f"#GRID {name} 0. 0. 4000. 4000. 8 6 1 LAMBERT METERS\n"


def shares(inventory, grid):
    sql = "select gai, cell, share from cell_shares where grid = ?"
    return {(gai, cell): share for gai, cell, share in inventory.rows(sql, grid)}


def test_every_width_of_region_code(module_inventory):
    loaded = module_inventory.load(
        "surrogates",
        grid_line("widths")
        + "7;0SC0060190SC;1;1;1\n7;0MD0060190AV;2;2;1\n7 006001 3 3 1\n7,000000006013,4,4,1\n"
        + "7 0US006019000 5 5 1\n7 106019 6 6 1\n7;OCS0060190SC;7;6;1\n",
    )
    assert loaded.rows_set_aside == 2
    cells = {59: "1_1", 68: "2_2", 39: "3_3", 40: "4_4", 48: "5_5"}
    assert shares(module_inventory, "widths") == dict.fromkeys(cells.items(), 1)


def test_carbs_file_needs_no_grid_line(module_inventory):
    loaded = module_inventory.load("surrogates", "7;SJV006010SJU;1;1;1\n", dry_run=True)
    assert loaded.rows_stored == 1


def test_cells_that_smoke_skips_are_outside_the_grid(module_inventory):
    loaded = module_inventory.load(
        "surrogates",
        grid_line("edge")
        + "7 06019 8 6 0.5\n7 06019 0 0 0.2\n7 06019 9 1 0.1\n7 06019 1 7 0.1\n7 06019 -1 2 0.1\n"
        + "7 06031 0 0 1\n7 06039 0 0 0\n",
    )
    assert "outside_grid: Fresno, Kings" in loaded.warnings[0]
    counties = ["Fresno", "Kings", "Madera"]
    fresno, kings, madera = (area(module_inventory, f"county = '{c}'", year=2018) for c in counties)
    cells = allocate(module_inventory, "grid", 2018, grid="edge", surrogate=7, county=counties)
    assert totals(cells, "cell") == close(
        {"8_6": fresno / 2, "outside_grid": fresno / 2 + kings, "no_surrogate": madera}
    )


def test_smokes_fractions_above_one_are_rescaled_with_a_warning(module_inventory):
    rows = "7 06019 1 1 0.9\n7 06019 1 2 0.3\n"
    assert "sum to 1.2" in module_inventory.load("surrogates", grid_line("over") + rows).warnings[0]
    assert shares(module_inventory, "over") == close({(48, "1_1"): 0.75, (48, "1_2"): 0.25})


def test_a_district_or_basin_is_its_part_of_the_county(module_inventory):
    header = "grid,county,air_basin,district,cell,amount\n"
    module_inventory.load(
        "surrogates",
        header + "parts,Riverside,,SC,a,1\nparts,Riverside,MD,MOJ,b,1\nparts,,,VEN,c,1\n",
    )
    cells = {61: "a", 64: "a", 67: "a", 66: "b", 58: "c"}
    assert shares(module_inventory, "parts") == dict.fromkeys(cells.items(), 1)
    later = module_inventory.load("surrogates", header + "parts,Riverside,,SC,d,1\n")
    assert "no longer covers region 66" in " ".join(later.warnings)


def test_counties_read_as_region_numbers_are_questioned(module_inventory):
    rows = "7 06001 1 1 1\n7 06073 2 2 1\n"
    loaded = module_inventory.load("surrogates", rows, layout="smoke_gai", dry_run=True)
    assert "leave out --layout smoke_gai" in loaded.warnings[0]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("district,cell,amount\nSC,a,1\n", "Give the county too"),
        ("county,air_basin,cell,amount\nFresno,SC,a,1\n", "disagree"),
        ("county,co,cell,amount\nFresno,1,a,1\n", "disagree"),
        ("county,district,gai,cell,amount\nRiverside,SC,,a,1\n,,61,b,1\n", "overlap in region 61"),
        (grid_line("g") + "7;0SC0060370SC;1;1;1\n", "no region has this air basin"),
        (grid_line("g") + "7 06000 1 1 1\n", "no county"),
    ],
)
def test_an_unclear_place_is_refused(module_inventory, text, complaint):
    assert complaint in str(module_inventory.refused("surrogates", text))


def test_carbs_4km_surrogate_allocates_every_ton(module_inventory, shared_data):
    path = shared_data / "surrogates/carb_802_4km_2018.txt"
    module_inventory.load("surrogates", path)
    cells = allocate(module_inventory, "grid", 2018, grid="CA_State4k", surrogate=802, by="gai")
    assert not {"no_surrogate", "outside_grid"} & set(cells.cell)
    annual = "select gai, sum(area_tog_tpy) from inventory where year = 2018 group by gai"
    assert totals(cells, "gai") == close(dict(module_inventory.rows(annual)))

    rows = [line.split(";") for line in path.read_text().splitlines()[1:]]
    orange = {f"{row[2]}_{row[3]}": float(row[4]) for row in rows if row[1] == "0SC0060300SC"}
    tons = area(module_inventory, "gai = 60", year=2018)
    expected = {cell: tons * share for cell, share in orange.items()}
    assert totals(cells[cells.gai == 60], "cell") == pytest.approx(expected, rel=1e-4)
