"""Sets a draft out as a mapping file, and as rows."""

import json
import textwrap
from collections.abc import Iterable, Iterator

from ...database import Connection, column
from ...errors import counted, shorten
from ..reading.mapping import UNFILLED
from .inspection import Draft

HEADINGS = ["section", "name", "text", "value", "rows"]
Entry = tuple[str, str | None, str | None, str | None, int | None]
_CHOICES = {
    "equipment": "select distinct equipment from pairs order by 1",
    "solvent_group": "select distinct solvent_group from pairs order by 1",
}


def quoted(text: str) -> str:
    """A TOML string. It has JSON's escapes, and may not hold a bare DEL or other control."""
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08X}" for c in escaped)


def _listed(texts: Iterable[str]) -> str:
    return ", ".join(map(quoted, texts))


def _comment(text: str) -> list[str]:
    plain = "".join(character if character.isprintable() else " " for character in text)
    return [f"# {line}" for line in textwrap.wrap(plain, 98, break_on_hyphens=False)]


def as_toml(connection: Connection, draft: Draft) -> str:
    kind = draft.kind.name
    introduction = _comment(
        f"How to read {draft.file} as {kind}. Fill in what is marked, and give this file to "
        f"`solvent load {kind}` with --mapping."
    )
    parts = [
        introduction,
        list(_settings(draft)),
        list(_columns(draft)),
        list(_constants(draft)),
        *(
            list(_values(connection, draft, name))
            for name in dict.fromkeys([*draft.kept.values, *draft.unknown])
        ),
    ]
    return "\n\n".join("\n".join(lines) for lines in parts if lines) + "\n"


def _settings(draft: Draft) -> Iterator[str]:
    if len(draft.sheets) > 1:
        yield "# These are loaded together. Take out any that is a copy, or for another year."
    if draft.sheets:
        yield f"{'' if draft.names_sheets else '# '}sheet = [{_listed(draft.sheets)}]"
    if draft.other_sheets:
        yield from _comment(f"Not read: {_listed(draft.other_sheets)}")
    if draft.kept.ignore:
        yield f"ignore = [{_listed(draft.kept.ignore)}]"
    if draft.kept.decimal:
        yield f"decimal = {quoted(str(draft.kept.decimal))}"


def _columns(draft: Draft) -> Iterator[str]:
    yield "[columns]"
    for name, header in draft.kept.columns.items():
        listed = draft.kept.alternatives.get(name)
        yield f"{name} = [{_listed(listed)}]" if listed else f"{name} = {quoted(header)}"
    for group in draft.missing:
        several = "# Give the header of each that the file has, and delete the rest. One is needed."
        yield several if group[1:] else "# Give its header."
        yield from (f"{name} = {quoted(UNFILLED)}" for name in group)
    if draft.missing:
        yield "# Where every row has the same value, put that under [constants] instead."
    if draft.missing and draft.sheets[1:]:
        yield '# Where sheets differ, list their headers, as in ["Site No", "Site #"].'
    known = [pair for pair in draft.recognised if pair[0] not in draft.kept.columns]
    if known:
        yield "# Recognised, so they need no line:"
    for name, header in known:
        yield f"#   {name} = {quoted(header)}"
    if draft.unused:
        yield f"# Not used. To use one, give it a name from `solvent template {draft.kind.name}`:"
    for header, samples in draft.unused.items():
        held = _listed(shorten(sample, 24) for sample in samples) or "nothing"
        yield f"#   {quoted(header)}, which holds {held}"


def _constants(draft: Draft) -> Iterator[str]:
    if draft.kept.constants or draft.constants or draft.missing:
        yield "[constants]"
    for name, text in draft.kept.constants.items():
        yield f"{name} = {quoted(text)}"
    for name, (text, why) in draft.constants.items():
        yield from _comment(why)
        yield f"{name} = {quoted(text)}"


def _values(connection: Connection, draft: Draft, name: str) -> Iterator[str]:
    yield f"[values.{name}]"
    for old, new in draft.kept.values.get(name, {}).items():
        yield f"{quoted(old)} = {quoted(new)}"
    if name not in draft.unknown:
        return
    meaning = next(c.help for c in draft.kind.plain.columns if c.name == name)
    if name in _CHOICES:
        meaning += f' Choose from: {", ".join(column(connection, _CHOICES[name]))}. "" is blank.'
    yield from _comment(meaning)
    for text, count in draft.unknown[name].most_common():
        yield f"{quoted(text)} = {quoted(UNFILLED)}  # {counted(count, 'row')}"


def entries(draft: Draft) -> list[Entry]:
    """What was found, one thing to a row. A value of None is one to fill in."""
    found: list[Entry] = [("sheet", None, title, title, None) for title in draft.sheets]
    found += [("columns", name, header, name, None) for name, header in draft.recognised]
    found += [("columns", " or ".join(group), None, None, None) for group in draft.missing]
    found += [("unused", None, header, "", None) for header in draft.unused]
    constants = {**draft.kept.constants, **{n: text for n, (text, _) in draft.constants.items()}}
    found += [
        ("constants", name, None, None if text == UNFILLED else text, None)
        for name, text in constants.items()
    ]
    for name, texts in draft.kept.values.items():
        found += [("values", name, old, new, None) for old, new in texts.items()]
    for name, counts in draft.unknown.items():
        found += [("values", name, text, None, count) for text, count in counts.most_common()]
    return found


def summary(draft: Draft) -> list[str]:
    """What a person should know without opening the file."""
    lines = [f"Sheets: {', '.join(draft.sheets)}."] if draft.sheets else []
    if draft.unused:
        lines.append(f"Columns not used: {', '.join(draft.unused)}.")
    lines += [
        f"Every row's {name} is {text}. {why}"
        for name, (text, why) in draft.constants.items()
        if text != UNFILLED
    ]
    wanted = [f"the header of {' or '.join(group)}" for group in draft.missing]
    wanted += [f"the {name}" for name, (text, _) in draft.constants.items() if text == UNFILLED]
    wanted += [f"{counted(len(texts), 'text')} of {name}" for name, texts in draft.unknown.items()]
    lines.append(f"To fill in: {'; '.join(wanted) or 'nothing'}.")
    return lines + draft.notes
