"""Finds how a text file is encoded, and counts its lines."""

import codecs
from pathlib import Path
from typing import NamedTuple

from ...errors import refusal
from .limits import LONGEST_LINE_BYTES, too_large

FALLBACK = "solvent-cp1252"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


# Bytes that are not UTF-8 are read as Windows writes them, so a file pasted from both also works.
codecs.register_error(FALLBACK, _as_cp1252)


class Scan(NamedTuple):
    encoding: str
    has_cp1252: bool
    lines: int


def encoding_of(start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for encoding, high_bytes in (("utf-16-le", start[1:200:2]), ("utf-16-be", start[:200:2])):
        if high_bytes.count(0) > len(high_bytes) * 0.8 and start[:200].strip(b"\0"):
            return encoding
    return "utf-8-sig"


def decode(content: bytes) -> str:
    return content.decode(encoding_of(content), FALLBACK)


def scan(path: Path, name: str) -> Scan:
    """One quick pass that refuses what is not text, or has a line beyond the limit."""
    utf8 = codecs.getincrementaldecoder("utf-8")()
    has_cp1252 = False
    lines = open_line_bytes = 0
    with path.open("rb") as file:
        encoding = encoding_of(file.read(200))
        file.seek(0)
        while chunk := file.read(LONGEST_LINE_BYTES):
            line_end = b"\n" if b"\n" in chunk else b"\r"
            first_end = chunk.find(line_end)
            if open_line_bytes + (len(chunk) if first_end < 0 else first_end) > LONGEST_LINE_BYTES:
                raise too_large(name, "a line", LONGEST_LINE_BYTES)
            tail_bytes = len(chunk) - 1 - chunk.rfind(line_end)
            open_line_bytes = tail_bytes + (open_line_bytes if first_end < 0 else 0)
            # Twice as fast as counting.
            lines += len(chunk) - len(chunk.replace(b"\n", b""))
            if encoding != "utf-8-sig":
                continue
            if b"\0" in chunk:
                raise refusal(name, "this is not a table. Give CSV, TSV, xlsx or Parquet")
            if not has_cp1252 and not chunk.isascii():
                try:
                    utf8.decode(chunk)
                except UnicodeDecodeError:
                    has_cp1252 = True
    return Scan(encoding, has_cp1252, lines + (open_line_bytes > 0))
