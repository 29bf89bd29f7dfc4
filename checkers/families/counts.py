"""The sizes of the families, by Burnside's lemma. Nothing here generates an instance."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from math import comb, factorial, gcd, prod

HUGE = 10**100  # estimates stop here, so that they stay cheap and fit in a float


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


def graph_count(n: int) -> int:
    """Count the graphs with ``n`` vertices: a permutation fixes 2^(its cycles on pairs).

    >>> [graph_count(n) for n in range(1, 10)]
    [1, 2, 4, 11, 34, 156, 1044, 12346, 274668]
    """
    total = 0
    for cycles, permutations in cycle_types(n):
        within = sum(length // 2 for length in cycles)
        between = sum(gcd(a, b) for a, b in combinations(cycles, 2))
        total += permutations << (within + between)
    return total // factorial(n)


def graph_estimate(n: int) -> int:
    """Guess ``graph_count`` at once, as if no graph had a symmetry."""
    return HUGE if n > 30 else min(HUGE, max(1, (1 << (n * (n - 1) // 2)) // factorial(n)))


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
