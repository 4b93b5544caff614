import io
import subprocess
import sys

import duckdb
import pandas as pd
import pytest

import solvent_inventory as si
from support import ROOT
from support.audits import copy_of

FIGURES = ["mean_tog_tpy", "p025_tog_tpy", "p975_tog_tpy"]
TCE_VAPOR, TCA_WIPING, BLENDS_COLD = "220-206-3346-0000", "220-208-3344-0000", "220-204-8106-0000"
BY_COUNTY = "from uncertainty_intervals(1993, group_by := 'county', draws := 3000, seed := 7)"
FACTORS = "year,usage,equipment,solvent_group,industry_groups,af,ef,uf,n,af_sd,ef_sd\n"
ODD = FACTORS + (
    "2018,maintenance,cold_cleaning,tca,9,4,11.1,1,1,0,0\n"  # one record; everyone a user
    "2018,maintenance,handwiping,tca,9,0,11.1,0.1,3,2,1\n"  # no use
    "2018,maintenance,handwiping,ketones,9,2,9,0.2,,1,1\n"  # no count; denser than listed
    "2018,maintenance,handwiping,alcohols,9,2,0,0,5,1,1\n"  # no users
)


def los_angeles(built, **chosen):
    frame = si.uncertainty(
        year=1993,
        county="Los Angeles",
        usage="manufacturing",
        spread="report",
        db=built.db,
        **chosen,
    )
    return frame.loc[0, FIGURES].tolist()


@pytest.mark.parametrize(
    ("chosen", "printed"),
    [
        ({"eic": TCE_VAPOR}, (99, 60, 140)),
        ({"eic": TCA_WIPING, "industry_group": ["1", "4", "5", "6"]}, (1241, 289, 2274)),
        ({"eic": BLENDS_COLD}, (1055, 45, 2928)),
    ],
)
def test_the_relative_spreads_of_table_iii_27(built, chosen, printed):
    mean, *bounds = los_angeles(built, **chosen)
    expected = [bound / printed[0] for bound in printed[1:]]
    assert [bound / mean for bound in bounds] == pytest.approx(expected, rel=0.07, abs=0.01)


def test_the_tons_of_table_iii_27_for_tca_handwiping_in_los_angeles(built):
    figures = los_angeles(built, equipment="handwiping", solvent_group="TCA")
    assert figures == pytest.approx([1992, 758, 3370], rel=0.03)


@pytest.fixture(scope="module")
def state_mean(built):
    return built.value("select mean_tog_tpy from uncertainty_intervals(2018, draws := 100)")


@pytest.mark.parametrize(
    ("by", "count"), [("basin", 15), ("district", 35), ("county", 58), ("eic", 32)]
)
def test_each_level_holds_every_ton_and_the_same_draws(built, state_mean, by, count):
    parts = si.uncertainty(year=2018, by=by, draws=100, db=built.db)
    area = built.value("select sum(area_tog_tpy) from inventory where year = 2018")
    assert len(parts) == count
    sums = parts[["estimate_tog_tpy", "mean_tog_tpy"]].sum().tolist()
    assert sums == pytest.approx([area, state_mean])
    assert (parts["p025_tog_tpy"] <= parts["p975_tog_tpy"]).all()


def test_counties_share_a_factors_draw(built):
    cells = si.uncertainty(year=1993, by=["county", "eic"], draws=200, db=built.db)
    assert len(cells) == 58 * 32
    tce = cells.query("eic == @TCE_VAPOR and estimate_tog_tpy > 1")
    ratios = tce["p975_tog_tpy"] / tce["estimate_tog_tpy"]
    assert len(ratios) > 10
    assert ratios.max() == pytest.approx(ratios.min(), rel=1e-5)


def test_a_filter_leaves_a_totals_figures_as_they_were(built):
    options = {"by": "county", "draws": 200, "db": built.db}
    every = si.uncertainty(year=1993, **options).set_index("county")
    alone = si.uncertainty(year=1993, county="Napa", **options).set_index("county")
    pd.testing.assert_frame_equal(alone, every.loc[["Napa"]], check_exact=True)


def test_a_seed_repeats_on_any_number_of_threads_and_another_differs(built):
    def run(threads, sql=BY_COUNTY):
        with duckdb.connect(built.db, read_only=True, config={"threads": threads}) as connection:
            return connection.execute(sql).fetchall()

    assert run(1) == run(4) != run(1, BY_COUNTY.replace("seed := 7", "seed := 8"))


