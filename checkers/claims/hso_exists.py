"""An HSO gives every edge a tail among its members, so that every vertex is a tail.

1. Where an HSO exists, ``saturate`` and ``orient`` find one.
2. If δ ≥ r ≥ 1, one exists.
"""

from functools import partial

from checkers import guards
from checkers.families.records import hypergraph_of
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import labelled, small_hypergraphs
from checkers.framework.sweep import OUTSIDE, require, valid
from checkers.framework.validity import arithmetic_step
from checkers.oracles import validators
from checkers.oracles.all_hypergraphs import no_hso
from checkers.oracles.arithmetic import DOUBLE_COUNTING
from checkers.oracles.brute_force import is_hall
from checkers.oracles.hall import has_saturating_matching
from checkers.witnesses.matrices import is_hypergraph, read
from verified_hall import Hypergraph, Violator, orient, saturate

SURPLUS, BALANCED = "δ > r", "δ = r"
SOLVABLE, UNSOLVABLE = "δ < r, with an HSO", "δ < r, without an HSO"
CASES = (SURPLUS, BALANCED, SOLVABLE, UNSOLVABLE)


def meets_hypothesis(graph: Hypergraph) -> bool:
    return graph.min_degree >= graph.rank >= 1


def judge(graph: Hypergraph) -> list[str]:
    # 1: we find an HSO wherever SAT says that there is one.
    answer = saturate(graph)
    exists = not isinstance(answer, Violator)
    require(has_saturating_matching(graph) == exists, "the matcher and the SAT oracle disagree")
    if not isinstance(answer, Violator):
        valid(validators.orientation(graph, orient(graph, answer).items()))
    # 2: δ ≥ r ≥ 1 is enough for one.
    if not meets_hypothesis(graph):
        return [OUTSIDE, SOLVABLE if exists else UNSOLVABLE]
    require(exists, "there is no HSO")
    return [SURPLUS if graph.min_degree > graph.rank else BALANCED]


def confirm(witness: Json) -> bool:
    """Does a model of the formula refute line 2, by the definitions?"""
    if not is_hypergraph(witness):
        return False
    graph = hypergraph_of(witness)
    return meets_hypothesis(graph) and not is_hall(graph, set(graph.vertices))


def checks(settings: Settings) -> list[Check]:
    size = settings.by_profile(4, 6, 6)
    symbolic = Refutation(
        name="symbolic",
        scope=f"all hypergraphs with {size} vertices, {size} or {size + 1} edges and δ ≥ r",
        obligations=[
            Obligation(f"{size}-{m}-{r}", partial(no_hso, size, m, delta=r, rank=r), read)
            for m in (size, size + 1)
            for r in range(1, size + 1)
        ],
        confirm=confirm,
        reason="there is no HSO",
    )
    step = arithmetic_step("counting", "double counting rules out a violator", DOUBLE_COUNTING)
    return [
        small_hypergraphs(settings, judge, CASES),
        labelled(settings, judge),
        symbolic,
        step,
        *guards.of_hso_formulas(symbolic),
        *guards.of_arithmetic(step),
        *guards.controls("hypergraph", "orientation", "hall-oracles", *guards.SAT, "smt"),
    ]


CLAIM = Claim(
    "hso-exists",
    "Lemma: existence of an HSO",
    "A hypergraph with δ ≥ r ≥ 1 has an HSO.",
    checks,
    strongest="sweep",
    coq="hall_theorem",
)
