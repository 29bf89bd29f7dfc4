"""Ball growing. Let δ > r, and let R = max(1, ⌈log_q n⌉) for q = (δ-1)/(r-1).

1. ``hall_radius`` is R.
2. For every vertex v, ``dense_ball`` returns a subgraph that contains v,
3. has at least as many edges as vertices,
4. and lies within distance R of v.
"""

import math
from fractions import Fraction

from checkers import guards
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.scopes import (
    SURPLUS,
    all_hypergraphs,
    if_published,
    parameters,
    regular,
    tight,
    with_surplus,
)
from checkers.framework.sweep import OUTSIDE, Sweep, require, valid
from checkers.framework.validity import arithmetic_step
from checkers.oracles import validators
from checkers.oracles.arithmetic import BALL_GROWING
from checkers.oracles.brute_force import floor_log, in_dense_subgraph
from checkers.oracles.hall import ball_of, balls
from checkers.oracles.round_counts import radius_of
from verified_hall import Hypergraph, dense_ball, hall_radius

WHOLE_COMPONENT = "whole component"
GROWTH_SLOWED = "growth slowed"
RADIUS_ATTAINED = "radius bound attained"
CASES = (WHOLE_COMPONENT, GROWTH_SLOWED, RADIUS_ATTAINED)


def judge(graph: Hypergraph) -> list[str]:
    if graph.min_degree <= graph.rank:
        return [OUTSIDE]
    # 1: the library's radius is R.
    radius = radius_of(graph)
    computed = hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
    require(computed == radius, f"hall_radius is {computed}, not {radius}")
    cases = []
    for v in graph.vertices:
        # 2: the answer is a subgraph that contains v.
        dense = dense_ball(graph, v)
        valid(validators.whole_edges(graph, dense), vertex=v)
        require(v in dense.vertices, "the subgraph lacks its center", vertex=v)
        # 3: it is dense.
        require(len(dense.edges) >= len(dense.vertices), "it has too few edges", vertex=v)
        # 4: it lies within distance R of v.
        around = balls(graph, v)  # around[x] holds the vertices within distance x
        reach = next((x for x, near in enumerate(around) if near >= dense.vertices), math.inf)
        require(reach <= radius, f"it reaches distance {reach}, beyond {radius}", vertex=v)
        component = around[-1]
        cases.append(WHOLE_COMPONENT if dense.vertices == component else GROWTH_SLOWED)
        if reach == radius:
            cases.append(RADIUS_ATTAINED)
    return cases


def judge_powers(given: Json) -> list[str]:
    """Line 1 for large n: ``hall_radius`` steps from k to k + 1 exactly after n = ⌊q^k⌋.

    That is where a logarithm in floating point is unsure.
    """
    delta, rank = given["delta"], given["r"]
    # R is 1 if there is at most one vertex, or if r ≤ 1.
    for n, r in (0, rank), (1, rank), (10**6, 1), (10**6, 0):
        require(hall_radius(n, delta, r) == 1, f"hall_radius is not 1 for n = {n}")
    q = Fraction(delta - 1, rank - 1)
    for n in (math.floor(q**k) + more for k in range(1, 61) for more in (0, 1)):
        radius = hall_radius(n, delta, rank)
        is_least = q**radius >= n and (radius == 1 or q ** (radius - 1) < n)
        require(radius >= 1 and is_least, f"hall_radius is {radius} for n = {n}", n=n)
    return []


def judge_printed(graph: Hypergraph) -> list[str]:
    """As printed, the radius is x(n) = log_q n, a real number. That ball has radius ⌊x(n)⌋."""
    if not graph.min_degree > graph.rank > 1:
        return [OUTSIDE]
    x = floor_log(Fraction(graph.min_degree - 1, graph.rank - 1), len(graph.vertices))
    for v in graph.vertices:
        dense = in_dense_subgraph(graph, v, ball_of(graph, v, x))
        require(dense, f"no subgraph within radius ⌊x(n)⌋ = {x} is dense", vertex=v, radius=x)
    return []


def checks(settings: Settings) -> list[Check]:
    printed = all_hypergraphs(
        n=4, m=6, nauty=False, name="printed", note=", radius x(n)", judge=judge_printed, erratum=3
    )
    step = arithmetic_step("counting", "the edge count and the growth of the ball", BALL_GROWING)
    return [
        *if_published(settings, printed),
        *with_surplus(settings, judge, CASES),
        regular(settings, SURPLUS, judge=judge, cases=[WHOLE_COMPONENT, GROWTH_SLOWED], cost=4e-4),
        tight(judge, cases=CASES),
        Sweep(
            name="powers",
            scope="R at n = ⌊q^k⌋ and one more, for k ≤ 60 and 2 ≤ r < δ ≤ 11",
            families=parameters({"delta": d, "r": r} for d in range(3, 12) for r in range(2, d)),
            judge=judge_powers,
            cost=3e-3,
        ),
        step,
        *guards.of_arithmetic(step),
        *guards.controls("hypergraph", "subgraph", "radius", "hall-oracles", "smt"),
    ]


CLAIM = Claim(
    "dense-ball",
    "Lemma: a dense subgraph near every vertex",
    "If δ > r, each vertex lies in a subgraph within radius R with as many edges as vertices.",
    checks,
    strongest="regular",
)
