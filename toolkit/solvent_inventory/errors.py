"""The errors and warnings that users see."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

MOST_PROBLEMS_SHOWN = 100


class InventoryError(Exception):
    """Something that the user can put right. The message names the cause and the remedy."""


class InventoryWarning(UserWarning):
    """A caveat on a result. The command line prints these as notes."""


class Problem(NamedTuple):
    """One thing wrong in an input file. Rows are counted as a spreadsheet shows them."""

    file: str | None
    row: int | None
    column: str | None
    value: str | None
    message: str

    def __str__(self) -> str:
        place = [
            self.file,
            None if self.row is None else f"row {self.row}",
            None if self.column is None else f"column {self.column}",
            None if self.value is None else f'value "{shorten(self.value)}"',
        ]
        located = ", ".join(part for part in place if part)
        return f"{located}: {self.message}" if located else self.message


class InputError(InventoryError):
    """Input was refused. `problems` lists what was found, and `count` is how many there are."""

    def __init__(
        self, problems: Sequence[Problem], count: int | None = None, advice: str | None = None
    ) -> None:
        self.advice = advice
        self.problems = sorted(problems, key=lambda problem: (problem.file or "", problem.row or 0))
        self.count = count or len(problems)
        super().__init__(self.describe(MOST_PROBLEMS_SHOWN))

    def describe(self, most: int) -> str:
        shown = self.problems[:most]
        lines = [f"{counted(self.count, 'problem')} in the input; nothing was changed."]
        lines += [f"  {problem}" for problem in shown]
        if self.count > len(shown):
            lines.append(f"  and {self.count - len(shown):,} more. --problems FILE lists them.")
        return "\n".join([*lines, self.advice] if self.advice else lines)


def refusal(file: str, message: str) -> InputError:
    """An error about a file as a whole."""
    return InputError([Problem(file, None, None, None, message)])


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def shorten(text: str, most: int = 80) -> str:
    return text if len(text) <= most else f"{text[:most]}..."


def some(items: Iterable[object], most: int = 6) -> str:
    """The first few items, and how many more there are."""
    texts = [str(item) for item in items]
    more = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more


def closest(text: str, choices: Iterable[str], cutoff: float = 0.7) -> str | None:
    from difflib import get_close_matches

    by_lower_case = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(text.lower()[:80], by_lower_case, n=1, cutoff=cutoff)
    return by_lower_case[matches[0]] if matches else None


def unknown(what: str, name: object, choices: Iterable[object]) -> InventoryError:
    """The error for a name that is not among the choices."""
    known = [str(choice) for choice in choices]
    guess = closest(str(name), known)
    hint = f' Did you mean "{guess}"?' if guess else ""
    listed = f"Choose from: {some(known, 40)}." if known else "There is none yet."
    return InventoryError(f'Unknown {what} "{name}".{hint} {listed}')
