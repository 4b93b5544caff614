"""A kind with one figure a year takes a column for each year."""

from support.reading import read

WIDE = "scenario,county,2023,CY2031,growth index 2037\nsip,Fresno,1,1.08,1.14\nsip,Kern,1,,1.2\n"


def test_growth_loads_as_its_long_form(module_inventory):
    module_inventory.load("growth", WIDE)
    sql = "select county_fips, year, growth_index, source_row from current_growth order by all"
    assert module_inventory.rows(sql) == [
        *(("06019", 2023, 1, 2), ("06019", 2031, 1.08, 2), ("06019", 2037, 1.14, 2)),
        *(("06029", 2023, 1, 3), ("06029", 2037, 1.2, 3)),
    ]


def test_other_yearly_kinds_take_it_and_year_chooses_a_column(built):
    text = "county,2020,2021\nFresno,1000,1010"
    assert read(built, "population", text).column("population") == [1000, 1010]
    chosen = read(built, "population", text, year=2021)
    assert (chosen.column("population"), chosen.findings.set_aside.total()) == ([1010], 1)


def test_a_problem_names_the_years_own_header(built):
    found = read(built, "growth", WIDE.replace("1.08", "x") + "sip,Kings,,,\nsip,Nowhere,1,1,1")
    assert found.problems == [(2, "CY2031", "x"), (4, "2023", ""), (5, "county", "Nowhere")]
