"""Undirected degree splitting. Let 0 < γ ≤ 1.

1. ``degree_splitting`` colors the edges with 1 and 2,
2. so that the two counts at a vertex of degree d differ by at most γ·d + 3.
3. It takes at most 100·⌈1/γ⌉·(log n + 10) rounds, for ids of up to 256 bits.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import partial
from typing import Any

import networkx as nx

from checkers import guards
from checkers.families.hard_graphs import hub_of_cycles, mixed_hub, ring_with_triangles
from checkers.families.ids import numbering, with_random_ids
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.scopes import all_graphs, sampled, unusual_graphs
from checkers.framework.sweep import require, valid
from checkers.framework.validity import arithmetic_step
from checkers.oracles import validators
from checkers.oracles.arithmetic import DISCREPANCY
from verified_hall import degree_splitting
from verified_hall.orientation.degree_splitting import CASES

GAMMAS = (Fraction(1, 2), Fraction(1, 10))
SHAPE_GAMMAS = ("1", "2/3", "51/100", "1/3", "0.3", "2/13")  # a decimal is passed as a float
SHAPES: dict[str, Callable[[int], "nx.Graph[int]"]] = {  # ``size`` only scales the graph
    "path": nx.path_graph,
    "short cycle": lambda size: nx.cycle_graph(5),
    "hub of triangles": lambda size: hub_of_cycles(size // 8, length=3),
    "hub of 7-cycles": lambda size: hub_of_cycles(size // 2, length=7),
    "hub of 24-cycles": lambda size: hub_of_cycles(size // 10, length=24),
    "hub of mixed cycles": lambda size: mixed_hub([3, 9, 14, 23, 19, 9, 27] * (size // 20)),
    # A cycle of length 2 is a pendant edge. The first shifts how the hub pairs its edges, so that
    # one trail runs through all long cycles.
    "hub on a trail": lambda size: mixed_hub([2, *[7, 4, 10] * (size // 12), 2, *[3] * 30]),
    "ring of 4-cliques": lambda size: nx.ring_of_cliques(size // 10, 4),
    "9-regular": lambda size: with_random_ids(nx.random_regular_graph(9, size // 3, seed=0), 10**6),
    "4-regular": lambda size: nx.random_regular_graph(4, size, seed=2),
    "squared ring": lambda size: nx.circulant_graph(size, [1, 2]),
    "clique": lambda size: with_random_ids(nx.complete_graph(size // 7), 10**30),
}
EXTREMES = [  # a trail that must be broken, and vertices that can afford only one break
    {"shape": "path", "size": 3000, "gamma": "1"},
    {"shape": "4-regular", "size": 1003, "gamma": "1/5"},
    {"shape": "ring with triangles", "size": 400, "gamma": "1/5"},
]


def judge(graph: "nx.Graph[int]", gammas: Iterable[Fraction | float] = GAMMAS) -> Iterator[str]:
    for gamma in gammas:
        run = degree_splitting(graph, gamma, ids=numbering(graph, "own"))
        exact = Fraction(str(gamma))  # the float 0.3 means 3/10
        # 1: the colors are 1 and 2.
        colors: list[Any] = list(run.output.edges(data="color"))
        require({c for *_, c in colors} <= {1, 2}, "a color is neither 1 nor 2", gamma=str(gamma))
        # 2: the discrepancy is at most γ·d + 3.
        valid(validators.degree_splitting(graph, colors, exact, slack=3), gamma=str(gamma))
        # 3: the rounds are within their bound.
        most = 100 * math.ceil(1 / exact) * (math.log2(max(len(graph), 1)) + 10)
        require(run.rounds.total <= most, f"it takes {run.rounds.total} rounds", gamma=str(gamma))
        yield from run.cases.elements()


def shaped(given: Json) -> tuple["nx.Graph[int]", list[Fraction | float]]:
    """Build the graph and the one value of γ that a record of ``shape_runs`` describes."""
    gamma = float(given["gamma"]) if "." in given["gamma"] else Fraction(given["gamma"])
    build = SHAPES.get(given["shape"], ring_with_triangles)  # which only EXTREMES names
    return build(given["size"]), [gamma]


def shape_runs(size: int) -> list[Json]:
    """Return the shapes, sizes and values of γ to judge, as records."""
    runs = [{"shape": s, "size": size, "gamma": gamma} for s in SHAPES for gamma in SHAPE_GAMMAS]
    runs += [{"shape": "squared ring", "size": 10 * size, "gamma": g} for g in ("2/3", "1/3")]
    # No ⌈1/γ⌉ below divides size + 1. Rounding γ would turn 0.3333 into 1/3, and 0.0001 into 0.
    for shape in "squared ring", "4-regular":
        for gamma in "1/2", "1/5", "0.3333", "0.0001":
            runs.append({"shape": shape, "size": size + 1, "gamma": gamma})
    return runs


def checks(settings: Settings) -> list[Check]:
    n = settings.by_profile(60, 400, 400)
    size = settings.by_profile(120, 480, 480)
    step = arithmetic_step(
        "discrepancy", "what breaks and odd cycles add to the discrepancy", DISCREPANCY
    )
    larger = [partial(nx.random_regular_graph, delta, n, seed=0) for delta in (4, 15, 32, 41)]
    larger += [partial(hub_of_cycles, cycles=30, length=length) for length in (3, 5, 11, 43)]
    return [
        all_graphs(
            settings,
            settings.vertices(7, 8, 8),
            note=", γ = 1/2 and 1/10",
            judge=judge,
            cases=CASES,
            cost=3e-3,
        ),
        sampled(
            f"regular graphs with {n} vertices and Δ ≤ 41, and odd cycles through one hub",
            larger,
            judge=judge,
            cases=CASES,
            cost=n / 400,
        ),
        sampled(
            f"hubs, rings and cliques of size about {size}, γ from 0.0001 to 1, and a long path",
            [run.copy for run in [*shape_runs(size), *EXTREMES]],
            name="shapes",
            judge=lambda given: judge(*shaped(given)),
            cases=CASES,
            cost=size / 8000,
        ),
        unusual_graphs(
            partial(judge, gammas=[0.4]), partial(nx.random_regular_graph, 5, 20, seed=0)
        ),
        step,
        *guards.of_arithmetic(step),
        *guards.controls("degree-splitting", "smt"),
    ]


CLAIM = Claim(
    "degree-splitting",
    "Theorem: undirected degree splitting (cited)",
    "The algorithm 2-colors the edges with discrepancy at most γ·d + 3; the paper needs γ·d + 4.",
    checks,
    strongest="samples",
)
