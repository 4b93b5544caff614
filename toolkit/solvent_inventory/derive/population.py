"""Regenerates the population seed from the publishers' files, through the toolkit's reader.

    python -m solvent_inventory.derive.population FOLDER

The folder holds the four files named in PARTS.
"""

import argparse
from pathlib import Path

import pandas as pd

from ..database.installer import scratch_database
from ..database.resources import SEEDS
from ..verbs.load import load
from ..verbs.query import query

SEED = SEEDS / "methods" / "population.csv"

# Each year comes from the latest Census vintage that has it; later years are projections.
PARTS = (
    (
        "population_1980_2017_census_ca_counties.csv",
        (1980, 2009),
        "estimate",
        "Census Bureau county series compiled by The Marshall Project",
    ),
    ("co-est2020-alldata_CA.csv", (2010, 2019), "estimate", "Census Bureau CO-EST2020"),
    ("co-est2022-alldata_CA.csv", (2020, 2022), "estimate", "Census Bureau CO-EST2022"),
    (
        "P2A_County_Total.xlsx",
        (2023, 2060),
        "projection",
        "California Department of Finance Report P-2A (July 2021)",
    ),
)


def main() -> None:
    parser = argparse.ArgumentParser(description="Regenerate the seeded county population.")
    parser.add_argument("folder", type=Path, help="folder of the publishers' files")
    folder = parser.parse_args().folder
    frames = []
    with scratch_database() as db:
        for name, years, basis, source in PARTS:
            load_id = load("population", folder / name, db=db).load_id
            rows = query(
                "select year, county_fips, population::bigint as population from population "
                "where load_id = ? and year between ? and ? order by all",
                [load_id, *years],
                db=db,
            )
            frames.append(rows.assign(basis=basis, source=source))
    pd.concat(frames).to_csv(SEED, index=False, lineterminator="\n")
    print(f"Wrote {SEED.name}. Run `solvent build` to install it.")


if __name__ == "__main__":
    main()
