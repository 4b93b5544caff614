"""A new solvent, from its pair to a submittal. The EIC here is made up."""

import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import copy_of, freeze
from support.together import refusals

NPB = "220-206-9991-0000"
HEADER = "eic,equipment,solvent_group,rog_fraction,tog_lb_per_gal"
PAIRS = f"{HEADER}\n{NPB},vapor_degreasing,n-propyl bromide,1,\n,cold_cleaning,Aqueous,0.8,0.2"
FACTORS = """
    year,usage,equipment,solvent_group,industry_groups,af,ef,uf
    2030,maintenance,vapor_degreasing,n-propyl bromide,9,2,10,1
    2030,maintenance,cold_cleaning,petroleum_distillates,9,4,5,1
"""
PERMITS = f"""
    year,county,facility_id,sic,eic,equipment,solvent,tog_tpy
    2030,Fresno,by code,2711,{NPB},,,1
    2030,Fresno,by name,2711,,vapor degreaser,N-Propyl Bromide,2
"""


@pytest.fixture(scope="module")
def paired(module_inventory):
    """Fresno has 10 gross tons of the new solvent, and 10 of petroleum. Loads 1 to 5."""
    module_inventory.load("pairs", PAIRS)
    module_inventory.load("employment", "year,county,industry_group,employees\n2030,Fresno,9,1000")
    module_inventory.load("factors", FACTORS)
    module_inventory.load("permits", PERMITS)
    module_inventory.load("rules", "rule,start_date,ce,solvent_group\nA,2031,0.5,n_propyl_bromide")
    return module_inventory


@pytest.fixture
def own(paired, tmp_path):
    return copy_of(paired, tmp_path)


def test_it_is_permitted_ruled_and_exported(paired, tmp_path):
    rows = si.export("eic", tmp_path / "rows.csv", year=2030, db=paired.db).set_index("eic")
    assert float(rows.rog_tpy[NPB]) == approx(10 - 1 - 2)
    # The pair with no code has no tons, and so no row.
    assert len(rows) == 33
    later = si.project("illustration", base_year=2030, year=2031, by="eic", db=paired.db)
    growth = (1 + 0.15 * 11 / 30) / (1 + 0.15 * 10 / 30)
    assert later.set_index("eic").area_tog_tpy[NPB] == approx(7 * 0.5 * growth)


def test_the_years_before_it_do_not_move(paired, built):
    assert paired.rows("from inventory_by_year where year < 2030 order by year") == built.rows(
        "from inventory_by_year order by year"
    )


def test_gallons_move_to_it_at_its_own_content(own):
    own.load(
        "substitutions",
        "scenario,year,share,from_eic,to_solvent_group\nwater,2031,1,220-204-0500-0000,aqueous",
    )
    later = si.project("water", base_year=2030, year=2031, by="solvent_group", db=own.db)
    aqueous = later.set_index("solvent_group").loc["aqueous"]
    # 4,000 gallons at 0.2 lb.
    assert (aqueous.area_tog_tpy, aqueous.area_rog_tpy) == approx((0.4, 0.32))


def test_a_format_that_needs_an_eic_asks_for_it(own, tmp_path):
    own.load("local_estimates", "year,gai,solvent_group,tog_tpy,reason\n2030,48,aqueous,5,Sales")
    for export_format in ("eic", "ff10-carb"):
        with pytest.raises(
            si.InventoryError, match="cold_cleaning with aqueous has tons and no EIC"
        ):
            si.export(export_format, tmp_path / "out.txt", year=2030, db=own.db)
    si.export("ff10", tmp_path / "out.txt", year=2030, db=own.db)
    assert ",VOC,21.000000," in (tmp_path / "out.txt").read_text()

    own.load("pairs", f"{HEADER}\n220-204-9992-0000,cold_cleaning,aqueous,0.8,")
    rows = si.export("eic", tmp_path / "rows.csv", year=2030, db=own.db).set_index("eic")
    assert float(rows.rog_tpy["220-204-9992-0000"]) == approx(4)


def test_it_is_surveyed_and_adopted(own):
    own.load(
        "survey",
        """
        year,facility_id,mig,ozone_region,employees,usage,solvent,equipment_code,used_gal,disposed_gal,density_lb_per_gal,tog_fraction
        2030,1,9,2,20,maintenance,n-propyl bromide,BVD,100,40,11,1
        2030,2,9,2,20,,,,,,,
        """,
    )
    si.adopt(year=2030, db=own.db)
    # 60 gallons among 20 employees, and half of the employees at a user.
    gross = own.value("select gross_tog_tpy from inventory where year = 2030 and eic = ?", NPB)
    assert gross == approx(3 * 11 * 0.5 * 1000 / 2000)


BAD_PAIRS = {
    "220-204-0500-0000,cold_cleaning,rice,1,": "the EIC of cold_cleaning with petroleum",
    f"{NPB},vapor_degreasing,soy,1,": "the EIC of vapor_degreasing with n_propyl_bromide",
    "220-204-9993-0000,cold,soy,1,\n220-204-9993-0000,cold,corn,1,": "with soy",
    "230-240-8300-0000,cold_cleaning,flax,1,": "starts with 220",
    "220-208-9993-0000,cold_cleaning,hemp,1,": "a code for handwiping",
    ",handwiping,Perchloroethylene,0,": "one of the survey's pairs",
    ",handwiping,all,1,": "cannot name a solvent group",
}


@pytest.fixture(scope="module")
def refused(paired):
    return refusals(paired, "pairs", BAD_PAIRS, HEADER)


@pytest.mark.parametrize("rows", BAD_PAIRS)
def test_a_bad_pair_is_refused(refused, rows):
    assert BAD_PAIRS[rows] in refused[rows]


def test_a_pair_that_later_loads_need_stays_until_they_go(own):
    freeze(own, "with it")
    before = own.rows("from inventory order by all")
    with pytest.raises(
        si.InventoryError, match=r"load 3 \(factors.*load 4 \(permits.*load 5 \(rules"
    ):
        si.unload(1, db=own.db)
    assert own.rows("from inventory order by all") == before
    for load_id in (5, 4, 3, 1):
        si.unload(load_id, db=own.db)
    assert own.value("select count(*) from pairs") == 32
    assert si.explain(frozen="with it", county="Fresno", eic=NPB, db=own.db).tog_tpy.iloc[-1] == 7
    # Today that name is one of the miscellaneous pure solvents.
    named = {"equipment": "vapor degreasing", "solvent_group": "n-propyl bromide"}
    assert si.explain(frozen="with it", county="Fresno", **named, db=own.db).tog_tpy.iloc[-1] == 7
