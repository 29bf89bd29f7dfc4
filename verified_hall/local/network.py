"""Synchronous node programs on a network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import index
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from verified_hall.arguments import require_networkx
from verified_hall.errors import HypothesisError
from verified_hall.local.ids import Ids, identify
from verified_hall.local.node import Node as Node
from verified_hall.local.node import plain_nodes
from verified_hall.local.rounds import Rounds
from verified_hall.local.simulator import Mail as Mail
from verified_hall.local.simulator import Program as Program
from verified_hall.local.simulator import Sleep as Sleep
from verified_hall.local.simulator import execute
from verified_hall.memory import collector_paused
from verified_hall.progress import report, tracked

if TYPE_CHECKING:
    import networkx as nx

T = TypeVar("T")
Link: TypeAlias = tuple[int, int]


def link(u: int, v: int) -> Link:
    """Name the edge between two nodes."""
    return (u, v) if u < v else (v, u)


def adjacent_links(network: Network) -> dict[Link, list[Link]]:
    """Return the line graph: for each edge, those that share an end with it."""
    return {
        e: [link(u, w) for u in e for w in network.neighbors[u] if w not in e]
        for e in network.links()
    }


@dataclass(frozen=True)
class Network:
    """Nodes named by their ids. All know ``n``, a bound on their number, and ``id_bound``.

    One round costs ``stretch`` rounds of the input network, which simulates this one.

    >>> def largest_neighbor(node):
    ...     heard = yield dict.fromkeys(node.neighbors, node.id)
    ...     return max(heard.values())
    >>> path = Network({0: [1], 1: [0, 2], 2: [1]}, n=3, id_bound=3)
    >>> sorted(path.run("ask", largest_neighbor).items()), path.rounds.phases
    ([(0, 1), (1, 2), (2, 1)], {'ask': 1})
    """

    neighbors: Mapping[int, Sequence[int]]
    n: int
    id_bound: int
    rounds: Rounds = field(default_factory=Rounds)
    stretch: int = 1

    def __post_init__(self) -> None:
        """Put ``int`` in place of NumPy's integers, which overflow."""
        fields = vars(self)
        fields.update(n=index(self.n), id_bound=index(self.id_bound), stretch=index(self.stretch))
        firsts = (around[0] for around in self.neighbors.values() if len(around))
        if {*map(type, self.neighbors), *map(type, firsts)} - {int}:
            fields["neighbors"] = {index(v): [*map(index, at)] for v, at in self.neighbors.items()}

    @classmethod
    def of(cls, graph: nx.Graph[Any], ids: Ids | None = None) -> Network:
        """Return the network of a simple graph, with its nodes in the graph's order."""
        require_networkx(graph)
        if graph.is_directed():
            raise HypothesisError("the graph is directed; pass graph.to_undirected()")
        number = identify(graph, ids)
        for v, around in graph.adjacency():
            if v in around:
                raise HypothesisError(f"vertex {v!r} has a loop")
        if graph.is_multigraph():
            for u, v in graph.edges():
                if graph.number_of_edges(u, v) > 1:
                    raise HypothesisError(f"edge {(u, v)!r} is repeated")
        neighbors = {
            number[v]: sorted(number[u] for u in around) for v, around in graph.adjacency()
        }
        return cls(neighbors, len(neighbors), max(neighbors, default=0) + 1)

    def links(self) -> list[Link]:
        return [(u, v) for u, around in self.neighbors.items() for v in around if u < v]

    def simulate(
        self, neighbors: Mapping[int, Sequence[int]], stretch: int = 1, ids_per_node: int = 1
    ) -> Network:
        """Return a virtual network whose neighbors are hosted at most ``stretch`` hops apart."""
        return replace(
            self,
            neighbors=neighbors,
            id_bound=self.id_bound * index(ids_per_node),
            stretch=self.stretch * index(stretch),
        )

    def spanned_by(self, links: Iterable[Link]) -> Network:
        """Return the network of these edges and their ends."""
        neighbors: defaultdict[int, list[int]] = defaultdict(list)
        for u, v in sorted(links):
            neighbors[u].append(v)
            neighbors[v].append(u)
        return self.simulate(dict(neighbors))

    def power(self, k: int, phase: str) -> Network:
        """Return G^k. Its nodes need k - 1 rounds to learn their neighbors."""
        nodes = tracked(phase, _depth_first(self.neighbors))
        within = {v: _within(self.neighbors, v, k) for v in nodes}
        self.charge(phase, k - 1)
        return self.simulate(within, stretch=k)

    def charge(self, phase: str, rounds: int) -> None:
        """Pay for ``rounds`` rounds, as a phase does in which nodes gather a view and compute."""
        rounds = index(rounds)
        self.rounds.charge(phase, rounds * self.stretch)

    @collector_paused()
    def run(
        self,
        phase: str,
        program: Callable[[Node], Program[T]],
        inputs: Mapping[int, Any] | None = None,
    ) -> dict[int, T]:
        """Run ``program`` at every node and return the outputs.

        A program yields its messages, or ``Sleep``, and is resumed with those that it receives.
        Sleeping nodes and silent rounds take no time to simulate.
        """
        outputs: dict[int, T] = {}
        nodes = plain_nodes(self.neighbors, inputs or {}, self.n, self.id_bound)
        for now, _, new in execute(self.neighbors, nodes, program):
            outputs |= new
            report(phase, len(outputs), len(self.neighbors))
            last = now
        self.charge(phase, last)
        return outputs


def _within(neighbors: Mapping[int, Sequence[int]], v: int, k: int) -> list[int]:
    """Return the other nodes within ``k`` hops of ``v``."""
    seen, layer = {v}, [v]
    for _ in range(k):
        inner, layer = layer, []
        for u in inner:
            for w in neighbors[u]:
                if w not in seen:
                    seen.add(w)
                    layer.append(w)
        if not layer:
            break
    seen.remove(v)
    return sorted(seen)


def _depth_first(neighbors: Mapping[int, Sequence[int]]) -> list[int]:
    """Order the nodes so that neighbors are mostly close, which the processor's cache rewards."""
    order: dict[int, None] = {}
    stack = list(neighbors)
    while stack:
        if (v := stack.pop()) not in order:
            order[v] = None
            stack += neighbors[v]
    return list(order)
