"""Activity beside emissions, on a year worked out on paper.

1,000 employees lose 1,000 x 2 x 0.5 = 1,000 gallons of cold petroleum solvent at 6 lb, or 3 tons,
and 1,000 x 1 x 0.2 = 200 gallons of handwiped TCA at 10 lb, or 1 ton. Each county differs from
2030 on:

    Fresno  nothing
    Kings   a VOC limit that leaves a tenth of the petroleum's tons, and a permit for half of those
    Madera  that limit, and a ban on both solvents that half comply with
    Merced  a local estimate of 6 tons of petroleum, under the limit
    Tulare  a ban on both, and yet a local estimate of 2 tons of TCA
"""

import pytest
from pytest import approx

import solvent_inventory as si

COUNTIES = ("Fresno", "Kings", "Madera", "Merced", "Tulare")
TENTH = 0.6 / 0.0083454
INPUTS = {
    "factors": """
        year,usage,equipment,solvent_group,industry_groups,af,ef,uf
        2025,maintenance,cold_cleaning,petroleum_distillates,8,2,6,0.5
        2025,maintenance,handwiping,tca,8,1,10,0.2
    """,
    "employment": "year,county,industry_group,employees\n"
    + "".join(f"2030,{county},8,1000\n" for county in COUNTIES),
    "rules": f"""
        rule,start_date,county,voc_limit_g_per_l,control_efficiency,rule_effectiveness,scenario
        Limit,2027,Kings,{TENTH},,,
        Limit,2027,Madera,{TENTH},,,
        Limit,2027,Merced,{TENTH},,,
        Ban,2028,Madera,,1,0.5,
        Ban,2028,Tulare,,1,,
        Later limit,2033,Fresno,{TENTH},,,plan
        Later ban,2033,Kings,,1,0.75,plan
    """,
    "permits": """
        year,county,facility_id,sic,equipment,solvent_group,tog_tpy
        2030,Kings,1,7538,cold_cleaning,petroleum_distillates,0.15
    """,
    "local_estimates": """
        year,county,equipment,solvent_group,tog_tpy,reason
        2030,Merced,cold_cleaning,petroleum_distillates,6,Made up
        2030,Tulare,handwiping,tca,2,Made up
    """,
    "growth": "scenario,year,growth_index\nplan,2030,1\nplan,2035,2",
    "substitutions": """
        scenario,year,from_equipment,from_solvent_group,to_equipment,to_solvent_group,share
        plan,2033,handwiping,tca,cold_cleaning,petroleum_distillates,0.5
    """,
}
# Gallons of petroleum solvent, and of TCA.
GALLONS = {
    "Fresno": (1000, 200),
    "Kings": (500, 200),
    "Madera": (500, 100),
    "Merced": (20_000, 200),
    "Tulare": (0, 400),
}


@pytest.fixture(scope="module")
def example(module_inventory):
    for kind, text in INPUTS.items():
        module_inventory.load(kind, text)
    return module_inventory


def by_county(inventory, source):
    found = inventory.rows(
        f"""
        select county, sum(gal) filter (solvent_group != 'tca'), sum(gal) filter (solvent_group = 'tca')
        from ({source}) join regions using (gai) join pairs using (eic) group by county
        """  # noqa: E501
    )
    return {county: approx((other or 0, tca or 0), abs=1e-6) for county, other, tca in found}


def test_a_limit_leaves_gallons_and_a_ban_or_a_permit_takes_them(example):
    main = "from process_rates where method = 'main' and year = 2030"
    assert by_county(example, f"select gai, eic, process_rate as gal {main}") == GALLONS
    gross = by_county(example, f"select gai, eic, gross_process_rate as gal {main}")
    assert gross == dict.fromkeys(COUNTIES, (1000, 200))


def test_a_projection_moves_gallons_one_for_one(example):
    projected = "select gai, eic, area_gal as gal from projected_gallons('plan', 2030, {})"
    assert by_county(example, projected.format(2030)) == GALLONS
    # Everything doubles, and half of the TCA's gallons become petroleum solvent.
    assert by_county(example, projected.format(2035)) == {
        "Fresno": (2200, 200),
        "Kings": ((1000 + 200) / 4, 200 / 4),
        "Madera": (1100, 100),
        "Merced": (40_200, 200),
        # The estimate defies the ban, but what leaves it for another solvent does not.
        "Tulare": (0, 400),
    }


def test_each_other_method_has_its_documents_own_rate(built):
    rates = si.query("from process_rates where year in (1980, 1983, 2002, 2021)", db=built.db)

    def rate(category, year, county=None):
        rows = rates[(rates.category == category) & (rates.year == year)]
        rows = rows[rows.county == county] if county else rows
        [unit] = set(rows.process_rate_unit)
        return rows.process_rate.sum(), unit

    assert rate("thinning", 1983) == (approx(3.668e6, abs=500), "gal")
    assert rate("maintenance", 1983, "Fresno") == (approx(163.71, abs=0.005), "ton")
    assert rate("1934", 2002) == (approx(7900), "cleaner")
    assert rate("1935", 2021)[1] == "employee"
    assert rate("toiletries", 1980, "Alameda") == (1_105_379, "person")
    assert rate("general_cleaners", 2021) == (approx(39_142_991 * 19.3), "kg")
    assert not {"1241", "1243", "1245"} & set(rates.category)


def test_the_report_counts_people_once(example):
    rates = si.report("process_rates", year=2030, county="Kings", db=example.db)
    rates = rates.set_index("method").process_rate
    people = example.value(
        "select population from population where year = 2030 and county = 'Kings'"
    )
    assert (rates["main"], rates["epa_consumer"]) == approx((700, people))
    main = si.report("process_rates", year=2030, parameters={"method": "main"}, db=example.db)
    assert list(main.county) == list(COUNTIES)


def test_an_old_client_reads_them(example, old_client):
    [[[gallons]]] = old_client(
        example, "select sum(process_rate) from process_rates where method = 'main' and year = 2030"
    )
    assert gallons == approx(sum(map(sum, GALLONS.values())))
