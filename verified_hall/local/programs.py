"""A user's node program on a user's graph or hypergraph."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from operator import index
from typing import TYPE_CHECKING, Any, TypeVar

from verified_hall.hypergraph import Hypergraph, Vertex
from verified_hall.local.ids import Ids
from verified_hall.local.knowledge import starting_nodes
from verified_hall.local.messages import Copier
from verified_hall.local.node import Node
from verified_hall.local.rounds import Rounds, Run
from verified_hall.local.simulator import Program, execute

if TYPE_CHECKING:
    import networkx as nx

T = TypeVar("T")


def run_program(
    graph: nx.Graph[Any] | Hypergraph,
    program: Callable[[Node], Program[T]],
    *,
    inputs: Mapping[Vertex, Any] | None = None,
    ids: Ids | None = None,
    seed: int = 0,
    max_rounds: int | None = None,
    trace: Callable[[int, dict[tuple[Any, Any], Any], dict[Any, T]], object] | None = None,
) -> Run[dict[Vertex, T]]:
    """Run the generator ``program`` at every vertex, and return what it returns there.

    A hypergraph runs on its incidence graph. Its inputs, ids and outputs have the keys
    ``("vertex", v)`` and ``("edge", e)``.

    Without ``ids``, vertices that are all non-negative integers are their own ids, and others get
    their positions. The run may last ``max_rounds``, by default 1000 and 4 more for each node. In
    each round, from 0, ``trace`` is given its number, ``{(sender, receiver): message}`` and
    ``{vertex: output}``.

    >>> import networkx as nx
    >>> def heaviest_neighbor(node):
    ...     heard = yield dict.fromkeys(node.neighbors, node.input)
    ...     return max(heard.values())
    >>> run_program(nx.path_graph("abc"), heaviest_neighbor, inputs={"a": 5, "b": 1, "c": 7}).output
    {'a': 1, 'b': 7, 'c': 1}
    """
    nodes = starting_nodes(graph, inputs, ids, index(seed))
    number = {v: node.id for v, node in nodes.items()}
    label = {i: v for v, i in number.items()}
    limit = 4 * len(nodes) + 1000 if max_rounds is None else index(max_rounds)
    if limit < 0:
        raise ValueError(f"max_rounds must not be negative, but is {limit}")

    def name(i: int) -> str:
        side, v = label[i] if isinstance(graph, Hypergraph) else ("vertex", label[i])
        return f"{side} {v!r}"

    # A program may cross out entries of its own list of neighbors, and the links stay.
    neighbors = {node.id: tuple(node.neighbors) for node in nodes.values()}
    run = execute(neighbors, nodes.values(), program, name)
    outputs: dict[Vertex, T] = {}
    last, copy = -1, Copier(memory=len(nodes))
    for now, sent, new in run:
        if now > limit:
            late = next(number[v] for v in nodes if v not in outputs)
            advice = "if it does stop, raise max_rounds"
            raise RuntimeError(f"{name(late)} still runs after {limit} rounds; {advice}")
        # Inboxes fill in the order in which nodes woke, and that depends on far nodes.
        sent |= {i: dict(sorted(inbox.items())) for i, inbox in sent.items()}
        stopped = {label[i]: output for i, output in new.items()}
        outputs |= stopped
        if trace is not None:
            for silent in range(last + 1, now):
                trace(silent, {}, {})
            mail = {(label[i], label[j]): x for j, inbox in sent.items() for i, x in inbox.items()}
            trace(now, {ends: copy(x) for ends, x in mail.items()}, stopped)
        last = now
    phase = getattr(program, "__name__", "node program")
    return Run({v: outputs[v] for v in nodes}, Rounds({phase: last}), ids=number)
