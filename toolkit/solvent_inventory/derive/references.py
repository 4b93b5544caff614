"""Regenerates the shipped sets of references, as totals of the publishers' files.

    python -m solvent_inventory.derive.references FOLDER

The folder holds the files named in CEPAM_FILES and VCPY_FILE.
"""

import argparse
import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from ..database.installer import scratch_database
from ..database.resources import SEEDS
from ..verbs.load import load
from ..verbs.query import query

SETS = SEEDS / "sets" / "references"
CEPAM_FILES = ("cepam_statewide_rog.csv", "cepam_statewide_tog.csv")
VCPY_FILE = "vcpy_ca_state_voc.csv"
# The first digits of an SCC. Architectural coatings, 2401, are in neither category.
VCPY_CATEGORIES = {"2415": "degreasing", "2460": "consumer_products"}
VCPY_FAULTY_YEAR = 2021


class Figure(NamedTuple):
    name: str
    year: int
    category: str
    pollutant: str
    scope: str
    tons_tpy: float
    source: str


def cepam(folder: Path) -> list[Figure]:
    with scratch_database() as db:
        load("references", [folder / name for name in CEPAM_FILES], db=db)
        totals = query("select pollutant, year, reference_tpy from reference_figures", db=db)
    source = (
        "California Air Resources Board, CEPAM 2019 v1.03, statewide degreasing, grown and "
        "controlled: annual average tons a day x 365"
    )
    return [
        Figure("CARB CEPAM 2019", year, "degreasing", pollutant, "total", round(tons, 2), source)
        for pollutant, year, tons in sorted(totals.itertuples(index=False))
    ]


def vcpy(folder: Path) -> list[Figure]:
    results = pd.read_csv(folder / VCPY_FILE, dtype={"scc": str})
    sound = results[results.year != VCPY_FAULTY_YEAR]
    figures = []
    for prefix, category in VCPY_CATEGORIES.items():
        name = f"EPA VCPy {category.replace('_', ' ')}"
        for year in sorted(set(sound.year)):
            parts = sound[(sound.year == year) & sound.scc.str.startswith(prefix)]
            source = f"U.S. EPA, VCPy, California, SCCs that start with {prefix}; model-transcribed"
            if parts.basis.str.contains("ratio").any():
                source += ", and partly scaled up from Los Angeles County's mix of products"
            tons = round(float(parts.voc_short_tons.sum()), 1)
            figures.append(Figure(name, year, category, "VOC", "total", tons, source))
    return figures


def carb_1993() -> list[Figure]:
    source = "California Air Resources Board, as quoted in Pechan 1996, Executive Summary"
    return [Figure("CARB before the survey", 1993, "degreasing", "TOG", "total", 58_400, source)]


def write_set(path: Path, comments: Sequence[str], figures: Iterable[Figure]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        quoted = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        quoted.writerows([f"# {comment}"] for comment in comments)
        csv.writer(file, lineterminator="\n").writerows([Figure._fields, *figures])


def write_sets(folder: Path, target: Path) -> None:
    write_set(
        target / "cepam_2019.csv",
        [
            "CARB's statewide degreasing ROG and TOG for 2000 to 2021, point and area together, "
            "from CEPAM 2019 v1.03.",
            "It descends from the 1993 survey too, so agreement shows consistency and not "
            "accuracy. Its TOG still holds TCA.",
        ],
        cepam(folder),
    )
    write_set(
        target / "vcpy.csv",
        [
            "EPA's California VOC from degreasing and from consumer products in 2011, 2018 and "
            "2020, from VCPy. Model-transcribed.",
            "Its degreasing is industrial cleaning products, before point sources are subtracted.",
            f"{VCPY_FAULTY_YEAR} is left out, since its state and county results are faulty.",
        ],
        vcpy(folder),
    )
    write_set(
        target / "carb_1993.csv",
        [
            "CARB's earlier estimate of 1993 TOG, point and area together, with which the 1996 "
            "report compares its own.",
            "It rests mainly on 1983 data, and has no handwiping.",
        ],
        carb_1993(),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Regenerate the shipped sets of references.")
    parser.add_argument("folder", type=Path, help="folder of the publishers' files")
    write_sets(parser.parse_args().folder, SETS)
    print(f"Wrote the sets in {SETS}.")


if __name__ == "__main__":
    main()
