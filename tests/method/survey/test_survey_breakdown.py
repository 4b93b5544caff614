"""Each pair by solvent and by equipment, on a survey worked out on paper."""

import pytest
from pytest import approx

import solvent_inventory as si
from support.survey import survey

ACETONE, MEK = "104", "107"
# Table III-8 has 2,647 small and 452 large facilities of group 2 in region 1.
SMALL, LARGE = 2647, 452
ANSWERS = survey(
    "2018,A,2,1,10,manufacturing,104,BCC,100,0",
    "2018,A,2,1,10,manufacturing,104,CCC,100,50",
    "2018,A,2,1,10,manufacturing,107,BCC,20,0",
    "2018,B,2,1,100,manufacturing,107,BCC,1000,0,carbon_adsorber",
    "2018,C,8,1,5,maintenance,104,GCE,10,0",
    "2018,D,2,1,10",
)


@pytest.fixture(scope="module")
def surveyed(module_inventory):
    module_inventory.load("survey", ANSWERS)
    return module_inventory


def test_shares_are_weighted_as_the_factor_is(surveyed):
    parts = si.report("survey_breakdown", year=2018, db=surveyed.db).set_index("part_code")
    parts = parts[parts.usage == "manufacturing"]
    adsorbed = 1000 * 6.7 * (1 - 0.8 * 0.85)
    pounds = {
        ACETONE: (150 * 6.6, 0),
        MEK: (20 * 6.7, adsorbed),
        "BCC": (100 * 6.6 + 20 * 6.7, adsorbed),
        "CCC": (50 * 6.6, 0),
    }
    for column, weights in {
        "tog_share": (SMALL / 10, LARGE / 100),
        "unweighted_tog_share": (1, 1),
    }.items():
        weighted = {code: a * weights[0] + b * weights[1] for code, (a, b) in pounds.items()}
        whole = weighted[ACETONE] + weighted[MEK]
        assert dict(parts[column]) == approx({code: lb / whole for code, lb in weighted.items()})
    # A's two rows of acetone are one record.
    assert dict(parts.records) == {ACETONE: 1, MEK: 2, "BCC": 2, "CCC": 1}
    assert set(parts.pair_records) == {2}
    assert parts.part_name[MEK] == "Methyl ethyl ketone"


def test_each_breakdown_holds_all_of_a_factors_gallons(surveyed):
    assert surveyed.rows(
        "select usage, breakdown, sum(lost_gal), sum(tog_share) from survey_breakdown "
        "group by all order by all"
    ) == [
        (usage, breakdown, gallons, approx(1))
        for usage, gallons in (("maintenance", 10), ("manufacturing", 1170))
        for breakdown in ("equipment", "solvent")
    ]


def test_one_breakdown_can_be_chosen(surveyed):
    chosen = si.report("survey_breakdown", parameters={"by": "equipment"}, db=surveyed.db)
    assert set(chosen.part_code) == {"BCC", "CCC", "GCE"}
    with pytest.raises(si.InventoryError, match="by solvent or by equipment"):
        si.report("survey_breakdown", parameters={"by": "county"}, db=surveyed.db)
