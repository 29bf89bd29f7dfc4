"""Algorithm 𝒜 as a whole."""

from collections.abc import Iterator
from functools import partial

import networkx as nx

from checkers.claims.coloring import hard_clusters, stuck_graph
from checkers.claims.coloring.cluster_extension import PRINTED_POWER
from checkers.claims.kinds.check import Check, Claim, Json, Settings
from checkers.claims.kinds.scopes import all_three_graphs, sampled
from checkers.claims.kinds.sweep import Refuted, require, valid
from checkers.families.records import clustering_record, to_graph, to_json
from checkers.families.samples import random_three_graph, subdivided_cubic_graph
from checkers.oracles import validators
from checkers.oracles.coloring import is_edge_colorable
from checkers.oracles.hard_clusters import AlternatingTree
from verified_hall import three_coloring
from verified_hall.coloring import boundary, extension
from verified_hall.coloring.clustering import POWER, assign_centers, clusters_of
from verified_hall.local import Network
from verified_hall.local.network import Link

BACKWARDS = "expanding tree with a tail no farther than its head"


def judge(graph: "nx.Graph[int]") -> Iterator[str]:
    run = three_coloring(graph, ids={v: v for v in graph})
    valid(validators.edge_coloring(graph, run.output.edges(data="color"), 3))
    yield from run.cases.elements()


def judge_small(graph: "nx.Graph[int]") -> Iterator[str]:
    require(is_edge_colorable(graph, 3), "SAT finds no 3-edge-coloring")
    return judge(graph)


def judge_large(graph: "nx.Graph[int]") -> Iterator[str]:
    yield from judge(graph)
    yield from (BACKWARDS for _ in backwards(graph, POWER))


def backwards(graph: "nx.Graph[int]", power: int) -> list[Link]:
    """Return the edges at expanding trees whose outer end is no farther from the center."""
    network, found = Network.of(graph, {v: v for v in graph}), []
    for cluster in clusters_of(network, assign_centers(network, power)):
        if cluster.is_tree and len(cluster.boundary) >= boundary.THRESHOLD:
            distance = nx.single_source_shortest_path_length(to_graph(cluster), cluster.center)
            found += [(u, v) for u, v in cluster.boundary if distance[v] <= distance[u]]
    return found


def judge_printed(graph: "nx.Graph[int]") -> list[str]:
    """As printed, distance orients the edges at an expanding tree towards its center."""
    if not backwards(graph, PRINTED_POWER):
        return []
    while smaller := next(
        filter(partial(backwards, power=PRINTED_POWER), _less_one_vertex(graph)), None
    ):
        graph = smaller
    center_of = assign_centers(Network.of(graph, {v: v for v in graph}), PRINTED_POWER)
    raise Refuted(
        f"boundary edges {backwards(graph, PRINTED_POWER)} do not point into their tree",
        **to_json(graph),
        **clustering_record(center_of),
    )


def _less_one_vertex(graph: "nx.Graph[int]") -> Iterator["nx.Graph[int]"]:
    for v in sorted(graph):
        smaller = graph.copy()
        smaller.remove_node(v)
        yield smaller


def judge_facing(given: Json) -> Iterator[str]:
    """Face the smallest hard clusters with another tree: first-fit colors would not extend."""
    ball = AlternatingTree(given["center_degree"], POWER).ball()
    for graph in stuck_graph.completions(*ball, POWER):
        yield from judge(graph)


def checks(settings: Settings) -> list[Check]:
    seeds = range(settings.by_profile(2, 20, 20))
    larger = [partial(subdivided_cubic_graph, 1500, seed) for seed in seeds]
    larger += [partial(random_three_graph, 1000, seed) for seed in seeds]
    printed: list[Check] = []
    if settings.as_published:
        stuck = hard_clusters.search("printed-power", PRINTED_POWER, 9)
        stuck.erratum = 1
        heads = sampled(
            "random (3)-graphs with 60 vertices, shrunk: edges oriented by distance",
            [partial(random_three_graph, 60, seed) for seed in range(400)],
            name="printed-heads",
            judge=judge_printed,
            cost=0.01,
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
            cost=2.0,
        ),
        sampled(
            "two facing trees, where the coloring procedure is needed",
            [partial(dict, center_degree=d) for d in hard_clusters.CENTER_DEGREES],
            name="facing-trees",
            judge=judge_facing,
            cases=["hard tree, friendly edge"],
            cost=0.2,
        ),
    ]


CLAIM = Claim(
    "three-coloring",
    "Lemma: coloring (3)-graphs",
    "Algorithm 𝒜 properly colors the edges of a (3)-graph with three colors.",
    checks,
)
