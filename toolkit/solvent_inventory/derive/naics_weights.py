"""Regenerate the industry code list and the NAICS-to-group weights from public concordances.

    python -m solvent_inventory.derive.naics_weights CONCORDANCE_FOLDER cbp_state_2018.csv

The 1997 Economic Census counted employment under both SIC and NAICS. Each SIC-by-NAICS piece is
followed through the later NAICS revisions; a code's weights are the groups of its pieces.
"""

import argparse
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import pandas as pd

from ..database.resources import SEEDS

VINTAGES = (1997, 2002, 2007, 2012, 2017, 2022)
NO_GROUP = "none"
NO_SIC = "none"

# The concordances say which codes split, not in what shares.
CONTINUING_CODE_SHARE = 0.9
LEAST_WEIGHT = 0.005
# Keeps a piece with no published employment in play without letting it move a weight.
NOMINAL_EMPLOYEES = 0.001

SIC_DIVISIONS = {
    "01--": range(1, 3),
    "07--": range(7, 10),
    "10--": range(10, 15),
    "15--": range(15, 18),
    "20--": range(20, 40),
    "40--": range(40, 50),
    "50--": range(50, 52),
    "52--": range(52, 60),
    "60--": range(60, 68),
    "70--": range(70, 90),
    "91--": range(91, 98),
    "99--": range(99, 100),
}
NAICS_SECTORS = {"31-33": range(31, 34), "44-45": range(44, 46), "48-49": range(48, 50)}
# Not in NAICS, but in the agencies' totals: auxiliaries (95) and unclassified establishments (99).
AGENCY_CODES = pd.DataFrame({"naics": ["950000", "999999"], "employees": 0.0})
# The one division whose auxiliaries the bridge lacks.
FARM_SERVICE_AUXILIARIES = pd.DataFrame({"sic": ["098\\"], "employees": 0.0})

WEIGHT_SOURCE = "Derived from NBER w26632 bridge and Census NAICS concordances"
CODE_SOURCE_1997 = "Census concordances; size from NBER w26632 bridge"
CODE_SOURCE_2018 = "Census concordances; size from CBP 2018"


def read_links(folder: Path, old: int, new: int) -> pd.DataFrame:
    """Pairs of a code (naics) and each of its successors in the next vintage."""
    if old == 1997:
        path = folder / "1997_NAICS_to_2002_NAICS.xls"
        table = pd.read_excel(path, sheet_name=1, dtype=str, engine="calamine")
    else:
        table = pd.read_csv(folder / f"{old}_to_{new}_NAICS.csv", skiprows=2, dtype=str)
    return table.iloc[:, [0, 2]].set_axis(["naics", "successor"], axis=1).dropna().drop_duplicates()


def read_california(state_file: Path) -> "pd.Series[float]":
    """California's employees by NAICS 2017 code."""
    table = pd.read_csv(state_file, dtype=str, index_col=False)
    return table.set_index("NAICS2017")["EMP"].astype(float)


def read_bridge(folder: Path, california: "pd.Series[float]") -> pd.DataFrame:
    """The 1997 pieces (sic, naics, employees), scaled from the nation to California's size."""
    table = pd.read_csv(folder / "full_sic87_naics97.csv", dtype=str)
    table = table[table["naics97"].str.fullmatch(r"\d{6}")]
    national = table["emp"].astype(float)
    pieces = pd.DataFrame({"sic": table["sic87"], "naics": table["naics97"]})
    pieces["employees"] = national * california["00"] / national.sum()

    # The Economic Census left out agricultural services and a few other industries.
    by_code = pieces.groupby("naics")["employees"]
    stand_in = pieces["naics"].map(california) / by_code.transform("size")
    pieces["employees"] = pieces["employees"].where(by_code.transform("count") > 0, stand_in)

    new_industries = sorted(set(read_links(folder, 1997, 2002)["naics"]) - set(pieces["naics"]))
    without_sic = pd.DataFrame({"sic": NO_SIC, "naics": new_industries})
    pieces = pd.concat([pieces, without_sic], ignore_index=True)
    return pieces.fillna({"employees": NOMINAL_EMPLOYEES})


