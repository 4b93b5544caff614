"""The emission model against the 1996 report's figures and independent arithmetic."""

import csv

import pytest

from support import ROOT
from support.audits import copy_of
from support.together import Together

# Pounds of TOG per employee in groups 1 to 9, from the printed factors of the 1996 report.
REGION_1 = [54.33, 138.63, 89.64, 90.70, 155.91, 82.17, 67.12, 26.45, 47.85]
REGIONS_2_AND_3 = [45.41, 131.71, 87.77, 79.66, 141.94, 71.13, 64.19, 26.45, 47.85]
FACTOR_HEADER = "year,usage,equipment,solvent_group,industry_groups,af,ef,uf\n"
given = Together()


def employing(*rows):
    return given("employment", "\n".join(["year,county,industry_group,employees", *rows]))


@pytest.fixture(scope="module")
def employed(module_inventory):
    given.load(module_inventory, "employment")
    return module_inventory


@pytest.fixture
def own(employed, tmp_path):
    return copy_of(employed, tmp_path)


def gross(inventory, year, where="true"):
    sql = f"select exact_sum(gross_tog_tpy) from inventory where year = ? and {where}"
    return inventory.value(sql, year)


@pytest.mark.parametrize(
    ("ozone_region", "pounds"), [(1, REGION_1), (2, REGIONS_2_AND_3), (3, REGIONS_2_AND_3)]
)
def test_pounds_per_employee(built, ozone_region, pounds):
    computed = built.rows(
        """
        select sum(tog_lb_per_employee) from factors
        where year = 1993 and ozone_region = ? and length(industry_group) = 1
        group by industry_group order by industry_group
        """,
        ozone_region,
    )
    assert [rate for (rate,) in computed] == pytest.approx(pounds, abs=0.0051)


def test_the_seeds_have_the_published_counts(built):
    tables = "select regexp_extract(source, 'III-\\d+'), count(*) from seed_factors group by 1"
    assert dict(built.rows(tables)) == {"III-15": 46, "III-19": 25, "III-20": 5, "III-21": 7}
    assert dict(built.rows("select equipment, count(*) from pairs group by 1")) == {
        "cold_cleaning": 11,
        "vapor_degreasing": 7,
        "handwiping": 14,
    }
    assert built.value("select count(*) from regions where not is_offshore") == 69
    assert built.value("select count(distinct eic) from factors") == 32
    assert built.value("select count(distinct solvent_group) from seed_solvents") == 15


@pytest.mark.parametrize("seed", sorted(ROOT.glob("seeds/*/*.csv")), ids=lambda path: path.stem)
def test_every_seed_row_names_its_source(seed):
    with seed.open(encoding="utf-8") as file:
        sources = [row["source"] for row in csv.DictReader(file)]
    assert sources
    assert all(sources)


@employing("2001,Orange,8,1000")
def test_one_pair_by_equation_10(employed):
    area_tog, area_rog = employed.rows(
        "select area_tog_tpy, area_rog_tpy from inventory "
        "where year = 2001 and eic = '220-208-3204-0000'"
    )[0]
    assert area_tog == pytest.approx(1.00 * 6.60 * 0.01 * 1000 / 2000)
    assert area_rog == pytest.approx(area_tog * 0.35)


@employing("2002,Fresno,agriculture,100")
def test_agriculture_and_oil_are_rates_that_give_the_published_state_totals(employed):
    totals = """
        select industry_group, sum(gross_tog_tpy) from gross_emissions
        where year = ? and industry_group in ('agriculture', 'oil_gas') group by 1
    """
    assert dict(employed.rows(totals, 2018)) == pytest.approx({"agriculture": 2040, "oil_gas": 412})
    state = employed.value(
        "select sum(employees) from employment where year = 2018 and industry_group = 'agriculture'"
    )
    assert gross(employed, 2002) == pytest.approx(2040 * 100 / state)


def test_splitting_counties_conserves_tons(built):
    unsplit = built.rows(
        """
        select year, county_fips, sum(employees * af * ef * uf) / 2000
        from employment
        inner join ozone_regions using (year, county_fips)
        inner join factors using (year, industry_group, ozone_region)
        group by all order by all
        """
    )
    split = built.rows(
        "select year, county_fips, sum(gross_tog_tpy) from inventory group by all order by all"
    )
    assert len(split) == 3 * 58
    assert [row[2] for row in split] == pytest.approx([row[2] for row in unsplit], rel=1e-9)


