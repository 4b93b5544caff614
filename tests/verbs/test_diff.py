from itertools import permutations

import pytest

import solvent_inventory as si
from support.audits import (
    COLD_KETONES,
    EMPLOYMENT,
    PERMITS,
    SHARES,
    WIPED_TCA,
    copy_of,
    edit,
    factors,
    freeze,
    permit,
)

CAUSES = ["employment_tog_tpy", "factors_tog_tpy", "permits_tog_tpy", "rest_tog_tpy"]


def diff(inventory, before="first", after=2030, **options):
    return si.diff(before, after, db=inventory.db, **options)


def causes(frame):
    return pytest.approx(frame[CAUSES].sum().tolist(), abs=1e-8)


def test_nothing_moved(example):
    same = diff(example, by="county")
    assert same.empty
    assert same.attrs["notes"][0] == "No load differs."


def test_one_new_permit_is_named_with_its_tons(own):
    own.load("permits", own.write(PERMITS + permit("N", 12.5, gai=49), "new.csv"))
    ran = own.run("diff", "first", 2030, "--format", "csv")
    assert ran.out.splitlines()[1] == "254.0,241.5,-12.5,0.0,0.0,-12.5,0.0,0.0,0.0"
    assert [line for line in ran.err.splitlines() if "Load " in line] == [
        "Note: Load 5 (permits, new.csv) is only in 2030: 1 record with 12.500 tons of TOG "
        "(12.500 subtracted)."
    ]
    facilities = diff(own, by="facility")
    assert facilities[["facility_id", "change", "after_point_tog_tpy"]].values.tolist() == [
        ["N", "added", 12.5]
    ]
    assert diff(own, by="load", county="Fresno").empty


def test_a_superseded_permit_shows_in_both_loads(own):
    own.load("permits", PERMITS + permit("B", 21, solvent="tca"))
    loads = diff(own, by="load").fillna(0)
    assert loads[["load_id", "change", "before_tog_tpy", "after_tog_tpy"]].values.tolist() == [
        [4, "changed", 58, 38],
        [5, "added", 0, 21],
    ]


@pytest.fixture(scope="module")
def more_jobs(example, tmp_path_factory):
    inventory = copy_of(example, tmp_path_factory.mktemp("jobs"))
    inventory.load("employment", EMPLOYMENT + "2030,Fresno,9,2000\n2030,Napa,9,100\n")
    return inventory


def test_more_employees_that_absorb_an_excess_are_not_blamed_on_permits(more_jobs):
    # Gross rises by 100, of which the excess takes 5.
    assert causes(diff(more_jobs, county="Fresno")) == [95, 0, 0, 0]
    [moved] = diff(more_jobs, by="facility").itertuples()
    assert (moved.facility_id, moved.before_point_tog_tpy, moved.after_point_tog_tpy) == (
        "A",
        15,
        15,
    )
    assert (moved.before_subtracted_tog_tpy, moved.after_subtracted_tog_tpy) == pytest.approx(
        (10, 15)
    )


def test_region_shares_are_in_the_rest(own):
    own.load("region_shares", SHARES + "2030,49,0.5\n2030,65,0.5\n")
    assert causes(diff(own, district="KER")) == [0, 0, 0, 50]


def test_a_county_on_one_side_only_is_employment(more_jobs):
    found = diff(more_jobs, by="county")
    assert sorted(found.county) == ["Fresno", "Napa"]
    assert causes(found[found.county == "Napa"]) == [10, 0, 0, 0]
    assert any("Only one side has employment for Napa" in note for note in found.attrs["notes"])


@pytest.fixture(scope="module")
def all_changed(example, tmp_path_factory):
    inventory = copy_of(example, tmp_path_factory.mktemp("changed"))
    inventory.load("employment", EMPLOYMENT + "2030,Kern,9,3000\n")
    inventory.load("factors", factors(cold_ketones=16))
    inventory.load("permits", PERMITS + permit("K", 60, "cold_cleaning", "ketones", gai=49))
    return inventory


def test_causes_are_averaged_over_every_order(all_changed):
    def area(changed):
        employees = 3000 if "employment" in changed else 2000
        ketones = employees * (16 if "factors" in changed else 6) * 10 / 2000
        taken = min(60, 0.75 * ketones) if "permits" in changed else 0
        return employees * 14 * 10 / 2000 + ketones - taken

    expected = dict.fromkeys(["employment", "factors", "permits"], 0)
    for order in permutations(expected):
        for step, cause in enumerate(order):
            expected[cause] += (area(order[: step + 1]) - area(order[:step])) / 6
    assert causes(diff(all_changed, county="Kern")) == [*expected.values(), 0]
    backward = diff(all_changed, 2030, "first", county="Kern")
    assert causes(backward) == [*(-part for part in expected.values()), 0]


