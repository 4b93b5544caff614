"""Regenerates what ships of the Census years, by loading their files through the toolkit's own SQL.

    python -m solvent_inventory.derive.employment_census CENSUS_FOLDER

The folder holds cbp_county_YEAR.csv, cbp_county_sectors_YEAR.csv and cbp_state_YEAR.csv for each
year from 2018 to 2021.
"""

import argparse
from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from ..database import connect
from ..database.installer import scratch_database
from ..database.resources import SEEDS
from ..verbs.load import load

YEARS = (2018, 2021)
SET_YEARS = (2019, 2020)
SEED = SEEDS / "employment/employment_census.csv"
ESTABLISHMENTS = SEEDS / "employment/establishments_census.csv"
SETS = SEEDS / "sets/employment"
# The employment on which 1993 and the rates of agriculture and oil and gas were fixed.
RATE_EMPLOYMENT = SEEDS / "employment/base_year/rate_employment.csv"
# 58 counties, each rounded to 0.001 on both sides.
_MOST_ROUNDING = 0.058

_LOADED_ROWS = """
    select year, county_fips, industry_group, employees, filled_employees,
        'Derived from Census Bureau County Business Patterns ' || year || ' county and state files'
            as source
    from employment
    where load_id is not null and list_contains($years, year)
    order by year, county_fips, industry_group
"""
_BAY_AREA_ESTABLISHMENTS = """
    select year, county_fips, counts.classification, counts.code,
        establishments::integer as establishments,
        'Census Bureau County Business Patterns ' || year || ' county file' as source
    from establishment_counts as counts
    semi join baaqmd_counties using (county_fips)
    semi join seed_baaqmd_business_codes as chosen
        on counts.classification = chosen.classification and starts_with(counts.code, chosen.code)
    where load_id is not null and list_contains($years, year)
    order by all
"""
_SET_COMMENTS = (
    "Employment by county and industry group for {}, derived from the Census Bureau's County "
    "Business Patterns.",
    "filled_employees are the toolkit's estimates for cells that the Census omits.",
    "Made from public copies of the county and state files, not compared with the Bureau's own.",
)


def _load_years(folder: Path, db: Path, years: Iterable[int]) -> None:
    for year in years:
        files = [
            folder / f"cbp_{part}_{year}.csv" for part in ("county", "county_sectors", "state")
        ]
        load("employment", files, year=year, db=db)


def _rows(sql: str, db: Path, years: Iterable[int]) -> pd.DataFrame:
    with connect(db) as connection:
        return connection.execute(sql, {"years": list(years)}).df()


def _csv(rows: pd.DataFrame) -> str:
    return rows.to_csv(index=False, lineterminator="\n")


def hold_rate_totals(rows: pd.DataFrame) -> pd.DataFrame:
    """Give the largest county the rounding in each total that a rate divides by."""
    rows, amounts = rows.copy(), ["employees", "filled_employees"]
    for (year, group), fixed in pd.read_csv(RATE_EMPLOYMENT).groupby(["year", "industry_group"]):
        employees = rows["employees"][(rows["year"] == year) & (rows["industry_group"] == group)]
        difference = fixed["employees"].sum() - employees.sum()
        if abs(difference) > _MOST_ROUNDING:
            raise ValueError(
                f"The state's {year} {group} employees moved by {-difference:,.3f}, which would "
                f"move 1993. If that is meant, rewrite {RATE_EMPLOYMENT.name} and the 1993 seed."
            )
        rows.loc[rows.index == employees.idxmax(), amounts] += difference
    return rows.round(dict.fromkeys(amounts, 3))


def seed_text(folder: Path, db: Path) -> str:
    """Load each seeded year into the database `db`, and return what the seed should hold."""
    _load_years(folder, db, YEARS)
    return _csv(hold_rate_totals(_rows(_LOADED_ROWS, db, YEARS)))


def _set_text(db: Path, year: int) -> str:
    comments = "".join(f'"# {comment.format(year)}"\n' for comment in _SET_COMMENTS)
    return comments + _csv(_rows(_LOADED_ROWS, db, [year]))


def derive(folder: Path, db: Path) -> dict[Path, str]:
    """Load every year into the database `db`, and return what each file should hold."""
    seed = seed_text(folder, db)
    _load_years(folder, db, SET_YEARS)
    return {
        SEED: seed,
        ESTABLISHMENTS: _csv(_rows(_BAY_AREA_ESTABLISHMENTS, db, (*YEARS, *SET_YEARS))),
        **{SETS / f"census_{year}.csv": _set_text(db, year) for year in SET_YEARS},
    }


def main() -> None:
    parser = argparse.ArgumentParser(description="Regenerate the shipped Census employment.")
    parser.add_argument("folder", type=Path, help="folder of the County Business Patterns files")
    folder = parser.parse_args().folder
    with scratch_database() as db:
        for path, text in derive(folder, db).items():
            path.write_text(text, encoding="utf-8")
            print(f"Wrote {path.name}.")
    print("Run `solvent build` to install the seeds.")


if __name__ == "__main__":
    main()
