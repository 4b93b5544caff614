"""Reconstructs 1993 employment, which the 1996 report omits, from the tons that it prints.

Run `python -m solvent_inventory.derive.employment_1993` to rewrite the seed.
docs/methods/base-year.md gives the method and its limits.
"""

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import brentq, minimize, nnls

from ..database import Connection, connect, resources
from ..database.installer import scratch_database
from ..database.queries import shipped_sql
from .employment_census import RATE_EMPLOYMENT

Array = NDArray[np.float64]

SEED = resources.SEEDS / "employment/employment_1993.csv"
MIGS = list("1234567")
MIG_PARTS = ["manufacturing", "maintenance"]
CELL = ["part", "equipment", "solvent_group"]
FIXED_RATE_GROUPS = ["agriculture", "oil_gas"]

# Published tons have three significant figures, and at most two decimals.
RELATIVE_ROUNDING = 0.003
ABSOLUTE_ROUNDING = 0.005
# How far, in logs, a county's group is expected to stray from the state's mix.
MIX_SPREAD = 0.5

SOURCES = {
    **dict.fromkeys(MIGS, "Reconstructed: fitted to Pechan 1996, Tables ES-1, III-16 and III-22"),
    "8": "Reconstructed from Pechan 1996, Table III-24",
    "9": "Reconstructed from Pechan 1996, Table ES-1",
    **dict.fromkeys(
        FIXED_RATE_GROUPS, "Reconstructed from Pechan 1996, Table III-24, at 2018 Census rates"
    ),
}


class StateCells:
    """Tables III-16 and III-22, and what one employee of each county and group adds to them."""

    def __init__(self, connection: Connection, rates: pd.DataFrame) -> None:
        published = connection.execute("from seed_published_pairs order by all").df()
        published = published[published["part"].isin(MIG_PARTS)].set_index(CELL)
        self.tons: Array = published["tog_tpy"].to_numpy()
        self.parts = published.index.get_level_values("part")
        counties = sorted(set(rates["county_fips"]))
        every = pd.MultiIndex.from_product([counties, MIGS])

        def by_cell_county_group(values: pd.Series) -> Array:
            keys = [rates[name] for name in (*CELL, "county_fips", "industry_group")]
            table = values.groupby(keys).sum().unstack([-2, -1]).reindex(published.index)
            filled = table.reindex(columns=every).fillna(0)
            return filled.to_numpy().reshape(len(table), len(counties), len(MIGS))

        self.rates = by_cell_county_group(rates["tons"])
        rounded = by_cell_county_group(rates["tons"] * rates["rounding"])
        # A cell whose user fractions are coarsely rounded says little about employment.
        self.rounding: Array = (
            rounded.sum(axis=(1, 2)) / self.rates.sum(axis=(1, 2)) + RELATIVE_ROUNDING
        )
        self.tolerance: Array = self.tons * self.rounding


def read_rates(connection: Connection) -> pd.DataFrame:
    return connection.execute(shipped_sql("derive/base_year/rates")).df()


def fit_state(cells: StateCells) -> tuple[Array, Array]:
    """Employees by set of factors and group that best give the state cells, and what they give.

    There are two sets, ozone region 1 and the rest, so 14 unknowns face 57 figures.
    """
    design = np.unique(cells.rates, axis=1).reshape(len(cells.tons), -1)
    employees = nnls(design / cells.tolerance[:, None], cells.tons / cells.tolerance)[0]
    return employees.reshape(-1, len(MIGS)), design @ employees


def nearest_positive_fit(design: Array, target: Array, start: Array) -> Array:
    """Least squares on the misfit of design @ x, plus the distance of log x from log start."""

    def cost(logs: Array) -> tuple[float, Array]:
        scaled = design * start * np.exp(logs)
        misfit = scaled.sum(axis=1) - target
        pull = logs / MIX_SPREAD**2
        return float(misfit @ misfit + logs @ pull) / 2, misfit @ scaled + pull

    def curvature(logs: Array) -> Array:
        scaled = design * start * np.exp(logs)
        misfit = scaled.sum(axis=1) - target
        return np.asarray(scaled.T @ scaled + np.diag(misfit @ scaled + 1 / MIX_SPREAD**2))

    fitted = minimize(cost, np.zeros(len(start)), jac=True, hess=curvature, method="trust-exact")
    if not fitted.success:
        raise RuntimeError(f"The fit did not converge: {fitted.message}")
    return np.asarray(start * np.exp(fitted.x))


