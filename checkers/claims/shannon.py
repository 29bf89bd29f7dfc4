"""Shannon's bound. Take a multigraph without loops, whose degrees count parallel edges.

1. ``edge_coloring`` properly colors its edges, under their keys, with the colors 1..⌊3Δ/2⌋.
2. If Δ ≥ 3, ``extract_three_graph`` takes a (3)-graph and leaves degrees of at most Δ - 2.
   ``three_coloring`` colors that (3)-graph with three colors.
3. ``degree_splitting`` has discrepancy at most γ·d + 3, and ``fast_edge_coloring`` uses at most
   (3/2+ε)Δ colors.
"""

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

import networkx as nx

from checkers import guards
from checkers.families.bundles import random_in_class, shannon_triangle
from checkers.families.ids import numbering
from checkers.families.lazy import Lazy
from checkers.families.multigraphs import multigraphs
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.colorings import require_coloring
from checkers.framework.scopes import sampled
from checkers.framework.sweep import Sweep, reached, require, valid
from checkers.oracles.classes import outside_class
from checkers.oracles.validators import max_degree
from verified_hall import (
    Run,
    degree_splitting,
    edge_coloring,
    extract_three_graph,
    fast_edge_coloring,
    three_coloring,
)
from verified_hall.coloring.extraction import CASES

Multigraph: TypeAlias = "nx.MultiGraph[int]"
TIGHT = "all ⌊3Δ/2⌋ colors are used"


def judge_coloring(algorithm: Callable[..., Run[Any]], graph: Multigraph) -> list[str]:
    """Line 1: the coloring is proper, keeps the keys, and uses at most ⌊3Δ/2⌋ colors."""
    run = algorithm(graph, ids=numbering(graph, "own"))
    limit = 3 * max_degree(graph) // 2
    require_coloring(graph, run.output, limit)
    require(all(e in run.output.edges for e in graph.edges), "an edge has lost its key")
    used = {c for *_, c in run.output.edges(data="color")}
    cases = reached(run.cases)
    if len(used) == limit:
        cases.append(TIGHT)
    return cases


def with_distinct_keys(graph: Multigraph) -> Multigraph:
    """Return a copy in which no two edges share a key, so that a mix-up of keys shows."""
    copy: Multigraph = nx.empty_graph(graph, nx.MultiGraph)
    for key, (u, v) in enumerate(graph.edges()):
        copy.add_edge(u, v, key)
    return copy


def judge(graph: Multigraph) -> list[str]:
    """Judge all three lines."""
    graph = with_distinct_keys(graph)
    delta = max_degree(graph)
    ids = numbering(graph, "own")
    # 2: the extraction takes a (3)-graph and lowers Δ by two, and three colors suffice for it.
    if delta >= 3:
        taken: Any = extract_three_graph(graph, ids=ids).output
        require(all(e in graph.edges for e in taken.edges), "an edge is not in the input")
        valid(outside_class(list(taken.edges()), k=2))  # the class C_2 is that of the (3)-graphs
        require(all(d - taken.degree[v] <= delta - 2 for v, d in graph.degree), "a degree stays")
        require_coloring(taken, three_coloring(taken, ids=ids).output, 3)
    # 3: the discrepancy for γ = 1/4, and the colors for ε = 1, are within their bounds.
    halves: Any = degree_splitting(graph, 0.25, ids=ids).output
    for v, degree in graph.degree:
        seen = Counter(c for *_, c in halves.edges(v, data="color"))
        require(seen[1] + seen[2] == degree, f"an edge at vertex {v} is in neither half")
        require(abs(seen[1] - seen[2]) <= degree / 4 + 3, f"vertex {v} has too high a discrepancy")
    require_coloring(graph, fast_edge_coloring(graph, 1, ids=ids).output, 5 * delta // 2)
    # 1: the coloring itself.
    return judge_coloring(edge_coloring, graph)


def all_multigraphs(settings: Settings, n: int, m: int, **check: Any) -> Sweep:
    families = Lazy(m + 1, lambda edges: multigraphs(n, edges, settings.nauty))
    scope = f"all multigraphs with {n} vertices and ≤ {m} edges"
    return Sweep(scope=scope, families=families, **check)


def triangles(settings: Settings, algorithm: Callable[..., Run[Any]]) -> Sweep:
    most = settings.by_profile(40, 200, 500)
    return sampled(
        f"Shannon's triangles with Δ ≤ {most}, which need every color",
        [partial(shannon_triangle, delta) for delta in range(1, most + 1)],
        name="tight",
        judge=partial(judge_coloring, algorithm),
        cases=[TIGHT],
        cost=most / 10**4,
    )


def checks(settings: Settings) -> list[Check]:
    n, m = settings.vertices(7, 7, 7), settings.edges(9, 10, 12)
    parts_n, parts_m = settings.few_vertices(4, 6, 7), min(m, 9)
    seeds = range(settings.by_profile(1, 10, 50))
    # k, vertices of degree ≤ k + 1, vertices of degree ≤ k, and parallel edges added at a time
    shapes = [
        (2, 60, 100, 2),
        (4, 0, 150, 2),
        (5, 0, 150, 2),
        (5, 20, 25, 3),
        (8, 10, 12, 8),
        (33, 4, 5, 9),
    ]
    line_1 = partial(judge_coloring, edge_coloring)
    return [
        all_multigraphs(settings, n, m, name="sweep", judge=line_1, cases=[TIGHT], cost=1.4e-3),
        all_multigraphs(settings, parts_n, parts_m, name="parts", judge=judge, cost=4e-3),
        triangles(settings, edge_coloring),
        sampled(
            "random multigraphs with many vertices of degree Δ ≤ 34, independent or not",
            [partial(random_in_class, *shape, seed) for shape in shapes for seed in seeds],
            judge=judge,
            cases=CASES,
            cost=0.04,
        ),
        *guards.controls("multigraph-coloring", "edge-coloring", "class"),
    ]


CLAIM = Claim(
    "shannon",
    "Beyond the paper: Shannon's bound on multigraphs",
    "The paper's algorithm properly colors the edges of a multigraph with at most ⌊3Δ/2⌋ colors.",
    checks,
    strongest="sweep",
    coq="local_edge_coloring",
    coq_proves="bound",
    coq_remark="Coq's algorithm colors by halving. The paper's extraction is tested here, and "
    "proved only on paper.",
)
