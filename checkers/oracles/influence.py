"""How far a change of the input travels, against what T rounds of the LOCAL model reveal.

A node starts out knowing its own name and id and, in order, those of its neighbors. After T
rounds it can know that much of every node within distance T, and no more: this is its view. So
between two inputs on which all nodes are told the same parameters, the output of a T-round
algorithm changes only within distance T of a node that starts out knowing something else.
A hypergraph communicates over its incidence graph, in which an edge is a node without an id.
In a multigraph, a node also knows the keys of its edges.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

from verified_hall.hypergraph import Hypergraph, Vertex

Node: TypeAlias = tuple[str, Any]  # ("vertex", v) or ("edge", e)


@dataclass(frozen=True)
class Input:
    """A hypergraph or a loopless networkx graph or multigraph, with the ids of its vertices."""

    instance: Any
    ids: Mapping[Vertex, int]

    @cached_property
    def neighbors(self) -> dict[Node, list[Node]]:
        graph = self.instance
        if not isinstance(graph, Hypergraph):
            return {("vertex", v): [("vertex", u) for u in at] for v, at in graph.adjacency()}
        return {
            **{("vertex", v): [("edge", e) for e in at] for v, at in graph.incident.items()},
            **{("edge", e): [("vertex", v) for v in ends] for e, ends in graph.members.items()},
        }

    @cached_property
    def knowledge(self) -> dict[Node, object]:
        """What each node knows about itself and its neighbors before the first round."""
        id_of = {("vertex", v): number for v, number in self.ids.items()}.get
        known = {x: (id_of(x), at, [*map(id_of, at)]) for x, at in self.neighbors.items()}
        graph = self.instance
        if isinstance(graph, Hypergraph) or not graph.is_multigraph():
            return dict(known)
        return {x: (facts, [*graph.edges(x[1], keys=True)]) for x, facts in known.items()}

    @cached_property
    def parameters(self) -> tuple[int, ...]:
        """What all nodes are told: n, the largest id, Δ, δ and r."""
        graph = self.instance
        is_hyper = isinstance(graph, Hypergraph)
        degrees = [*map(len, graph.incident.values())] if is_hyper else [d for _, d in graph.degree]
        rank = graph.rank if is_hyper else 2
        return len(degrees), max(self.ids.values()), max(degrees), min(degrees), rank

    def distances(self, sources: Iterable[Node], limit: float = math.inf) -> dict[Node, int]:
        distance = dict.fromkeys(sources, 0)
        queue = list(distance)
        for x in queue:
            for y in self.neighbors[x]:
                if y not in distance and distance[x] < limit:
                    distance[y] = distance[x] + 1
                    queue.append(y)
        return distance

    def view(self, v: Vertex, radius: int, earlier: Sequence[Phase] = ()) -> dict[Node, object]:
        """Return all that ``v`` can learn in ``radius`` rounds after the ``earlier`` phases."""
        return {
            x: (self.knowledge[x], [p.outputs[x[1]] for p in earlier if x[0] == "vertex"])
            for x in self.distances([("vertex", v)], radius)
        }


@dataclass(frozen=True)
class Phase:
    """What every vertex outputs at the end of a phase, and the rounds charged for the phase."""

    name: str
    outputs: Mapping[Vertex, object]
    rounds: int
    by_edges: bool = False  # a hypergraph's edges decide, and their members hear it a round later


@dataclass(frozen=True)
class Influence:
    """What one change of the input did to the outputs of one phase."""

    phase: str
    rounds: int  # the larger of the two charges
    beyond: int  # outputs that so many rounds cannot connect with the change
    needed: float = 0  # rounds that the farthest changed output needs, infinite if no path leads
    vertex: Vertex = None  # whose output that is
    outputs: tuple[object, object] = (None, None)

    @property
    def is_too_far(self) -> bool:
        return self.needed > self.rounds


def influences(
    one: Input, other: Input, before: Sequence[Phase], after: Sequence[Phase]
) -> Iterator[Influence]:
    """Compare the runs on two inputs, phase by phase. A phase starts from all earlier outputs."""
    if one.parameters != other.parameters:
        raise ValueError("the inputs differ in what all nodes know")
    changed = [x for x, known in one.knowledge.items() if other.knowledge.get(x) != known]
    for index, (old, new) in enumerate(zip(before, after, strict=False)):
        distance = one.distances(changed)
        delay = 1 if old.by_edges else 0  # a vertex hears from its edges a round later
        needs = {v: distance.get(("vertex", v), math.inf) - delay for v in one.ids}
        rounds = max(old.rounds, new.rounds)
        beyond = sum(needed > rounds for needed in needs.values())
        moved = [v for v in one.ids if old.outputs[v] != new.outputs[v]]
        if not moved:
            yield Influence(old.name, rounds, beyond)
            continue
        v = max(moved, key=needs.__getitem__)
        outputs = old.outputs[v], new.outputs[v]
        found = Influence(old.name, rounds, beyond, max(0, needs[v]), v, outputs)
        radius = rounds + delay
        if found.is_too_far and (
            one.view(v, radius, before[:index]) != other.view(v, radius, after[:index])
        ):
            raise RuntimeError(f"the audit is at fault: vertex {v!r} can see the change")
        yield found
        changed += [("vertex", u) for u in moved]
