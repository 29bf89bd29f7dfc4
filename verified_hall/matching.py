"""A saturating matching, or the Hall violator that rules one out."""

from dataclasses import dataclass
from typing import TypeAlias

from verified_hall.arguments import require_hypergraph
from verified_hall.hypergraph import Edge, Hypergraph, Vertex
from verified_hall.progress import tracked

Matching: TypeAlias = dict[Vertex, Edge]


@dataclass(frozen=True)
class Violator:
    """Vertices that touch fewer edges than they number."""

    vertices: tuple[Vertex, ...]


def saturate(graph: Hypergraph) -> Matching | Violator:
    """Give every vertex an edge of its own, or return a Hall violator. Exact and central.

    >>> saturate(Hypergraph(["ab", "a"]))
    {'b': 1, 'a': 2}
    >>> saturate(Hypergraph(["ab"]))
    Violator(vertices=('b', 'a'))
    """
    require_hypergraph(graph)
    owner: dict[Edge, Vertex] = {}
    everyone = set(graph.vertices)
    for v in tracked("augmenting paths", graph.vertices):
        if violator := augment(graph, everyone, owner, v):
            return Violator(tuple(violator))
    return {v: e for e, v in owner.items()}


def augment(
    graph: Hypergraph, inside: set[Vertex], owner: dict[Edge, Vertex], root: Vertex
) -> list[Vertex]:
    """Match ``root`` in the subgraph induced by ``inside``, updating ``owner``; return [].

    Without an augmenting path, return the vertices that alternating paths reach. All their
    edges are owned among them and ``root`` owns none, so they are a violator, and a minimal one.
    """
    incident, members = graph.incident, graph.members
    for e in incident[root]:  # most vertices still have a free edge, and need no search
        if e not in owner and inside.issuperset(members[e]):
            owner[e] = root
            return []
    wanted_by: dict[Vertex, tuple[Vertex, Edge] | None] = {root: None}
    reached = [root]
    for v in reached:
        for e in incident[v]:
            if e in owner:
                if (u := owner[e]) in inside and u not in wanted_by:
                    wanted_by[u] = v, e
                    reached.append(u)
            elif inside.issuperset(members[e]):
                owner[e] = v
                while step := wanted_by[v]:
                    v, e = step
                    owner[e] = v
                return []
    return reached


def orient(graph: Hypergraph, matching: Matching) -> dict[Edge, Vertex]:
    """Return the tail of every non-empty edge: its matched vertex, or else its first member."""
    require_hypergraph(graph)
    tails = {e: ends[0] for e, ends in graph.members.items() if ends}
    tails.update((e, v) for v, e in matching.items())
    return tails
