import csv

import pytest

import solvent_inventory as si
from support.allocation import SURROGATES, allocate, area, close, complaints_by_file, totals
from support.audits import copy_of

SMOKE = """
    #GRID\tCA_4KM\t-684000.\t-564000.\t4000.\t4000.\t321\t291\t1\tLAMBERT\tmeters
    # a remark
    100\t06001\t10\t2\t0.33333333\t! 1 3
    100\t06001\t9\t2\t0.66666666
    100  6095  9  3  0.5
    100 32003 40 40 1.0
"""


@pytest.fixture(scope="module")
def gridded(module_employed):
    module_employed.load("surrogates", SURROGATES, SMOKE)
    return module_employed


def counties(inventory):
    return (area(inventory, f"county = '{name}'") for name in ("Alameda", "Solano", "Fresno"))


def test_cells_and_both_remainders_hold_every_ton(gridded):
    alameda, solano, fresno = counties(gridded)
    cells = allocate(gridded, "grid", grid="default")
    assert totals(cells, "cell") == close(
        {
            "a": 0.6 * alameda,
            "b": 0.4 * alameda + 0.5 * solano,
            "c": 0.25 * solano,
            "outside_grid": 0.25 * solano,
            "no_surrogate": fresno,
        }
    )
    notes = "\n".join(cells.attrs["notes"])
    assert f"{fresno:.2f} tons a year have no surrogate" in notes
    assert "no_surrogate: Fresno." in notes
    assert "outside_grid: Solano." in notes


def test_a_smoke_file_names_its_grid_and_rounding_is_no_remainder(gridded):
    alameda, solano, fresno = counties(gridded)
    cells = allocate(gridded, "grid", grid="CA_4KM", surrogate=100)
    assert list(cells.cell) == ["9_2", "9_3", "10_2", "no_surrogate", "outside_grid"]
    assert list(cells.grid_column[:3]) == [9, 9, 10]
    assert list(cells.tog_tons) == close(
        [alameda * 2 / 3, solano / 2, alameda / 3, fresno, solano / 2]
    )


def test_surrogates_are_chosen_by_category(gridded, tmp_path):
    inventory = copy_of(gridded, tmp_path)
    inventory.load("profile_assignments", "equipment,surrogate\nvapor,docks\n")
    cells = totals(allocate(inventory, "grid", 2018, county="Alameda", grid="default"), "cell")
    vapor = area(inventory, "county = 'Alameda' and equipment = 'vapor_degreasing'", year=2018)
    rest = area(inventory, "county = 'Alameda'", year=2018) - vapor
    assert cells == close({"a": 0.6 * rest, "b": 0.4 * rest, "d": vapor})


def test_carbs_region_numbers_keep_a_split_county_apart(inventory):
    lines = "1 06046 1 1 1.0\n1 06033 2 2 1.0\n"
    assert "--layout smoke_gai" in str(inventory.refused("surrogates", lines))
    inventory.load("surrogates", lines, layout="smoke_gai")
    cells = totals(allocate(inventory, "grid", 2018, county="Solano", surrogate="1"), "cell")
    assert cells == close(
        {
            "1_1": area(inventory, "gai = 46", year=2018),
            "2_2": area(inventory, "gai = 33", year=2018),
        }
    )


def test_smokes_list_of_surrogates_is_told_apart(gridded):
    listing = '#GRID\tCA_4KM\nUSA,100,"Population",USA_100_FILL.txt\n'
    assert "Load the files that it names" in str(gridded.refused("surrogates", listing))


def test_a_later_load_supersedes_only_its_counties(gridded, tmp_path):
    inventory = copy_of(gridded, tmp_path)
    inventory.load("surrogates", "surrogate,county,cell,amount\nindustrial_jobs,Solano,z,0.1\n")
    shares = """
        select distinct cell, share from cell_shares where surrogate = 'industrial_jobs' order by 1
    """
    assert inventory.rows(shares) == [("a", 0.6), ("b", 0.4), ("z", 1.0)]


def test_weights_that_may_be_faulty_fractions_are_flagged(gridded):
    text = "surrogate,county,cell,weight\ns,Napa,a,0.7\ns,Napa,b,0.7\ns,Yolo,a,0.5\n"
    assert "look like fractions" in gridded.load("surrogates", text, dry_run=True).warnings[0]


# Each is a file with a surrogate of its own.
BAD_FILES = {
    "Napa is all zeros": "county,cell,amount\ns,Napa,a,0\ns,Napa,b,0",
    'row 3, column weight, value "-1"': "county,cell,weight\nt,Napa,a,2\nt,Napa,b,-1",
    "sum to 1.2": "county,cell,fraction\nu,Napa,a,0.7\nu,Napa,b,0.5",
    "repeats row 2": "county,cell,amount\nv,Napa,a,1\nv,Napa,a,2",
    "exactly one of": "county,cell,amount\nw,Napa,a,",
    "no cell": "county,cell,amount\nx,Napa,,1",
    "are kept for": "county,cell,amount\ny,Napa,outside_grid,1",
    "disagree": "county,gai,cell,amount\nz,Napa,46,a,1",
    "with and without a gai": "county,gai,cell,amount\nk,Solano,,a,1\nk,,46,b,1",
    "mixes": "county,cell,amount,fraction\nm,Napa,a,1,\nm,Napa,b,,0.5",
    "two positions": "county,cell,col,row,amount\nn,Napa,c,1,1,1\nn,Yolo,c,1,2,1",
}


@pytest.fixture(scope="module")
def refusals(gridded):
    files = {complaint: f"surrogate,{rows}\n" for complaint, rows in BAD_FILES.items()}
    return complaints_by_file(gridded, "surrogates", files)


@pytest.mark.parametrize("complaint", BAD_FILES)
def test_bad_surrogates_are_refused(refusals, complaint):
    assert complaint in refusals[complaint]


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({}, "Choose with --grid: CA_4KM, default"),
        ({"grid": "CA_4K"}, 'Did you mean "CA_4KM"'),
        ({"grid": "CA_4KM"}, "industrial_jobs, which grid CA_4KM lacks"),
        ({"grid": "CA_4KM", "surrogate": "docks"}, 'Unknown surrogate "docks"'),
    ],
)
def test_an_unclear_grid_is_refused(gridded, options, complaint):
    with pytest.raises(si.InventoryError, match=complaint):
        allocate(gridded, "grid", **options)


def test_bay_area_zones(inventory, shared_data):
    path = shared_data / "surrogates/bay_area_zones_2020.csv"
    inventory.load("surrogates", path)
    with path.open() as file:
        santa_clara = [zone for zone in csv.DictReader(file) if zone["COUNTY"] == "3"]

    def spread(tons, *columns):
        sizes = {zone["ZONE"]: sum(float(zone[c]) for c in columns) for zone in santa_clara}
        return close({zone: tons * size / sum(sizes.values()) for zone, size in sizes.items()})

    zones = allocate(inventory, "grid", 2021, by="county")
    assert zones.tog_tons.sum() == close(area(inventory, year=2021))
    assert zones.cell.nunique() == 1454 + 1
    assert (zones.cell == "no_surrogate").sum() == 58 - 9
    assert totals(zones[zones.county == "Santa Clara"], "cell") == spread(
        area(inventory, "county = 'Santa Clara'", year=2021), "MWTEMPN"
    )

    people = inventory.value(
        "select population from population where year = 2020 and county = 'Santa Clara'"
    )
    consumer = allocate(inventory, "grid", 2020, method="epa_consumer", county="Santa Clara")
    assert totals(consumer, "cell", "voc_tons") == spread(people * 10 / 2000, "RESACRE", "CIACRE")
