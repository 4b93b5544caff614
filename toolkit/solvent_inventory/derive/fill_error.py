"""Measures the employment fill: hides known Census cells, loads the rest, and compares.

    python -m solvent_inventory.derive.fill_error CENSUS_FOLDER

The folder holds cbp_county_2018.csv, at four and six digits, and cbp_state_2018.csv.
"""

import argparse
from pathlib import Path

import pandas as pd

from ..database import connect
from ..database.installer import scratch_database
from ..database.queries import shipped_sql
from ..verbs.load import load

YEAR = 2018
# The Census leaves out cells of one or two establishments. The next smallest are most like them.
MOST_ESTABLISHMENTS_HIDDEN = 4


def trials(cells: pd.DataFrame, size_flags: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """The county file with cells hidden in each way. `is_hidden` marks them."""
    is_small = cells["est"] <= MOST_ESTABLISHMENTS_HIDDEN
    is_small_detail = is_small & cells["naics"].str.isdigit()
    # A county with every row hidden would be missing from the load.
    is_largest = cells.index.isin(cells.groupby("fipscty")["emp"].idxmax())
    position = size_flags["least_employees"].searchsorted(cells["emp"], side="right") - 1
    flags = pd.Series(size_flags["size_flag"].to_numpy()[position]).where(is_small_detail)
    return {
        "six digits flagged": cells.assign(is_hidden=is_small_detail, empflag=flags),
        "six digits omitted": cells.assign(is_hidden=is_small_detail, empflag=None),
        "both levels omitted": cells.assign(is_hidden=is_small & ~is_largest, empflag=None),
    }


def measure(folder: Path, db: Path) -> pd.DataFrame:
    """One row of errors for each trial, loaded in turn into the database `db`."""
    codes = dict.fromkeys(("fipstate", "fipscty", "naics"), str)
    cells = pd.read_csv(folder / f"cbp_county_{YEAR}.csv", dtype=codes)
    with connect(db) as connection:
        size_flags = connection.execute("from seed_size_flags order by least_employees").df()

    results = {}
    for name, trial in trials(cells, size_flags).items():
        shown = trial.assign(emp=trial["emp"].mask(trial["is_hidden"], 0))
        shown = shown[~shown["is_hidden"] | shown["empflag"].notna()]
        load("employment", [shown, folder / f"cbp_state_{YEAR}.csv"], year=YEAR, db=db)
        with connect(db) as connection:
            connection.register("trial", trial)
            errors = connection.execute(shipped_sql("derive/fill_error"), {"year": YEAR})
            results[name] = errors.df().iloc[0]
    return pd.DataFrame(results).T


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the error of the employment fill.")
    parser.add_argument("folder", type=Path, help="folder of the County Business Patterns files")
    folder = parser.parse_args().folder
    with scratch_database() as db:
        print(measure(folder, db).T.to_string(float_format="{:,.1f}".format))


if __name__ == "__main__":
    main()
