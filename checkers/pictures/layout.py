"""Positions for any graph: Kamada and Kawai's layout of each component, tidied and packed."""

from __future__ import annotations

import math
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from checkers.pictures.geometry import collides, cross, crossings, gap, length, line_gap
from checkers.pictures.scene import Points, Scene

SPACING = 22.0  # between components
WIDEST_STRIP = 1000.0
CLUSTER_GAP = 1.2  # in edge lengths, added to the distance of vertices in different clusters


def free_layout(scene: Scene, half: Points) -> Points:
    graph = scene.skeleton()
    parts = sorted(map(sorted, nx.connected_components(graph)), key=len, reverse=True)
    clusters = np.array([-1 if node.cluster is None else node.cluster for node in scene.nodes])
    room = 0  # added to the length of a line
    if any(stroke.tag for _, _, stroke in scene.lines):
        room += 14
    if clusters.max() >= 0:
        room += 8
    at = np.zeros_like(half)
    for part in parts:
        if len(part) > 1:
            index = {v: i for i, v in enumerate(part)}
            lines = np.array([(index[u], index[v]) for u, v in graph.edges(part)])
            at[part] = _component(lines, half[part], clusters[part], room)
    shading = np.where(clusters >= 0, 7, 0)  # reaches this far beyond a node
    _pack(at, half + shading[:, None], parts)
    return at


def spread(at: Points, half: Points) -> Points:
    """Scale given positions until the closest two nodes have room for a tag between them."""
    distances = length(at[:, None] - at)
    if not distances.any():
        return at
    closest = max(distances[distances > 0].min(), distances.max() / 60)
    return np.asarray(at * (2 * np.quantile(half[:, 0], 0.75) + 30) / closest)


