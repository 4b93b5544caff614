"""The plan table, credit in summer tons a day, and their pictures, on figures worked out on paper.

In 2030, which is no leap year, 1,000 employees lose 2 x 6.5 x 0.2 = 2.6 lb each of cold petroleum
solvent: 1.3 tons, all of it ROG. Fresno has 100,000 employees and a permit for 36.5 tons, which
leaves 93.5 as area. Orange has 200,000 and no permit: 260 tons. Fresno's profile puts three
quarters of its year in May to October, and Orange keeps the default's half.
"""

import warnings
from pathlib import Path

import openpyxl
import pytest
from lxml import etree
from matplotlib import image

import solvent_inventory as si
from solvent_inventory.output import pictures
from solvent_inventory.output.pictures.shapes import figure
from support.audits import copy_of

pytestmark = pytest.mark.filterwarnings("ignore::solvent_inventory.InventoryWarning")

FRESNO, ORANGE, PERMIT = 93.5, 260, 36.5
MONTHS = "".join(f"hot,{month},{3 if 5 <= month <= 10 else 1}\n" for month in range(1, 13))
PROJECTION = {"scenario": "cut", "base_year": 2030, "year": 2035}
HOSTILE = "$x$ <b> & Fresno"


@pytest.fixture(scope="module")
def small(module_inventory):
    load = module_inventory.load
    factors = "usage,equipment,solvent_group,industry_groups,af,ef,uf,n,af_sd,ef_sd,source\n"
    factors += "maintenance,cold_cleaning,petroleum_distillates,8,2,6.5,0.2,25,1,0.5,Made up\n"
    load("factors", factors, year=2030)
    load("employment", "county,industry_group,employees\nFresno,8,1e5\nOrange,8,2e5\n", year=2030)
    permits = "county,facility_id,sic,equipment,solvent_group,tog_tpy\n"
    load("permits", permits + "Fresno,1,7538,cold_cleaning,petroleum_distillates,36.5\n", year=2030)
    load("temporal_profiles", "profile,month,weight\n" + MONTHS)
    load("profile_assignments", "county,monthly_profile\nFresno,hot\n")
    load(
        "rules",
        f"""
        scenario,rule,start_date,control_efficiency,county,usd_per_ton
        cut,{HOSTILE},2033,0.4,Fresno,100
        cut,Late,2040,0.5,Orange,
        cut,Nowhere,2033,0.5,Alpine,
        """,
    )
    si.freeze("cut", **PROJECTION, with_uncertainty=False, db=module_inventory.db)
    return module_inventory


def lines(frame, *keys):
    years = [name for name in frame if name.startswith("year_")]
    return {tuple(row[key] for key in keys): list(row[years]) for _, row in frame.iterrows()}


def expected(left=1):
    """ROG in 2030, and in 2035 when a rule leaves this share of Fresno's."""
    table = {}
    for season, fresno, orange in (("summer", 0.75 / 184, 0.5 / 184), ("annual", 1 / 365, 1 / 365)):
        area = [share * FRESNO * fresno + ORANGE * orange for share in (1, left)]
        point = [share * PERMIT / 365 for share in (1, left)]
        total = [sum(pair) for pair in zip(area, point, strict=True)]
        for source, tons in {"area": area, "point": point, "total": total}.items():
            table[season, source] = pytest.approx(tons)
    return table


@pytest.mark.parametrize("which", [PROJECTION, {"frozen": "cut"}])
def test_the_table_has_the_base_year_and_the_projection(small, which):
    table = si.plan(**which, db=small.db)
    assert list(table)[-2:] == ["year_2030_tpd", "year_2035_tpd"]
    assert lines(table, "season", "source_type") == expected(0.6)
    assert "permits are loaded in 1 of 2 counties" in " ".join(table.attrs["notes"])


def test_a_county_with_no_figure_is_blank_and_the_year_says_that_it_is_partial(small):
    table = si.plan(year=[2021, 2030], by="county", pollutant="tog", db=small.db)
    rows = lines(table, "county", "season", "source_type")
    assert rows["Fresno", "summer", "area"][1] == pytest.approx(0.75 * FRESNO / 184)
    assert rows["Orange", "annual", "point"] == [0, 0]
    assert table[table.county == "Kern"].year_2030_tpd.isna().all()
    assert "For 2030, only 2 of 58 counties have figures" in " ".join(table.attrs["notes"])


def test_real_permits_are_all_in_the_table(real_2018):
    table = si.plan(year=2018, by="district", pollutant="tog", db=real_2018.db)
    annual = table[table.season == "annual"].groupby("source_type").year_2018_tpd.sum() * 365
    point = real_2018.value("select sum(point_tog_tpy) from point_reconciliation")
    area = real_2018.value("select sum(area_tog_tpy) from inventory where year = 2018")
    assert list(annual) == pytest.approx([area, point, area + point])


