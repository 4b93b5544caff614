"""What the employment tests share.

The NAICS codes in these tests each came whole from SIC codes of one group in Table II-1:
332312 (group 2), 332710 (3), 334413 (4), 339950 (7), 811111 (8), 312120 (9), 115114 (agriculture).
"""

import pytest

FRESNO = "06019"
KERN = "06029"


def groups(inventory, year, county_fips=FRESNO, column="employees"):
    """A county's groups that have any, to compare with a dict."""
    found = inventory.rows(
        f"select industry_group, {column} from employment "
        f"where year = ? and county_fips = ? and {column} > 0",
        year,
        county_fips,
    )
    return pytest.approx(dict(found), abs=0.01)


def cells(inventory, year):
    """Fresno's cells after withheld ones are estimated."""
    found = inventory.rows(
        "select code, employees from employment_cells join employment_areas using (year, area_id) "
        "where year = ? and area_fips = ?",
        year,
        FRESNO,
    )
    return pytest.approx(dict(found), abs=0.01)


def bulk(*rows, codes="naics"):
    """A bulk county file from rows of "county,code,flag,employees"."""
    return "\n".join([f"fipstate,fipscty,{codes},empflag,emp", *(f"06,{row}" for row in rows), ""])


def state(*rows, codes="naics"):
    """A bulk state file from rows of "code,employees"."""
    return "\n".join([f"fipstate,{codes},emp", *(f"06,{row}" for row in rows), ""])
