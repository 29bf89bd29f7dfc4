"""Algorithm 𝒜: 3-edge-coloring a (3)-graph in O(log n) rounds."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING, Any

from verified_hall.coloring.boundary import COLORS, THRESHOLD, color_boundary
from verified_hall.coloring.clustering import POWER, assign_centers, clusters_of
from verified_hall.coloring.extension import extend
from verified_hall.errors import HypothesisError
from verified_hall.hypergraph import Vertex
from verified_hall.local.bundles import Colors, network_of, underlying
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_colors
from verified_hall.local.network import Link, Network, link
from verified_hall.local.rounds import Run
from verified_hall.progress import tracked

if TYPE_CHECKING:
    import networkx as nx


def three_coloring(graph: nx.Graph[Any], *, ids: Ids | None = None) -> Run[nx.Graph[Any]]:
    """Return a copy of a (3)-graph whose edges are properly colored with 1..3.

    It may have parallel edges, which count towards the degrees.

    >>> import networkx as nx
    >>> sorted(c for *_, c in three_coloring(nx.cycle_graph(5)).output.edges(data="color"))
    [1, 1, 2, 2, 3]
    """
    network, cases = _network(graph, ids), Counter[str]()
    colors = color_three_graph(network, cases)
    return Run(with_colors(graph, network, colors), network.rounds, cases)


def clustering(graph: nx.Graph[Any], *, ids: Ids | None = None) -> Run[dict[Vertex, Vertex]]:
    """Return the center of each vertex's cluster, as ``three_coloring`` forms them."""
    network = _network(graph, ids)
    label = dict(zip(network.neighbors, graph, strict=True))
    center_of = assign_centers(underlying(network), POWER)
    return Run({label[v]: label[center_of[v]] for v in label}, network.rounds)


def color_three_graph(
    network: Network, cases: Counter[str], power: int = POWER, threshold: int = THRESHOLD
) -> Colors:
    """Color the underlying graph, and then the second edge of every double edge."""
    first = _algorithm_a(underlying(network), cases, power, threshold)
    return color_second_edges(network, first, cases)


def color_second_edges(network: Network, first: dict[Link, int], cases: Counter[str]) -> Colors:
    """Extend a 3-coloring of the underlying graph of a (3)-graph, in one round.

    One end of a double edge has degree 2, and the other at most one more edge. So the second edge
    meets at most two edges, and no other second edge.
    """
    colors = {e: [c] for e, c in first.items()}
    doubled = [e for e, size in Counter(network.links()).items() if size == 2]
    if doubled:
        for e in doubled:
            taken = {first[link(v, u)] for v in e for u in network.neighbors[v]}
            colors[e].append(min(set(COLORS) - taken))
        network.charge("second edges", 1)
        cases["second edge"] += len(doubled)
    return colors


def _algorithm_a(
    network: Network, cases: Counter[str], power: int, threshold: int
) -> dict[Link, int]:
    clusters = clusters_of(network, assign_centers(network, power))
    color = color_boundary(network, clusters, power, threshold, cases)
    for cluster in tracked("extension", clusters):
        inner, case = extend(cluster, {e: color[link(*e)] for e in cluster.boundary})
        color |= inner
        cases[case] += 1
    network.charge("extension", 2 * power)  # to the center and back
    return color


def _network(graph: nx.Graph[Any], ids: Ids | None) -> Network:
    network = network_of(graph, ids)
    degree = dict(zip(graph, map(len, network.neighbors.values()), strict=True))
    for v in graph:
        if degree[v] > 3:
            raise HypothesisError(f"not a (3)-graph: vertex {v!r} has degree {degree[v]}")
    for u, v in graph.edges():
        if degree[u] == degree[v] == 3:
            raise HypothesisError(f"not a (3)-graph: edge {(u, v)!r} joins vertices of degree 3")
    return network
