"""The plain layout: employees by county, and by industry group, SIC or NAICS code."""

from ....database import codes
from ...reading.cells import TEXT, Number
from ...reading.layouts import Column, Layout
from ..columns import COUNTY, INDUSTRY_GROUP, YEAR
from .breakdowns import with_breakdowns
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
        Column(
            "establishments",
            Number(maximum=MOST_EMPLOYEES),
            "Beside a count of them, 0 employees is taken as withheld, and filled.",
            aliases=("estab", "estabs", "est", "number of establishments"),
        ),
        Column(
            "filled_employees",
            Number(maximum=MOST_EMPLOYEES),
            "How many of an industry_group's employees are estimates.",
        ),
        Column("source", TEXT, "The publication, shown in place of the file's name."),
    ),
    one_of=(("county", "co"), ("industry_group", "sic", "naics")),
)
# The same with the columns that limit a row, which a template need not offer.
PLAIN_IN_PARTS = PLAIN._replace(columns=with_breakdowns(*PLAIN.columns))
