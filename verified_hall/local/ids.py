"""Unique ids for labelled nodes."""

from collections.abc import Collection, Iterable, Mapping
from numbers import Integral
from typing import Any, TypeAlias

from verified_hall.errors import HypothesisError
from verified_hall.hypergraph import Hypergraph, Vertex

Ids: TypeAlias = Mapping[Vertex, int]


def identify(vertices: Iterable[Vertex], ids: Ids | None) -> dict[Vertex, int]:
    """Return the id of each vertex: the one given, or else its position."""
    if ids is None:
        return {v: position for position, v in enumerate(vertices)}
    if not hasattr(ids, "get"):
        raise HypothesisError("the ids must map each vertex to a number")
    holder: dict[int, Vertex] = {}
    for v in vertices:
        if not isinstance(given := ids.get(v), Integral) or int(given) < 0:
            raise HypothesisError(f"vertex {v!r} needs a non-negative integer id, not {given!r}")
        if int(given) in holder:
            raise HypothesisError(f"vertices {holder[int(given)]!r} and {v!r} share id {given}")
        holder[int(given)] = v
    return {v: number for number, v in holder.items()}


def default_ids(vertices: Collection[Vertex]) -> dict[Vertex, int]:
    """Vertices that are all non-negative integers are their own ids; others get their positions."""
    if _are_ids(vertices):
        return {v: int(v) for v in vertices}
    return identify(vertices, None)


def incidence_ids(graph: Hypergraph) -> dict[tuple[str, Any], int]:
    """Return the default ids of the nodes ("vertex", v) and ("edge", e), the vertices first.

    Vertices get their `default_ids`. The edges are their own ids if all are non-negative integers
    that no vertex has as its id. Otherwise they are numbered on from the largest id of a vertex.

    >>> incidence_ids(Hypergraph([(1, 5)]))
    {('vertex', 1): 1, ('vertex', 5): 5, ('edge', 1): 6}
    >>> incidence_ids(Hypergraph({3: (1, 5)}))
    {('vertex', 1): 1, ('vertex', 5): 5, ('edge', 3): 3}
    """
    ids = {("vertex", v): number for v, number in default_ids(graph.vertices).items()}
    taken = set(ids.values())
    if _are_ids(graph.edges) and taken.isdisjoint(graph.edges):
        return ids | {("edge", e): int(e) for e in graph.edges}
    first = max(taken, default=-1) + 1
    return ids | {("edge", e): number for number, e in enumerate(graph.edges, first)}


def _are_ids(labels: Iterable[Any]) -> bool:
    return all(isinstance(label, Integral) and int(label) >= 0 for label in labels)
