"""The commands and the library offer the same verbs, under the same names."""

import ast
import inspect
from pathlib import Path

import pytest
from typer.main import get_command

import solvent_inventory as si
from solvent_inventory.cli import COMMANDS, make_app
from support import run_command

# Flags that say how to print or exit, and flags for what Python has its own way to say.
COMMAND_LINE_ONLY = {"format", "output", "strict", "list", "problems", "file", "param", "db", "all"}
LEVEL_COLUMNS = {
    "air_basin": "air_basin ab",
    "district": "district dis",
    "county": "county county_fips",
    "gai": "gai county_fips county air_basin district",
    "eic": "eic equipment solvent_group",
    "solvent-group,basin,equipment": "solvent_group air_basin ab equipment",
}
# Each verb's rows for Kern, which is a split county, and the column that has its 2018 area TOG.
VERBS_WITH_LEVELS = {
    "uncertainty": ((), {"year": 2018, "draws": 100}, "estimate_tog_tpy"),
    "project": (("illustration",), {"base_year": 2018, "year": 2018}, "area_tog_tpy"),
    "allocate": (("monthly",), {"year": 2018}, "tog_tons"),
    "diff": ((1993, 2018), {}, "after_tog_tpy"),
}


def test_commands_functions_and_exported_names_agree():
    functions = {name for name in si.__all__ if inspect.isfunction(getattr(si, name))}
    assert functions == {*get_command(make_app()).commands, "draw"}  # which is -o NAME.png
    tree = ast.parse(Path(si.__file__).read_text(encoding="utf-8"))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and node.level]
    assert {alias.name for node in imports for alias in node.names} == set(si.__all__)


@pytest.mark.parametrize("verb", COMMANDS)
def test_flags_are_the_librarys_keywords(verb):
    command = get_command(make_app(verb)).commands[verb]
    options = [option for option in command.params if option.param_type_name == "option"]
    flags = {option.opts[0].removeprefix("--").replace("-", "_") for option in options}
    arguments = inspect.signature(getattr(si, verb)).parameters.values()
    keywords = {argument.name for argument in arguments if argument.kind == argument.KEYWORD_ONLY}
    # Python has no keyword argument called from.
    keywords = {"from" if name == "from_file" else name for name in keywords}
    assert flags - COMMAND_LINE_ONLY == keywords - COMMAND_LINE_ONLY - {"parameters", "frames"}


@pytest.mark.parametrize("verb", [*VERBS_WITH_LEVELS, "adopt", "check", "explain", "freeze"])
def test_options_show_no_python_types(verb):
    assert "<" not in run_command(verb, "--help").out.split("Options:")[1]


@pytest.mark.parametrize("by", LEVEL_COLUMNS)
@pytest.mark.parametrize("verb", VERBS_WITH_LEVELS)
def test_a_level_has_the_same_columns_and_tons_in_every_verb(built, verb, by):
    arguments, options, tons = VERBS_WITH_LEVELS[verb]
    frame = getattr(si, verb)(*arguments, **options, by=by, county="Kern", db=built.db)
    keys = LEVEL_COLUMNS[by].split()
    every_key = set(" ".join(LEVEL_COLUMNS.values()).split())
    assert [name for name in frame if name in every_key] == keys
    expected = built.rows(
        f"select {', '.join(keys)}, sum(area_tog_tpy) from inventory "
        "where year = 2018 and county = 'Kern' group by all having sum(area_tog_tpy) > 0"
    )
    found = frame[frame[tons] > 0].groupby(keys, as_index=False)[tons].sum()
    assert {tuple(row[:-1]): row[-1] for row in found.itertuples(index=False)} == pytest.approx(
        {row[:-1]: row[-1] for row in expected}, abs=1e-5
    )


def test_help_groups_the_commands_and_cuts_no_summary():
    shown = " ".join(run_command("--help").out.split())
    assert shown.index("Load data:") < shown.index(" unload ") < shown.index("Hand in:")
    for name, command in get_command(make_app()).commands.items():
        assert f" {name} {' '.join(command.help.split()).split('. ')[0]}" in shown