def fit_counties(cells: StateCells, county_tons: pd.DataFrame) -> pd.DataFrame:
    """Groups 1 to 7: the employees nearest the state's mix that give county and state tons."""
    occupied = (county_tons["manufacturing"] > 0).to_numpy()
    rates = cells.rates[:, occupied]
    count = int(occupied.sum())
    part_rates = [rates[cells.parts == part].sum(axis=0) for part in MIG_PARTS]
    part_tons = [county_tons[part].to_numpy()[occupied] for part in MIG_PARTS]

    own_county = np.eye(count)[:, :, None]
    design = np.concatenate([rates, *(own_county * rate for rate in part_rates)])
    tons = np.concatenate([cells.tons, *part_tons])
    tolerance = np.concatenate(
        [cells.tolerance, np.concatenate(part_tons) * RELATIVE_ROUNDING + ABSOLUTE_ROUNDING]
    )
    weighted = design.reshape(len(tons), -1) / tolerance[:, None]

    mix = fit_state(cells)[0].sum(axis=0)
    start = np.outer(part_tons[0] / (part_rates[0] @ mix), mix).ravel()
    employees = nearest_positive_fit(weighted, tons / tolerance, start).reshape(count, -1)
    return pd.DataFrame(employees, county_tons.index[occupied], MIGS)


def split_remainder(remainder: pd.Series, recent: pd.DataFrame) -> pd.DataFrame:
    """Share each county's tons between agriculture and oil and gas.

    The odds are those of its recent tons, times the one number that gives the state's published
    proportion. A county with neither takes that proportion.
    """
    state_share = recent["oil_gas"].sum() / recent.sum().sum()

    def oil_share(log_scale: float) -> pd.Series:
        oil = recent["oil_gas"] * float(np.exp(log_scale))
        return (oil / (oil + recent["agriculture"])).reindex(remainder.index).fillna(state_share)

    def surplus(log_scale: float) -> float:
        return float((remainder * (oil_share(log_scale) - state_share)).sum())

    oil = remainder * oil_share(brentq(surplus, -10, 10))
    return pd.DataFrame({"agriculture": remainder - oil, "oil_gas": oil})


def divide_by_rates(rates: pd.DataFrame, county_tons: pd.DataFrame) -> pd.DataFrame:
    """The groups whose tons the report prints apart: 8, 9, agriculture, and oil and gas."""
    group_rates = rates.pivot_table("tons", "county_fips", "industry_group", "sum")
    distillates = rates.query("industry_group == '8' and solvent_group == 'petroleum_distillates'")
    service_rates = distillates.pivot_table("tons", "county_fips", "equipment", "sum")
    # Only services wipe by hand. Rounding can imply more of them than cold cleaning allows.
    services = (county_tons[service_rates.columns] / service_rates).min(axis="columns")
    employees = pd.DataFrame({"8": services, "9": county_tons["group_9"] / group_rates["9"]})

    census = pd.read_csv(RATE_EMPLOYMENT, dtype={"county_fips": str})
    fixed_rates = group_rates[FIXED_RATE_GROUPS]
    recent = (
        census.pivot_table("employees", "county_fips", "industry_group", "sum", 0) * fixed_rates
    )
    remainder = county_tons["cold_cleaning"] - services * service_rates["cold_cleaning"]
    return employees.join(split_remainder(remainder, recent) / fixed_rates)


def reconstruct(connection: Connection) -> pd.DataFrame:
    """The rows of the seed, from a database in which nothing has been loaded."""
    rates = read_rates(connection)
    county_tons = connection.execute(shipped_sql("derive/base_year/county_tons")).df()
    county_tons = county_tons.set_index("county_fips")
    employees = divide_by_rates(rates, county_tons).join(
        fit_counties(StateCells(connection, rates), county_tons)
    )
    seed = employees.reset_index().melt(
        "county_fips", var_name="industry_group", value_name="employees"
    )
    seed = seed.round({"employees": 1}).query("employees > 0")
    seed.insert(0, "year", 1993)
    seed["source"] = seed["industry_group"].map(SOURCES)
    return seed.sort_values(["county_fips", "industry_group"], ignore_index=True)


def main() -> None:
    with scratch_database() as db, connect(db) as connection:
        seed = reconstruct(connection)
    seed.to_csv(SEED, index=False, lineterminator="\n")
    print(f"Wrote {len(seed)} rows to {SEED}.")


if __name__ == "__main__":
    main()
