"""References as they are read. The downloads here are made up, in CEPAM's columns."""

import pytest

import solvent_inventory as si

PLAIN = "name,year,pollutant,scope,tons_tpy\n"
CEPAM = "AREA,SRC_TYPE,CATEGORY,SUBCATEGORY,POLLUTANT,SEASON,CONTROL_TYPE,2018,2019,v9_RF1\n"
BY_EIC = "DATA_SOURCE,YEAR,AREA,SEASON,EMISSION_TYPE,SRC_TYPE,EIC,EICSUMN,TOG,ROG,NOX\n"


def cepam(area="STATEWIDE", category="DEGREASING", gas="ROG", season="ANNUAL AVERAGE", **other):
    control, tons = other.get("control", "GROWN AND CONTROLLED"), other.get("tons", "2,.5")
    sources = other.get("sources", "STATIONARY")
    return f"{area},{sources},CLEANING,{category},{gas},{season},{control},{tons},v9_RF1\n"


def by_eic(eic, tons, category="DEGREASING"):
    return (
        f'V9,2017,YUBA,Annual Average,Grown and Controlled,STATIONARY," {eic}",{category},{tons}\n'
    )


def stored(inventory, result, columns):
    in_order = "order by source_row, year, pollutant"
    sql = f"select {columns} from reference_figures where load_id = ? {in_order}"
    return inventory.rows(sql, result.load_id)


def test_a_download_gives_its_degreasing_in_tons_a_year(module_inventory):
    rows = [
        cepam(category="PRINTING"),
        cepam(gas="NOX"),
        cepam(),
        cepam(season="SUMMER", tons="3,"),
        cepam(control="GROWN ONLY", tons="4,0"),
    ]
    result = module_inventory.load("references", CEPAM + "".join(rows))
    assert stored(module_inventory, result, "name, year, season, reference_tpy, reference_tpd") == [
        ("CARB CEPAM", 2018, "annual", 730, 2),
        ("CARB CEPAM", 2019, "annual", 182.5, 0.5),
        ("CARB CEPAM", 2018, "summer", None, 3),
        ("CARB CEPAM, grown only", 2018, "annual", 1460, 4),
        ("CARB CEPAM, grown only", 2019, "annual", 0, 0),
    ]
    assert set(stored(module_inventory, result, "scope, county_fips")) == {("total", None)}
    assert result.rows_set_aside == 2
    [warning] = result.warnings
    assert "row 5" in warning
    assert "no figure for 2019" in warning


def test_a_download_is_placed_by_the_name_of_its_area(module_inventory):
    places = {
        "KERN": ("06029", None, None),
        "KERN COUNTY APCD": (None, None, "KER"),
        "SAN DIEGO COUNTY": ("06073", None, None),
        "SOUTH COAST AIR BASIN": (None, "SC", None),
        "SOUTH COAST AQMD": (None, None, "SC"),
        "SACRAMENTO VALLEY": (None, "SV", None),
        "SAN JOAQUIN VALLEY": (None, None, "SJU"),
    }
    result = module_inventory.load("references", CEPAM + "".join(map(cepam, places)), year=2019)
    assert stored(module_inventory, result, "county_fips, ab, dis") == list(places.values())
    assert set(stored(module_inventory, result, "year")) == {(2019,)}


def test_a_download_by_eic_is_summed(module_inventory):
    rows = [
        by_eic("220-204-0500-0000", "2,1,"),
        by_eic("220-208-3022-0000", "1,.2,"),
        by_eic("010-005-0110-0000", "9,9,9", "ELECTRIC UTILITIES"),
    ]
    result = module_inventory.load("references", BY_EIC + "".join(rows) + ",,,,,,,,,,\n")
    assert stored(module_inventory, result, "name, county_fips, pollutant, reference_tpy") == [
        ("CARB CEPAM V9", "06115", "ROG", pytest.approx(438)),
        ("CARB CEPAM V9", "06115", "TOG", 1095),
    ]


