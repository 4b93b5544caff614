"""What an analyst would write in pandas to get EIC totals from employment and permit files.

    python inventory_pandas.py SEEDS_FOLDER employment.csv permits.csv totals.csv

It gives the numbers of `solvent export eic` for clean files of one year from 2010 to 2019. It is
fully vectorised, and it checks nothing and stores nothing.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

PAIR = ["equipment", "solvent_group"]


def seed(name: str) -> pd.DataFrame:
    path = next(Path(sys.argv[1]).glob(f"*/{name}.csv"))
    text = ["county_fips", "industry_group", "industry_groups", "ozone_regions", "sic_prefix"]
    return pd.read_csv(path, dtype=dict.fromkeys(text, str)).drop(columns="source")


def pounds_per_employee() -> pd.DataFrame:
    factors = seed("factors").eval("pounds = af * ef * uf")
    fixed = seed("statewide_estimates").rename(columns={"industry_group": "industry_groups"})
    jobs = seed("employment_census").query("year == 2018").groupby("industry_group").employees.sum()
    fixed["pounds"] = fixed.tog_tpy * 2000 / fixed.industry_groups.map(jobs)
    rates = pd.concat([factors, fixed.assign(ozone_regions="1 2 3")])
    rates["industry_group"] = rates.industry_groups.str.split()
    rates["ozone_region"] = rates.ozone_regions.str.split()
    rates = rates.explode("industry_group").explode("ozone_region").astype({"ozone_region": int})
    return rates[["industry_group", "ozone_region", *PAIR, "pounds"]]


def gross(employment: pd.DataFrame) -> pd.DataFrame:
    regions = seed("regions").query("gai < 70").merge(seed("counties"))
    shares = seed("region_shares").query("year == 2010").set_index("gai").share
    regions["share"] = regions.gai.map(shares).fillna(1)
    regions["share"] /= regions.groupby("county_fips").share.transform("sum")
    cells = employment.merge(regions).merge(seed("ozone_regions").drop(columns="year"))
    cells = cells.merge(pounds_per_employee()).eval("tons = employees * share * pounds / 2000")
    cells = cells.groupby(["year", "gai", "co", "ab", "dis", *PAIR], as_index=False).tons.sum()
    return cells.merge(seed("pairs"))


def points(path: str) -> pd.DataFrame:
    codes = ["gai", "sic", "scc", "eic"]
    permits = pd.read_csv(path, usecols=[*codes, "tog_tpy"])
    permits = permits.groupby(codes, as_index=False).sum()
    surveyed = (
        permits.sic.astype(str).str.zfill(4).str.startswith(tuple(seed("sic_groups").sic_prefix))
    )
    permits = permits[surveyed & (permits.eic // 10**11 == 220)]
    by_scc = seed("scc_codes").set_index("scc")
    equipment = seed("eic_processes").set_index("eic_process").equipment
    solvent = seed("eic_materials").set_index("eic_material").solvent_group
    permits["equipment"] = (permits.eic // 10**8 % 1000).map(equipment)
    permits["solvent_group"] = (permits.eic // 10**4 % 10**4).map(solvent)
    for name in PAIR:
        permits[name] = permits[name].fillna(permits.scc.map(by_scc[name]))
    is_pair = permits.set_index(PAIR).index.isin(seed("pairs").set_index(PAIR).index)
    step = np.where(permits.solvent_group.notna(), 1, np.where(permits.equipment.notna(), 2, 3))
    return permits.assign(step=np.where(is_pair, 0, step))


def main() -> None:
    employment = pd.read_csv(sys.argv[2], dtype={"county": str, "industry_group": str})
    cells = gross(employment.rename(columns={"county": "county_fips"}))
    permits = points(sys.argv[3])
    for step, target in enumerate([PAIR, ["solvent_group"], ["equipment"], []]):
        keys = ["gai", *target]
        asked = permits[permits.step == step].groupby(keys).tog_tpy.sum()
        share = cells.join(asked, on=keys).tog_tpy / cells.groupby(keys).tons.transform("sum")
        cells["tons"] *= 1 - share.fillna(0).clip(upper=1)
    cells = cells.assign(tog_tpy=cells.tons, rog_tpy=cells.tons * cells.rog_fraction)
    columns = ["year", "co", "ab", "dis", "eic", "tog_tpy", "rog_tpy"]
    cells[columns].sort_values(columns).round(6).to_csv(sys.argv[4], index=False)


if __name__ == "__main__":
    main()
