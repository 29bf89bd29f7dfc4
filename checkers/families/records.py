"""Instances as plain JSON, in the form that counterexamples are stored in."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import Any

import networkx as nx

from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph


def to_json(instance: "Hypergraph | Cluster | nx.Graph[Any]") -> dict[str, Any]:
    """Return the record of an instance.

    >>> to_json(Hypergraph([(0, 1)]))
    {'hypergraph': {'vertices': [0, 1], 'edges': [[1, [0, 1]]]}}
    """
    if isinstance(instance, Hypergraph):
        edges = [[e, list(members)] for e, members in instance.members.items()]
        return {"hypergraph": {"vertices": list(instance.vertices), "edges": edges}}
    if isinstance(instance, Cluster):
        return {
            **to_json(to_graph(instance)),
            **clustering_record(dict.fromkeys(instance.at, instance.center)),
            "boundary": [{"u": u, "v": v, "color": None} for u, v in instance.boundary],
        }
    return {"vertices": list(instance), "edges": [list(e) for e in instance.edges()]}


def clustering_record(center_of: Mapping[int, int]) -> dict[str, Any]:
    """Return the part of a graph's record that says how it is clustered."""
    return {
        "centers": sorted(set(center_of.values())),
        "cluster_of": [list(pair) for pair in sorted(center_of.items())],
    }


def to_graph(cluster: Cluster) -> "nx.Graph[int]":
    """Return a cluster together with its boundary edges and their tails."""
    graph: nx.Graph[int] = nx.empty_graph(sorted(cluster.at))
    graph.add_edges_from(cluster.edges + cluster.boundary)
    return graph


def to_hypergraph(instance: "Hypergraph | Cluster | nx.Graph[Any]") -> Hypergraph:
    """Return an instance as a file should list it, so that it is read back in the same order."""
    if isinstance(instance, Hypergraph):
        return instance
    graph = to_graph(instance) if isinstance(instance, Cluster) else instance
    return Hypergraph(edges_in_order(graph), list(graph))


def describe(instance: "Hypergraph | Cluster | nx.Graph[int]") -> str:
    """Write an instance as Python that builds it, with vertices and neighbors in their order.

    >>> describe(nx.Graph([(0, 1), (1, 2), (0, 2)]))
    'nx.Graph([(0, 1), (1, 2), (0, 2)])'
    """
    if not isinstance(instance, nx.Graph):
        return repr(instance)
    if instance.is_directed() or _has_attributes(instance):
        return _describe_in_full(instance)
    kind = nx.MultiGraph if instance.is_multigraph() else nx.Graph
    edges = edges_in_order(instance)
    data: Any
    for data in nx.to_dict_of_lists(instance), edges:
        built: nx.Graph[Any] = kind(data)
        if _order(built) == _order(instance) and built.size() == len(edges):
            return f"nx.{kind.__name__}({data!r})"
    empty = f"nx.empty_graph({list(instance)!r}{', nx.MultiGraph' * instance.is_multigraph()})"
    return f"(g := {empty}).update({edges!r}) or g"


def _has_attributes(graph: "nx.Graph[Any]") -> bool:
    at_vertices = (data for _, data in graph.nodes(data=True))
    at_edges = (data for _, _, data in graph.edges(data=True))
    return bool(graph.graph) or any(at_vertices) or any(at_edges)


def _describe_in_full(graph: "nx.Graph[Any]") -> str:
    """Write a graph with its directions and attributes.

    >>> print(_describe_in_full(nx.DiGraph([("a", "b", {"weight": 2})])))
    (g := nx.DiGraph()).update([('a', 'b', {'weight': 2})], ['a', 'b']) or g
    """
    kind = "DiGraph" if graph.is_directed() else "Graph"
    edges: list[tuple[Any, ...]] = []
    if isinstance(graph, nx.MultiGraph):
        kind = f"Multi{kind}"
        for u, v in dict.fromkeys(edges_in_order(graph)):
            edges += [(u, v, key, data) for key, data in graph[u][v].items()]
    else:
        edges = [(u, v, graph[u][v]) if graph[u][v] else (u, v) for u, v in edges_in_order(graph)]
    vertices = [(v, data) if data else v for v, data in graph.nodes(data=True)]
    attributes = f"**{graph.graph!r}" if graph.graph else ""
    return f"(g := nx.{kind}({attributes})).update({edges!r}, {vertices!r}) or g"


def edges_in_order(graph: "nx.Graph[Any]") -> list[tuple[Any, Any]]:
    """Return the edges in an order in which adding them gives each vertex its neighbors in order.

    Where ``graph.edges`` is such an order, or there is none, that is returned.
    """
    edges = list(graph.edges())
    if graph.is_directed():
        return edges
    again: nx.Graph[Any] = nx.empty_graph(graph)
    again.add_edges_from(edges)
    if _order(again) == _order(graph):
        return edges
    sorter: TopologicalSorter[frozenset[Any]] = TopologicalSorter({frozenset(e): () for e in edges})
    for v in graph:
        for earlier, later in pairwise(graph[v]):
            sorter.add(frozenset((v, later)), frozenset((v, earlier)))
    try:
        place = {ends: index for index, ends in enumerate(sorter.static_order())}
    except CycleError:
        return edges
    return sorted(edges, key=lambda e: place[frozenset(e)])


def _order(graph: "nx.Graph[Any]") -> list[tuple[Any, list[Any]]]:
    return [(v, list(graph[v])) for v in graph]


def hypergraph_of(record: dict[str, Any]) -> Hypergraph:
    """Read a hypergraph back from its record, without any empty edges."""
    stored = record["hypergraph"]
    return Hypergraph({e: ends for e, ends in stored["edges"] if ends}, stored["vertices"])
