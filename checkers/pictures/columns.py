"""Layouts in columns, for two shapes of the paper that a free layout would obscure.

The columns are the layers of a breadth-first search, in which siblings stay together.
"""

from itertools import pairwise, product
from typing import TypeAlias

import networkx as nx
import numpy as np

from checkers.pictures.scene import Points, Scene

# The columns a, four for each block, and b. Neighboring columns are joined completely.
Chain: TypeAlias = list[list[int]]
ROW = 38.0


def gadget_chains(scene: Scene) -> list[Chain]:
    """Return the chains if the scene is a δ = r gadget, whatever its labels and their order."""
    graph = scene.skeleton()
    degrees = {len(graph[v]) for v in graph}
    has_parallel_lines = graph.size() != len(scene.lines)
    if has_parallel_lines or len(degrees) != 1:
        return []
    (delta,) = degrees
    # At δ = 2 the gadget is a cycle, and a cycle that is given as a graph is drawn as one.
    if delta < (2 if scene.is_hypergraph else 3):
        return []
    blocks, left_over = divmod(len(graph) - 2, 2 * delta**2)
    if left_over or not blocks:
        return []
    sizes = [delta, delta * (delta - 1), delta * (delta - 1), delta] * blocks
    for a in sorted(graph, key=lambda v: scene.nodes[v].label != "a"):
        first, *layers, last = nx.bfs_layers(graph, a)
        if [len(layer) for layer in layers] == sizes:
            columns = [np.sort(np.reshape(layer, (delta, -1))).tolist() for layer in layers]
            chains = [[first, *chain, last] for chain in zip(*columns, strict=True)]
            joined = (e for chain in chains for pair in pairwise(chain) for e in product(*pair))
            if set(map(frozenset, joined)) == set(map(frozenset, graph.edges)):
                return chains
    return []


def gadget_layout(chains: list[Chain], half: Points) -> Points:
    """Give each chain a row."""
    delta, at = len(chains), np.zeros_like(half)
    wide, rise = half[:, 0].max(), 27.0
    step = max(2 * wide + 6 + 8 * delta, 1.5 * wide * (delta - 2))  # steep lines clear labels
    fan = max(0.0, 0.2 * rise * delta * (delta - 1) - 10)  # room for the lines at a and b
    for row, chain in enumerate(chains):
        y = ((delta - 1) / 2 - row) * (rise * (delta - 1) + 16)
        for x, column in enumerate(chain):
            for i, v in enumerate(column):
                at[v] = x * step, y + ((len(column) - 1) / 2 - i) * rise
    a, b = chains[0][0][0], chains[0][-1][0]  # alone in the first column and in the last
    at[a] = -fan, 0
    at[b] = at[b, 0] + fan, 0
    return at


def facing_layout(scene: Scene, half: Points) -> Points | None:
    """Let two tree clusters face each other, if they meet at their last layers and only there."""
    graph = scene.skeleton()
    across = [(u, v) for u, v in graph.edges if scene.nodes[u].cluster != scene.nodes[v].cluster]
    graph.remove_edges_from(across)
    centers = [v for v in graph if scene.nodes[v].cluster == v]
    if len(centers) != 2 or nx.number_connected_components(graph) != 2 or not nx.is_forest(graph):
        return None
    left, right = (list(nx.bfs_layers(graph, center)) for center in centers)
    if not across or not {*left[-1], *right[-1]}.issuperset(v for e in across for v in e):
        return None
    at, height = np.zeros_like(half), ROW * max(map(len, left + right))
    step = 2 * half[:, 0].max() + 24
    for side, layers in (-1, left), (1, right):
        for back, layer in enumerate(reversed(layers), 1):
            for i, v in enumerate(layer):
                at[v] = side * (height / 10 + back * step), -height * (i + 0.5) / len(layer)
    return at
