"""References in the toolkit's own columns, one figure to a row."""

from ....database.spellings import Code, Refused, key, one_of
from ...reading.cells import AMOUNT, TEXT
from ...reading.layouts import Column, Layout
from ...reading.units import UNIT
from ..columns import PLACE, YEAR

POLLUTANTS = ("TOG", "ROG", "VOC")
_SEASONS = {
    **dict.fromkeys(("annual", "annualaverage"), "annual"),
    **dict.fromkeys(("summer", "summeraverage", "summerplanning"), "summer"),
}
_NOT_TONS = "lbs?|pounds?|kg|kilograms?|tonnes?|metric|gg|months?|quarters?"


def _season(text: str) -> str:
    if key(text) in _SEASONS:
        return _SEASONS[key(text)]
    raise Refused("ours can be set beside an annual or a summer figure only. Give one of those")


SEASON = Column(
    "season",
    Code(lambda _: _season),
    "annual, or summer for an average day from May to October. Blank is annual.",
)
PLAIN = Layout(
    "plain",
    (
        Column(
            "name",
            TEXT,
            "Whose figure it is. Rows of one name make a series.",
            required=True,
            aliases=("reference", "reference name"),
            example="District plan",
        ),
        YEAR,
        *(shared._replace(example="") for shared in PLACE),
        Column(
            "pollutant",
            one_of("a pollutant that the toolkit estimates", *POLLUTANTS),
            "TOG, ROG or VOC. VOC is set beside our ROG.",
            required=True,
            example="ROG",
        ),
        Column(
            "tons_tpy",
            AMOUNT._replace(wrong_units=f"{_NOT_TONS}|days?|daily|tpd"),
            "Short tons a year. With no place, the figure is the state's.",
            aliases=("tpy", "tons per year", "tons per yr", "reference tpy"),
            example="15000",
        ),
        Column(
            "tons_tpd",
            AMOUNT._replace(wrong_units=f"{_NOT_TONS}|years?|yr|tpy"),
            "Or short tons a day.",
            aliases=("tpd", "tons per day", "reference tpd"),
        ),
        Column(
            "amount",
            AMOUNT._replace(unit_stems=("amount", "emissions")),
            "Or an amount, with its unit in the header or in the unit column.",
            aliases=("tons", "value"),
        ),
        Column("unit", UNIT, "Tons, lb or kg, a year or a day.", aliases=("units",)),
        Column(
            "scope",
            one_of("a scope", "area", "total", point_and_area="total", area_and_point="total"),
            "area, or total for area and point sources together.",
            required=True,
            example="total",
            takes_total=True,
        ),
        SEASON._replace(default="annual"),
        Column(
            "category",
            one_of(
                "a category that can be compared",
                "degreasing",
                "consumer_products",
                solvent_cleaning="degreasing",
            ),
            "degreasing or consumer_products. Blank is degreasing.",
            default="degreasing",
        ),
        Column("source", TEXT, "The publisher, publication and table."),
    ),
    one_of=(("tons_tpy", "tons_tpd", "amount"),),
)