def _component(lines: NDArray[Any], half: Points, clusters: NDArray[Any], room: float) -> Points:
    """Lay out a connected graph, and give each node its space."""
    n = len(half)
    graph: nx.Graph[int] = nx.Graph(lines.tolist())
    for u, v, line in graph.edges(data=True):  # the neighbors of a hub need a wider circle
        line["weight"] = max(1, len(graph[u]) / 6, len(graph[v]) / 6) ** 0.7
    distance = nx.floyd_warshall_numpy(graph, range(n))
    if (clusters >= 0).all():
        distance[clusters[:, None] != clusters] += CLUSTER_GAP
    at, crossed = _fewest_crossings(graph, distance, lines)
    at = _level(at)
    unit = 26 + room + 2 * half[:, 0].mean()
    at *= unit / np.median(length(at[lines[:, 0]] - at[lines[:, 1]]) / distance[*lines.T])
    # A graph of small diameter needs more area than lines of unit length give it.
    area = n * unit * (26 + room + 2 * half[:, 1].mean()) * max(1, len(lines) / n)
    if crossed:
        at *= max(1, (area / (4 * np.pi * at.var(axis=0).mean())) ** 0.5)
    at = _bent(at)
    for _ in range(max(1, min(5, 1000 // len(lines)))):
        _tidy(at, half, lines, unit, 12 + room)
        if not collides(at, half + 1, lines):
            break
        at *= 1.2
    return at


def _fewest_crossings(
    graph: nx.Graph[int], distance: Points, lines: NDArray[Any]
) -> tuple[Points, int]:
    """Return the best layout from up to four starts, fewer if it is large, and its crossings."""
    n = len(graph)
    wanted = {u: dict(enumerate(row)) for u, row in enumerate(distance)}
    starts = max(1, min(4, 450 // n))
    tried = []
    for first in range(0, n, math.ceil(n / starts)):
        start = dict(enumerate(_from_pivots(distance, first)))
        found = nx.kamada_kawai_layout(graph, wanted, start)
        at = np.array([found[v] for v in range(n)])
        crossed = crossings(100 * at, lines)
        tried.append((at, crossed))
        if crossed == 0:
            break
    return min(tried, key=lambda attempt: attempt[1])


def _from_pivots(distance: Points, first: int) -> Points:
    """Guess positions from the distances to two pairs of far-apart nodes."""
    pivots = [int(distance[first].argmax())]
    while len(pivots) < 4:
        pivots.append(int(distance[pivots].min(axis=0).argmax()))
    a, b, c, d = distance[pivots]
    jitter = np.random.default_rng(first).uniform(-0.5, 0.5, (len(distance), 2))
    return np.asarray(np.stack([a - b, c - d], axis=1) / 2 + jitter)


def _level(at: Points) -> Points:
    """Turn the long axis to the horizontal."""
    z = at[:, 0] + 1j * at[:, 1]
    z -= z.mean()
    z *= np.exp(-0.5j * np.angle((z * z).sum()))
    return np.stack([z.real, z.imag], axis=1)


def _bent(at: Points) -> Points:
    """Bend a long thin drawing into a horseshoe, as it would shrink to a thread on a page."""
    wide, tall = np.ptp(at, axis=0)
    if wide < max(WIDEST_STRIP, 8 * tall):
        return at
    radius = wide / (1.7 * np.pi)
    angle, reach = at[:, 0] / radius, radius + at[:, 1] - at[:, 1].min()
    return np.stack([reach * np.sin(angle), reach * np.cos(angle)], axis=1)


def _tidy(at: Points, half: Points, lines: NDArray[Any], unit: float, apart: float) -> None:
    """Move one node at a time off other nodes and off lines, which would fake an incidence."""
    home, angles = at.copy(), np.arange(16) * 2.4
    moves = np.stack([np.cos(angles), np.sin(angles)], 1) * np.linspace(0, unit, 16)[:, None]
    for reach in (1, -1, 0.6, -0.6, 0.3, -0.3)[: max(1, 1800 // len(lines))]:
        for v in range(len(at)):
            own = (lines == v).any(axis=1)
            neighbors, rest = lines[own].sum(axis=1) - v, lines[~own]
            others = np.arange(len(at)) != v
            spots = (at[v] + reach * moves)[:, None]
            start, end, far = at[rest[:, 0]], at[rest[:, 1]], at[neighbors][:, None, None]
            # A spot costs for being near other nodes, and near the lines of others,
            cost = 8 * _short(gap(at[others] - spots, half[others] + half[v]), apart).sum(1)
            cost += 4 * _short(line_gap(spots, half[v], start, end), 7).sum(1)
            # for the nodes that its own lines pass, and the lines that they cross,
            passed = np.where(others, _short(line_gap(at, half, spots, far), 7), 0)
            passed[np.arange(len(neighbors)), :, neighbors] = 0
            cost += 4 * passed.sum((0, 2)) + 0.15 * cross(spots, far, start, end).sum((0, 2))
            # and for its distance from where the node began.
            cost += 0.4 * (length(spots[:, 0] - home[v]) / unit) ** 2
            at[v] = spots[cost.round(6).argmin(), 0]


def _short(gaps: Points, wanted: float) -> Points:
    return np.maximum(1 - gaps / wanted, 0) ** 2


def _pack(at: Points, half: Points, parts: list[list[int]]) -> None:
    """Put the components side by side, in rows that make a landscape sheet."""
    boxes = [((at[p] - half[p]).min(axis=0), (at[p] + half[p]).max(axis=0)) for p in parts]
    sizes = [high - low + SPACING for low, high in boxes]
    widest = max(max(size[0] for size in sizes), (2 * sum(map(np.prod, sizes))) ** 0.5)
    x = top = bottom = 0.0
    for part, (low, high), (wide, tall) in zip(parts, boxes, sizes, strict=True):
        if x + wide > widest:
            x, top = 0.0, bottom
        at[part] += x - low[0], top - high[1]
        x, bottom = x + wide, min(bottom, top - tall)
