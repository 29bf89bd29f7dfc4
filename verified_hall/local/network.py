"""Synchronous node programs on a network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from verified_hall.arguments import require_networkx
from verified_hall.errors import HypothesisError
from verified_hall.local.ids import Ids, identify
from verified_hall.local.rounds import Rounds
from verified_hall.memory import collector_paused
from verified_hall.progress import report, tracked

if TYPE_CHECKING:
    import networkx as nx

T = TypeVar("T")
Link: TypeAlias = tuple[int, int]
Mail: TypeAlias = dict[int, Any]  # messages, by the neighbor that they go to or come from


def link(u: int, v: int) -> Link:
    """Name the edge between two nodes."""
    return (u, v) if u < v else (v, u)


def adjacent_links(network: Network) -> dict[Link, list[Link]]:
    """Return the line graph: for each edge, those that share an end with it."""
    return {
        e: [link(u, w) for u in e for w in network.neighbors[u] if w not in e]
        for e in network.links()
    }


@dataclass(slots=True)
class Node:
    """All that a node knows without communicating."""

    id: int
    neighbors: Sequence[int]
    input: Any = None
    round: int = 0


@dataclass(frozen=True, slots=True)
class Sleep:
    """Send nothing, and wake at the first message or in round ``until``."""

    until: int | None = None


Program: TypeAlias = Generator[Mail | Sleep, Mail, T]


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
            id_bound=self.id_bound * ids_per_node,
            stretch=self.stretch * stretch,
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
        within = {}
        for v in tracked(phase, self.neighbors):
            seen, layer = {v}, {v}
            for _ in range(k):
                if not (layer := {w for u in layer for w in self.neighbors[u] if w not in seen}):
                    break
                seen |= layer
            within[v] = sorted(seen - {v})
        self.charge(phase, k - 1)
        return self.simulate(within, stretch=k)

    def charge(self, phase: str, rounds: int) -> None:
        """Pay for ``rounds`` rounds, as a phase does in which nodes gather a view and compute."""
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
        inputs = inputs or {}
        nodes = (Node(v, around, inputs.get(v)) for v, around in self.neighbors.items())
        running = {node.id: (node, program(node)) for node in nodes}
        outputs: dict[int, T] = {}
        alarms: defaultdict[int, set[int]] = defaultdict(set)  # round -> sleepers
        alarm_of: dict[int, int] = {}
        inboxes: dict[int, Any] = dict.fromkeys(running)  # None starts a generator
        now = 0
        while True:
            report(phase, len(outputs), len(self.neighbors))
            sent: defaultdict[int, Mail] = defaultdict(dict)
            for v, inbox in inboxes.items():
                if v not in running:
                    continue
                node, steps = running[v]
                node.round = now
                if v in alarm_of:
                    alarms[alarm_of.pop(v)].discard(v)
                try:
                    step = steps.send(inbox)
                except StopIteration as done:
                    outputs[v] = done.value
                    del running[v]
                    continue
                if isinstance(step, Sleep):
                    if step.until is not None:
                        alarm_of[v] = max(step.until, now + 1)
                        alarms[alarm_of[v]].add(v)
                    continue
                if strangers := step.keys() - node.neighbors:
                    raise ValueError(f"node {v} wrote to {min(strangers)}, which is no neighbor")
                sent.setdefault(v, {})
                for u, message in step.items():
                    sent[u][v] = message
            if not running:
                self.charge(phase, now)
                return outputs
            if not sent and not alarm_of:
                raise RuntimeError(f"node {min(running)} waits for a message that nobody sends")
            now = now + 1 if sent else min(alarms)
            for v in alarms.pop(now, ()):
                del alarm_of[v]
                sent.setdefault(v, {})
            inboxes = sent
