"""Perfect matchings of a graph, in two encodings that share nothing."""

from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx

from checkers.oracles.cnf import GOAL, Formula
from checkers.oracles.smt import Implication

Pair = tuple[str, str]


def matched(f: Formula, u: str, v: str) -> int:
    return f.var("matched", *sorted((u, v)))


def perfect_matching(graph: "nx.Graph[Any]", optional: Iterable[str] = ()) -> Formula:
    """The models are the matchings that cover all but the ``optional`` nodes, which are leaves."""
    f, skipped = Formula(), set(optional)
    for v in graph:
        if v not in skipped:
            f.exactly_one("every node has one partner", [matched(f, v, u) for u in graph[v]])
    return f


def unequal_use(
    graph: "nx.Graph[Any]", ends: Sequence[tuple[Pair, Pair]], optional: Iterable[str] = ()
) -> Formula:
    """Satisfiable exactly when a perfect matching has just one edge of a pair in ``ends``."""
    f = perfect_matching(graph, optional)
    both = [(matched(f, *first), matched(f, *last)) for first, last in ends]
    f.constraint(GOAL)(*(f.all_of(s * x, -s * y) for x, y in both for s in (1, -1)))
    return f


def weights(graph: "nx.Graph[Any]", conclusion: str) -> Implication:
    """Integer weights on the edges, named by ``weight``, that sum to 1 at every node."""
    names = [weight(u, v) for u, v in graph.edges()]
    sums = [f"(= 1 (+ 0 {' '.join(weight(v, u) for u in graph[v])}))" for v in graph]
    bounds = [f"(>= {name} 0)" for name in names]
    return Implication(ints=" ".join(names), hypotheses=bounds + sums, conclusion=conclusion)


def weight(u: str, v: str) -> str:
    return "_".join(sorted((u, v)))
