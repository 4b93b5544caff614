"""The views permits and facilities, and the reports that follow facilities between years."""

import duckdb
import pytest

import solvent_inventory as si

pytestmark = pytest.mark.filterwarnings("ignore::solvent_inventory.InventoryWarning")

# 7 changes from TCA, which is no ROG, to mineral spirits. South Coast has only 2021.
PERMITS = """
    year,gai,facility_id,facility_name,sic,eic,tog_tpy
    2021,59,9,Late Works,3471,220-204-0500-0000,1
    1993,48,1,Steady Plating,3471,220-204-0500-0000,2
    1993,48,002,Growing Gears,3471,220-204-0500-0000,2
    1993,48,3,Closed Castings,3471,220-204-0500-0000,5
    1993,48,4,Tiny Tools,3471,220-204-0500-0000,0.01
    1993,48,5,Renumbered Rivets,3471,220-204-0500-0000,3
    1993,48,7,Switch 2 Shop,3471,220-204-3344-0000,1
    1993,49,8,Kern Valves,3471,220-204-0500-0000,1
    2018,48,1,Steady Plating,3471,220-204-0500-0000,2.4
    2018,48,2,Growing Gears,3471,220-204-0500-0000,2
    2018,48,2,Growing Gears,3471,220-208-0500-0000,0.5
    2018,48,2,Growing Gears,3471,230-216-8350-0000,40
    2018,48,4,Tiny Tools,3471,220-204-0500-0000,0.05
    2018,48,50,Renumbered Rivets,3471,220-204-0500-0000,3
    2018,48,6,Air Base,9711,220-204-0500-0000,6
    2018,48,7,Switch 2 Shop,3471,220-204-0500-0000,1
    2018,48,10,Paint Only,3471,230-216-8350-0000,9
    2021,60,1,Coast Circuits,3672,220-204-0500-0000,90000
"""


@pytest.fixture(scope="module")
def loaded(module_inventory):
    module_inventory.load("permits", PERMITS)
    return module_inventory


def statuses(loaded, **options):
    frame = si.report("facilities", db=loaded.db, **options)
    return dict(zip(frame.facility_id.fillna(""), frame.status, strict=True))


def test_every_ton_loaded_is_in_one_column_of_permits(loaded):
    parts = "subtracted_tog_tpy + excess_tog_tpy + outside_tog_tpy"
    assert loaded.rows(f"from permits where abs({parts} - point_tog_tpy) > 1e-9") == []
    sql = "select count(*), sum(point_tog_tpy), sum(set_aside_tog_tpy), sum(outside_tog_tpy)"
    assert loaded.rows(f"{sql} from permits where year = 2018") == [
        (9, pytest.approx(14.95), 49, 6)
    ]


def test_a_facility_sums_its_degreasing_records(loaded, old_client):
    sql = "select facility_id, records, point_tog_tpy, point_rog_tpy from facilities"
    found = loaded.rows(f"{sql} where year = 2018 and facility_id in ('2', '10')")
    assert found == [("2", 2, 2.5, 2.5)]
    excess = loaded.value("select excess_tog_tpy from facilities where gai = 60")
    gross = "select gross_tog_tpy from inventory where (year, gai, eic) = (2021, 60, ?)"
    assert excess == pytest.approx(90000 - loaded.value(gross, "220-204-0500-0000"))
    assert old_client(loaded, "select count(*) from facilities") == [[[15]]]


def test_each_district_is_compared_with_its_own_last_year(loaded):
    assert statuses(loaded) == {
        **{"2": "changed", "7": "changed", "6": "new", "50": "new"},
        **{"3": "gone", "5": "gone", "8": "gone", "": "not compared"},
    }
    assert statuses(loaded, year=2021) == {"": "not compared"}
    assert statuses(loaded, year=2021, county="Fresno") == {"": "not compared"}
    assert statuses(loaded, year=2030) == {"": "not compared"}
    assert statuses(loaded, county="Kern", year=2018)["8"] == "gone"


def test_the_thresholds_can_be_set(loaded):
    assert statuses(loaded, parameters={"percent": 20})["1"] == "changed"
    assert statuses(loaded, parameters={"tons": "0.01"})["4"] == "changed"
    assert "names are: percent, tons" in loaded.run("report", "facilities", "--param", "t=1").err


def test_a_likely_cause_is_remarked_on(loaded):
    frame = si.report("facilities", year=2018, db=loaded.db).set_index("facility_id")
    assert frame.remark["50"] == "same name as 5 in Fresno, which is gone"
    assert frame.remark["8"] == "its whole region has no permits now"
    assert frame.change_tog_tpy[["2", "3", "7"]].tolist() == [0.5, -5, 0]


@pytest.mark.parametrize(
    ("facility", "expected"),
    [
        (2, [(1993, 48, 1, 0), (2018, 48, 2, 0.5)]),
        ("closed cast", [(1993, 48, 1, 0), (2018, 48, 0, -5)]),
        ("1", [(1993, 48, 1, 0), (2018, 48, 1, 0.4), (2021, 60, 1, 0)]),
        ("nobody", []),
    ],
)
def test_one_facility_is_followed_by_id_or_name(loaded, facility, expected):
    frame = si.report("facility", parameters={"facility": facility}, db=loaded.db)
    changes = frame.change_tog_tpy.fillna(0).round(6)
    assert list(zip(frame.year, frame.gai, frame.records, changes, strict=True)) == expected


def test_a_users_own_tables_keep_the_names_and_the_reports_still_work(loaded):
    before = statuses(loaded)
    own = loaded.folder / "own.duckdb"
    own.write_bytes(loaded.db.read_bytes())
    with duckdb.connect(own) as connection:
        for name in ("permits", "facilities"):
            connection.execute(f"drop view {name}; create table {name} as select 7 as mine")
            connection.execute("delete from view_versions where name = ?", [name])
    si.build(db=own)
    assert si.query("from permits, facilities", db=own).to_numpy().tolist() == [[7, 7]]
    assert statuses(type(loaded)(own)) == before


def test_a_permit_by_usage_shows_its_words_and_its_sum(inventory):
    inventory.load(
        "permits",
        """
        county,facility_id,sic,equipment,solvent,used_gal,disposed_gal,voc_lb_per_gal
        Fresno,1,3471,Dip tank,Stoddard solvent,1000,400,6.5
        """,
        year=2021,
    )
    [record] = si.query("from permits", db=inventory.db).itertuples()
    assert (record.equipment_as_written, record.solvent_as_written) == (
        "Dip tank",
        "Stoddard solvent",
    )
    assert (record.solvent_name, record.point_rog_tpy) == ("Mineral spirits", pytest.approx(1.95))
    assert "400 gal" in record.derivation
    columns = "select column_name from (describe {})"
    for relation in ("point_reconciliation", "from projected_points('illustration', 2021, 2030)"):
        assert ("solvent_name",) not in inventory.rows(columns.format(relation))
