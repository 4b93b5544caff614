"""A toolkit's public names, as lists that may only grow.

An argument or flag with a default is written `name=default`.
"""

import inspect
import re
import shutil
from functools import partial
from pathlib import Path

from typer.main import get_command

import solvent_inventory as si
from releases import frozen_exports
from solvent_inventory.cli import make_app
from solvent_inventory.database import connect

# A program reaches these by name, so their order is free. In other lists it is kept.
_UNORDERED = ("keywords", "flags", "attributes", "keys", "names")
_CALLED_WITH = ("arguments", "keywords", "flags", "operands", "parameters")

_TONS = "'some_tons'"
_MACRO_ARGUMENTS = {
    "area_tons": "'inventory'",
    "allocate_daily": _TONS,
    "allocate_grid": f"{_TONS}, 'valley', null",
    "allocate_hourly": _TONS,
    "allocate_monthly": _TONS,
    "allocate_species": f"{_TONS}, 'loaded'",
    "allocate_summer": _TONS,
    "consumer_estimates": "1979",
    "frozen_checksum": "'2018-final'",
    "method_tons": "'epa_consumer', 2018",
    "projected_changes": "'plan', 2018, [2030]",
    "projected_inventory": "'plan', 2018, 2030",
    "projected_points": "'plan', 2018, 2030",
    "projected_series": "'plan', 2018, [2030]",
    "projection_notes": "'plan', 2018, [2030]",
    "uncertainty_draws": "2018, 100, 1, 'report'",
    "uncertainty_drivers": "2018, 'report', null, null, null, null, null",
    "uncertainty_intervals": "2018, 'district', 100, 1, 'report', false" + ", null" * 5,
}
_FROZEN = {"frozen": "2018-final", "county": "Fresno"}
_PLAN = {"scenario": "plan", "base_year": 2018, "year": 2030, "county": "Fresno"}
_DIFF = {"before": "2018-final", "after": "2018-final"}
_FRAMES = {
    "allocate monthly": {"steps": "monthly", **_FROZEN},
    "allocate summer toxics": {"steps": ["summer", "toxics"], **_FROZEN},
    "allocate hourly grid species": {
        "steps": ["hourly", "grid", "species"],
        "start": "2018-07-02",
        "end": "2018-07-02",
        **_FROZEN,
    },
    "check": {"frozen": "2018-final"},
    "describe": {},
    "describe inventory": {"view": "inventory"},
    "diff": _DIFF,
    **{f"diff by {level}": {"by": level, **_DIFF} for level in ("facility", "load", "view")},
    "explain": {"eic": "220-204-0500-0000", **_FROZEN},
    "loads": {},
    "project": _PLAN,
    "project changes": {"changes": True, **_PLAN},
    "report": {},
    "uncertainty": {"year": 2018, "draws": 100, "county": "Fresno"},
    "uncertainty drivers": {"year": 2018, "drivers": True, "county": "Fresno"},
}


def broken(name, released, now):
    """What a program written against the released list would miss in the present one."""
    is_call = name.startswith(_CALLED_WITH)
    if is_call:
        # What was required may gain a default.
        now = [bare if (bare := entry.partition("=")[0]) in released else entry for entry in now]
    problems = [f"lost {entry}" for entry in released if entry not in now]
    if not problems and not name.startswith(_UNORDERED) and now[: len(released)] != released:
        problems.append(f"{released} no longer come first in {now}")
    if is_call:
        problems += [f"requires {new}" for new in now if new not in released and "=" not in new]
    return problems


def probes(db):
    """Each list's name and a function that gives it, so that a test pays only for released ones."""
    return {**_library(), **_commands(), **_database(db), **_results(db)}


def kinds(db):
    sql = "select table_name[8:] as kind from duckdb_tables() where table_name ^@ 'loaded_'"
    return sorted(si.query(sql, db=db).kind)


def _library():
    found = {"names in the library": lambda: sorted(si.__all__)}
    public = {name: getattr(si, name) for name in si.__all__}
    public["Problem"] = inspect.getmodule(si.InputError).Problem
    for name, thing in public.items():
        if inspect.isclass(thing):
            found[f"attributes of {name}"] = partial(_attributes, thing)
        if callable(thing) and name not in ("InventoryError", "InventoryWarning"):
            found[f"arguments of {name}"] = partial(_arguments, thing, by_keyword=False)
            found[f"keywords of {name}"] = partial(_arguments, thing, by_keyword=True)
    found["attributes of a raised InputError"] = lambda: sorted(vars(si.InputError([])))
    return found


