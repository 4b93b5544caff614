"""The layout that docs/extending.md draws."""

from graphlib import TopologicalSorter

import grimp
import pytest

from solvent_inventory.cli import COMMANDS
from support import ROOT

PACKAGE = "solvent_inventory"
# From the top down. The seed scripts use everything, and nothing uses them.
LAYERS = ["derive", "cli", "verbs", "snapshots", "intake", "output", "database"]
LOOSE = {"errors", "messages", "version"}


@pytest.fixture(scope="module")
def graph():
    """Every import, those inside functions and those for type checking included."""
    return grimp.build_graph(PACKAGE, cache_dir=None)


def test_each_layer_imports_only_from_those_below(graph):
    broken = graph.find_illegal_dependencies_for_layers([*LAYERS, LOOSE], containers={PACKAGE})
    assert {(found.importer, found.imported) for found in broken} == set()


def test_no_modules_import_each_other_in_a_circle(graph):
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    assert set(TopologicalSorter(imports).static_order()) == graph.modules


def test_every_module_has_a_layer(graph):
    children = {name.removeprefix(f"{PACKAGE}.") for name in graph.find_children(PACKAGE)}
    assert children == {*LAYERS, *LOOSE, "__main__"}


def test_each_command_is_found_under_its_own_name(graph):
    assert graph.find_children(f"{PACKAGE}.verbs") == {f"{PACKAGE}.verbs.{c}" for c in COMMANDS}
    assert graph.find_children(f"{PACKAGE}.cli") >= {f"{PACKAGE}.cli.{c}" for c in COMMANDS}


def test_sql_is_either_installed_or_run_by_a_command(built):
    assert {path.name for path in (ROOT / "sql").iterdir()} == {"method", "commands"}
    installed = {name for (name,) in built.rows("select name from view_versions")}
    assert installed == {path.stem for path in (ROOT / "sql/method").rglob("*.sql")}


def test_the_tests_mirror_the_code():
    tested = {path.parent.relative_to(ROOT / "tests") for path in ROOT.glob("tests/*/**/test_*.py")}
    homes = (ROOT / "toolkit" / PACKAGE, ROOT / "sql")
    strays = {str(path) for path in tested if not any((home / path).is_dir() for home in homes)}
    assert strays <= {"releases"}
