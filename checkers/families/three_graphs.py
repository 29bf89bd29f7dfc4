"""All connected (3)-graphs of one size, up to isomorphism."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

import networkx as nx

from checkers.families.augmentation import Edges, augment, degrees_of, edges_of, to_networkx
from checkers.families.counts import HUGE
from checkers.families.family import Family, listed
from checkers.families.nauty import generate
from checkers.families.tree import Node, leaves, require_sizes, shard_count

__all__ = ["three_graphs"]


def three_graphs(n: int, nauty: bool = False) -> "Family[nx.Graph[int]]":
    """Return the connected graphs on 0..n-1 with Δ ≤ 3 and no two adjacent vertices of degree 3.

    No formula counts them, so ``count`` is None.

    >>> [sum(1 for _ in three_graphs(n)) for n in range(1, 8)]
    [1, 1, 2, 4, 6, 9, 16]
    """
    require_sizes(vertices=n)
    name = f"three-graphs-{n}"
    if not n:
        return listed(name, [])
    estimate = min(HUGE, max(n, round(0.08 * 1.98 ** min(n, 400))))  # fitted to n = 12 and 14
    shards = shard_count(estimate, 150)
    shard = partial(three_graph_shard, n, nauty, shards)
    return Family(name, "nauty" if nauty else "built-in", None, estimate, shards, shard)


def three_graph_shard(n: int, nauty: bool, shards: int, index: int) -> "Iterator[nx.Graph[int]]":
    if nauty:
        # The degrees at the ends of an edge have reciprocals that sum to at least 1/2 + 1/3,
        # and over all edges to n. So there are at most 6n/5 edges.
        arguments = ["-c", "-D3", str(n), f"{n - 1}:{6 * n // 5}", f"{index}/{shards}"]
        found = (g for g in generate("geng", arguments, n) if _is_three_graph(n, edges_of(g)))
        yield from map(to_networkx, found)
    else:
        yield from map(to_networkx, leaves(_children, n, index, shards))


def _is_three_graph(n: int, edges: Edges) -> bool:
    """Check the edge degrees of a graph with Δ ≤ 3."""
    degrees = degrees_of(n, edges)
    return all(degrees[u] + degrees[v] <= 5 for u, v in edges)


def _children(graph: Node) -> Iterator[Node]:
    n = len(graph)
    free = [v for v, degree in enumerate(degrees_of(n, edges_of(graph))) if degree < 3]
    sizes = (1, 2, 3) if n else (0,)
    return augment(graph, (s for size in sizes for s in combinations(free, size)), _removable)


def _removable(n: int, edges: Edges) -> list[int]:
    """Return the leaves of a (3)-graph, or if it has none, all but its cut vertices."""
    if not _is_three_graph(n, edges):
        return []
    if ends := [v for v, degree in enumerate(degrees_of(n, edges)) if degree <= 1]:
        return ends
    cut = set(nx.articulation_points(nx.Graph(edges)))
    return [v for v in range(n) if v not in cut]
