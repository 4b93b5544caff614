"""Prints caveats. Those that come with every figure of a year get one sentence each."""

import re
from collections.abc import Iterable

from ..messages import inform, sentences

# How database.choices begins a caveat on some years, or on some districts.
_STANDING = re.compile(r"For \d{4}(, \d{4})*( and \d+ more)?, |In [A-Z]{2,3}(, | \()")


def print_notes(notes: Iterable[str], in_full: str = "`solvent report notes`") -> None:
    """`in_full` is where the rest can be read."""
    is_cut = False
    for note in dict.fromkeys(notes):
        first, *rest = sentences(note) if _STANDING.match(note) else [note]
        is_cut = is_cut or bool(rest)
        inform(f"Note: {first}")
    if is_cut:
        inform(f"More on these notes: {in_full}.")
