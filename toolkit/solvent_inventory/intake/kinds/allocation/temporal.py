"""Temporal profiles: the weights of months, weekdays and hours."""

import re
from collections.abc import Iterable

from ....database.spellings import Code, Refused, digits, lookup, one_of
from ...reading.cells import AMOUNT, TEXT
from ...reading.layouts import Column, Kind, Layout
from . import smoke

# Spelled out, since the calendar module's names follow the user's locale.
MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
HOURS = tuple(f"hour{number}" for number in range(1, 25))


def _profile_name(text: str) -> str:
    name = digits(text)
    if not re.fullmatch(r"\w[\w.-]{0,14}", name, re.ASCII):
        raise Refused(
            "a profile's name is up to 15 letters, digits, dots, dashes or underscores, so that "
            "SMOKE can read it. Rename it"
        )
    return str(int(name)) if name.isdecimal() else name


def _slot(what: str, names: Iterable[str]) -> Code:
    spellings = {
        spelling: number
        for number, name in enumerate(names, 1)
        for spelling in (str(number), f"{number:02}", name[:3], name)
    }
    return Code(lambda _: lookup(what, spellings), "integer")


def _hour(text: str) -> int:
    hour = digits(text).removesuffix(":00")
    if not re.fullmatch(r"[01]?\d|2[0-3]", hour, re.ASCII):
        raise Refused("an hour is the one that it starts at, from 0 to 23. Correct it")
    return int(hour)


PROFILE_NAME = Code(lambda _: _profile_name)
_PROFILE = Column(
    "profile",
    PROFILE_NAME,
    "The profile's name.",
    True,
    ("profile id", "# profile id", "code"),
    example="two_shifts",
)
_DESCRIPTION = Column("description", TEXT, "What the profile stands for.", aliases=("comment",))
_BASIS = Column(
    "basis",
    one_of("a basis", "month", "day"),
    "For months: month if weights are shares of the year's tons, day if they are daily rates. "
    "Blank is month.",
)
_PLAIN = Layout(
    "plain",
    (
        _PROFILE,
        Column("month", _slot("a month", MONTHS), "1 to 12, or the month's name."),
        Column(
            "weekday",
            _slot("a weekday", WEEKDAYS),
            "The day's name, or 1 for Monday to 7 for Sunday.",
            aliases=("day", "day of week"),
        ),
        Column(
            "hour",
            Code(lambda _: _hour, "integer"),
            "0 to 23: the hour that starts then, in local standard time.",
            example="8",
        ),
        Column(
            "weight",
            AMOUNT,
            "Relative activity, on any scale. Give every month, weekday or hour.",
            required=True,
            aliases=("fraction", "share"),
            example="1",
        ),
        _BASIS,
        _DESCRIPTION,
    ),
    one_of=(("month", "weekday", "hour"),),
)


def _across(period: str, slots: tuple[str, ...]) -> tuple[Layout, ...]:
    """A profile to a row: SMOKE's, with or without its header, then by name, then CARB's."""
    weights = tuple(
        Column(f"weight_{number}", AMOUNT).headed(slot, _short(slot), str(number), required=True)
        for number, slot in enumerate(slots, 1)
    )

    def layout(name: str, basis: str, *signature: str) -> Layout:
        bases = (_BASIS._replace(default=basis),) if period == "monthly" else ()
        columns = (_PROFILE, *weights, *bases, _DESCRIPTION)
        return Layout(name, columns, signature=signature, feeds=period, not_data=smoke.COMMENT)

    headless = layout(f"smoke_{period}", "day", "profile_id", slots[-1])._replace(
        # Exactly so many numbers, and then no more than a comment.
        marker=rf"^{smoke.WORD}(?:{smoke.GAP}{smoke.NUMBER}){{{len(slots)}}}"
        rf"(?:,?[ \t]*$|{smoke.GAP}[a-z\"!])",
        positions=("profile_id", *slots, "comment"),
        split=smoke.split,
    )
    return (
        headless,
        layout(f"smoke_{period}_commented", "day", "# profile_id", slots[-1]),
        layout(period, "month", slots[0], slots[-1]),
        layout(f"{period}_short", "month", _short(slots[0]), _short(slots[-1])),
        layout(f"carb_{period}", "month", "code", "1", str(len(slots))),
    )


def _short(slot: str) -> str:
    return slot.replace("hour", "h")[:3]


_PACKETS = Layout(
    "smoke_packets",
    (),
    marker=r"^[ \t]*/(?:MONTHLY|WEEKLY|DIURNAL)\b",
    positions=("",),
    refusal="this is SMOKE's old profile file, in fixed columns. Give the TPRO_MONTHLY, "
    "TPRO_WEEKLY and TPRO_HOURLY files that replaced it, or a profile to a row",
)

TEMPORAL_PROFILES = Kind(
    "temporal_profiles",
    "Monthly, weekly and hourly profiles. Give them to categories with profile_assignments.",
    "the profile of the same period and name",
    # Longest first: CARB's hourly header holds its weekly one.
    (
        _PLAIN,
        _PACKETS,
        *_across("hourly", HOURS),
        *_across("monthly", MONTHS),
        *_across("weekly", WEEKDAYS),
    ),
    key=("period", "profile"),
    is_relative=True,
)
