"""The HTML export, as text and in a real browser. conftest.py works out the figures."""

import base64
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import matplotlib
import pytest
from lxml import html

import solvent_inventory as si
from solvent_inventory.derive.county_outlines import TARGET, california_rings
from solvent_inventory.verbs.export import charts
from support.audits import copy_of

HOSTILE = "</th><script>alert(1)</script><img src=x> & {{ 7 }}"
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync --allow-file-access-from-files --enable-logging=stderr
--dump-dom"""
# Fonts that Matplotlib ships, so that every machine has them, and a letter spacing for each.
FONTS = {"wide": ("DejaVuSans-Bold.ttf", "0.03em"), "narrow": ("STIXGeneral.ttf", "-0.05em")}


@pytest.fixture(scope="module")
def page(small, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "page.html"
    si.export("html", path, frozen="final", db=small.db)
    return path


def table_rows(page, section):
    rows = html.parse(page).xpath(f"//section[@id='{section}']//tbody/tr")
    return [" | ".join(filter(None, (cell.text_content() for cell in row))) for row in rows]


def test_tables_hold_the_figures(page):
    assert html.parse(page).xpath("//data/@value") == ["15.649135", "13.798042"]
    assert table_rows(page, "counties") == ["Solano | 14 | 12", "Orange | 1.6 | 1.4"]
    solvents = table_rows(page, "solvents")
    assert [solvents[0], solvents[1], solvents[15]] == [
        "Petroleum distillates | 13 | \N{EN DASH} | 0",
        "Ketones | 0 | \N{EN DASH} | 2.8",
        "Total | 13 | 0 | 2.8",
    ]
    assert table_rows(page, "districts")[::2] == [
        "Bay Area AQMD | 12 | 1.5 | 11 | 9.1 | 1.5",
        "South Coast AQMD | 1.6 | 0 | 1.6 | 1.4 | 0.4",
    ]
    reconciliation = table_rows(page, "reconciliation")
    ledger = [row.rpartition(" | ")[2] for row in reconciliation[:9]]
    assert ledger == ["18", "2.3", "16", "2.9", "19", "2.3", "0.2", "0.4", "2.9"]
    assert reconciliation[-1] == "Base Peña 9 | Orange | 0.4 | 0 | 0 | 0.4"


def test_the_interval_is_that_of_the_survey_errors(page):
    """Petroleum's standard errors are 10% for AF and 1.5% for EF: 14.3 tons, give or take 2.8."""
    name, low, estimate, high = table_rows(page, "uncertainty")[0].split(" | ")
    assert (name, estimate) == ("Petroleum distillates, cold cleaning", "13")
    assert (float(low), float(high)) == pytest.approx((12.8 - 2.8, 12.8 + 2.8), abs=0.6)


def test_page_refers_to_nothing_outside_itself(page):
    tree = html.parse(page)
    assert all(link.startswith(("#", "data:")) for link in tree.xpath("//@href | //@src"))
    assert not re.search(r"url\((?!#)|@import", page.read_text(encoding="utf-8"))
    ids = tree.xpath("//@id")
    assert len(ids) == len(set(ids))


def write_fonts(path):
    folder = Path(matplotlib.get_data_path()) / "fonts/ttf"
    fonts = {
        name: {"file": base64.b64encode((folder / file).read_bytes()).decode(), "spacing": spacing}
        for name, (file, spacing) in FONTS.items()
    }
    path.write_text(f"const FONTS = {json.dumps(fonts)};")


@pytest.fixture(scope="module")
def screens(page):
    """What Chromium drew, at a desktop's width, a tablet's and a phone's."""
    browser = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not browser:
        assert os.environ.get("CI") != "true", "CI must install chromium"
        pytest.skip("chromium is not on the PATH")
    probe = Path(shutil.copy(Path(__file__).with_name("probe.html"), page.parent))
    write_fonts(page.with_name("fonts.js"))
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    profile = f"--user-data-dir={page.parent / 'profile'}"
    ran = subprocess.run(
        [browser, *FLAGS.split(), *as_root, profile, probe.as_uri()],
        capture_output=True,
        encoding="utf-8",
        timeout=180,
        check=True,
    )
    # The probe's own message shows that an error on the console would have been seen.
    assert re.findall(r':CONSOLE.*?\] "(.*?)"', ran.stderr) == ["probe ran"]
    desktop, tablet, phone = json.loads(html.fromstring(ran.stdout).get_element_by_id("seen").text)
    return desktop, tablet, phone


