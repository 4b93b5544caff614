"""The transcribed tables against the row and column totals that the 1996 report prints."""

import pytest

# Entries have three significant figures, so their sum strays a little from the printed total.
ROUNDING = {"rel": 0.002, "abs": 0.02}

EQUIPMENT_TOTALS = {
    "total": {"cold_cleaning": 47456, "vapor_degreasing": 10142, "handwiping": 20981},
    "manufacturing": {"cold_cleaning": 11700, "vapor_degreasing": 10056, "handwiping": 15761},
    "maintenance": {"cold_cleaning": 7754, "vapor_degreasing": 86.1, "handwiping": 3560},
}
# Tables ES-2, III-16 and III-22, in that order.
SOLVENT_TOTALS = {
    "tca": (15567, 12670, 2086),
    "cfc": (2552, 2519, 32.5),
    "hcfc": (648, 646, 1.55),
    "ketones": (8071, 3180, 4567),
    "alcohols": (3974, 3601, 289),
    "methylene_chloride": (1640, 1616, 23.7),
    "petroleum_distillates": (39757, 7989, 3323),
    "misc_pure": (265, 242, 22.5),
    "perc": (446, 446, 0),
    "toluene_xylene": (639, 554, 84.7),
    "tce": (317, 316, 1.35),
    "glycol_ethers": (420, 204, 216),
    "pfc": (100, 100, 0),
    "terpenes": (490, 346, 145),
    "misc_blends": (3694, 3086, 608),
}
# Table ES-1's subtotals. Its Mojave Desert district includes today's Antelope Valley.
DISTRICT_TOTALS = {
    "BA": (8880, 3180, 1322, 4725),
    "FR": (18.4, 5.01, 66.0, 63.2),
    "GBU": (1.06, 0.23, 5.28, 6.26),
    "MOJ AV": (0, 0, 184, 0),
    "MBU": (209, 74.4, 264, 390),
    "NCU": (14.1, 4.69, 17.7, 161.9),
    "NSI": (58.6, 20.1, 11.2, 40.5),
    "SJU": (938, 271, 1600, 1992),
    "SC": (22085, 6167, 2511, 12153),
    "YS": (66.1, 17.6, 66.1, 124),
}
COLUMN_SUMS = """
    select
        sum(manufacturing_tog_tpy), sum(maintenance_tog_tpy),
        sum(group_8_tog_tpy), sum(group_9_tog_tpy)
    from seed_published_regions join regions using (gai)
"""


def pair_sums(built, part, key):
    sql = f"select {key}, sum(tog_tpy) from seed_published_pairs where part = ? group by all"
    return dict(built.rows(sql, part))


def test_regions_sum_to_the_state(built):
    assert built.rows(COLUMN_SUMS)[0] == pytest.approx((37516, 11400, 7492, 22171), rel=0.0005)


@pytest.mark.parametrize("districts", DISTRICT_TOTALS)
def test_regions_sum_to_their_district(built, districts):
    [sums] = built.rows(f"{COLUMN_SUMS} where list_contains(?, dis)", districts.split())
    assert sums == pytest.approx(DISTRICT_TOTALS[districts], rel=0.003, abs=0.02)


@pytest.mark.parametrize("seed", ["seed_published_regions", "seed_published_group_8"])
def test_each_region_is_the_county_that_its_source_names(built, seed):
    named = built.rows(f"select county, source from {seed} join regions using (gai)")
    assert len(named) == 64
    assert [source for county, source in named if not source.endswith(f", {county}")] == []


@pytest.mark.parametrize("part", EQUIPMENT_TOTALS)
def test_pairs_sum_to_their_row_and_column_totals(built, part):
    assert pair_sums(built, part, "equipment") == pytest.approx(EQUIPMENT_TOTALS[part], **ROUNDING)
    position = list(EQUIPMENT_TOTALS).index(part)
    printed = {name: tons[position] for name, tons in SOLVENT_TOTALS.items() if tons[position]}
    assert pair_sums(built, part, "solvent_group") == pytest.approx(printed, rel=0.005)


def test_pairs_sum_to_each_part(built):
    sums = dict(built.rows("select part, sum(tog_tpy) from seed_published_pairs group by all"))
    totals = dict(built.rows("select part, tog_tpy from seed_published_totals"))
    assert sums == pytest.approx(totals, rel=0.0001)


def test_the_four_parts_sum_to_each_pair_of_table_es_2(built):
    pairs = built.rows(
        """
        select sum(tog_tpy) filter (part <> 'total'), sum(tog_tpy) filter (part = 'total')
        from seed_published_pairs group by equipment, solvent_group
        """
    )
    assert len(pairs) == 32
    assert [parts for parts, _ in pairs] == pytest.approx([total for _, total in pairs], rel=0.005)


def test_group_8_sums_to_its_columns_and_fits_each_region(built):
    regions = built.rows(
        """
        select cold_cleaning_tog_tpy, handwiping_tog_tpy, group_8_tog_tpy
        from seed_published_group_8 join seed_published_regions using (gai)
        """
    )
    cold, wiped, totals = zip(*regions, strict=True)
    assert (sum(cold), sum(wiped)) == pytest.approx((6710, 679), **ROUNDING)
    # The three minor handwiping columns are a fixed multiple of the seeded one.
    all_wiped = (679 + 11.2 + 89.3 + 2.83) / 679
    rebuilt = [tons + all_wiped * wiping for tons, wiping in zip(cold, wiped, strict=True)]
    assert rebuilt == pytest.approx(totals, rel=0.01, abs=0.02)
