"""Edge coloring with ⌊3Δ/2⌋ colors."""

from collections.abc import Iterator
from functools import partial

import networkx as nx

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.scopes import all_graphs, sampled
from checkers.claims.kinds.sweep import require, valid
from checkers.claims.kinds.validity import arithmetic_step
from checkers.oracles import validators
from checkers.oracles.arithmetic import COLOR_COUNT
from verified_hall import edge_coloring
from verified_hall.coloring.edge_coloring import CASES


def judge(graph: "nx.Graph[int]") -> Iterator[str]:
    run = edge_coloring(graph)
    limit = 3 * max(len(graph[v]) for v in graph) // 2
    valid(validators.edge_coloring(graph, run.output.edges(data="color"), limit))
    colors = {data["color"] for *_, data in run.output.edges(data=True)}
    require(colors <= set(range(1, limit + 1)), f"a color is outside 1..{limit}")
    return (case for case in run.cases.elements() if case in CASES)


def checks(settings: Settings) -> list[Check]:
    n = settings.by_profile(200, 2000, 2000)
    larger = [partial(nx.random_regular_graph, delta, n, seed=0) for delta in range(1, 10)]
    return [
        all_graphs(settings, settings.vertices(7, 8, 9), judge=judge, cases=CASES, cost=2e-3),
        sampled(
            f"regular graphs with {n:,} vertices, Δ = 1..9", larger, judge=judge, cost=n / 2000
        ),
        arithmetic_step("count", "the number of colors, for even and for odd Δ", COLOR_COUNT),
    ]


CLAIM = Claim(
    "edge-coloring",
    "Theorem: 3Δ/2-edge coloring",
    "The algorithm properly colors the edges of a simple graph with at most ⌊3Δ/2⌋ colors.",
    checks,
)
