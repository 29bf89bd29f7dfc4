"""For δ > r ≥ 2, a deterministic HSO algorithm needs Ω(log_δ n) rounds.

The paper derives this from round elimination, in a footnote. The checks here confirm the two facts
about HSO that the derivation starts from. Let δ, r ≥ 2.

1. HSO is a fixed point: two half-steps of round elimination give HSO again, up to names.
2. Neither HSO nor the problem between those half-steps can be solved in zero rounds.

The bound itself is proved in Coq, by another argument.
"""

from itertools import product

from checkers import guards
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.scopes import if_published, parameters
from checkers.framework.sweep import Sweep, require
from checkers.oracles.labeled_hso import hso_problem
from checkers.oracles.round_elimination import half_step, is_trivial, same_up_to_names

SURPLUS, NO_SURPLUS = "δ > r", "δ ≤ r"


def judge(given: Json) -> list[str]:
    delta, rank = given["delta"], given["r"]
    hso = hso_problem(delta, rank)
    between = half_step(hso)
    # 2: neither problem is trivial. Zero rounds for the one in between mean one round for HSO.
    require(not is_trivial(hso), "the edges can solve HSO in zero rounds")
    require(not is_trivial(between), "the edges can solve HSO in one round")
    # 1: HSO is a fixed point. This comes last, as a trivial problem in between would also spoil it.
    require(same_up_to_names(half_step(between), hso), "two half-steps give another problem")
    return [SURPLUS if delta > rank else NO_SURPLUS]


def judge_printed(given: Json) -> list[str]:
    """As printed, the lower bound holds for every constant r, so zero rounds are never enough."""
    hso = hso_problem(given["delta"], given["r"])
    require(not is_trivial(hso), "the edges can solve HSO in zero rounds")
    return []


def checks(settings: Settings) -> list[Check]:
    printed = Sweep(
        name="printed",
        scope="HSO in zero rounds, for 1 ≤ r < δ ≤ 4",
        families=parameters({"delta": d, "r": r} for d in range(2, 5) for r in range(1, d)),
        judge=judge_printed,
        cost=1e-4,
        erratum=15,
    )
    most = settings.by_profile(8, 12, 14)
    degrees = range(2, most + 1)
    return [
        *if_published(settings, printed),
        Sweep(
            name="fixed-point",
            scope=f"HSO under round elimination, for 2 ≤ δ, r ≤ {most}",
            step=True,
            families=parameters({"delta": d, "r": r} for d, r in product(degrees, degrees)),
            judge=judge,
            cases=[SURPLUS, NO_SURPLUS],
            cost=settings.by_profile(1e-3, 5e-3, 0.02),
        ),
        *guards.of_round_elimination(),
        *guards.controls("orientation", "sat"),
    ]


CLAIM = Claim(
    "optimality",
    "Lower bound: HSO needs logarithmic time (cited)",
    "If δ > r ≥ 2, HSO needs Ω(log_δ n) rounds: it is a fixed point of round elimination, and "
    "cannot be solved in zero rounds.",
    checks,
    strongest="fixed-point",
    coq="hso_log_lower_bound",
    coq_proves="bound",
    coq_remark="Coq's proof is direct, for nodes with ids, and does not use the fixed point. "
    "weak_splitting_lower_bound and edge_coloring_lower_bound are proved in the same way.",
)
