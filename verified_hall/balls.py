"""Balls in a hypergraph, and the radius within which one is dense."""

import math
from collections.abc import Iterable, Iterator
from itertools import islice

from verified_hall.arguments import as_int, require_hypergraph
from verified_hall.errors import HypothesisError, require_degree
from verified_hall.hypergraph import Edge, Hypergraph, Vertex


def hall_radius(n: int, delta: int, rank: int) -> int:
    """Return R, the least positive integer with q^R ≥ n for q = (δ-1)/(r-1); 1 if r ≤ 1.

    >>> hall_radius(1024, 3, 2), hall_radius(1025, 3, 2), hall_radius(2, 5, 2)
    (10, 11, 1)
    """
    n, delta, rank = map(as_int, (n, delta, rank))
    if delta <= rank:
        raise HypothesisError(f"δ > r is required, but δ = {delta} and r = {rank}")
    if rank <= 1 or n <= 1:
        return 1
    # The float only says where to start, from below; integers decide.
    log_q = math.log(delta - 1) - math.log(rank - 1)
    radius = max(1, int(math.log(n) / log_q * (1 - 1e-6)))
    grown, needed = (delta - 1) ** radius, n * (rank - 1) ** radius
    while grown < needed:
        radius += 1
        grown *= delta - 1
        needed *= rank - 1
    return radius


def sharp_hall_radius(n: int, delta: int, rank: int) -> int:
    """Return R* ≤ R, within which every vertex lies in a Hall graph: the least h ≥ 1 with N_h ≥ n.

    While no ball is dense, the one of radius x has at least N_x vertices, where N_0 = 1 and
    N_{x+1} = max(δ + 1, ⌈((δ-1)·N_x + r) / (r-1)⌉). For r ≤ 1 the radius is 1.

    >>> sharp_hall_radius(1596, 4, 3), hall_radius(1596, 4, 3)
    (15, 19)
    """
    n, delta, rank = map(as_int, (n, delta, rank))
    if delta <= rank:
        raise HypothesisError(f"δ > r is required, but δ = {delta} and r = {rank}")
    radius, size = 0, 1
    while rank > 1 and size < n:
        radius += 1
        rounded_up = -(-((delta - 1) * size + rank) // (rank - 1))
        size = max(delta + 1, rounded_up)
    return max(1, radius)


def layers(graph: Hypergraph, sources: Iterable[Vertex]) -> Iterator[list[Vertex]]:
    """Yield the vertices at distance 0, 1, 2, ... from ``sources``, while there are any."""
    incident, members = graph.incident, graph.members
    layer = list(sources)
    seen = set(layer)
    crossed: set[Edge] = set()
    while layer:
        yield layer
        inner, layer = layer, []
        for v in inner:
            for e in incident[v]:
                if e not in crossed:
                    crossed.add(e)
                    for u in members[e]:
                        if u not in seen:
                            seen.add(u)
                            layer.append(u)


def ball(graph: Hypergraph, sources: Iterable[Vertex], radius: int) -> tuple[list[Vertex], int]:
    """Return the vertices within ``radius`` of ``sources``, nearest first, and their depth."""
    found = list(islice(layers(graph, sources), radius + 1))
    return [v for layer in found for v in layer], len(found) - 1


def dense_ball(graph: Hypergraph, v: Vertex) -> Hypergraph:
    """Return a subgraph around ``v``, within ``hall_radius``, with no more vertices than edges.

    Grow a ball until one more layer enlarges it by a factor of at most q = (δ-1)/(r-1).
    The edges that touch it then have ranks summing to δ·|ball| + |layer| or more, which is
    at least r·(|ball| + |layer|).

    >>> dense_ball(Hypergraph(["ab"] * 4 + ["bc"] + ["cd"] * 4), "a")
    Hypergraph({1: ('a', 'b'), 2: ('a', 'b'), 3: ('a', 'b'), 4: ('a', 'b')}, vertices=['a', 'b'])
    """
    require_hypergraph(graph)
    require_vertex(graph, v)
    require_surplus(graph)
    return grow(graph, v, graph.min_degree, graph.rank)


def grow(graph: Hypergraph, v: Vertex, delta: int, rank: int) -> Hypergraph:
    """``dense_ball``, given bounds δ > r on the degrees and ranks."""
    inner: list[Vertex] = []
    for layer in layers(graph, [v]):
        if inner and (rank - 1) * (len(inner) + len(layer)) <= (delta - 1) * len(inner):
            break
        inner += layer
    return Hypergraph({e: graph.members[e] for u in inner for e in graph.incident[u]}, inner)


def require_surplus(graph: Hypergraph) -> None:
    require_degree(graph, graph.rank + 1, "δ > r")


def require_vertex(graph: Hypergraph, v: Vertex) -> None:
    if v not in graph.incident:
        raise HypothesisError(f"vertex {v!r} is not in the graph")
