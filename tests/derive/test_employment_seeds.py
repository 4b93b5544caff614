import pytest

from solvent_inventory.database.resources import SEEDS
from solvent_inventory.derive import employment_census, fill_error, naics_weights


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


def test_the_seeded_years_match_a_load_of_the_census_files(inventory, shared_data):
    loaded = employment_census.seed_text(shared_data / "census", inventory.db)
    assert loaded.splitlines() == employment_census.SEED.read_text(encoding="utf-8").splitlines()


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
