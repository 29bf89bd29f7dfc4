"""All hypergraphs of one size, up to isomorphism."""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from checkers.families.counts import hypergraph_count, hypergraph_estimate
from checkers.families.family import Family, listed
from checkers.families.matrices import CanonicalChildren
from checkers.families.nauty import MAX_FIRST_SIDE, MAX_VERTICES, generate
from checkers.families.tree import Node, leaves, require_sizes, shard_count
from verified_hall.hypergraph import Hypergraph

__all__ = ["hypergraphs"]


def hypergraphs(
    n: int, m: int, nauty: bool = False, max_rank: int | None = None
) -> Family[Hypergraph]:
    """Return the hypergraphs with vertices 0..n-1 and non-empty edges 1..m.

    Parallel edges and isolated vertices are allowed. Sizes that genbg does not take (an empty
    side, or more than 32 vertices and edges together) are always built in. With ``max_rank``
    larger edges are never generated; the built-in generator then takes at most 8 vertices.

    >>> sorted(sorted(graph.members.values()) for graph in hypergraphs(2, 2))
    [[(0,), (0,)], [(0,), (0, 1)], [(0,), (1,)], [(0, 1), (0, 1)]]
    """
    require_sizes(vertices=n, edges=m)
    rank = max_rank if m and max_rank is not None and max_rank < n else None
    name = f"hypergraphs-{n}-{m}" + ("" if rank is None else f"-rank-{rank}")
    if m and (not n or (rank is not None and rank < 1)):
        return listed(name, [])
    width = min(n, m) if rank is None else n
    estimate, count = hypergraph_estimate(n, m, rank), None
    if not m:
        count = 1
    elif estimate < 10**14 and width <= 16 and n + m <= 500:  # beyond, counting takes a while
        estimate = count = hypergraph_count(n, m, rank)
    shards = shard_count(estimate, 10_000)
    nauty = nauty and m > 0 and n + m <= MAX_VERTICES
    shard = partial(_shard, n, m, rank, nauty, shards)
    return Family(name, "nauty" if nauty else "built-in", count, estimate, shards, shard)


def _shard(
    n: int, m: int, rank: int | None, nauty: bool, shards: int, index: int
) -> Iterator[Hypergraph]:
    """Generate incidence matrices whose columns are the smaller side.

    Under a bound on the rank they are the vertices, unless those are too many for genbg.
    """
    rows_are_edges = n <= m or (rank is not None and not (nauty and n > MAX_FIRST_SIDE))
    width, height = (n, m) if rows_are_edges else (m, n)
    most = rank or n
    matrices: Iterable[Node]
    if not m:
        matrices = [()]
    elif nauty:
        degrees = ["-d0:1", f"-D{m}:{most}"] if rows_are_edges else ["-d1:0", f"-D{most}:{m}"]
        arguments = [*degrees, str(width), str(height), f"{index}/{shards}"]
        matrices = generate("genbg", arguments, n + m, skip=width)
    else:
        children = CanonicalChildren(width, range(int(rows_are_edges), min(most, width) + 1))
        matrices = leaves(children, height, index, shards)
    if not rows_are_edges:
        matrices = filter(all, _transposed(matrices, width, height))
    vertices = tuple(range(n))
    for edges in matrices:
        yield Hypergraph(map(members_of, edges), vertices)


def _transposed(matrices: Iterable[Node], width: int, height: int) -> Iterator[Node]:
    spread = lru_cache(1 << 12)(lambda row: sum(1 << (i * height) for i in members_of(row)))
    starts, column = [i * height for i in range(width)], (1 << height) - 1
    for rows in matrices:
        columns = 0
        for row in rows:
            columns = columns << 1 | spread(row)
        yield tuple([columns >> start & column for start in starts])


@lru_cache(maxsize=1 << 12)
def members_of(mask: int) -> tuple[int, ...]:
    return tuple(i for i in range(mask.bit_length()) if mask >> i & 1)
