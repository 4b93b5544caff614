import csv

import duckdb
import pytest

from solvent_inventory.database.spellings import Refused
from solvent_inventory.intake.kinds.region_codes import Region, region_code, region_reader
from solvent_inventory.intake.reading.cells import SetAside

SOUTH_COAST_LOS_ANGELES = Region("06037", "SC", "SC", 59)


@pytest.fixture(scope="module")
def connection(built):
    with duckdb.connect(str(built.db), read_only=True) as opened:
        yield opened


@pytest.mark.parametrize(
    ("numbering", "spellings", "region"),
    [
        ("fips", "6059 06059 006059 000000006059 6059.0 0US006059000", Region("06059")),
        ("gai", "6059 06059 006059 000000006059", SOUTH_COAST_LOS_ANGELES),
        ("gai", "0US006059000", Region("06059")),
        ("co", "006019", Region("06037")),
        ("fips", "0SC0060190SC SC0060190SC 0sc0060190sc 0SC006019000", SOUTH_COAST_LOS_ANGELES),
        ("fips", "0MD006033MOJ", Region("06065", "MD", "MOJ", 66)),
        ("fips", "0MD006033000", Region("06065", "MD")),
        ("fips", "SJV000000000 SJV006000000", Region(ab="SJV")),
        ("gai", "0 000000 -9 06000 006000 0US000000000 0US006000000", Region()),
    ],
)
def test_each_width_names_the_same_place(connection, numbering, spellings, region):
    read = region_reader(connection, numbering)
    assert {read(text) for text in spellings.split()} == {region}


@pytest.mark.parametrize("text", ["12095", "106037", "200000", "0US032003000", "0MX006001000"])
def test_other_states_and_countries_are_set_aside(connection, text):
    with pytest.raises(SetAside, match="outside California"):
        region_reader(connection, "fips")(text)


@pytest.mark.parametrize(
    ("numbering", "text", "message"),
    [
        ("fips", "06060", "not a California county"),
        ("gai", "06777", "not a CARB region"),
        ("co", "06059", "from 1 to 58"),
        ("fips", "37", "not a region code"),
        ("fips", "06037101110", "not a region code"),
        ("fips", "0SC0060370SC", "no region has"),
    ],
)
def test_a_code_that_names_nothing_is_refused(connection, numbering, text, message):
    with pytest.raises(Refused, match=message):
        region_reader(connection, numbering)(text)


def test_a_column_needs_one_county_or_region(connection):
    assert region_code("gai", "gai").parser(connection)("SJV006010SJU") == 48
    with pytest.raises(Refused, match="does not name one county"):
        region_code("county_fips", "fips").parser(connection)("06000")


def test_carbs_own_list_of_codes_gives_its_region_numbers(connection, shared_data):
    read = region_reader(connection, "fips")
    with (shared_data / "carb/regions_with_offshore.csv").open() as file:
        listed = {row["STRING"]: int(row["REGION"]) for row in csv.DictReader(file)}
    assert len(listed) == 117
    assert {code: read(code).gai for code in listed} == listed
