"""Ours beside references, on a 2030 that can be worked out on paper.

Fresno's 1,000 employees give 20 tons of cold TCA, which is not ROG, and 30 of cold alcohols, which
are. Permits take 4 tons of alcohols and all the TCA, with 5 over; a hospital outside the survey
has 7 of TOG, 2 of them ROG. So area is 26 of each, and the totals are 62 of TOG and 32 of ROG.
Kings has half the employees, and no permits.
"""

import pytest

import solvent_inventory as si
from solvent_inventory.database import connect
from solvent_inventory.snapshots.opening import open_snapshot
from support.audits import EMPLOYMENT, FACTORS, freeze

REFERENCES = """
    name,year,county,district,pollutant,scope,season,tons_tpy,tons_tpd,category
    total TOG,2030,Fresno,,TOG,total,,31,,
    total ROG,2030,Fresno,,ROG,total,,64,,
    area TOG,2030,Fresno,,TOG,area,,12.9,,
    area VOC,2030,Fresno,,VOC,area,,52.1,,
    summer,2030,Fresno,,TOG,total,summer,,0.1,
    zero,2030,Kings,,ROG,area,,0,,
    valley,2030,,SJU,TOG,total,,1000,,
    state,2030,,,TOG,total,,1000,,
    later,2035,Fresno,,TOG,total,,100,,
    two districts,2030,Kern,,TOG,total,,100,,
    consumer,2018,Fresno,,VOC,total,,1,,consumer_products
"""


@pytest.fixture(scope="module")
def compared(module_inventory):
    inventory = module_inventory
    inventory.load("employment", EMPLOYMENT + "2030,Fresno,9,1000\n2030,Kings,9,500\n")
    rates = {"tca": 4, "alcohols": 6}
    rows = (
        f"2030,maintenance,cold_cleaning,{s},9,1 2 3,{af},1,9,10,1\n" for s, af in rates.items()
    )
    inventory.load("factors", FACTORS + "".join(rows))
    inventory.load(
        "permits",
        """
        year,gai,facility_id,sic,equipment,solvent_group,tog_tpy
        2030,48,A,2711,cold_cleaning,alcohols,4
        2030,48,B,2711,cold_cleaning,tca,25
        2030,48,H,8062,cold_cleaning,alcohols,2
        2030,48,H,8062,cold_cleaning,tca,5
        """,
    )
    months = "".join(f"summery,{m},{3 if 5 <= m <= 10 else 1}\n" for m in range(1, 13))
    inventory.load("temporal_profiles", "profile,month,weight\n" + months)
    inventory.load("profile_assignments", "county,monthly_profile\nFresno,summery\n")
    inventory.before = inventory.rows("from inventory order by all")
    inventory.load("references", REFERENCES)
    return inventory


@pytest.fixture(scope="module")
def report(compared):
    return si.report("references", db=compared.db).set_index("name")


def extra(inventory, **options):
    with connect(inventory.db) as connection:
        open_snapshot(
            connection, extras=["references"], with_audits=False, with_thinning=False, **options
        )
        return connection.sql("from snapshot_references").df().set_index("name")


def test_the_pollutant_and_the_scope_are_the_references_own(report):
    fresno = report.loc[["total TOG", "total ROG", "area TOG", "area VOC"]]
    assert list(report.columns[:5]) == [
        *("year", "pollutant", "reference_tpy", "inventory_tpy", "ratio")
    ]
    assert fresno.inventory_tpy.tolist() == pytest.approx([62, 32, 26, 26])
    assert fresno.ratio.tolist() == pytest.approx([2, 0.5, 26 / 12.9, 26 / 52.1])
    assert set(fresno.place) == {"Fresno County"}
    assert fresno.note.isna().all()


