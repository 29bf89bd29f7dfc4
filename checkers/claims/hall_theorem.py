"""Hall's Theorem. In every hypergraph:

1. ``saturate`` finds a matching that gives every vertex an edge of its own, or a Hall violator.
2. Such a matching exists exactly if there is no violator.
"""

from checkers import guards
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.scopes import labelled, small_hypergraphs
from checkers.framework.sweep import require, valid
from checkers.oracles import validators
from checkers.oracles.brute_force import is_hall
from checkers.oracles.hall import has_saturating_matching
from verified_hall import Hypergraph, Violator, saturate

MATCHING, VIOLATOR = "matching", "violator"


def judge(graph: Hypergraph) -> list[str]:
    # 1: the answer is a saturating matching or a violator.
    answer = saturate(graph)
    if isinstance(answer, Violator):
        valid(validators.violator(graph, answer.vertices))
    else:
        valid(validators.matching(graph, answer.items(), graph.vertices))
    # 2: SAT finds a matching, and Hall's condition holds, exactly if the answer is a matching.
    found = not isinstance(answer, Violator)
    require(has_saturating_matching(graph) == found, "the matcher and the SAT oracle disagree")
    require(is_hall(graph, set(graph.vertices)) == found, "Hall's condition says otherwise")
    return [MATCHING if found else VIOLATOR]


def checks(settings: Settings) -> list[Check]:
    return [
        small_hypergraphs(settings, judge, [MATCHING, VIOLATOR]),
        labelled(settings, judge),
        *guards.controls("hypergraph", "matching", "violator", "hall-oracles", *guards.SAT),
    ]


CLAIM = Claim(
    "hall-theorem",
    "Hall's Theorem",
    "A hypergraph has a saturating matching or a Hall violator, and never both.",
    checks,
    strongest="sweep",
    coq="hall_theorem",
)
