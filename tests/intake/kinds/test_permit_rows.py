"""FF10 as SMOKE reads it, solvents reported as compounds, and rows that cannot matter."""

import pytest
from pytest import approx

from solvent_inventory.intake.reading import parsing

TONS = "select facility_id, point_tog_tpy from point_reconciliation order by all"
STODDARD, VAPOR_PERC, VAPOR, BOILER = "40100303", "40100203", "40100299", "10200602"


def row(facility, scc, pollutant, tons, months=(), **at):
    """An FF10 point row. `at` sets others of its 77 cells, as c2="06019"."""
    cells = dict(enumerate(["US", "06019", "", facility, "1", "1", "1"], 1))
    cells |= {12: scc, 13: pollutant, 14: tons, 23: "332813", **dict(enumerate(months, 53))}
    cells |= {int(name[1:]): cell for name, cell in at.items()}
    return ",".join(str(cells.get(position, "")) for position in range(1, 78))


def ff10(*rows):
    return "\n".join(["#FORMAT=FF10_POINT", "#YEAR=2018", '#DESC an open "quote', *rows])


def test_ff10_is_read_as_smoke_reads_it(inventory):
    result = inventory.load(
        "permits",
        ff10(
            row("a", STODDARD, "TOG", 0, [0.5] * 12),
            row("b", STODDARD, "VOC", "", [1, -9, 2]),
            row("c", STODDARD, "TOG", 7, [1] * 12),
            row("d", STODDARD, "TOG", 1),
            row("d", VAPOR, "TOG", 2),
            row("d", VAPOR, "OC", 50),
            row("e", STODDARD, "TOG", 4, c16="'Doe, Roe, and O'Poe'", c77="! checked"),
            row("f", STODDARD, "TOG", 5, c16="'Tis Plating", c23="", c30="3471"),
            row("g", STODDARD, "TOG", 6, c30="1614", c2="006019"),
            row("h", STODDARD, "TOG", 8, c30="R63-0080", c2="0MD0060190AV"),
        ),
    )
    assert inventory.rows(TONS) == list(zip("abcddefgh", [6, 3, 7, 1, 2, 4, 5, 6, 8], strict=True))
    assert inventory.rows(
        "select facility_name, sic, gai from permit_records where facility_id > 'd' "
        "order by facility_id"
    ) == [
        ("Doe, Roe, and O'Poe", None, 48),
        ("'Tis Plating", "3471", 48),
        (None, None, 48),
        (None, None, 68),
    ]
    warned = " ".join(result.warnings)
    assert "add up to 12.00 tons, and their annual values to 7.00" in warned
    assert "blank months as none" in warned


def test_carbs_ff10_by_basin_county_and_district(inventory):
    def place(basin, county, district):
        return row("1", "22020405000000", "TOG", 2, c1=basin, c2=county, c3=district, c30="3471")

    described = "#DESC  AIR_BASIN,REGION_CODE,DISTRICT,FACILITY_ID,EIC,POLL"
    inventory.load(
        "permits",
        ff10(described, place("0SC", "006019", "0SC")),
        ff10(place("SJV", "006010", "SJU"), place("0MD", "006019", "0AV")),
    )
    sql = "select gai, point_tog_tpy from point_reconciliation order by gai"
    assert inventory.rows(sql) == [(48, 2), (59, 2), (68, 2)]


def test_compounds_are_tog_only_where_their_process_has_no_total(inventory):
    alone = [row("a", VAPOR_PERC, "127184", 8), row("b", VAPOR, "79016", 3)]
    beside = [row("c", STODDARD, "108883", 1), row("c", STODDARD, "75092", 0.5)]
    others = [row("b", VAPOR, "75-09-2", 6), row("d", BOILER, "108883", 9)]
    result = inventory.load("permits", ff10(*alone, *beside, *others, row("c", STODDARD, "VOC", 2)))
    sql = (
        "select facility_id, solvent_group, point_tog_tpy, point_rog_tpy from permits order by all"
    )
    expected = [
        ("a", "perc", 8, 0),
        ("b", "methylene_chloride", 6, 0),
        ("b", "tce", 3, 3),
        ("c", "petroleum_distillates", 2, 2),
    ]
    assert inventory.rows(sql) == expected
    assert result.rows_set_aside == 3
    assert "0.50 tons of exempt compounds (Methylene chloride)" in " ".join(result.warnings)

    # A later file of toxics alone leaves the totals in place.
    inventory.load("permits", ff10(*alone, *beside, others[0]))
    assert inventory.rows(sql) == expected


