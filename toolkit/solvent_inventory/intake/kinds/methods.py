"""What the five other methods read: population, its shares by region, and their own inputs."""

from ...database import Connection, codes
from ...database.spellings import Code, Parser, digits, key, listed_in
from ..reading.cells import FRACTION, IDENTIFIER, TEXT, Number, SetAside
from ..reading.layouts import Column, Kind, Layout
from .columns import COUNTY, GAI, YEAR, required

_PEOPLE = Number(maximum=5e7)
_WIDE_YEARS = range(1970, 2101)


def _county_or_state(connection: Connection) -> Parser:
    parse_county = codes.COUNTY.parser(connection)

    def parse(text: str) -> object:
        if key(text) == "california":
            raise SetAside("the state's total")
        return parse_county(text)

    return parse


def _california(text: str) -> str:
    if digits(text.strip()).lstrip("0") != "6":
        raise SetAside("another state")
    return "06"


_PLACE = required(COUNTY)._replace(cells=Code(_county_or_state, selects_rows=True))


def _a_column_a_year(prefix: str) -> tuple[Column, ...]:
    return tuple(
        Column(f"population_{year}", _PEOPLE).headed(f"{prefix}{year}") for year in _WIDE_YEARS
    )


_POPULATION_LAYOUTS = (
    Layout(
        "plain",
        (
            YEAR,
            _PLACE,
            Column(
                "population",
                _PEOPLE,
                "Residents, as a count and not in thousands.",
                required=True,
                aliases=("total pop", "total population", "pop", "residents"),
                example="1013400",
            ),
        ),
    ),
    Layout(
        "census",
        (
            # The state is read first, since other states have counties of the same names.
            Column("state", Code(lambda _: _california, selects_rows=True), required=True),
            _PLACE.headed("CTYNAME", required=True),
            *_a_column_a_year("POPESTIMATE"),
        ),
        signature=("SUMLEV", "STATE", "CTYNAME"),
        feeds="wide",
    ),
    Layout(
        "finance",
        (_PLACE.headed("Geography", required=True), *_a_column_a_year("")),
        signature=("Geography", "2030"),
        feeds="wide",
    ),
)

_METHOD_INPUTS = (
    Column(
        "input",
        listed_in("a method input", "select input, input from seed_method_input_names"),
        "Which input: `solvent report method_inputs` lists them, with their items.",
        required=True,
        example="growth_index",
    ),
    Column("item", IDENTIFIER, "The category, solvent or area, if it has one.", example="thinning"),
    Column("process", TEXT, "For the two use fractions: any name, the same in both."),
    COUNTY._replace(example=""),
    YEAR._replace(help="The year of the value. It stands until a later year's."),
    Column("value", Number(maximum=1e15), "In the unit that the name ends in.", True, (), "1.2"),
    Column("source", TEXT, "The publication and table."),
)

_POPULATION_SHARES = (
    YEAR._replace(help="The first year that the set applies to. --year can give it instead."),
    required(GAI),
    Column(
        "share",
        FRACTION,
        "The region's part of the county's residents. A county's sum to 1.",
        required=True,
        example="0.85",
    ),
)

KINDS = (
    Kind(
        "population",
        "Residents by county.",
        "the year and county",
        _POPULATION_LAYOUTS,
        key=("year", "county_fips"),
    ),
    Kind(
        "population_shares",
        "How a split county's residents divide among its regions.",
        "the year and county",
        (Layout("plain", _POPULATION_SHARES),),
        key=("year", "gai"),
    ),
    Kind(
        "method_inputs",
        "Inputs of the five other methods, one value to a row.",
        "the input, item, process, county and year; for an index, all its years",
        (Layout("plain", _METHOD_INPUTS),),
        key=("input", "item", "process", "county_fips", "year"),
    ),
)