def with_second_crosswalk(folder: Path, bridge: pd.DataFrame) -> pd.DataFrame:
    """The bridge with each code's SIC shares taken from the other public crosswalk."""
    table = pd.read_stata(folder / "NAICS6_to_SIC4.dta")
    pieces = pd.DataFrame({"sic": table["SIC4"], "naics": table["NAICS_Code"]})
    pieces["employees"] = table["Emp_weight"] + 1e-9
    pieces = rescale(pieces, bridge.groupby("naics")["employees"].sum())
    return pd.concat([pieces, bridge[~bridge["naics"].isin(pieces["naics"])]], ignore_index=True)


def rescale(pieces: pd.DataFrame, sizes: "pd.Series[float]") -> pd.DataFrame:
    """Give each code the stated size, keeping its mix of SIC codes."""
    share = pieces["employees"] / pieces.groupby("naics")["employees"].transform("sum")
    size = pieces["naics"].map(sizes).fillna(0).clip(lower=NOMINAL_EMPLOYEES)
    return pieces.assign(employees=share * size)


def carry_forward(pieces: pd.DataFrame, links: pd.DataFrame) -> pd.DataFrame:
    """Pass each piece to its code's successors. Links not marked `likely` get next to nothing."""
    successors = links.groupby(["sic", "naics"])["successor"].transform("size")
    odds = (successors - 1).clip(lower=1) * CONTINUING_CODE_SHARE / (1 - CONTINUING_CODE_SHARE)
    pull = odds.where(links["naics"] == links["successor"], 1.0).where(links["likely"], 1e-9)
    share = pull / pull.groupby([links["sic"], links["naics"]]).transform("sum")
    moved = links.assign(share=share).merge(pieces, on=["sic", "naics"])
    moved = moved.assign(naics=moved["successor"], employees=moved["employees"] * moved["share"])
    return moved.groupby(["sic", "naics"], as_index=False)[["employees"]].sum()


def follow_vintages(
    folder: Path, pieces: pd.DataFrame, california: "pd.Series[float]"
) -> Iterator[tuple[int, pd.DataFrame]]:
    """Each vintage with its pieces."""
    overrides = pd.read_csv(SEEDS / "employment" / "naics_overrides.csv", dtype=str).fillna("")
    direct = pd.read_excel(folder / "1987_SIC_to_2002_NAICS.xls", dtype=str, engine="calamine")
    sic_to_2002 = set(zip(direct["SIC"].str.zfill(4), direct["2002 NAICS"], strict=True))

    for old, new in pairwise(VINTAGES):
        overridden = overrides[overrides["classification"] == f"naics{old}"].set_index("naics")
        pieces = pieces.assign(
            sic=pieces["sic"].mask(pieces["naics"].isin(overridden.index), NO_SIC)
        )
        pieces = pieces.groupby(["sic", "naics"], as_index=False)[["employees"]].sum()
        if old == 2017:
            pieces = rescale(pieces, california)
        yield old, pieces

        links = pieces[["sic", "naics"]].merge(read_links(folder, old, new), on="naics")
        chosen = overridden["successors"].str.split().to_dict()
        links["likely"] = [
            (new != 2002 or (sic, successor) in sic_to_2002)
            and successor in (chosen.get(naics) or [successor])
            for sic, naics, successor in links.itertuples(index=False)
        ]
        pieces = carry_forward(pieces, links)
    yield VINTAGES[-1], pieces


