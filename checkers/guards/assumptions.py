"""Guards that our algorithms do what the exact probabilities and the cluster formulas assume."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from checkers.families.ids import numbering, with_random_ids
from checkers.families.samples import subdivided_cubic_graph
from checkers.framework.check import Json
from checkers.framework.sweep import require
from checkers.guards.control import ACCEPTED, each, named
from checkers.oracles.odds import in_bad_1, least_degree
from checkers.witnesses.induction import pattern_colors
from verified_hall import Hypergraph, clustering, three_coloring
from verified_hall.coloring.boundary import THRESHOLD, choose_edges
from verified_hall.coloring.clustering import POWER, clusters_of
from verified_hall.local import Network
from verified_hall.orientation.randomized import pre_shatter

_assumed = partial(named, cases=[ACCEPTED], discredits=False)


@_assumed(
    "odds",
    "the chance of an active edge and the limits of Bad 1 in pre-shattering, for r = 2..8",
    each("r", range(2, 9)),
)
def judge_odds(given: Json) -> list[str]:
    _require_fair_activation(given["r"])
    _require_thresholds(least_degree(given["r"]))
    return [ACCEPTED]


def _require_fair_activation(rank: int) -> None:
    """The odds assume that an edge is active with probability 1/4, with a uniform tail.

    Show ``pre_shatter`` every side of the coin of edge 1. Edge 2 keeps the vertices out of Bad 1.
    """
    graph, asked = Hypergraph([range(rank)] * 4), {}

    def tail(side: int) -> int | None:
        def coins(key: tuple[int, ...], sides: int) -> int:
            asked[key] = sides
            return {1: side, 2: 0}.get(key[0], sides - 1)

        return pre_shatter(graph, coins)[0].get(1)

    tail(0)  # to learn how many sides the coin has
    shown = Counter(map(tail, range(asked[1,])))
    for v in graph.vertices:
        odds = Fraction(shown[v], shown.total())
        require(odds == Fraction(1, 4 * rank), f"a member is the tail with probability {odds}")


def _require_thresholds(delta: int) -> None:
    """``pre_shatter`` draws the lines of Bad 1 where the odds do."""
    graph = Hypergraph([(0,)] * delta)
    for active in (line + step for line in (delta // 8, delta // 2) for step in (-1, 0, 1)):
        shown = dict.fromkeys(range(1, active + 1), 0)
        _, bad = pre_shatter(graph, lambda key, sides: shown.get(key[0], sides - 1))  # noqa: B023
        agrees = (bad.get(0) == "Bad 1") == in_bad_1(active, delta)
        require(agrees, f"pre-shattering misjudges {active} active edges of {delta}")


@_assumed(
    "step-2",
    "the chosen edges of the hard clusters in subdivided cubic graphs with 1,000 vertices",
    each("seed", [11, 12]),
    method="sampling",
)
def judge_step_2(given: Json) -> Iterator[str]:
    """The edges at the heads of a hard cluster's chosen edges already rule out the pattern."""
    graph = with_random_ids(subdivided_cubic_graph(400, given["seed"]), 10**6, given["seed"])
    ids = numbering(graph, "own")
    network, colored = Network.of(graph, ids), three_coloring(graph, ids=ids).output
    clusters = clusters_of(network, clustering(graph, ids=ids).output)
    chosen = choose_edges(network, clusters, POWER, THRESHOLD)
    for cluster in (c for c in clusters if c.is_tree and c.center in chosen):  # all are hard
        heads = {v for e in chosen[cluster.center] for v in e}
        marks = [(len(graph[u]), colored[u][v]["color"]) for u, v in cluster.boundary if u in heads]
        require(not pattern_colors(marks), f"cluster {cluster.center} allows the pattern")
        yield ACCEPTED
