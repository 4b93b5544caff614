"""Amounts, units, and what a permit load refuses or warns of."""

import pytest
from pytest import approx

from support.reading import refused_together, said

RECORDS = "select gai from point_reconciliation order by gai"
PLAIN = "year,gai,facility_id,sic,solvent_group,"


def tons(inventory):
    sql = "select point_tog_tpy from point_reconciliation order by source_row"
    return [found for (found,) in inventory.rows(sql)]


AMOUNTS = [
    ("TOG (lbs/yr)", "3000", 1.5),
    ("TOG tons a day", "0.1", 36.5),
    ("tog_lb_per_day", "10", 10 * 365 / 2000),
    ("TOG (kilograms)", "907.18474", 1),
    ("TOG (tonnes/year)", "0.90718474", 1),
    ("TOG,Units", "500,LBS/YR", 0.25),
    ("Pollutant,Emissions,Unit", "tog,2,tpd", 730),
    ("throughput,emission_factor", "1000,6.5", 3.25),
    ("throughput,emission_factor,control_efficiency", "1000,6.5,0.8", 0.65),
    ("throughput,emission_factor,Control efficiency (%)", "1000,6.5,80", 0.65),
    ("tog_tpy,throughput,emission_factor", "2,1000,6.5", 2),
    ("equipment,rog_tpy", "handwiping,0.7", 0.7 / 0.35),
    ("equipment,tog_tpy,rog_tpy", "handwiping,3,0.7", 3),
]


@pytest.fixture(scope="module")
def amounts(module_inventory):
    """Tons by header, from one load that has a file and a facility for each case."""
    files = [
        f"{PLAIN}{header}\n2018,48,{number},3471,ketones,{cells}"
        for number, (header, cells, _) in enumerate(AMOUNTS)
    ]
    module_inventory.load("permits", *files)
    sql = "select facility_id::int, list(point_tog_tpy) from point_reconciliation group by all"
    return {AMOUNTS[number][0]: found for number, found in module_inventory.rows(sql)}


@pytest.mark.parametrize(("header", "cells", "expected"), AMOUNTS)
def test_amounts_become_tons_of_tog_a_year(amounts, header, cells, expected):
    assert amounts[header] == approx([expected])


def test_the_rog_fraction_option_serves_records_whose_codes_give_none(inventory):
    rows = (
        "2018,48,1,3471,,40100399,1\n2018,48,2,3471,alcohols,,3\n2018,48,3,3471,ketones,40100399,4"
    )
    result = inventory.load("permits", f"{PLAIN}scc,rog_tpy\n{rows}", rog_fraction=0.8)
    assert (tons(inventory), result.warnings) == ([1.25, 3, 5], [])


