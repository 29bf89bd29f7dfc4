"""The ways in which one isomorphism class can be handed to a function or a program.

A labeling names the vertices 0..n-1, and puts the vertices, the edges and the members of each
edge in an order. Hyperedges are numbered from 1 in their order, and a networkx graph lists the
neighbors of a vertex in the order of the edges.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from math import factorial
from random import Random
from typing import Any, NamedTuple, TypeVar

import networkx as nx

from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph

T = TypeVar("T")


class Labeling(NamedTuple):
    vertices: tuple[int, ...]
    edges: tuple[tuple[int, ...], ...]


def labeled(instance: Any, limit: int) -> tuple[Iterator[Any], bool]:
    """Return at most ``limit`` copies of an instance, and whether these are all its labelings.

    >>> copies, complete = labeled(Hypergraph([(0, 1)]), 10)
    >>> [(*copy.vertices, copy.members[1]) for copy in copies], complete
    ([(0, 1, (0, 1)), (0, 1, (1, 0)), (1, 0, (0, 1)), (1, 0, (1, 0))], True)
    """
    if limit == 1:
        return iter([instance]), False
    orders = Orders(not isinstance(instance, Cluster), isinstance(instance, Hypergraph))
    found, complete = orders.labelings(labeling_of(instance), limit)
    return (build(type(instance), labeling) for labeling in found), complete


def labeling_of(instance: Any) -> Labeling:
    """A boundary edge of a cluster is taken as an edge whose only member is its head."""
    if isinstance(instance, Hypergraph):
        return Labeling(tuple(instance.vertices), tuple(instance.members.values()))
    if isinstance(instance, Cluster):
        heads = [(head,) for head, _ in instance.boundary]
        return Labeling(tuple(sorted(instance.at)), (*instance.edges, *heads))
    return Labeling(tuple(instance), tuple(instance.edges()))


def build(kind: type, labeling: Labeling) -> Any:
    vertices, edges = labeling
    if kind is Hypergraph:
        return Hypergraph(edges, vertices)
    if kind is Cluster:
        inside = tuple((e[0], e[1]) for e in edges if len(e) == 2)
        heads = [e[0] for e in edges if len(e) == 1]
        return Cluster(0, inside, tuple(zip(heads, count(len(vertices)))))
    if kind is nx.Graph:
        return _simple_graph(vertices, edges)
    graph: nx.Graph[int] = kind()
    graph.add_nodes_from(vertices)
    graph.add_edges_from((u, v) for u, v in edges)
    return graph


def _simple_graph(vertices: Sequence[int], edges: Sequence[Sequence[int]]) -> "nx.Graph[int]":
    """Fill the dictionaries that make up a graph, which is much faster than its methods are."""
    graph: Any = nx.Graph()
    adjacency = graph._adj
    for v in vertices:
        graph._node[v], adjacency[v] = {}, {}
    for u, v in edges:
        adjacency[u][v] = adjacency[v][u] = {}
    return graph  # type: ignore[no-any-return]


@dataclass(frozen=True)
class Orders:
    """Which orders the receiver can see, besides the names and the order of the edges."""

    of_vertices: bool
    of_members: bool

    def labelings(self, first: Labeling, limit: int) -> tuple[list[Labeling], bool]:
        """Return all labelings if there are at most ``limit``, and else that many seeded ones.

        Those whose vertices ascend come first, because every file format can hold them. If
        they alone are few enough, none of them is left to chance.
        """
        ascending = []
        if factorial(len(set(first.edges))) <= limit:  # or else the orders of edges are too many
            ascending = _orbit(first, self._keeping_vertex_order, limit)
        every = ascending and _orbit(first, self._neighbors, limit)
        found = dict.fromkeys(every or ascending or [first])
        if not every:
            random = Random(repr(first)).random
            while len(found) < limit:
                found[self._shuffled(first, random)] = None
        return sorted(found, key=lambda labeling: labeling.vertices != first.vertices), bool(every)

    def _neighbors(self, labeling: Labeling) -> Iterator[Labeling]:
        yield from self._keeping_vertex_order(labeling)
        if self.of_vertices:
            yield from (Labeling(order, labeling.edges) for order in moves(labeling.vertices))

    def _keeping_vertex_order(self, labeling: Labeling) -> Iterator[Labeling]:
        vertices, edges = labeling
        for name in moves(tuple(range(len(vertices)))):
            yield Labeling(vertices, tuple([self._listed([name[v] for v in e]) for e in edges]))
        yield from (Labeling(vertices, order) for order in moves(edges))
        if self.of_members and edges:  # any edge can be moved to the front
            yield from (Labeling(vertices, (e, *edges[1:])) for e in moves(edges[0]))

    def _shuffled(self, labeling: Labeling, random: Callable[[], float]) -> Labeling:
        def key(_: object) -> float:
            return random()

        vertices, name = labeling.vertices, sorted(labeling.vertices, key=key)
        if self.of_vertices and random() < 1 / 2:
            vertices = tuple(sorted(vertices, key=key))
        by = key if self.of_members else None
        edges = [tuple(sorted([name[v] for v in e], key=by)) for e in labeling.edges]
        return Labeling(vertices, tuple(sorted(edges, key=key)))

    def _listed(self, members: Sequence[int]) -> tuple[int, ...]:
        return tuple(members if self.of_members else sorted(members))


def moves(items: tuple[T, ...]) -> list[tuple[T, ...]]:
    """Swap the first two, or rotate. Together these two moves reach every order."""
    return [(items[1], items[0], *items[2:]), (*items[1:], items[0])] if len(items) > 1 else []


def _orbit(start: T, neighbors: Callable[[T], Iterator[T]], limit: int) -> list[T]:
    """Return all that can be reached from ``start``, or nothing if that exceeds ``limit``."""
    reached, seen = [start], {start}
    for item in reached:
        for neighbor in neighbors(item):
            if neighbor not in seen:
                seen.add(neighbor)
                reached.append(neighbor)
        if len(reached) > limit:
            return []
    return reached
