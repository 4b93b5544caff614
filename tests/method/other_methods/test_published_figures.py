"""The figures that the four documents print. Tolerances are each document's own rounding."""

import pandas as pd
import pytest
from pytest import approx

import solvent_inventory as si
from support import ROOT

SYNTHETIC = "manufacturing_synthetic"


def test_halogenated_solvents_match_table_i(built):
    solvents = si.query("from halogenated_solvents", db=built.db).set_index("solvent")
    assert solvents.availability_fraction["perc"] == approx(0.08589, abs=5e-6)
    assert solvents.available_tpy["perc"] == approx(29_200, abs=50)
    assert solvents.waste_recycled_fraction["perc"] == approx(11_800 / 64_300, abs=0.001)
    # Each figure follows two others that were rounded to three digits: 29,159 became 29,200.
    printed = {
        "perc": (6_070, 1_030, 5_040),
        "tca": (24_300, 4_680, 19_600),
        "tce": (1_090, 76.4, 1_010),
        "methylene_chloride": (6_490, 1_170, 5_320),
        "cfc": (8_350, 1_000, 7_350),
    }
    for solvent, figures in printed.items():
        computed = solvents.loc[solvent, ["degreasing_tpy", "recycled_tpy", "tog_tpy"]]
        assert tuple(computed) == approx(figures, rel=0.005)


def test_the_economic_index_is_interpolated(built):
    [(index, area_share, county_share)] = built.rows(
        "select economic_index, area_share, share_of_area from economic_shares "
        "where county_fips = '06013'"
    )
    assert index == approx(4_974_400, abs=0.5)
    assert area_share == approx(0.2593, abs=5e-5)
    # The document's own population figures are not printed.
    assert county_share == approx(0.1132, abs=1e-4)


def test_degreasing_matches_the_sample_calculations(published):
    assert published.tons(SYNTHETIC, 1983) == approx(38_300, abs=50)
    assert published.tons(SYNTHETIC, 1983, "Contra Costa") == approx(1_124, abs=0.5)
    assert published.tons("manufacturing_petroleum", 1983, "Alameda") == approx(144.09, abs=0.005)
    assert published.tons("maintenance", 1983, "Fresno") == approx(163.71, abs=0.005)
    assert published.tons(SYNTHETIC, 1987) == approx(38_300 * 1.0329**4, rel=0.001)


def test_thinning_matches_the_sample_calculations(built, published):
    assert built.value("select industrial_gal from thinning_gallons") == approx(3.668e6, abs=500)
    assert published.tons("thinning", 1983) == approx(11_738, abs=0.5)
    assert published.tons("thinning", 1983, "Contra Costa") == approx(344, abs=0.5)
    in_area = built.value(
        "select sum(area_tpy) from method_estimates join economic_shares using (year, county_fips) "
        "where category = 'thinning' and pollutant = 'TOG' and economic_area = '176'"
    )
    assert in_area == approx(3_044, abs=0.5)


def test_bay_area_cold_cleaning_is_865_tons_with_no_further_control(published):
    assert published.tons("1934", 2002, column="gross_tpy") == approx(865, abs=0.5)


@pytest.mark.parametrize(
    ("category", "fraction"),
    [
        ("manufacturing_petroleum", 1),
        (SYNTHETIC, 0.25),
        ("maintenance", 0.6),
        ("thinning", 1),
        ("1934", 0.89),
        ("1935", 0.6),
    ],
)
def test_rog_fractions(published, category, fraction):
    rog = published.tons(category, 2018, pollutant="ROG")
    assert rog / published.tons(category, 2018) == approx(fraction)


def test_consumer_solvents_are_ten_pounds_of_voc_in_ten_classes(published):
    frame = published.frame.query("method == 'epa_consumer' and county == 'Alameda'")
    assert set(frame.pollutant) == {"VOC"}
    assert set(frame.scc) == {"2460000000"}
    assert frame.eic.isna().all()
    # The 1980 census counted 1,105,379 people.
    pounds = frame[frame.year == 1980].area_tpy * 2000 / 1_105_379
    assert sorted(pounds) == approx([0.1, 0.1, 0.2, 0.3, 0.5, 0.7, 0.7, 1.5, 2.1, 3.8])
    assert set(frame.year) == set(range(1980, 2061))
    assert "projection" in published.noted("epa_consumer", 2023)
    assert "projection" not in published.noted("epa_consumer", 2022)


