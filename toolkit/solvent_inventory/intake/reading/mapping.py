"""Reads a column-mapping file, which tells the reader how a district heads its own spreadsheet."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...database.spellings import Code
from ...errors import InventoryError, shorten, some, unknown
from .decoding import decode
from .layouts import Layout, Mapped
from .limiting import HOMES

# What a draft has where only its user can answer. It cannot be "", which makes a text blank.
UNFILLED = "FILL IN"
_SETTINGS = ("columns", "constants", "values", "ignore", "sheet", "decimal")


def read_mapping(path: str | os.PathLike[str], plain: Layout, *, is_draft: bool = False) -> Mapped:
    """An entry that is not filled in is refused, or left out if the file is to be drafted again."""
    mapped = _read(path, plain)
    sections = {"columns": mapped.columns, "constants": mapped.constants}
    sections |= {f"values.{name}": texts for name, texts in mapped.values.items()}
    lines = [
        f"  [{title}] {some(names, 20)}"
        for title, section in sections.items()
        if (names := [f'"{shorten(name)}"' for name, text in section.items() if _is_open(text)])
    ]
    if lines and not is_draft:
        remedy = f'Replace each "{UNFILLED}", as the comment above it says. Nothing was changed.'
        raise InventoryError("\n".join([f"{path} has entries to fill in:", *lines, remedy]))
    return mapped._replace(
        columns=(columns := _filled(mapped.columns)),
        alternatives={name: of for name, of in mapped.alternatives.items() if name in columns},
        constants=_filled(mapped.constants),
        values={name: _filled(texts) for name, texts in mapped.values.items()},
    )


def _is_open(text: str) -> bool:
    return text.strip().upper() == UNFILLED


def _filled(section: Mapping[str, str]) -> dict[str, str]:
    return {name: text for name, text in section.items() if not _is_open(text)}


def _read(path: str | os.PathLike[str], plain: Layout) -> Mapped:
    import tomllib

    try:
        settings = tomllib.loads(decode(Path(path).expanduser().read_bytes()))
        return _checked(settings, plain)
    except OSError as error:
        raise InventoryError(f"Cannot read {path}: {error.strerror}. Check the path.") from error
    except (tomllib.TOMLDecodeError, InventoryError) as error:
        raise InventoryError(
            f"In the mapping file {path}: {error}\nIt is TOML: a line [columns], then lines such "
            'as facility_id = "Site No".'
        ) from error


def _checked(settings: dict[str, Any], plain: Layout) -> Mapped:
    for setting in settings:
        if setting not in _SETTINGS:
            raise unknown("setting", setting, _SETTINGS)
    names = [column.name for column in plain.columns]
    coded = [column.name for column in plain.columns if isinstance(column.cells, Code)]
    values = _section(settings, "values", coded)
    columns = _section(settings, "columns", [*names, *HOMES])
    headers = {name: _list(columns, name) for name in columns}
    return Mapped(
        columns={name: next(filter(None, listed), "") for name, listed in headers.items()},
        alternatives={name: listed for name, listed in headers.items() if listed[1:]},
        constants=_texts(_section(settings, "constants", names)),
        values={name: _texts(_section(values, name)) for name in values},
        ignore=_list(settings, "ignore"),
        sheet=_list(settings, "sheet"),
        decimal=settings.get("decimal"),
    )


def _section(
    settings: dict[str, Any], title: str, names: list[str] | None = None
) -> dict[str, Any]:
    section = settings.get(title, {})
    if not isinstance(section, dict):
        raise InventoryError(f"{title} must be a section, headed [{title}].")
    for name in section:
        if names and name not in names:
            raise unknown(f"column in [{title}]", name, names)
    return section


def _list(settings: dict[str, Any], setting: str) -> list[str]:
    given = settings.get(setting, [])
    return [str(item) for item in (given if isinstance(given, list) else [given])]


def _texts(section: dict[str, Any]) -> dict[str, str]:
    return {name: str(text) for name, text in section.items()}
