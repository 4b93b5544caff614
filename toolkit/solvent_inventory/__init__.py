"""Solvent cleaning emission inventories for California, as SQL views in one DuckDB file.

Each function matches a `solvent` command and takes `db`, the path of the database.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError, InventoryError, InventoryWarning
from .version import __version__

if TYPE_CHECKING:
    from .intake.loading.result import LoadResult
    from .output.pictures.frames import draw
    from .verbs.adopt import Adoption, adopt
    from .verbs.allocate import allocate
    from .verbs.build import build
    from .verbs.carry import carry
    from .verbs.check import check
    from .verbs.describe import describe
    from .verbs.diff import diff
    from .verbs.explain import explain
    from .verbs.export import export
    from .verbs.freeze import freeze
    from .verbs.load import load
    from .verbs.loads import loads
    from .verbs.plan import plan
    from .verbs.project import project
    from .verbs.query import query
    from .verbs.report import report
    from .verbs.sets import sets
    from .verbs.template import template
    from .verbs.uncertainty import uncertainty
    from .verbs.unload import unload

__all__ = [
    "Adoption",
    "InputError",
    "InventoryError",
    "InventoryWarning",
    "LoadResult",
    "__version__",
    "adopt",
    "allocate",
    "build",
    "carry",
    "check",
    "describe",
    "diff",
    "draw",
    "explain",
    "export",
    "freeze",
    "load",
    "loads",
    "plan",
    "project",
    "query",
    "report",
    "sets",
    "template",
    "uncertainty",
    "unload",
]

_OTHER_MODULES = {
    "Adoption": "verbs.adopt",
    "LoadResult": "intake.loading.result",
    "draw": "output.pictures.frames",
}


def __getattr__(name: str) -> Any:
    """Imports on first use, so that a command pays only for the modules that it needs."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = _OTHER_MODULES.get(name, f"verbs.{name}")
    return getattr(import_module(f".{module}", __name__), name)


def __dir__() -> list[str]:
    return __all__