@pytest.mark.parametrize(("guidance", "pounds"), [("1977", 24), ("1979", 8), ("1980", 10)])
def test_superseded_factors_can_be_chosen(built, guidance, pounds):
    frame = si.report(
        "consumer", year=1980, county="Alameda", parameters={"guidance": guidance}, db=built.db
    )
    assert list(frame.voc_tpy) == approx([1_105_379 * pounds / 2000])


@pytest.mark.parametrize(
    ("report", "parameter", "message"),
    [("consumer", "guidance", "1980, 1979 or 1977"), ("methods", "method", "Unknown method")],
)
def test_a_report_refuses_an_unknown_choice(built, report, parameter, message):
    with pytest.raises(si.InventoryError, match=message):
        si.report(report, parameters={parameter: "1990"}, db=built.db)


def test_allocation_conserves_tons(built, published):
    state = built.value("select sum(tog_tpy) from halogenated_solvents")
    assert published.tons(SYNTHETIC, 1983) == approx(state, rel=1e-12)
    thinning = (53.7e6 * 1.098 * 0.101 - 2.287e6) * 6.4 / 2000
    by_region = built.rows(
        "select year, count(*), sum(area_tog_tpy), sum(area_rog_tpy), min(eic) "
        "from thinning_by_region group by year order by year"
    )
    assert by_region == [
        (year, 69, approx(thinning), approx(thinning), "230-240-8300-0000")
        for year in (1983, 1993, 2018, 2021)
    ]


def test_what_is_held_or_missing_is_said(published):
    assert "held at its 1983 level" in published.noted("carb_thinning", 2018)
    assert "held" not in published.noted("carb_thinning", 1983)
    assert "maintenance covers 1 of the 58" in published.noted("carb_degreasing", 1983)
    assert "assumed to grow 3.29%" in published.noted("carb_degreasing", 1993)
    assert "no Bay Area permits" in published.noted("baaqmd_cleaning", 2002)
    assert "held level beyond" in published.noted("baaqmd_cleaning", 2030)


def test_the_side_by_side_report_keeps_methods_and_pollutants_apart(built, published):
    frame = si.report("degreasing_methods", year=1993, county="Alameda", db=built.db)
    assert list(frame.pollutant) == ["TOG", "ROG"]
    main = "select sum(area_tog_tpy) from inventory where year = 1993 and county = 'Alameda'"
    assert list(frame.iloc[0, 3:6]) == approx(
        [
            built.value(main),
            published.tons(SYNTHETIC, 1993, "Alameda") + 132.31 * 1.089,
            published.tons("1934", 1993, "Alameda") + published.tons("1935", 1993, "Alameda"),
        ]
    )
    assert dict(zip(published.frame.method, published.frame.role, strict=True)) == {
        "carb_degreasing": "alternative",
        "baaqmd_cleaning": "alternative",
        "carb_thinning": "additional",
        "epa_consumer": "additional",
        "epa_products": "alternative",
    }


def test_the_docs_quote_the_districts_series(shared_data, published):
    district = pd.read_csv(shared_data / "baaqmd/by2011_solvent_cleaning_1990_2030.csv")
    tons = district.set_index(["yr", "cat_no"]).tog_tpd
    page = (ROOT / "docs/methods/baaqmd_cleaning.md").read_text(encoding="utf-8")
    for year in (1993, 2002, 2008, 2011, 2018, 2030):
        cells = [str(year)]
        for category, point in ((1934, 1241), (1935, 1245)):
            ours = published.tons(str(category), year) / 365
            theirs = tons[year, category]
            cells += [f"{ours:.2f}", f"{theirs:.2f}", f"{ours / theirs - 1:+.0%}"]
            cells.append(f"{tons[year, point]:.2f}")
        assert f"| {' | '.join(cells)} |" in page


def test_the_views_answer_in_an_old_client(built, published, old_client):
    totals, notes, consumer = old_client(
        built,
        "select count(*), sum(area_tpy) filter (category = 'thinning') from method_estimates",
        "select count(*) from method_notes",
        "select max(lb_per_person) from consumer_estimates(1977)",
    )
    assert totals == [[len(published.frame), approx(8 * 11_738, rel=1e-4)]]
    assert (notes, consumer) == ([[len(published.notes)]], [[24]])
