"""What the allocation tests share."""

import pytest

import solvent_inventory as si

YEAR = 2020  # a leap year, with no seeded employment
# Alameda is one region; Solano lies in two districts; Fresno has no surrogate.
EMPLOYMENT = """
    year,county,industry_group,employees
    2020,Alameda,5,10000
    2020,Alameda,2,3000
    2020,Solano,2,4000
    2020,Fresno,8,5000
    2020,Fresno,5,1000
"""
# Alameda and Solano share cell b, and a quarter of Solano is off the grid.
SURROGATES = """
    surrogate,county,cell,weight
    industrial_jobs,Alameda,a,0.6
    industrial_jobs,Alameda,b,0.4
    industrial_jobs,Solano,b,0.5
    industrial_jobs,Solano,c,0.25
    docks,Alameda,d,7
"""


def allocate(inventory, steps, year=YEAR, **options):
    return si.allocate(steps, year=year, db=inventory.db, **options)


def area(inventory, where="true", column="area_tog_tpy", year=YEAR):
    return inventory.value(f"select sum({column}) from inventory where year = {year} and {where}")


def totals(frame, key, quantity="tog_tons"):
    return frame.groupby(key)[quantity].sum().to_dict()


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-12)


def profile_rows(name, column, weights, first):
    rows = [f"{name},{slot},{weight}" for slot, weight in enumerate(weights, first)]
    return "\n".join([f"profile,{column},weight", *rows, ""])


def complaints_by_file(inventory, kind, texts):
    """Loads a dict's texts together, and gives by key what the refusal says of each one's file."""
    files = {key: inventory.write(text) for key, text in texts.items()}
    problems = inventory.refused(kind, *files.values()).problems
    return {
        key: "\n".join(str(problem) for problem in problems if problem.file == file.name)
        for key, file in files.items()
    }
