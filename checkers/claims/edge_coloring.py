"""``edge_coloring`` properly colors the edges of a simple graph with the colors 1..⌊3Δ/2⌋.

It extracts one (3)-graph after another, and spends three colors on each.
"""

from collections.abc import Iterator
from functools import partial

import networkx as nx

from checkers import guards
from checkers.families.hard_graphs import thin_biregular_graph
from checkers.families.ids import numbering, with_random_ids
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.colorings import Colorings, hard_ball, require_coloring
from checkers.framework.scopes import all_graphs, sampled, unusual_graphs
from checkers.framework.validity import arithmetic_step
from checkers.oracles.arithmetic import COLOR_COUNT
from checkers.oracles.validators import max_degree
from verified_hall.coloring.edge_coloring import CASES


def judge(colorings: Colorings, graph: "nx.Graph[int]") -> Iterator[str]:
    """Color the graph, whose vertices are their own ids, and name every case that the run met."""
    run = colorings.edge_coloring(graph, numbering(graph, "own"))
    require_coloring(graph, run.output, limit=3 * max_degree(graph) // 2)
    return run.cases.elements()


def sample(delta: int, n: int) -> "nx.Graph[int]":
    """Return a random Δ-regular graph. Three bounds on the ids take turns as Δ grows."""
    graph = nx.random_regular_graph(delta, n, seed=0)
    return with_random_ids(graph, (n, 10**6, 10**30)[delta % 3])


def checks(settings: Settings) -> list[Check]:
    colorings = Colorings.of(settings)
    n = settings.by_profile(200, 2000, 2000)
    regular = [partial(sample, delta, n) for delta in range(1, 10)]
    # Long rings of segments with degrees Δ and Δ - 1, where the matchings have the least slack.
    segments = n // 40
    thin = [partial(thin_biregular_graph, delta, segments) for delta in (3, 12)]
    step = arithmetic_step("count", "the number of colors, for even and for odd Δ", COLOR_COUNT)

    def judge_with_own_cases(graph: "nx.Graph[int]") -> Iterator[str]:
        """Count only the cases of this proof, and not those of its subroutines."""
        return (case for case in judge(colorings, graph) if case in CASES)

    return [
        # A graph whose extracted (3)-graph holds the smallest hard cluster. The cases of the
        # subroutines show that the run meets that cluster.
        *hard_ball(settings, judge, extracted=True),
        all_graphs(
            settings,
            settings.vertices(7, 8, 9),
            note=f"; {colorings}",
            revision=2,
            judge=judge_with_own_cases,
            cases=CASES,
            cost=2e-3,
        ),
        sampled(
            f"regular graphs with {n:,} vertices, Δ = 1..9, random ids; thin graphs; {colorings}",
            [*regular, *thin],
            revision=2,
            judge=judge_with_own_cases,
            cost=n / 2000,
        ),
        # Degenerate graphs, and this sample under large ids. Each arrives with old colors on it.
        unusual_graphs(judge_with_own_cases, partial(sample, delta=6, n=20), f"; {colorings}"),
        step,
        *guards.of_arithmetic(step),
        # The judge trusts the first. The next two test the validator for multigraphs and the
        # oracle for "there is no coloring", with which users' edge colorings are judged.
        *guards.controls("edge-coloring", "multigraph-coloring", "colorable", "smt"),
    ]


CLAIM = Claim(
    "edge-coloring",
    "Theorem: 3Δ/2-edge coloring",
    "The algorithm properly colors the edges of a simple graph with at most ⌊3Δ/2⌋ colors.",
    checks,
    strongest="sweep",
    coq="local_edge_coloring",
    coq_proves="bound",
    coq_remark="Coq's algorithm splits the graph into halves of lower degree. The paper's "
    "extraction is tested here, and proved only on paper.",
)
