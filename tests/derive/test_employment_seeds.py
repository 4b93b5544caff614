import pandas as pd
import pytest

from solvent_inventory.database.resources import SEEDS
from solvent_inventory.derive import employment_census, fill_error, naics_weights
from support.audits import copy_of


def test_naics_groups_knows_every_level_and_vintage(built):
    expected = {
        **{"332312": "2", "3327": "3", "334413": "4", "3364": "5", "311": "9", "31": "9"},
        **{"447190": "8", "457120": "8", "115114": "agriculture", "213111": "oil_gas"},
        **{"511110": "9", "513110": "9", "62": None, "928110": None, "311811": None},
        **dict.fromkeys(["516110", "519130", "516210", "519290", "551114"]),
    }
    found = dict(built.rows("from naics_groups"))
    assert {code: found[code] for code in expected} == expected
    assert not {"332711", "999999", "95", "31-33", "3"} & set(found)
    assert built.value("select count(*) from naics_groups") == len(found)


def test_each_vintage_has_the_published_number_of_industries(built):
    counts = dict(
        built.rows(
            "select classification, count(*) from seed_industry_codes where code < '93' group by 1"
        )
    )
    assert [counts[f"naics{year}"] for year in (2012, 2017, 2022)] == [1065, 1057, 1012]


def test_weights_are_shares_of_listed_codes(built):
    assert (
        built.rows("from industry_weights anti join industry_leaves using (classification, code)")
        == []
    )
    largest = """
        select sum(weight) from industry_weights
        group by classification, code order by 1 desc limit 1
    """
    assert built.value(largest) == pytest.approx(1)


def test_internet_publishing_and_head_offices_have_no_weight(built):
    weighted = {code for (code,) in built.rows("select naics from seed_naics_weights")}
    assert not weighted & {"519130", "516210", "519290", "551114"}


@pytest.mark.parametrize("year", [2018, 2021])
def test_seeded_years_cover_every_county_and_group(built, year):
    assert built.value("select count(*) from employment where year = ?", year) == 58 * 11


def test_2018_gross_is_in_the_expected_range(built):
    gross = built.value("select sum(gross_tog_tpy) from inventory where year = 2018")
    assert 50_000 < gross < 53_000


def test_the_weights_match_their_script(shared_data):
    derived = naics_weights.derive(
        shared_data / "concordances", shared_data / "census/cbp_state_2018.csv"
    )
    for name, table in derived.items():
        seed = (SEEDS / "employment" / f"{name}.csv").read_text(encoding="utf-8")
        assert table.to_csv(index=False).splitlines() == seed.splitlines()


@pytest.fixture(scope="module")
def census(built, shared_data, tmp_path_factory):
    """A database with the Census files of 2018 to 2021, and what the script makes of them."""
    loaded = copy_of(built, tmp_path_factory.mktemp("census"))
    return loaded, employment_census.derive(shared_data / "census", loaded.db)


def test_what_ships_matches_a_load_of_the_census_files(census):
    for path, text in census[1].items():
        assert text.splitlines() == path.read_text(encoding="utf-8").splitlines(), path.name


@pytest.mark.parametrize(("industry_group", "sector"), [("oil_gas", "21"), ("agriculture", "11")])
def test_no_real_county_is_filled_above_its_sector(census, industry_group, sector):
    compared = census[0].rows(
        """
        select year, county, employment.employees - sectors.employees
        from employment join current_employment as sectors using (year, load_id)
        where county_fips = area_fips and industry_group = ? and code = ?
            and employment.filled_employees > 0
        """,
        industry_group,
        sector,
    )
    assert len(compared) > 140
    assert [county for county in compared if county[2] > 0.001] == []


@pytest.fixture(scope="module")
def shipped(built, tmp_path_factory):
    """A database with every shipped set, and the result of loading them."""
    loaded = copy_of(built, tmp_path_factory.mktemp("shipped"))
    return loaded, loaded.load("employment", *sorted(employment_census.SETS.glob("*.csv")))


def test_a_shipped_set_gives_what_its_census_files_give(census, shipped):
    rows = """
        select year, county, industry_group, employees, filled_employees, basis from employment
        where year in (2019, 2020) order by all
    """
    assert shipped[0].rows(rows) == census[0].rows(rows)


def test_the_shipped_sets_load_whole_and_name_the_census(shipped):
    inventory, result = shipped
    assert result.warnings == []
    assert inventory.rows(
        "select year, count(*), bool_and(source like '%Census Bureau%'), bool_or(basis = 'filled') "
        "from employment where load_id is not null group by year order by year"
    ) == [(2019, 58 * 11, True, True), (2020, 58 * 11, True, True)]


def test_a_total_that_would_move_1993_stops_the_script():
    rows = pd.read_csv(employment_census.SEED)
    pd.testing.assert_frame_equal(employment_census.hold_rate_totals(rows), rows)
    with pytest.raises(ValueError, match="would move 1993"):
        employment_census.hold_rate_totals(rows.assign(employees=rows["employees"] * 1.001))


def test_the_real_2017_files_are_filled_near_to_2018(inventory, shared_data):
    files = [shared_data / f"census/cbp_{area}_2017.csv" for area in ("county", "state")]
    inventory.load("employment", *files, year=2017)
    by_year = """
        select sum(employees) filter (year = 2017) / sum(employees) filter (year = 2018)
        from employment where {}
    """
    assert inventory.value(by_year.format("true")) == pytest.approx(1, abs=0.02)
    # Alameda's car plant is withheld.
    assert inventory.value(by_year.format("county = 'Alameda' and industry_group = '5'")) > 0.5


def test_filling_hidden_cells_conserves_their_parents(inventory, shared_data):
    errors = fill_error.measure(shared_data / "census", inventory.db)
    assert (errors["hidden_cells"] > 1000).all()
    assert (errors["largest_parent_difference"] < 0.01).all()
    assert (errors["county_group_error_pct"] < [1, 1, 6]).all()


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("sample_cbp_api.csv", "199 rows: another state"),
        ("sample_cbp_county_file.txt", "6 rows: another state"),
        ("sample_cbp_data_census_gov.csv", "198 rows: not a county or a state"),
        ("sample_qcew_county.csv", "667 rows: another state"),
    ],
)
def test_real_samples_are_refused_for_their_place(module_inventory, shared_data, name, reason):
    path = shared_data / "census/layouts" / name
    assert reason in str(module_inventory.refused("employment", path, year=2015))


def test_the_real_qcew_sample_moved_to_california_conserves_its_total(inventory, shared_data):
    text = (shared_data / "census/layouts/sample_qcew_county.csv").read_text()
    inventory.load("employment", text.replace(",13001,", ",6019,"))
    private_total = next(line for line in text.splitlines() if ',13001,5,"10",' in line)
    filled = inventory.value("select sum(employees) from employment_detail")
    # Annual averages are rounded, so children can exceed their parent by one.
    assert filled == pytest.approx(int(private_total.split(",")[10]), abs=2)


def test_every_code_on_the_census_sic_list_is_read(inventory, shared_data):
    lines = (shared_data / "census/layouts/sic88_97.txt").read_text(encoding="cp1252").splitlines()
    rows = [f"06,019,{line[:4]},0" for line in lines if line.strip()]
    result = inventory.load("employment", "\n".join(["fipstate,fipscty,sic,emp", *rows]), year=1995)
    assert (result.rows_set_aside, result.rows_stored) == (1, len(rows) - 1)
