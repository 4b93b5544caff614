"""Messages and progress. They go to standard error, so that standard output holds only rows."""

import re
import shutil
import sys
import textwrap
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

QUIET_SECONDS = 2.0
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Text from a file must not be able to drive the terminal."""
    return _CONTROL_CHARACTERS.sub("?", text)


def sentences(note: str) -> list[str]:
    return re.split(r"(?<=\.) (?=[A-Z`])", note)


def _cleared() -> str:
    """Blanks the line with spaces, since an older Windows console prints escape codes as text."""
    return f"\r{' ' * (shutil.get_terminal_size().columns - 1)}\r"


def inform(message: str) -> None:
    lines = printable(message).split("\n")
    if sys.stderr.isatty():
        width = shutil.get_terminal_size().columns
        lines = [
            textwrap.fill(line, width, subsequent_indent="    ", break_on_hyphens=False)
            for line in lines
        ]
        # Clear any progress line first.
        lines[0] = _cleared() + lines[0]
    print(*lines, sep="\n", file=sys.stderr)


@contextmanager
def progress(step: str) -> Iterator[Callable[[str], None]]:
    """Show the current step once work has run for a while. Yields a function that names a step."""
    started = time.monotonic()
    finished = threading.Event()
    on_terminal = sys.stderr.isatty()

    def name_step(next_step: str) -> None:
        nonlocal step
        step = next_step

    def report() -> None:
        shown = None
        pause = QUIET_SECONDS
        while not finished.wait(pause):
            pause = 0.25
            line = printable(f"{step} ({time.monotonic() - started:.0f} s)")
            if on_terminal:
                line = line[: shutil.get_terminal_size().columns - 1]
                print(_cleared() + line, end="", file=sys.stderr, flush=True)
            elif step != shown:
                inform(line)
            shown = step
        if on_terminal and shown:
            print(_cleared(), end="", file=sys.stderr, flush=True)

    reporter = threading.Thread(target=report, daemon=True)
    reporter.start()
    try:
        yield name_step
    finally:
        finished.set()
        reporter.join()