EASTERN_SHARES = [
    (1990, "9", 0),
    (1989, "8", 59.1 / (59.1 + 335)),
    (1997, "9", 112979 / 661645),
    (2019, "9", 130425 / 839631),
    (2030, "9", 133351 / 909235),
]


@employing(*(f"{year},Kern,{group},1000" for year, group, _ in EASTERN_SHARES))
@pytest.mark.parametrize(("year", "group", "eastern_share"), EASTERN_SHARES)
def test_a_year_takes_the_shares_in_force(employed, year, group, eastern_share):
    eastern = gross(employed, year, "dis = 'KER'") / gross(employed, year)
    assert eastern == pytest.approx(eastern_share, abs=1e-6)


def test_loaded_shares_replace_only_their_county(inventory):
    los_angeles = gross(inventory, 2018, "gai = 68")
    inventory.load("region_shares", "year,gai,share\n2015,49,75%\n2015,65,0.25")
    kern = gross(inventory, 2018, "county = 'Kern'")
    assert gross(inventory, 2018, "gai = 65") == pytest.approx(kern / 4)
    assert gross(inventory, 2018, "gai = 68") == los_angeles


def test_shares_must_cover_the_county(employed):
    short = "year,gai,share\n2015,49,0.75\n2015,81,1"
    one_group = "year,gai,share,industry_group\n2016,49,1,8"
    error = str(employed.refused("region_shares", short, one_group))
    assert "Kern for 2015 sum to 0.75" in error
    assert "offshore" in error
    assert "only some industry groups" in error


@employing("2006,Fresno,1,2000", "2007,Fresno,1,2000")
def test_loaded_ozone_regions_select_other_factors(own):
    own.load("ozone_regions", "year,county,ozone_region\n2007,Fresno,1")
    assert gross(own, 2006) == pytest.approx(45.41, abs=0.005)
    assert gross(own, 2007) == pytest.approx(54.33, abs=0.005)


@employing("2004,Fresno,8,2000", "2005,Fresno,8,2000", "2005,Fresno,9,2000")
def test_loaded_factors_apply_from_their_year_to_the_groups_that_they_name(own):
    result = own.load("factors", FACTOR_HEADER + "2005,maintenance,cold,IPA,8,2,6,0.5")
    assert gross(own, 2004) == pytest.approx(26.45, abs=0.005)
    assert gross(own, 2005) == pytest.approx(2 * 6 * 0.5 + 47.85, abs=0.005)
    assert "leaves out 5 of the 1993 set's" in result.warnings[0]
    assert own.run("unload", result.load_id).code == 0
    assert gross(own, 2005) == pytest.approx(26.45 + 47.85, abs=0.01)


def test_factors_that_overlap_or_have_no_eic_are_refused(inventory):
    error = inventory.refused(
        "factors",
        FACTOR_HEADER
        + "2005,maintenance,cold,IPA,1-7,2,6,0.5\n"
        + '2005,maintenance,cold,IPA,"7, 8",2,6,0.5\n'
        + "2005,maintenance,vapor,IPA,8,2,6,1.5",
    )
    assert [(problem.row, problem.column) for problem in error.problems] == [
        (3, "industry_groups"),
        (4, "uf"),
        (4, "solvent_group"),
    ]


@employing("1998,Fresno,8,10", "1999,Fresno,8,10")
def test_a_year_past_the_survey_says_whose_solvent_mix_it_has(employed):
    assert "solvent mix" not in employed.run("report", "pair", "--year", 1998).err
    assert "solvent mix is 1993's" in employed.run("report", "pair", "--year", 1999).err
    assert "reconstructed" in employed.run("report", "pair", "--year", 1993).err


def test_a_later_set_adds_nothing_to_earlier_years(inventory):
    result = inventory.load("factors", FACTOR_HEADER + "2020,manufacturing,cold,ketones,9,1,6,0.5")
    assert {movement.year for movement in result.moved} == {2021}