def test_summer_is_set_beside_summer(report):
    # Three quarters of the area tons fall in the 184 days; the permits are level.
    tons_a_day = 26 * 0.75 / 184 + 36 / 365
    summer = report.loc["summer"]
    assert (summer.inventory_tpd, summer.ratio) == pytest.approx((tons_a_day, tons_a_day / 0.1))
    assert summer[["reference_tpy", "inventory_tpy"]].isna().all()


def test_what_cannot_be_compared_says_why_and_has_no_ratio(report):
    assert report.ratio[["valley", "state", "later", "zero", "two districts"]].isna().all()
    assert report.inventory_tpy["valley"] == pytest.approx(62 + 25)
    assert report.note["valley"] == "ours covers only 2 of 8 counties; permits in 1 of 2 counties"
    assert "2 of 58 counties" in report.note["state"]
    assert "no figure" in report.note["later"]
    assert report.note["zero"].startswith("no permits are loaded")


def test_consumer_products_are_set_beside_each_consumer_method(compared, report):
    ours = report.loc["consumer"].set_index("method").inventory_tpy
    assert list(ours.index) == ["epa_consumer", "epa_products"]
    people = compared.value(
        "select population from population where year = 2018 and county_fips = '06019'"
    )
    assert ours["epa_consumer"] == pytest.approx(people * 10 / 2000, rel=0.01)


def test_a_choice_of_places_keeps_the_references_within_it(compared, report):
    def names(**options):
        return set(si.report("references", db=compared.db, **options).name)

    assert names(district="SJU") == set(report.index) - {"state", "two districts"}
    assert names(county=["Kings", "Kern"], year=2030) == {"zero", "two districts"}


def test_the_audit_starts_beyond_twice_and_half(compared):
    found = si.check(audit="far_from_reference", db=compared.db)
    assert set(zip(found.severity, found.dis, strict=True)) == {("warning", "SJU")}
    assert sorted(found.detail) == [
        "area ROG in Kings County is 15.0 tons, more than twice the 0.0 of zero (no permits are "
        "loaded, so ours still includes point sources)",
        "area TOG in Fresno County is 26.0 tons, more than twice the 12.9 of area TOG",
        "area VOC in Fresno County is 26.0 tons, less than half the 52.1 of area VOC",
        "total TOG in Fresno County is 0.205 tons a summer day, more than twice the 0.100 of "
        "summer",
    ]


def test_a_reference_moves_nothing_and_a_frozen_copy_keeps_the_comparison(compared):
    assert compared.rows("from inventory order by all") == compared.before
    freeze(compared, "kept")
    later = compared.load(
        "references", "name,year,pollutant,scope,tons_tpy\nnew,2030,TOG,total,1\n"
    )
    with connect(compared.db) as connection:
        open_snapshot(connection, frozen="kept", extras=["references"])
        kinds = connection.sql("select kind from snapshot_loads").fetchall()
        kept = connection.sql("from snapshot_references").df().set_index("name")
    si.unload(later.load_id, db=compared.db)
    assert ("permits",) in kinds
    assert ("references",) not in kinds
    assert kept.ratio["total TOG"] == pytest.approx(2)
    assert {"later", "new", "consumer"} & set(kept.index) == {"later"}
    assert kept.dis.isna()[["state", "two districts", "valley"]].tolist() == [True, True, False]


def test_a_projection_stands_for_its_own_year(compared):
    compared.load("growth", "scenario,year,growth_index\nup,2030,1\nup,2035,2\n")
    found = extra(compared, year=2035, scenario="up", base_year=2030)
    assert found.inventory_tpy[["total TOG", "later"]].tolist() == pytest.approx([62, 124])


def test_the_comparison_answers_in_an_old_client(compared, report, old_client):
    [ratios, [[findings]]] = old_client(
        compared,
        "select name, ratio from reference_comparisons where method = 'main' and ratio > 0",
        "select count(*) from audit_far_from_reference",
    )
    assert dict(ratios) == pytest.approx(report.query("method == 'main'").ratio.dropna().to_dict())
    assert findings == 4
