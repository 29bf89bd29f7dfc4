from functools import partial
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checkers import strategies
from checkers.oracles import validators
from verified_hall.local import (
    Network,
    color_paths,
    maximal_independent_set,
    maximal_matching,
    ruling_set,
    vertex_coloring,
)
from verified_hall.local.cole_vishkin import color_forests
from verified_hall.local.symmetry import linial


@st.composite
def numbered(draw, graphs):
    graph = draw(graphs)
    scale = draw(st.sampled_from([1, 2**64 + 1]))
    return nx.relabel_nodes(graph, {v: i * scale for v, i in draw(strategies.ids(graph)).items()})


def network_of(graph):
    return Network.of(graph, {v: v for v in graph})


GRAPHS = numbered(strategies.graphs(16) | strategies.three_graphs(60))
LINES = st.builds(nx.path_graph, st.integers(1, 90)) | st.builds(nx.cycle_graph, st.integers(3, 90))


@given(GRAPHS)
def test_maximal_matching(graph):
    assert nx.is_maximal_matching(graph, set(maximal_matching(network_of(graph))))


@given(GRAPHS, st.integers(1, 3))
def test_maximal_independent_set_of_a_power(graph, k):
    power = nx.power(graph, k)
    found = maximal_independent_set(network_of(graph).power(k, ""), max(d for _, d in power.degree))
    assert nx.is_dominating_set(power, found)
    assert not power.subgraph(found).edges


@given(GRAPHS)
def test_linial_and_greedy_colors_are_proper_and_few(graph):
    network, degree = network_of(graph), max(1, *(d for _, d in graph.degree))
    reduced = network.run("", lambda node: linial(node, network.id_bound, degree))
    for color, bound in (
        (reduced, (4 * degree + 2) ** 2),
        (vertex_coloring(network, degree), degree + 1),
    ):
        assert all(color[u] != color[v] for u, v in graph.edges)
        assert max(color.values()) <= bound


@given(GRAPHS)
def test_cole_vishkin_colors_every_forest_with_three(graph):
    network = network_of(graph)
    parents = {v: [u for u in around if u > v] for v, around in network.neighbors.items()}

    def program(node):
        children = {u: parents[u].index(node.id) for u in node.neighbors if u < node.id}
        return color_forests(node, parents[node.id], children, network.id_bound)

    color = network.run("", program)
    for v in graph:
        assert set(color[v].values()) <= {0, 1, 2}
        assert all(color[v][f] != color[u][f] for f, u in enumerate(parents[v]))


@given(numbered(LINES))
def test_paths_get_three_colors(graph):
    colors = [(u, v, c) for (u, v), c in color_paths(network_of(graph)).items()]
    assert list(validators.edge_coloring(graph, colors, 3)) == []


@given(LINES, st.integers(1, 11), st.data())
def test_rulers_are_evenly_spaced(graph, spacing, data):
    ids, n = data.draw(strategies.ids(graph)), len(graph)
    found = ruling_set(Network.of(graph, ids), spacing)
    places = [v for v in graph if ids[v] in found]
    if graph.number_of_edges() < n:
        assert places[0] < 6 * spacing > n - 1 - places[-1]
    elif n >= spacing:
        places.append(places[0] + n)
    assert all(spacing <= b - a < 2 * spacing for a, b in pairwise(places))


@pytest.mark.parametrize(
    "subroutine",
    [
        maximal_matching,
        color_paths,
        partial(maximal_independent_set, degree=2),
        partial(ruling_set, spacing=3),
    ],
)
def test_sorted_ids_on_a_path_take_few_rounds(subroutine):
    network = Network.of(nx.path_graph(5_000))
    subroutine(network)
    assert network.rounds.total < 100


def test_degree_bounds_are_enforced():
    star = Network.of(nx.star_graph(3))
    with pytest.raises(ValueError, match="node 0 has degree 3"):
        color_paths(star)
    with pytest.raises(ValueError, match="node 0 has more than 2 neighbors"):
        maximal_independent_set(star, 2)
