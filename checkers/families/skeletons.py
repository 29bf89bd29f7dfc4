"""The built-in generator of hypergraphs with bounded degrees.

The skeleton of a hypergraph is what remains without its loops, the edges of one vertex.
Skeletons grow by canonical augmentation, one edge at a time and large edges first, so each
class arises once. Loops then bring the degrees within their bounds. An edge is a bit mask.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations
from typing import Any

from canonaut import raw

from checkers.families.bounds import Bounds, is_bipartite, is_connected, members_of
from checkers.families.tree import Node

_SUBTREES_PER_SHARD = 30


def edge_lists(bounds: Bounds, shards: int, shard: int) -> Iterator[Node]:
    """Yield one shard of the hypergraphs within the bounds, one for each isomorphism class."""
    inner, roots = _top(bounds, shards)
    for skeleton in inner[shard::shards]:
        yield from _with_loops(bounds, skeleton)
    stack = roots[shard::shards]
    while stack:
        skeleton = stack.pop()
        yield from _with_loops(bounds, skeleton)
        stack += _children(bounds, skeleton)


@lru_cache(maxsize=8)
def _top(bounds: Bounds, shards: int) -> tuple[list[Node], list[Node]]:
    """Return the skeletons above the first level that is wide enough to deal out, and the level."""
    inner: list[Node] = []
    level: list[Node] = [()]
    while 0 < len(level) < _SUBTREES_PER_SHARD * (shards - 1):
        inner += level
        level = [child for skeleton in level for child in _children(bounds, skeleton)]
    return inner, level


def _children(bounds: Bounds, parent: Node) -> Iterator[Node]:
    """Yield the skeletons that add an edge to ``parent`` and have it as their canonical parent.

    That parent lacks the first, in canonical order, of the smallest edges with the highest degrees.
    """
    n, seen, parent_form = bounds.n, set(), b""
    degrees = _degrees(n, parent)
    for new in _new_edges(bounds, parent, degrees):
        child, size = (*parent, new), new.bit_count()
        weights = {
            i: sum([degrees[v] for v in members_of(e)]) + (e & new).bit_count()
            for i, e in enumerate(child)
            if e.bit_count() == size
        }
        heaviest = max(weights.values())
        if weights[len(parent)] < heaviest:
            continue
        if bounds.bipartite and not is_bipartite(map(members_of, child)):
            continue
        form = _canonize([0] * n, child)
        if (key := form.canonical_bytes()) in seen:
            continue
        seen.add(key)
        first = next(x - n for x in form.labeling if weights.get(x - n) == heaviest)
        if child[first] != new:
            parent_form = parent_form or _canonize([0] * n, parent).canonical_bytes()
            rest = child[:first] + child[first + 1 :]
            if _canonize([0] * n, rest).canonical_bytes() != parent_form:
                continue
        yield child


def _new_edges(bounds: Bounds, parent: Node, degrees: list[int]) -> Iterator[int]:
    """Yield the edges that fit. Of the isolated vertices, which are all alike, use the first."""
    if len(parent) == bounds.m or not bounds.max_degree:
        return
    used = sum(map(bool, degrees))
    free = [1 << v for v in range(used) if degrees[v] < bounds.max_degree]
    lacking = sum(max(0, max(bounds.min_degree, bounds.connected) - d) for d in degrees)
    for size in range(2, (parent[-1].bit_count() if parent else bounds.rank) + 1):
        if bounds.m is None or size * (bounds.m - len(parent)) >= lacking:
            for fresh in range(max(0, size - len(free)), min(size, bounds.n - used) + 1):
                for old in combinations(free, size - fresh):
                    yield sum(old) | ((1 << fresh) - 1) << used


def _with_loops(bounds: Bounds, skeleton: Node) -> Iterator[Node]:
    if bounds.connected and not is_connected(bounds.n, skeleton):
        return
    choices = [
        range(max(0, bounds.min_degree - d), bounds.max_degree - d + 1 if bounds.loops else 1)
        for d in _degrees(bounds.n, skeleton)
    ]
    if not all(choices):
        return
    seen = set()
    for loops in _selections(choices, None if bounds.m is None else bounds.m - len(skeleton)):
        if loops and bounds.min_degree < bounds.max_degree:  # or there is only one selection
            if (key := (_canonize(loops, skeleton).canonical_bytes(), *sorted(loops))) in seen:
                continue
            seen.add(key)
        yield (*skeleton, *(1 << v for v, count in enumerate(loops) for _ in range(count)))


def _selections(choices: list[range], total: int | None) -> list[tuple[int, ...]]:
    """Return the ways to take a number from each range, with the sum ``total`` if it is given."""
    found: list[tuple[int, ...]] = [()]
    low, high = sum(c[0] for c in choices), sum(c[-1] for c in choices)
    for choice in choices:
        low, high = low - choice[0], high - choice[-1]
        found = [(*start, k) for start in found for k in choice]
        if total is not None:
            found = [start for start in found if low <= total - sum(start) <= high]
    return found


def _canonize(colors: Sequence[int], edges: Node) -> Any:
    """Return the canonical form of the incidence graph, whose vertices have the given colors."""
    n = len(colors)
    incidences = [(v, node) for node, e in enumerate(edges, n) for v in members_of(e)]
    sides = [*colors, *[max(colors, default=0) + 1] * len(edges)]
    return raw.canonize(len(sides), incidences, colors=sides)


def _degrees(n: int, edges: Node) -> list[int]:
    degrees = [0] * n
    for e in edges:
        for v in members_of(e):
            degrees[v] += 1
    return degrees
