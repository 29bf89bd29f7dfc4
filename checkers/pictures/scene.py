"""What a picture shows, before anything has a position."""

from collections.abc import Container, Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.floating[Any]]  # (x, y) in points on the last axis; y grows upwards

MAX_NODES, MAX_LINES = 600, 4000
READABLE_VERTICES, READABLE_HYPEREDGES = 70, 200


class PictureError(ValueError):
    """The picture cannot be drawn. The message says why."""


@dataclass(frozen=True)
class Shape:
    """The look of a node. ``meaning`` is its entry in the legend."""

    meaning: str
    square: bool = False
    fill: str = "#ffffff"
    rim: float = 0.9
    ring: bool = False


@dataclass(frozen=True)
class Stroke:
    """The look of a line. ``tag`` is written on it, and an arrow points at its second end."""

    meaning: str
    color: str = "#8c8c8c"
    width: float = 0.9
    dashes: tuple[float, ...] = ()
    arrow: bool = False
    tag: str = ""
    rank: int = 0  # the order in the legend, and from back to front


@dataclass
class Node:
    label: Hashable
    shape: Shape
    cluster: int | None = None  # the index of its center
    hidden: int = 0  # how many of its neighbors an excerpt leaves out
    tag: str = ""  # written after its name


@dataclass
class Scene:
    """Nodes, and lines between their indices. Hyperedges are the square nodes."""

    title: str
    nodes: list[Node]
    lines: list[tuple[int, int, Stroke]]
    is_hypergraph: bool = False
    remarks: list[str] = field(default_factory=list)  # printed under the title
    witness: list[int] = field(default_factory=list)  # what a picture must show, if not all
    regions: dict[str, list[int]] = field(default_factory=dict)  # shaded nodes, by legend entry
    positions: Points | None = None  # the caller's layout, at any scale

    def vertex_index(self) -> dict[Hashable, int]:
        return {node.label: i for i, node in enumerate(self.nodes) if not node.shape.square}

    def mark(self, labels: Container[Hashable], shape: Shape) -> list[int]:
        """Give these vertices a shape, or these hyperedges a square one. Return their indices."""
        found = []
        for v, node in enumerate(self.nodes):
            if node.shape.square == shape.square and node.label in labels:
                node.shape = shape
                found.append(v)
        return found

    def crowding(self) -> list[str]:
        """Warn of each kind of node of which there are too many to read."""
        hyperedges = len([node for node in self.nodes if node.shape.square])
        sizes = [
            (len(self.nodes) - hyperedges, READABLE_VERTICES, "vertices"),
            (hyperedges, READABLE_HYPEREDGES, "hyperedges"),
        ]
        return [
            f"{number} {kind} may be hard to read; pictures are made for up to {most}"
            for number, most, kind in sizes
            if number > most
        ]

    def bundles(self) -> list[list[int]]:
        """Group the indices of the lines that have the same ends."""
        found: dict[frozenset[int], list[int]] = {}
        for i, (u, v, _) in enumerate(self.lines):
            found.setdefault(frozenset((u, v)), []).append(i)
        return list(found.values())

    def skeleton(self) -> "nx.Graph[int]":
        graph: nx.Graph[int] = nx.empty_graph(len(self.nodes))
        graph.add_edges_from((u, v) for u, v, _ in self.lines)
        return graph


class TooLarge(PictureError):
    """The instance is past the limits."""


def require_known(kind: str, labels: Iterable[Hashable], known: Any) -> None:
    """Refuse a mark on something that is not in the picture."""
    for label in labels:
        if label not in known:
            raise PictureError(f"{kind} {label!r} is not in the input")
