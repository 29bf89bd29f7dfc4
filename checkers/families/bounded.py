"""All hypergraphs within bounds on degrees and ranks, generated without passing through others."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import product
from math import comb, factorial

from checkers.families.counts import HUGE, hypergraph_estimate
from checkers.families.family import Family
from checkers.families.hypergraphs import members_of
from checkers.families.nauty import MAX_FIRST_SIDE, MAX_VERTICES, generate
from checkers.families.skeletons import Bounds, edge_lists
from checkers.families.tree import Node, require_sizes, shard_count
from verified_hall.hypergraph import Hypergraph

__all__ = ["bounded_hypergraphs", "regular_hypergraphs"]


def bounded_hypergraphs(
    n: int,
    m: int | None = None,
    nauty: bool = False,
    *,
    min_degree: int = 0,
    max_degree: int | None = None,
    max_rank: int | None = None,
    connected: bool = False,
) -> Family[Hypergraph]:
    """Return the hypergraphs with vertices 0..n-1 and non-empty edges 1..m, within the bounds.

    Parallel edges and edges of one vertex are allowed. Without ``m``, any number of edges will
    do, and ``max_degree`` is needed. Bounds that nothing meets give an empty family. Sizes that
    genbg does not take (no edge, more than 24 vertices, or more than 32 vertices and edges
    together) are always built in.

    >>> family = bounded_hypergraphs(2, 3, min_degree=2, max_degree=2)
    >>> [sorted(graph.members.values()) for graph in family]
    [[(0,), (0, 1), (1,)]]
    """
    require_sizes(vertices=n, edges=m or 0)
    given = {"min-degree": min_degree or None, "max-degree": max_degree, "rank": max_rank}
    name = f"bounded-{n}-{'any' if m is None else m}"
    for bound, value in given.items():
        if value is not None:
            if value < 0:
                raise ValueError(f"the bound {bound} must not be negative, but is {value}")
            name += f"-{bound}-{value}"
    limits = [limit for limit in (m, max_degree) if limit is not None]
    if not limits:
        raise ValueError("without a number of edges, the degrees need an upper bound")
    rank = n if max_rank is None else min(n, max_rank)
    bounds = Bounds(n, m, min_degree, min(limits), rank, connected)
    sizes = _edge_counts(bounds)
    estimate = _estimate(bounds) if sizes else 0
    shards = shard_count(estimate, 1000)
    nauty = nauty and any(sizes) and n <= MAX_FIRST_SIDE and n + sizes[-1] <= MAX_VERTICES
    if nauty:  # genbg repeats much of its work in each part of a size, so split by size first
        shards = min(shards, len(sizes) * shard_count(estimate, 20_000 * len(sizes)))
    shard = partial(_shard, bounds, nauty, shards)
    name += "-connected" * connected
    return Family(name, "nauty" if nauty else "built-in", None, estimate, shards, shard)


def regular_hypergraphs(n: int, delta: int, rank: int, nauty: bool = False) -> Family[Hypergraph]:
    """Return the connected hypergraphs with all degrees ``delta`` and rank at most ``rank``.

    >>> [len(list(regular_hypergraphs(n, 3, 2))) for n in range(1, 7)]
    [1, 3, 4, 12, 22, 68]
    """
    return bounded_hypergraphs(
        n, None, nauty, min_degree=delta, max_degree=delta, max_rank=rank, connected=True
    )


def _edge_counts(bounds: Bounds) -> range:
    """Return the numbers of edges for which the incidences can add up. genbg refuses others."""
    n, m, least, most, rank, connected = bounds
    if (n and least > most) or (connected and not n):
        return range(0)
    if not rank or (connected and n > 1 and rank == 1):
        return range(0 if least * n or m or (connected and n > 1) else 1)
    tree = n - 1 if connected else 0  # a connected incidence graph has m + n - 1 edges or more
    fewest = max(-(-n * least // rank), -(-tree // max(1, rank - 1)))
    counts = range(fewest, n * most - tree + 1)
    return counts if m is None else range(m, m + (m in counts))


def _estimate(bounds: Bounds) -> int:
    """Guess the count from the ways to group the incidences of a regular hypergraph into edges."""
    n, m, least, most, rank, _ = bounds
    guess = HUGE if m is None else hypergraph_estimate(n, m, rank)
    if n * most > 120:
        return guess
    ways = [1]
    for k in range(n * most):
        ways.append(sum(comb(k, others) * ways[k - others] for others in range(min(rank, k + 1))))
    regular: int = ways[-1] // factorial(most) ** n // factorial(n)
    if most >= n > 0 and rank:  # parallel edges abound, and the division counts them too low
        kinds = sum(comb(n, size) for size in range(2, rank + 1))
        regular = max(regular, comb(kinds + 3 * n * most // (4 * rank), kinds) // factorial(n))
    return min(guess, max(1, regular) * comb(n + max(0, most - least), n))


def _shard(bounds: Bounds, nauty: bool, shards: int, index: int) -> Iterator[Hypergraph]:
    vertices = tuple(range(bounds.n))
    if _edge_counts(bounds):
        for edges in (_from_genbg if nauty else edge_lists)(bounds, index, shards):
            yield Hypergraph(map(members_of, edges), vertices)


def _from_genbg(bounds: Bounds, index: int, shards: int) -> Iterable[Node]:
    n, _, least, most, rank, connected = bounds
    sizes = _edge_counts(bounds)
    parts = -(-shards // len(sizes))
    for m, part in list(product(sizes, range(parts)))[index::shards]:
        if m:
            options = ["-c"] * connected + [f"-d{least}:1", f"-D{min(most, m)}:{rank}"]
            arguments = [*options, str(n), str(m), f"{part}/{parts}"]
            yield from generate("genbg", arguments, n + m, skip=n)
        elif part == 0:
            yield ()
