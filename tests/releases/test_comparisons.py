"""The comparisons that hold a release let it grow, and notice each kind of break."""

import pandas as pd
import pytest

from releases.figures import unlisted_moves
from releases.names import broken


@pytest.mark.parametrize(
    ("name", "released", "now", "is_broken"),
    [
        ("columns of v", ["a integer"], ["a integer", "b double"], False),
        ("columns of v", ["a integer"], ["b double", "a integer"], True),
        ("columns of v", ["a integer"], ["a double"], True),
        ("report r", ["a", "b"], ["a"], True),
        ("arguments of f", ["a", "b=1"], ["a=None", "b=1", "c=2"], False),
        ("arguments of f", ["a", "b=1"], ["a", "c=2", "b=1"], True),
        ("keywords of f", ["a=1", "db=None"], ["a=1", "b=2", "db=None"], False),
        ("keywords of f", ["a=1"], ["a=2"], True),
        ("keywords of f", ["a=1"], ["a"], True),
        ("flags of c", ["--a=None"], ["--a=None", "--b"], True),
    ],
)
def test_a_list_of_names_may_only_grow(name, released, now, is_broken):
    assert bool(broken(name, released, now)) == is_broken


@pytest.mark.parametrize(
    ("tons", "listed", "problems"),
    [
        ({"Kern": 5, "Inyo": 2}, None, 0),
        ({"Kern": 5.001, "Inyo": 2}, None, 1),
        ({"Kern": 5, "Inyo": None}, None, 1),
        ({"Kern": 5, "Mono": 2}, None, 2),
        ({"Kern": 6, "Inyo": 2}, 1, 0),
        ({"Kern": 7, "Inyo": 2}, 1, 1),
        ({"Kern": 6, "Inyo": 1}, 1, 1),
        ({"Kern": 5, "Inyo": 2}, 1, 1),
    ],
)
def test_a_figure_may_move_only_as_far_as_is_listed(tons, listed, problems):
    released = pd.DataFrame({"county": ["Kern", "Inyo"], "tons": [5.0, 2.0]})
    now = pd.DataFrame({"county": list(tons), "tons": list(tons.values()), "added": 1.0})
    corrections = [{"where": "county == 'Kern'", "at_most": listed}] if listed else []
    assert len(unlisted_moves(released, now, ["county"], corrections)) == problems
