"""`describe`: the data dictionary, from the comments and lineage stored in the database."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..database import Connection, DatabasePath, connect
from ..database.hints import view_hint
from ..database.queries import Query, shipped_sql
from ..errors import InventoryError

if TYPE_CHECKING:
    import pandas as pd


def describe(
    view: str | None = None, *, internal: bool = False, db: DatabasePath = None
) -> pd.DataFrame:
    """List the public views and macros, or one's columns, with its lineage in `attrs["notes"]`."""
    with connect(db) as connection:
        described = describe_query(connection, view, internal)
        frame = described._replace(notes=()).to_frame(connection)
        frame.attrs["notes"] = list(described.notes)
        return frame


def overview_query() -> Query:
    """What a person at a terminal sees first."""
    notes = [
        "`solvent describe NAME` gives a view's columns, and `solvent describe --all` lists every "
        "view and macro."
    ]
    return Query(shipped_sql("describe/overview"), notes=notes)


def describe_query(connection: Connection, name: str | None, internal: bool = False) -> Query:
    if name is None:
        return Query(shipped_sql("describe/all"), {"internal": internal})
    name = name.lower()
    found = Query("from catalog where name = ?", [name]).records(connection)
    if not found:
        hint = f"{view_hint(connection, name)} `solvent describe --all` lists the views."
        raise InventoryError(f'Unknown view "{name}". {hint.strip()}')
    entry = found[0]
    lines = [
        f"{entry['signature']}: {entry['object_type']}",
        *(entry["comment"] or "").splitlines(),
    ]
    lineage = {
        "Reads": "depends_on",
        "Read by": "read_by",
        "Stored tables beneath": "stored_tables",
    }
    lines += [f"{title}: {', '.join(entry[key])}" for title, key in lineage.items() if entry[key]]
    if entry["path"]:
        lines.append(f"Defined in {entry['path']}, checksum {entry['checksum'][:12]}")
    return Query(shipped_sql("describe/columns"), {"name": name}, lines)
