"""What a generator is asked for. It makes nothing that lies outside."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

import networkx as nx

ANY = 10**9  # an upper bound that excludes nothing


class Bounds(NamedTuple):
    """There are exactly ``n`` vertices, and exactly ``m`` edges unless that is None."""

    n: int
    m: int | None = None
    min_degree: int = 0
    max_degree: int = ANY
    rank: int = ANY
    connected: bool = False
    bipartite: bool = False
    max_edges: int = ANY
    loops: bool = True  # whether an edge may have only one vertex; if not, all have two

    def simple(self) -> "Bounds":
        """Add what holds in every simple graph."""
        most = min(self.max_degree, max(0, self.n - 1))
        edges = min(self.max_edges, self.n**2 // 4) if self.bipartite else self.max_edges
        return self._replace(max_degree=most, rank=2, loops=False, max_edges=edges)

    def edge_counts(self) -> range:
        """Return the numbers of edges for which the incidences can add up. nauty refuses others."""
        n, m, least, most, rank, connected, *_ = self
        tree = n - 1 if connected else 0  # a connected incidence graph has m + n - 1 edges or more
        rank = min(n, rank) if self.loops or n > 1 else 0
        if (n and least > most) or (connected and not n):
            return range(0)
        if not rank or (tree and rank == 1):
            return range(0 if least * n or m or tree else 1)
        fewest = max(-(-n * least // rank), -(-tree // max(1, rank - 1)))
        counts = range(
            fewest, 1 + min(self.max_edges, n * most - tree if self.loops else n * most // 2)
        )
        if m is None:
            return counts
        return range(m, m + 1) if m in counts else range(m, m)


class Shape(NamedTuple):
    """The 0-1 matrices with ``width`` columns and ``height`` rows."""

    width: int
    height: int
    ones: range  # how many a row may have
    sums: range  # and a column


@lru_cache(maxsize=1 << 12)
def members_of(mask: int) -> tuple[int, ...]:
    return tuple(i for i in range(mask.bit_length()) if mask >> i & 1)


def is_connected(n: int, edges: Collection[int]) -> bool:
    """An edge is the bit mask of its members."""
    reached, before = 1, 0
    while reached != before:
        before = reached
        for e in edges:
            if e & reached:
                reached |= e
    return reached == (1 << n) - 1


def is_bipartite(edges: Iterable[tuple[int, ...]]) -> bool:
    return nx.is_bipartite(nx.Graph((u, v) for u, v in edges))