def test_duckdb_1_4_gives_the_same_figures(built, old_client):
    queries = [
        BY_COUNTY.replace("3000", "300"),
        "from uncertainty_drivers(1993, spread := 'standard_error')",
    ]
    expected = [[list(row) for row in built.rows(query)] for query in queries]
    assert old_client(built, "set enable_progress_bar = false", *queries)[1:] == expected


def test_the_numpy_baseline_agrees(built):
    script = ROOT / "benchmarks/baselines/uncertainty_numpy.py"
    printed = subprocess.check_output([sys.executable, script, built.db], text=True)
    baseline = pd.read_csv(io.StringIO(printed), dtype={"county_fips": str})
    ours = si.uncertainty(year=1993, by="county", db=built.db)
    pd.testing.assert_frame_equal(ours[baseline.columns], baseline, check_dtype=False, rtol=0.025)


@pytest.fixture(scope="module")
def glenn(module_inventory):
    """In 2030, 2,000 employees of group 9 in Glenn emit 100 tons of one pair. 2018 has ODD."""
    module_inventory.load("employment", "year,county,industry_group,employees\n2030,Glenn,9,2000\n")
    module_inventory.load(
        "factors", ODD + "2030,maintenance,cold_cleaning,terpenes,9,40,5,0.5,16,32,\n"
    )
    module_inventory.load(
        "permits",
        "year,county,facility_id,sic,equipment,tog_tpy\n2030,Glenn,1,2011,cold_cleaning,30\n",
    )
    return module_inventory


def test_a_loaded_factor_brings_its_own_spread(glenn):
    [row] = si.uncertainty(year=2030, spread="standard_error", gross=True, db=glenn.db).itertuples()
    # The coefficients of variation are 32 / 4 / 40 for AF, and those of two uniforms.
    deviation = 100 * (0.2**2 + 0.07**2 / 3 + 0.1**2 / 3) ** 0.5
    assert (row.basis, row.estimate_tog_tpy, row.no_spread_share) == ("gross", 100, 0)
    assert row.mean_tog_tpy == pytest.approx(100, abs=0.7)
    assert row.p975_tog_tpy - row.p025_tog_tpy == pytest.approx(3.92 * deviation, rel=0.03)


def test_area_tons_are_gross_less_permits_and_never_negative(glenn):
    options = {"draws": 1000, "spread": "report", "db": glenn.db}
    gross, area = (
        si.uncertainty(year=2030, gross=True, **options),
        si.uncertainty(year=2030, **options),
    )
    assert area.loc[0, ["basis", "estimate_tog_tpy", "p025_tog_tpy"]].tolist() == [
        "area",
        70,
        0,
    ]
    assert area.loc[0, "p975_tog_tpy"] == pytest.approx(gross.loc[0, "p975_tog_tpy"] - 30)
    assert "area tons. The 30.0 tons that permits take" in area.attrs["notes"][0]
    assert "gross tons" in gross.attrs["notes"][0]


def test_choosing_an_industry_gives_gross_tons(glenn):
    chosen = si.uncertainty(year=2030, industry_group="9", draws=100, db=glenn.db)
    assert chosen.loc[0, ["basis", "estimate_tog_tpy"]].tolist() == ["gross", 100]


def test_odd_factors_give_numbers_and_reloading_them_changes_nothing(glenn, tmp_path):
    inventory = copy_of(glenn, tmp_path)
    options = {"by": "eic", "industry_group": "9", "spread": "standard_error", "draws": 500}
    first = si.uncertainty(year=2018, db=inventory.db, **options)
    tca = first.set_index("eic").loc["220-204-3344-0000"]
    assert first[FIGURES].ge(0).all(axis=None) and first[FIGURES].lt(1e6).all(axis=None)
    assert tca["no_spread_share"] == 1
    assert tca["p975_tog_tpy"] <= 1.1 * tca["estimate_tog_tpy"]
    ranked = si.uncertainty(year=2018, drivers=True, industry_group="9", db=inventory.db)
    assert ranked["variance_share"].sum(skipna=False) == pytest.approx(1)

    inventory.load("factors", ODD.replace("\n2018", "\n 2018"))
    pd.testing.assert_frame_equal(si.uncertainty(year=2018, db=inventory.db, **options), first)
