"""Long, thin and tight instances, to pass as ``instances=`` to a search or a check.

Each function returns a list, smallest first, and always the same one. Vertices are 0 to n-1 and
hyperedges 1 to m, as in a search.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import count
from operator import index
from typing import TypeVar, cast

import networkx as nx

from checkers.families import hard_graphs as hard
from checkers.families import samples, spiders, strips, tight
from checkers.families.records import to_graph
from checkers.families.towers import tower
from verified_hall.hypergraph import Hypergraph

__all__ = ["hard_graphs", "hard_hypergraphs", "hard_three_graphs"]

_Instance = TypeVar("_Instance", Hypergraph, "nx.Graph[int]")


def hard_hypergraphs(
    max_vertices: int = 100, *, max_rank: int = 4, factor: int = 1, slack: int = 1
) -> list[Hypergraph]:
    """Return hypergraphs with δ ≥ factor·r + slack, by default δ > r, and little to spare.

    They are towers, cages, looped paths, fans, and thin and random regular hypergraphs. Each is
    numbered from either end, and lists its edges in either order.

    >>> all(graph.min_degree > graph.rank for graph in hard_hypergraphs(20))
    True
    """
    most, max_rank = _at_least(1, "max_vertices", max_vertices), _at_least(2, "max_rank", max_rank)
    factor, slack = _at_least(1, "factor", factor), _at_least(0, "slack", slack)
    found: list[Hypergraph] = []
    for rank in range(2, max_rank + 1):
        found += _hypergraphs(factor * rank + slack, rank, most)
    found += [cast(Hypergraph, strips.mirrored(graph)) for graph in found]
    found += [strips.backwards(graph) for graph in found]
    distinct = {repr(graph): graph for graph in found}
    return sorted(distinct.values(), key=_size)


def hard_graphs(
    max_vertices: int = 100, *, min_degree: int = 0, max_degree: int | None = None
) -> list[nx.Graph[int]]:
    """Return simple graphs whose degrees lie within the bounds, each numbered from either end.

    They are the ``hard_three_graphs``, long strips, cages, towers, and cycles that share a vertex.

    >>> {degree for graph in hard_graphs(min_degree=3, max_degree=4) for _, degree in graph.degree}
    {3, 4}
    """
    most = _at_least(1, "max_vertices", max_vertices)
    least = _at_least(0, "min_degree", min_degree)
    largest = most if max_degree is None else _at_least(0, "max_degree", max_degree)
    found = _from_either_end([*_three_graphs(most), *_other_graphs(most)])
    return [graph for graph in found if all(least <= d <= largest for _, d in graph.degree)]


def hard_three_graphs(max_vertices: int = 100) -> list[nx.Graph[int]]:
    """Return connected (3)-graphs, each numbered from either end.

    They are paths, cycles, combs, walls, subdivided cubic graphs, and graphs around hard clusters.
    """
    return _from_either_end(_three_graphs(_at_least(1, "max_vertices", max_vertices)))


def _hypergraphs(delta: int, rank: int, most: int) -> Iterator[Hypergraph]:
    yield from _growing(lambda n: samples.thin_hypergraph(n, delta, rank), _doubling(4), most)
    for seed in range(3):
        regular = partial(samples.random_regular_hypergraph, delta=delta, rank=rank, seed=seed)
        yield from _growing(regular, _doubling(2 * rank), most)
    if delta > rank:
        yield from _growing(partial(tower, delta, rank), count(1), most)
    if rank == 2:
        yield from _growing(partial(strips.looped_path, delta=delta), _doubling(4), most)
        yield from _growing(partial(strips.fan, delta=delta), _doubling(1), most)
    if rank == 2 and delta <= 3:
        yield from _growing(tight.cage, (6, 7, 8), most)


def _three_graphs(most: int) -> Iterator[nx.Graph[int]]:
    for lengths in _doubling(4), (n + 1 for n in _doubling(4)):  # even and odd
        for cycle in _growing(nx.cycle_graph, lengths, most):
            yield nx.path_graph(len(cycle))
            yield cycle
    yield from _growing(strips.comb, _doubling(2), most)
    yield from _growing(partial(strips.wall, height=3), _doubling(2), most)
    cubic = _growing(partial(samples.subdivided_cubic_graph, seed=0), _doubling(4), most)
    yield from filter(nx.is_connected, cubic)
    yield from _growing(spiders.spider, (4, 6, 9, 10, 12), most)
    for seed in range(3):
        yield from _growing(partial(_hard_tree, seed), (4, 6, 10), most)
    yield from _growing(hard.necklace_of_hard_balls, (3, 6, 12, 24, 48, 96), most)


def _other_graphs(most: int) -> Iterator[nx.Graph[int]]:
    for strip in strips.ladder, strips.capped_ladder, strips.path_of_cliques, strips.caterpillar:
        yield from _growing(strip, _doubling(4), most)
    for width in 2, 3:
        yield from _growing(partial(strips.band, width=width), _doubling(8), most)
    for delta in 3, 4, 5:
        yield from _growing(partial(hard.thin_biregular_graph, delta), _doubling(2), most)
        yield from _growing(partial(hard.tower_graph, delta), count(1), most)
        regular = partial(nx.random_regular_graph, delta, seed=0)
        yield from _growing(regular, _doubling(8), most)
    yield from _growing(lambda girth: nx.Graph(tight.cage(girth).members.values()), (6, 7, 8), most)
    yield from _growing(partial(hard.hub_of_cycles, 4), _doubling(3), most)
    yield from _growing(hard.ring_with_triangles, _doubling(3), most)
    yield from _growing(lambda k: spiders.with_pendants(spiders.spider(k)), (9, 10), most)


def _hard_tree(seed: int, power: int) -> nx.Graph[int]:
    return to_graph(samples.hard_cluster(seed, power))


def _growing(
    build: Callable[[int], _Instance], sizes: Iterable[int], most: int
) -> Iterator[_Instance]:
    """Build an instance for each of the ascending sizes, until one has too many vertices."""
    for size in sizes:
        instance = build(size)
        if _size(instance)[0] > most:
            return
        yield instance


def _doubling(first: int) -> Iterator[int]:
    return (first * 2**k for k in count())


def _size(instance: Hypergraph | nx.Graph[int]) -> tuple[int, int]:
    vertices = instance.vertices if isinstance(instance, Hypergraph) else instance
    return len(vertices), len(instance.edges)


def _from_either_end(graphs: Iterable[nx.Graph[int]]) -> list[nx.Graph[int]]:
    """Number each graph upwards and downwards from 0 to n-1, and drop what repeats."""
    distinct: dict[tuple[tuple[int, int], ...], nx.Graph[int]] = {}
    for graph in graphs:
        for order in sorted(graph), sorted(graph, reverse=True):
            number = {v: i for i, v in enumerate(order)}
            pairs = ((number[u], number[v]) for u, v in graph.edges)
            edges = tuple(sorted((min(pair), max(pair)) for pair in pairs))
            distinct[edges] = nx.empty_graph(len(order))
            distinct[edges].add_edges_from(edges)
    return sorted(distinct.values(), key=_size)


def _at_least(least: int, name: str, value: int) -> int:
    if index(value) < least:
        raise ValueError(f"{name} must be at least {least}, but is {value}")
    return index(value)
