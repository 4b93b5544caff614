"""The worked examples of the 1996 report, chapters II and III."""

from math import sqrt

import pytest

import solvent_inventory as si
from support.survey import CELLS, GROUPINGS, TABLE_III_8, answer, frame_of

TABLE_III_7 = {
    2: (0, 0, 0, 2, 0, 0),
    3: (1, 2, 0, 0, 0, 0),
    4: (0, 0, 0, 1, 0, 0),
    5: (0, 3, 0, 1, 0, 0),
    6: (0, 0, 2, 1, 0, 0),
}
TABLE_III_10 = {
    1: (1, 0, 0, 0, 0, 0),
    2: (2, 4, 2, 1, 0, 0),
    3: (0, 0, 0, 3, 0, 0),
    4: (1, 5, 1, 2, 1, 1),
    5: (0, 4, 0, 4, 0, 0),
    6: (1, 2, 3, 5, 0, 1),
    7: (0, 3, 0, 0, 0, 0),
}
# TCA handwiping in Table III-15: groups, regions, mean and deviation.
STRATA = [
    ((2, 3, 7), (1, 2, 3), 14.3, 12.1),
    ((1, 4, 5, 6), (1,), 4.17, 1.74),
    ((1, 4, 5, 6), (2, 3), 0.32, 0.47),
]
TABLE_II_5 = {
    "1": (39, 27, 35, 9, 12, 2, 124),
    "2": (42, 39, 42, 34, 35, 8, 200),
    "3": (42, 39, 42, 38, 39, 6, 206),
    "4": (42, 40, 42, 39, 30, 4, 197),
    "5": (41, 37, 40, 25, 30, 2, 175),
    "6": (42, 38, 41, 35, 30, 6, 192),
    "7": (42, 33, 42, 15, 36, 0, 168),
    "all": (290, 253, 284, 195, 212, 28, 1262),
}


def placed(table):
    """Each record's group, region, employees and part of the frame."""
    return [
        (mig, region, 10 if size == "under_50" else 100, frame / count)
        for mig, counts in table.items()
        for (region, size), count, frame in zip(CELLS, counts, TABLE_III_8[mig], strict=True)
        for _ in range(count)
    ]


def handwiping_answers():
    """The records are unpublished: these have the printed cells, means and deviations."""
    for migs, regions, mean, deviation in STRATA:
        records = [r for r in placed(TABLE_III_10) if r[0] in migs and r[1] in regions]
        share = records[-1][3] / sum(r[3] for r in records)
        high = mean + deviation * sqrt((1 - share) / share)
        low = mean - deviation * sqrt(share / (1 - share))
        yield from (answer(*record[:3], low) for record in records[:-1])
        yield answer(*records[-1][:3], high)


@pytest.fixture(scope="module")
def examples(module_inventory):
    blends = [
        answer(*record[:3], 2.39, 299, "BCC", density_lb_per_gal=7.73, tog_fraction=1)
        for record in placed(TABLE_III_7)
    ]
    answers = [*handwiping_answers(), *blends]
    module_inventory.load("survey", frame_of(answers, 1993), frame_of(answers, 1994))
    module_inventory.load(
        "survey_groupings",
        GROUPINGS
        + "1993,manufacturing,handwiping,tca,2 3 7,,\n"
        + "1993,manufacturing,handwiping,tca,1 4 5 6,1,\n"
        + "1994,manufacturing,handwiping,tca,2 3 7,,\n",
    )
    return module_inventory


def test_example_1_has_the_printed_weight_and_allocation(examples):
    found = examples.rows(
        "select industry_groups, ozone_regions, weight from survey_weights "
        "where year = 1993 and solvent_group = 'misc_blends' and industry_group = '2'"
    )
    assert found == [("2 3 4 5 6", "1 2 3", pytest.approx((153 / 18597) / (2 / 13)))] * 2
    assert round(found[0][2], 3) == 0.053


def test_example_2_has_the_weight_sums_and_intervals_of_tables_iii_11_and_12(examples):
    assert examples.rows(
        """
        select industry_groups, ozone_regions, n, round(weight_sum, 2), round(af, 2),
            round(af_low, 1), round(af_high, 1)
        from survey_factors where year = 1993 and solvent_group = 'tca' order by all
        """
    ) == [
        ("1 4 5 6", "1", 14, 11.24, 4.17, 3.1, 5.2),
        ("1 4 5 6", "2 3", 18, 14.47, 0.32, 0.1, 0.6),
        ("2 3 7", "1 2 3", 15, 5.52, 14.3, 4.0, 24.6),
    ]


