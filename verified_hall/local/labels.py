"""From a network's answer back to the user's graph."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from verified_hall.local.network import Link, Network, link

if TYPE_CHECKING:
    import networkx as nx


def with_colors(
    graph: nx.Graph[Any], network: Network, colors: Mapping[Link, int]
) -> nx.Graph[Any]:
    """Return a copy of ``graph``, which ``network`` was made of, whose edges have a "color"."""
    number = dict(zip(graph, network.neighbors, strict=True))
    colored = graph.copy()
    for u, v, data in colored.edges(data=True):
        data["color"] = colors[link(number[u], number[v])]
    return colored
