"""Edge coloring with ⌊3Δ/2⌋ colors in O(Δ² log n) rounds."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import TYPE_CHECKING, Any

from verified_hall.coloring.boundary import THRESHOLD
from verified_hall.coloring.clustering import POWER
from verified_hall.coloring.extraction import Remainder
from verified_hall.coloring.three_coloring import color_second_edges, color_three_graph
from verified_hall.local.bundles import Colors, max_degree, network_of, underlying
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_colors
from verified_hall.local.network import Network
from verified_hall.local.paths import color_paths
from verified_hall.local.rounds import Run
from verified_hall.memory import collector_paused

if TYPE_CHECKING:
    import networkx as nx

EXTRACTED = "extracted (3)-graph"
LAST_PATHS = "last paths and cycles"
LAST_MATCHING = "last matching"
CASES = (EXTRACTED, LAST_PATHS, LAST_MATCHING)


@collector_paused()
def edge_coloring(graph: nx.Graph[Any], *, ids: Ids | None = None) -> Run[nx.Graph[Any]]:
    """Return a copy of a graph or multigraph whose edges are properly colored with 1..⌊3Δ/2⌋.

    >>> import networkx as nx
    >>> len({c for *_, c in edge_coloring(nx.petersen_graph()).output.edges(data="color")})
    4
    """
    network, cases = network_of(graph, ids), Counter[str]()
    colors = color_edges(network, max_degree(network), cases)
    return Run(with_colors(graph, network, colors), network.rounds, cases)


def color_edges(
    network: Network,
    delta: int,
    cases: Counter[str],
    power: int = POWER,
    threshold: int = THRESHOLD,
) -> Colors:
    """Spend three fresh colors on each (3)-graph, which lowers the degree bound by two."""
    rest, used = Remainder(network, cases), 0
    colors: Colors = defaultdict(list)

    def paint(part: Colors) -> None:
        for e, bundle in part.items():
            colors[e] += [used + c for c in bundle]

    while delta >= 3:
        three_graph = network.spanned_by(rest.extract_three_graph(delta))
        paint(color_three_graph(three_graph, cases, power, threshold))
        cases[EXTRACTED] += 1
        delta -= 2
        used += 3
    if delta == 2:
        paths = network.spanned_by(rest.links())
        paint(color_second_edges(paths, color_paths(underlying(paths)), cases))
        cases[LAST_PATHS] += 1
    elif delta == 1:
        paint({e: [1] for e in rest.links()})
        cases[LAST_MATCHING] += 1
    return colors
