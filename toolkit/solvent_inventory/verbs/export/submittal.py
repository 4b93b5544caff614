"""What every format is written from: one snapshot, rounded once."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...database import Connection, used_parameters
from ...database.queries import Query, shipped_sql
from ...errors import some
from ...snapshots.opening import Snapshot

Record = dict[str, Any]


class Submittal(NamedTuple):
    connection: Connection
    snapshot: Snapshot
    with_thinning: bool = False
    user_id: str | None = None
    program_system_code: str | None = None
    with_activity: bool = False

    def query(self, name: str) -> Query:
        """The query in sql/commands/exports/<name>.sql."""
        if self.with_activity and name == "detail":
            name = "detail_with_activity"
        sql = shipped_sql(
            f"exports/{name}", is_carried=self.snapshot.is_carried, with_activity=self.with_activity
        )
        return Query(sql, used_parameters(sql, {"with_thinning": self.with_thinning}))

    def records(self, name: str) -> list[Record]:
        return self.query(name).records(self.connection)

    def column(self, name: str, heading: str) -> list[Any]:
        return [row[heading] for row in self.records(name)]

    @property
    def notes(self) -> list[str]:
        snapshot = self.snapshot
        return [*snapshot.notes, *(snapshot.thinning_notes if self.with_thinning else ())]

    @property
    def caveats(self) -> list[str]:
        """Short sentences for the inside of a file. No name that a user chose goes into one."""
        snapshot = self.snapshot
        sentences = list(filter(None, self.records("caveats")[0]["sentences"]))
        if snapshot.scenario:
            made_up = ", under a made-up scenario" if snapshot.scenario == "illustration" else ""
            sentences.append(f"Projected from {snapshot.base_year}{made_up}.")
        return sentences + only_in(snapshot.districts)

    @property
    def place(self) -> str:
        if not self.snapshot.districts:
            return "California"
        return ", ".join(sorted(self.column("by_district", "district")))

    @property
    def status(self) -> str:
        """Whether the figures are live or frozen, and whether they are projected."""
        snapshot = self.snapshot
        status = "Live inventory, not frozen"
        if snapshot.frozen_at:
            status = f'Frozen as "{snapshot.frozen}" on {snapshot.frozen_at:%Y-%m-%d}'
        if snapshot.is_carried:
            status += "; employment carried, not reported"
        if snapshot.scenario:
            status += f'; projected from {snapshot.base_year} under "{snapshot.scenario}"'
        return status


def only_in(districts: Sequence[str] | None) -> list[str]:
    return [f"Only what lies in these districts: {' '.join(districts)}."] if districts else []


def split_county_notes(counties: Sequence[str]) -> list[str]:
    note = (
        f"Other districts hold part of {some(counties, 12)}. This file has only the chosen "
        "districts' part, which EPA or SMOKE would take for the whole county."
    )
    return [note] if counties else []
