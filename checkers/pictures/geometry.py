"""Distances and crossings, for whole arrays of nodes and lines at once.

A node is a stadium: ``half`` holds half its width and half its height.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from checkers.pictures.scene import Points


def length(vectors: Points) -> Points:
    return np.asarray(np.hypot(vectors[..., 0], vectors[..., 1]))


def gap(offset: Points, half: Points) -> Points:
    """Return the distance from a node to a point at ``offset``, negative inside the node."""
    beyond = np.maximum(np.abs(offset[..., 0]) - (half[..., 0] - half[..., 1]), 0)
    return np.asarray(np.hypot(beyond, offset[..., 1]) - half[..., 1])


def line_gap(at: Points, half: Points, start: Points, end: Points) -> Points:
    """Return the distance from a node to a line, underrated near the ends of a wide node."""
    along = end - start
    share = ((at - start) * along).sum(-1) / np.maximum((along * along).sum(-1), 1e-9)
    offset = start + np.clip(share, 0, 1)[..., None] * along - at
    distance = length(offset)
    sideways = np.abs(offset[..., 0]) / np.maximum(distance, 1e-9)
    return np.asarray(distance - half[..., 1] - sideways * (half[..., 0] - half[..., 1]))


def cross(a: Points, b: Points, c: Points, d: Points) -> NDArray[np.bool_]:
    """Tell where the lines ab and cd cross. Lines with a common end do not."""
    return (_turn(a, b, c) * _turn(a, b, d) < -1e-6) & (_turn(c, d, a) * _turn(c, d, b) < -1e-6)


def crossings(at: Points, lines: NDArray[Any]) -> int:
    start, end = at[lines[:, 0]], at[lines[:, 1]]
    return sum(int(cross(a, b, start, end).sum()) for a, b in zip(start, end, strict=True)) // 2


def collides(at: Points, half: Points, lines: NDArray[Any]) -> bool:
    """Tell whether a node covers another node, or a line that does not end in it."""
    start, end = at[lines[:, 0]], at[lines[:, 1]]
    for v in range(len(at)):
        on_lines = line_gap(at[v], half[v], start, end)[(lines != v).all(axis=1)] < 0
        if on_lines.any() or (gap(at[:v] - at[v], half[:v] + half[v]) < 0).any():
            return True
    return False


def _turn(a: Points, b: Points, c: Points) -> Points:
    p, q = b - a, c - a
    return np.asarray(p[..., 0] * q[..., 1] - p[..., 1] * q[..., 0])
