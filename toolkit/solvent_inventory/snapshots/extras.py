"""The parts of a snapshot that only some commands want. `freeze` keeps them all.

Each is one select in sql/commands/snapshot/extras, and becomes the table snapshot_<name>. It can
use $year, $base_year and $scenario, and Jinja's `is_projection`. Give it the same columns either
way, and `gai` or `dis` where a choice of districts should limit it.
"""

from collections.abc import Iterable

from ..database import Connection, resources, used_parameters
from ..database.queries import shipped_sql, sql_refusals
from ..errors import InventoryError
from .notes import add_notes

# A missing seasonal profile costs these their rows, and must not stop an annual submittal.
_WITH_SEASONS = {"plan": "tons a day", "measures": "measures", "references": "references"}


def every_extra() -> list[str]:
    return sorted(path.stem for path in (resources.COMMANDS / "snapshot/extras").glob("*.sql"))


def make_extra(
    connection: Connection,
    name: str,
    year: int,
    scenario: str | None = None,
    base_year: int | None = None,
    *,
    is_empty: bool = False,
) -> None:
    sql = shipped_sql(f"snapshot/extras/{name}", is_projection=scenario is not None)
    rows = f"from (\n{sql}\n)" + " limit 0" * is_empty
    try:
        with sql_refusals():
            connection.execute(
                f"create or replace temp table snapshot_{name} as {rows}",
                used_parameters(sql, {"year": year, "scenario": scenario, "base_year": base_year}),
            )
    except InventoryError as error:
        if is_empty or name not in _WITH_SEASONS:
            raise
        make_extra(connection, name, year, is_empty=True)
        add_notes(
            connection, "inventory", [f"The table of {_WITH_SEASONS[name]} is left out. {error}"]
        )


def limit_extras(connection: Connection, names: Iterable[str]) -> None:
    """Keep the rows of the regions that are left in snapshot_regions, and those of no place."""
    for name in names:
        for place in {"gai", "dis"} & set(connection.table(f"snapshot_{name}").columns):
            connection.execute(
                f"delete from snapshot_{name} "
                f"where {place} not in (select chosen.{place} from snapshot_regions as chosen)"
            )
