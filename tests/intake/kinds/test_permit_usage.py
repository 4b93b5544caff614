"""Permits by usage, and the ROG that a record keeps. Expected tons are worked out by hand."""

import pytest
from pytest import approx

import solvent_inventory as si

LITERS = 3.785411784
TONS = "select point_tog_tpy, point_rog_tpy from point_reconciliation order by facility_id::int"


def sheet(facility, headers, cells, solvent="mineral spirits", equipment="parts washer"):
    return (
        f"Year,County,Facility ID,SIC,Equipment,Solvent,{headers}\n"
        f"2018,Fresno,{facility},3471,{equipment},{solvent},{cells}"
    )


SUMS = [
    ("used_gal,disposed_gal,voc_lb_per_gal", "1000,400,6.5", 1.95),
    ("Usage (gal/yr),Waste Shipped (gal),VOC Content (lb/gal),Control Eff (%)", "1000,,6,75", 0.75),
    ("Gallons per month,Disposed (gal/yr),VOC (g/L)", "100,200,780", 780 * 0.0083454 / 2),
    ("Usage (L/quarter),lb VOC/gal", f"{250 * LITERS},6", 3),
    ("Solvent Used (gal/day),Operating Days,VOC Content (lb/gal)", "2,250,6", 1.5),
    ("Daily usage (liters),ROG Content (g/L)", "1,907.18474", 0.365),
    ("Annual Usage (lb),Waste (lb),VOC wt%", "5000,1000,50", 1),
    ("2018 Purchases (gal),% VOC by weight,Density (lb/gal)", "1000,50%,8", 2),
    ("Usage (gal/yr),VOC weight fraction,Specific Gravity", "1000,0.5,0.8", 0.8 * 8.3454 / 4),
    ("Usage (lb/yr),Hauled away (gal),VOC Content (lb/gal),Density (lb/gal)", "8000,500,6,8", 1.5),
    ("Usage,Units,VOC Content,Content Units", "10,gal/month,5,lb/gal", 0.3),
    ("Usage (kg),Usage Period,VOC Content,Content Units", "907.18474,quarterly,25,wt%", 1),
    ("throughput,VOC Content (lb/gal)", "1000,6", 3),
    ("Usage,VOC Content,Control Eff\n,,,,,,gal/yr,(lb/gal),%", "1000,6,50", 1.5),
    ("Net Usage (gal/yr),Waste (gal),VOC (lb/gal),Capture (%)", "1000,400,6,90", 3),
    ("Throughput (gal/month),Net use (gal/month),Removed (gal/yr),VOC (lb/gal)", "50,1,100,4", 1),
    ("tog_tpy,Usage", "4,maintenance", 4),
    ("tog_tpy,Usage (gal/week),VOC Content (lb/gal)", "2,varies,6", 2),
]


def test_usage_less_disposal_times_content_less_control(inventory):
    files = [sheet(number, headers, cells) for number, (headers, cells, _) in enumerate(SUMS)]
    result = inventory.load("permits", *files)
    assert inventory.rows(TONS) == [approx((tons, tons), rel=1e-5) for *_, tons in SUMS]
    assert inventory.value("select derivation from permits where facility_id = '0'") == (
        "(1,000 gal/yr used - 400 gal/yr disposed) x 6.5 lb/gal VOC = 1.95 tons ROG, "
        "TOG = ROG / 1.0"
    )
    cell = ("--year", 2018, "--county", "Fresno", "--eic", "220-204-0500-0000")
    explained = inventory.run("explain", *cell, "--format", "table")
    assert "400 gal/yr disposed) x 6.5 lb/gal VOC = 1.95" in " ".join(explained.out.split())
    assert '"Usage (gal/yr)" less "Waste Shipped (gal)"' in " ".join(result.summary)
    unused = [warning.split('"')[1] for warning in result.warnings if "should lessen" in warning]
    assert unused == ["Waste (gal)", "Capture (%)"]
    assert sum("multiplied by 365" in warning for warning in result.warnings) == 1


USAGE = "Usage (gal/yr),VOC Content (lb/gal)"
FAULTS = [
    (f"{USAGE},Disposed (gal)", "100,6,101", "Disposed (gal)", "more than was used, 100 gal/yr"),
    (f"{USAGE},Disposed (gal/month)", "100,6,10", "Disposed (gal/month)", "more than was used"),
    (f"{USAGE},Density (lb/gal)", "100,7,6.5", "VOC Content (lb/gal)", "above the density, 6.5"),
    (f"{USAGE},Density (lb/gal)", "100,0.5,0.79", "Density (lb/gal)", "outside 4 to 25"),
    (f"{USAGE},Waste (drums)", "100,6,1", "Waste (drums)", "needs a unit"),
    (f"{USAGE},TOG Content (lb/gal)", "100,6,5", "VOC Content (lb/gal)", "cannot exceed TOG"),
    (f"{USAGE},Usage Unit", "100,6,lb/yr", "Usage Unit", "another unit"),
    (USAGE, "100,780", "VOC Content (lb/gal)", "any solvent's density"),
    (USAGE, "100,", "Usage (gal/yr)", "no content"),
    (USAGE, "some,6", "Usage (gal/yr)", "not a number"),
    ("Usage,VOC Content (lb/gal)", "100,6", "Usage", "no unit"),
    ("Usage (gal),VOC Content (lb/gal)", "100,6", "Usage (gal)", "no period"),
    ("Usage (gal/week),VOC Content (lb/gal)", "100,6", "Usage (gal/week)", "cannot be in this"),
    ("Usage (1000 gal/yr),VOC (lb/gal)", "100,6", "Usage (1000 gal/yr)", "cannot be in this"),
    ("Usage (gal/yr),VOC Content", "100,6", "VOC Content", "needs a unit"),
    ("Usage (gal/yr),VOC less water (g/L)", "100,6", "VOC less water (g/L)", "as it is used"),
    ("Usage (gal/yr),VOC (% by volume)", "100,6", "VOC (% by volume)", "needs a unit"),
    ("Usage (gal/yr),VOC (wt%)", "100,60", "Usage (gal/yr)", "without a density"),
    ("Usage (lb/yr),VOC Content (lb/gal)", "100,6", "Usage (lb/yr)", "without a density"),
    ("Usage (gal/month),Waste (gal),VOC (lb/gal)", "100,6,6", "Waste (gal)", "no period"),
    ("throughput,unit,emission factor (lb/gal)", "100,lb/yr,6", "throughput", "without a density"),
]


