"""Each strategy keeps its promise, and reaches the shapes that it exists for."""

import importlib
import sys

import networkx as nx
import numpy as np
import pytest
from hypothesis import Phase, find, given, settings
from hypothesis import strategies as st

from benchmarks.strategies import exposures, trials
from checkers import strategies
from checkers.families.records import to_json
from checkers.oracles import validators

quick = settings(max_examples=40, derandomize=True, deadline=None, database=None)


@quick
@given(strategies.hypergraphs(max_vertices=5, max_edges=6, max_rank=2))
def test_hypergraphs(graph):
    assert len(graph.vertices) <= 5 and len(graph.edges) <= 6
    assert all(1 <= len(edge) <= 2 for edge in graph.members.values())


@quick
@given(strategies.hso_hypergraphs(), strategies.hso_hypergraphs(8, factor=2, slack=2))
def test_hso_hypergraphs(graph, splittable):
    assert graph.min_degree > graph.rank
    assert splittable.min_degree >= 2 * splittable.rank + 2
    assert list(graph.vertices) == list(range(len(graph.vertices)))
    assert 1 <= len(graph.vertices) <= 20 and graph.rank <= 4 and len(splittable.vertices) <= 8


@quick
@given(strategies.biregular_bipartite_graphs())
def test_biregular_bipartite_graphs(graph):
    side = dict(graph.nodes(data="bipartite"))
    (delta,), (rank,) = ({graph.degree[v] for v in graph if side[v] == s} for s in (0, 1))
    assert delta > rank
    assert all(side[u] != side[v] for u, v in graph.edges)


@quick
@given(strategies.graphs(max_vertices=7))
def test_graphs(graph):
    assert list(graph) == list(range(len(graph)))
    assert 1 <= len(graph) <= 7 and not nx.number_of_selfloops(graph)


@quick
@given(strategies.three_graphs(), strategies.subdivided_cubic_graphs())
def test_three_graphs(graph, subdivided):
    assert not list(validators.three_graph(graph))
    assert {subdivided.degree[u] + subdivided.degree[v] for u, v in subdivided.edges} == {5}


@quick
@given(strategies.clusters() | strategies.hard_clusters())
def test_clusters(cluster):
    whole = nx.Graph([*cluster.edges, *cluster.boundary])
    whole.add_node(cluster.center)
    assert cluster.center == 0 and sorted(whole) == list(range(len(whole)))
    assert nx.is_connected(whole.subgraph(cluster.at))
    assert not list(validators.three_graph(whole))
    assert all(whole.degree[tail] == 1 and tail not in cluster.at for _, tail in cluster.boundary)


@quick
@given(st.data(), st.sampled_from(["", "a", "abcdefg"]))
def test_ids(data, vertices):
    ids = data.draw(strategies.ids(iter(vertices)))
    assert list(ids) == list(vertices)
    assert len(set(ids.values())) == len(vertices)


@pytest.mark.parametrize(
    ("strategy", "shape"),
    [
        (strategies.ids(range(30)), lambda ids: list(ids.values()) == [*range(1, 31)]),
        (strategies.ids(range(30)), lambda ids: list(ids.values()) == [*range(30, 0, -1)]),
        (strategies.ids(range(30)), lambda ids: ids[0] < ids[1] > ids[2]),
        (strategies.graphs(), lambda g: len(g) > 6 and 0.4 < nx.density(g) < 0.6),
        (strategies.clusters(), lambda c: not c.is_tree and len(c.boundary) > 2),
        (strategies.hso_hypergraphs(), lambda h: h.min_degree == h.rank + 1 > 3),
    ],
)
def test_hard_shapes_are_reached(strategy, shape):
    unshrunk = settings(quick, max_examples=500, phases=[Phase.generate])
    assert shape(find(strategy, shape, settings=unshrunk))


@pytest.mark.parametrize(
    "name",
    [
        "hso_hypergraphs(30)",
        "hypergraphs()",
        "biregular_bipartite_graphs()",
        "graphs(), edge colors",
        "hard_clusters()",
    ],
)
def test_greedy_algorithms_are_exposed_in_every_order(name):
    """Two runs of the twenty that ``benchmarks.strategies`` makes."""
    exposed = exposures(trials()[name], range(2))
    assert [order for order, runs in exposed.items() if runs == 0] == []


def test_a_counterexample_to_the_greedy_orientation_shrinks():
    trial = trials()["hso_hypergraphs(30)"]
    fails = trial.fails["forwards, forwards"]
    shrinking = settings(quick, max_examples=100, phases=[Phase.generate, Phase.shrink])
    graph = find(trial.strategy, fails, settings=shrinking)
    assert len(graph.vertices) <= 15 and graph.min_degree > graph.rank


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "hypothesis", None)
    monkeypatch.delitem(sys.modules, "checkers.strategies")
    with pytest.raises(ModuleNotFoundError, match="pip install hypothesis"):
        importlib.import_module("checkers.strategies")


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("hypergraphs", (5, 6, 2)),
        ("hso_hypergraphs", (4, 2, 2, 2)),
        ("biregular_bipartite_graphs", (6, 4)),
        ("graphs", (5,)),
        ("three_graphs", (9,)),
        ("subdivided_cubic_graphs", (6,)),
        ("clusters", (70,)),
        ("hard_clusters", (4,)),
    ],
)
def test_numpy_integers_serve_as_int(name, sizes):
    def examples(number):
        found = []

        @settings(quick, max_examples=4)
        @given(getattr(strategies, name)(*map(number, sizes)))
        def collect(instance):
            found.append(repr(to_json(instance)))

        collect()
        return found

    assert examples(np.int8) == examples(int)
