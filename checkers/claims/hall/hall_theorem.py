"""Hall's Theorem, and our matcher."""

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.scopes import small_hypergraphs
from checkers.claims.kinds.sweep import require, valid
from checkers.oracles import validators
from checkers.oracles.brute_force import is_hall
from checkers.oracles.hall import has_saturating_matching
from verified_hall import Hypergraph, Violator, saturate


def judge(graph: Hypergraph) -> list[str]:
    answer = saturate(graph)
    if isinstance(answer, Violator):
        valid(validators.violator(graph, answer.vertices))
    else:
        valid(validators.matching(graph, answer.items(), graph.vertices))
    found = not isinstance(answer, Violator)
    require(has_saturating_matching(graph) == found, "the matcher and the SAT oracle disagree")
    require(is_hall(graph, set(graph.vertices)) == found, "Hall's condition says otherwise")
    return ["matching" if found else "violator"]


def checks(settings: Settings) -> list[Check]:
    return [small_hypergraphs(settings, judge, ["matching", "violator"])]


CLAIM = Claim(
    "hall-theorem",
    "Hall's Theorem",
    "A hypergraph has a saturating matching or a Hall violator, and never both.",
    checks,
)