def group_weights(pieces: pd.DataFrame) -> pd.DataFrame:
    """Each code's share in each industry group."""
    table = pd.read_csv(SEEDS / "reference" / "sic_groups.csv", dtype=str)
    groups = dict(zip(table["sic_prefix"], table["industry_group"], strict=True))

    def group_of(sic: str) -> str:
        prefixes = [sic[:length] for length in (4, 3, 2, 1)] if sic.isdigit() else []
        return next((groups[prefix] for prefix in prefixes if prefix in groups), NO_GROUP)

    grouped = pieces.assign(industry_group=pieces["sic"].map(group_of))
    weights = grouped.groupby(["naics", "industry_group"])["employees"].sum()
    weights /= weights.groupby("naics").transform("sum")
    weights = weights[weights >= LEAST_WEIGHT]
    weights /= weights.groupby("naics").transform("sum")
    # Rounding the running total keeps a code's weights from summing past one.
    running = weights.groupby("naics").cumsum().round(4)
    rounded = (running - running.groupby("naics").shift(fill_value=0)).round(4)
    table = rounded.rename("weight").reset_index()
    return table[table["industry_group"] != NO_GROUP]


def code_list(pieces: pd.DataFrame, column: str, sectors: dict[str, range]) -> pd.DataFrame:
    """The most detailed codes of a classification, with their sectors and typical sizes."""
    sector_of = {f"{prefix:02}": sector for sector, span in sectors.items() for prefix in span}
    sizes = pieces.groupby(column)["employees"].sum().drop(NO_SIC, errors="ignore")
    return pd.DataFrame(
        {
            "code": sizes.index,
            "sector": [sector_of.get(code[:2], code[:2]) for code in sizes.index],
            "typical_employees": sizes.round().astype(int).to_numpy(),
        }
    )


def derive(folder: Path, state_file: Path) -> dict[str, pd.DataFrame]:
    """The two seeds, by name."""
    california = read_california(state_file)
    bridge = read_bridge(folder, california)
    sic_codes = code_list(pd.concat([bridge, FARM_SERVICE_AUXILIARIES]), "sic", SIC_DIVISIONS)
    codes, weights = {"sic1987": sic_codes.assign(source=CODE_SOURCE_1997)}, {}
    for vintage, pieces in follow_vintages(folder, bridge, california):
        source = CODE_SOURCE_1997 if vintage < 2017 else CODE_SOURCE_2018
        official = pieces[pieces["naics"] < "93"]
        listed = code_list(pd.concat([official, AGENCY_CODES]), "naics", NAICS_SECTORS)
        codes[f"naics{vintage}"] = listed.assign(source=source)
        weights[f"naics{vintage}"] = group_weights(pieces).assign(source=WEIGHT_SOURCE)
    return {
        name: pd.concat(tables, names=["classification"]).reset_index("classification")
        for name, tables in {"industry_codes": codes, "naics_weights": weights}.items()
    }


def compare_crosswalks(folder: Path, state_file: Path) -> pd.DataFrame:
    """California's 2018 employees by group under each crosswalk."""
    california = read_california(state_file)
    bridge = read_bridge(folder, california)
    totals = {}
    for name, start in {"seeded": bridge, "second": with_second_crosswalk(folder, bridge)}.items():
        weights = group_weights(dict(follow_vintages(folder, start, california))[2017])
        employees = weights["weight"] * weights["naics"].map(california)
        totals[name] = employees.groupby(weights["industry_group"]).sum().round(-2).astype(int)
    return pd.DataFrame(totals)


def main() -> None:
    parser = argparse.ArgumentParser(description="Regenerate the NAICS weights and code lists.")
    parser.add_argument("concordances", type=Path, help="folder of the public concordances")
    parser.add_argument("state_file", type=Path, help="California's 2018 County Business Patterns")
    arguments = parser.parse_args()
    for name, table in derive(arguments.concordances, arguments.state_file).items():
        table.to_csv(SEEDS / "employment" / f"{name}.csv", index=False, lineterminator="\n")
    print(compare_crosswalks(arguments.concordances, arguments.state_file))


if __name__ == "__main__":
    main()
