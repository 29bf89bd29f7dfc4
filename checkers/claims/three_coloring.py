"""Algorithm 𝒜 as a whole."""

from collections.abc import Iterator
from functools import partial

import networkx as nx

from checkers.claims import hard_clusters
from checkers.claims.cluster_extension import PRINTED_POWER
from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.sweep import Sweep, require, valid
from checkers.claims.scopes import all_three_graphs, sampled
from checkers.families.family import listed
from checkers.families.samples import random_three_graph, subdivided_cubic_graph
from checkers.oracles import validators
from checkers.oracles.coloring import is_edge_colorable
from verified_hall import three_coloring
from verified_hall.coloring import boundary, extension
from verified_hall.coloring.cluster import Cluster, Link
from verified_hall.coloring.clustering import POWER, assign_centers, clusters_of
from verified_hall.local import Network

BACKWARDS = "expanding tree with a tail no farther than its head"


def judge(graph: "nx.Graph[int]") -> Iterator[str]:
    run = three_coloring(graph)
    valid(validators.edge_coloring(graph, run.output.edges(data="color"), 3))
    yield from run.cases.elements()


def judge_small(graph: "nx.Graph[int]") -> Iterator[str]:
    require(is_edge_colorable(graph, 3), "SAT finds no 3-edge-coloring")
    return judge(graph)


def judge_large(graph: "nx.Graph[int]") -> Iterator[str]:
    yield from judge(graph)
    network = Network.of(graph)
    for cluster in clusters_of(network, assign_centers(network, POWER)):
        if cluster.is_tree and len(cluster.boundary) >= boundary.THRESHOLD and backwards(cluster):
            yield BACKWARDS


def backwards(cluster: Cluster) -> list[Link]:
    """Return the boundary edges whose outer end is no farther from the center, within G'_i."""
    around = nx.Graph([*cluster.edges, *cluster.boundary])
    distance = nx.single_source_shortest_path_length(around, cluster.center)
    return [(head, tail) for head, tail in cluster.boundary if distance[tail] <= distance[head]]


def judge_printed(graph: "nx.Graph[int]") -> list[str]:
    """As printed, the edges at a tree cluster can be oriented towards the center by distance."""
    network = Network.of(graph, {v: v for v in graph})
    center_of = assign_centers(network, PRINTED_POWER)
    for cluster in clusters_of(network, center_of):
        edges = backwards(cluster) if cluster.is_tree else []
        require(
            not edges,
            f"boundary edges {edges} of the tree around {cluster.center} do not point to it",
            centers=sorted(set(center_of.values())),
            cluster_of=[list(pair) for pair in sorted(center_of.items())],
        )
    return []


def lollipops(n: int) -> "list[nx.Graph[int]]":
    """Return the cycles through vertex 1 with a tail that ends in vertex 0, on n vertices."""
    found = []
    for length in range(3, n):
        for joint in range(1, length // 2 + 1):
            graph: nx.Graph[int] = nx.cycle_graph(range(1, length + 1))
            nx.add_path(graph, [1 + joint, *range(length + 1, n), 0])
            found.append(graph)
    return found


def checks(settings: Settings) -> list[Check]:
    seeds = range(settings.by_profile(2, 20, 20))
    larger = [partial(subdivided_cubic_graph, 1500, seed) for seed in seeds]
    larger += [partial(random_three_graph, 1000, seed) for seed in seeds]
    printed: list[Check] = []
    if settings.as_published:
        stuck = hard_clusters.search("printed-power", PRINTED_POWER, 9)
        stuck.erratum = 1
        heads = Sweep(
            name="printed-heads",
            scope="cycles with a tail, ≤ 18 vertices: edges oriented by distance",
            families=[listed(f"lollipops-{n}", lollipops(n)) for n in range(4, 19)],
            judge=judge_printed,
            cost=1e-3,
            erratum=2,
        )
        printed = [stuck, heads]
    return [
        *printed,
        all_three_graphs(settings, "", judge=judge_small, cases=extension.CASES[:3], cost=2e-3),
        sampled(
            "subdivided cubic graphs with 3,750 vertices, random (3)-graphs with 1,000",
            larger,
            judge=judge_large,
            cases=[*boundary.CASES, *extension.CASES[3:], BACKWARDS],
            cost=1.0,
        ),
    ]


CLAIM = Claim(
    "three-coloring",
    "Lemma: coloring (3)-graphs",
    "Algorithm 𝒜 properly colors the edges of a (3)-graph with three colors.",
    checks,
)
