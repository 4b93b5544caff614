"""Builds survey rows, and holds the figures of the 1996 report that several tests use."""

from itertools import product

import pandas as pd

HEADER = (
    "year,facility_id,mig,ozone_region,employees,usage,solvent_code,equipment_code,used_gal,"
    "disposed_gal,control,density_lb_per_gal,tog_fraction\n"
)
CELLS = list(product((1, 2, 3), ("under_50", "50_plus")))
TABLE_III_8 = {
    1: (290, 72, 99, 16, 10, 0),
    2: (2647, 452, 1202, 153, 97, 9),
    3: (3923, 303, 2046, 204, 218, 10),
    4: (1586, 496, 1084, 394, 55, 8),
    5: (877, 236, 359, 42, 49, 1),
    6: (973, 288, 640, 183, 54, 8),
    7: (1000, 106, 473, 17, 78, 1),
}
GROUPINGS = "year,usage,equipment,solvent_group,industry_groups,ozone_regions,af_statistic\n"


def survey(*lines):
    return HEADER + "".join(f"{line}{',' * (12 - line.count(','))}\n" for line in lines)


def answer(mig, region, employees, af=None, solvent=101, equipment="HWS", **others):
    """One facility's row: a non-user's, unless `af` is given."""
    row = {"mig": mig, "ozone_region": region, "employees": employees, "usage": "manufacturing"}
    if af is not None:
        row |= {"solvent_code": str(solvent), "equipment_code": equipment}
        row |= {"used_gal": af * employees, "disposed_gal": 0}
    return row | others


def frame_of(answers, year=2018):
    numbered = [{"facility_id": f"F{n}", **row} for n, row in enumerate(answers)]
    return pd.DataFrame(numbered).assign(year=year)
