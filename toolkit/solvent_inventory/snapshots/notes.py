"""The caveats that travel with a snapshot."""

from collections.abc import Mapping, Sequence

from ..database import Connection, rows
from ..database.choices import in_districts


def add_notes(connection: Connection, topic: str, notes: Sequence[str]) -> None:
    connection.execute(
        "insert into snapshot_notes (topic, position, note) "
        "select $topic, unnest(range(len($notes))), unnest($notes)",
        {"topic": topic, "notes": list(notes)},
    )


def notes_for(connection: Connection, places: Mapping[str, list[str] | None]) -> tuple[str, ...]:
    """The inventory's caveats, less those on districts outside what `place_codes` chose."""
    sql = """
        delete from snapshot_notes
        where dis is not null and dis not in (
            select dis from snapshot_regions
            where is_chosen(0, dis, county_fips, null, $districts, $counties)
        )
    """
    connection.execute(sql, dict(places))
    return notes_on(connection, ["inventory"])


def notes_on(connection: Connection, topics: list[str]) -> tuple[str, ...]:
    sql = """
        select list([dis, district]) filter (dis is not null), note
        from snapshot_notes left join snapshot_regions using (dis)
        where list_contains($topics, topic)
        group by topic, position, note
        order by list_position($topics, topic), position, note
    """
    noted = rows(connection, sql, topics=topics)
    return tuple(in_districts(districts, note) if districts else note for districts, note in noted)
