"""Algorithm 𝒜 properly colors the edges of a (3)-graph with the colors 1, 2 and 3.

A (3)-graph has degrees at most 3, and no two adjacent vertices of degree 3. The algorithm clusters
it (Step 1), colors the edges between the clusters (Step 2), and extends those colors into each
cluster (Step 3). Step 2 matters only to hard clusters: trees whose degrees alternate between 2 and
3. Small and random graphs seldom have one, so most instances here are built from them.
"""

from collections.abc import Iterator
from functools import partial
from itertools import islice

import networkx as nx

from checkers import guards
from checkers.claims.cluster_extension import (
    CENTER_DEGREES,
    EASY_CASES,
    HARD_CASES,
    all_hard_clusters,
)
from checkers.families.family import Family
from checkers.families.hard_graphs import biclique_of_hard_balls, necklace_of_hard_balls
from checkers.families.ids import numbering, with_random_ids
from checkers.families.records import clustering_record, to_graph, to_json
from checkers.families.samples import random_three_graph, subdivided_cubic_graph
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.colorings import PRINTED_POWER, Colorings, hard_ball, require_coloring
from checkers.framework.scopes import all_three_graphs, sampled, unusual_graphs
from checkers.framework.sweep import Refuted, Sweep, require
from checkers.oracles.coloring import has_edge_coloring
from checkers.oracles.hard_clusters import AlternatingTree
from checkers.witnesses.stuck_graph import completions
from verified_hall.coloring import boundary
from verified_hall.coloring.clustering import assign_centers, clusters_of
from verified_hall.coloring.extension import FRIENDLY_EDGE
from verified_hall.local import Network
from verified_hall.local.network import Link

# How many graphs to build around each hard cluster. There are exponentially many in the power.
COMPLETIONS = 30


def judge(colorings: Colorings, graph: "nx.Graph[int]") -> Iterator[str]:
    run = colorings.three_coloring(graph, numbering(graph, "own"))
    require_coloring(graph, run.output, 3)
    return run.cases.elements()


def judge_small(colorings: Colorings, graph: "nx.Graph[int]") -> Iterator[str]:
    require(has_edge_coloring(graph, 3), "SAT finds no 3-edge-coloring")
    return judge(colorings, graph)


def judge_printed(graph: "nx.Graph[int]") -> list[str]:
    """As printed, distance orients the edges at an expanding tree towards its center."""
    if not misdirected(graph):
        return []
    graph = shrunk(graph)
    center_of = assign_centers(Network.of(graph, numbering(graph, "own")), PRINTED_POWER)
    raise Refuted(
        f"boundary edges {misdirected(graph)} do not point into their tree",
        **to_json(graph),
        **clustering_record(center_of),
    )


def misdirected(graph: "nx.Graph[int]") -> list[Link]:
    """Return the edges that leave an expanding tree of G^9 and get no farther from its center."""
    network = Network.of(graph, numbering(graph, "own"))
    found = []
    for cluster in clusters_of(network, assign_centers(network, PRINTED_POWER)):
        if cluster.is_tree and len(cluster.boundary) >= boundary.THRESHOLD:
            distance = nx.single_source_shortest_path_length(to_graph(cluster), cluster.center)
            found += [(u, v) for u, v in cluster.boundary if distance[v] <= distance[u]]
    return found


def shrunk(graph: "nx.Graph[int]") -> "nx.Graph[int]":
    """Delete one vertex after another, for as long as a misdirected edge remains."""
    for v in sorted(graph):
        smaller = graph.copy()
        smaller.remove_node(v)
        if misdirected(smaller):
            return shrunk(smaller)
    return graph


def printed() -> list[Check]:
    heads = sampled(
        "random (3)-graphs with 60 vertices, shrunk: edges oriented by distance",
        [partial(random_three_graph, 60, seed) for seed in range(400)],
        name="printed-heads",
        judge=judge_printed,
        cost=0.01,
        erratum=2,
    )
    return [all_hard_clusters("printed-power", PRINTED_POWER, threshold=9, erratum=1), heads]


