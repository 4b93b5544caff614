"""What a user asks of `allocate`, checked as far as it can be without the database."""

import datetime
from typing import NamedTuple, Self

from ...database.choices import Names
from ...database.levels import chosen_levels, level_columns, words_in
from ...errors import InventoryError, unknown

Day = datetime.date | str | None

TIME_STEPS = ("monthly", "daily", "hourly", "summer")
SPECIES_STEPS = ("species", "toxics", "classes")
SMOKE_STEPS = ("smoke", "smoke-carb")
EXTRA_LEVELS = ("category",)


class Request(NamedTuple):
    time: str | None
    is_gridded: bool
    species: str | None
    smoke: str | None
    key_columns: list[str]
    year: int | None
    frozen: str | None
    scenario: str | None
    base_year: int | None
    method: str
    district: Names
    county: Names
    grid: str | None
    surrogate: str | None
    first_day: datetime.date | None
    last_day: datetime.date | None

    @classmethod
    def of(
        cls,
        steps: Names,
        *,
        by: Names,
        year: int | None,
        frozen: str | None,
        scenario: str | None,
        base_year: int | None,
        method: str | None,
        district: Names,
        county: Names,
        grid: str | None,
        surrogate: str | None,
        start: Day,
        end: Day,
    ) -> Self:
        named = words_in(steps)
        known = (*TIME_STEPS, "grid", *SPECIES_STEPS, *SMOKE_STEPS)
        for step in named or [""]:
            if step not in known:
                raise unknown("step", step, known)
        request = cls(
            time=_at_most_one(named, TIME_STEPS),
            is_gridded="grid" in named,
            species=_at_most_one(named, SPECIES_STEPS),
            smoke=_at_most_one(named, SMOKE_STEPS),
            key_columns=level_columns(chosen_levels(by, extras=EXTRA_LEVELS)),
            year=year,
            frozen=frozen,
            scenario=scenario,
            base_year=base_year,
            method=(method or "main").lower().replace("-", "_"),
            district=district,
            county=county,
            grid=grid,
            surrogate=None if surrogate is None else str(surrogate),
            first_day=_day("--start", start),
            last_day=_day("--end", end),
        )
        request.check()
        return request

    def check(self) -> None:
        is_spread = self.time or self.is_gridded or self.species or self.key_columns
        faults = {
            "Give the year with --year, or a frozen inventory with --frozen.": (
                self.year is None and self.frozen is None and not self.smoke
            ),
            "A frozen inventory has its own year and tons. With --frozen, leave out --year, "
            "--scenario, --base-year and --method.": self.frozen is not None
            and (self.year or self.scenario or self.base_year or self.method != "main"),
            f"{self.smoke} writes profiles, which are not frozen. Leave out --frozen.": (
                self.smoke and self.frozen is not None
            ),
            f"{self.smoke} writes profiles, not tons. Leave out the other steps and --by.": (
                self.smoke and is_spread
            ),
            "--scenario and --base-year go together. Give both.": (
                (self.scenario is None) != (self.base_year is None)
            ),
            "Only the main inventory is projected. Leave out --method or --scenario.": (
                self.scenario and self.method != "main"
            ),
            "--grid and --surrogate belong to the grid step. Add it, or leave them out.": (
                (self.grid or self.surrogate) and not self.is_gridded
            ),
            "--start and --end belong to the daily and hourly steps. Leave them out.": (
                (self.first_day or self.last_day) and self.time not in ("daily", "hourly")
            ),
            "--start is after --end. Swap them.": self.first_day
            and self.last_day
            and self.first_day > self.last_day,
        }
        for message, is_found in faults.items():
            if is_found:
                raise InventoryError(message)
        self.check_days()

    def check_days(self) -> None:
        for option, day in {"--start": self.first_day, "--end": self.last_day}.items():
            if day and self.year is not None and day.year != self.year:
                raise InventoryError(
                    f"{option} {day} is not in {self.year}. Allocate one year at a time."
                )


def _at_most_one(named: list[str], alternatives: tuple[str, ...]) -> str | None:
    found = [step for step in alternatives if step in named]
    if len(found) > 1:
        raise InventoryError(f"The steps {' and '.join(found)} are alternatives. Choose one.")
    return next(iter(found), None)


def _day(option: str, given: Day) -> datetime.date | None:
    if given is None:
        return None
    try:
        return datetime.datetime.fromisoformat(str(given)).date()
    except ValueError:
        raise InventoryError(f'{option} takes a date such as 2018-07-04, not "{given}".') from None
