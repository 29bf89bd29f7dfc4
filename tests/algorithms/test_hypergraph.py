import pickle

import networkx as nx
import pytest

from verified_hall import Hypergraph


def test_parallel_edges_stay_distinct_and_repeated_members_do_not():
    graph = Hypergraph([(1, 2, 1), (2, 1)], vertices=[3])
    assert dict(graph.incident) == {3: (), 1: (1, 2), 2: (1, 2)}
    assert (graph.min_degree, graph.rank) == (0, 2)


def test_it_cannot_be_changed():
    graph = Hypergraph(["ab"])
    with pytest.raises(TypeError):
        graph.members[1] = ()
    with pytest.raises(AttributeError):
        graph.members = {}


def test_equality_ignores_order_and_survives_pickling():
    graph = Hypergraph({"e": "ab", "f": "bc"})
    assert graph == Hypergraph({"f": "cb", "e": "ba"}) == pickle.loads(pickle.dumps(graph))
    assert hash(graph) == hash(Hypergraph({"f": "cb", "e": "ba"}))
    assert graph != Hypergraph({"f": "ab", "e": "bc"})


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_a_networkx_edge_view_gives_its_edges_not_their_attributes(kind):
    graph = kind([(0, 1, {"weight": 2}), (1, 2, {})])
    assert Hypergraph(graph.edges) == Hypergraph(graph.edges()) == Hypergraph([(0, 1), (1, 2)])


def test_inducing_drops_edges_and_trimming_cuts_them():
    graph = Hypergraph(["ab", "bc", "c"])
    assert graph.induced("ab") == Hypergraph({1: "ab"})
    assert graph.trimmed("ab") == Hypergraph({1: "ab", 2: "b"})
    with pytest.raises(ValueError, match="vertex 'z' is not in the graph"):
        graph.induced("az")


def test_a_bipartite_graph_needs_sides():
    with pytest.raises(ValueError, match=r"edge \(0, 1\) has both ends on the same side"):
        Hypergraph.from_bipartite(nx.path_graph(3), [0, 1])
