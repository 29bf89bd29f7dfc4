"""McKay's canonical augmentation: graphs grow one vertex at a time, each class exactly once.

A graph is a tuple that gives for each vertex v the mask of its earlier neighbors, in which
vertex u is bit v - 1 - u, as in graph6.

Only canonical forms are taken from canonaut. Its orbits and generators miss automorphisms
(in version 1.0.0, of the graph HuhXrN~), which would lose classes here.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

import networkx as nx
from canonaut import raw

from checkers.families.tree import Node

Edges: TypeAlias = list[tuple[int, int]]


def edges_of(graph: Node) -> Edges:
    return [(u, v) for v, mask in enumerate(graph) for u in range(v) if mask >> (v - 1 - u) & 1]


def degrees_of(n: int, edges: Edges) -> list[int]:
    degrees = [0] * n
    for u, v in edges:
        degrees[u] += 1
        degrees[v] += 1
    return degrees


def to_networkx(graph: Node) -> "nx.Graph[int]":
    result: nx.Graph[int] = nx.empty_graph(len(graph))
    result.add_edges_from(edges_of(graph))
    return result


def augment(
    parent: Node,
    neighborhoods: Iterable[Sequence[int]],
    removable: Callable[[int, Edges], Sequence[int]],
) -> Iterator[Node]:
    """Yield the graphs that add a vertex to ``parent`` and have it as their canonical parent.

    ``removable`` names, whatever the labels, vertices whose removal keeps a graph in the family.
    The canonical parent lacks the one that comes first in the canonical order.
    """
    new, old_edges = len(parent), edges_of(parent)
    parent_form = raw.canonize(new, old_edges).canonical_bytes() if new else b""
    seen: set[bytes] = set()
    for neighbors in neighborhoods:
        edges = old_edges + [(u, new) for u in neighbors]
        candidates = removable(new + 1, edges)
        if new not in candidates:
            continue
        form = raw.canonize(new + 1, edges)
        if (key := form.canonical_bytes()) in seen:
            continue
        seen.add(key)
        first = next(v for v in form.labeling if v in candidates)
        if first == new or _form_without(first, new + 1, edges) == parent_form:
            yield (*parent, sum(1 << (new - 1 - u) for u in neighbors))


def _form_without(gone: int, n: int, edges: Edges) -> bytes:
    rest = [(u - (u > gone), v - (v > gone)) for u, v in edges if gone not in (u, v)]
    return bytes(raw.canonize(n - 1, rest).canonical_bytes())
