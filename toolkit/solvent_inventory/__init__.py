"""Solvent cleaning emission inventories for California, as SQL views in one DuckDB file.

Each function matches a `solvent` command and takes `db`, the path of the database.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError, InventoryError, InventoryWarning
from .version import __version__

if TYPE_CHECKING:
    from .allocation import allocate
    from .audits.checking import check
    from .audits.explanation import explain
    from .dictionary import describe
    from .exports import export
    from .frozen.comparison import diff
    from .frozen.freezing import freeze
    from .installer import build
    from .loading.history import loads, unload
    from .loading.pipeline import load
    from .loading.result import LoadResult
    from .loading.templates import template
    from .projection import project
    from .queries import query
    from .reports import report
    from .sampling import uncertainty
    from .survey import Adoption, adopt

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
    "check",
    "describe",
    "diff",
    "explain",
    "export",
    "freeze",
    "load",
    "loads",
    "project",
    "query",
    "report",
    "template",
    "uncertainty",
    "unload",
]

# Imported on first use, so that a command pays only for the modules that it needs.
_MODULE_OF = {
    "Adoption": "survey",
    "LoadResult": "loading.result",
    "adopt": "survey",
    "allocate": "allocation",
    "build": "installer",
    "check": "audits.checking",
    "describe": "dictionary",
    "diff": "frozen.comparison",
    "explain": "audits.explanation",
    "export": "exports",
    "freeze": "frozen.freezing",
    "load": "loading.pipeline",
    "loads": "loading.history",
    "project": "projection",
    "query": "queries",
    "report": "reports",
    "template": "loading.templates",
    "uncertainty": "sampling",
    "unload": "loading.history",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
