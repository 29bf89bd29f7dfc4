"""Towers: hypergraphs that grow as slowly as they can without a Hall graph around their root."""

from collections.abc import Iterator
from fractions import Fraction
from heapq import heappop, heappush
from itertools import islice
from math import ceil

from verified_hall.hypergraph import Hypergraph


def least_sizes(delta: int, rank: int) -> Iterator[int]:
    """Yield N_0, N_1, ...: a ball of radius x has N_x vertices or more while no ball is dense.

    >>> list(islice(least_sizes(4, 3), 5))
    [1, 5, 9, 15, 24]
    """
    _require_surplus(delta, rank)
    size = 1
    while True:
        yield size
        size = max(delta + 1, ceil(Fraction((delta - 1) * size + rank, rank - 1)))


def tower(delta: int, rank: int, height: int) -> Hypergraph:
    """Return the root 0, ``height`` layers above it, and an apex, which is the last vertex.

    Below the apex all degrees are ``delta`` and every edge has a vertex of its own, its top,
    which it lists last. The root is nobody's top, so a Hall graph with the root reaches the apex,
    ``height`` + 1 away.

    >>> list(tower(3, 2, 1).members.values())
    [(0, 1), (0, 2), (0, 3), (1, 4), (1, 4), (2, 4), (2, 4), (3, 4), (3, 4)]
    """
    _require_surplus(delta, rank)
    edges: list[list[int]] = []
    lacking = {0: delta}  # the last layer, and how many edges each vertex still lacks
    for _ in range(height):
        count = max(-(-sum(lacking.values()) // (rank - 1)), *lacking.values())
        layer, lacking = _layer(lacking, range(len(edges) + 1, len(edges) + 1 + count), delta, rank)
        edges += ([*rest, top] for top, *rest in layer)
    apex = len(edges) + 1
    return Hypergraph([*edges, *((v, apex) for v in _each(lacking))], range(apex + 1))


def _layer(
    below: dict[int, int], tops: range, delta: int, rank: int
) -> tuple[list[list[int]], dict[int, int]]:
    """Deal the incidences that ``below`` lacks to one new edge for each top, in turn.

    Spare places go to the other tops that lack most, as long as each still lacks one edge.
    """
    edges = [[top] for top in tops]
    for turn, v in enumerate(_each(below)):
        edges[turn % len(tops)].append(v)
    neediest = [(1, top) for top in tops]  # a heap, by degree
    for edge in edges:
        taken = [heappop(neediest) for _ in range(min(len(tops), rank - len(edge) + 1))]
        able = (top for degree, top in taken if top != edge[0] and degree < delta - 1)
        guests = set(islice(able, rank - len(edge)))
        edge += sorted(guests)
        for degree, top in taken:
            heappush(neediest, (degree + 1 if top in guests else degree, top))
    return edges, dict(sorted((top, delta - degree) for degree, top in neediest))


def _each(lacking: dict[int, int]) -> Iterator[int]:
    return (v for v, count in lacking.items() for _ in range(count))


def _require_surplus(delta: int, rank: int) -> None:
    if not delta > rank >= 2:
        raise ValueError(f"a tower needs δ > r ≥ 2, but δ = {delta} and r = {rank}")
