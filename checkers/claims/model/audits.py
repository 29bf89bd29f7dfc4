"""The algorithms whose locality is audited, each with a long thin input.

An audited algorithm maps a network to an output for each node, and charges its rounds there.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

import networkx as nx

from checkers.families.samples import thin_hypergraph
from verified_hall import (
    Hypergraph,
    Run,
    hso,
    randomized_matching,
    saturating_matching,
    weak_splitting,
)
from verified_hall.coloring.clustering import POWER, assign_centers
from verified_hall.coloring.edge_coloring import color_edges
from verified_hall.coloring.extraction import Remainder
from verified_hall.coloring.three_coloring import color_three_graph
from verified_hall.local import Network, color_paths, maximal_matching, ruling_set
from verified_hall.local.ids import Ids
from verified_hall.local.network import Link, link
from verified_hall.orientation.degree_splitting import split
from verified_hall.orientation.randomized import seeded, shatter

OnNetwork = Callable[[Network], Mapping[Any, Any]]
OnHypergraph = Callable[[Hypergraph, Ids], Run[dict[Any, Any]]]


def band(n: int, width: int) -> "nx.Graph[int]":
    """Return a path with all chords of length up to ``width``."""
    return nx.Graph(
        [(v, v + step) for v in range(n) for step in range(1, width + 1) if v + step < n]
    )


def ladder(n: int) -> "nx.Graph[int]":
    return nx.convert_node_labels_to_integers(nx.grid_2d_graph(n, 2))


def subdivided(graph: "nx.Graph[Any]") -> "nx.Graph[int]":
    """Return the graph with a vertex in each edge, numbered along its length."""
    halves: nx.Graph[Any] = nx.Graph(
        [((2 * end,), (u + v, u, v)) for u, v in graph.edges() for end in (u, v)]
    )
    return nx.convert_node_labels_to_integers(halves, ordering="sorted")


def tube(n: int) -> "nx.Graph[int]":
    """Return a subdivided strip of hexagons, wide enough for expanding clusters."""
    wall = nx.grid_2d_graph(n, 8)
    wall.remove_edges_from([((x, y), (x, y + 1)) for x, y in wall if (x + y) % 2])
    return subdivided(nx.convert_node_labels_to_integers(wall))


def at_nodes(network: Network, on_links: Mapping[Link, int]) -> dict[int, list[int | None]]:
    return {
        v: [on_links.get(link(v, u)) for u in around] for v, around in network.neighbors.items()
    }


def chosen(select: Callable[[Network], list[Link]]) -> OnNetwork:
    return lambda network: at_nodes(network, dict.fromkeys(select(network), 1))


def colored(color: Callable[[Network], Mapping[Link, int]]) -> OnNetwork:
    return lambda network: at_nodes(network, color(network))


def rulers(network: Network) -> dict[int, bool]:
    found = ruling_set(network, 5)
    return {v: v in found for v in network.neighbors}


_three_coloring = colored(lambda network: color_three_graph(network, Counter()))
ON_NETWORKS: dict[str, tuple[OnNetwork, Callable[[], "nx.Graph[int]"]]] = {
    "maximal matching": (chosen(maximal_matching), lambda: band(400, 2)),
    "path coloring": (colored(color_paths), lambda: band(300, 1)),
    "ruling set": (rulers, lambda: band(900, 1)),
    "clustering": (lambda network: assign_centers(network, POWER), lambda: band(2500, 1)),
    "extraction": (
        chosen(lambda network: Remainder(network, Counter()).extract_three_graph(4)),
        lambda: band(1200, 2),
    ),
    "degree splitting": (
        colored(lambda network: split(network, 2, Counter())),
        lambda: band(3000, 2),
    ),
    "three-coloring": (_three_coloring, lambda: subdivided(ladder(700))),
    "edge coloring": (
        colored(lambda network: color_edges(network, 3, Counter())),
        lambda: ladder(1500),
    ),
}
SLOW = {"three-coloring with chosen edges": (_three_coloring, lambda: tube(1600))}


def _matching(graph: Hypergraph, ids: Ids) -> Run[dict[Any, Any]]:
    return saturating_matching(graph, ids=ids)


def _randomized(graph: Hypergraph, ids: Ids) -> Run[dict[Any, Any]]:
    return randomized_matching(graph, ids=ids)


def _thinned(graph: Hypergraph, ids: Ids) -> Run[dict[Any, Any]]:
    return shatter(graph, seeded(graph, ids, seed=0), ids, low_rank=1)


def _excusing(graph: Hypergraph, ids: Ids) -> Run[dict[Any, Any]]:
    run = hso(graph, ids=ids, excuse=True)
    mine = {v: [run.output[e] == v for e in graph.incident[v]] for v in graph.vertices}
    return Run(mine, run.rounds)


def _splitting(graph: Hypergraph, ids: Ids) -> Run[dict[Any, Any]]:
    run = weak_splitting(graph, ids=ids)
    return Run({v: [run.output[e] for e in graph.incident[v]] for v in graph.vertices}, run.rounds)


def looped_path(n: int) -> Hypergraph:
    """Return a path with a loop at each vertex. Served in order, vertex 0 decides for all."""
    return Hypergraph(
        [(0,), *((v, v + 1) for v in range(n - 1)), *((v,) for v in range(n)), (n - 1,)]
    )


ON_HYPERGRAPHS: dict[str, tuple[OnHypergraph, Callable[[], Hypergraph]]] = {
    "HSO on a looped path": (_matching, lambda: looped_path(200)),
    "HSO, δ = 3, r = 2": (_matching, lambda: thin_hypergraph(200, 3, 2)),
    "HSO, δ = 4, r = 3": (_matching, lambda: thin_hypergraph(300, 4, 3)),
    "HSO with excused vertices": (_excusing, lambda: Hypergraph([(200,), *band(200, 2).edges()])),
    "rank reduction": (_thinned, lambda: thin_hypergraph(60, 33, 2)),
    "weak splitting": (_splitting, lambda: thin_hypergraph(200, 6, 2)),
    "randomized HSO": (_randomized, lambda: thin_hypergraph(200, 5, 2)),
}
