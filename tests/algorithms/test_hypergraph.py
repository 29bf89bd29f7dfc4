import pickle
import re
from inspect import isfunction, signature
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import verified_hall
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


def test_a_networkx_graph_gives_its_edges_and_its_nodes():
    graph = nx.MultiGraph([("oak", "elm"), ("oak", "elm"), ("elm", "elm")])
    graph.add_node("ash")
    assert Hypergraph(graph) == Hypergraph([("oak", "elm"), ("oak", "elm"), ("elm",)], ["ash"])
    assert list(Hypergraph(graph, ["elm", "yew"]).vertices) == ["elm", "yew", "oak", "ash"]
    with pytest.raises(ValueError, match="to_undirected"):
        Hypergraph(nx.DiGraph(graph))
    with pytest.raises(TypeError, match="incidence_dict"):
        Hypergraph(SimpleNamespace(nodes=["oak"], edges=["e"]))


ALGORITHMS = {
    name: parameters
    for name in verified_hall.__all__
    if isfunction(function := getattr(verified_hall, name))
    and next(iter(parameters := signature(function).parameters)) in ("graph", "view")
}


@pytest.mark.parametrize("name", ALGORITHMS)
def test_a_wrong_type_is_told_what_to_pass(name):
    first, *others = ALGORITHMS[name].values()
    rest = [1 for parameter in others if parameter.default is parameter.empty]
    if "Hypergraph" in str(first.annotation):
        wrong = [nx.complete_graph(4), [(0, 1)], "k4.txt"]
        advice = [r"Hypergraph\(graph\)", r"Hypergraph\(edges\)", "read_hypergraphs"]
    else:
        wrong = [Hypergraph(["ab"]), [(0, 1)], "k4.txt"]
        advice = [r"networkx.Graph\(list", r"networkx.Graph\(edges\)", "read_graphs"]
    for argument, expected in zip(wrong, advice, strict=True):
        with pytest.raises(TypeError, match=expected):
            getattr(verified_hall, name)(argument, *rest)


def test_a_set_of_numpy_integers_is_ordered_as_one_of_integers():
    assert Hypergraph([{np.int64(10), np.int64(9), 11}]).members[1] == (9, 10, 11)


@pytest.mark.parametrize(
    "kind", ["csr_array", "csr_matrix", "coo_array", "dok_array", "lil_matrix"]
)
def test_a_sparse_matrix_is_refused_with_advice_that_works(kind):
    matrix = getattr(scipy.sparse, kind)([[1, 0], [1, 1], [0, 0]])
    with pytest.raises(TypeError, match="sparse matrix") as error:
        Hypergraph(matrix)
    advice = re.search(r"pass (Hypergraph.*?);", str(error.value))[1]
    built = eval(advice, {"Hypergraph": Hypergraph, "matrix": matrix})
    assert built == Hypergraph([(0, 1), (1,)], [2])
