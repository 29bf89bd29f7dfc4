"""What nodes know at the start, on hypergraphs, directed graphs and graphs with attributes."""

import threading
from collections import Counter

import networkx as nx
import numpy as np
import pytest

from verified_hall import Hypergraph, Rounds, Run
from verified_hall.local import run_program

THREE_EDGES = Hypergraph({"x": "abc", "y": "ab", "z": "a"})


def known(graph, *fields, **options):
    def tell(node):
        return tuple(getattr(node, name) for name in fields)
        yield

    return run_program(graph, tell, **options).output


def test_a_hypergraph_runs_on_its_incidence_graph():
    assert known(THREE_EDGES, "id", "side", "neighbors", "input", inputs={("edge", "y"): 7}) == {
        ("vertex", "a"): (0, "vertex", [3, 4, 5], None),
        ("vertex", "b"): (1, "vertex", [3, 4], None),
        ("vertex", "c"): (2, "vertex", [3], None),
        ("edge", "x"): (3, "edge", [0, 1, 2], None),
        ("edge", "y"): (4, "edge", [0, 1], 7),
        ("edge", "z"): (5, "edge", [0], None),
    }


def test_the_parameters_are_those_of_the_hypergraph():
    graph = Hypergraph(["abcd", "ab", "cd", "a", ""])
    told = known(graph, "n", "min_degree", "max_degree", "rank", "id_bound")
    assert set(told.values()) == {(4, 2, 3, 4, 9)}
    assert known(Hypergraph(), "id") == {}


@pytest.mark.parametrize(
    ("graph", "ids"),
    [
        (Hypergraph([(4, 1), (1, 4)]), [4, 1, 5, 6]),
        (Hypergraph({0: (4, 1), 9: (1, 4)}), [4, 1, 0, 9]),
        (Hypergraph({np.int8(7): "ab", np.int8(2): "a"}), [0, 1, 7, 2]),
        (Hypergraph({-1: (3,)}), [3, 4]),
        (nx.Graph([(7, 2)]), [7, 2]),
        (nx.Graph(["ba"]), [0, 1]),
    ],
)
def test_a_run_carries_its_ids(graph, ids):
    def own_id(node):
        return node.id
        yield

    run = run_program(graph, own_id)
    assert run.ids == run.output and list(run.ids.values()) == ids
    assert {type(i) for i in run.ids.values()} == {int}
    given = {key: 2**70 - i for key, i in run.ids.items()}
    other = run_program(graph, own_id, ids=given | {"a stranger": 0})
    assert other.ids == other.output == given


def test_the_ids_are_no_part_of_equality():
    assert Run(1, Rounds(), Counter(), {"a": 1}) == Run(1, Rounds())
    assert repr(Run(1, Rounds(), ids={"a": 1})) == repr(Run(1, Rounds()))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ids": {"a": 1, "b": 2, "c": 3}}, r"lacks the key \('vertex', 'a'\); the nodes of"),
        ({"inputs": {"a": 1}}, "the key 'a', which is no node; the nodes of"),
        ({}, "edge 'x' wrote to 3, which is no neighbor"),
    ],
)
def test_misuse_on_a_hypergraph_is_explained(options, message):
    with pytest.raises(ValueError, match=message):
        run_program(THREE_EDGES, lambda node: (yield {3: None}), **options)


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
def test_directions_are_known_and_messages_travel_both_ways(kind):
    graph = kind([(5, 1, {"w": 1}), (1, 5, {"w": 2}), (3, 1, {"w": 3}), (1, 0, {"w": 4})])
    told = known(graph, "neighbors", "successors", "predecessors", "edge_attributes", "max_degree")
    assert told[1] == ([0, 3, 5], [0, 5], [3, 5], {0: {"w": 4}, 3: {"w": 3}, 5: {"w": 2}}, 3)
    assert told[0] == ([1], [], [1], {1: {"w": 4}}, 3)
    heard = run_program(graph, lambda node: (yield dict.fromkeys(node.neighbors, node.id))).output
    assert heard[3] == {1: 1}


@pytest.mark.parametrize(
    ("graph", "message"),
    [(nx.MultiDiGraph([(0, 1), (0, 1)]), "is repeated"), (nx.DiGraph([(0, 0)]), "has a loop")],
)
def test_a_directed_graph_must_be_simple(graph, message):
    with pytest.raises(ValueError, match=message):
        known(graph, "id")


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph, nx.DiGraph])
def test_attributes_are_a_nodes_own(kind):
    def scribble(node):
        (other,) = node.neighbors
        node.attributes["notes"].append(node.id)
        node.edge_attributes[other]["notes"].append(node.id)
        yield {}
        return node.attributes, node.edge_attributes

    graph, shared = kind(), []
    graph.add_nodes_from("ab", notes=shared)
    graph.add_edge("a", "b", notes=shared)
    output = run_program(graph, scribble, ids={"a": 8, "b": 3}).output
    assert output["a"] == ({"notes": [8]}, {3: {"notes": [8]}})
    assert output["b"] == ({"notes": [3]}, {8: {"notes": [3]}})
    assert shared == []


def test_attributes_that_nobody_reads_need_not_be_copyable():
    graph = nx.Graph([(0, 1, {"lock": threading.Lock()})])
    assert known(graph, "side", "rank", "successors")[0] == ("vertex", 2, ())
