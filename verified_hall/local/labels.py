"""From a network's answer back to the user's graph, which the network was made of."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from verified_hall.local.bundles import Colors
from verified_hall.local.network import Link, Network, link

if TYPE_CHECKING:
    import networkx as nx


def with_colors(graph: nx.Graph[Any], network: Network, colors: Colors) -> nx.Graph[Any]:
    """Return a copy of ``graph`` whose edges have a "color", rising along each bundle."""
    number = dict(zip(graph, network.neighbors, strict=True))
    colors = {e: sorted(bundle, reverse=True) for e, bundle in colors.items()}
    colored = graph.copy()
    for u, v, data in colored.edges(data=True):
        data["color"] = colors[link(number[u], number[v])].pop()
    return colored


def with_edges(graph: nx.Graph[Any], network: Network, links: Iterable[Link]) -> nx.Graph[Any]:
    """Return a copy of ``graph`` with only these edges, which are the first of their bundles."""
    number = dict(zip(graph, network.neighbors, strict=True))
    wanted, subgraph = Counter(links), graph.copy()
    for edge in graph.edges:  # (u, v), or in a multigraph (u, v, key)
        e = link(number[edge[0]], number[edge[1]])
        if wanted[e]:
            wanted[e] -= 1
        else:
            subgraph.remove_edge(*edge)
    return subgraph
