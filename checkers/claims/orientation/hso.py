"""The deterministic HSO algorithm and its variants."""

from typing import Any

import networkx as nx

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.scopes import all_graphs, refused, with_surplus
from checkers.claims.kinds.sweep import require, valid
from checkers.oracles import validators
from checkers.oracles.brute_force import proven_radius
from checkers.oracles.hall import balls, has_saturating_matching
from verified_hall import Hypergraph, hso, hso_at, saturating_matching, sinkless_orientation

CASES = ("view is everything", "view is a proper part")


def judge(graph: Hypergraph) -> list[str]:
    rank = graph.rank
    low = [v for v, edges in graph.incident.items() if len(edges) <= rank]
    if low:
        valid(validators.orientation(graph, hso(graph, excuse=True).output.items(), low))
        return refused(hso, graph)
    require(has_saturating_matching(graph), "SAT finds no saturating matching")
    radius, cases = proven_radius(graph), []
    views = {v: graph.induced(balls(graph, v)[: 2 * radius + 1][-1]) for v in graph.vertices}
    for ids in {v: v for v in graph.vertices}, {v: len(graph.vertices) - v for v in graph.vertices}:
        run = hso(graph, ids=ids)
        valid(validators.orientation(graph, run.output.items()))
        require(run.rounds.total <= 4 * radius + 2, f"{run.rounds.total} rounds are too many")
        matching = saturating_matching(graph, ids=ids).output
        valid(validators.matching(graph, matching.items(), graph.vertices))
        for v, view in views.items():
            alone = hso_at(view, v, radius, ids)
            require(alone == matching[v], "the view alone gives another edge", vertex=v)
            cases.append(CASES[len(view.vertices) < len(graph.vertices)])
    return cases


def judge_graph(graph: "nx.Graph[Any]") -> list[str]:
    oriented = sinkless_orientation(graph, excuse=True).output
    edges = Hypergraph({frozenset(e): e for e in graph.edges()}, graph)
    low = [v for v in graph if len(graph[v]) < 3]
    valid(validators.orientation(edges, ((frozenset(e), e[0]) for e in oriented.edges()), low))
    return ["vertices excused" if low else "minimum degree 3"]


def checks(settings: Settings) -> list[Check]:
    n, cases = settings.vertices(7, 8, 8), ["minimum degree 3", "vertices excused"]
    return [
        *with_surplus(settings, judge, CASES),
        all_graphs(settings, n, name="graphs", judge=judge_graph, cases=cases, cost=3e-4),
    ]


CLAIM = Claim(
    "hso",
    "Theorem: deterministic HSO",
    "If δ > r, the vertices find an HSO from their radius-2R views, in at most 4R + 2 rounds.",
    checks,
)
