import pytest

from support.allocation import EMPLOYMENT
from support.audits import copy_of
from support.states import shared_state


@pytest.fixture(scope="session")
def employed(built, tmp_path_factory):
    """The seeded years, and three counties in 2020. No test changes it."""
    return shared_state(
        "employed", built, tmp_path_factory, lambda held: held.load("employment", EMPLOYMENT)
    )


@pytest.fixture(scope="module")
def module_employed(employed, tmp_path_factory):
    return copy_of(employed, tmp_path_factory.mktemp("allocation"))


@pytest.fixture
def own_employed(employed, tmp_path):
    return copy_of(employed, tmp_path)
