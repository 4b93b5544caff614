"""Times whole processes side by side, and reads their peak memory."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from typing import NamedTuple


class Work(NamedTuple):
    command: Sequence[object]
    reset: Callable[[], object] = lambda: None  # runs before each timing, off the clock


class Timing(NamedTuple):
    seconds: float
    peak_mb: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.peak_mb:,.0f} MB"


def time_once(work: Work) -> Timing:
    work.reset()
    with tempfile.TemporaryFile() as printed:
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, work.command)), stdout=printed, stderr=printed)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            printed.seek(0)
            sys.exit(f"{work.command} failed:\n{printed.read().decode()[-3000:]}")
    # macOS counts bytes, and Linux kilobytes.
    return Timing(seconds, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10))


def side_by_side(works: Sequence[Work], repeats: int) -> list[Timing]:
    """The median time and highest peak of each. They take turns, so that noise falls on all."""
    rounds = [[time_once(work) for work in works] for _ in range(repeats)]
    return [
        Timing(statistics.median(run.seconds for run in runs), max(run.peak_mb for run in runs))
        for runs in zip(*rounds, strict=True)
    ]
