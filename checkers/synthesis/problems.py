"""The built-in problems in local form: what a node may output, and when it is happy."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, pairwise, permutations
from typing import Any, ClassVar

from checkers.synthesis.patterns import Condition
from verified_hall.local import Node


@dataclass(frozen=True)
class LocalProblem(ABC):
    """A solution is valid exactly if every node outputs one of its ``outputs`` and is ``happy``."""

    name: ClassVar[str]
    on_hypergraphs: ClassVar[bool] = False
    takes_colors: ClassVar[bool] = False

    colors: int | None = None

    @abstractmethod
    def outputs(self, node: Node) -> Iterable[Any]:
        """List what the node may output."""

    @abstractmethod
    def happy(self, node: Node, out: Mapping[int, Any]) -> bool:
        """Judge the outputs of the node and its neighbors, which ``out`` has by their ids."""

    def conditions(self, node: Node) -> Sequence[tuple[Sequence[int], Condition]]:
        """Split ``happy`` into conditions, each with the ids whose outputs it reads."""
        return [([node.id, *node.neighbors], partial(self.happy, node))]


class EdgeByEdge(LocalProblem):
    """A node is happy if it gets on with each neighbor. That keeps the formula small."""

    @abstractmethod
    def get_on(self, v: int, u: int, out: Mapping[int, Any]) -> bool:
        """Judge the outputs of two adjacent nodes."""

    def happy(self, node: Node, out: Mapping[int, Any]) -> bool:
        return all(self.get_on(node.id, u, out) for u in node.neighbors)

    def conditions(self, node: Node) -> Sequence[tuple[Sequence[int], Condition]]:
        v = node.id
        return [([v, u], partial(self.get_on, v, u)) for u in node.neighbors if v < u]


class VertexColoring(EdgeByEdge):
    """A vertex outputs its color, from 1 to Δ + 1 unless ``colors`` is given."""

    name = "vertex-coloring"
    takes_colors = True

    def outputs(self, node: Node) -> Iterable[int]:
        colors = node.max_degree + 1 if self.colors is None else self.colors
        return range(1, colors + 1)

    def get_on(self, v: int, u: int, out: Mapping[int, Any]) -> bool:
        return bool(out[v] != out[u])


class MaximalIndependentSet(LocalProblem):
    """A vertex outputs whether it is chosen."""

    name = "maximal-independent-set"

    def outputs(self, node: Node) -> Iterable[bool]:
        return False, True

    def happy(self, node: Node, out: Mapping[int, Any]) -> bool:
        return bool(out[node.id]) != any(out[u] for u in node.neighbors)


class MaximalMatching(EdgeByEdge):
    """A vertex outputs the id of its partner, or None."""

    name = "maximal-matching"

    def outputs(self, node: Node) -> Iterable[int | None]:
        return None, *node.neighbors

    def get_on(self, v: int, u: int, out: Mapping[int, Any]) -> bool:
        if out[v] is None and out[u] is None:
            return False
        return bool((out[v] == u) == (out[u] == v))


class EdgeColoring(EdgeByEdge):
    """A vertex outputs {neighbor: color}, with colors from 1 to ⌊3Δ/2⌋ or to ``colors``."""

    name = "edge-coloring"
    takes_colors = True

    def outputs(self, node: Node) -> Iterable[dict[int, int]]:
        colors = self.usual_colors(node) if self.colors is None else self.colors
        for chosen in permutations(range(1, colors + 1), len(node.neighbors)):
            yield dict(zip(node.neighbors, chosen, strict=True))

    def usual_colors(self, node: Node) -> int:
        return 3 * node.max_degree // 2

    def get_on(self, v: int, u: int, out: Mapping[int, Any]) -> bool:
        return bool(out[v][u] == out[u][v])


class ThreeColoring(EdgeColoring):
    """The edge coloring with three colors."""

    name = "three-coloring"

    def usual_colors(self, node: Node) -> int:
        return 3


class SinklessOrientation(EdgeByEdge):
    """A vertex outputs the neighbors that its edges point to, of which there is at least one."""

    name = "sinkless-orientation"

    def outputs(self, node: Node) -> Iterable[list[int]]:
        for size in range(1, len(node.neighbors) + 1):
            yield from map(list, combinations(node.neighbors, size))

    def get_on(self, v: int, u: int, out: Mapping[int, Any]) -> bool:
        return (u in out[v]) != (v in out[u])


class Hso(LocalProblem):
    """An edge outputs the id of its tail. Vertices and empty edges output None."""

    name = "hso"
    on_hypergraphs = True

    def outputs(self, node: Node) -> Iterable[int | None]:
        return node.neighbors if node.side == "edge" and node.neighbors else [None]

    def happy(self, node: Node, out: Mapping[int, Any]) -> bool:
        return node.side == "edge" or any(out[e] == node.id for e in node.neighbors)


class SaturatingMatching(EdgeByEdge):
    """A vertex outputs the id of its edge, and an edge that of its vertex or None."""

    name = "matching"
    on_hypergraphs = True

    def outputs(self, node: Node) -> Iterable[int | None]:
        return node.neighbors if node.side == "vertex" else [None, *node.neighbors]

    def get_on(self, v: int, u: int, out: Mapping[int, Any]) -> bool:
        return bool((out[v] == u) == (out[u] == v))


class WeakSplitting(LocalProblem):
    """An edge outputs the color 1 or 2, and a vertex None."""

    name = "weak-splitting"
    on_hypergraphs = True

    def outputs(self, node: Node) -> Iterable[int | None]:
        return [1, 2] if node.side == "edge" else [None]

    def happy(self, node: Node, out: Mapping[int, Any]) -> bool:
        return node.side == "edge" or any(out[e] != out[f] for e, f in pairwise(node.neighbors))


_ALL: list[type[LocalProblem]] = [
    VertexColoring,
    MaximalIndependentSet,
    MaximalMatching,
    EdgeColoring,
    ThreeColoring,
    SinklessOrientation,
    Hso,
    SaturatingMatching,
    WeakSplitting,
]
LOCAL_PROBLEMS = {problem.name: problem for problem in _ALL}
