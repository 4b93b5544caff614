"""Regenerates the seeded Census years by loading the Census files through the toolkit's own SQL.

    python -m solvent_inventory.derive.employment_census CENSUS_FOLDER

The folder holds cbp_county_YEAR.csv and cbp_state_YEAR.csv for each seeded year.
"""

import argparse
import tempfile
from pathlib import Path

from ..database import connect
from ..database.installer import install_into
from ..database.resources import SEEDS
from ..verbs.load import load

YEARS = (2018, 2021)
SEED = SEEDS / "employment" / "employment_census.csv"
_LOADED_ROWS = """
    select year, county_fips, industry_group, employees, filled_employees,
        'Derived from Census Bureau County Business Patterns ' || year || ' county and state files'
            as source
    from employment
    where load_id is not null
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
    where load_id is not null
    order by all
"""


def seed_text(folder: Path, db: Path) -> str:
    """Load each year into the database `db`, and return what the seed should hold."""
    for year in YEARS:
        files = [folder / f"cbp_{area}_{year}.csv" for area in ("county", "state")]
        load("employment", files, year=year, db=db)
    with connect(db) as connection:
        return connection.execute(_LOADED_ROWS).df().to_csv(index=False, lineterminator="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description="Regenerate the seeded Census employment.")
    parser.add_argument("folder", type=Path, help="folder of the County Business Patterns files")
    folder = parser.parse_args().folder
    with tempfile.TemporaryDirectory() as scratch:
        db = Path(scratch, "solvent.duckdb")
        install_into(db)
        SEED.write_text(seed_text(folder, db), encoding="utf-8")
    print(f"Wrote {SEED.name}. Run `solvent build` to install it.")


if __name__ == "__main__":
    main()
