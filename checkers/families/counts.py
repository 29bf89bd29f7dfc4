"""The sizes of the families, by Burnside's lemma. Nothing here generates an instance."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from math import comb, factorial, gcd, lcm, prod

from checkers.families.bounds import Bounds
from checkers.families.nauty import MAX_VERTICES

HUGE = 10**100  # estimates stop here, so that they stay cheap and fit in a float


def independent_count(bounds: Bounds, simple: bool = False) -> int | None:
    """Count what lies within bounds on edges and rank, and δ ≥ 1, unless that takes a while."""
    n, m, least, most, rank, connected, bipartite, *_ = bounds
    if least > min(1, n) or most < (n - 1 if simple else m or 0) or connected or bipartite:
        return None
    if least:  # less those with an isolated vertex
        both = (independent_count(bounds._replace(n=k, min_degree=0), simple) for k in (n, n - 1))
        whole, smaller = both
        return None if whole is None or smaller is None else whole - smaller
    if simple or m is None:
        return graph_count(n, bounds.simple().edge_counts()) if n <= 16 else None
    if not (n and m and rank):
        return int(not m)
    if not bounds.loops:
        return graph_count(n, range(m, m + 1), parallel=True) if n <= 16 and m <= 60 else None
    width, ones = (n, rank) if rank < n else (min(n, m), None)
    is_quick = width <= 16 and n + m <= 500 and hypergraph_estimate(n, m, ones) < 10**14
    return hypergraph_count(n, m, ones) if is_quick else None


def hypergraph_count(n: int, m: int, max_rank: int | None = None) -> int:
    """Count the hypergraphs with ``n`` vertices and ``m`` non-empty edges.

    >>> [hypergraph_count(n, n) for n in range(3, 8)]
    [23, 230, 4571, 223034, 31500927]
    """

    def matrices(edges: int) -> int:
        width, height = (n, edges) if max_rank is not None else sorted((n, edges))
        return _matrices(width, height, width if max_rank is None else max_rank)

    return matrices(m) - (matrices(m - 1) if m else 0)  # less those with an empty edge


def hypergraph_estimate(n: int, m: int, max_rank: int | None = None) -> int:
    """Guess ``hypergraph_count`` at once, as if no permutation of the columns fixed a matrix."""
    width, height = (n, m) if max_rank is not None else sorted((n, m))
    if width > 30:
        return HUGE
    rows = sum(comb(width, size) for size in range(1, (max_rank or width) + 1))
    few, many = sorted((rows, height))
    multisets, relabelings = 1, factorial(width)
    for i in range(1, few + 1):
        multisets = multisets * (many + i) // i
        if multisets > HUGE * relabelings:
            return HUGE
    return max(1, multisets // relabelings)


@lru_cache(maxsize=1 << 10)
def graph_count(n: int, edges: range | None = None, parallel: bool = False) -> int:
    """Count the graphs with ``n`` vertices and any of so many ``edges``, or the multigraphs.

    A graph that a permutation fixes takes each of its orbits of pairs whole, or not at all.

    >>> [graph_count(n) for n in range(1, 10)]
    [1, 2, 4, 11, 34, 156, 1044, 12346, 274668]
    >>> [graph_count(4, range(m, m + 1), parallel=True) for m in range(8)]
    [1, 1, 3, 6, 11, 18, 32, 48]
    """
    total, edges = 0, range(comb(n, 2) + 1) if edges is None else edges
    for cycles, permutations in cycle_types(n):
        fixed = [1] + [0] * edges.stop  # by their number of edges
        for orbit in _orbits_of_pairs(cycles):
            for m in range(orbit, edges.stop)[:: 1 if parallel else -1]:
                fixed[m] += fixed[m - orbit]
        total += permutations * sum(fixed[m] for m in edges)
    return total // factorial(n)


def _orbits_of_pairs(cycles: tuple[int, ...]) -> Iterator[int]:
    """Yield the sizes of the orbits on pairs of vertices, for a permutation with these cycles."""
    for length in cycles:
        yield from [length] * ((length - 1) // 2)
        if length % 2 == 0:
            yield length // 2  # opposite vertices
    for a, b in combinations(cycles, 2):
        yield from [lcm(a, b)] * gcd(a, b)


def graph_estimate(bounds: Bounds) -> int:
    """Guess the number of simple graphs at once, as if they had no symmetry.

    Degrees are taken as independent, and the two sides of a bipartite graph as equal.
    """
    n, _, least, most, *_ = bounds = bounds.simple()
    if n > MAX_VERTICES:
        return HUGE
    others = (n + 1) // 2 if bounds.bipartite else max(0, n - 1)  # possible neighbors of a vertex
    pairs, labeled = max(1, n * others // 2), 0.0
    for m in bounds.edge_counts():
        p, degrees = min(1, m / pairs), range(least, min(most, others) + 1)
        fits = sum(comb(others, d) * p**d * (1 - p) ** (others - d) for d in degrees)
        labeled += comb(pairs, m) * min(1, n * fits**n)  # the degrees add up to 2m, which helps
    relabelings = factorial(others) ** 2 if bounds.bipartite else factorial(n)
    return min(HUGE, max(1, int(labeled / relabelings)))


def _matrices(width: int, height: int, ones: int) -> int:
    """Count 0-1 matrices with at most so many ones a row, up to the order of rows and columns.

    Such a matrix is a multiset of rows up to a permutation p of the columns. If p^j fixes f(j)
    rows, then the numbers a(k) of multisets of k rows that p fixes obey k·a(k) = Σ f(j)·a(k-j).
    """
    total = 0
    for cycles, permutations in cycle_types(width):
        f, a = _series(cycles, ones)
        for k in range(len(a), height + 1):
            f.append(_fixed_rows(cycles, k, ones))
            a.append(sum(f[j] * a[k - j] for j in range(1, k + 1)) // k)
        total += permutations * a[height]
    return total // factorial(width)


@lru_cache(maxsize=1 << 12)
def _series(cycles: tuple[int, ...], ones: int) -> tuple[list[int], list[int]]:
    """Return f and a as far as they are known, so that one more row costs one more term."""
    return [0], [1]


def _fixed_rows(cycles: tuple[int, ...], power: int, ones: int) -> int:
    """Count the unions of cycles of p^power that have at most ``ones`` elements."""
    if ones >= sum(cycles):
        return 1 << sum(gcd(power, length) for length in cycles)
    unions = [1] + [0] * ones  # by size
    for length in cycles:
        pieces = gcd(power, length)
        for _ in range(pieces):
            for size in range(ones, length // pieces - 1, -1):
                unions[size] += unions[size - length // pieces]
    return sum(unions)


def cycle_types(n: int) -> Iterator[tuple[tuple[int, ...], int]]:
    """Yield each partition of ``n`` with the number of permutations that have such cycles."""
    stack: list[tuple[int, ...]] = [()]
    while stack:
        cycles = stack.pop()
        if left := n - sum(cycles):
            stack += [(*cycles, length) for length in range(1, min((left, *cycles)) + 1)]
        else:
            centralizer = prod(size**k * factorial(k) for size, k in Counter(cycles).items())
            yield cycles, factorial(n) // centralizer