def facing_trees(colorings: Colorings, as_published: bool) -> Sweep:
    """Join the boundary of each smallest hard cluster to a second tree.

    If the boundary edges simply took the first free color, those colors would not extend.
    """

    def shard(index: int) -> Iterator["nx.Graph[int]"]:
        inner, leaving = AlternatingTree(CENTER_DEGREES[index], colorings.power).ball()
        return islice(completions(inner, leaving, colorings.power), COMPLETIONS)

    family = Family("chosen", "built-in", None, estimate=2 * COMPLETIONS, shards=2, shard=shard)
    return Sweep(
        name="facing-trees",
        revision=2,
        method="sampling",
        scope=f"two facing trees, where the coloring procedure is needed; {colorings}",
        families=[family],
        judge=partial(judge, colorings),
        cases=colorings.expects([FRIENDLY_EDGE]),
        cost=0.01,
        erratum=1 if as_published else None,
    )


def chain(n: int) -> "nx.Graph[int]":
    """Return 43 hard clusters in a row, filled up to n vertices with isolated ones."""
    graph = necklace_of_hard_balls(44)
    graph.remove_nodes_from(nx.single_source_shortest_path_length(graph, 0, cutoff=5))  # one ball
    graph.add_nodes_from(range(max(graph) + 1, max(graph) + 1 + n - len(graph)))
    return graph


def sample(seed: int) -> "nx.Graph[int]":
    """Every third graph is a random one. Three bounds on the ids take turns with each kind."""
    graph = random_three_graph(1000, seed) if seed % 3 == 2 else subdivided_cubic_graph(400, seed)
    id_bound = (len(graph), 10**6, 10**30)[(seed + seed // 3) % 3]
    return with_random_ids(graph, id_bound, seed)


# Choosing edges is an HSO on up to 3n nodes. At n = 1,366 that passes 2^12, and its radius grows.
COMPETING = [partial(biclique_of_hard_balls), partial(chain, 1365), partial(chain, 1366)]
# These two seeds give a misdirected edge, and a tree with exactly nine boundary edges.
RARE = [partial(random_three_graph, 100, seed) for seed in (3, 39)]


def checks(settings: Settings) -> list[Check]:
    colorings = Colorings.of(settings)
    seeds = range(settings.by_profile(5, 90, 90))
    judge_graph = partial(judge, colorings)
    return [
        *(printed() if settings.as_published else []),
        *hard_ball(settings, judge, extracted=False),
        all_three_graphs(
            settings,
            f"; {colorings}",
            revision=2,
            judge=partial(judge_small, colorings),
            cases=colorings.expects(EASY_CASES),
            cost=2e-3,
        ),
        sampled(
            f"subdivided cubic and random (3)-graphs, ≤ 1,000 vertices, random ids; {colorings}",
            [*(partial(sample, seed) for seed in seeds), *RARE],
            revision=3,
            judge=judge_graph,
            cases=colorings.expects([*boundary.CASES, *HARD_CASES]),
            cost=0.2,
        ),
        facing_trees(colorings, settings.as_published),
        sampled(
            f"hard clusters that compete for edges, joined as K_12,12 and in a row; {colorings}",
            COMPETING,
            name="competing",
            revision=2,
            judge=judge_graph,
            cost=0.1,
        ),
        unusual_graphs(judge_graph, partial(random_three_graph, n=80, seed=0), f"; {colorings}"),
        *guards.controls("edge-coloring", "three-graph", "coloring-oracles", "step-2", *guards.SAT),
    ]


CLAIM = Claim(
    "three-coloring",
    "Lemma: coloring (3)-graphs",
    "Algorithm 𝒜 properly colors the edges of a (3)-graph with three colors.",
    checks,
    strongest="facing-trees",
    coq="local_three_coloring",
    coq_proves="algorithm",
    coq_remark="Coq shows that each output is consistent with some run of algorithm 𝒜. "
    "That every run succeeds is every_run_extends.",
)
