"""Makes a new file beside its target, under a name that every system can hold."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import InventoryError
from ..messages import inform

IS_WINDOWS = os.name == "nt"
_FORBIDDEN = re.compile(r'[<>:"\\|?*\x00-\x1f]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)", re.I)


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """Yield an unused path with the target's folder and ending, and remove what is left there.

    On Windows, a file made in a private temporary folder would stay private once moved.
    """
    _check_name(target)
    scratch = target.absolute().with_name(f".solvent-{os.urandom(6).hex()}{target.suffix}")
    try:
        # Tried here, so that a bad folder gets the system's plain words and not a library's.
        scratch.touch(exist_ok=False)
        scratch.unlink()
        yield scratch
    finally:
        for leftover in (scratch, scratch.with_name(f"{scratch.name}.wal")):
            with suppress(OSError):
                leftover.unlink()


def _check_name(path: Path) -> None:
    """Windows would write to a hidden stream or a device, without a word. Others allow the name."""
    if sign := _FORBIDDEN.search(path.name):
        fault = f"Windows allows no {sign[0]!r} in a file's name"
    elif device := _DEVICE.match(path.name):
        fault = f"Windows keeps the name {device[1].upper()} for a device"
    elif path.name.endswith((".", " ")):
        fault = "Windows allows no dot or space at the end of a file's name"
    else:
        return
    if IS_WINDOWS:
        raise InventoryError(f"Cannot write {path}: {fault}. Choose another name.")
    inform(f"Warning: {fault}, so {path.name} will not open there. Rename it before you share it.")
