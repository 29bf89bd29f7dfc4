"""Deterministic HSO. Let δ > r, and let R = max(1, ⌈log_q n⌉) for q = (δ-1)/(r-1).

1. ``hso`` returns an HSO, and ``saturating_matching`` gives every vertex an edge of its own.
2. Both take at most 4R + 2 rounds on the incidence graph.
3. Each vertex finds its edge by ``hso_at``, from the ball of radius 2R around it.
4. In any hypergraph, ``hso(excuse=True)`` makes every vertex of degree above r a tail. The other
   vertices are excused.
5. The forms for networkx graphs give sinkless orientations and saturating matchings.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import partial
from typing import Any

import networkx as nx

from checkers import guards
from checkers.families.ids import numbering
from checkers.families.named import within
from checkers.families.tight import incidence_graph
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.scopes import (
    SURPLUS,
    all_graphs,
    all_hypergraphs,
    if_published,
    regular,
    sampled,
    tight,
    with_surplus,
)
from checkers.framework.sweep import OUTSIDE, Refuted, Sweep, require, valid
from checkers.oracles import validators
from checkers.oracles.brute_force import floor_log
from checkers.oracles.round_counts import radius_of
from verified_hall import (
    Hypergraph,
    HypothesisError,
    bipartite_matching,
    hso,
    hso_at,
    saturating_matching,
    sinkless_orientation,
)
from verified_hall.hypergraph import Vertex
from verified_hall.local.ids import Ids

WHOLE_VIEW, PARTIAL_VIEW = "view is everything", "view is a proper part"
CASES = (WHOLE_VIEW, PARTIAL_VIEW)
NONE_EXCUSED, SOME_EXCUSED = "minimum degree 3", "vertices excused"
GRAPH_CASES = [NONE_EXCUSED, SOME_EXCUSED]


def judge_run(graph: Hypergraph, ids: Ids, among: Iterable[Vertex]) -> list[str]:
    """Judge lines 1 and 2, and line 3 at the vertices ``among``."""
    # 1: the outputs are an HSO and a saturating matching.
    oriented, matched = hso(graph, ids=ids), saturating_matching(graph, ids=ids)
    valid(validators.orientation(graph, oriented.output.items()))
    valid(validators.matching(graph, matched.output.items(), graph.vertices))
    # 2: they take at most 4R + 2 rounds.
    radius = radius_of(graph)
    rounds = max(oriented.rounds.total, matched.rounds.total)
    require(rounds <= 4 * radius + 2, f"it takes {rounds} rounds, although R = {radius}")
    # 3: the view of a vertex determines its edge. An algorithm may use Hall graphs of a smaller
    # radius than R, so any radius counts that its rounds have paid for.
    views = {v: _ball(graph, v, 2 * radius) for v in among}

    def same_edges(used: int) -> bool:
        try:
            return all(hso_at(view, v, used, ids) == matched.output[v] for v, view in views.items())
        except HypothesisError:  # that radius is too small
            return False

    paid = (matched.rounds.total - 2) // 4  # radius x costs 4x + 2 rounds
    agree = any(same_edges(used) for used in range(paid, -1, -1))
    require(agree, "the view alone gives another edge")
    return [WHOLE_VIEW if view is graph else PARTIAL_VIEW for view in views.values()]


def _ball(graph: Hypergraph, v: Vertex, radius: int) -> Hypergraph:
    """Return the subgraph within a radius of v. If that is everything, it is ``graph`` itself."""
    near = {v}
    for _ in range(radius):
        near |= {w for u in near for e in graph.incident[u] for w in graph.members[e]}
    return graph.induced(near) if len(near) < len(graph.vertices) else graph


def judge_excuses(graph: Hypergraph, ids: Ids | None = None) -> None:
    """Line 4: with excuses, every vertex of degree above r is a tail."""
    rank = graph.rank
    low = [v for v, edges in graph.incident.items() if len(edges) <= rank]
    valid(validators.orientation(graph, hso(graph, ids=ids, excuse=True).output.items(), low))


def judge(graph: Hypergraph, orders: Sequence[str] = ("sorted", "reversed")) -> list[str]:
    """Judge a hypergraph under these orders of the ids. If δ ≤ r, only line 4 applies."""
    if graph.min_degree <= graph.rank:
        judge_excuses(graph)
        return [OUTSIDE]
    cases = []
    for order in orders:
        ids = numbering(graph, order, seed=len(graph.edges))
        cases += judge_run(graph, ids, among=graph.vertices)
    return cases


def judge_tight(graph: Hypergraph) -> list[str]:
    """Judge lines 1 to 3, and line 4 when every third vertex keeps all its edges, r, or none."""
    vertices = list(graph.vertices)
    for kept in len(graph.edges), graph.rank, 0:
        lost = {v: graph.incident[v][kept:] for v in vertices[2::3]}
        cut = {}
        for e, ends in graph.members.items():
            cut[e] = [v for v in ends if e not in lost.get(v, ())]
        judge_excuses(Hypergraph(cut, vertices), numbering(graph, "sparse"))
    return judge(graph, orders=["sorted", "huge"])


def judge_large(given: Json) -> list[str]:
    graph = Hypergraph(nx.circular_ladder_graph(given["rungs"]))
    return judge_run(graph, numbering(graph, "shuffled"), among=list(graph.vertices)[::250])


def judge_graph(graph: "nx.Graph[Any]", ids: Ids | None = None) -> list[str]:
    """Line 5 for a graph or a multigraph: no vertex of degree 3 or more is a sink.

    Each edge gets an attribute "name", by which it is found again in the output.
    """
    for name, (*_, data) in enumerate(graph.edges(data=True)):
        data["name"] = name
    hypergraph = Hypergraph(dict(enumerate(graph.edges())), graph)
    low = [v for v in graph if len(hypergraph.incident[v]) < 3]
    arcs: Any = sinkless_orientation(graph, ids=ids, excuse=bool(low)).output.edges(data="name")
    valid(validators.orientation(hypergraph, ((e, tail) for tail, _, e in arcs), low))
    require(
        all({u, v} == set(hypergraph.members[e]) for u, v, e in arcs), "an arc has a wrong head"
    )
    return [SOME_EXCUSED if low else NONE_EXCUSED]


def judge_networkx(graph: Hypergraph) -> list[str]:
    """Line 5 for the incidence graph, whose matching must saturate, and if r = 2 for the graph."""
    ids = numbering(graph, "sparse")
    matched = bipartite_matching(*incidence_graph(graph), ids=ids).output
    pairs = [(v, e) for v in graph.vertices for _, e in matched[v]]
    valid(validators.matching(graph, pairs, graph.vertices))
    if graph.rank == 2:  # an edge with one member becomes a loop
        judge_graph(nx.MultiGraph([(e[0], e[-1]) for e in graph.members.values() if e]), ids)
    return []


def judge_printed(graph: Hypergraph) -> list[str]:
    """As printed, the radius is the real number log_q n. Its ball is that of radius ⌊log_q n⌋."""
    if not graph.min_degree > graph.rank > 1:
        return [OUTSIDE]
    radius = floor_log(Fraction(graph.min_degree - 1, graph.rank - 1), len(graph.vertices))
    try:
        hso(graph, radius=radius)
    except HypothesisError as error:
        raise Refuted(f"with the printed radius: {error}", radius=radius) from error
    return []


def with_rank_3(nauty: bool, **check: Any) -> Sweep:
    """More than a million hypergraphs with δ ≥ 4 and r ≤ 3, which need not be regular."""
    # n + m ≤ 16. That rules out 7 vertices, which need 10 edges.
    sizes = [(n, m) for n in range(1, 7) for m in range(4, 17 - n)]
    return Sweep(
        name="rank-3",
        scope="all hypergraphs with δ ≥ 4, rank ≤ 3 and ≤ 16 vertices and edges together",
        families=[within("hypergraphs", nauty, n, m, max_rank=3, min_degree=4) for n, m in sizes],
        **check,
    )


def checks(settings: Settings) -> list[Check]:
    n = settings.vertices(7, 8, 8)
    printed = all_hypergraphs(
        n=4, m=6, nauty=False, name="printed", note=", radius x(n)", judge=judge_printed, erratum=3
    )
    under_random_ids = partial(judge, orders=["sparse"])
    only_deep = []
    if settings.profile == "deep":
        only_deep.append(with_rank_3(settings.nauty, judge=under_random_ids, cost=1e-4))
    return [
        *if_published(settings, printed),
        *with_surplus(settings, judge, CASES),
        regular(settings, SURPLUS, ", under random ids", judge=under_random_ids, cost=7e-4),
        *only_deep,
        tight(judge_tight, cases=CASES),
        sampled(
            "a circular ladder with 10,000 vertices, and the views of 40 of them",
            [partial(dict, rungs=5000)],
            name="large",
            judge=judge_large,
            cost=1.0,
        ),
        all_graphs(settings, n, name="graphs", judge=judge_graph, cases=GRAPH_CASES, cost=3e-4),
        tight(judge_networkx, name="networkx", note=", as networkx graphs"),
        *guards.controls("hypergraph", "orientation", "matching", "radius"),
    ]


CLAIM = Claim(
    "hso",
    "Theorem: deterministic HSO",
    "If δ > r, the vertices find an HSO from their radius-2R views, in at most 4R + 2 rounds.",
    checks,
    strongest="regular",
    coq="local_hso",
    coq_proves="algorithm",
    coq_remark="Coq's algorithm finds each Hall graph by trying all candidates. The theorem for "
    "the matching is local_matching.",
)
