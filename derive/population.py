"""Writes seeds/methods/population.csv from the publishers' files, through the toolkit's reader.

Usage: python derive/population.py FOLDER
"""

import sys
import tempfile
from pathlib import Path

import pandas as pd

import solvent_inventory as si

SEED = Path(__file__).resolve().parent.parent / "seeds/methods/population.csv"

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


def main(folder: Path) -> None:
    frames = []
    with tempfile.TemporaryDirectory() as scratch:
        db = Path(scratch, "population.duckdb")
        for name, years, basis, source in PARTS:
            load_id = si.load("population", folder / name, db=db).load_id
            rows = si.query(
                "select year, county_fips, population::bigint as population from population "
                "where load_id = ? and year between ? and ? order by all",
                [load_id, *years],
                db=db,
            )
            frames.append(rows.assign(basis=basis, source=source))
    pd.concat(frames).to_csv(SEED, index=False, lineterminator="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
