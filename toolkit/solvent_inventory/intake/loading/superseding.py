"""Says what a load takes the place of, and questions what looks meant to and does not."""

import json

from ...database import Connection, identifier, resources, rows, run_script, used_parameters, value
from ...database.queries import render, shipped_sql
from ..reading.layouts import Kind
from .checks import is_due

MOST_NAMED = 5
# The columns whose free text decides what is superseded, and where the names in use are.
_NAMES = {
    "controls": {"scenario": "scenario_names"},
    "growth": {"scenario": "scenario_names"},
    "substitutions": {"scenario": "scenario_names"},
    "rules": {"scenario": "scenario_names", "rule": "current_rules"},
    "references": {"name": "current_references"},
    "pairs": {"solvent_group": "pairs"},
    "surrogates": {"grid": "current_surrogates", "surrogate": "current_surrogates"},
    "temporal_profiles": {"profile": "current_temporal_profiles"},
}


class Superseding:
    """Made just before a load is logged, and asked once it has taken effect."""

    def __init__(self, connection: Connection, kind: Kind, load_id: int, replace: bool) -> None:
        self.connection, self.kind = connection, kind
        self.parameters = {"load_id": load_id, "replace": replace, "most": MOST_NAMED}
        sql = "select count(*) from active_loads where kind = $kind"
        # Employment also takes the place of built-in and carried years.
        self.is_possible = kind.name == "employment" or value(connection, sql, kind=kind.name)
        self.script = resources.read_sql(resources.COMMANDS / f"superseding/{kind.name}.sql")
        self.is_held = self.is_possible and is_due(connection, self.script, self.parameters)
        if self.is_held:
            connection.execute(
                "create temp table counts_before as select load_id, rows_current from load_log"
            )
            self._hold("held_before")

    def _hold(self, table: str) -> None:
        sql = f"""
            create temp table {table} as
            select * replace (coalesce(row_key, concat(subject, '|', item)) as row_key)
            from (
                ({render(self.script.text)})
                union all by name
                (
                    select '' as item, '' as detail, '' as row_key, '' as slot, '' as measure,
                        0::double as tons
                    limit 0
                )
            )
        """
        self.connection.execute(sql, used_parameters(sql, self.parameters))

    def remarks(self) -> tuple[list[str], list[str]]:
        """Lines on what was superseded, and warnings of what has nothing in its place."""
        summary: list[str] = []
        warnings: list[str] = []
        if not self.is_held or not value(self.connection, _ANY_AT_STAKE):
            return summary, warnings
        self._hold("held_after")
        found = rows(self.connection, shipped_sql("loading/superseded"), **self.parameters)
        for line, load, lost in found:
            summary.append(line)
            if lost and self.parameters["replace"]:
                summary.append(f"Gone from {load}, with nothing in its place: {lost}.")
            elif lost:
                warnings.append(
                    f"Gone from {load}, with nothing in its place: {lost}. A load of "
                    f"{self.kind.name} supersedes {self.kind.supersedes.partition('; with')[0]}. "
                    "To keep these, load them together with the new rows."
                )
        return summary, warnings


_ANY_AT_STAKE = """
    select exists (from held_before)
        or exists (from counts_before anti join load_log using (load_id, rows_current))
"""
_ANY_NEW_BESIDE_ANOTHER = """
    select count(distinct name) > greatest(1, count(distinct name) filter (is_held))
    from given_names
"""


def question_names(connection: Connection, kind: Kind) -> None:
    for name, in_use in _NAMES.get(kind.name, {}).items():
        connection.execute(
            f"""
            create or replace temp view given_names as
            select {identifier(name)} as name, false as is_held, source_file, source_row from staged
            union all by name
            select distinct {identifier(name)} as name, true as is_held from {in_use}
            """
        )
        if not value(connection, _ANY_NEW_BESIDE_ANOTHER):
            continue
        noun = {"name": "reference"}.get(name, name.replace("_", " "))
        run_script(connection, shipped_sql("loading/near_names"), heading=name, noun=noun)


def other_readings(connection: Connection, load_id: int, sheets: list[str]) -> list[str]:
    """Warnings of earlier loads of the same file, read another way, that still count."""
    earlier = rows(
        connection,
        """
        select earlier.load_id, earlier.file_name, earlier.rows_current, earlier.options
        from load_log as earlier inner join load_log as latest using (kind, checksum)
        where latest.load_id = $id and earlier.load_id < $id and earlier.rows_current > 0
        order by all
        """,
        id=load_id,
    )
    return [
        f"{name} is also load {number}, read another way, and {count:,} of those rows still count. "
        f"If this load corrects that one, run `solvent unload {number}`."
        for number, name, count, options in earlier
        if not sheets or set(sheets) & set(json.loads(options).get("sheet", sheets))
    ]
