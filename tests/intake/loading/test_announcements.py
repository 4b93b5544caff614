"""Nothing goes or doubles unannounced."""

import pytest

import solvent_inventory as si
from solvent_inventory.intake.kinds import all_kinds
from support import ROOT

# What a second copy of each kind's file must name. A new kind needs a line here.
NAMED = {
    "code_mappings": "40188898",
    "controls": 'scenario "plan"',
    "employment": "tons of gross TOG in 2024: ",
    "factors": "the factors of 2020",
    "growth": 'scenario "plan"',
    "local_estimates": "with 7.50 tons of TOG in 2018: 2018, district SJU",
    "method_inputs": "national_thinner_gal",
    "ozone_regions": "Marin in 2015",
    "pairs": "cold_cleaning with made_up",
    "permits": "with 2.50 tons of TOG in 2018: facility 7 in Napa",
    "population": "Fresno in 2024",
    "population_shares": "Kern in 2015",
    "profile_assignments": "the weekly profile, vapor_degreasing",
    "references": "with 12.00 tons of ROG in 2018: mine, 2018",
    "region_shares": "Kern in 2015",
    "rules": 'rule "Mine"',
    "speciation": "the model species",
    "substitutions": 'scenario "plan"',
    "surrogates": "industrial_jobs on valley in Fresno",
    "survey": "the survey of 2018",
    "survey_frame": "the frame of 2018",
    "survey_groupings": "the groupings of 2018",
    "temporal_profiles": "profile four_days",
}
FILES = {
    "local_estimates": "year,district,tog_tpy,reason\n2018,SJU,7.5,Made up\n",
    "pairs": "equipment,solvent_group,rog_fraction,tog_lb_per_gal\ncold_cleaning,made_up,1,7\n",
    "permits": "year,county,facility_id,sic,scc,tog_tpy\n2018,Napa,7,3471,40100399,2.5\n",
    "population_shares": "year,gai,share\n2015,49,0.8\n2015,65,0.2\n",
    "references": "name,year,pollutant,tons_tpy,scope\nmine,2018,ROG,12,area\n",
    "rules": "rule,start_date,control_efficiency\nMine,2000,0.5\n",
}
# The profile must be there before it is assigned.
KINDS = sorted(all_kinds(), key=lambda kind: kind != "temporal_profiles")
CONTROLS = "scenario,year,control_efficiency,equipment\n"
PERMITS = "year,county,district,facility_id,facility_name,device_id,sic,equipment,tog_tpy\n"


def permits(*rows):
    return PERMITS + "".join("2018,{},{},{},{},{},3471,{},{}\n".format(*row) for row in rows)


def warned(result, words):
    return [warning for warning in result.warnings if words in warning]


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_names_what_it_supersedes(module_inventory, kind):
    text = FILES.get(kind) or (ROOT / f"tests/releases/inputs/{kind}.csv").read_text("utf-8")
    path = module_inventory.write(text, f"first_{kind}.csv")
    first = module_inventory.load(kind, path)
    assert not module_inventory.load(kind, path).is_new
    second = module_inventory.load(kind, text + "\n")
    [line] = [line for line in second.summary if line.startswith("Superseded")]
    assert f"load {first.load_id} (first_{kind}.csv)" in line
    assert NAMED[kind] in line
    assert not warned(second, "Gone from")


def test_a_row_with_nothing_in_its_place_is_a_warning(inventory):
    inventory.load("controls", CONTROLS + "sip,2028,0.6,cold_cleaning\nsip,2028,0.1,handwiping")
    result = inventory.load("controls", CONTROLS + "sip,2028,0.2,handwiping")
    [warning] = result.warnings
    assert 'scenario "sip", from 2028, cold_cleaning, 60%.' in warning
    assert "handwiping" not in warning
    assert inventory.rows("select warnings from loads where load_id = 2") == [([warning],)]


