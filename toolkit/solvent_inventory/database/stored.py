"""The steps that are stored as tables: refills them, and tells whether any table was edited."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from . import resources
from .connection import Connection, column, refilling, rows, run_script, transaction

_ABOVE = """
    select name, path from view_versions
    where object_type = 'table' and list_contains(stored_tables, $table)
    order by build_order
"""
_WATCHED = """
    select distinct unnest(stored_tables || [name][:(object_type = 'table')::integer])
    from view_versions where object_type = 'table' or name = 'inventory'
"""
# What a change to the table refills, and all that is read to do so.
_TOUCHED = """
    with recursive touched(name) as (
        select name from view_versions
        where object_type = 'table' and list_contains(stored_tables, $table)
        union
        select unnest(depends_on) from view_versions inner join touched using (name)
        where object_type != 'table' or list_contains(stored_tables, $table)
    )
    from touched
"""


def refill_above(connection: Connection, table: str, years: list[int] | None) -> None:
    """Refill the steps that read a table. `years` are the only ones changed, if that is known."""
    for name, path in rows(connection, _ABOVE, table=table):
        file = resources.read_sql(resources.ROOT / path)
        if "Needs" in file.header and not rows(
            connection, f"from loaded_{file.header['Needs']} limit 1"
        ):
            continue
        refill = f"insert into {name}\n{file.text}"
        if years is not None and "Refilled" in file.header:
            with refilling(connection, years):
                run_script(connection, f"delete from {name} where is_refilled(year); {refill}")
        else:
            run_script(connection, f"delete from {name}; {refill}")


def _fingerprints(tables: Iterable[str]) -> str:
    return " union all ".join(
        f"select '{table}', coalesce(sum(hash(whole_row)), 0) from {table} as whole_row"
        for table in tables
    )


def record_fingerprints(connection: Connection, only: list[str] | None = None) -> None:
    tables = [table for table in column(connection, _WATCHED) if only is None or table in only]
    connection.execute(
        "delete from table_fingerprints where coalesce(list_contains(?::varchar[], name), true)",
        [only],
    )
    connection.execute(f"insert into table_fingerprints {_fingerprints(tables)}")


def is_unedited(connection: Connection, near: str | None = None) -> bool:
    """Whether every table is as recorded, or else those that a change to the table `near` touches.

    A DuckDB that hashes otherwise also says no, which costs time and hides nothing.
    """
    tables = set(column(connection, _WATCHED))
    if near:
        tables &= {"load_log", near, *column(connection, _TOUCHED, table=near)}
    recorded = set(rows(connection, "from table_fingerprints"))
    return bool(recorded) and recorded >= set(rows(connection, _fingerprints(tables)))


@contextmanager
def changing_loads(
    connection: Connection, table: str, *, commit: bool = True, was_unedited: bool | None = None
) -> Iterator[None]:
    """The transaction of a load or an unload. It never vouches for an edit made before it."""
    if was_unedited is None:
        was_unedited = commit and is_unedited(connection, table)
    with transaction(connection, commit=commit):
        yield
        if was_unedited:
            above = column(connection, _ABOVE, table=table)
            record_fingerprints(connection, ["load_log", table, *above])
        else:
            connection.execute("delete from table_fingerprints")
