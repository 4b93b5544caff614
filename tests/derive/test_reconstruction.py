"""The 1993 employment: what it was fitted to, and the figures that it was not."""

import numpy as np
import pandas as pd
import pytest

from solvent_inventory.database import connect
from solvent_inventory.derive import employment_1993 as script

GROUP_8_COLUMN = "('8', 'agriculture', 'oil_gas')"


def gross(built, condition):
    return built.value(
        f"select sum(gross_tog_tpy) from gross_emissions where year = 1993 and {condition}"
    )


def test_the_seed_is_what_the_script_gives(built):
    with connect(built.db) as connection:
        fresh = script.reconstruct(connection)
    seed = pd.read_csv(script.SEED, dtype={"county_fips": str})
    remedy = "the seed (run python -m solvent_inventory.derive.employment_1993)"
    pd.testing.assert_frame_equal(seed, fresh, check_dtype=False, rtol=1e-5, atol=0.11, obj=remedy)


def test_every_row_is_labelled_reconstructed(built):
    labels = "select distinct basis, source like 'Reconstructed%' from employment where year = 1993"
    assert built.rows(labels) == [("reconstructed", True)]


def test_the_remainder_is_split_by_recent_odds_and_keeps_every_ton():
    remainder = pd.Series({"farms": 30.0, "both": 60.0, "neither": 8.0})
    recent = pd.DataFrame({"agriculture": [2.0, 1.0], "oil_gas": [0.0, 1.0]}, ["farms", "both"])
    split = script.split_remainder(remainder, recent)
    # Oil is a quarter of the state: 24.5 tons, of which the county with neither takes 2.
    assert split["oil_gas"].to_dict() == pytest.approx({"farms": 0, "both": 22.5, "neither": 2})
    assert split.sum(axis="columns").to_dict() == pytest.approx(remainder.to_dict())


class TestCalibration:
    def test_the_state_is_within_a_tenth_of_a_percent(self, built):
        assert gross(built, "true") == pytest.approx(78_579, rel=0.001)

    def test_every_region_above_five_tons_is_within_half_a_percent(self, built):
        regions = built.rows(
            """
            select
                manufacturing_tog_tpy + maintenance_tog_tpy + group_8_tog_tpy + group_9_tog_tpy,
                (select sum(area_tog_tpy) from inventory where year = 1993 and gai = printed.gai)
            from seed_published_regions as printed
            """
        )
        published, computed = zip(*(tons for tons in regions if tons[0] > 5), strict=True)
        assert len(published) > 55
        assert computed == pytest.approx(published, rel=0.005)

    def test_nothing_is_placed_in_a_region_that_the_report_leaves_out(self, built):
        assert not gross(built, "gai not in (select gai from seed_published_regions)")

    def test_the_lesser_part_of_a_split_county_gets_only_the_group_8_column(self, built):
        lesser = "gai in (22, 33, 65, 66, 68, 69)"
        assert not gross(built, f"{lesser} and industry_group not in {GROUP_8_COLUMN}")

    def test_pairs_are_near_the_rounding_of_their_user_fractions(self, built):
        pairs = built.rows(
            """
            select (abs(computed_tog_tpy - published_tog_tpy) - rounding_tog_tpy)
                / published_tog_tpy as beyond
            from published_by_pair where part = 'total' order by beyond
            """
        )
        beyond = [share for (share,) in pairs]
        assert len(beyond) == 32
        assert beyond[26] <= 0 and beyond[30] < 0.02 and beyond[31] < 0.07


class TestIndependentChecks:
    def test_14_unknowns_explain_57_state_cells(self, built):
        with connect(built.db) as connection:
            cells = script.StateCells(connection, script.read_rates(connection))
        employees, fitted = script.fit_state(cells)
        assert (employees.size, len(fitted)) == (14, 57)
        beyond = np.abs(cells.tons / fitted - 1) - cells.rounding
        assert (beyond <= 0).sum() >= 53
        assert beyond.max() < 0.03

    def test_manufacturing_employment_is_near_the_census_count_for_1992(self, built):
        employees = built.value(
            "select sum(employees) from employment "
            f"where year = 1993 and industry_group not in {GROUP_8_COLUMN}"
        )
        assert employees == pytest.approx(1_847_313, rel=0.01)

    def test_what_services_leave_is_the_agriculture_and_oil_total(self, built):
        left = gross(built, "industry_group in ('agriculture', 'oil_gas')")
        assert left == pytest.approx(2040 + 412, rel=0.01)

    @pytest.mark.parametrize(
        ("eic", "printed", "tolerance"),
        [
            ("220-204-8106-0000", (1055, 1649, 3152), 0.05),
            ("220-206-3346-0000", (99, 147, 237), 0.15),
        ],
    )
    def test_shares_of_the_state_in_table_iii_27(self, built, eic, printed, tolerance):
        pair = f"usage = 'manufacturing' and eic = '{eic}'"
        places = ("county = 'Los Angeles'", "dis = 'SC'", "true")
        tons = np.array([gross(built, f"{pair} and {place}") for place in places])
        assert tons / tons[-1] == pytest.approx(np.array(printed) / printed[-1], rel=tolerance)

    def test_ventura_in_table_iii_14_is_met_only_roughly_by_group(self, built):
        vapor = "county = 'Ventura' and usage = 'manufacturing' and equipment = 'vapor_degreasing'"
        for group, printed in {"2": 48.3, "4": 30.3, "5": 27.0, "6": 21.8}.items():
            assert 0.5 < gross(built, f"{vapor} and industry_group = '{group}'") / printed < 2.5
