"""Edge coloring with (3/2 + ε)Δ colors."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from math import floor

from checkers.claims.kinds.check import Check, Claim, Json, Settings
from checkers.claims.kinds.scopes import parameters, sampled
from checkers.claims.kinds.sweep import OUTSIDE, Sweep, require, valid
from checkers.claims.kinds.validity import arithmetic_step
from checkers.families.samples import shuffled_circulant
from checkers.oracles import validators
from checkers.oracles.arithmetic import HALVING
from verified_hall import fast_edge_coloring
from verified_hall.coloring.fast_edge_coloring import CASES, schedule

EPSILONS = [Fraction(1, k) for k in (1, 2, 3, 5, 10, 100)] + [Fraction(9, 10)]


def judge(given: Json) -> Iterator[str]:
    delta, epsilon = given["delta"], Fraction(given["epsilon"])
    graph = shuffled_circulant(given["n"], delta, seed=0)
    run = fast_edge_coloring(graph, epsilon)
    limit = floor((Fraction(3, 2) + epsilon) * delta)
    valid(validators.edge_coloring(graph, run.output.edges(data="color"), limit))
    return (case for case in run.cases if case in CASES)


def judge_schedule(given: Json) -> Iterator[str]:
    """The schedule meets the hypotheses of the proof for all sizes, and its palettes fit."""
    delta = given["delta"]
    for epsilon in EPSILONS:
        h, b, part_degree = schedule(delta, epsilon)
        shown = {"epsilon": str(epsilon)}
        require((h == 0) == (epsilon * delta < 30), "splitting must start at εΔ = 30", **shown)
        require(h == 0 or 15 * 2**h <= epsilon * delta, "there are too many parts", **shown)
        require(b >= 10 and 20 * h <= epsilon * b, "γ is too large", **shown)
        worst = delta
        for _ in range(h):
            worst = floor((worst + Fraction(worst, b) + 4) / 2)
        require(part_degree >= worst, "a part may exceed its degree bound", **shown)
        colors = 2**h * (3 * part_degree // 2)
        require(colors <= (Fraction(3, 2) + epsilon) * delta, f"{colors} colors", **shown)
        yield CASES[min(h, 2)]


def judge_printed(given: Json) -> list[str]:
    """As printed, any ε > 1/Δ makes h = log(εΔ/15) a number of iterations."""
    parts = Fraction(given["epsilon"]) * given["delta"] / 15
    if 15 * parts <= 1:
        return [OUTSIDE]
    require(parts >= 1, f"h = log({parts}) is negative")
    return []


def checks(settings: Settings) -> list[Check]:
    top, n = settings.by_profile(2000, 50_000, 50_000), settings.by_profile(70, 400, 400)
    shapes = [(29, "1"), (30, "1"), (33, "1"), (60, "1/2"), (64, "1")]
    printed = Sweep(
        name="printed",
        scope="Δ ≤ 30 and seven values of ε: the number of iterations",
        families=parameters({"delta": d, "epsilon": str(e)} for d in range(31) for e in EPSILONS),
        judge=judge_printed,
        cost=1e-5,
        erratum=11,
    )
    return [
        *[printed] * settings.as_published,
        sampled(
            f"five regular graphs with {n} vertices, εΔ from 29 to 64",
            [partial(dict, n=n, delta=delta, epsilon=epsilon) for delta, epsilon in shapes],
            judge=judge,
            cases=CASES,
            cost=n / 200,
        ),
        Sweep(
            name="schedule",
            scope=f"the palette for every Δ ≤ {top:,} and seven values of ε, exactly",
            families=parameters({"delta": delta} for delta in range(top + 1)),
            judge=judge_schedule,
            cases=CASES,
            cost=2e-4,
        ),
        arithmetic_step("recurrence", "the degree recurrence and the number of colors", HALVING),
    ]


CLAIM = Claim(
    "fast-edge-coloring",
    "Corollary: (3/2+ε)Δ-edge coloring",
    "For 0 < ε ≤ 1, splitting and then coloring the parts uses at most (3/2 + ε)Δ colors.",
    checks,
)
