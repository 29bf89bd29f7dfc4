"""A smaller radius for Distributed Hall's Theorem. Let δ > r.

Let N_0 = 1 and N_{x+1} = max(δ + 1, ⌈((δ-1)·N_x + r) / (r-1)⌉), and let R* be the least h ≥ 1 with
N_h ≥ n.

1. Every vertex lies in a Hall subgraph within distance R* of it.
2. ``sharp_hall_radius`` is R*, and R* ≤ R.
3. The root of a tower of height h needs radius h + 1. That is R*, but for the listed exceptions.

A tower has a root, h layers above it, and a last vertex, the apex. Its shape is (δ, r).
"""

import math
from itertools import islice, product

from checkers import guards
from checkers.families.towers import least_sizes, tower
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.scopes import Sizes, parameters, regular, tight
from checkers.framework.sweep import Sweep, require, valid
from checkers.oracles import validators
from checkers.oracles.hall import ball_of, balls, smallest_hall_radius
from verified_hall import Hypergraph, hall_radius, hall_subgraph, sharp_hall_radius

ATTAINED, NOT_NEEDED = "R* attained", "R* not needed"
CASES = (ATTAINED, NOT_NEEDED)
SIZES: Sizes = {(3, 2): (8, 10, 11), (4, 3): (4, 6, 6)}
FEWEST, NEEDS_ALL, NEEDS_LESS = "fewest vertices that need R*", "needs R*", "needs R* - 1"
TOWER_CASES = (FEWEST, NEEDS_ALL, NEEDS_LESS)
SHAPES = [(rank + more, rank) for rank, more in product(range(2, 9), range(1, 5))]
# The exceptions. From this height on, the towers of a shape have more than N_h + 1 vertices,
LARGER_FROM = dict.fromkeys([(6, 5), (7, 6), (8, 7), (9, 7), (9, 8), (10, 8)], 3)
# and from this height on, they need only R* - 1.
SHORT_FROM = {(8, 7): 5, (9, 8): 3}
MAX_HEIGHT = 6


def judge(graph: Hypergraph) -> list[str]:
    """Line 1: the ball of radius R* around each vertex has a Hall subgraph that contains it."""
    radius = sharp_hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
    cases = []
    for v in graph.vertices:
        matching = hall_subgraph(graph.induced(ball_of(graph, v, radius))).matching
        require(v in matching, f"no Hall graph within R* = {radius} contains {v}", vertex=v)
        valid(validators.hall_graph(graph, matching.items()), vertex=v)
        nearer = hall_subgraph(graph.induced(ball_of(graph, v, radius - 1))).matching
        cases.append(NOT_NEEDED if v in nearer else ATTAINED)
    return cases


def judge_formula(given: Json) -> list[str]:
    """Line 2: R* steps from h to h + 1 exactly after n = N_h, and never exceeds R."""
    delta, rank = given["delta"], given["r"]
    # R* is 1 if there is at most one vertex, or if r ≤ 1.
    for n, r in (0, rank), (1, rank), (10**6, 1), (10**6, 0):
        require(sharp_hall_radius(n, delta, r) == 1, f"R* is not 1 for n = {n}")
    for h, size in enumerate(islice(least_sizes(delta, rank), 1, 41), start=1):  # N_1 to N_40
        for more in 0, 1:
            n = size + more
            radius = sharp_hall_radius(n, delta, rank)
            require(radius == h + more, f"sharp_hall_radius is {radius}, not {h + more}", n=n)
            require(radius <= hall_radius(n, delta, rank), "R* exceeds R", n=n)
    return []


def judge_tower(given: Json) -> list[str]:
    """Line 3: the root needs radius h + 1, by counting edges, and on small towers also by SAT."""
    delta, rank, height = given["delta"], given["r"], given["height"]
    graph = tower(delta, rank, height)
    n = len(graph.vertices)
    around = balls(graph, 0)  # around[x] holds the vertices within distance x of the root
    require((graph.min_degree, graph.rank) == (delta, rank), "the tower has another δ or r")
    require(len(around) == height + 2, "the apex is at another distance")
    # The top of an edge is its last member. Within distance h, the tops differ and none is the
    # root. So a set of vertices there that has the root spans fewer edges than it numbers.
    tops = [ends[-1] for ends in graph.members.values() if around[height].issuperset(ends)]
    require(len(set(tops) - {0}) == len(tops), "an edge below the apex has no top of its own")
    if n <= 9:  # beyond, SAT struggles with the pigeonhole principle
        needed = smallest_hall_radius(graph, 0)
        require(needed == height + 1, f"SAT finds that the root needs radius {needed}")
    # The tower has the fewest vertices, and h + 1 is R*, unless it is listed as an exception.
    is_larger = height >= LARGER_FROM.get((delta, rank), math.inf)
    is_short = height >= SHORT_FROM.get((delta, rank), math.inf)
    require((n > least_size(height, delta, rank) + 1) == is_larger, f"the tower has {n} vertices")
    radius = sharp_hall_radius(n, delta, rank)
    expected = height + 2 if is_short else height + 1
    require(radius == expected, f"the root needs radius {height + 1}, and R* = {radius}")
    if is_short:
        return [NEEDS_LESS]
    return [NEEDS_ALL if is_larger else FEWEST]


def least_size(x: int, delta: int, rank: int) -> int:
    """Return N_x, the fewest vertices in a ball of radius x before any ball is dense."""
    return next(islice(least_sizes(delta, rank), x, None))


def towers(most: int) -> Sweep:
    """Judge the towers with N_h ≤ ``most``."""
    sizes = [
        {"delta": delta, "r": rank, "height": height}
        for height, (delta, rank) in product(range(1, MAX_HEIGHT + 1), SHAPES)
        if least_size(height, delta, rank) <= most
    ]
    short = ", ".join(f"{shape} from height {h}" for shape, h in SHORT_FROM.items())
    return Sweep(
        name="towers",
        scope=f"towers for r = 2..8, δ = r+1..r+4 and heights h ≤ {MAX_HEIGHT} with N_h ≤ {most:,}",
        families=parameters(sizes),
        judge=judge_tower,
        cases=TOWER_CASES,
        cost=most * 2e-6,
        findings={
            "R* is attained": f"for every (δ, r) of the scope, except {short}",
            "R* - 1 is needed": short,
        },
    )


def checks(settings: Settings) -> list[Check]:
    return [
        regular(settings, SIZES, judge=judge, cases=CASES, cost=5e-4),
        tight(judge, cases=CASES),
        towers(settings.by_profile(500, 3000, 30_000)),
        Sweep(
            name="formula",
            scope="R* at n = N_h and N_h + 1, for h ≤ 40, r = 2..8 and δ = r+1..r+4",
            families=parameters({"delta": delta, "r": rank} for delta, rank in SHAPES),
            judge=judge_formula,
            cost=5e-3,
        ),
        *guards.controls("hypergraph", "hall-graph", "hall-oracles", *guards.SAT),
    ]


CLAIM = Claim(
    "sharp-radius",
    "Beyond the paper: the sharp Hall radius",
    "If δ > r, each vertex lies in a Hall graph within radius R* ≤ R, and towers attain R*.",
    checks,
    strongest="regular",
    coq="distributed_hall",
    coq_proves="in part",
    coq_remark="Coq shows that R* is enough. That towers attain R* remains on paper.",
)
