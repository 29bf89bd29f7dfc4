"""Hard clusters: the smallest of any power inside a graph, and colors that do not extend.

The vertices are meant as their own ids.
"""

from collections.abc import Iterator
from itertools import count
from random import Random

import networkx as nx

from verified_hall.coloring.cluster import Cluster
from verified_hall.local.network import Link


def spider(power: int) -> "nx.Graph[int]":
    """Return the hard ball with the fewest boundary edges, each continued by a path, its leg.

    The lowest ids lie on the legs, at distance power + 1 from the ball's center. They become
    centers of G^power, which leaves just the ball to that center. The legs choose no edges, so
    unless the ball does, all its boundary edges get color 1, and that does not extend.

    >>> [sum(degree == 1 for _, degree in spider(power).degree) for power in (9, 10, 12)]
    [8, 12, 16]
    """
    radius = power // 2
    tree: nx.Graph[int] = nx.Graph()
    fresh, layers = count(1), [[0]]
    # Degrees alternate so that the ball's rim has degree 2. The legs end an odd way from it.
    while len(layers) <= power + 1 or (len(layers) - radius) % 2:
        depth = len(layers) - 1
        degree = 3 if depth < radius and (radius - depth) % 2 else 2
        children = degree - 1 if depth else degree
        edges = [(v, next(fresh)) for v in layers[-1] for _ in range(children)]
        tree.add_edges_from(edges)
        layers.append([child for _, child in edges])
    # The order of the other ids serves ``with_pendants``: away from a leaf on its own side of the
    # bipartition, and then back towards it on the other.
    outwards = list(nx.bfs_layers(tree, layers[-1][0]))
    ordered = [layers[power + 1], *outwards[::2], *reversed(outwards[1::2])]
    order = dict.fromkeys(v for layer in ordered for v in layer)
    return nx.relabel_nodes(tree, {v: number for number, v in enumerate(order)})


def with_pendants(tree: "nx.Graph[int]") -> "nx.Graph[int]":
    """Return a graph with Δ = 3 whose extracted (3)-graph is the given ``spider``.

    Every vertex at odd distance from the leaves gets a pendant edge, which raises its degree to 3.
    The pendants have the highest ids, so all four matchings of the extraction prefer tree edges.
    """
    leaf = next(v for v in tree if len(tree[v]) == 1)
    distance = nx.single_source_shortest_path_length(tree, leaf)
    graph = tree.copy()
    graph.add_edges_from(zip(sorted(v for v in tree if distance[v] % 2), count(len(tree))))
    return graph


def near_pattern(cluster: Cluster, seed: int) -> Iterator[dict[Link, int]]:
    """Yield boundary colors that do not extend into a hard tree, then the same but for one edge."""
    light, *heavy = ((seed + k) % 3 + 1 for k in range(3))
    pattern = {
        e: light if len(cluster.at[e[0]]) == 2 else heavy[cluster.at[e[0]].index(e) % 2]
        for e in cluster.boundary
    }
    yield pattern
    for e in Random(seed).sample(cluster.boundary, min(8, len(cluster.boundary))):
        yield pattern | {e: max({1, 2, 3} - {pattern.get(f) for f in cluster.at[e[0]]})}
