"""McKay's canonical augmentation: graphs grow one vertex at a time, each class exactly once.

A graph is a tuple that gives for each vertex v the mask of its earlier neighbors, in which
vertex u is bit v - 1 - u, as in graph6.

Only canonical forms are taken from canonaut. Its orbits and generators miss automorphisms
(in version 1.0.0, of the graph HuhXrN~), which would lose classes here.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import TypeAlias

from canonaut import raw

from checkers.families.bounds import Bounds, is_bipartite, is_connected
from checkers.families.family import TooLarge
from checkers.families.graph6 import encode
from checkers.families.nauty import MAX_VERTICES, geng
from checkers.families.tree import Node, leaves

Edges: TypeAlias = list[tuple[int, int]]


def edges_of(graph: Node) -> Edges:
    return [(u, v) for v, mask in enumerate(graph) for u in range(v) if mask >> (v - 1 - u) & 1]


def degrees_of(n: int, edges: Edges) -> list[int]:
    degrees = [0] * n
    for u, v in edges:
        degrees[u] += 1
        degrees[v] += 1
    return degrees


@dataclass(frozen=True)
class Augmentation:
    """The graphs within the ``bounds`` of a family that two rules describe.

    ``removable`` names, whatever the labels, vertices whose removal keeps a graph in the family.
    ``new_degrees`` says which degrees such a vertex can have, given the graph without it.
    """

    bounds: Bounds
    removable: Callable[[int, Edges], Sequence[int]]
    new_degrees: Callable[[Bounds, list[int]], range]

    def codes(self, nauty: bool, shards: int, index: int) -> Iterator[bytes]:
        """Yield one shard as graph6. nauty knows only the bounds, and not the rules."""
        if (n := self.bounds.n) > MAX_VERTICES:
            raise TooLarge(f"graphs are generated with at most {MAX_VERTICES} vertices, not {n}")
        if not self.bounds.edge_counts():
            return iter(())
        if nauty:
            return geng(self.bounds, index, shards)
        return map(encode, leaves(self, n, index, shards))

    def __call__(self, parent: Node) -> Iterator[Node]:
        """Yield the graphs that add a vertex to ``parent`` and have it as their canonical parent.

        That parent lacks the removable vertex that comes first in the canonical order.
        """
        new, old_edges = len(parent), edges_of(parent)
        parent_form = raw.canonize(new, old_edges).canonical_bytes() if new else b""
        seen: set[bytes] = set()
        for neighbors in self._neighborhoods(degrees_of(new, old_edges)):
            edges = old_edges + [(u, new) for u in neighbors]
            candidates = self.removable(new + 1, edges)
            if new not in candidates or not self._allows(new + 1, edges):
                continue
            form = raw.canonize(new + 1, edges)
            if (key := form.canonical_bytes()) in seen:
                continue
            seen.add(key)
            first = next(v for v in form.labeling if v in candidates)
            if first == new or _form_without(first, new + 1, edges) == parent_form:
                yield (*parent, sum(1 << (new - 1 - u) for u in neighbors))

    def _neighborhoods(self, degrees: list[int]) -> Iterator[tuple[int, ...]]:
        """Yield those after which the degrees and the edges can still end within their bounds."""
        n, _, least, most, *_ = self.bounds
        later, edges, counts = n - len(degrees) - 1, sum(degrees) // 2, self.bounds.edge_counts()
        free = [v for v, degree in enumerate(degrees) if degree < most]
        needy = {v for v, degree in enumerate(degrees) if degree + later < least}
        for size in self.new_degrees(self.bounds, degrees):
            if (
                least - later <= size <= most
                and counts[0] - later * most <= edges + size <= counts[-1]
            ):
                yield from filter(needy.issubset, combinations(free, size))

    def _allows(self, n: int, edges: Edges) -> bool:
        if self.bounds.bipartite and not is_bipartite(edges):
            return False
        must_be_connected = self.bounds.connected and n == self.bounds.n
        return not must_be_connected or is_connected(n, [1 << u | 1 << v for u, v in edges])


def _form_without(gone: int, n: int, edges: Edges) -> bytes:
    renamed = [v - 1 if v > gone else v for v in range(n)]
    rest = [(renamed[u], renamed[v]) for u, v in edges if gone not in (u, v)]
    return bytes(raw.canonize(n - 1, rest).canonical_bytes())
