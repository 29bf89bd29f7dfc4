"""Distributed Hall's Theorem. Let δ > r, and let R = max(1, ⌈log_q n⌉) for q = (δ-1)/(r-1).

1. For every vertex v, ``local_hall_graph`` returns a Hall subgraph that contains v,
2. and lies within distance R of v.
"""

import math
from fractions import Fraction
from functools import partial
from itertools import islice

import networkx as nx

from checkers import guards
from checkers.families.family import listed
from checkers.families.hypergraphs import hypergraphs
from checkers.families.records import to_json
from checkers.families.samples import lopsided_tree
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.scopes import (
    SURPLUS,
    all_hypergraphs,
    parameters,
    regular,
    sampled,
    tight,
    with_surplus,
)
from checkers.framework.sweep import OUTSIDE, Sweep, require, valid
from checkers.oracles import validators
from checkers.oracles.brute_force import floor_log, hall_sets, in_dense_subgraph
from checkers.oracles.hall import ball_of, balls, smallest_hall_radius
from checkers.oracles.round_counts import radius_of
from verified_hall import Hypergraph, local_hall_graph
from verified_hall.hall import carve
from verified_hall.hypergraph import Vertex

# The proof carves Hall graphs, the pieces, out of the ball around v until one contains v.
ONE_PIECE, SEVERAL_PIECES = "one piece", "several pieces"
NEAREST = "smallest radius attained"
NEEDS_R = "smallest radius is R"
CASES = (ONE_PIECE, NEAREST, NEEDS_R)


def judge_vertex(graph: Hypergraph, v: Vertex) -> list[str]:
    # 1: the answer is a Hall subgraph that contains v.
    found = local_hall_graph(graph, v)
    valid(validators.hall_graph(graph, found.matching.items(), [v]), vertex=v)
    valid(validators.subgraph(graph, found.graph, found.matching), vertex=v)
    # 2: it lies within distance R of v, and SAT agrees that some Hall graph is that near.
    radius = radius_of(graph)
    around = balls(graph, v)  # around[x] holds the vertices within distance x
    reach = next((x for x, near in enumerate(around) if near >= found.matching.keys()), math.inf)
    require(reach <= radius, f"the Hall graph reaches {reach}, beyond {radius}", vertex=v)
    smallest = smallest_hall_radius(graph, v)
    require(smallest is not None and smallest <= reach, f"SAT needs radius {smallest}", vertex=v)

    pieces = list(carve(graph, v))
    cases = [SEVERAL_PIECES if len(pieces) > 1 else ONE_PIECE]
    if smallest == reach:
        cases.append(NEAREST)
    if smallest == radius:
        cases.append(NEEDS_R)
    return cases


def judge(graph: Hypergraph, first: int | None = None) -> list[str]:
    """Judge all vertices, or only the ``first`` so many. A tower lists its root first."""
    if graph.min_degree <= graph.rank:
        return [OUTSIDE]
    return [case for v in islice(graph.vertices, first) for case in judge_vertex(graph, v)]


def judge_diameter(graph: Hypergraph) -> list[str]:
    """As printed, every vertex lies in a Hall graph of diameter log_{δ/r} n.

    Distances are taken in the whole hypergraph, which is the most lenient reading.
    """
    if graph.min_degree <= graph.rank:
        return [OUTSIDE]
    bound = floor_log(Fraction(graph.min_degree, graph.rank), len(graph.vertices))
    # The sets of vertices with that diameter are the cliques of this graph.
    close: nx.Graph[int] = nx.Graph({v: ball_of(graph, v, bound) - {v} for v in graph.vertices})
    covered: set[int] = set()
    for clique in nx.find_cliques(close):
        for vertices in hall_sets(graph, clique):
            covered |= vertices
            if covered.issuperset(clique):
                break
    for v in graph.vertices:
        require(v in covered, f"no Hall graph of diameter {bound} contains {v}", vertex=v)
    return []


def judge_removal(graph: Hypergraph) -> list[str]:
    """As in the pseudocode: a Hall graph is removed with every edge that touches it."""
    if graph.min_degree <= graph.rank:
        return [OUTSIDE]
    for removed in hall_sets(graph, graph.vertices):
        rest = graph.vertices - removed
        for v in sorted(rest):
            require(
                in_dense_subgraph(graph, v, rest),
                f"with the Hall graph on {sorted(removed)} removed, no dense subgraph contains {v}",
                vertex=v,
                removed=sorted(removed),
            )
    return []


def judge_empty_edges(sizes: Json) -> list[str]:
    """As printed, key lemma 1 must cover the empty edges that trimming leaves."""
    for base in hypergraphs(sizes["n"], sizes["m"] - sizes["empty"]):
        empty_edges = [()] * sizes["empty"]
        graph = Hypergraph([*base.members.values(), *empty_edges], base.vertices)
        exists = any(hall_sets(graph, graph.vertices))
        require(exists, "|E| ≥ |V|, yet there is no non-empty Hall subgraph", **to_json(graph))
    return []


def printed() -> list[Check]:
    bicliques = [Hypergraph(nx.complete_bipartite_graph(d, d).edges()) for d in range(3, 11)]
    sizes = [{"n": n, "m": n, "empty": k} for n in range(1, 4) for k in range(n + 1)]
    tiny = partial(all_hypergraphs, n=4, m=6, nauty=False)
    diameter = ", diameter log_{δ/r} n"
    return [
        tiny(name="printed-diameter", note=diameter, judge=judge_diameter, erratum=7),
        Sweep(
            name="printed-bicliques",
            scope=f"K_{{d,d}} for d = 3..10{diameter}",
            families=[listed("bicliques", bicliques)],
            judge=judge_diameter,
            cost=0.01,
            erratum=7,
        ),
        tiny(
            name="printed-removal",
            note=", carving without trimming",
            judge=judge_removal,
            erratum=5,
        ),
        Sweep(
            name="printed-empty-edges",
            scope="≤ 3 vertices and as many edges, empty ones allowed",
            families=parameters(sizes),
            judge=judge_empty_edges,
            cost=0.01,
            erratum=5,
        ),
    ]


def checks(settings: Settings) -> list[Check]:
    return [
        *(printed() if settings.as_published else []),
        *with_surplus(settings, judge, CASES),
        regular(settings, SURPLUS, judge=judge, cases=[ONE_PIECE, NEAREST], cost=8e-4),
        tight(partial(judge, first=3), note=", at three vertices each", cases=CASES),
        sampled(
            "three lopsided trees with δ = 4 and r = 3; the deepest needs a second carving",
            [partial(dict, depth=depth) for depth in (2, 3, 4)],
            name="lopsided",
            judge=lambda given: judge_vertex(lopsided_tree(given["depth"]), v=0),
            cases=[SEVERAL_PIECES],
            cost=0.5,
        ),
        *guards.controls(
            "hypergraph", "hall-graph", "subgraph", "radius", "hall-oracles", *guards.SAT
        ),
    ]


CLAIM = Claim(
    "local-hall",
    "Distributed Hall's Theorem",
    "If δ > r, each vertex lies in a Hall graph within radius R = max(1, ⌈log_q n⌉) of it.",
    checks,
    strongest="lopsided",
    coq="distributed_hall",
)