def test_every_problem_is_listed_at_once(module_inventory):
    error = module_inventory.refused(
        "permits",
        """
        County,District,Facility ID,Process ID,SIC,NAICS,EIC,tog_tpy
        Fresnoo,,1,1,3471,,220-204-0500-0000,1
        Fresno,,2,1,3471,,220-204-0500-0000,-2.25

        Fresno,,3,1,3471,,220-204-0500-0000,(D)
        Fresno,,4,1,3471,,220-204-0500-0000,inf
        Fresno,,5,1,3471,,2.20204E+13,1
        Fresno,BAAQMD,6,1,3471,,220-204-0500-0000,1
        Fresno,,7,1,3471,,220-204-0500-0000,1
        Fresno,,07,1,3471,,220-204-0500-0000,2
        Fresno,,8,1,,,220-204-0500-0000,1
        Fresno,,9,1,,339000,220-204-0500-0000,1
        Fresno,,10,1,3471,,220-204-0500-0000,
        10,,11,1,3471,,22020400000000,1e9
        """,
        year=2018,
    )
    assert [problem[1:4] for problem in error.problems] == [
        (2, "County", "Fresnoo"),
        (3, "tog_tpy", "-2.25"),
        (5, "tog_tpy", "(D)"),
        (6, "tog_tpy", "inf"),
        (7, "EIC", "2.20204E+13"),
        (8, "County", "Fresno"),
        (10, "facility, device and process", "07, 1"),
        (11, "sic or naics", None),
        (12, "NAICS", "339000"),
        (13, "tog_tpy", None),
        (14, "County", "10"),
        (14, "EIC", "22020400000000"),
        (14, "tog_tpy", "1e9"),
    ]
    assert 'Did you mean "Fresno"?' in str(error)
    assert "district SJU" in str(error)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("gai,facility_id,sic,scc,tog_tpy\n48,1,3471,40100399,1", {}, "pass --year"),
        (PLAIN + "tog_tpy\n2017,48,1,3471,tca,1", {"year": 2018}, "the load is for 2018"),
        (PLAIN + "tons\n2018,48,1,3471,tca,1", {}, "tog_tpy or rog_tpy"),
        (PLAIN + "TOG (lb/hr)\n2018,48,1,3471,tca,1", {}, "no such column"),
        (PLAIN + "TOG (lb),TOG (kg)\n2018,48,1,3471,tca,1,1", {}, "could be this column"),
        ("In pounds\n" + PLAIN + "TOG\n2018,48,1,3471,tca,1", {}, "title suggests a unit"),
        ("CO,AB,FACID,DIS,FNAME,FSIC,TOGT\n10,SJV,1,SJU,X,3471,2", {}, "only facility totals"),
        (PLAIN + "tog_tpy\n", {}, "no rows"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused(module_inventory, text, options, message):
    assert message in str(module_inventory.refused("permits", text, **options))


def test_a_split_county_is_placed_by_default_with_a_warning(inventory):
    result = inventory.load(
        "permits",
        """
        county,air_basin,district,facility_id,sic,scc,tog_tpy
        Kern,,,1,3471,40100399,1
        Kern,,Eastern Kern,2,3471,40100399,1
        Riverside,Salton Sea,,3,3471,40100399,1
        Ventura,,,4,3471,40100399,1
        Ventura,OCS,VEN,5,3471,40100399,1
        """,
        year=2018,
    )
    assert [row[0] for row in inventory.rows(RECORDS)] == [49, 58, 64, 65, 85]
    [warning] = result.warnings
    assert "Kern is split" in warning


def test_likely_double_counts_and_unit_slips_are_warned_of(inventory):
    header = "year,gai,facility_id,facility_name,sic,scc,tog_tpy\n"
    quiet = inventory.load("permits", header + "2018,48,1,Acme Inc.,3471,40100399,0.5")
    assert quiet.warnings == []
    twice = inventory.load("permits", header + "2018,48,2,ACME,3471,40100399,0.6")
    assert "facility 1 (GAI 48) and 2 (GAI 48)" in twice.warnings[0]
    slip = inventory.load("permits", header + "2021,48,1,Acme,3471,40100399,1000")
    assert "2,000 times more" in slip.warnings[0]
    copied = inventory.load("permits", header + "2021,50,9,Other,3471,40100399,3\n" * 2)
    assert "both were counted" in copied.warnings[0]


@pytest.mark.parametrize(
    ("column", "header", "expected"),
    [
        ("tog_tpy", "TOG lbs/yr 2018", 1),
        ("tog_tpy", "Pounds emitted", 1),
        ("tog_tpy", "TOG (1000 lbs)", None),
        ("tog_tpy", "TOG (lb/month)", None),
        ("tog_tpy", "TOG lb per hour", None),
        ("throughput", "Usage (gal/yr)", 2),
        ("throughput", "Usage (gal/day)", None),
        ("emission_factor", "Rate (lb/gal)", 2),
        ("emission_factor", "Rate (kg/gal)", None),
    ],
)
def test_the_unit_of_a_mapped_header_is_used_or_refused(inventory, column, header, expected):
    constants = "\n".join(f"{name} = 2" for name in ("throughput", "emission_factor"))
    mapping = inventory.write(
        f'[columns]\n{column} = "{header}"\n[constants]\n{constants}', "m.toml"
    )
    text = f"{PLAIN}{header}\n2018,48,1,3471,tca,2000"
    if expected is None:
        assert "cannot be in this unit" in str(inventory.refused("permits", text, mapping=mapping))
    else:
        inventory.load("permits", text, mapping=mapping)
        assert tons(inventory) == [expected]


FAULTS = {
    "tog_tpy,unit\n2018,48,1,3471,tca,1,lb": "header gives another unit",
    "tog_tpy,rog_tpy\n2018,48,2,3471,tca,1,2": "ROG cannot exceed TOG",
    "emissions\n2018,48,3,3471,tca,1": "need a pollutant",
    "pollutant,emissions\n2018,48,4,3471,tca,TGO,1": "close to TOG",
    "tog_tpy\n2018,48,5,3471,MEK/toluene,1": "two groups",
    "throughput,ef,control_efficiency\n2018,48,6,3471,tca,1,1,85": '"85%"',
    "throughput,ef,control eff %\n2018,48,7,3471,tca,1,1,0.85": "could be a fraction",
    "pollutant,emissions,unit\n2018,48,8,3471,tca,TOG,2000,lb/yr\n"
    "2018,48,9,3471,tca,TOG,2000,": "has no unit",
    "pollutant,emissions,unit\n2018,48,10,3471,tca,TOG,0,tpy\n"
    "2018,48,10,3471,tca,ROG,5,tpy": "cannot exceed the TOG of row 2",
}


@pytest.fixture(scope="module")
def problems(module_inventory):
    return refused_together(module_inventory, "permits", [PLAIN + text for text in FAULTS])


@pytest.mark.parametrize("text", FAULTS, ids=FAULTS.values())
def test_a_row_that_is_ambiguous_or_wrong_is_refused(problems, text):
    assert FAULTS[text] in said(problems[PLAIN + text])


def test_a_whole_districts_file_needs_tog_only_for_degreasing(inventory):
    mapping = inventory.write('ignore = ["CO"]', "wide.toml")
    text = "year,gai,facility_id,sic,scc,tog_tpy,CO\n"
    text += "2018,48,1,3471,40100307,2,0\n2018,48,1,,10200602,,7.5"
    assert "carbon monoxide" in str(inventory.refused("permits", text))
    assert inventory.load("permits", text, mapping=mapping).rows_set_aside == 1
    error = inventory.refused("code_mappings", "scc,equipment\n10200602,cold")
    assert "degreasing, but it has no TOG" in str(error)


def test_doubtful_placements_and_industries_are_warned_of(inventory):
    header = "year,county,district,facility_id,sic,naics,scc,tog_tpy\n"
    first = inventory.load("permits", header + "2018,Kern,SJU,1,9999,332813,40100399,5")
    assert "Their NAICS code is inside" in first.warnings[0]
    moved = inventory.load("permits", header + "2018,Kern,KER,1,3471,,40100399,5")
    assert ["is now in GAI 49 and 65" in warning for warning in moved.warnings] == [True]
