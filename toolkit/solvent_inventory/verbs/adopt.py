"""`adopt`: put a survey's factors in force, as a load that `unload` can undo."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from ..database import Connection, DatabasePath, column, connect, rows, run_script, value
from ..database.choices import code_for
from ..database.queries import Query, shipped_sql
from ..errors import InventoryError, some
from ..intake.loading.result import LoadResult
from .load import load

if TYPE_CHECKING:
    import pandas as pd


@dataclass(repr=False)
class Adoption(LoadResult):
    """A load's result, with each factor before and after in `changes`."""

    changes: pd.DataFrame = field(kw_only=True)


class Proposal(NamedTuple):
    """An adoption before it is stored. `changes` runs only on the connection that proposed it."""

    factors: pd.DataFrame
    changes: Query
    warnings: list[str]
    dry_run: bool

    def store(self, db: DatabasePath) -> LoadResult:
        result = load("factors", self.factors, dry_run=self.dry_run, db=db)
        result.warnings = [*self.warnings, *result.warnings]
        return result


def adopt(
    *,
    year: int | None = None,
    as_year: int | None = None,
    dry_run: bool = False,
    allow_synthetic: bool = False,
    skip_uncoded: bool = False,
    db: DatabasePath = None,
) -> Adoption:
    """Put the factors of the survey of `year` in force from `as_year`, by default the same year.

    A synthetic survey needs `allow_synthetic`, and one with pairs that have no EIC `skip_uncoded`.
    """
    with connect(db) as connection:
        proposal = propose(connection, year, as_year, dry_run, allow_synthetic, skip_uncoded)
        changes = Query(proposal.changes.sql).to_frame(connection)
    result = Adoption(**vars(proposal.store(db)), changes=changes)
    result.notes = [*proposal.changes.notes, *result.notes]
    return result


def propose(
    connection: Connection,
    year: int | None,
    as_year: int | None,
    dry_run: bool,
    allow_synthetic: bool,
    skip_uncoded: bool,
) -> Proposal:
    """Work out an adoption. What would stop a real one is only a warning in a dry run."""
    year = _survey_year(connection, year)
    as_year = year if as_year is None else int(code_for(connection, "year", as_year))
    years = {"year": year, "as_year": as_year}
    run_script(connection, shipped_sql("adopt/adoption"), **years)
    notes = rows(connection, shipped_sql("adopt/adoption_notes"), **years)

    warnings = []
    consents = {
        "synthetic": (allow_synthetic, "To adopt it all the same, pass --allow-synthetic."),
        "no_eic": (skip_uncoded, "To adopt the rest without them, pass --skip-uncoded."),
    }
    for topic, note in notes:
        is_allowed, remedy = consents.get(topic, (True, ""))
        if not is_allowed and not dry_run:
            raise InventoryError(f"{note} {remedy} Nothing was changed.")
        warnings.append(note if is_allowed else f"{note} {remedy}")

    factors = Query(shipped_sql("adopt/adopted_factors"), years).to_frame(connection)
    label = "SYNTHETIC " if "synthetic" in dict(notes) else ""
    factors.attrs["name"] = f"factors of the {label}{year} survey"
    employment_year = value(connection, "select employment_year from exposed")
    basis = f"change_tog_tpy is gross, at {employment_year} employment."
    changes = Query(shipped_sql("adopt/changes"), notes=[basis])
    return Proposal(factors, changes, warnings, dry_run)


def _survey_year(connection: Connection, year: int | None) -> int:
    years: list[int] = column(connection, "select distinct year from current_survey order by year")
    if not years:
        raise InventoryError("No survey is loaded. Load one with `solvent load survey FILE`.")
    if year is None and len(years) == 1:
        return years[0]
    if year not in years:
        cause = "Several surveys are loaded" if year is None else f"There is no survey for {year}"
        raise InventoryError(f"{cause}. Give --year as one of: {some(years, 40)}.")
    return int(year)
