"""Small promises that no output shows."""

import dataclasses
from math import e, exp

import pytest

import verified_hall as vh
from checkers.families.bundles import shannon_triangle
from checkers.oracles.odds import inequalities
from verified_hall.coloring.cluster import Cluster
from verified_hall.local import Node


@pytest.mark.parametrize(
    "result",
    [vh.Violator(()), vh.gadget(2, 1), vh.hall_subgraph(vh.Hypergraph()), Cluster(0, (), ())],
)
def test_a_certificate_cannot_be_altered(result):
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(result, dataclasses.fields(result)[0].name, None)


def test_a_node_shows_what_it_knows_and_not_its_seed():
    known = "input=None, round=0, n=0, max_degree=0, min_degree=0, id_bound=0"
    assert repr(Node(7, [])) == f"Node(id=7, neighbors=[], {known})"


def test_no_vertices_have_no_levels():
    assert vh.parity_splitting(vh.Hypergraph()).rounds.total == 0


@pytest.mark.parametrize("delta", [4, 5])
def test_an_odd_degree_is_counted_once(delta):
    assert vh.halving_edge_coloring(shannon_triangle(delta)).cases["odd Δ"] == delta % 2


def test_the_inequalities_are_those_of_the_notes():
    """In floating point. The exact sides bound e^x from below, by up to a half at these sizes."""
    exact = {name: tuple(map(float, sides)) for name, sides in inequalities(320).items()}
    notes = {
        "ln 2 ≤ 0.7": (2, exp(0.7)),
        "too few active edges": (2 * (6 / 7) ** 7, exp(-8 * 0.048)),
        "too many active edges": (3 / 4, exp(-2 * 0.048)),
        "unlucky vertices": (0.12, (0.99 - 0.5) ** 2 / (2 * 0.99)),
        "few culprits, s = 2": (2 * e * 640**4 * 3, exp(0.096 * 320)),
        "falling, s = 2": (4, 0.096 * 320),
        "few culprits, s ≥ 3": (2 * e * (4 * 480 * 2 ** (480 / 40)) ** 4 * 3, exp(0.144 * 480)),
        "falling, s ≥ 3": (4, (0.144 - 4 * 0.7 / 40) * 480),
    }
    assert exact.keys() == notes.keys()
    for name, (left, right) in notes.items():
        lowest = right / 2 if "culprits" in name else right * 0.999
        assert left * 0.999999 <= exact[name][0] <= left * 1.001, name
        assert lowest <= exact[name][1] <= right * 1.000001, name
