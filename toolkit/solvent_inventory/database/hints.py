"""Suggests the view or column that a wrong name was meant to be."""

import re
from collections.abc import Iterable

from ..errors import some
from .connection import Connection, rows

MOST_SUGGESTED = 3
_WRONG_VIEW = re.compile(r"Table (Function )?with name (.+?) does not exist")
_WRONG_COLUMN = re.compile(r'(?:Referenced column|Column|column named) "(.+?)"')
# DuckDB's own guesses include internal steps, and names that are nothing alike.
_GUESSES = re.compile(r"\n(Did you mean|Candidate bindings).*")
# Frames are temporary views, and users' own tables have no interface.
_COLUMNS = """
    select table_name, column_name, coalesce(interface, 'own') = 'public'
    from duckdb_columns() left join view_versions on table_name = name
    where database_name in (current_database(), 'temp') and not internal
    order by table_name != 'inventory', len(table_name), table_name, column_index
"""


def nearest(name: str, choices: Iterable[str]) -> list[str]:
    """The choices that are spelled like the name, or hold all of its words. The best come first."""
    from difflib import SequenceMatcher

    name = name.lower()[:80]
    words = re.findall(r"[^\W_]+", name)
    scores = {}
    for choice in choices:
        likeness = SequenceMatcher(None, name, choice.lower()).ratio()
        parts = choice.lower().split("_")
        has_words = words and all(any(part.startswith(word) for part in parts) for word in words)
        if likeness >= 0.7 or has_words:
            scores[choice] = likeness + 0.3 * bool(has_words)
    best = sorted(scores, key=lambda choice: -scores[choice])[:MOST_SUGGESTED]
    return [choice for choice in best if scores[choice] > scores[best[0]] - 0.12]


def view_hint(connection: Connection, name: str) -> str:
    """What to say of a name that is no view. Empty if nothing is near."""
    signatures = dict(
        rows(
            connection,
            """
            select name, signature from catalog
            where interface = 'public'
                or (interface is null and not regexp_matches(name, '^(seed|loaded)_'))
            union all
            select view_name, view_name from duckdb_views() where temporary and not internal
            order by name
            """,
        )
    )
    if name.lower() in signatures:
        return f"Write it as {signatures[name.lower()]}."
    return f"{_did_you_mean(nearest(name, signatures))} {_holders(connection, name)}".strip()


def column_hint(connection: Connection, name: str, sql: str) -> str:
    """What to say of a name that is no column of the views that a statement reads."""
    named = set(re.findall(r"\w+", sql.lower()))
    read = [column for view, column, _ in rows(connection, _COLUMNS) if view.lower() in named]
    near = nearest(name, [column for column in read if column != name])
    hint = f"{_did_you_mean(near)} {_holders(connection, name)}".strip()
    if not hint and f'"{name}"' in sql:
        return f"If that is text, put it in single quotes: '{name}'."
    return hint


def with_hint(connection: Connection, message: str, sql: str) -> str:
    """DuckDB's message about a statement, with a better guess at a wrong name if there is one."""
    if wrong := _WRONG_VIEW.search(message):
        hint = view_hint(connection, wrong[2])
        if not wrong[1]:
            message = _GUESSES.sub("", message)
    elif wrong := _WRONG_COLUMN.search(message.partition("\n")[0]):
        hint = column_hint(connection, wrong[1], sql) if "not " in message else ""
    else:
        return message
    return f"{_GUESSES.sub('', message)}\n{hint}" if hint else message


def _did_you_mean(names: list[str]) -> str:
    quoted = " or ".join(f'"{name}"' for name in names)
    return f"Did you mean {quoted}?" if names else ""


def _holders(connection: Connection, name: str) -> str:
    found = rows(connection, _COLUMNS)
    views = [view for view, column, is_public in found if is_public and column == name.lower()]
    return f"{name.lower()} is a column of {some(views, 5)}." if views else ""
