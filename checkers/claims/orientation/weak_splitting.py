"""Weak splitting."""

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.scopes import all_hypergraphs, refused, sampled, shapes
from checkers.claims.kinds.sweep import valid
from checkers.oracles import validators
from verified_hall import Hypergraph, weak_splitting

CASES = ("δ = 2(r+1)", "δ > 2(r+1)")


def judge(graph: Hypergraph) -> list[str]:
    if graph.min_degree < 2 * (graph.rank + 1):
        return refused(weak_splitting, graph)
    valid(validators.weak_splitting(graph, weak_splitting(graph).output.items()))
    return [CASES[graph.min_degree > 2 * (graph.rank + 1)]]


def checks(settings: Settings) -> list[Check]:
    n, m = settings.vertices(3, 4, 4), settings.edges(11, 12, 12)
    larger = [g for r in (2, 3, 4, 5) for extra in (2, 3) for g in shapes(200, 2 * r + extra, r)]
    return [
        all_hypergraphs(n, m, settings.nauty, name="sweep", judge=judge, cases=CASES),
        sampled("regular hypergraphs with 200 vertices, r = 2..5", larger, judge=judge, cost=0.05),
    ]


CLAIM = Claim(
    "weak-splitting",
    "Corollary: weak splitting",
    "If δ ≥ 2(r+1), the algorithm 2-colors the edges so that every vertex sees both colors.",
    checks,
)
