"""The formulas about all algorithms on the gadget, read as an output for each node of each copy."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

import networkx as nx

from checkers.framework.check import Json
from checkers.oracles import validators
from checkers.oracles.cnf import Formula
from checkers.synthesis.rotation import on_the_rotation, rotation
from checkers.witnesses.witness import Failure, fits, refutes
from verified_hall import Hypergraph

FAST = "the algorithm has no more rounds than the bound excludes"
LOCAL = "the outputs follow from the views"
SOLVES = Failure("an algorithm is right on every copy")
PROBLEMS = "hso", "matching"


def excluded_rounds(problem: str, blocks: int) -> int:
    """In an HSO only edges answer. In a matching a answers too, and it is a round farther off."""
    return 4 * blocks - 2 if problem == "hso" else 4 * blocks - 1


class Asked(Formula):
    """The formula for a "problem", a "delta", and numbers of "blocks" and "rounds"."""

    def __init__(self, question: Json) -> None:
        super().__init__()
        self.question, self.encoding = question, on_the_rotation(**question)
        whole = self.encoding.formula()
        self.variables, self.constraints = whole.variables, whole.constraints


def read(f: Formula, model: frozenset[int]) -> Json:
    """Return the question with the pairs [id, output] of each copy."""
    assert isinstance(f, Asked)
    question, encoding = f.question, f.encoding
    chosen = encoding.chosen(model)
    outputs = [
        [[v, chosen[view]] for v, view in view_of.items()] for view_of in encoding.views.instances
    ]
    return question | {"outputs": outputs}


def violations(witness: Json) -> Iterator[str]:
    copies = rotation(witness["delta"], witness["blocks"])[:-1]
    outputs = [dict(pairs) for pairs in witness["outputs"]]
    nodes = [{*copy.vertices, *copy.edges} for copy in copies]
    if [set(output) for output in outputs] != nodes:
        yield "every node has an output"
        return
    if witness["rounds"] > excluded_rounds(witness["problem"], witness["blocks"]):
        yield FAST
    if all(_solves(witness["problem"], *pair) for pair in zip(copies, outputs, strict=True)):
        yield SOLVES
        if not _follow_from_views(copies, outputs, witness["rounds"]):
            yield LOCAL


def _follow_from_views(
    copies: Sequence[Hypergraph], outputs: Sequence[dict[int, Any]], rounds: int
) -> bool:
    """All copies have the same parameters, so a node knows its id, its side and its neighbors."""
    table: dict[Hashable, Any] = {}
    for copy, output in zip(copies, outputs, strict=True):
        graph: nx.Graph[int] = nx.Graph(dict(copy.members))
        known = {v: (v, v in copy.edges, frozenset(graph[v])) for v in graph}
        for v in graph:
            near = nx.single_source_shortest_path_length(graph, v, rounds)
            view = v, frozenset(known[u] for u in near)
            if table.setdefault(view, output[v]) != output[v]:
                return False
    return True


def _solves(problem: str, copy: Hypergraph, output: dict[int, Any]) -> bool:
    if problem == "hso":
        return not any(validators.orientation(copy, [(e, output[e]) for e in copy.edges]))
    pairs = [(v, output[v]) for v in copy.vertices]
    if any(validators.matching(copy, pairs, copy.vertices)):
        return False
    return all(output[e] == v for v, e in pairs)


def confirm(witness: Json) -> bool:
    def is_output(value: Any) -> bool:
        return value is None or type(value) is int

    shape = {
        "problem": set(PROBLEMS),
        "delta": range(2, 6),
        "blocks": range(1, 10),
        "rounds": range(40),
        "outputs": [[(range(1000), is_output)]],
    }
    return fits(witness, shape) and refutes(violations, witness)
