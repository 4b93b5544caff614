"""What every format is written from: one snapshot, rounded once."""

from typing import Any, NamedTuple

from ...database import Connection, used_parameters
from ...database.queries import Query, shipped_sql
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
        if snapshot.districts:
            sentences.append(f"Only what lies in these districts: {' '.join(snapshot.districts)}.")
        return sentences

    @property
    def place(self) -> str:
        if not self.snapshot.districts:
            return "California"
        return ", ".join(sorted(row["district"] for row in self.records("by_district")))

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
