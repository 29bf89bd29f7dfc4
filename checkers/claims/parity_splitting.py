"""Weak splitting by parity. Let δ > r, and let R be the radius of ``dense-ball``.

1. ``parity_splitting`` colors the edges with two colors, so that every vertex sees both.
2. It takes at most 8R + 8 rounds, because no level exceeds R. In a saturating matching, a free edge
   has level 0, and the edge of a vertex lies one level above the lowest of its other edges.
3. δ = r is not enough: the triangle and the Fano plane have no such coloring.
"""

from checkers import guards
from checkers.families.family import listed
from checkers.families.ids import numbering
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.scopes import SURPLUS, regular, tight, with_surplus
from checkers.framework.sweep import OUTSIDE, Sweep, require, valid
from checkers.oracles import validators
from checkers.oracles.coloring import has_weak_splitting
from checkers.oracles.round_counts import radius_of
from verified_hall import Hypergraph, parity_splitting, saturating_matching
from verified_hall.orientation.parity_splitting import levels

LEAST_DEGREE, HIGHER_DEGREE = "δ = r + 1", "δ > r + 1"
CASES = (LEAST_DEGREE, HIGHER_DEGREE)
TRIANGLE = Hypergraph([(v, (v + 1) % 3) for v in range(3)])
FANO_PLANE = Hypergraph([(v, (v + 1) % 7, (v + 3) % 7) for v in range(7)])


def judge(graph: Hypergraph) -> list[str]:
    if graph.min_degree <= graph.rank:
        return [OUTSIDE]
    # 1: every vertex sees both colors.
    run = parity_splitting(graph, ids=numbering(graph, "shuffled"))
    valid(validators.weak_splitting(graph, run.output.items()))
    # 2: the rounds and the levels are within their bounds.
    radius = radius_of(graph)
    require(run.rounds.total <= 8 * radius + 8, f"it takes {run.rounds.total} rounds")
    highest = max(levels(graph, saturating_matching(graph).output).values())
    require(highest <= radius, f"an edge has level {highest}")
    return [HIGHER_DEGREE if graph.min_degree > graph.rank + 1 else LEAST_DEGREE]


def judge_no_surplus(graph: Hypergraph) -> list[str]:
    """Line 3: this hypergraph has δ = r, and no weak splitting."""
    require(graph.min_degree == graph.rank, "δ is not r")
    require(not has_weak_splitting(graph), "there is a weak splitting")
    return []


def checks(settings: Settings) -> list[Check]:
    return [
        *with_surplus(settings, judge, CASES),
        regular(settings, SURPLUS, judge=judge, cost=4e-4),
        tight(judge),
        Sweep(
            name="no-surplus",
            method="sat",
            scope="all 2-colorings of the triangle and of the Fano plane",
            families=[listed("planes", [TRIANGLE, FANO_PLANE])],
            judge=judge_no_surplus,
            cost=1e-3,
        ),
        *guards.controls("hypergraph", "weak-splitting", "splittable", "radius"),
    ]


CLAIM = Claim(
    "parity-splitting",
    "Beyond the paper: weak splitting for δ > r",
    "If δ > r, the algorithm 2-colors the edges so that every vertex sees both colors.",
    checks,
    strongest="regular",
    coq="local_weak_splitting",
    coq_proves="algorithm",
    coq_remark="Coq's algorithm finds each Hall graph by trying all candidates.",
)