def test_credit_is_in_summer_tons_and_a_measure_that_earns_none_is_named(small):
    credits = si.project("cut", base_year=2030, year=2035, changes=True, by="rule", db=small.db)
    assert list(credits.rule) == [HOSTILE]
    summer = 0.4 * (0.75 * FRESNO / 184 + PERMIT / 365)
    assert credits.summer_rog_tpd[0] == pytest.approx(summer)
    late, nowhere, *_ = credits.attrs["notes"]
    assert '"Late" removes nothing here: it starts in 2040' in late
    assert '"Nowhere" removes nothing here: what it covers has no tons' in nowhere


def test_a_25_gram_limit_gains_in_imperial_and_nothing_where_it_is_the_rule_already(inventory):
    inventory.load("rules", Path("builtin:california"))
    inventory.load(
        "rules",
        """
        scenario,rule,start_date,voc_limit_g_per_l,rule_effectiveness,district,equipment
        limit,New in Imperial,2028,25,0.85,IMP,
        limit,Again in South Coast,2028,25,0.85,SC,cold_cleaning
        """,
    )
    # Federal rules have removed these four solvents by 2032.
    cells = inventory.rows("""
        select gross_tog_tpy * rog_fraction, ef * rog_fraction
        from gross_emissions inner join pairs using (eic, solvent_group) semi join regions
            on regions.gai = gross_emissions.gai and regions.dis = 'IMP'
        where year = 2021 and rog_fraction > 0
            and solvent_group not in ('tca', 'cfc', 'hcfc', 'tce')
    """)
    gain = sum(tons * 0.85 * max(0, 1 - 25 * 0.0083454 / voc) for tons, voc in cells if tons)
    credits = si.project(
        "limit", base_year=2021, year=2032, changes=True, by="rule", db=inventory.db
    )
    proposed = credits[credits.measure == "proposed rule"]
    assert list(proposed.rule) == ["New in Imperial"]
    assert list(proposed.summer_rog_tpd) == pytest.approx([gain * 0.5 / 184], rel=1e-5)
    assert '"Again in South Coast" removes nothing' in credits.attrs["notes"][0]


def test_a_control_on_no_tons_is_warned_of_as_it_is_loaded(small, tmp_path):
    header = "scenario,year,county,equipment,control_efficiency\n"
    rows = "x,2035,Fresno,cold_cleaning,0.5\nx,2035,Fresno,handwiping,0.5\n"
    [warning] = copy_of(small, tmp_path).load("controls", header + rows).warnings
    assert "row 3" in warning
    assert "has no tons in the latest year held" in warning


def test_a_missing_profile_stops_the_plan_and_not_the_submittal(small, tmp_path):
    own = copy_of(small, tmp_path)
    si.unload(own.value("select load_id from loads where kind = 'temporal_profiles'"), db=own.db)
    assert "profile hot is assigned but has been unloaded" in own.run("plan").err
    ran = own.run("export", "eic", "--year", 2030, "-o", tmp_path / "a.xlsx")
    assert "The table of tons a day is left out. The monthly profile hot" in ran.err
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").sheetnames[-1] == "Counties"


def test_the_workbook_has_the_plan_the_counties_and_the_measures(small, tmp_path):
    si.export("eic", tmp_path / "a.xlsx", frozen="cut", db=small.db)
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    _, *plan = book["Plan"].values
    assert {row[2:4]: list(row[4:]) for row in plan[:6]} == expected(0.6)
    assert [row[0][:5] for row in plan[::12]] == ["All", "San J", "South"]
    names, fresno, orange = book["Counties"].values
    tons = dict(zip(names, fresno, strict=True))
    assert (tons["county_fips"], orange[names.index("point_tog_tpy")]) == ("06019", None)
    assert (tons["area_tog_tpy"], tons["point_rog_tpy"], tons["summer_area_rog_tpd"]) == (
        pytest.approx((0.6 * FRESNO, 0.6 * PERMIT, 0.6 * 0.75 * FRESNO / 184))
    )
    _, measure = book["Measures"].values
    assert (measure[0], measure[3], measure[5]) == (HOSTILE, pytest.approx(52), pytest.approx(5200))


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("plan --year 2031", "no employment for 2031"),
        ("plan --scenario cut --year 2035", "needs --scenario, --base-year and --year"),
        ("plan --frozen cut --year 2030", "Give --frozen alone"),
        ("plan --frozen cut --by eic", "by place alone"),
        ("plan --pollutant nox", "nox"),
        ("plan --year 2030 --county Kern", "no figure for that district and county"),
        ("report references -o a.png", "no rows to draw"),
        ("report year --year 2030 --county Kern -o a.svg", "no rows to draw"),
        ("report year -o a.jpg", "Use .png or .svg"),
        ("report year -o a.png --format csv", "does not fit"),
        ("report pair -o a.png", "have no picture"),
    ],
)
def test_bad_choices_are_refused_and_write_nothing(small, tmp_path, monkeypatch, command, message):
    monkeypatch.chdir(tmp_path)
    ran = small.run(*command.split())
    assert (ran.code, list(tmp_path.iterdir())) == (1, [])
    assert message in ran.err


