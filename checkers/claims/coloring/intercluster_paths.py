"""Clustering is legal, and the intercluster edges form short paths."""

from collections.abc import Iterator
from functools import partial

import networkx as nx

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.refutation import Obligation, Refutation
from checkers.claims.kinds.scopes import all_three_graphs, sampled
from checkers.claims.kinds.sweep import require, valid
from checkers.families.samples import random_three_graph
from checkers.oracles.clusterings import clustering, long_intercluster_path, short_paths
from verified_hall.coloring.clustering import POWER, assign_centers
from verified_hall.local import Network

POWERS = (2, 3, 4, POWER)  # small graphs have several clusters only for small powers
CASES = ("path of one edge", "path of two edges")


def judge(graph: "nx.Graph[int]") -> Iterator[str]:
    for power in POWERS:
        center_of = assign_centers(Network.of(graph, {v: v for v in graph}), power)
        shown = {"power": power, "cluster_of": [list(pair) for pair in sorted(center_of.items())]}
        valid(clustering(graph, center_of, power), **shown)
        for i in set(center_of.values()):
            near = nx.single_source_shortest_path_length(graph, i, power // 2)
            require(all(center_of[v] == i for v in near), f"the ball of {i} is split", **shown)
        between = nx.Graph([(u, v) for u, v in graph.edges() if center_of[u] != center_of[v]])
        valid(short_paths(between), **shown)
        yield from (CASES[len(part) - 2] for part in nx.connected_components(between))


def checks(settings: Settings) -> list[Check]:
    larger = [
        partial(random_three_graph, 400, seed) for seed in range(settings.by_profile(8, 80, 80))
    ]
    return [
        all_three_graphs(
            settings, ", clustered in G^2, G^3, G^4, G^10", judge=judge, cases=CASES, cost=3e-3
        ),
        sampled("random (3)-graphs with 400 vertices", larger, judge=judge, cases=CASES, cost=0.1),
        Refutation(
            name="neighborhood",
            scope="every (3)-graph and clustering: the surroundings of one intercluster edge",
            all_sizes=True,
            obligations=[Obligation("edge", long_intercluster_path)],
        ),
    ]


CLAIM = Claim(
    "intercluster-paths",
    "Observation: intercluster edges",
    "The intercluster edges of a clustered (3)-graph form disjoint paths of at most two edges.",
    checks,
)
