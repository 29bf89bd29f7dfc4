"""Step 1 of algorithm 𝒜, on a (3)-graph, with centers from G^k.

1. The centers are a maximal independent set of G^k, and every other vertex joins the cluster of a
   neighbor that is nearer to them.
2. A cluster contains the ball of radius ⌊k/2⌋ around its center.
3. The edges between clusters form disjoint paths of at most two edges.
"""

from collections.abc import Iterator, Sequence
from functools import partial

import networkx as nx

from checkers import guards
from checkers.families.ids import numbering, with_random_ids
from checkers.families.samples import random_three_graph
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.colorings import Colorings, power_of
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import all_three_graphs, sampled, unusual_graphs
from checkers.framework.sweep import require, valid
from checkers.oracles.clusterings import clustering, long_intercluster_path, short_paths
from checkers.witnesses import neighborhoods

SMALL_POWERS = (2, 3, 4)  # small graphs have several clusters only for these
ONE_EDGE, TWO_EDGES = "path of one edge", "path of two edges"
CASES = (ONE_EDGE, TWO_EDGES)


def judge(powers: Sequence[int], graph: "nx.Graph[int]") -> Iterator[str]:
    for power in powers:
        # 1: the centers and their clusters are legal.
        center_of = Colorings(power).clustering(graph, numbering(graph, "own")).output
        shown = {"power": power, "cluster_of": [list(pair) for pair in sorted(center_of.items())]}
        valid(clustering(graph, center_of, power), **shown)
        # 2: each cluster contains the ball of radius ⌊k/2⌋.
        for center in set(center_of.values()):
            near = nx.single_source_shortest_path_length(graph, center, cutoff=power // 2)
            whole = all(center_of[v] == center for v in near)
            require(whole, f"the ball of {center} is split", **shown)
        # 3: the edges between clusters form paths of at most two edges.
        between = nx.Graph([(u, v) for u, v in graph.edges() if center_of[u] != center_of[v]])
        valid(short_paths(between), **shown)
        for path in nx.connected_components(between):
            yield ONE_EDGE if len(path) == 2 else TWO_EDGES


def sample(seed: int) -> "nx.Graph[int]":
    """Return a random (3)-graph. Three bounds on the ids take turns as the seed grows."""
    id_bound = (400, 10**6, 10**30)[seed % 3]
    return with_random_ids(random_three_graph(400, seed), id_bound, seed)


def powers_of(settings: Settings) -> tuple[list[int], str]:
    """Return the values of k, and the words for them in a scope."""
    power = power_of(settings)
    others = ", ".join(f"G^{k}" for k in SMALL_POWERS if k != power)
    return sorted({*SMALL_POWERS, power}), f", clustered in {others} and G^{power}"


def checks(settings: Settings) -> list[Check]:
    powers, note = powers_of(settings)
    at_all_powers = partial(judge, powers)
    formula = Refutation(
        name="neighborhood",
        scope="every (3)-graph and clustering: the surroundings of one intercluster edge",
        all_sizes=True,
        obligations=[Obligation("edge", long_intercluster_path, neighborhoods.read)],
        confirm=neighborhoods.confirm,
        reason="an intercluster edge meets two others",
    )
    return [
        all_three_graphs(settings, note, revision=2, judge=at_all_powers, cases=CASES, cost=3e-3),
        sampled(
            f"random (3)-graphs with 400 vertices and random ids{note}",
            [partial(sample, seed) for seed in range(settings.by_profile(6, 80, 80))],
            revision=2,
            judge=at_all_powers,
            cases=CASES,
            cost=0.15,
        ),
        unusual_graphs(at_all_powers, partial(random_three_graph, n=80, seed=0), note),
        formula,
        *guards.of_neighborhood_formula(formula),
        *guards.controls("clustering", "short-paths", *guards.SAT),
    ]


CLAIM = Claim(
    "intercluster-paths",
    "Observation: intercluster edges",
    "The intercluster edges of a clustered (3)-graph form disjoint paths of at most two edges.",
    checks,
    strongest="neighborhood",
)
