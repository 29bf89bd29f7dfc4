"""Undirected degree splitting."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

import networkx as nx

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.scopes import all_graphs, sampled
from checkers.claims.kinds.sweep import valid
from checkers.claims.kinds.validity import arithmetic_step
from checkers.oracles import validators
from checkers.oracles.arithmetic import DISCREPANCY
from verified_hall import degree_splitting
from verified_hall.orientation.degree_splitting import CASES

GAMMAS = (Fraction(1, 2), Fraction(1, 10))


def judge(graph: "nx.Graph[int]") -> Iterator[str]:
    for gamma in GAMMAS:
        run = degree_splitting(graph, gamma)
        colors: validators.ColoredEdges = run.output.edges(data="color")
        valid(validators.degree_splitting(graph, colors, gamma, slack=3), gamma=str(gamma))
        yield from run.cases.elements()


def hub_of_cycles(cycles: int, length: int) -> "nx.Graph[int]":
    """Return cycles that share vertex 0 and nothing else, so that all their breaks want it."""
    graph: nx.Graph[int] = nx.Graph()
    for start in range(1, cycles * (length - 1), length - 1):
        nx.add_cycle(graph, [0, *range(start, start + length - 1)])
    return graph


def checks(settings: Settings) -> list[Check]:
    n = settings.by_profile(60, 400, 400)
    larger = [partial(nx.random_regular_graph, delta, n, seed=0) for delta in (4, 15, 32, 41)]
    larger += [partial(hub_of_cycles, 30, length) for length in (3, 5, 11, 43)]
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
        arithmetic_step(
            "discrepancy", "what breaks and odd cycles add to the discrepancy", DISCREPANCY
        ),
    ]


CLAIM = Claim(
    "degree-splitting",
    "Theorem: undirected degree splitting (cited)",
    "The algorithm 2-colors the edges with discrepancy at most γ·d + 3; the paper needs γ·d + 4.",
    checks,
)
