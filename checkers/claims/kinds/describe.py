"""Instances as JSON."""

from typing import Any

import networkx as nx

from checkers.claims.kinds.check import Json
from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph


def describe(instance: Any) -> Json:
    if isinstance(instance, Hypergraph):
        edges = [[e, list(ends)] for e, ends in instance.members.items()]
        return {"hypergraph": {"vertices": list(instance.vertices), "edges": edges}}
    if isinstance(instance, nx.Graph):
        return {"vertices": list(instance), "edges": [list(e) for e in instance.edges()]}
    if isinstance(instance, Cluster):
        return {
            "edges": [list(e) for e in instance.edges + instance.boundary],
            "centers": [instance.center],
            "cluster_of": [[v, instance.center] for v in instance.at],
            "boundary": [{"u": u, "v": v, "color": None} for u, v in instance.boundary],
        }
    return dict(instance)


def hypergraph_of(counterexample: Json) -> Hypergraph:
    """Read a described hypergraph back, without any empty edges."""
    stored = counterexample["hypergraph"]
    return Hypergraph({e: ends for e, ends in stored["edges"] if ends}, stored["vertices"])
