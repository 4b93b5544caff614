import pytest

import solvent_inventory as si

GROSS_1993 = "select sum(gross_tog_tpy) from inventory where year = 1993"


def test_the_summary_sets_table_es_1_beside_the_inventory(built):
    summary = si.report("published", db=built.db).set_index("part")
    assert summary["published_tog_tpy"].to_dict() == {
        "maintenance": 11400,
        "manufacturing": 37516,
        "group_8": 7492,
        "group_9": 22171,
        "total": 78579,
    }
    computed = summary["computed_tog_tpy"]
    assert computed["total"] == pytest.approx(built.value(GROSS_1993))
    assert computed.drop("total").sum() == pytest.approx(computed["total"])


@pytest.mark.parametrize(("name", "length"), [("published_county", 58), ("published_pair", 32)])
def test_each_report_holds_every_ton_once(built, name, length):
    report = si.report(name, year=1993, db=built.db)
    assert len(report) == length
    assert report["computed_tog_tpy"].sum() == pytest.approx(built.value(GROSS_1993))
    assert report["published_tog_tpy"].sum() == pytest.approx(78579, abs=2)


@pytest.mark.parametrize("name", ["published", "published_county", "published_pair"])
def test_each_report_says_that_agreement_is_calibration(built, name):
    ran = built.run("report", name)
    assert "calibration" in ran.err
    assert "reconstructed" in ran.err.lower()


def test_a_district_gets_its_part_of_a_split_county_from_the_usage_columns(built):
    report = si.report("published_county", district="SC", county="Los Angeles", db=built.db)
    assert report["published_tog_tpy"].tolist() == [14681 + 4005 + 1672 + 8755]


def test_rounding_is_half_a_unit_of_the_user_fraction(built):
    # Vapor TCE has one factor, whose UF of 0.01 could be anything from 0.005 to 0.015.
    tce = si.report("published_pair", db=built.db).set_index("eic").loc["220-206-3346-0000"]
    assert tce["rounding_tog_tpy"] == pytest.approx(tce["computed_tog_tpy"] / 2)


def test_a_user_fraction_below_a_hundredth_has_a_third_decimal(built):
    # Maintenance handwiping with TCE has one factor, whose UF is printed as 0.001.
    [(computed, rounding)] = built.rows(
        "select computed_tog_tpy, rounding_tog_tpy from published_by_pair "
        "where part = 'maintenance' and eic = '220-208-3346-0000'"
    )
    assert rounding / computed == pytest.approx(0.0005 / 0.001)


@pytest.mark.parametrize("name", ["published", "published_pair"])
def test_a_difference_is_ours_over_the_reports(built, name):
    report = si.report(name, db=built.db)
    expected = 100 * (report["computed_tog_tpy"] / report["published_tog_tpy"] - 1)
    assert report["difference_percent"].tolist() == pytest.approx(expected.tolist(), abs=0.0051)


def test_loaded_1993_employment_is_compared_and_permits_are_not(inventory):
    inventory.load("employment", "year,county,industry_group,employees\n1993,Glenn,9,1000\n")
    inventory.load(
        "permits",
        "year,county,facility_id,sic,equipment,tog_tpy\n1993,Glenn,1,2011,cold_cleaning,5\n",
    )
    [glenn] = si.report("published_county", county="Glenn", db=inventory.db).itertuples()
    assert glenn.employment_basis == "reported"
    assert glenn.computed_tog_tpy == pytest.approx(47.85 / 2, abs=0.01)
    assert glenn.difference_percent == pytest.approx(100 * (47.85 / 2 / 28.02 - 1), abs=0.05)
