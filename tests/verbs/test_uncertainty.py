import csv
import io

import pytest

import solvent_inventory as si


def test_the_command_prints_the_librarys_rows_and_explains_them(built):
    ran = built.run(
        *("uncertainty", "--year", 1993, "--by", "district", "--district", "South Coast"),
        *("--draws", 500, "--seed", 3, "--format", "csv"),
    )
    frame = si.uncertainty(year=1993, by="district", district="SC", draws=500, seed=3, db=built.db)
    [row] = csv.DictReader(io.StringIO(ran.out))
    assert row == {name: str(cell) for name, cell in frame.iloc[0].items()}
    for words in ("no usable spread", "reconstructed"):
        assert words in ran.err
    assert "lifts the mean" not in ran.err


def test_the_reports_spread_is_explained(built):
    ran = built.run("uncertainty", "--year", 1993, "--draws", 500, "--spread", "report")
    assert "lifts the mean" in ran.err and "past the estimate" in ran.err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--year 1900", "no employment for 1900"),
        ("--by city", 'Unknown level "city"'),
        ("--draws 5", "draws must be a whole number from 100 to 100,000"),
        ("--seed -1", "seed must be a whole number"),
        ("--spread wide", "Choose from: report, standard_error"),
        ("--county Atlantis", "Atlantis"),
        ("--county Napa --district SC", "No region of the 1993 inventory"),
        ("--eic 220-204-9999-0000", "no EIC 220-204-9999-0000"),
        ("--equipment vapor_degreasing --solvent-group ketones", "no such pair"),
        ("--industry-group 12", "12"),
        ("--drivers --by county", "Leave out --by"),
        ("--by county --by eic --draws 100000", "at most 13,469 draws"),
    ],
)
def test_a_bad_option_is_refused_with_its_remedy(built, options, message):
    ran = built.run("uncertainty", "--year", 1993, *options.split())
    assert (ran.code, ran.out) == (1, "")
    assert message in ran.err


@pytest.mark.parametrize("argument", ["group_by := 'counties'", "spread := 'wide'"])
def test_the_macro_refuses_a_name_that_it_does_not_know(built, argument):
    with pytest.raises(si.InventoryError, match="must be"):
        si.query(f"from uncertainty_intervals(1993, draws := 100, {argument})", db=built.db)
