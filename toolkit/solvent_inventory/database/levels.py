"""The values of --by, and the columns that each adds to a result."""

from collections.abc import Iterable, Sequence

from ..errors import unknown
from .choices import Names, listed

_COLUMNS_OF_LEVEL = {
    "state": (),
    "basin": ("air_basin", "ab"),
    "district": ("district", "dis"),
    "county": ("county", "county_fips"),
    "region": ("gai", "county_fips", "county", "air_basin", "district"),
    "eic": ("eic", "equipment", "solvent_group"),
    "equipment": ("equipment",),
    "solvent_group": ("solvent_group",),
}
_OTHER_SPELLINGS = {"air_basin": "basin", "gai": "region"}
LEVELS = tuple(_COLUMNS_OF_LEVEL)


def words_in(names: Names) -> list[str]:
    """The words of "county,eic" or of ["county", "eic"], in lower case."""
    return [word for name in listed(names) for word in name.lower().replace(",", " ").split()]


def chosen_levels(
    by: Names, *, default: Sequence[str] = ("state",), extras: Sequence[str] = ()
) -> list[str]:
    """The levels asked for, once each and in the order given. `extras` are a command's own."""
    known = (*LEVELS, *extras)
    levels = []
    for word in words_in(by) or default:
        name = word.replace("-", "_")
        level = _OTHER_SPELLINGS.get(name, name)
        if level not in known:
            raise unknown("level", word, known)
        levels.append(level)
    return list(dict.fromkeys(levels))


def level_columns(levels: Iterable[str]) -> list[str]:
    """The columns that tell the rows of these levels apart. An extra level is its own column."""
    columns = (name for level in levels for name in _COLUMNS_OF_LEVEL.get(level, (level,)))
    return list(dict.fromkeys(columns))