def test_parts_add_up_in_each_row_and_rows_to_the_whole(all_changed):
    cells = diff(all_changed, by=["region", "eic"])
    assert cells[CAUSES].sum(axis=1).tolist() == pytest.approx(cells.change_tog_tpy.tolist())
    assert set(cells.eic) >= {COLD_KETONES, WIPED_TCA}
    now = all_changed.value("select area_tog_tpy from inventory_by_year where year = 2030")
    assert cells.change_tog_tpy.sum() == pytest.approx(now - 254)


def test_rog(all_changed):
    # Of these solvents only ketones react, 2% of them. Kern's went from 60 tons to 240 less 60.
    found = diff(all_changed, county="Kern", pollutant="ROG")
    assert (found.change_rog_tpy.item(), found.rest_rog_tpy.item()) == (pytest.approx(2.4), 0)


def test_one_pair(all_changed):
    # Kern's wiped TCA goes from 120 tons to 180, and its ketones from 60 to 240 less 60.
    assert causes(diff(all_changed, county="Kern", eic=WIPED_TCA)) == [60, 0, 0, 0]
    cold = diff(all_changed, county="Kern", equipment="cold", by="solvent_group")
    assert cold[["solvent_group", "change_tog_tpy"]].values.tolist() == [
        ["ketones", 120],
        ["tca", 10],
    ]


def test_industry_groups_share_a_permit_and_keep_their_own_growth(own):
    # Group 8 gives 20 tons of wiped TCA in Napa, beside group 9's 60 of it and 40 of the rest.
    own.load("factors", factors() + "2030,maintenance,handwiping,tca,8,1 2 3,4,1,9,10,1\n")
    # 2031 is 2030 without the permit.
    jobs = "".join(f"{year},Napa,{group},1000\n" for year in (2030, 2031) for group in (8, 9))
    own.load("employment", EMPLOYMENT + jobs)
    own.load("growth", "scenario,year,industry_group,growth_index\nup,2030,8,1\nup,2035,8,3\n")
    freeze(own, "grown", year=2035, scenario="up", base_year=2030)
    own.load("permits", PERMITS + permit("N", 8, "handwiping", "tca", gai=42))

    def by_group(*sides):
        found = diff(own, *sides, by="industry_group", county="Napa").set_index("industry_group")
        tons = found[["before_tog_tpy", "after_tog_tpy", *CAUSES]].round(8)
        return {group: row.tolist() for group, row in tons.iterrows()}

    # The permit takes a tenth of each group's wiped TCA.
    assert by_group(2031, 2030) == {"8": [20, 18, 0, 0, -2, 0], "9": [100, 94, 0, 0, -6, 0]}
    assert by_group(2030, "grown") == {"8": [18, 60, 0, 0, 2, 40], "9": [94, 100, 0, 0, 6, 0]}

    edit(own, "delete from frozen_records where part = 'changes'")
    edit(own, "update frozen_log set checksum = (from frozen_checksum('grown')) where year = 2035")
    with pytest.raises(si.InventoryError, match="frozen without its industry groups"):
        by_group(2030, "grown")


def test_a_local_estimate_that_no_industry_has_is_other(own):
    own.load("local_estimates", f"year,county,eic,tog_tpy,reason\n2030,Inyo,{WIPED_TCA},5,Seen\n")
    [row] = diff(own, by="industry_group").itertuples()
    assert (row.industry_group, row.after_tog_tpy, row.local_tog_tpy) == ("other", 5, 5)


def test_real_years_leave_a_rest_only_where_shares_differ(real_2018):
    cells = diff(real_2018, 1993, 2018, by="county,eic")
    split = real_2018.rows("select distinct county_fips from region_shares where share < 1")
    assert set(cells[cells.rest_tog_tpy != 0].county_fips) <= {fips for (fips,) in split}
    assert (cells.factors_tog_tpy == 0).all()
    first, last = real_2018.rows("select area_tog_tpy from inventory_by_year order by year")[:2]
    assert cells[CAUSES].to_numpy().sum() == pytest.approx(last[0] - first[0], abs=1e-6)
    groups = diff(real_2018, 1993, 2018, by="industry_group")
    assert groups[CAUSES].sum().tolist() == pytest.approx(cells[CAUSES].sum().tolist(), abs=1e-5)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"before": "nope"}, 'Unknown frozen inventory "nope"'),
        ({"before": 2029}, "no employment for 2029"),
        ({"by": "country"}, 'Did you mean "county"'),
        ({"by": "load,county"}, "cannot be combined"),
        ({"by": "facility", "eic": WIPED_TCA}, "not by pair"),
        ({"eic": WIPED_TCA, "equipment": "cold"}, "no figure for .* with cold_cleaning"),
        ({"pollutant": "voc"}, "Unknown pollutant"),
        ({"county": "Napa"}, "Neither side has a figure"),
    ],
)
def test_bad_options(example, options, words):
    with pytest.raises(si.InventoryError, match=words):
        diff(example, **options)
