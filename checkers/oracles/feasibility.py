"""SAT oracles that confirm or deny an algorithm's answer "there is no solution"."""

from typing import Any

import networkx as nx

from checkers.oracles.cnf import Formula
from checkers.oracles.coloring import proper_coloring
from checkers.oracles.sat import satisfiable
from verified_hall.hypergraph import Hypergraph


def has_weak_splitting(graph: Hypergraph) -> bool:
    f = Formula()
    for edges in graph.incident.values():
        f.constraint("every vertex sees red")(*(f.var("red", e) for e in edges))
        f.constraint("every vertex sees blue")(*(-f.var("red", e) for e in edges))
    return satisfiable(f)


def has_edge_coloring(graph: "nx.Graph[Any]", colors: int) -> bool:
    """Parallel edges are told apart by a third member, which no other edge has."""
    edges: list[Any] = [(u, v, object()) for u, v in graph.edges()]
    return satisfiable(proper_coloring(edges, colors))
