"""A cluster of a (3)-graph together with the edges that leave it."""

from dataclasses import dataclass
from functools import cached_property

from verified_hall.local.network import Link


@dataclass(frozen=True)
class Cluster:
    """``edges`` lie inside. A ``boundary`` edge is (head, tail), and only its head is inside."""

    center: int
    edges: tuple[Link, ...]
    boundary: tuple[Link, ...]

    @cached_property
    def at(self) -> dict[int, list[Link]]:
        """The edges, of both kinds, at each vertex of the cluster."""
        at: dict[int, list[Link]] = {self.center: []}
        for e in self.edges:
            for v in e:
                at.setdefault(v, []).append(e)
        for e in self.boundary:
            at[e[0]].append(e)
        return at

    @property
    def is_tree(self) -> bool:
        return len(self.edges) == len(self.at) - 1

    def adjacent(self, e: Link) -> list[Link]:
        """Return the edges that meet ``e`` at a vertex of the cluster."""
        return [f for v in e for f in self.at.get(v, ()) if f != e]
