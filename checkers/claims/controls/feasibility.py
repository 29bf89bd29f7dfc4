"""The oracles that confirm "there is no solution", against trying every coloring."""

from collections.abc import Iterator
from itertools import combinations, product

import networkx as nx

from checkers.claims.controls.hypergraph_validators import TINY
from checkers.claims.kinds.control import control, same
from checkers.families.multigraphs import multigraphs
from checkers.oracles.feasibility import has_edge_coloring, has_weak_splitting
from verified_hall import Hypergraph


def judge_splitting(graph: Hypergraph) -> Iterator[str]:
    colorings = (
        dict(zip(graph.edges, c, strict=True)) for c in product("rb", repeat=len(graph.edges))
    )
    exists = any(
        all(len({color[e] for e in edges}) == 2 for edges in graph.incident.values())
        for color in colorings
    )
    yield same("has_weak_splitting", has_weak_splitting(graph), exists)


def judge_coloring(graph: "nx.MultiGraph[int]") -> Iterator[str]:
    edges = [set(e) for e in graph.edges()]
    meeting = [(i, j) for i, j in combinations(range(len(edges)), 2) if edges[i] & edges[j]]
    for colors in range(4):
        colorings = product(range(colors), repeat=len(edges))
        exists = any(all(color[i] != color[j] for i, j in meeting) for color in colorings)
        yield same("has_edge_coloring", has_edge_coloring(graph, colors), exists, colors=colors)


WEAK_SPLITTING = control(
    "splittable",
    "the oracle for the existence of a weak splitting, on hypergraphs with ≤ 3 vertices and edges",
    TINY,
    judge_splitting,
    seconds=0.1,
)
EDGE_COLORING = control(
    "colorable",
    "the oracle for the existence of a coloring, on multigraphs with 4 vertices and ≤ 4 edges",
    [multigraphs(4, m) for m in range(5)],
    judge_coloring,
    seconds=0.1,
)
