"""What a load or an unload did."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import pandas as pd


class Movement(NamedTuple):
    """One total before and after. A year that has no inventory has None."""

    year: int
    quantity: str
    before: float | None
    after: float | None
    change: float


@dataclass
class LoadResult:
    """`load_id` is None after a dry run. `is_new` is false if nothing was stored."""

    outcome: str
    load_id: int | None = None
    is_new: bool = False
    rows_read: int = 0
    rows_stored: int = 0
    rows_set_aside: int = 0
    summary: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    moved: list[Movement] = field(default_factory=list)
    moved_by_district: dict[str, list[Movement]] = field(default_factory=dict, kw_only=True)

    @classmethod
    def stored(cls, load_id: int, rows_read: int, rows_stored: int) -> LoadResult:
        outcome = f"Stored as load {load_id}. `solvent unload {load_id}` undoes it."
        return cls(outcome, load_id, True, rows_read, rows_stored)

    def mark_dry_run(self) -> None:
        self.load_id, self.is_new = None, False
        self.outcome = "Dry run: nothing was stored."

    def to_frame(self) -> pd.DataFrame:
        """How the inventory's totals moved."""
        import pandas as pd

        return pd.DataFrame(self.moved, columns=list(Movement._fields))

    def __repr__(self) -> str:
        warnings = [f"Warning: {warning}" for warning in self.warnings]
        return "\n".join([*self.summary, *warnings, self.outcome])
