"""The caveats that travel with a snapshot."""

from collections.abc import Sequence

from ..database import Connection, column


def add_notes(connection: Connection, topic: str, notes: Sequence[str]) -> None:
    connection.execute(
        "insert into snapshot_notes select $topic, unnest(range(len($notes))), unnest($notes)",
        {"topic": topic, "notes": list(notes)},
    )


def notes_on(connection: Connection, topics: list[str]) -> tuple[str, ...]:
    sql = """
        select note from snapshot_notes where list_contains($topics, topic)
        order by list_position($topics, topic), position
    """
    return tuple(column(connection, sql, topics=topics))
