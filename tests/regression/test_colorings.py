"""The colorings, held against each step of their pseudocode."""

from collections import Counter
from fractions import Fraction
from functools import partial
from itertools import count, product
from math import ceil, floor
from typing import Any

import networkx as nx
import pytest

from checkers.claims import edge_coloring as three_halves
from checkers.claims import three_coloring as algorithm_a
from checkers.families.hard_graphs import biclique_of_hard_balls, hub_of_cycles
from checkers.families.ids import numbering
from checkers.framework.colorings import Graph
from checkers.framework.sweep import valid
from checkers.oracles import validators
from checkers.oracles.cnf import Formula
from checkers.oracles.hard_clusters import SPLIT_NEEDS
from checkers.oracles.procedure import COLORS, procedure
from checkers.oracles.sat import incremental
from checkers.oracles.validators import max_degree
from checkers.regression.extractions import require_cases
from proofs.compare import execution
from verified_hall import (
    Run,
    clustering,
    degree_splitting,
    edge_coloring,
    fast_edge_coloring,
    three_coloring,
)
from verified_hall.coloring.boundary import THRESHOLD, choose_edges, chosen_color, procedure_case
from verified_hall.coloring.cluster import Cluster
from verified_hall.coloring.clustering import POWER, clusters_of
from verified_hall.coloring.edge_coloring import CASES
from verified_hall.coloring.fast_edge_coloring import schedule
from verified_hall.local import Network
from verified_hall.local.network import Link, link


@pytest.mark.parametrize(
    "build",
    [
        *(partial(algorithm_a.sample, seed) for seed in (0, 2)),
        *algorithm_a.RARE,
        biclique_of_hard_balls,
    ],
)
def test_the_steps_of_algorithm_a(build):
    """Every cluster is counted under its case, and a tree's chosen edges follow the procedure."""
    graph = build()
    ids = numbering(graph, "own")
    run, center_of = three_coloring(graph, ids=ids), clustering(graph, ids=ids).output
    clusters = clusters_of(network := Network.of(graph, ids), center_of)
    chosen = choose_edges(network, clusters, POWER, THRESHOLD)
    expanding = {c.center for c in clusters if len(c.boundary) >= SPLIT_NEEDS}
    assert set(chosen) == expanding, "the wrong clusters choose edges"
    distinct = {e for three in chosen.values() for e in three}
    assert len(distinct) == 3 * len(chosen), "the clusters do not get three edges each"

    def blocked(e: Link) -> list[int]:
        """Return the color of the lower intercluster edge that ``e`` meets, which goes first."""
        meeting = {link(v, u) for v in e for u in graph[v] if center_of[u] != center_of[v]}
        return [run.output.edges[f]["color"] for f in meeting if f < e]

    cases = Counter(_kind(graph, cluster) for cluster in clusters)
    for cluster in (c for c in clusters if c.center in chosen and c.is_tree):
        head = {link(*e): e[0] for e in cluster.boundary}
        three = sorted(chosen[cluster.center], key=lambda e: (len(blocked(e)), e))
        degrees, colors = (
            [len(graph[head[e]]) for e in three],
            [run.output.edges[e]["color"] for e in three],
        )
        for turn, e in enumerate(three):
            due = chosen_color(degrees, colors[:turn], [c for c in COLORS if c not in blocked(e)])
            assert colors[turn] == due, f"edge {e} is not colored by the procedure"
        cases[procedure_case(degrees)] += 1
    require_cases(Counter(case.split(",")[0] for case in run.cases.elements()), cases)


def _kind(graph: Graph, cluster: Cluster) -> str:
    if not cluster.edges:
        return "single vertex"
    if any(len(graph[u]) + len(graph[v]) < 5 for u, v in cluster.edges):
        return "low-degree edge"
    return "hard tree" if nx.is_tree(nx.Graph(cluster.edges)) else "even cycle"


@pytest.mark.parametrize("build", [partial(three_halves.sample, delta, 30) for delta in range(10)])
def test_the_layers(build):
    """Each three colors in turn form a (3)-graph, and lower the degrees that are left by two."""
    graph = build()
    run, delta = edge_coloring(graph, ids=numbering(graph, "own")), max_degree(graph)
    colored: list[Any] = list(run.output.edges(data="color"))
    for layer in range((delta + 1) // 2):
        valid(validators.three_graph(nx.Graph([e for *e, c in colored if (c - 1) // 3 == layer])))
        left = Counter(v for *e, c in colored if c > 3 * layer for v in e)
        assert max(left.values(), default=0) <= delta - 2 * layer, "a degree has not dropped"
    _require_extractions(run, delta, parts=1)


def _require_extractions(run: Run[Any], delta: int, parts: int) -> None:
    each = max(0, (delta - 1) // 2), delta > 0 and delta % 2 == 0, delta % 2
    found = [run.cases[case] for case in CASES]
    assert found == [parts * number for number in each], f"the last steps are counted as {found}"


@pytest.mark.parametrize("epsilon", [Fraction(1), Fraction(9, 10), Fraction(1, 2)], ids=str)
@pytest.mark.parametrize("delta", [0, 1, 2, 29, 30, 32, 33, 34, 59, 60, 67, 128])
def test_the_parts(delta, epsilon):
    """The schedule is that of the proof, and the palettes follow the first splitting."""
    h, b, part_degree = schedule(delta, epsilon)
    parts = max([0, *(k for k in range(delta) if 15 * 2**k <= epsilon * delta)])
    log, worst = next(k for k in count(1) if 2**k >= delta), delta
    for _ in range(h):
        worst = floor((worst + Fraction(worst, b) + 4) / 2)
    assert (h, b, part_degree) == (parts, ceil(20 * log / epsilon), worst), "the schedule differs"
    graph = nx.star_graph(delta) if delta % 2 else hub_of_cycles(delta // 2, 3)
    run = fast_edge_coloring(graph, epsilon)
    _require_extractions(run, part_degree, parts=2**h)
    halves = degree_splitting(graph, Fraction(1, b)).output
    for e, half in nx.get_edge_attributes(halves, "color").items() if h else ():
        palette = (run.output.edges[e]["color"] - 1) // (3 * part_degree // 2)
        assert palette // 2 ** (h - 1) + 1 == half, "the palettes do not follow the splitting"


def test_the_formulas_admit_what_the_procedure_does():
    procedure(f := Formula())
    solver = incremental(f)
    for degrees, blocked in product(product((2, 3), repeat=3), product((None, *COLORS), repeat=3)):
        colors = []
        for taken in blocked:
            colors.append(chosen_color(degrees, colors, [c for c in COLORS if c != taken]))
        assert solver.solve(execution(f, degrees, blocked, colors)), (degrees, blocked)