@pytest.fixture
def drawn(small, tmp_path, monkeypatch):
    """Runs a command with -o a.png, and returns the chart and subtitle that would be drawn."""
    seen = []

    def keep(chart, about, description, path):
        seen.append((chart, about))
        path.touch()

    monkeypatch.setattr("solvent_inventory.output.pictures.drawing.draw_chart", keep)

    def run(command):
        ran = small.run(*command.split(), "-o", tmp_path / "a.png")
        assert ran.code == 0, ran.err
        return seen[-1]

    return run


def steps(panel):
    return [(bar.label, round(bar.start, 6), round(bar.end, 6)) for bar in panel.bars]


def test_a_projections_trend_starts_at_its_base_year(drawn):
    chart, about = drawn("project cut --base-year 2030 --year 2035 --county 06019")
    shown = {line.name: line.amounts for line in chart.panels[0].lines}
    assert shown["Area ROG"] == pytest.approx({2030: FRESNO, 2035: 0.6 * FRESNO})
    assert shown["Point TOG"] == pytest.approx({2030: PERMIT, 2035: 0.6 * PERMIT})
    assert about == "Fresno County"


def test_a_waterfall_steps_from_one_total_to_the_other(drawn):
    chart, _ = drawn("project cut --base-year 2030 --year 2034,2035 --changes --by county")
    assert steps(chart.panels[0]) == [("2030", 0, 390), ("Rules", 390, 338), ("2035", 0, 338)]
    chart, about = drawn("diff 2030 cut")
    first, *_, step, last = steps(chart.panels[0])
    assert (first, step[2], last) == (("Before", 0, 353.5), 316.1, ("After", 0, 316.1))
    assert about == "California; from 2030 to cut"


def test_explain_draws_one_figure_and_a_projected_total(drawn):
    fresno = [("Gross in 2030", 0, 130), ("Permits", 130, FRESNO)]
    chart, _ = drawn("explain --year 2030 --county Fresno --eic 220-204-0500-0000")
    assert steps(chart.panels[0]) == [*fresno, ("Area in 2030", 0, FRESNO)]
    chart, about = drawn("explain --frozen cut --county Fresno")
    later = [("Rules since the base year", FRESNO, 56.1), ("Area in 2035", 0, 56.1)]
    assert (steps(chart.panels[0]), about) == (fresno + later, "Fresno, cut (frozen 2035)")


def test_a_trend_leaves_out_a_year_that_covers_fewer_counties(drawn):
    chart, _ = drawn("report year")
    assert list(chart.panels[0].lines[0].amounts) == [1993, 2018, 2021]
    assert "Left out, for covering fewer than 58 counties: 2030." in chart.foot
    assert any("1993, employment is reconstructed" in sentence for sentence in chart.foot)


def test_ranges_hold_their_estimates(drawn):
    chart, _ = drawn("uncertainty --year 2030 --by county --draws 200")
    bars = chart.panels[0].bars
    assert {bar.label: bar.dot for bar in bars} == pytest.approx({"Orange": 260, "Fresno": 93.5})
    assert all(bar.start < bar.dot < bar.end for bar in bars)


def test_ours_is_drawn_beside_a_reference_only_where_they_compare():
    row = {"name": "Theirs", "place": "X", "pollutant": "VOC", "scope": "total", "season": "annual"}
    row |= {"method": "main", "reference_tpy": 10, "inventory_tpd": None}
    rows = [
        {**row, "year": 2020, "inventory_tpy": 12, "ratio": 1.2},
        {**row, "year": 2021, "inventory_tpy": 1, "ratio": None},
    ]
    [panel] = pictures.chart_for(rows).panels
    assert dict(panel.lines) == {"Ours": {2020: 12}, "Theirs": {2020: 10, 2021: 10}}


def test_the_files_are_pictures_and_a_name_stays_text(small, tmp_path):
    assert small.run("plan", "--frozen", "cut", "-o", tmp_path / "a.png").code == 0
    assert image.imread(tmp_path / "a.png").std() > 0.05
    credits = si.project("cut", base_year=2030, year=2035, changes=True, by="rule", db=small.db)
    with warnings.catch_warnings(action="error"):
        for name in ("a.svg", "b.svg"):
            si.draw(credits, tmp_path / name, subtitle="李")
    assert (tmp_path / "a.svg").read_bytes() == (tmp_path / "b.svg").read_bytes()
    texts = [
        comment.text.strip() for comment in etree.parse(tmp_path / "a.svg").xpath("//comment()")
    ]
    assert "$x$ &lt;b&gt; &amp; Fresno (proposed rule)" in texts
    assert f"{0.4 * (0.75 * FRESNO / 184 + PERMIT / 365):.3f}" in texts


def test_figures_keep_three_digits_and_their_sign():
    amounts = [0, -1e-12, 0.26012, 9.996, 99.96, 1234.6]
    assert [figure(amount) for amount in amounts] == ["0", "0", "0.260", "10.0", "100", "1,235"]
    assert [figure(amount, signed=True) for amount in (2, -2)] == ["+2.00", "\N{MINUS SIGN}2.00"]
