"""Graphs on which the coloring algorithms need all that they do.

The vertices are meant as their own ids: pass ``ids={v: v for v in graph}``.
"""

from collections.abc import Iterable, Iterator
from itertools import count, product
from random import Random

import networkx as nx

from checkers.families.towers import tower

_MODULUS = 223  # in G^10, Linial's reduction lets the ids with the lowest remainders join first


def biclique_of_hard_balls() -> "nx.Graph[int]":
    """Return 24 hard balls, joined as K_{12,12} by the 12 edges that leave each.

    Every cluster is a hard tree, and competes with another for each of its boundary edges.

    >>> len(biclique_of_hard_balls())
    744
    """
    graph, rims = _hard_balls(24)
    graph.add_edges_from((rims[i][j], rims[12 + j][i]) for i, j in product(range(12), repeat=2))
    return graph


def necklace_of_hard_balls(balls: int) -> "nx.Graph[int]":
    """Return a ring of 3 to 100 hard balls, each joined to the next by 6 edges.

    The graph of the clusters is long, so the sinkless orientation uses all of its radius.
    """
    graph, rims = _hard_balls(balls)
    graph.add_edges_from(
        (rims[i - 1][j], rims[i][6 + (j + 1) % 6]) for i, j in product(range(balls), range(6))
    )
    return graph


def _hard_balls(balls: int) -> tuple["nx.Graph[int]", list[list[int]]]:
    """Return trees of depth 5 whose degrees alternate 3, 2, 3, ..., and the 12 leaves of each.

    The roots are 0, 1, 2, ..., and algorithm 𝒜 takes them as its centers in G^10.
    """
    graph: nx.Graph[int] = nx.empty_graph(balls)
    fresh: Iterator[int] = (v for v in count() if v % _MODULUS >= balls)
    rims = []
    for root in range(balls):
        layer = [root]
        for branches in 3, 1, 2, 1, 2:
            edges = [(v, next(fresh)) for v in layer for _ in range(branches)]
            graph.add_edges_from(edges)
            layer = [child for _, child in edges]
        rims.append(layer)
    return graph, rims


def thin_biregular_graph(delta: int, length: int) -> "nx.Graph[int]":
    """Return a bipartite ring of ``length`` ≥ 2 segments with degrees Δ and Δ - 1, for Δ ≥ 3.

    A segment is K_{Δ-1,Δ} with one edge led to the next segment instead. The vertices of degree Δ
    come first. They are independent, so ReduceDegree must saturate them all with the least
    surplus there is, in a graph whose diameter grows linearly.

    >>> graph = thin_biregular_graph(5, 20)
    >>> len(graph), sorted({d for _, d in graph.degree}), nx.diameter(graph)
    (180, [4, 5], 40)
    """
    top = (delta - 1) * length
    graph: nx.Graph[int] = nx.empty_graph(top + delta * length)
    for segment, i, j in product(range(length), range(delta - 1), range(delta)):
        reached = (segment + 1) % length if i == j == 0 else segment
        graph.add_edge(segment * (delta - 1) + i, top + reached * delta + j)
    return graph


def hub_of_cycles(cycles: int, length: int) -> "nx.Graph[int]":
    """Return cycles that share vertex 0 and nothing else, so that all their breaks want it."""
    return mixed_hub([length] * cycles)


def mixed_hub(lengths: Iterable[int]) -> "nx.Graph[int]":
    """Return cycles of these lengths that share only vertex 0. Length 2 is a pendant edge."""
    graph: nx.Graph[int] = nx.empty_graph(1)
    for length in lengths:
        nx.add_cycle(graph, [0, *range(len(graph), len(graph) + length - 1)])
    return graph


def ring_with_triangles(n: int) -> "nx.Graph[int]":
    """Return a cycle with a triangle at each vertex, where a break and an odd cycle can add up."""
    graph: nx.Graph[int] = nx.cycle_graph(Random(0).sample(range(n), n))
    for v in range(n):
        nx.add_cycle(graph, [v, n + 2 * v, n + 2 * v + 1])
    return graph


def tower_graph(delta: int, height: int) -> "nx.Graph[int]":
    """Return the incidence graph of a tower for (Δ, Δ - 1), less the apex.

    ReduceDegree must saturate the tower's vertices, and the root's Hall graph has the whole height.
    """
    *below, _ = (hypergraph := tower(delta, delta - 1, height)).vertices
    return nx.Graph([(v, len(below) + e) for v in below for e in hypergraph.incident[v]])