PRO = "CO,FACID,AB,DIS,DEV,PROID,SCC,SIC\n10,1,SJV,SJU,1,1,40100303,3471\n"
EMS = "CO,FACID,AB,DIS,DEV,PROID,POL,EMS\n10,1,SJV,SJU,1,1,43101,2\n"
PLAIN = "county,facility_id,process_id,sic,scc,equipment,tog_tpy\nFresno,1,1,3471,40100303,,2\n"


def test_ceidars_keeps_toxics_in_pounds(inventory):
    pro, ems = "10,2,SJV,SJU,1,1,40100203,3471", "10,2,SJV,SJU,1,1,127184,3000"
    inventory.load("permits", PRO + pro, EMS + ems, year=2018)
    assert inventory.rows(TONS) == [("1", 2), ("2", approx(1.5))]


def faulty_files(scc):
    """A good row of 2 tons in each layout, and then rows of this SCC with every sort of fault."""
    plain = [
        *(f"Nowhere,2,1,3471,{scc},,1", f"Fresno,3,1,34,{scc},,1", f"Fresno,4,1,3471,{scc},,-1"),
        *(f"Fresno,5,1,3471,{scc},,1e9", f"Fresno,,1,3471,{scc},,1", f",6,1,3471,{scc},,1"),
        *(f"Fresno,7,1,3471,{scc},Boiler,1", f"Fresno,8,1,3471,{scc},,#REF!"),
    ]
    smoke = [
        row("2", scc, "VOC", 1, c2="06777"),
        row("3", scc, "TGO", 1),
        row("4", scc, "TOG", "x"),
    ]
    pro = f"77,2,SJV,SJU,1,1,{scc},3471\n10,3,SJV,SJU,1,1,{scc},3471"
    ems = "77,2,SJV,SJU,1,1,43101,1\n10,3,SJV,SJU,1,1,43101,-1"
    return {
        "plain": ([PLAIN + "\n".join(plain)], 8),
        "ff10": ([ff10(row("1", STODDARD, "TOG", 2), *smoke)], 3),
        "ceidars": ([PRO + pro, EMS + ems], 3),
    }


@pytest.mark.parametrize("layout", ["plain", "ff10", "ceidars"])
def test_a_fault_blocks_a_file_only_in_a_row_that_can_matter(inventory, layout):
    files, count = faulty_files(STODDARD)[layout]
    problems = inventory.refused("permits", *files, year=2018).problems
    assert len({problem[:2] for problem in problems}) == count

    result = inventory.load("permits", *faulty_files(BOILER)[layout][0], year=2018)
    assert inventory.rows(TONS) == [("1", 2)]
    assert f"{count} rows: not degreasing, and not stored" in " ".join(result.summary)


def test_thinning_and_rows_of_unknown_code_can_matter(inventory):
    rows = (
        "Nowhere,2,1,3471,40200901,,1\nFresno,3,1,3471,4010030,,1\nFresno,4,1,3471,40188898,Vat,1"
    )
    problems = inventory.refused("permits", PLAIN + rows, year=2018).problems
    assert {problem.row for problem in problems} == {3, 4, 5}


def test_faults_too_many_to_list_are_judged_too(inventory, monkeypatch):
    monkeypatch.setattr(parsing, "MOST_PROBLEMS_PER_COLUMN", 2)
    moot = PLAIN + "".join(f"Fresno,{n},1,3471,{BOILER},,-1\n" for n in range(2, 7))
    error = inventory.refused("permits", f"{moot}Fresno,9,1,3471,{STODDARD},,-1", year=2018)
    assert ([problem.row for problem in error.problems], error.count) == ([8], 1)
    assert inventory.load("permits", moot, year=2018).rows_set_aside == 5
