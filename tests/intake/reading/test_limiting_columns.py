"""A column that limits a row is honoured or refused, by every kind."""

import csv
import io

import pytest

from solvent_inventory.intake.kinds import all_kinds
from solvent_inventory.intake.reading import tables
from solvent_inventory.intake.reading.cells import Number
from solvent_inventory.intake.reading.limiting import HOMES, LIMITING, PLACES
from support.reading import read

# A value for each that is at odds with the kinds' examples, which are in Fresno in 2018 or so.
VALUES = {
    **{"gai": "59", "county": "Kern", "co": "15", "air_basin": "SC", "district": "SC"},
    **{"year": "2011", "start_date": "2090", "end_date": "1991-06-30", "date": "2001-01-01"},
    **{"eic": "220-206-3346-0000", "equipment": "vapor_degreasing", "solvent_group": "ketones"},
    **{"scc": "40100203", "sic": "3711", "naics": "336111", "industry_group": "5"},
    **{"usage": "maintenance", "ozone_region": "1", "pollutant": "NOX", "season": "summer"},
    **{"scenario": "high", "facility_id": "77", "weekday": "sunday", "region": "Coachella"},
    **{"city": "Clovis", "tribe": "Pala", "industry": "Aircraft", "category": "Wiping"},
    **{"source_type": "point", "size_class": "50_plus", "ownership": "federal", "unit": "1000 lb"},
}
WORDS_FOR_A_CODE = {"industry", "category"}
OF_A_FACILITY = {
    *("eic", "equipment", "solvent_group", "scc", "sic", "naics", "industry_group", "usage"),
    *("ozone_region", "facility_id", "region", "city", "tribe", "date", "source_type"),
    *("size_class", "ownership", *WORDS_FOR_A_CODE),
}
# What may pass with only a note. A new kind is held to every column until it is listed here.
DESCRIPTIVE = {
    "permits": OF_A_FACILITY,
    "survey": {*OF_A_FACILITY, *PLACES},
    "surrogates": {"region", "city", "unit"},
    **dict.fromkeys(("growth", "temporal_profiles"), frozenset(["unit"])),
    **dict.fromkeys(
        (
            *("employment", "factors", "code_mappings", "pairs", "speciation", "method_inputs"),
            *("survey_frame", "survey_groupings", "substitutions", "profile_assignments"),
        ),
        WORDS_FOR_A_CODE,
    ),
}


def example(kind):
    """The least row of a kind, from its template's examples."""
    plain = kind.layouts[0]
    examples = {column.name: column.example for column in plain.columns if column.example}
    needed = [column.name for column in plain.columns if column.required]
    needed += [next((n for n in group if n in examples), group[0]) for group in plain.one_of]
    needed += [name for name in ("eic", "item") if name in examples and not kind.is_of_facilities]
    return {name: examples.get(name, "1") for name in needed}


def as_csv(*rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list({name: None for row in rows for name in row}))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("name", all_kinds())
def test_no_kind_drops_a_limiting_column(built, name):
    kind = all_kinds()[name]
    row = example(kind)
    limits = [limiting.name for limiting in LIMITING if limiting.name not in (*HOMES, *row)]
    headers = {alias for c in kind.layouts[0].columns if c.name in row for alias in c.aliases}
    limits = [limit for limit in limits if limit.replace("_", " ") not in headers]
    # One file holds them all, each in a row of its own, and then two rows from elsewhere.
    spoilt = dict.fromkeys(row, "?")
    rows = [row, *({**row, limit: VALUES[limit]} for limit in limits)]
    rows += [{**spoilt, "state": "FL"}, {**spoilt, "country": "Mexico", "state": "Jalisco"}]
    found = read(built, name, as_csv(*rows))

    set_aside = dict(found.findings.set_aside)
    assert (set_aside.pop("another state (FL)"), set_aside.pop("another country (Mexico)")) == (
        1,
        1,
    )
    refused = {row for row, *_ in found.problems}
    stored = {row.pop("source_row"): row for row in found.rows}
    assert refused <= set(range(3, len(limits) + 3))
    dropped = {
        limit
        for number, limit in enumerate(limits, 3)
        if number not in refused and stored.get(number) == stored[2]
    }
    has_figures = any(
        isinstance(c.cells, Number) and c.name in row for c in kind.layouts[0].columns
    )
    assert dropped - (set() if has_figures else {"unit"}) <= DESCRIPTIVE.get(name, set())


@pytest.fixture(params=["row by row", "in bulk"])
def either_path(request, monkeypatch):
    if request.param == "in bulk":
        monkeypatch.setattr(tables, "BULK_BYTES", 0)


PERMIT = {"year": 2018, "facility_id": 1, "sic": 3471, "scc": 40100307, "tog_tpy": 1}
CONTROL = {"scenario": "plan", "year": 2030, "control_efficiency": 0.5}


def test_other_states_are_set_aside_before_their_cells_are_judged(built, either_path):
    states = ["CA", "California", "06", "6.0", "", "FL", "Ohio", "12", "Florida (FL)"]
    counties = ["Orange"] * 6 + ["Lake", "12095", "Miami-Dade"]
    rows = [{**PERMIT, "State": s, "county": c} for s, c in zip(states, counties, strict=True)]
    found = read(built, "permits", as_csv(*rows))
    assert found.column("source_row") == [2, 3, 4, 5, 6]
    assert found.findings.set_aside.total() == 4


