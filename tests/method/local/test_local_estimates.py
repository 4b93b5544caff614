"""Local estimates, on the small 2030 of support/audits.py."""

import openpyxl
import pytest
from pytest import approx

import solvent_inventory as si
from support.audits import COLD_KETONES, WIPED_TCA, copy_of, edit, freeze, load_example
from support.together import refusals

HEADER = "year,county,district,equipment,solvent_group,tog_tpy,rog_tpy,reason"
REASON = "=Shop visits <b>2030</b>"


@pytest.fixture(scope="module")
def estimated(module_inventory):
    """Fresno's 18 + 36 tons of area TOG become 9 + 18."""
    load_example(module_inventory)
    freeze(module_inventory, "before")
    module_inventory.load("local_estimates", f"{HEADER}\n2030,Fresno,,,,27,,{REASON}")
    freeze(module_inventory, "after")
    return module_inventory


def area(inventory, county):
    sql = """
        select eic, sum(area_tog_tpy) from inventory
        where year = 2030 and county = ? and area_tog_tpy > 0 group by eic
    """
    return dict(inventory.rows(sql, county))


def test_the_figure_is_spread_as_the_model_has_its_cells(estimated):
    assert area(estimated, "Fresno") == approx({COLD_KETONES: 9, WIPED_TCA: 18})
    assert sum(area(estimated, "Kern").values()) == approx(200)
    [row] = si.report("local_estimates", db=estimated.db).itertuples()
    assert (row.model_tog_tpy, row.area_tog_tpy, row.reason) == (approx(54), approx(27), REASON)


def test_rog_is_met_and_a_later_load_supersedes_the_same_cells(estimated, tmp_path):
    inventory = copy_of(estimated, tmp_path)
    later = inventory.load("local_estimates", f"{HEADER}\n2030,Fresno,,,,,0.72,Doubled")
    # Of the 54 tons only the 18 of ketones are reactive, by 2%.
    assert area(inventory, "Fresno") == approx({COLD_KETONES: 36, WIPED_TCA: 72})
    si.unload(later.load_id, db=inventory.db)
    assert area(inventory, "Fresno") == area(estimated, "Fresno")


BAD_ROWS = {
    "2030,Kern,,,,5,,": "column reason",
    "2030,,,,,5,,Why": "names no place",
    "2030,Inyo,,,,5,4,Why": "both tog_tpy and rog_tpy",
    "2030,Mono,,,,,,Why": "has no tons",
}
# These are found only once every row is sound in itself.
MISFITS = {
    "2030,,SJU,handwiping,,5,,Why": "overlaps input",
    "2030,Inyo,,,tca,5,,Why\n2030,Inyo,,handwiping,,5,,Why": "row 3: this overlaps",
    "2030,Kern,,cold_cleaning,tca,,5,Why": "have no ROG",
    "2031,Kern,,,,5,,Why": "`solvent carry --year 2031`",
    "2030,Kern,,vapor_degreasing,terpenes,5,,Why": "not a pair of the model",
}


@pytest.fixture(scope="module")
def refused(estimated):
    bad, misfits = (refusals(estimated, "local_estimates", c, HEADER) for c in (BAD_ROWS, MISFITS))
    return bad | misfits


@pytest.mark.parametrize(("rows", "words"), [*BAD_ROWS.items(), *MISFITS.items()])
def test_a_bad_estimate_is_refused(refused, rows, words):
    assert words in refused[rows]


def test_a_place_with_counties_missing_is_warned_of(estimated):
    result = estimated.load("local_estimates", f"{HEADER}\n2030,,GBU,,,5,,Why", dry_run=True)
    assert "the whole figure goes to the rest" in " ".join(result.warnings)
    assert result.to_frame().set_index("quantity").change.area_tog_tpy == approx(5)


@pytest.mark.parametrize("which", [("--year", 2030), ("--frozen", "after")])
def test_explain_gives_the_reason(estimated, which):
    printed = estimated.run("explain", *which, "--county", "Fresno", "--eic", WIPED_TCA).out
    assert "60.0000 gross - 24.0000 subtracted - 18.0000 local = 18.0000" in printed
    assert REASON in printed


def test_diff_has_a_part_for_local_estimates(estimated):
    [row] = si.diff("before", "after", db=estimated.db).itertuples()
    assert (row.local_tog_tpy, row.permits_tog_tpy, row.rest_tog_tpy) == approx((-27, 0, 0))


def test_a_submittal_has_the_tons_and_the_reason_as_text(estimated, tmp_path):
    rows = si.export("eic", tmp_path / "a.xlsx", frozen="after", district="SJU", db=estimated.db)
    assert float(rows.tog_tpy.sum()) == approx(27 + 150)
    assert REASON in [row["source"] for row in rows.attrs["manifest"]["sources"]]
    detail = openpyxl.load_workbook(tmp_path / "a.xlsx")["Detail"]
    assert {cell.data_type for row in detail for cell in row if cell.value == REASON} == {"s"}
    other = si.export("eic", tmp_path / "b.csv", frozen="after", district="KER", db=estimated.db)
    assert "local estimates" in " ".join(rows.attrs["notes"])
    assert "local estimates" not in " ".join(other.attrs["notes"])


@pytest.mark.parametrize(
    "command",
    [
        "allocate summer --year 2030",
        "allocate summer --frozen after",
        "uncertainty --year 2030 --draws 100",
        "diff before after",
    ],
)
def test_a_districts_caveat_goes_with_its_figures_and_no_others(estimated, command):
    own, other = (estimated.run(*command.split(), "--district", dis) for dis in ("SJU", "KER"))
    assert "In SJU (San Joaquin Valley APCD), local estimates" in own.err
    assert other.code == 0 and "local estimates replace" not in other.err


def test_an_estimate_is_held_fixed_in_every_draw(estimated):
    [row] = si.uncertainty(year=2030, county="Fresno", draws=200, db=estimated.db).itertuples()
    assert (row.p025_tog_tpy, row.estimate_tog_tpy, row.p975_tog_tpy) == approx((27, 27, 27))
    assert row.no_spread_share == 1


def test_audits_find_an_estimate_whose_tons_are_lost(estimated, tmp_path):
    inventory = copy_of(estimated, tmp_path)
    edit(inventory, "update local_cells set area_tog_tpy = area_tog_tpy * 2")
    found = si.check(year=2030, audit="tons_not_conserved", db=inventory.db)
    assert "gives 27.000000 tons, but its cells hold 54" in " ".join(found.detail)
    si.unload(1, db=inventory.db)
    found = si.check(audit="local_estimate_unused", db=inventory.db)
    assert list(found.tog_tpy) == [27]
