"""All simple graphs of one size, up to isomorphism."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

import networkx as nx

from checkers.families.augmentation import Edges, augment, degrees_of, edges_of, to_networkx
from checkers.families.counts import graph_count, graph_estimate
from checkers.families.family import Family
from checkers.families.nauty import generate
from checkers.families.tree import Node, leaves, require_sizes, shard_count

__all__ = ["graphs"]


def graphs(n: int, nauty: bool = False) -> "Family[nx.Graph[int]]":
    """Return the graphs on the vertices 0..n-1, connected or not.

    >>> sorted(graph.number_of_edges() for graph in graphs(3))
    [0, 1, 2, 3]
    """
    require_sizes(vertices=n)
    count = graph_count(n) if n <= 16 else None  # beyond, counting takes a noticeable time
    estimate = count or graph_estimate(n)
    shards = shard_count(estimate, 150)
    nauty = nauty and n > 0
    shard = partial(_shard, n, nauty, shards)
    return Family(f"graphs-{n}", "nauty" if nauty else "built-in", count, estimate, shards, shard)


def _shard(n: int, nauty: bool, shards: int, index: int) -> "Iterator[nx.Graph[int]]":
    if nauty:
        found = generate("geng", [str(n), f"{index}/{shards}"], n)
    else:
        found = leaves(_children, n, index, shards)
    for graph in found:
        yield to_networkx(graph)


def _children(graph: Node) -> Iterator[Node]:
    """Add a vertex of minimum degree, which is at most one more than the old minimum."""
    n = len(graph)
    most = min(degrees_of(n, edges_of(graph)), default=0) + 1
    neighborhoods = (s for size in range(most + 1) for s in combinations(range(n), size))
    return augment(graph, neighborhoods, _of_minimum_degree)


def _of_minimum_degree(n: int, edges: Edges) -> list[int]:
    degrees = degrees_of(n, edges)
    least = min(degrees)
    return [v for v in range(n) if degrees[v] == least]