def test_a_state_counts_under_a_mapping_unless_it_is_ignored(built):
    rows = [{**PERMIT, "county": "Orange", "Where": where} for where in ("CA", "FL")]
    assert read(built, "permits", as_csv(*rows), columns={"state": "Where"}).column("year") == [
        2018
    ]
    text = as_csv({**PERMIT, "county": "Orange", "state": "active"})
    [problem] = read(built, "permits", text).findings.problems
    assert 'ignore = ["state"]' in problem.message
    assert read(built, "permits", text, ignore=["state"]).column("year") == [2018]


ESTIMATE = {"year": 2018, "county": "Fresno", "reason": "Survey", "rog_tpy": 2}
LIMIT = {"rule": "A", "start_date": 2028, "voc_limit_g_per_l": 2}
DISAGREEING = [
    ("local_estimates", {**ESTIMATE, "Units": "lb/yr"}),
    ("local_estimates", {**ESTIMATE, "UOM": "tons per day"}),
    ("rules", {**LIMIT, "unit": "lb/gal"}),
    ("population", {"year": 2018, "county": "Fresno", "population": 990, "unit": "Thousands"}),
    ("permits", {**PERMIT, "county": "Fresno", "county_fips": "06029"}),
    ("permits", {**PERMIT, "county": "Orange", "FIPS": "12095"}),
    ("permits", {**PERMIT, "county": "Fresno", "Data year": "2019"}),
    ("permits", {**PERMIT, "county": "Fresno", "state": "CA", "state fips": "12"}),
    ("permits", {**PERMIT, "county": "Fresno", "country": "Fresno"}),
    ("controls", {**CONTROL, "district": "SJU", "dis": "SC"}),
    ("controls", {**CONTROL, "county": "Fresno", "co": "15"}),
    ("controls", {**CONTROL, "solvent_group": "ketones", "solvent": "IPA"}),
    ("controls", {**CONTROL, "ce": "0.6"}),
    ("ozone_regions", {"year": 2018, "ozone_region": 1, "county": "Fresno", "district": "SC"}),
    ("ozone_regions", {"year": 2018, "ozone_region": 1, "county": "Kern", "district": "SJU"}),
]


@pytest.mark.parametrize(("kind", "row"), DISAGREEING)
def test_a_column_that_disagrees_or_narrows_is_refused_by_row(built, kind, row):
    header, value = list(row.items())[-1]
    assert read(built, kind, as_csv(row)).problems == [(2, header, value)]


HARMLESS = [
    ("local_estimates", {**ESTIMATE, "Units": "Short tons/year"}),
    ("rules", {**LIMIT, "unit": "grams per liter"}),
    ("population", {"year": 2018, "county": "Fresno", "population": 990, "unit": "persons"}),
    ("permits", {**PERMIT, "county": "Fresno", "fips": "19", "city": "Clovis", "fsic": "3711"}),
    ("permits", {**PERMIT, "county": "Fresno", "start date": "1/2/1999", "end date": "2019"}),
    ("controls", {**CONTROL, "sic": "", "end_date": "N/A", "season": "Annual", "usage": "all"}),
    ("controls", {**CONTROL, "solvent_group": "misc_blends", "solvent name": "Brand X"}),
    ("region_shares", {"year": 2018, "gai": 48, "share": 1, "county": "Fresno", "dis": "SJU"}),
    ("employment", {"year": 2018, "county": "Fresno", "sic": 34, "emp": 5, "air basin": "SJV"}),
    ("rules", {"rule": "A", "start_date": "2028-06-01", "year": 2028, "ce": 1}),
]


@pytest.mark.parametrize(("kind", "row"), HARMLESS)
def test_a_column_that_adds_nothing_passes(built, kind, row):
    assert read(built, kind, as_csv(row)).column("source_row") == [2]


def test_a_place_is_honoured_under_any_of_its_headers(built, either_path):
    rows = [{**CONTROL, "county": "Fresno"}, {**CONTROL, "County code": "06029"}]
    assert read(built, "controls", as_csv(*rows)).column("county") == ["06019", "06029"]
    assert read(built, "controls", as_csv({**CONTROL, "CO": 10})).column("county") == ["06019"]


def test_a_temporal_profile_cannot_be_for_one_county(built):
    days = dict.fromkeys(("monday", "tuesday", "wednesday", "thursday", "friday"), 1)
    row = {"profile_id": "A", **days, "saturday": 0, "sunday": 0, "county": "Fresno"}
    assert read(built, "temporal_profiles", as_csv(row)).problems == [(2, "county", "Fresno")]


def test_a_publishers_layout_is_held_to_them_too(built):
    text = "fipstate,fipscty,naics,emp,district,end_date\n06,029,332710,5,SJU,2017"
    found = read(built, "employment", text, year=2018)
    assert found.problems == [(2, "district", "SJU"), (2, "end_date", "2017")]
