"""Draw a scene as nodes joined by lines."""

import networkx as nx
import numpy as np

from checkers.pictures.canvas import RADIUS, Canvas
from checkers.pictures.geometry import gap, length, line_gap
from checkers.pictures.palette import TINTS
from checkers.pictures.scene import Points, Scene

HALO = 2 * RADIUS + 14  # the width of a cluster's shading
APART = 14.0  # between the middles of parallel lines


def draw_network(canvas: Canvas, scene: Scene, names: list[str], at: Points, half: Points) -> None:
    # The shading follows the edges of a cluster. A hull could cover vertices of other clusters.
    for members, tint in shadings(scene):
        spines = [(half[v, 0] - half[v, 1] + 0.1, 0) for v in sorted(members)]
        pairs = [(at[v] - s, at[v] + s) for v, s in zip(sorted(members), spines, strict=True)]
        pairs += [(at[u], at[v]) for u, v, _ in scene.lines if u in members and v in members]
        canvas.segments(pairs, tint, HALO, capstyle="round")
    bows = _bows(scene, at)
    for i, (u, v, stroke) in sorted(enumerate(scene.lines), key=lambda line: line[1][2].rank):
        end = _rim(at[v], half[v], at[u], scene.nodes[v].shape.square) if stroke.arrow else at[v]
        canvas.line(at[u], end, stroke, bows.get(i, 0))
    _draw_tags(canvas, scene, at, half, bows)
    for node, name, point in zip(scene.nodes, names, at, strict=True):
        canvas.node(point, node.shape, name)


def shadings(scene: Scene) -> list[tuple[set[int], str]]:
    """Return the nodes and the tint of each cluster and each region.

    Neighboring clusters differ, as far as the tints last.
    """
    cluster = {v: node.cluster for v, node in enumerate(scene.nodes) if node.cluster is not None}
    touching: nx.Graph[int] = nx.empty_graph(cluster.values())
    ends = ((cluster[u], cluster[v]) for u, v, _ in scene.lines if u in cluster and v in cluster)
    touching.add_edges_from((a, b) for a, b in ends if a != b)
    are_few = len(touching) <= len(TINTS)
    place = {c: i for i, c in enumerate(touching)} if are_few else nx.greedy_color(touching)
    clusters = [
        ({v for v in cluster if cluster[v] == c}, TINTS[i % len(TINTS)]) for c, i in place.items()
    ]
    regions = zip(map(set, scene.regions.values()), TINTS, strict=False)
    return [*clusters, *((nodes, tint) for nodes, tint in regions if nodes)]


def _bows(scene: Scene, at: Points) -> dict[int, Points]:
    """Return how far the middle of each parallel line is moved aside."""
    bows: dict[int, Points] = {}
    for bundle in scene.bundles():
        if len(bundle) == 1:
            continue
        u, v, _ = scene.lines[bundle[0]]
        across = (at[v] - at[u])[::-1] * (-1, 1) / max(float(length(at[v] - at[u])), 1e-9)
        bows |= {i: APART * (k - (len(bundle) - 1) / 2) * across for k, i in enumerate(bundle)}
    return bows


def _rim(at: Points, half: Points, source: Points, square: bool) -> Points:
    """Return where the line from ``source`` meets the node at ``at``."""
    offsets = np.linspace(0, 1, 400)[:, None] * (source - at)
    outside = (np.abs(offsets) - half).max(axis=1) if square else gap(offsets, half)
    return np.asarray(at + offsets[np.argmax(outside > 0.5)])


def _draw_tags(
    canvas: Canvas, scene: Scene, at: Points, half: Points, bows: dict[int, Points]
) -> None:
    """Put each tag where its line is farthest from nodes, other lines and earlier tags."""
    starts, ends = at[[u for u, _, _ in scene.lines]], at[[v for _, v, _ in scene.lines]]
    shares = np.array(sorted(np.linspace(0.1, 0.9, 25), key=lambda share: abs(share - 0.5)))
    taken = np.full_like(starts, np.inf)
    for i, (_, _, stroke) in enumerate(scene.lines):
        if stroke.tag and i in bows:
            taken[i] = (starts[i] + ends[i]) / 2 + bows[i]
            canvas.tag(taken[i], stroke)
        elif stroke.tag:
            spots = (starts[i] + shares[:, None] * (ends[i] - starts[i]))[:, None]
            to_lines = line_gap(spots, np.zeros(2), starts, ends)
            to_lines[:, i] = np.inf
            to_marks = np.hstack([gap(spots - at, half), length(spots - taken) - 7])
            room = np.minimum(to_lines.min(axis=1) + 2, 2 * to_marks.min(axis=1) - 6)
            taken[i] = spots[np.minimum(room, 13).round(3).argmax(), 0]
            canvas.tag(taken[i], stroke)
