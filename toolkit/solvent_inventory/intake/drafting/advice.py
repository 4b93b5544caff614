"""Tells the user of a refused load how to draft the mapping that would mend it."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError
from ..reading.reader import Reader
from ..reading.sources import Input


@contextmanager
def pointing_to_draft(
    reader: Reader, inputs: Sequence[Input], mapping: str | os.PathLike[str] | None
) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        from .districts import district_needed
        from .inspection import unknown_texts

        is_plain = all(found.layout.name == reader.kind.plain.name for found in reader.tables)
        said = " ".join({problem.message for problem in error.problems})
        if not is_plain or not (
            re.search("--mapping|--sheet", said)
            or any(unknown_texts(reader))
            or ("district" in said and district_needed(reader))
        ):
            raise
        raise InputError(
            error.problems, error.count, _advice(reader.kind.name, inputs, mapping, error)
        ) from None


def _advice(
    kind: str, inputs: Sequence[Input], mapping: str | os.PathLike[str] | None, error: InputError
) -> str:
    paths = [os.fspath(given) for given in inputs if isinstance(given, str | os.PathLike)]
    if not paths:
        return f'To draft a mapping: si.template("{kind}", from_file=frame, output="mapping.toml")'
    refused = error.problems[0].file or ""
    path = next((path for path in paths if refused.startswith(Path(path).name)), paths[0])
    rest = f"--mapping {_word(mapping)} -o new_mapping.toml" if mapping else "-o mapping.toml"
    return f"To draft a mapping: solvent template {kind} --from {_word(path)} {rest}"


def _word(path: str | os.PathLike[str]) -> str:
    """A path as one word, in the quotes that every shell takes."""
    text = os.fspath(path)
    return text if re.fullmatch(r"[\w./:\\-]+", text) else f'"{text}"'
