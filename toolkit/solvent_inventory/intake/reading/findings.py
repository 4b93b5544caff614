"""What reading has to say about its input."""

from collections import Counter
from dataclasses import dataclass, field

from ...errors import Problem
from .written import Written

MOST_PROBLEMS_PER_COLUMN = 10_000


@dataclass
class Findings:
    problems: list[Problem] = field(default_factory=list)
    problems_not_listed: int = 0
    # Queries, with their values, for the problems that were only counted.
    unlisted_queries: list[tuple[str, dict[str, list[str]]]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    set_aside: Counter[str] = field(default_factory=Counter)
    rows_read: int = 0
    written: list[Written] = field(default_factory=list)

    def include(self, other: "Findings") -> None:
        for name, more in vars(other).items():
            setattr(self, name, getattr(self, name) + more)
