"""A table from views to outputs, run as a node program and judged without any formula."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from checkers.synthesis.knowledge import Knowledge, NodeView, frozen, knowledge_of
from verified_hall.local import Node, run_program
from verified_hall.local.knowledge import starting_nodes
from verified_hall.local.simulator import Program


class UnknownView(LookupError):
    """The table has no entry for what a node sees."""


@dataclass(frozen=True, eq=False, repr=False)
class TableProgram:
    """The node program that gathers its view, and outputs what the table says."""

    table: Mapping[NodeView, Any]
    rounds: int

    def __call__(self, node: Node) -> Program[Any]:
        view = yield from gather(node, self.rounds)
        try:
            return self.table[view]
        except KeyError:
            raise UnknownView(f"no given instance has the view of node {node.id}") from None

    def __repr__(self) -> str:
        return f"<node program with a table of {len(self.table):,} views>"


def gather(node: Node, rounds: int) -> Program[NodeView]:
    """In each round, pass on what was new in the last. A node that hears no news knows all."""
    known = {node.id: tuple(knowledge_of(node))}  # plain tuples, which are sent without a copy
    news = dict(known)
    for _ in range(rounds):
        inbox = yield dict.fromkeys(node.neighbors, tuple(news.items()))
        news = {v: facts for heard in inbox.values() for v, facts in heard if v not in known}
        if not news:
            break
        known |= news
    return NodeView(node.id, tuple(Knowledge._make(known[v]) for v in sorted(known)))


def faults(
    program: TableProgram,
    instance: Any,
    inputs: Mapping[Any, Any] | None,
    outputs: Callable[[Node], Iterable[Any]],
    happy: Callable[[Node, Mapping[int, Any]], bool],
) -> Iterator[str]:
    """Run the program message by message, and yield what is wrong with its outputs."""
    try:
        run = run_program(instance, program, inputs=inputs)
    except UnknownView as error:
        yield str(error)
        return
    nodes = starting_nodes(instance, inputs)
    output = {node.id: run.output[key] for key, node in nodes.items()}
    for node in nodes.values():
        if frozen(output[node.id]) not in map(frozen, outputs(node)):
            yield f"node {node.id} may not output {output[node.id]!r:.80}"
        if not happy(node, {v: output[v] for v in [node.id, *node.neighbors]}):
            yield f"node {node.id} is not happy"
