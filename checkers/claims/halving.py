"""⌊3Δ/2⌋ colors by halving. Graphs may have parallel edges.

A graph is in C_k if its degrees are at most k + 1, and those of degree k + 1 are independent.

1. Peeling cuts a graph in C_k, k ≥ 3, into one in C_2 and one in C_{k-2}.
2. Halving cuts a graph in C_2k, k ≥ 1, into two in C_k.
3. The flips that end a halving succeed for every choice that the proof allows.
4. ``halving_edge_coloring`` properly colors the edges, under their keys, with 1..⌊3Δ/2⌋.
"""

from collections import Counter
from functools import partial
from itertools import count

from checkers import guards
from checkers.claims.shannon import Multigraph, all_multigraphs, judge_coloring, triangles
from checkers.families.bundles import random_in_class
from checkers.families.ids import numbering
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import sampled
from checkers.framework.sweep import reached, require, valid
from checkers.oracles.all_flips import failing_flips
from checkers.oracles.classes import outside_class
from checkers.witnesses import flips
from verified_hall import halving_edge_coloring
from verified_hall.coloring import flipping
from verified_hall.coloring.halving import CASES, halve, peel
from verified_hall.local.bundles import network_of
from verified_hall.local.network import Link


def judge_lemmas(graph: Multigraph) -> list[str]:
    """Lines 1 to 3, each with the least k for which the graph meets the hypothesis."""
    edges = sorted((min(e), max(e)) for e in graph.edges())
    # The least k for which the graph is in C_k. ``outside_class`` yields what violates that.
    least = next(k for k in count(1) if not any(outside_class(edges, k)))
    network = network_of(graph, numbering(graph, "own"))
    cases = Counter[str]()
    # 1: peeling gives a part in C_2 and a part in C_{k-2}.
    k = max(3, least)
    three_graph, rest = peel(network, k, cases)
    require(sorted(three_graph + rest) == edges, "peeling loses or adds an edge")
    valid([*outside_class(three_graph, 2), *outside_class(rest, k - 2)], peeled=three_graph)
    # 2: halving gives two parts in C_k.
    k = (least + 1) // 2  # so that 2k ≥ least
    first, second = halve(network, k, cases)
    require_halves(edges, first, second, k)
    # 3: the flips bring both halves into C_k, with our own choices. To give them more conflicts
    # than a splitting leaves, first move as many edges into one half as its degrees allow.
    degree = Counter(v for e in first for v in e)
    for e in list(second):
        if max(degree[v] for v in e) <= k:
            degree.update(e)
            second.remove(e)
            first.append(e)
    first, second = flipping.flip_conflicts(network, (first, second), k, cases)
    require_halves(edges, first, second, k)
    return reached(cases)


def require_halves(edges: list[Link], first: list[Link], second: list[Link], k: int) -> None:
    require(sorted(first + second) == edges, "halving loses or adds an edge")
    valid([*outside_class(first, k), *outside_class(second, k)], half=first)


def every_flip(sizes: list[tuple[int, int]]) -> Refutation:
    """Line 3: every legal choice of flips ends with both halves in C_k. The sizes are (k, n)."""
    return Refutation(
        name="every-flip",
        scope="all halved multigraphs with ≤ n vertices, under every legal choice of the flips, "
        f"for (k, n) = {', '.join(map(str, sizes))}",
        obligations=[
            Obligation(f"k-{k}", partial(failing_flips, n, k), partial(flips.read, k), seconds=0.3)
            for k, n in sizes
        ],
        confirm=flips.confirm,
        reason="a legal choice of the flips leaves a half outside C_k",
    )


def judge(graph: Multigraph) -> list[str]:
    """Line 4: the coloring by halving is proper, and uses at most ⌊3Δ/2⌋ colors."""
    return judge_coloring(halving_edge_coloring, graph)


def checks(settings: Settings) -> list[Check]:
    n, m = settings.vertices(7, 7, 7), settings.edges(9, 10, 12)
    lemmas_n, lemmas_m = settings.few_vertices(5, 6, 7), min(m, settings.by_profile(8, 10, 10))
    seeds = range(settings.by_profile(4, 40, 200))
    # k, vertices of degree ≤ k + 1, vertices of degree ≤ k, and parallel edges added at a time
    shapes = [(2, 40, 65, 1), (4, 30, 45, 1), (4, 30, 45, 2), (6, 20, 30, 2), (12, 12, 20, 3)]
    small, larger = [(1, 5), (2, 3)], [(1, 6), (2, 4), (3, 3)]  # pairs (k, n)
    formulas = every_flip(settings.by_profile(small, larger, larger))
    return [
        all_multigraphs(settings, n, m, name="sweep", judge=judge, cases=CASES, cost=1.6e-3),
        all_multigraphs(settings, lemmas_n, lemmas_m, name="lemmas", judge=judge_lemmas, cost=1e-3),
        triangles(settings, halving_edge_coloring),
        sampled(
            "both lemmas and the coloring, on random multigraphs rich in big vertices, Δ ≤ 13",
            [partial(random_in_class, *shape, seed) for shape in shapes for seed in seeds],
            judge=lambda graph: [*judge_lemmas(graph), *judge(graph)],
            cases=flipping.CASES,
            cost=0.02,
        ),
        formulas,
        *guards.of_flip_formulas(formulas),
        *guards.controls("multigraph-coloring", "class", *guards.SAT),
    ]


CLAIM = Claim(
    "halving",
    "Beyond the paper: ⌊3Δ/2⌋ colors in O(Δ log n) rounds",
    "Peeling and halving properly color the edges of a multigraph with at most ⌊3Δ/2⌋ colors.",
    checks,
    strongest="samples",
    coq="local_edge_coloring",
    coq_proves="algorithm",
    coq_remark="Coq's subroutines break symmetry by going through the bits of the ids.",
)