def test_pooling_the_regions_gives_the_last_row_of_table_iii_11(examples):
    """Neither this mean nor its deviation went into the records."""
    assert examples.rows(
        "select n, round(af, 2), round(af_low, 1), round(af_high, 1) from survey_factors "
        "where year = 1994 and industry_groups = '1 4 5 6'"
    ) == [(32, 2.69, 1.8, 3.6)]


def test_each_group_alone_is_weighted_to_its_own_frame(examples):
    assert examples.rows(
        "select n, weight_sum from survey_group_means "
        "where year = 1993 and solvent_group = 'tca' and industry_group in ('4', '5') "
        "order by industry_group"
    ) == [(11, pytest.approx(11)), (8, pytest.approx(8 * (236 + 42) / 1564))]


def test_sample_sizes_are_table_ii_5(built):
    sizes = si.report("survey_sample_size", db=built.db)
    by_group = sizes.groupby("industry_group").respondents.apply(tuple)
    assert by_group.to_dict() == TABLE_II_5
    margins = sizes.margin.round(2)
    assert list(margins[sizes.size_class == "all"]) == [0.08, *[0.07] * 6, 0.03]
    assert list(margins[sizes.industry_group == "all"]) == [*[0.06] * 5, 0.07, 0.03]


def test_sample_sizes_take_a_year_a_margin_and_a_response_rate(built):
    asked = {"margin": 0.1, "response_rate": "0.5"}
    sizes = si.report("survey_sample_size", year=2018, parameters=asked, db=built.db)
    # 96.04 / (1 + 96.04 / 290) = 72.1
    assert sizes.loc[0, ["frame_facilities", "respondents", "contacts"]].tolist() == [290, 72, 144]
    # 41 answers would take 82 contacts, and the cell has only 72 facilities.
    assert sizes.loc[1, ["frame_facilities", "respondents", "contacts"]].tolist() == [72, 41, 72]


@pytest.mark.parametrize(
    ("report", "name", "given"),
    [
        ("survey_sample_size", "margin", "15"),
        ("survey_sample_size", "response_rate", "few"),
        ("survey_permit_fit", "equipment", "BVD"),
        ("survey_permit_fit", "industry_group", "10"),
        ("survey_permit_fit", "usage", "both"),
    ],
)
def test_a_bad_parameter_is_refused(built, report, name, given):
    with pytest.raises(si.InventoryError, match=f"Give .*{name}"):
        si.report(report, parameters={name: given}, db=built.db)


def test_p_values_are_those_of_table_iii_4(built):
    # A critical F of 3.931 means 105 degrees of freedom.
    assert built.rows(
        "select round(two_sample_p_value(0.788, 105), 3), round(two_sample_p_value(3.931, 105), 3)"
    ) == [(0.377, 0.05)]


def test_r_squared_is_that_of_table_iii_14(inventory):
    modelled = {1990: (48.3, 30.3, 27.0, 21.8), 1991: (46.9, 22.3, 25.5, 14.1)}
    permitted = {3441: 48.1, 3672: 32.5, 3728: 12.2, 3841: 6.3}
    # At a pound an employee, 2,000 employees make a ton.
    inventory.load(
        "factors",
        "year,usage,equipment,solvent_group,industry_groups,af,ef,uf\n"
        "1990,manufacturing,vapor_degreasing,tca,1-7,1,10,0.1\n",
    )
    inventory.load(
        "employment",
        "year,county,industry_group,employees\n"
        + "".join(
            f"{year},Ventura,{mig},{round(2000 * tons)}\n"
            for year, column in modelled.items()
            for mig, tons in zip((2, 4, 5, 6), column, strict=True)
        ),
    )
    inventory.load(
        "permits",
        "year,county,facility_id,sic,equipment,tog_tpy\n"
        + "".join(
            f"{year},Ventura,{sic},{sic},vapor_degreasing,{tons}\n"
            f"{year},Ventura,{sic},{sic},handwiping,9\n"
            for year in modelled
            for sic, tons in permitted.items()
        ),
    )
    asked = {"usage": "manufacturing"}
    fit = si.report("survey_permit_fit", county="Ventura", parameters=asked, db=inventory.db)
    assert list(fit.gross_tog_tpy) == pytest.approx([*modelled[1990], *modelled[1991]])
    assert list(fit.r_squared.round(2)) == [0.87] * 4 + [0.73] * 4

    one = si.report("survey_permit_fit", parameters={"industry_group": 4}, db=inventory.db)
    assert list(one.points) == [1, 1]
    assert one.r_squared.isna().all()
