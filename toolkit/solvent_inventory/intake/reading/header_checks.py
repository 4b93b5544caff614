"""What makes a table's header unusable."""

from collections.abc import Sequence

from ...database.spellings import key
from ...errors import Problem, closest, some
from .headers import Recognised
from .layouts import Mapped
from .tables import SWALLOWED, TextTable


def header_problems(found: Recognised, supplied: Sequence[str], mapped: Mapped) -> list[Problem]:
    name, row = found.table.name, found.rows_above or None
    if found.layout.refusal:
        return [Problem(name, None, None, None, found.layout.refusal)]
    problems, mapped = list(found.repeats), mapped.for_header(found.header)
    if isinstance(found.table, TextTable) and found.rows_above:
        cells = found.table.head()[len(found.above)]
        if found.table.swallows_rows(cells, len(cells) - 1):
            problems.append(Problem(name, row, None, None, SWALLOWED))
    known = {key(match.header) for match in found.matches.values()}
    has_earlier_header = any(len(known & set(map(key, cells))) > 1 for cells in found.above)
    if has_earlier_header and found.data_above():
        message = (
            "a second table starts here, under another header. Give each its own file or sheet"
        )
        problems.append(Problem(name, row, None, None, message))
    for column, match in found.matches.items():
        if match.has_wrong_unit:
            message = (
                f"{column} cannot be in this unit. Convert the figures, and correct the header"
            )
            problems.append(Problem(name, row, match.header, None, message))
    for column, header in mapped.columns.items():
        if column not in found.matches and key(header) not in map(key, found.header):
            named = mapped.alternatives.get(column, [header])
            quoted = [f'"{one}"' for one in named]
            message = (
                f"the mapping names {' or '.join(quoted)}, but the headers are: "
                f"{some(found.header, 30)}. Where sheets or files differ, list their headers, with "
                f'"" for none: {column} = [{", ".join(quoted)}, ""]'
            )
            problems.append(Problem(name, row, column, None, message))
    for group in found.missing([*supplied, *mapped.columns]):
        if group == ("year",):
            message = "no year is given. Add a year column, or pass --year"
        else:
            guesses = (closest(column, found.unused(), cutoff=0.6) for column in group)
            guess = next(filter(None, guesses), None)
            hint = f'Is it "{guess}"? Rename it' if guess else "Add it"
            message = f"the file has no such column. {hint}, or name yours with --mapping"
        problems.append(Problem(name, row, " or ".join(group), None, message))
    return problems