def test_usage_that_cannot_be_true_or_has_no_unit_is_refused(inventory):
    files = [
        inventory.write(sheet(number, headers, cells), f"{number:02}.csv")
        for number, (headers, cells, *_) in enumerate(FAULTS)
    ]
    problems = sorted(inventory.refused("permits", *files).problems)
    assert [problem[1:3] for problem in problems] == [(2, column) for *_, column, _ in FAULTS]
    for problem, (*_, message) in zip(problems, FAULTS, strict=True):
        assert message in problem.message


@pytest.mark.parametrize(
    ("throughput", "factor", "cells", "expected"),
    [
        ("Qty (gal/yr)", "VOC (lb/gal)", "1000,6.7", (3.35, 3.35)),
        ("Qty", "VOC factor", "1000,6.7", (3.35, 3.35)),
        ("Qty (L/month)", "Rate (g/L)", "100,907.18474", (1.2, 1.2 * 0.02)),
        ("Qty (lb/yr)", "Rate (lb/gal)", "100,6.5", None),
    ],
)
def test_a_mapped_throughput_and_factor_mean_what_their_headers_say(
    inventory, throughput, factor, cells, expected
):
    mapping = f'[columns]\nthroughput = "{throughput}"\nemission_factor = "{factor}"'
    options = {"mapping": inventory.write(mapping, "m.toml")}
    text = sheet(1, f"{throughput},{factor}", cells, "MEK")
    if expected:
        inventory.load("permits", text, **options)
        assert inventory.rows(TONS) == [approx(expected, rel=1e-5)]
    else:
        assert "pounds and gallons" in str(inventory.refused("permits", text, **options))


KEPT = [
    ("tog_tpy,rog_tpy", "10,9", "MEK", "cold", (10, 9)),
    ("TOG (lb/yr),VOC (lb/yr)", "2000,0", "IPA", "cold", (1, 0)),
    ("rog_tpy", "0.7", "ketones", "wipe", (2, 0.7)),
    ("rog_tpy", "0.7", "MEK", "cold", (0.7, 0.7)),
    ("rog_tpy", "2", "misc_blends", "vapor", (2, 2)),
    ("rog_tpy", "2", "PCBTF", "wipe", (2, 2)),
    ("tog_tpy", "2", "HFE-7100", "cold", (2, 0)),
    ("tog_tpy", "2", "nPB", "vapor", (2, 2)),
    ("used_gal,voc_lb_per_gal,tog_lb_per_gal", "1000,2,6", "misc_blends", "cold", (3, 1)),
    (USAGE, "1000,0", "acetone", "wipe", (1000 * 6.6 / 2000, 0)),
    (USAGE, "1000,0.2", "aqueous", "cold", (0.1, 0.1)),
    (USAGE, "1000,2", "misc_blends", "wipe", (1 / 0.407, 1)),
    (USAGE, "1000,7", "lacquer thinner", "wipe", (3.5, 3.5)),
    (
        "pollutant,emissions,unit",
        "TOG,4,tpy\n2018,Fresno,13,3471,cold,ketones,VOC,6000,lb",
        *("ketones", "cold", (4, 3)),
    ),
]


@pytest.mark.on_disk
def test_a_record_keeps_its_rog_through_projection_and_freezing(inventory):
    result = inventory.load("permits", *(sheet(n, *case[:4]) for n, case in enumerate(KEPT)))
    expected = [approx(case[4]) for case in KEPT]
    assert inventory.rows(TONS) == expected
    assert sum("TOG is taken to equal ROG" in warning for warning in result.warnings) == 3

    inventory.load("growth", "scenario,year,growth_index\nflat,2018,1\nflat,2030,1")
    projected = si.project("flat", base_year=2018, year=2030, by="state", db=inventory.db)
    assert projected.point_rog_tpy.sum() == approx(sum(case[4][1] for case in KEPT))
    assert inventory.run("freeze", "kept", "--year", 2018).code == 0
    assert inventory.rows(TONS.replace("point_reconciliation", "frozen_points")) == expected


def test_the_rog_of_thinning_is_all_of_its_tog(inventory):
    text = "year,county,facility_id,sic,eic,rog_tpy\n2018,Fresno,1,3471,230-240-8300-0000,50"
    inventory.load("permits", text, rog_fraction=0.5)
    assert inventory.value(
        "select subtracted_tpy from method_estimates where method = 'carb_thinning' "
        "and year = 2018 and county = 'Fresno' and pollutant = 'TOG'"
    ) == approx(50)
