"""Two tree clusters face each other, with the boundary edges in a band between them."""

from __future__ import annotations

from statistics import fmean

import networkx as nx
import numpy as np

from checkers.pictures.scene import Points, Scene

ROW = 38.0


def facing_layout(scene: Scene, half: Points) -> Points | None:
    """Return positions if the scene is two trees that meet only at their last levels."""
    centers = list(dict.fromkeys(node.cluster for node in scene.nodes))
    graph = scene.skeleton()
    if len(centers) != 2 or None in centers:
        return None
    trees, levels = [], []
    for center in sorted(c for c in centers if c is not None):
        inside = graph.copy()
        inside.remove_nodes_from(v for v in graph if scene.nodes[v].cluster != center)
        if center not in inside or not nx.is_tree(inside):
            return None
        trees.append(nx.bfs_tree(inside, center))
        levels.append(list(nx.bfs_layers(inside, center)))
    across = {v: [w for w in graph[v] if w not in tree] for tree in trees for v in tree}
    if any(across[v] for layers in levels for layer in layers[:-1] for v in layer):
        return None
    if not any(across.values()):
        return None

    height: dict[int, float] = {}
    for side in 0, 1, 0, 1:
        pull = {v: [height[w] for w in across[v] if w in height] for v in trees[side]}
        height |= _heights(trees[side], levels[side], pull)
    slope = max(abs(height[v] - height[w]) for v in across for w in across[v])
    step, band = 2 * half[:, 0].max() + 24, 70 + 20 * slope + 2 * half[:, 0].max()
    at = np.zeros_like(half)
    for sign, layers in zip((-1, 1), levels, strict=True):
        for back, layer in enumerate(reversed(layers)):
            for v in layer:
                at[v] = sign * (band / 2 + back * step), -ROW * height[v]
    return at


def _heights(
    tree: nx.DiGraph[int], layers: list[list[int]], pull: dict[int, list[float]]
) -> dict[int, float]:
    """Give each leaf a row, and order siblings by where their boundary edges lead."""
    upwards = [v for layer in reversed(layers) for v in layer]
    leaves: dict[int, list[int]] = {}
    for v in upwards:
        children = sorted(tree[v], key=lambda child: fmean(pull[child] or [0]))
        leaves[v] = [leaf for child in children for leaf in leaves[child]] or [v]
        pull[v] += [y for child in children for y in pull[child]]
    order = leaves[layers[0][0]]
    row = {leaf: i - (len(order) - 1) / 2 for i, leaf in enumerate(order)}
    return {v: fmean(row[leaf] for leaf in leaves[v]) for v in upwards}