def test_each_unit_is_converted_and_a_later_load_supersedes(module_inventory):
    first = module_inventory.load(
        "references",
        """
        name,year,pollutant,scope,tons_tpy,tons per day,amount,unit
        Plan,2001,ROG,area,7,,,
        Plan,2002,ROG,area,,2,,
        Plan,2003,ROG,area,,,4000,lb/yr
        """,
    )
    assert stored(module_inventory, first, "reference_tpy") == [(7,), (730,), (2,)]
    header = "name,year,pollutant,scope,Emissions (lb/day)\n"
    later = module_inventory.load("references", header + "Plan,2001,rog,area,2000\n")
    tons = "select reference_tpy from reference_figures where name = 'Plan' order by year"
    assert module_inventory.rows(tons) == [(365,), (730,), (2,)]
    si.unload(later.load_id, db=module_inventory.db)
    assert module_inventory.rows(tons) == [(7,), (730,), (2,)]


def test_each_bad_row_is_named(module_inventory):
    header = "name,year,pollutant,scope,tons_tpy,amount,unit,season,category,county,air_basin\n"
    rows = {
        ",total,1,,,,,,": "a value is required",
        "NOX,total,1,,,,,,": "not a pollutant",
        "ROG,,1,,,,,,": "a value is required",
        "ROG,total,-1,,,,,,": "cannot be negative",
        "ROG,total,,,,,,,": "has no figure",
        "ROG,total,,1,,,,,": "has no unit",
        "ROG,total,1,1,tpy,,,,": "more than one figure",
        "ROG,total,1,,tons/day,,,,": "the header says ton/yr and the unit column ton/day",
        "ROG,total,1,,,summer,,,": "Give tons_tpd",
        "ROG,total,1,,,winter,,,": "annual or a summer figure only",
        "TOG,total,1,,,,consumer_products,,": "estimate no TOG",
        "VOC,total,,1,tpd,summer,consumer_products,,": "compared by the year",
        "VOC,total,1,,,,consumer_products,,SC": "estimated by county",
        "ROG,total,1,,,,,Fresno,SC": "these disagree",
        "ROG,total,1,,,,,,OCS": "offshore",
    }
    text = header + "".join(f"Case {n},2018,{row}\n" for n, row in enumerate(rows))
    problems = module_inventory.refused("references", text).problems
    assert sorted(problem.row for problem in problems) == list(range(2, len(rows) + 2))
    for problem in problems:
        assert list(rows.values())[problem.row - 2] in problem.message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,year,scope,tons_tpy\nPlan,2018,total,1\n", ["pollutant", "no such column"]),
        ("name,year,pollutant,scope,tons\nPlan,2018,ROG,total,1\n", ["has no unit"]),
        (PLAIN + "Plan,2018,ROG,total,1\nPlan,2018,ROG,total,2\n", ["repeats row 2"]),
        (CEPAM + cepam(category="PRINTING") + cepam(gas="NOX"), ["no DEGREASING row"]),
        (CEPAM + cepam(tons=","), ["have no figure"]),
        (
            CEPAM + cepam("SOUTH COAST") + cepam("019") + cepam("KERN", sources="POINT"),
            ["their bounds differ", "not the state, a county", "only STATIONARY"],
        ),
        (BY_EIC + by_eic("220-204-0500-0000", "2,1,") * 2, ["repeats row 2"]),
    ],
)
def test_a_bad_file_is_refused(module_inventory, text, words):
    error = str(module_inventory.refused("references", text))
    assert [wanted for wanted in words if wanted not in error] == [], error


def test_carbs_download_loads_untouched(module_inventory, shared_data):
    result = module_inventory.load("references", shared_data / "official/cepam_statewide_rog.csv")
    tons = dict(stored(module_inventory, result, "year, reference_tpy"))
    assert (round(tons[2018]), len(tons), result.warnings) == (14_022, 22, [])
