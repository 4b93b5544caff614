"""Writes the EIC submittal as CSV or Parquet."""

from pathlib import Path

from ...database.queries import Query
from ...output.rows import copy_to
from .submittal import Submittal


def write_csv(submittal: Submittal, path: Path) -> None:
    copy_to(submittal.connection, submittal.query("eic"), path, "csv")


def write_parquet(submittal: Submittal, path: Path) -> None:
    # pandas and R read Parquet's decimals as objects, not as numbers.
    amounts = ["tog_tpy", "rog_tpy", *["process_rate"] * submittal.with_activity]
    as_doubles = ", ".join(f"{name}::double as {name}" for name in amounts)
    query = Query(f"select * replace ({as_doubles}) from (\n{submittal.query('eic').sql}\n)")
    copy_to(submittal.connection, query, path, "parquet")
