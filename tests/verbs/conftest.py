import pytest

from support.audits import FEW_DRAWS, copy_of, freeze, load_example


@pytest.fixture(scope="session")
def example(built, tmp_path_factory):
    """The hand-worked 2030, frozen as "first". No test changes it."""
    inventory = copy_of(built, tmp_path_factory.mktemp("example"))
    load_example(inventory)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("solvent_inventory.snapshots.intervals.DEFAULT_DRAWS", FEW_DRAWS)
        freeze(inventory, "first", with_uncertainty=True, memo="Sent in May")
    return inventory


@pytest.fixture
def own(example, tmp_path):
    return copy_of(example, tmp_path)
