"""All that a node knows without communicating."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any

from verified_hall.local.messages import Copier


@dataclass(slots=True)
class Node:
    """All that a node knows without communicating. It names other nodes by their ids.

    In the incidence graph of a hypergraph, ``side`` is "vertex" or "edge", and ``n``, the degrees
    and ``rank`` are those of the hypergraph. Only a directed graph has ``successors`` and
    ``predecessors``; both kinds are ``neighbors``.
    """

    id: int
    neighbors: Sequence[int]
    input: Any = None
    round: int = 0
    n: int = 0
    max_degree: int = 0
    min_degree: int = 0
    id_bound: int = 0  # above all ids
    _coins: int | Random = field(default=0, repr=False)  # the seed, until the first is tossed
    side: str = field(default="vertex", repr=False)
    rank: int = field(default=2, repr=False)
    successors: Sequence[int] = field(default=(), repr=False)
    predecessors: Sequence[int] = field(default=(), repr=False)
    # Attributes are the graph's own until they are first read, as most programs never read them.
    _attributes: dict[Any, Any] | None = field(default=None, repr=False)
    _edge_attributes: dict[int, dict[Any, Any]] | None = field(default=None, repr=False)
    _has_copies: bool = field(default=False, repr=False, compare=False)

    @property
    def random(self) -> Random:
        """The node's own coins, which depend on nothing but the seed and its id."""
        if isinstance(self._coins, int):
            self._coins = Random(f"{self._coins} {self.id}")
        return self._coins

    @property
    def attributes(self) -> dict[Any, Any]:
        """The node's own copy of its attributes in a networkx graph."""
        return self._own_attributes()[0]

    @property
    def edge_attributes(self) -> dict[int, dict[Any, Any]]:
        """Its own copy of the attributes of its edge to each neighbor.

        Where arcs run both ways, this is the arc that leaves the node.
        """
        return self._own_attributes()[1]

    def _own_attributes(self) -> tuple[dict[Any, Any], dict[int, dict[Any, Any]]]:
        if self._attributes is None or self._edge_attributes is None:
            self._attributes, self._edge_attributes = {}, {u: {} for u in self.neighbors}
        elif not self._has_copies:
            copy = Copier(memory=0)
            edges = self._edge_attributes
            self._attributes = copy(self._attributes) if self._attributes else {}
            self._edge_attributes = {u: copy(data) if data else {} for u, data in edges.items()}
        self._has_copies = True
        return self._attributes, self._edge_attributes


def plain_nodes(
    neighbors: Mapping[int, Sequence[int]],
    inputs: Mapping[int, Any],
    n: int,
    id_bound: int,
    seed: int = 0,
) -> Iterator[Node]:
    """Yield the nodes of an undirected network without attributes, each with its own input."""
    degrees = set(map(len, neighbors.values()))
    most, least = max(degrees, default=0), min(degrees, default=0)
    copy = Copier(memory=4 * len(neighbors))
    own = {v: copy(value) for v, value in inputs.items()}
    for v, around in neighbors.items():
        yield Node(v, around, own.get(v), 0, n, most, least, id_bound, seed)
