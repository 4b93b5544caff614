import pytest

import solvent_inventory as si
from support.audits import COLD_KETONES, COLD_TCA, WIPED_TCA


def explain(inventory, **options):
    return si.explain(db=inventory.db, **{"year": 2030, "county": "Fresno", **options})


def test_the_ledger_gives_each_permits_part(example):
    ledger = explain(example, eic=WIPED_TCA).fillna({"facility_id": ""})
    assert ledger[["step", "facility_id"]].values.tolist() == [
        ["gross", ""], ["permit", "B"], ["permit", "D"], ["permit", "E"], ["outside", "H"],
        ["area", ""],
    ]  # fmt: skip
    # D and E, 4 and 2 tons, spread over the 40 tons left here and the 20 of cold ketones.
    assert ledger.tog_tpy.tolist() == pytest.approx([60, -20, -8 / 3, -4 / 3, 0, 36])
    gross = ledger.iloc[0]
    assert (gross.employees, gross.af, gross.ef, gross.uf) == (1000, 12, 10, 1)
    assert gross.employment_source == "load 1, jobs.csv"
    assert gross.factor_source == "load 2, factors.csv, row 4"
    assert ledger.loc[1, ["load_id", "source_file", "source_row"]].tolist() == [4, "permits.csv", 3]


def test_an_excess_is_not_subtracted(example):
    ledger = explain(example, equipment="cold cleaning", solvent_group="TCA")
    assert set(ledger.eic) == {COLD_TCA}
    assert ledger.loc[1, ["facility_id", "point_tog_tpy", "tog_tpy"]].tolist() == ["A", 15, -10]


def test_a_split_county_is_traced_by_region(example):
    ran = example.run("explain", "--year", 2030, "--county", "Kern", "--eic", COLD_KETONES)
    assert "Area: 60.0000 tons of TOG a year, and 1.2000 of ROG" in ran.out
    assert "45.0000 gross - 0.0000 subtracted = 45.0000" in ran.out
    assert "load 1, jobs.csv" in ran.out
    part = explain(example, county="06029", district="KER", eic=COLD_KETONES)
    assert part.tog_tpy.tolist() == [15, 15]


def test_a_frozen_figure_is_traced_as_it_was(own):
    si.unload(4, db=own.db)
    ran = own.run("explain", "--frozen", "first", "--county", "Fresno", "--eic", COLD_KETONES)
    assert "30.0000 gross - 12.0000 subtracted = 18.0000" in ran.out
    assert "C Shop C" in ran.out
    assert "1 record, 7.0000 tons" in ran.out


def test_a_real_figure_adds_up_and_cites_the_report(real_2018):
    eic = "220-204-3022-0000"
    ledger = explain(real_2018, year=2018, county="Los Angeles", eic=eic)
    area = real_2018.rows(
        "select area_tog_tpy from inventory "
        "where year = 2018 and county = 'Los Angeles' and eic = ? order by gai",
        eic,
    )
    terms = ledger[ledger.step != "area"]
    assert terms.groupby("gai").tog_tpy.sum().tolist() == pytest.approx([a for (a,) in area])
    assert (terms.query("step == 'permit'").tog_tpy < 0).any()
    assert "Pechan 1996, Table III-15" in set(terms.factor_source)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"eic": COLD_TCA, "equipment": "handwiping"}, "either --eic"),
        ({"equipment": "handwiping", "solvent_group": "pfc"}, "no figure for handwiping with pfc"),
        ({"by": "facility"}, 'Unknown level "facility"'),
        ({"eic": "220-995-3000-0000"}, "no figure for 220-995"),
        ({"eic": COLD_TCA, "county": "Napa"}, "no employment for Napa"),
        ({"eic": COLD_TCA, "district": "KER"}, "No part of Fresno"),
    ],
)
def test_a_figure_that_does_not_exist(example, options, words):
    with pytest.raises(si.InventoryError, match=words):
        explain(example, year=None, frozen="first", **options)
