import pytest

from support.audits import FEW_DRAWS, copy_of, freeze, load_example
from support.states import shared_state

DRAWS = "solvent_inventory.snapshots.intervals.DEFAULT_DRAWS"


@pytest.fixture(autouse=True)
def few_draws(monkeypatch):
    """For what a test itself freezes or exports. Shared fixtures are made before this."""
    monkeypatch.setattr(DRAWS, FEW_DRAWS)


@pytest.fixture(scope="session")
def example(built, tmp_path_factory):
    """The hand-worked 2030, frozen as "first". No test changes it."""

    def fill(inventory):
        load_example(inventory)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(DRAWS, FEW_DRAWS)
            freeze(inventory, "first", with_uncertainty=True, memo="Sent in May")

    return shared_state("example", built, tmp_path_factory, fill)


@pytest.fixture
def own(example, tmp_path):
    return copy_of(example, tmp_path)
