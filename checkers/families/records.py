"""Instances as plain JSON, in the form that counterexamples are stored in."""

from collections.abc import Mapping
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
    return {"vertices": list(instance), "edges": [list(e) for e in instance.edges]}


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


def describe(instance: "Hypergraph | Cluster | nx.Graph[int]") -> str:
    """Write an instance as Python that builds it."""
    if isinstance(instance, nx.Graph):
        return f"nx.Graph({nx.to_dict_of_lists(instance)!r})"
    return repr(instance)


def hypergraph_of(record: dict[str, Any]) -> Hypergraph:
    """Read a hypergraph back from its record, without any empty edges."""
    stored = record["hypergraph"]
    return Hypergraph({e: ends for e, ends in stored["edges"] if ends}, stored["vertices"])
