"""Employment by county and industry."""

from ..reading.cells import Number
from ..reading.layouts import Column, Kind, Layout
from .columns import COUNTY, INDUSTRY_GROUP, YEAR, required

EMPLOYEES = Column("employees", Number(maximum=5e7), "All employees.", True, ("emp",), "1250")

KINDS = (
    Kind(
        "employment",
        "Employees by county and industry.",
        "the year and county",
        (Layout("plain", (YEAR, required(COUNTY), required(INDUSTRY_GROUP), EMPLOYEES)),),
        key=("year", "county_fips", "industry_group"),
        moves_inventory=True,
    ),
)