def test_chromium_draws_the_charts_and_shows_a_hostile_name_as_text(screens):
    for seen in screens:
        assert seen["charts"]["Map of area TOG by county"] == [
            "Orange: 1.6 tons a year",
            "Solano: 14 tons a year",
        ]
        assert len(seen["charts"]["The counties with the most area TOG"]) == 2
        assert seen["charts"]["Area TOG by solvent and equipment"] == [
            "Petroleum distillates, Cold cleaning: 13 tons a year",
            "Ketones, Handwiping: 2.8 tons a year",
        ]
        assert "Map of area ROG by county" not in seen["charts"]
        assert "Map of area TOG by county" not in seen["switched"]
        assert seen["switched"]["Map of area ROG by county"][1] == "Solano: 12 tons a year"
        assert seen["charts"]["95% intervals of the largest solvent and equipment pairs"]
        assert "<code>" not in seen["text"]
        assert HOSTILE in seen["text"]
        assert (seen["injected"], seen["fetched"]) == (0, 0)


@pytest.mark.parametrize("font", ["installed", *FONTS])
def test_the_page_fits_in_any_font(screens, font):
    faults = {"cutOff": [], "colliding": [], "spilling": [], "overflow": 0}
    for seen in screens:
        assert {name: seen["fits"][font][name] for name in faults} == faults
    # Only on a phone may a table have to be scrolled sideways.
    assert [seen["fits"][font]["scrollingTables"] for seen in screens[:2]] == [0, 0]


def test_the_wide_font_and_the_narrow_one_were_really_used(screens):
    """Letter spacing alone would make them differ by under a quarter."""
    fits = screens[0]["fits"]
    assert fits["wide"]["sampleWidth"] > 1.5 * fits["narrow"]["sampleWidth"]


def bars_of(page, title):
    [chart] = html.parse(page).xpath("//figure[@aria-label = $title]", title=title)
    texts = [span.text_content() for span in chart.xpath("span[@class != 'track']")]
    return dict(zip(texts[::2], texts[1::2], strict=True))


def test_the_story_runs_from_gross_to_area_over_the_same_regions_in_every_year(page, small):
    steps = {"Gross": "18.0", "Less permits": "\N{MINUS SIGN}2.34", "Area": "15.6"}
    assert bars_of(page, "From gross to area TOG") == steps
    assert bars_of(page, "From gross to area ROG")["Area"] == "13.8"
    styles = html.parse(page).xpath("//figure[@aria-label = 'From gross to area TOG']//i/@style")
    assert f"left: {15.649135 / 17.986635:.2%}; width: {2.3375 / 17.986635:.2%}" in styles[1]
    tons = small.value(
        "select sum(area_tog_tpy) from inventory where year = 1993 and gai in (33, 46, 60)"
    )
    first, _, _, last = table_rows(page, "trend")[:4]
    assert first == f"1993 | reconstructed | {tons:,.0f} | no data"
    assert last == "2030 | reported | 16 | 2.9"


@pytest.fixture(scope="module")
def projected(doubling, tmp_path_factory):
    """2030 doubled, and half of the Bay Area's cold cleaning controlled."""
    own = copy_of(doubling, tmp_path_factory.mktemp("projected"))
    controls = "scenario,rule,year,district,equipment,control_efficiency,usd_per_ton\n"
    own.load("controls", controls + "up,<b>Lids,2033,BA,cold_cleaning,0.5,1000\n")
    which = {"scenario": "up", "base_year": 2030, "year": 2035}
    si.export("html", own.folder / "page.html", **which, district="BA", db=own.db)
    return own.folder / "page.html"


