"""Algorithm 𝒜: 3-edge-coloring a (3)-graph in O(log n) rounds."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING, Any

from verified_hall.coloring.boundary import THRESHOLD, color_boundary
from verified_hall.coloring.clustering import POWER, assign_centers, clusters_of
from verified_hall.coloring.extension import extend
from verified_hall.errors import HypothesisError
from verified_hall.hypergraph import Vertex
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_colors
from verified_hall.local.network import Link, Network, link
from verified_hall.local.rounds import Run
from verified_hall.progress import tracked

if TYPE_CHECKING:
    import networkx as nx


def three_coloring(graph: nx.Graph[Any], *, ids: Ids | None = None) -> Run[nx.Graph[Any]]:
    """Return a copy of a (3)-graph whose edges are properly colored with 1..3.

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
    center_of = assign_centers(network, POWER)
    return Run({label[v]: label[center_of[v]] for v in label}, network.rounds)


def color_three_graph(
    network: Network, cases: Counter[str], power: int = POWER, threshold: int = THRESHOLD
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
    network = Network.of(graph, ids)
    for v, around in graph.adjacency():
        if len(around) > 3:
            raise HypothesisError(f"not a (3)-graph: vertex {v!r} has degree {len(around)}")
    for u, v in graph.edges():
        if len(graph[u]) == len(graph[v]) == 3:
            raise HypothesisError(f"not a (3)-graph: edge {(u, v)!r} joins vertices of degree 3")
    return network
