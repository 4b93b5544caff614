"""`report`: a query template from sql/commands/reports, or a user's own."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..database import Connection, DatabasePath, connect, resources
from ..database.choices import Names, district_notes, place_codes, require_year, year_notes
from ..database.queries import Query, render
from ..database.vetting import users_sql, vetted
from ..errors import InventoryError, unknown
from ..intake.reading.sql_files import read_users_sql, users_sql_paths

if TYPE_CHECKING:
    import pandas as pd


def report(
    name: str | os.PathLike[str] | None = None,
    *,
    year: int | None = None,
    district: Names = None,
    county: Names = None,
    parameters: Mapping[str, Any] | None = None,
    db: DatabasePath = None,
) -> pd.DataFrame:
    """Run a named report, or a .sql template of your own. With no name, list the reports."""
    with connect(db) as connection, users_sql():
        chosen = report_query(connection, name, year, district, county, parameters)
        return chosen.to_frame(connection)


def report_query(
    connection: Connection,
    name: str | os.PathLike[str] | None,
    year: int | None = None,
    district: Names = None,
    county: Names = None,
    parameters: Mapping[str, Any] | None = None,
) -> Query:
    if name is None:
        listed = [(own, read_users_sql(path).header["Purpose"]) for own, path in _paths().items()]
        return Query.of(["report", "shows"], listed)
    file = _find(os.fspath(name))
    places = place_codes(connection, district, county)
    given = {"year": year, **places, **(parameters or {})}
    given = {option: chosen for option, chosen in given.items() if chosen is not None}
    sql = vetted(connection, _rendered(file, given))
    wanted = connection.extract_statements(sql)[-1].named_parameters
    for option in given:
        if option not in wanted and option not in re.findall(r"\$(\w+)", file.text):
            flag = {"districts": "district", "counties": "county"}.get(option, option)
            others = sorted(set(wanted) - {"year", *places})
            hint = f" Its --param names are: {', '.join(others)}." if others else ""
            raise InventoryError(f"The {file.name} report takes no {flag}. Leave it out.{hint}")

    notes = [file.header["Note"]] if "Note" in file.header else []
    if "Years" in file.header:
        if year is not None and file.header["Years"] == "inventory":
            require_year(connection, year)
        years = None if year is None else [year]
        notes += year_notes(connection, years) + district_notes(connection, years, places)
    return Query(sql, {option: given.get(option) for option in wanted}, notes)


def _rendered(file: resources.SqlFile, given: Iterable[str]) -> str:
    # A template learns which options were given, never their values, so none can be pasted in.
    try:
        return render(file.text, given=set(given))
    except Exception as error:
        raise InventoryError(
            f"Cannot render {file.path}: {error}. Write a value as $name, not in braces."
        ) from error


def _paths() -> dict[str, Path]:
    shipped = sorted((resources.COMMANDS / "reports").glob("*.sql"))
    return {path.stem: path for path in (*shipped, *users_sql_paths("SOLVENT_REPORTS"))}


def _find(name: str) -> resources.SqlFile:
    if name.endswith(".sql"):
        return read_users_sql(Path(name))
    paths = _paths()
    key = name.lower().replace("-", "_")
    if key not in paths:
        raise unknown("report", name, paths)
    return read_users_sql(paths[key])