def test_a_projection_shows_its_base_year_its_causes_and_its_measures(projected):
    """The base is 8.25 + 2.5125. The control also takes 1.5 tons from the doubled permit."""
    assert bars_of(projected, "The change in area TOG by cause") == {
        "2030": "10.8",
        "Growth": "+10.8",
        "Controls": "\N{MINUS SIGN}8.25",
        "2035": "13.3",
    }
    assert table_rows(projected, "change") == [
        f"<b>Lids control | 9.75 | 9.75 | {8.25 * 0.5 / 184 + 1.5 / 365:.4f} | 9,750"
    ]
    assert table_rows(projected, "trend")[3:5] == [
        "2030 | reported | 11 | 1.5",
        "2035 | projected | 13 | 1.5",
    ]


def test_a_shade_is_the_same_tons_on_every_page_and_a_part_of_a_county_is_striped(page, projected):
    fills = "//svg[@aria-label = 'Map of area TOG by county']/g/use[@href = '#c06095']/@fill"
    assert html.parse(page).xpath(fills) == [charts.SHADES[1]]
    assert html.parse(projected).xpath(fills) == [charts.SHADES[1], "url(#part)"]
    keys = [charts.MAP_KEY[charts.shade(tons)] for tons in (0, 10, 299, 25_000)]
    assert keys == ["Under 10", "10 to 30", "100 to 300", "3,000 or more"]


def test_a_reference_is_shown_only_within_the_pages_districts(inventory, tmp_path):
    header = "name,year,district,pollutant,tons_tpy,scope\n"
    places = {"Here": "IMP", "Elsewhere": "SC", "State": ""}
    rows = "".join(f"{name},2021,{dis},TOG,100,area\n" for name, dis in places.items())
    inventory.load("references", header + rows)
    si.export("html", tmp_path / "a.html", year=2021, district="IMP", db=inventory.db)
    tons = inventory.value(
        "select sum(area_tog_tpy) from inventory where year = 2021 and dis = 'IMP'"
    )
    [row] = table_rows(tmp_path / "a.html", "references")
    assert row.startswith("Here, 2021 TOG")
    assert row.endswith(f"| 100 | {tons:.0f} | {tons / 100:.2f}")


def test_a_carried_year_says_so_and_one_of_zeros_still_draws(inventory, tmp_path):
    inventory.load("rules", "rule,start_date,control_efficiency\nBan,2000,1\n")
    si.carry(year=2025, db=inventory.db)
    si.export("html", tmp_path / "a.html", year=2025, district="IMP", db=inventory.db)
    assert table_rows(tmp_path / "a.html", "trend")[3] == "2025 | carried | 0 | no data"
    assert "carried from another year" in html.parse(tmp_path / "a.html").xpath("string(//main)")
    assert bars_of(tmp_path / "a.html", "The counties with the most area TOG") == {"Imperial": "0"}


@pytest.mark.parametrize(
    ("amount", "text"),
    [(0, "0"), (-1e-12, "0"), (0.004, "<0.1"), (9.94, "9.9"), (9.96, "10"), (1234.6, "1,235")],
)
def test_figures_are_rounded_for_reading(amount, text):
    assert charts.tons(amount) == text


def test_an_axis_has_round_figures():
    assert charts.ticks(0, 82_471, 5) == [0, 20_000, 40_000, 60_000, 80_000]
    assert charts.ticks(2020, 2021, 4, 1) == [2020, 2021]


def test_every_county_has_an_outline(small):
    rings = json.loads(TARGET.read_text())["rings"]
    assert set(rings) == {fips for (fips,) in small.rows("select county_fips from regions")}
    longitudes, latitudes = zip(*max(rings["06075"], key=len), strict=True)
    assert min(longitudes) < -122.42 < max(longitudes)
    assert min(latitudes) < 37.77 < max(latitudes)


def test_topojson_arcs_are_joined_and_reversed():
    counties = [{"id": fips, "type": "Polygon", "arcs": [[0, -2]]} for fips in ("06001", "32001")]
    topology = {
        "transform": {"scale": [0.5, 1], "translate": [-120, 35]},
        "arcs": [[[0, 0], [2, 0], [0, 1]], [[0, 0], [0, 1], [2, 0]]],
        "objects": {"counties": {"geometries": counties}},
    }
    square = [(-120, 35), (-119, 35), (-119, 36), (-120, 36)]
    assert california_rings(topology) == {"06001": [square]}