def _attributes(cls):
    bases = [base for base in cls.__mro__ if base.__module__.startswith("solvent_inventory")]
    own = {name for base in bases for name in [*vars(base), *inspect.get_annotations(base)]}
    parents = [f"is a {base.__name__}" for base in cls.__bases__]
    return [*parents, *sorted(name for name in own if not name.startswith("_"))]


def _arguments(function, by_keyword):
    return [
        str(argument.replace(annotation=argument.empty))
        for argument in inspect.signature(function).parameters.values()
        if (argument.kind is argument.KEYWORD_ONLY) == by_keyword
    ]


def _commands():
    group = get_command(make_app())
    found = {}
    for name, command in {"solvent": group, **group.commands}.items():
        found[f"operands of {name}"] = partial(_options, command, "argument")
        found[f"flags of {name}"] = partial(_options, command, "option")
    return found


def _options(command, kind):
    return [
        spelling + ("" if option.required else f"={option.default!r}")
        for option in command.params
        if option.param_type_name == kind
        for spelling in [*option.opts, *option.secondary_opts]
    ]


def _database(db):
    found = {}
    with connect(db) as connection:
        public = connection.execute(
            """
            select name, object_type, parameters from view_versions
            left join duckdb_functions() on function_name = name and not internal
            where interface = 'public'
            """
        ).fetchall()
    for name, object_type, parameters in public:
        if "macro" in object_type:
            found[f"parameters of macro {name}"] = partial(_parameters, db, name, parameters)
        if object_type != "macro":
            called = f"({_MACRO_ARGUMENTS.get(name, '')})" * (object_type == "table macro")
            found[f"columns of {name}"] = partial(_typed_columns, db, name + called)
    for name in ("frozen_inventory", "frozen_points"):
        found[f"columns of {name}"] = partial(_typed_columns, db, name)
    return found


def _parameters(db, name, parameters):
    """DuckDB does not list a macro's defaults, but the file that made it has them."""
    sql = f"select path from view_versions where name = '{name}'"
    with connect(db) as connection:
        [(path,)] = connection.execute(sql).fetchall()
    text = (Path(si.__file__).parents[2] / path).read_text(encoding="utf-8")
    signature = re.search(rf"macro {name}\((.*?)\)\s+as\b", text, re.S)[1]
    defaults = dict(re.findall(r"(\w+) := ([^,\s]+)", signature))
    return [f"{each}={defaults[each]}" if each in defaults else each for each in parameters]


def _typed_columns(db, relation):
    with connect(db) as connection:
        if _TONS in relation:
            connection.execute("create temp view some_tons as from area_tons('inventory')")
        described = connection.execute(f"describe from {relation}").fetchall()
    return [f"{name} {column_type.lower()}" for name, column_type, *_ in described]


def _results(db):
    found = {
        "keys of a manifest": lambda: list(
            frozen_exports.exported("eic.csv", db).attrs["manifest"]
        ),
        "frame of export": lambda: list(frozen_exports.exported("eic.csv", db)),
        "frame of a live export": lambda: list(
            si.export("eic", db.parent / "live.csv", year=2024, db=db)
        ),
        "frame of template": lambda: list(si.template("permits")),
        "frame of LoadResult": lambda: list(si.LoadResult("").to_frame()),
        "frame of adopt": lambda: list(si.adopt(dry_run=True, db=db).changes),
        "frame of build": lambda: list(si.build(db=_copy(db))),
        "frame of freeze": lambda: list(
            si.freeze("own", year=2024, with_uncertainty=False, db=_copy(db))
        ),
    }
    for name, options in _FRAMES.items():
        found[f"frame of {name}"] = partial(_columns, getattr(si, name.split()[0]), db, **options)
    for kind in kinds(db):
        found[f"input columns of {kind}"] = lambda kind=kind: list(si.template(kind).iloc[:, 0])
    for report in si.report(db=db).report:
        found[f"report {report}"] = partial(_report_columns, report, db)
    return found


def _copy(db):
    return shutil.copy(db, db.with_name("copy.duckdb"))


def _columns(function, db, **options):
    return list(function(db=db, **options))


def _report_columns(name, db):
    try:
        return _columns(si.report, db, name=name, year=2018)
    except si.InventoryError:
        return _columns(si.report, db, name=name)
