"""Definitions evaluated directly. They replay counterexamples, with no solver and no algorithm."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from fractions import Fraction
from itertools import combinations
from typing import Any

import networkx as nx

from verified_hall.hypergraph import Hypergraph, Vertex


def subsets(vertices: Collection[Vertex]) -> Iterator[set[Vertex]]:
    """Yield the non-empty subsets, smallest first."""
    return (set(s) for size in range(len(vertices)) for s in combinations(vertices, size + 1))


def edges_within(graph: Hypergraph, vertices: set[Vertex]) -> list[tuple[Vertex, ...]]:
    return [ends for ends in graph.members.values() if vertices.issuperset(ends)]


def is_hall(graph: Hypergraph, vertices: set[Vertex]) -> bool:
    """Does the subgraph induced by ``vertices`` satisfy Hall's condition?"""
    edges = edges_within(graph, vertices)
    return all(sum(not s.isdisjoint(e) for e in edges) >= len(s) for s in subsets(vertices))


def hall_sets(graph: Hypergraph, among: Collection[Vertex]) -> Iterator[set[Vertex]]:
    return (s for s in subsets(among) if is_hall(graph, s))


def in_dense_subgraph(graph: Hypergraph, v: Vertex, among: Collection[Vertex]) -> bool:
    """Does a subgraph on some of these vertices contain ``v`` and as many edges as vertices?"""
    return any(v in s and len(edges_within(graph, s)) >= len(s) for s in subsets(among))


def floor_log(base: Fraction, n: int) -> int:
    exponent = 0
    while base ** (exponent + 1) <= n:
        exponent += 1
    return exponent


def count_perfect_matchings(graph: "nx.Graph[Any]", side: Iterable[Vertex]) -> int:
    """Match ``side`` node by node, remembering only used partners that later nodes could want."""
    order = list(side)
    last_wanted = {u: step for step, v in enumerate(order) for u in graph[v]}
    if 2 * len(order) != len(graph):
        return 0
    ways: dict[frozenset[Vertex], int] = {frozenset(): 1}
    for step, v in enumerate(order):
        before, ways = ways, {}
        for used, count in before.items():
            for u in graph[v].keys() - used:
                state = frozenset(w for w in used | {u} if last_wanted[w] > step)
                ways[state] = ways.get(state, 0) + count
    return sum(ways.values())


def extends_into_tree(
    tree: "nx.Graph[int]", root: int, boundary: Mapping[tuple[int, int], int]
) -> bool:
    """Do the colors of the edges (inner end, outer end) that leave a tree extend into it?"""
    below: dict[int, list[set[int]]] = {v: [] for v in tree}
    for (head, _), color in boundary.items():
        below[head].append({color})

    def distinct(options: list[set[int]]) -> bool:  # Hall's condition on at most three lists
        return all(
            len(set().union(*(options[i] for i in s))) >= len(s)
            for s in subsets(range(len(options)))
        )

    for parent, v in reversed(list(nx.bfs_edges(tree, root))):
        below[parent].append({c for c in (1, 2, 3) if distinct([*below[v], {c}])})
    return distinct(below[root])
