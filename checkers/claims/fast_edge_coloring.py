"""Edge coloring by splitting. Let 0 < ε ≤ 1.

1. ``fast_edge_coloring`` properly colors the edges with the colors 1..⌊(3/2 + ε)Δ⌋.

It splits the edges h times with γ = 1/b, and colors each part with a palette of its own.

2. The degree bound that ``schedule`` gives the parts holds after any h such splittings,
3. and the 2^h palettes for that degree fit into (3/2 + ε)Δ colors.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import partial

import networkx as nx

from checkers import guards
from checkers.families.hard_graphs import hub_of_cycles
from checkers.families.ids import numbering, with_random_ids
from checkers.families.samples import shuffled_circulant
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.colorings import Colorings, hard_ball, require_coloring
from checkers.framework.scopes import if_published, parameters, sampled, unusual_graphs
from checkers.framework.sweep import OUTSIDE, Sweep, require
from checkers.framework.validity import arithmetic_step
from checkers.oracles.arithmetic import HALVING
from checkers.oracles.validators import max_degree
from verified_hall.coloring.fast_edge_coloring import (
    CASES,
    NO_SPLITTING,
    ONE_SPLITTING,
    SEVERAL_SPLITTINGS,
    schedule,
)

EPSILONS = [Fraction(1, k) for k in (1, 2, 3, 5, 10, 100)] + [Fraction(9, 10)]


def judge(
    colorings: Colorings, graph: "nx.Graph[int]", epsilon: Fraction = Fraction(1)
) -> Iterator[str]:
    """Line 1: the coloring is proper, and uses at most (3/2 + ε)Δ colors."""
    run = colorings.fast_edge_coloring(graph, epsilon, numbering(graph, "own"))
    require_coloring(graph, run.output, math.floor((Fraction(3, 2) + epsilon) * max_degree(graph)))
    return run.cases.elements()


def judge_schedule(given: Json) -> Iterator[str]:
    delta = given["delta"]
    for epsilon in EPSILONS:
        h, b, part_degree = schedule(delta, epsilon)
        # 2: the bound holds after h splittings, each with a discrepancy of at most d/b + 3.
        worst = delta
        for _ in range(h):
            worst = (worst + worst // b + 3) // 2
        require(part_degree >= worst, "a part may exceed its degree bound", epsilon=str(epsilon))
        # 3: the palettes of the 2^h parts fit.
        colors = 2**h * (3 * part_degree // 2)
        allowed = (Fraction(3, 2) + epsilon) * delta
        require(colors <= allowed, f"{colors} colors", epsilon=str(epsilon))
        if h == 0:
            yield NO_SPLITTING
        elif h == 1:
            yield ONE_SPLITTING
        else:
            yield SEVERAL_SPLITTINGS


def judge_sample(colorings: Colorings, given: Json) -> Iterator[str]:
    """Judge a Δ-regular graph on n vertices or, if Δ is too large for that, a hub of triangles."""
    n, delta = given["n"], given["delta"]
    if delta < n:
        graph = shuffled_circulant(n, delta, seed=0)
    else:
        graph = hub_of_cycles(delta // 2, length=3)
    cases = judge(colorings, with_random_ids(graph, given["ids"]), Fraction(given["epsilon"]))
    return (case for case in cases if case in CASES)  # and not those of the subroutines


def judge_printed(given: Json) -> list[str]:
    """As printed, there are h = log(εΔ/15) splittings for any ε > 1/Δ. Then h must be ≥ 0."""
    epsilon, delta = Fraction(given["epsilon"]), given["delta"]
    if epsilon * delta <= 1:
        return [OUTSIDE]
    parts = epsilon * delta / 15  # 2^h
    require(parts >= 1, f"h = log({parts}) is negative")
    return []


def checks(settings: Settings) -> list[Check]:
    max_delta = settings.by_profile(2000, 50_000, 50_000)
    n = settings.by_profile(70, 400, 400)
    colorings = Colorings.of(settings)
    shapes = [  # Δ, ε and the bound on the ids. Splitting starts at εΔ = 30.
        (29, "1", n),
        (30, "1", 10**6),
        (42, "7/10", n),
        (43, "7/10", 10**30),
        (60, "1/2", n),
        (67, "9/10", 10**6),
        (2 * n, "9/10", 10**6),  # the hub of n triangles
    ]
    printed = Sweep(
        name="printed",
        scope="Δ ≤ 30 and seven values of ε: the number of iterations",
        families=parameters({"delta": d, "epsilon": str(e)} for d in range(31) for e in EPSILONS),
        judge=judge_printed,
        cost=1e-5,
        erratum=11,
    )
    step = arithmetic_step("recurrence", "the degree recurrence and the number of colors", HALVING)
    return [
        *if_published(settings, printed),
        *hard_ball(settings, judge, extracted=True),
        sampled(
            f"six regular graphs with {n} vertices and a hub, random ids, εΔ ≥ 29; {colorings}",
            [partial(dict, n=n, delta=d, epsilon=epsilon, ids=ids) for d, epsilon, ids in shapes],
            revision=2,
            judge=partial(judge_sample, colorings),
            cases=CASES,
            cost=n / 200,
        ),
        unusual_graphs(
            partial(judge, colorings), partial(hub_of_cycles, cycles=16, length=3), f"; {colorings}"
        ),
        Sweep(
            name="schedule",
            scope=f"the palette for every Δ ≤ {max_delta:,} and seven values of ε, exactly",
            families=parameters({"delta": delta} for delta in range(max_delta + 1)),
            judge=judge_schedule,
            cases=CASES,
            cost=2e-4,
        ),
        step,
        *guards.of_arithmetic(step),
        *guards.controls("edge-coloring", "smt"),
    ]


CLAIM = Claim(
    "fast-edge-coloring",
    "Corollary: (3/2+ε)Δ-edge coloring",
    "For 0 < ε ≤ 1, splitting and then coloring the parts uses at most (3/2 + ε)Δ colors.",
    checks,
    strongest="samples",
    coq="local_fast_edge_coloring",
    coq_proves="bound",
    coq_remark="Coq's algorithm splits and colors by halving. The degree splitting and the "
    "extraction are tested here, and proved only on paper.",
)
