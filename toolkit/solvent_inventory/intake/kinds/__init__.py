"""The kinds of input. Each module here lists its own in KINDS."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from ...errors import unknown
from ..reading.layouts import Kind

# `solvent carry` makes these loads. No file does.
CARRIED = Kind("carried_employment", "", "the year and county", (), moves_inventory=True)


@cache
def all_kinds() -> dict[str, Kind]:
    modules = [import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__)]
    kinds = [kind for module in modules for kind in getattr(module, "KINDS", ())]
    # The weekly jobs come first wherever the kinds are listed.
    kinds.sort(key=lambda kind: (kind.name != "permits", kind.name != "employment", kind.name))
    return {kind.name: kind for kind in kinds}


def kind_named(name: str) -> Kind:
    kind = all_kinds().get(name.lower().replace("-", "_"))
    if kind is None:
        raise unknown("kind of input", name, all_kinds())
    return kind


def stored_kind(name: str) -> Kind:
    """The kind of a load that is on record."""
    return CARRIED if name == CARRIED.name else kind_named(name)
