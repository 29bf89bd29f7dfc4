"""The part of a large scene that a reader wants: the witness and its neighborhood."""

from collections.abc import Hashable
from dataclasses import replace

import networkx as nx

from checkers.pictures.scene import (
    MAX_LINES,
    MAX_NODES,
    READABLE_VERTICES,
    Scene,
    TooLarge,
    require_known,
)

NEIGHBORHOOD = 30  # the most nodes that an excerpt adds to the witness


def fitted(scene: Scene, around: Hashable | None = None, *, whole: bool = False) -> Scene:
    """Return ``scene``, or an excerpt if it is too large to read. Refuse what is past the limits.

    The vertex ``around`` takes the place of the witness. With ``whole``, or a witness that is hard
    to read by itself, an excerpt is only the last resort.
    """
    if around is not None:
        index = scene.vertex_index()
        require_known("vertex", [around], index)
        scene.witness = [index[around]]
        whole = False
        node = scene.nodes[index[around]]
        node.shape = replace(node.shape, meaning="chosen vertex", rim=2.2, ring=True)
    wanted = not whole and len(scene.witness) <= READABLE_VERTICES and scene.crowding()
    if scene.witness and (wanted or _past_limits(scene)):
        part = _excerpt(scene, "the witness" if around is None else "the chosen vertex")
        scene = scene if _past_limits(part) else part
    if _past_limits(scene):
        raise TooLarge(
            f"too large to draw: {len(scene.nodes):,} nodes and {len(scene.lines):,} lines, where "
            f"the limits are {MAX_NODES:,} nodes (vertices and hyperedges) and {MAX_LINES:,} "
            "lines; choose a vertex to draw around (--around, or around= in Python)"
        )
    return scene


def _past_limits(scene: Scene) -> bool:
    return len(scene.nodes) > MAX_NODES or len(scene.lines) > MAX_LINES


def _excerpt(scene: Scene, subject: str) -> Scene:
    """Add whole layers around the witness while they fit. Of the first, add as much as fits."""
    graph = scene.skeleton()
    layers = nx.bfs_layers(graph, scene.witness)
    kept, room = [*next(layers)], NEIGHBORHOOD
    for layer in layers:
        if len(layer) <= room or room == NEIGHBORHOOD:
            kept += layer[:room]
        room -= len(layer)
        if room <= 0:
            break
    kept.sort()
    index = {v: i for i, v in enumerate(kept)}
    nodes = [replace(scene.nodes[v], hidden=len(graph[v].keys() - index.keys())) for v in kept]
    for node in nodes:
        if node.cluster is not None:  # a center that is left out gets an index that no node has
            node.cluster = index.get(node.cluster, len(kept) + node.cluster)
    remark = f"Only {subject} and its neighborhood are shown"
    if any(node.hidden for node in nodes):
        remark += "; +k after a name counts the neighbors left out"
    return replace(
        scene,
        nodes=nodes,
        lines=[(index[u], index[v], s) for u, v, s in scene.lines if u in index and v in index],
        remarks=[*scene.remarks, remark],
        witness=[index[v] for v in scene.witness],
        regions={name: [index[v] for v in of if v in index] for name, of in scene.regions.items()},
        positions=None if scene.positions is None else scene.positions[kept],
    )