def test_a_rule_that_loses_a_row_gives_the_tons_that_it_removed(inventory):
    header = "rule,start_date,control_efficiency,equipment\n"
    inventory.load("rules", header + "Mine,2000,0.5,handwiping\nMine,2000,0.5,cold_cleaning")
    result = inventory.load("rules", header + "MINE,2000,0.5,cold_cleaning\nMines,2001,0.1,")
    gross = inventory.value(
        "select sum(gross_tog_tpy) from inventory where year = 2021 and equipment = 'handwiping'"
    )
    [warning] = warned(result, "Gone from")
    assert f"handwiping, 50% ({gross / 2:,.2f} tons of TOG removed in 2021)." in warning
    [warning] = warned(result, "nearly")
    assert 'value "Mines": this is nearly "Mine"' in warning


def test_employment_names_the_built_in_and_carried_counties_that_it_replaces(inventory):
    si.carry(year=2024, db=inventory.db)
    gross = inventory.value(
        "select sum(gross_tog_tpy) from inventory where year = 2021 and county = 'Napa'"
    )
    rows = "year,county,sic,employees\n2021,Napa,34,10\n2024,Napa,34,10"
    built_in, carried = [s for s in inventory.load("employment", rows).summary if "Supers" in s]
    assert built_in == (
        f"Superseded built-in figures, with {gross:,.2f} tons of gross TOG in 2021: Napa in 2021."
    )
    assert f"(employment carried to 2024), with {gross:,.2f} tons of gross TOG in 2024" in carried


def test_a_near_miss_of_a_scenario_is_questioned_and_a_deliberate_variant_is_not(inventory):
    held = ["plan", "plan_a", "caseA", "sip 2030", "high growth"]
    slips = {"plan.": "plan", "paln": "plan", "sip2030": "sip 2030", "hihg growth": "high growth"}
    variants = ["plan_b", "caseB", "sip 2031", "low growth", "plan2"]
    assert not inventory.load("controls", CONTROLS + ",2030,0.1,\n".join([*held, ""])).warnings
    result = inventory.load(
        "controls", CONTROLS + ",2030,0.1,\n".join([*slips, *variants, ""]), dry_run=True
    )
    assert len(result.warnings) == len(slips)
    for slip, meant in slips.items():
        assert warned(result, f'value "{slip}": this is nearly "{meant}"')
    others = {
        "growth": "scenario,year,growth_index\nplann,2030,1",
        "substitutions": "scenario,year,from_eic,to_eic,share\nplann,2030,220-204-3344-0000,,1",
        "rules": "scenario,rule,start_date,control_efficiency\nplann,Mine,2030,0.5",
    }
    for kind, text in others.items():
        assert warned(inventory.load(kind, text, dry_run=True), 'nearly "plan"'), kind


def test_of_two_new_names_the_rarer_is_questioned(inventory):
    rows = "plan.,2026,0.3,\nplan,2030,0.5,\nplan,2031,0.6,"
    [warning] = inventory.load("controls", CONTROLS + rows).warnings
    assert 'row 2, column scenario, value "plan.": this is nearly "plan"' in warning


