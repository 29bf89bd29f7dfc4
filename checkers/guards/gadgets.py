"""The guards of the formulas and implications about the gadget."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

import networkx as nx

from checkers.families.family import listed
from checkers.framework.check import Check, Json
from checkers.framework.refutation import Refutation
from checkers.framework.validity import Validity
from checkers.guards.control import controls, named, same
from checkers.guards.meaning import all_assignments, compare
from checkers.guards.twins import Twin, Twins, Weakening, formula_twins, implication_twins
from checkers.oracles.cnf import Formula
from checkers.oracles.perfect_matchings import matched, unequal_use, weight, weights
from checkers.oracles.terms import evaluate
from checkers.witnesses.gadgets import ENDS, PARTNER, block, end_edge, only, read, violations
from verified_hall import Gadget, gadget


def of_gadget_formulas(whole: Refutation, step: Refutation, weighted: Validity) -> list[Check]:
    return [
        formula_twins(whole, lambda name: _twins(gadget(*map(int, name.split("-"))).graph, ())),
        formula_twins(step, lambda name: _twins(block(int(name)), ENDS)),
        _weight_twins(weighted),
        *controls("matchings"),
    ]


def _twins(graph: "nx.Graph[str]", optional: Sequence[str]) -> Twins:
    """The two nodes of the edge at one end of a chain need no partner."""

    def instead(end: str, other: str, chain: int, f: Formula) -> list[list[int]]:
        used, spared = (matched(f, *end_edge(graph, v, chain)) for v in (end, other))
        return [[used], [-spared], *(c for c in f.constraints[PARTNER] if spared not in c)]

    twins = [
        Twin(PARTNER, only(end, chain), partial(instead, end, other, chain))
        for chain in map(Gadget.chain_of, graph[Gadget.a])
        for end, other in (ENDS, ENDS[::-1])
    ]
    return Twins(twins, partial(violations, graph, optional))


def _weight_twins(check: Validity) -> Check:
    """The weights at b, and at its neighbor on one chain, need not add up to 1.

    That is tried for every chain of one block, and for the last chain of the longer gadgets.
    """

    def spare(first: str, last: str, hypotheses: Sequence[str]) -> list[str]:
        kept = [h for h in hypotheses if last not in h.replace(")", " ").split()]
        return [*kept, f"(= {first} 1)", f"(= {last} 0)"]

    def twins(name: str) -> list[Weakening]:
        delta, blocks = map(int, name.split("-"))
        graph = gadget(delta, blocks).graph
        return [
            partial(spare, *(weight(*end_edge(graph, end, chain)) for end in ENDS))
            for chain in (range(1, delta + 1) if blocks == 1 else [delta])
        ]

    return implication_twins(check, twins, f" ({check.scope})")


@named(
    "matchings",
    "both encodings of perfect matchings against the definition, on graphs with ≤ 10 edges",
    [listed("graphs", [{"delta": d, "whole": w} for d, w in [(2, False), (3, False), (2, True)]])],
)
def judge(given: Json) -> Iterator[str]:
    """Take a whole gadget, or one block whose two ends need no partner."""
    graph = gadget(given["delta"], 1).graph if given["whole"] else block(given["delta"])
    optional = () if given["whole"] else ENDS
    chains = map(Gadget.chain_of, graph[Gadget.a])
    ends = [(end_edge(graph, Gadget.a, i), end_edge(graph, Gadget.b, i)) for i in chains]
    f, defined = unequal_use(graph, ends, optional), partial(violations, graph, optional)
    yield from compare(f, partial(read, {}), defined, [PARTNER], all_assignments(f, "matched"))
    if given["whole"]:
        yield from _judge_weights()


def _judge_weights() -> Iterator[str]:
    """The integer weights that the hypotheses admit on a square are its perfect matchings."""
    square = nx.cycle_graph("pqrs")
    stated = weights(square, "")
    for values in product((-1, 0, 1, 2), repeat=4):
        point = {weight(*e): str(x) for e, x in zip(square.edges(), values, strict=True)}
        used = {e for e, x in zip(square.edges(), values, strict=True) if x}
        perfect = set(values) <= {0, 1} and nx.is_perfect_matching(square, used)
        admitted = all(evaluate(hypothesis, point) for hypothesis in stated.hypotheses)
        yield same("weights", admitted, perfect, weights=point)
