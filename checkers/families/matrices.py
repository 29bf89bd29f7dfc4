"""Orderly generation of 0-1 matrices up to the order of rows and of columns.

A matrix is the sorted tuple of its rows, as bit masks. It is canonical if no permutation of the
columns gives a lexicographically smaller tuple. Without its last row it is then still canonical,
so the canonical matrices form a tree.

A set of permutations is an integer with one bit for each, and so all are tried at once.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial, reduce
from itertools import accumulate, permutations
from operator import and_, or_

from checkers.families.bounds import Bounds, Shape, is_connected, members_of
from checkers.families.family import TooLarge
from checkers.families.nauty import MAX_FIRST_SIDE, MAX_VERTICES, genbg
from checkers.families.tree import Node, leaves

MAX_WIDTH = 8  # the table for 9 columns would take gigabytes, and 9 x 9 has 10^13 matrices
_ALL = -1


def edge_masks(bounds: Bounds, nauty: bool, shards: int, index: int) -> Iterator[Node]:
    """Generate incidence matrices whose columns are the smaller side, and yield their edges.

    Under a bound on the rank the columns are the vertices, unless those are too many.
    """
    n, m, least, most, rank, connected, *_ = bounds
    if not m:
        return iter([()] if index == 0 else [])
    sizes = range(1 if bounds.loops else 2, min(n, rank) + 1)
    degrees = range(least, min(m, most) + 1)
    rows_are_edges = n <= m or rank < n <= (MAX_FIRST_SIDE if nauty else MAX_WIDTH)
    shape = Shape(n, m, sizes, degrees) if rows_are_edges else Shape(m, n, degrees, sizes)
    if nauty:
        matrices = genbg(shape, connected, index, shards)
    elif shape.width > MAX_WIDTH:
        raise TooLarge(
            f"without bounds on degrees or rank, the built-in generator takes at most {MAX_WIDTH} "
            f"vertices or at most {MAX_WIDTH} edges, and nauty {MAX_VERTICES} of both together"
        )
    else:
        matrices = leaves(CanonicalChildren(shape), shape.height, index, shards)
    if not rows_are_edges:
        matrices = _transposed(matrices, m, n)
    return filter(partial(is_connected, n), matrices) if connected and not nauty else matrices


def _transposed(matrices: Iterable[Node], width: int, height: int) -> Iterator[Node]:
    spread = lru_cache(1 << 12)(lambda row: sum(1 << (i * height) for i in members_of(row)))
    starts, column = [i * height for i in range(width)], (1 << height) - 1
    for rows in matrices:
        columns = 0
        for row in rows:
            columns = columns << 1 | spread(row)
        yield tuple([columns >> start & column for start in starts])


@dataclass(frozen=True)
class CanonicalChildren:
    """The children of a canonical matrix, among those that may grow into one of the ``shape``."""

    shape: Shape

    def __call__(self, rows: Node) -> Iterator[Node]:
        below = _below(self.shape.width)
        if not (candidates := self._next_rows(rows)):
            return
        # The i-th smallest image is below t when more than i rows land below t. Either the old
        # rows see to that alone, or they are one short and the new row lands there too.
        tally = {t: _tally(below, rows, t) for t in {*rows, *(row + 1 for row in rows)}}
        places = [(t, *tally[t][i : i + 2], *tally[t + 1][i : i + 2]) for i, t in enumerate(rows)]
        for new in candidates:
            lands = below[new]
            tied = _ALL  # the permutations whose image agrees with the matrix so far
            for t, nearly_less, less, nearly_equal, equal in places:
                if tied & less or tied & nearly_less & lands[t]:
                    break
                tied &= equal | nearly_equal & lands[t + 1]
            else:
                smaller = tied & lands[new]  # in the last place: every row lands below the new one
                for row in rows:
                    if not smaller:
                        break
                    smaller &= below[row][new]
                if not smaller:
                    yield (*rows, new)

    def _next_rows(self, rows: Node) -> list[int]:
        """Return the rows after which the sum of each column can still end within its bounds."""
        width, height, ones, sums = self.shape
        ascending = _rows_from(rows[-1] if rows else 0, width, ones)
        if not sums.start and height < sums.stop:
            return ascending
        later = height - len(rows) - 1
        full = short = needed = lacking = 0  # three sets of columns, and a number of ones
        for column in range(width):
            total = sum([row >> column & 1 for row in rows])
            full |= (total == sums[-1]) << column
            short |= (total < sums.start) << column
            needed |= (total + later < sums.start) << column
            lacking += max(0, sums.start - total)
        lacking -= later * ones[-1]
        return [
            row
            for row in ascending
            if row & (full | needed) == needed and (row & short).bit_count() >= lacking
        ]


@cache
def _rows_from(first: int, width: int, ones: range) -> list[int]:
    return [row for row in range(first, 1 << width) if row.bit_count() in ones]


def _tally(below: list[list[int]], rows: Node, t: int) -> list[int]:
    """Return, for each k, the permutations that send at least k of the rows below ``t``."""
    at_least = [_ALL]
    for row in rows:
        lands, fewer = below[row][t], 0
        for k, before in enumerate(at_least):
            at_least[k], fewer = before | fewer, before & lands
        at_least.append(fewer)
    return at_least


@cache
def _below(width: int) -> list[list[int]]:
    """Return the table whose entry [x][t] holds the permutations that send row x below t."""
    columns, masks = range(width), range(1 << width)
    sends = [[0] * width for _ in columns]
    for index, permutation in enumerate(permutations(columns)):
        for i, j in enumerate(permutation):
            sends[i][j] |= 1 << index
    bits = [[i for i in columns if x >> i & 1] for x in masks]
    into = [[reduce(or_, (sends[i][j] for j in bits[y]), 0) for i in columns] for y in masks]

    def onto(x: int, y: int) -> int:
        same_size = len(bits[x]) == len(bits[y])
        return reduce(and_, (into[y][i] for i in bits[x]), _ALL) if same_size else 0

    def join(so_far: int, more: int) -> int:
        return so_far | more if more else so_far  # equal entries share their memory

    return [list(accumulate((onto(x, y) for y in masks), join, initial=0)) for x in masks]