def test_permits_name_what_stays_what_goes_and_what_may_be_doubled(inventory):
    wipe = ("Fresno", "SJU", "N-1", "Aero", "D1", "handwiping", 1)
    tank = ("Fresno", "SJU", "N-1", "Aero", "D2", "cold_cleaning", 2)
    gears = ("Kings", "SJU", "N-2", "Gears", "D1", "cold_cleaning", 4)
    closed = ("Kings", "SJU", "N-3", "Closed", "D1", "cold_cleaning", 8)
    first = inventory.load("permits", permits(wipe, tank, gears, closed))
    assert list(first.moved_by_district) == ["San Joaquin Valley APCD"]

    def tried(*rows, **options):
        return inventory.load("permits", permits(*rows), dry_run=True, **options)

    # A device that is recoded has not gone.
    [warning] = tried(wipe, (*tank[:5], "vapor_degreasing", 2), gears).warnings
    assert "with 8.00 tons of TOG: N-3 Closed." in warning
    assert "--replace" in warning

    one_row = tried(wipe)
    [warning] = one_row.warnings
    assert "N-1 Aero in Fresno, device D2, cold_cleaning (2.00 tons of TOG in 2018)." in warning
    assert any("keeps 2 facilities that this load lacks, with 12.00" in s for s in one_row.summary)

    replaced = tried(wipe, tank, gears, replace=True)
    assert any("Gone from" in line and "N-3 Closed" in line for line in replaced.summary)

    # The same id under another name is another county's facility.
    moved = tried(("Tulare", *gears[1:]), ("Tulare", "SJU", "N-3", "Other", *gears[4:]))
    [warning] = moved.warnings
    assert "N-2 Gears in Tulare is also in load 1, as N-2 in Kings with 4.00 tons" in warning
    assert warned(tried(("Kings", "SJU", "N2", "", *gears[4:])), "as N-2 in Kings")


def test_a_file_is_read_anew_after_a_code_mapping(inventory):
    path = inventory.write("year,county,facility_id,sic,scc,rog_tpy\n2018,Fresno,1,3471,40100303,7")
    inventory.load("permits", path)
    mapping = "scc,equipment,solvent_group\n40100303,handwiping,ketones"
    assert warned(inventory.load("code_mappings", mapping), "Load those permits again")
    assert inventory.load("permits", path).is_new
    # The ketones are 35% ROG.
    assert inventory.value("select tog_tpy from current_permits") == pytest.approx(20)


def test_a_method_input_loaded_again_is_the_later_one(inventory):
    header = "input,item,year,value\n"
    stated = inventory.write(header + "state_available_tpy,perc,1983,10000")
    inventory.load("method_inputs", stated)
    inventory.load("method_inputs", header + "national_production_lb,perc,1983,400000000")
    inventory.load("method_inputs", stated)
    sql = "select available_tpy from halogenated_solvents where solvent = 'perc'"
    assert inventory.value(sql) == 10000


def test_a_file_read_another_way_that_leaves_its_first_reading_is_a_warning(inventory):
    path = inventory.write("county,population\nNapa,1000")
    inventory.load("population", path, year=2030)
    assert warned(inventory.load("population", path, year=2031), "run `solvent unload 1`")


def test_a_load_shows_the_districts_that_it_moved(inventory):
    rows = permits(("Fresno", "SJU", 1, "A", 1, "cold_cleaning", 3))
    before = inventory.value(
        "select sum(area_tog_tpy) from inventory where year = 2018 and dis = 'SJU'"
    )
    out = inventory.run("load", "permits", inventory.write(rows)).out
    [line] = [line for line in out.splitlines() if "APCD" in line or "AQMD" in line]
    shown = [float(cell.replace(",", "")) for cell in line.split()[-4:-1]]
    assert shown == pytest.approx([before, before - 3, -3], abs=0.05)

    # Kern's tons pass between its two districts, and the state's stay.
    result = inventory.load("region_shares", "year,gai,share\n2021,49,0.5\n2021,65,0.5")
    assert result.moved == []
    changes = [
        next(movement.change for movement in moved if movement.quantity == "area_tog_tpy")
        for moved in result.moved_by_district.values()
    ]
    assert list(result.moved_by_district) == ["Eastern Kern APCD", "San Joaquin Valley APCD"]
    assert changes[0] == pytest.approx(-changes[1])
    assert changes[0] > 0


@pytest.mark.parametrize("flag", ["-o", "--problems"])
def test_a_load_never_writes_over_its_own_input(built, tmp_path, flag):
    path = tmp_path / "filled.csv"
    path.write_text(CONTROLS + "sip,2028,x,")
    assert "Will not write over" in built.run("load", "controls", path, flag, path).err
    assert path.read_text() == CONTROLS + "sip,2028,x,"
