"""What an analyst would write in numpy and scipy for `solvent uncertainty --by county`.

    python uncertainty_numpy.py solvent.duckdb --year 1993 --draws 10000 --seed 1

It reads the same tons and spreads, draws from the same distributions and prints the same figures as
CSV. Its random numbers differ, so the two agree only to within Monte Carlo error. It takes the
seeded factors, and no rules.
"""

import argparse
import csv
import sys

import duckdb
import numpy as np
from numpy.typing import NDArray

# scipy.stats.truncnorm would do as well, but takes several times as long to import and to run.
from scipy.special import ndtr, ndtri

Array = NDArray[np.float64]

EMPLOYMENT_ERROR = 0.1


def cut_normal(rng: np.random.Generator, draws: int, cv: Array, ceiling: Array | float) -> Array:
    """Draws of a normal about 1, cut at zero and at a ceiling: a row for each factor."""
    scale = np.maximum(cv, 1e-12)
    low, high = ndtr(-1 / scale), np.where(cv > 0, ndtr((ceiling - 1) / scale), 1)
    return np.asarray(1 + cv * ndtri(rng.uniform(low, high, (len(cv), draws))))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("db")
    parser.add_argument("--year", type=int, default=1993)
    parser.add_argument("--draws", type=int, default=10_000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    # The year is an integer, and is written in because binding a value makes DuckDB import pandas.
    with duckdb.connect(options.db, read_only=True) as connection:
        cells = connection.execute(
            "select county_fips, factor_id, sum(gross_tog_tpy) from gross_emissions "
            f"where year = {options.year} group by all"
        ).fetchall()
        counties = connection.execute(
            "select county_fips, county, sum(subtracted_tog_tpy) from inventory "
            f"where year = {options.year} group by all order by county"
        ).fetchall()
        factors = connection.execute(
            "select factor_id, af_sd is null, share_of(af_sd, af * sqrt(greatest(n, 1))), "
            "share_of(ef_sd, ef * sqrt(greatest(n, 1))), "
            "coalesce(density_lb_per_gal / ef, 'inf'), uf, uf_error from factor_spreads "
            "order by factor_id"
        ).fetchall()

    row_of = {county[0]: row for row, county in enumerate(counties)}
    column_of = {factor[0]: column for column, factor in enumerate(factors)}
    tons = np.zeros((len(counties), len(factors)))
    for county_fips, factor_id, gross in cells:
        tons[row_of[county_fips], column_of[factor_id]] = gross
    subtracted = np.array([county[2] for county in counties])
    no_spread, af_cv, ef_cv, ef_ceiling, uf, uf_error = np.array(
        [factor[1:] for factor in factors], dtype=float
    ).T[:, :, None]

    rng = np.random.default_rng(options.seed)
    multipliers = (
        cut_normal(rng, options.draws, af_cv, np.inf)
        * cut_normal(rng, options.draws, ef_cv, ef_ceiling)
        * rng.uniform(1 - uf_error, np.minimum(1 + uf_error, 1 / uf), (len(uf), options.draws))
        * rng.uniform(1 - EMPLOYMENT_ERROR, 1 + EMPLOYMENT_ERROR, options.draws)
    )
    area = np.maximum(tons @ multipliers - subtracted[:, None], 0)

    gross_tons = tons.sum(axis=1)
    low, high = np.quantile(area, [0.025, 0.975], axis=1, method="inverted_cdf")
    columns = {
        "county": [county[1] for county in counties],
        "county_fips": [county[0] for county in counties],
        "estimate_tog_tpy": gross_tons - subtracted,
        "mean_tog_tpy": area.mean(axis=1),
        "p025_tog_tpy": low,
        "p975_tog_tpy": high,
        "no_spread_share": (tons @ no_spread).ravel() / gross_tons,
    }
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows(zip(*columns.values(), strict=True))


if __name__ == "__main__":
    main()
