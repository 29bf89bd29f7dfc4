"""All multigraphs without loops of one size, up to isomorphism."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import combinations
from math import comb, factorial, gcd, lcm

import networkx as nx

from checkers.families.counts import HUGE, cycle_types
from checkers.families.family import Family, GeneratorError, listed
from checkers.families.matrices import MAX_WIDTH, CanonicalChildren
from checkers.families.nauty import MAX_VERTICES, generate
from checkers.families.tree import Node, leaves, require_sizes, shard_count

__all__ = ["multigraphs"]


def multigraphs(n: int, m: int, nauty: bool = False) -> "Family[nx.MultiGraph[int]]":
    """Return the multigraphs on the vertices 0..n-1 with ``m`` edges, connected or not.

    >>> sorted(sorted(degree for _, degree in graph.degree) for graph in multigraphs(3, 3))
    [[0, 3, 3], [1, 2, 3], [2, 2, 2]]
    """
    require_sizes(vertices=n, edges=m)
    name = f"multigraphs-{n}-{m}"
    if not m or n < 2:
        return listed(name, [] if m else [nx.empty_graph(n, nx.MultiGraph)])
    count = multigraph_count(n, m) if n <= 16 and m <= 60 else None  # beyond, it takes a while
    estimate = count or min(HUGE, max(1, comb(comb(n, 2) + m - 1, m) // factorial(n)))
    shards = shard_count(estimate, 10_000)
    nauty = nauty and n + m <= MAX_VERTICES
    shard = partial(_shard, n, m, nauty, shards)
    return Family(name, "nauty" if nauty else "built-in", count, estimate, shards, shard)


def multigraph_count(n: int, m: int) -> int:
    """Count by Burnside's lemma: a fixed multigraph repeats each orbit of pairs some times.

    >>> [multigraph_count(4, m) for m in range(8)]
    [1, 1, 3, 6, 11, 18, 32, 48]
    """
    total = 0
    for cycles, permutations in cycle_types(n):
        fixed = [1] + [0] * m  # by their number of edges
        for orbit in _orbits_of_pairs(cycles):
            for edges in range(orbit, m + 1):
                fixed[edges] += fixed[edges - orbit]
        total += permutations * fixed[m]
    return total // factorial(n)


def _orbits_of_pairs(cycles: tuple[int, ...]) -> Iterator[int]:
    """Yield the sizes of the orbits on pairs of vertices, for a permutation with these cycles."""
    for length in cycles:
        yield from [length] * ((length - 1) // 2)
        if length % 2 == 0:
            yield length // 2  # opposite vertices
    for a, b in combinations(cycles, 2):
        yield from [lcm(a, b)] * gcd(a, b)


def _shard(n: int, m: int, nauty: bool, shards: int, index: int) -> "Iterator[nx.MultiGraph[int]]":
    """Generate the incidence matrices that have two ones in each row."""
    matrices: Iterable[Node]
    if nauty:
        arguments = ["-d0:2", f"-D{m}:2", str(n), str(m), f"{index}/{shards}"]
        matrices = generate("genbg", arguments, n + m, skip=n)
    elif n <= MAX_WIDTH:
        matrices = leaves(CanonicalChildren(n, range(2, 3)), m, index, shards)
    else:
        raise GeneratorError(
            f"the built-in generator makes multigraphs with at most {MAX_WIDTH} vertices; "
            f"nauty's genbg goes up to {MAX_VERTICES} vertices and edges together"
        )
    for rows in matrices:
        graph: nx.MultiGraph[int] = nx.empty_graph(n, nx.MultiGraph)
        for u, v in sorted([v for v in range(n) if row >> v & 1] for row in rows):
            graph.add_edge(u, v)
        yield graph
