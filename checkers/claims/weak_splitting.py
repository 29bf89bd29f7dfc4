"""Weak splitting. Let δ ≥ 2(r+1), and let R' = max(1, ⌈log_q 2n⌉) for q = (⌊δ/2⌋-1)/(r-1).

For r = 1, let R' = 1. This is the radius of HSO once every vertex is split into two copies that
share out its edges. It can exceed the printed O(log_{δ/r} n), as erratum 8 explains.

1. ``weak_splitting`` colors the edges with two colors, so that every vertex sees both.
2. It takes at most 8R' + 8 rounds. Splitting and one HSO take only 4R' + 3. The bound is loose,
   so that another correct algorithm, such as ``parity_splitting``, could take the place of ours.
3. ``bipartite_weak_splitting`` finds such a coloring from the incidence graph.
"""

from collections.abc import Callable
from functools import partial

from checkers import guards
from checkers.claims import hso
from checkers.families.family import listed
from checkers.families.ids import numbering
from checkers.families.samples import thin_hypergraph
from checkers.families.strips import doubled
from checkers.families.tight import cage, disguised, incidence_graph
from checkers.families.towers import tower
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.scopes import Sizes, all_hypergraphs, if_published, regular, sampled, shapes
from checkers.framework.sweep import OUTSIDE, Sweep, require, valid
from checkers.oracles import validators
from checkers.oracles.round_counts import paper_radius
from verified_hall import Hypergraph, bipartite_weak_splitting, weak_splitting
from verified_hall.local.ids import Ids

LEAST_DEGREE, HIGHER_DEGREE = "δ = 2(r+1)", "δ > 2(r+1)"
CASES = (LEAST_DEGREE, HIGHER_DEGREE)
SIZES: Sizes = {(6, 2): (5, 6, 6), (7, 2): (4, 5, 5), (8, 3): (3, 4, 4), (9, 3): (3, 3, 4)}


def judge(graph: Hypergraph, ids: Ids | None = None) -> list[str]:
    if graph.min_degree < 2 * (graph.rank + 1):
        return [OUTSIDE]
    # 1: every vertex sees both colors.
    run = weak_splitting(graph, ids=ids)
    valid(validators.weak_splitting(graph, run.output.items()))
    # 2: it takes at most 8R' + 8 rounds.
    radius = paper_radius(2 * len(graph.vertices), graph.min_degree // 2, graph.rank)
    require(run.rounds.total <= 8 * radius + 8, f"it takes {run.rounds.total} rounds")
    return [HIGHER_DEGREE if graph.min_degree > 2 * (graph.rank + 1) else LEAST_DEGREE]


def judge_tight(graph: Hypergraph) -> list[str]:
    """Judge all three lines, with new names, a new order, huge ids and an added empty edge."""
    graph = disguised(graph)
    ids = numbering(graph, "huge")
    # 3: the same from the incidence graph. It has a node ("edge", e) unless the edge e is empty.
    bipartite, left = incidence_graph(graph)
    colored = bipartite_weak_splitting(bipartite, left, ids=ids).output
    colors = [(e, colored.nodes["edge", e].get("color")) for e in graph.edges if graph.members[e]]
    valid(validators.weak_splitting(graph, colors))
    return judge(graph, ids)


def judge_printed(graph: Hypergraph) -> list[str]:
    """As printed, the copies (v, 0) and (v, 1) of each vertex run HSO with the radius x(n).

    That is the paper's log_q n, which is not rounded up. A copy may then find no edge (erratum 3).
    """
    at = graph.incident  # the edges at v go to its two copies in turn
    halves = {e: [(v, at[v].index(e) % 2) for v in ends] for e, ends in graph.members.items()}
    return hso.judge_printed(Hypergraph(halves))


def checks(settings: Settings) -> list[Check]:
    n, m = settings.vertices(3, 4, 4), settings.edges(11, 12, 12)
    larger = []
    for rank in 2, 3, 4, 5:
        for delta in 2 * rank + 2, 2 * rank + 3:
            larger += shapes(200, delta, rank)
    # Hall graphs have a large radius in these. ``doubled`` takes every edge twice, for δ ≥ 2(r+1).
    hard: list[Callable[[], Hypergraph]] = [
        lambda: doubled(cage(girth=8)),
        lambda: doubled(tower(delta=3, rank=2, height=3)),
        lambda: doubled(tower(delta=4, rank=3, height=4)),
        *(partial(thin_hypergraph, 40, delta, r) for delta, r in [(6, 2), (7, 2), (9, 3), (4, 1)]),
    ]
    printed = Sweep(
        name="printed",
        scope="2 vertices with 6 to 16 parallel edges, radius x(n) on the split instance",
        families=[listed("parallel", [Hypergraph([(0, 1)] * delta) for delta in range(6, 17)])],
        judge=judge_printed,
        cost=1e-3,
        erratum=3,
    )
    return [
        *if_published(settings, printed),
        all_hypergraphs(n, m, settings.nauty, name="sweep", judge=judge, cases=CASES),
        regular(settings, SIZES, judge=judge, cases=CASES, cost=3e-4),
        sampled("regular hypergraphs with 200 vertices, r = 2..5", larger, judge=judge, cost=0.05),
        sampled(
            "doubled towers and cages and thin hypergraphs, also as networkx graphs",
            hard,
            name="tight",
            judge=judge_tight,
            cases=CASES,
            cost=0.03,
        ),
        # No judge here needs "splittable". It guards the oracle with which the command
        # `verified-hall check` confirms that no weak splitting exists.
        *guards.controls("hypergraph", "weak-splitting", "splittable", "radius"),
    ]


CLAIM = Claim(
    "weak-splitting",
    "Corollary: weak splitting",
    "If δ ≥ 2(r+1), the algorithm 2-colors the edges so that every vertex sees both colors.",
    checks,
    strongest="regular",  # the sweep over SIZES
    coq="local_weak_splitting",
    coq_proves="bound",
    coq_remark="Coq's algorithm splits by parity. The paper's reduction is tested here, and "
    "proved only on paper.",
)
