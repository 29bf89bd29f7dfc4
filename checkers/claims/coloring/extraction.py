"""Extracting a (3)-graph lowers the maximum degree by two."""

from collections.abc import Iterator
from functools import partial

import networkx as nx

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.refutation import Obligation, Refutation
from checkers.claims.kinds.scopes import all_graphs
from checkers.claims.kinds.sweep import OUTSIDE, require, valid
from checkers.oracles import validators
from checkers.oracles.all_extractions import failing_extraction, no_surplus
from verified_hall import extract_three_graph, reduce_degree
from verified_hall.coloring.extraction import CASES


def lowers_to(graph: "nx.Graph[int]", part: "nx.Graph[int]", bound: int) -> None:
    require(all(graph.has_edge(*e) for e in part.edges()), "an edge is not in the input")
    for v in graph:
        require((left := len(graph[v]) - len(part[v])) <= bound, f"vertex {v} keeps {left} edges")


def judge(graph: "nx.Graph[int]") -> Iterator[str]:
    if (delta := max(len(graph[v]) for v in graph)) < 3:
        yield OUTSIDE
        return
    reduced = reduce_degree(graph).output
    lowers_to(graph, reduced, delta - 1)
    require(all(len(reduced[v]) <= 2 for v in graph), "ReduceDegree takes three edges at a vertex")
    run = extract_three_graph(graph)
    lowers_to(graph, run.output, delta - 2)
    valid(validators.three_graph(run.output))
    yield from run.cases.elements()


def checks(settings: Settings) -> list[Check]:
    n = settings.by_profile(7, 8, 8)
    formulas = {"result": failing_extraction, "surplus": no_surplus}
    return [
        all_graphs(settings, settings.vertices(7, 8, 8), judge=judge, cases=CASES, cost=1e-3),
        Refutation(
            name="every-choice",
            scope=f"all graphs with ≤ {n} vertices, under every legal choice of the matchings",
            obligations=[
                Obligation(f"{name}-{delta}", partial(formulas[name], n, delta), seconds=0.3)
                for name, least in [("result", 3), ("surplus", 2)]
                for delta in range(least, n)
            ],
        ),
    ]


CLAIM = Claim(
    "extraction",
    "Lemma: extracting (3)-graphs",
    "If Δ ≥ 3, the extracted edges form a (3)-graph and leave degrees of at most Δ - 2.",
    checks,
)
