"""What a Hypergraph can be made from, down to the order of its vertices and edges."""

from functools import partial
from typing import Any

import networkx as nx

from checkers.framework.check import Json
from checkers.framework.sweep import require
from checkers.regression.refusals import refuses, refuses_other_types
from verified_hall import Hypergraph, hall_subgraph, orient, saturate
from verified_hall.hypergraph import Edge, Vertex

Members = dict[Edge, tuple[Vertex, ...]]


def require_equal(graph: Hypergraph, members: Members, vertices: list[Vertex], what: str) -> None:
    incident = [(v, tuple(e for e in members if v in members[e])) for v in vertices]
    require(list(graph.members.items()) == list(members.items()), f"{what} has wrong edges")
    require(list(graph.incident.items()) == incident, f"{what} has wrong incidences")
    require([*graph.edges, *graph.vertices] == [*members, *vertices], f"{what} has wrong names")
    delta = min((len(at) for _, at in incident), default=0)
    rank = max(map(len, members.values()), default=0)
    require(graph.min_degree == delta, f"{what} has a wrong δ")
    require(graph.rank == rank, f"{what} has a wrong r")


def judge_inputs(given: Json) -> list[str]:
    """Graphs give their edges and nodes, and sets are sorted, whatever the hash seed."""
    multigraph: Any = nx.MultiGraph([("b", "a"), ("b", "a"), ("a", "a")])
    multigraph.add_node("c")
    pairs: Members = {1: ("b", "a"), 2: ("b", "a"), 3: ("a",)}
    require_equal(Hypergraph(multigraph, ["d"]), pairs, [*"dbac"], "a networkx multigraph")
    require_equal(Hypergraph(multigraph.edges), pairs, ["b", "a"], "a networkx edge view")
    refuses(partial(Hypergraph, nx.DiGraph(multigraph)), "directed", error=ValueError)
    foreign = type("Foreign", (), {"nodes": (), "edges": (), "adj": {}})()
    refuses(partial(Hypergraph, foreign), "another library", error=TypeError)
    listing = type("Listing", (list,), {"edges": ()})(["ab"])
    require_equal(
        Hypergraph(listing), {1: ("a", "b")}, ["a", "b"], "a list with an attribute 'edges'"
    )
    mixed = (0.5, 1.5, frozenset({1, 9}), frozenset({2}), 9, 16, "a", "b", (9, 1), (16, 0))
    require_equal(Hypergraph([set(mixed)]), {1: mixed}, [*mixed], "an edge given as a set")
    require_equal(Hypergraph([], frozenset(mixed)), {}, [*mixed], "a set of vertices")
    require_equal(
        Hypergraph({(16,), (9,), (1,)}), {1: (1,), 2: (9,), 3: (16,)}, [1, 9, 16], "a set of edges"
    )
    for algorithm in saturate, hall_subgraph, partial(orient, matching={}):
        refuses_other_types(algorithm)
    require(saturate(Hypergraph([()] * given["empty_edges"])) == {}, "no vertices get edges")
    return []
