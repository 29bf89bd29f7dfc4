"""The lists of hard instances keep their bounds, and refute what small instances let pass."""

import networkx as nx
import pytest

from benchmarks.strategies import trials
from checkers import check_algorithm
from checkers.instances import hard_graphs, hard_hypergraphs, hard_three_graphs
from checkers.oracles import validators
from verified_hall import hso, three_coloring


@pytest.mark.parametrize(("factor", "slack"), [(1, 0), (1, 1), (1, 5), (2, 1), (2, 2)])
def test_hypergraphs_meet_their_hypothesis_and_some_only_just(factor, slack):
    found = hard_hypergraphs(60, max_rank=3, factor=factor, slack=slack)
    assert min(graph.min_degree - factor * graph.rank for graph in found) == slack
    assert {graph.rank for graph in found} == {2, 3}
    for graph in found:
        assert list(graph.vertices) == list(range(len(graph.vertices)))
        assert list(graph.edges) == list(range(1, len(graph.edges) + 1))
    sizes = [len(graph.vertices) for graph in found]
    assert sizes == sorted(sizes) and 30 < sizes[-1] <= 60
    assert len(set(map(repr, found))) == len(found)


def test_graphs_are_simple_and_within_their_bounds():
    found = hard_graphs(80, min_degree=3, max_degree=4)
    assert {degree for graph in found for _, degree in graph.degree} == {3, 4}
    for graph in hard_graphs(80):
        assert list(graph) == list(range(len(graph))) and len(graph) <= 80
        assert type(graph) is nx.Graph and not nx.number_of_selfloops(graph)


def test_three_graphs_are_connected_and_long():
    found = hard_three_graphs(200)
    for graph in found:
        assert nx.is_connected(graph) and not list(validators.three_graph(graph))
    assert max(nx.eccentricity(graph, 0) for graph in found) >= 100


def test_each_call_builds_the_same_instances_anew():
    first = hard_graphs(20)
    edges = [list(graph.edges) for graph in first]
    first[0].clear()
    assert [list(graph.edges) for graph in hard_graphs(20)] == edges


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("hso_hypergraphs()", hard_hypergraphs),
        ("three_graphs()", hard_three_graphs),
        ("graphs(), edge colors", hard_graphs),
    ],
)
def test_greedy_algorithms_fail_in_every_order(name, make):
    found = make()
    assert [
        order for order, fails in trials()[name].fails.items() if not any(map(fails, found))
    ] == []


def test_the_papers_algorithms_pass():
    assert check_algorithm(hso, "hso", instances=hard_hypergraphs(8))
    assert check_algorithm(three_coloring, "three-coloring", instances=hard_three_graphs(20))


@pytest.mark.parametrize(
    ("make", "keywords", "error"),
    [
        (hard_graphs, {"max_vertices": 0}, "max_vertices must be at least 1"),
        (hard_graphs, {"max_degree": -1}, "max_degree must be at least 0"),
        (hard_three_graphs, {"max_vertices": -5}, "max_vertices must be at least 1"),
        (hard_hypergraphs, {"max_rank": 1}, "max_rank must be at least 2"),
        (hard_hypergraphs, {"factor": 0}, "factor must be at least 1"),
    ],
)
def test_senseless_bounds_are_refused(make, keywords, error):
    with pytest.raises(ValueError, match=error):
        make(**keywords)
