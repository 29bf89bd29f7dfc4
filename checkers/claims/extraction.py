"""Extracting a (3)-graph. Let Δ ≥ 3 bound the degrees of a graph.

A (3)-graph has degrees at most 3, and no two adjacent vertices of degree 3.

1. ``reduce_degree`` takes at most two edges at each vertex, and leaves degrees of at most Δ - 1.
2. ``extract_three_graph`` takes a (3)-graph, and leaves degrees of at most Δ - 2.
3. That takes at most 20Δ·(log n + 5) rounds, for ids of up to 256 bits.
4. Line 2 holds for every choice of the five matchings that the paper's pseudocode allows.
"""

import math
from functools import partial

import networkx as nx

from checkers import guards
from checkers.families.hard_graphs import thin_biregular_graph, tower_graph
from checkers.families.ids import numbering, with_random_ids
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import all_graphs, sampled, unusual_graphs
from checkers.framework.sweep import OUTSIDE, require, valid
from checkers.oracles import validators
from checkers.oracles.all_extractions import failing_extraction, no_surplus
from checkers.oracles.validators import max_degree
from checkers.witnesses import extractions
from verified_hall import extract_three_graph, reduce_degree
from verified_hall.coloring.extraction import CASES


def judge(graph: "nx.Graph[int]", spare: int = 0) -> list[str]:
    """Δ is the maximum degree plus ``spare``. If that is 0, the functions are not told Δ."""
    delta = max_degree(graph) + spare
    if delta < 3:
        return [OUTSIDE]
    told = delta if spare else None
    ids = numbering(graph, "own")
    # 1: one reduction takes at most two edges at a vertex, and leaves degrees of at most Δ - 1.
    reduced = reduce_degree(graph, told, ids=ids).output
    require_lowered(graph, reduced, delta - 1)
    require(max_degree(reduced) <= 2, "ReduceDegree takes three edges at a vertex")
    # 2: the extraction takes a (3)-graph, and leaves degrees of at most Δ - 2.
    run = extract_three_graph(graph, told, ids=ids)
    require_lowered(graph, run.output, delta - 2)
    valid(validators.three_graph(run.output))
    # 3: the rounds are within their bound.
    most = 20 * delta * (math.log2(max(len(graph), 1)) + 5)
    require(run.rounds.total <= most, f"it takes {run.rounds.total} rounds")
    return list(run.cases.elements())


def require_lowered(graph: "nx.Graph[int]", part: "nx.Graph[int]", bound: int) -> None:
    """``part`` is a spanning subgraph, and without its edges no degree exceeds ``bound``."""
    require(set(part) == set(graph), "the vertices are not those of the input")
    require(all(graph.has_edge(*e) for e in part.edges()), "an edge is not in the input")
    for v in graph:
        left = len(graph[v]) - len(part[v])
        require(left <= bound, f"vertex {v} keeps {left} edges")


def thin(delta: int, length: int, id_bound: int) -> "nx.Graph[int]":
    return with_random_ids(thin_biregular_graph(delta, length), id_bound)


def every_choice(n: int) -> Refutation:
    """Line 4: no legal choice of the matchings makes the extraction fail, on up to n vertices.

    The formulas "result" assume that a matching can saturate the vertices of degree Δ that the
    first matching misses. The formulas "surplus" show why: those vertices are independent.
    """
    obligations = []
    for name, build, least_delta in [("result", failing_extraction, 3), ("surplus", no_surplus, 2)]:
        for delta in range(least_delta, n):
            formula = partial(build, n, delta)
            read = partial(extractions.read, delta)
            obligations.append(Obligation(f"{name}-{delta}", formula, read, seconds=0.3))
    return Refutation(
        name="every-choice",
        scope=f"all graphs with ≤ {n} vertices, under every legal choice of the matchings",
        obligations=obligations,
        confirm=extractions.confirm,
        reason="a legal choice of the matchings makes the extraction fail at vertex 0",
    )


def checks(settings: Settings) -> list[Check]:
    formulas = every_choice(n=settings.by_profile(7, 8, 8))
    # Δ, the length of the ring, and the bound on the ids
    shapes = [(3, 20, 10**30), (4, 40, 280), (9, 170, 10**6), (32, 2, 10**6)]
    shapes += settings.by_profile([], [(12, 300, 10**6), (64, 4, 10**30)], [(16, 400, 10**6)])
    largest_delta = max(delta for delta, _, _ in shapes)
    return [
        all_graphs(settings, settings.vertices(7, 8, 8), judge=judge, cases=CASES, cost=1e-3),
        sampled(
            f"thin rings with degrees Δ and Δ - 1, Δ ≤ {largest_delta}, random ids",
            [partial(thin, *shape) for shape in shapes],
            name="thin",
            revision=2,
            judge=judge,
            cost=settings.by_profile(0.1, 0.5, 1.0),
        ),
        sampled(
            "a tower with Δ = 20 and height 56, in which a Hall graph is far away",
            [partial(tower_graph, delta=20, height=56)],
            name="tower",
            judge=judge,
            cost=0.5,
        ),
        unusual_graphs(
            lambda graph: [*judge(graph), *judge(graph, spare=1), *judge(graph, spare=3)],
            partial(nx.random_regular_graph, 5, 30, seed=0),
        ),
        formulas,
        *guards.of_extraction_formulas(formulas),
        *guards.controls("three-graph", *guards.SAT),
    ]


CLAIM = Claim(
    "extraction",
    "Lemma: extracting (3)-graphs",
    "If Δ ≥ 3, the extracted edges form a (3)-graph and leave degrees of at most Δ - 2.",
    checks,
    strongest="every-choice",
)
