"""The plain layout: employees by county, and by industry group, SIC or NAICS code."""

from ....database import codes
from ...reading.cells import Number
from ...reading.layouts import Column, Layout
from ..columns import COUNTY, INDUSTRY_GROUP, YEAR
from .counts import MOST_EMPLOYEES
from .industries import NAICS, SIC

PLAIN = Layout(
    "plain",
    (
        YEAR,
        COUNTY,
        Column("co", codes.CO, "CARB's county number.", example="10"),
        INDUSTRY_GROUP,
        SIC,
        NAICS,
        Column(
            "employees",
            Number(maximum=MOST_EMPLOYEES),
            "All employees, not only production workers.",
            required=True,
            aliases=("employment", "emp", "number of employees", "jobs"),
            example="1250",
        ),
    ),
    one_of=(("county", "co"), ("industry_group", "sic", "naics")),
)
