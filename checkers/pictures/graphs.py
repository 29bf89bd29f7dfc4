"""Scenes of graphs: plain, or edge-colored with their clusters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import networkx as nx

from checkers.pictures import palette
from checkers.pictures.scene import Node, Scene, Shape, Stroke, require_known
from verified_hall.formats.source import counted
from verified_hall.hypergraph import Hypergraph, Vertex

EDGE = Stroke("edge", "#666666", 1.1)
CHOSEN = Stroke("edge of the subgraph", palette.BLUE, 3.2, rank=1)
ARC = Stroke("from tail to head", palette.BLUE, 1.5, arrow=True, rank=1)
CENTER = Shape("center of a cluster", rim=1.6, ring=True)


def plain(graph: nx.Graph[Any]) -> Scene:
    return scene("Graph", graph, {})


def as_simple(graph: Hypergraph) -> nx.Graph[Any] | None:
    """Return the simple graph that ``graph`` is, unless its edges have names to show."""
    if any(e != i or len(graph.members[e]) != 2 for i, e in enumerate(graph.edges, 1)):
        return None
    simple: nx.Graph[Any] = nx.empty_graph(graph.vertices)
    simple.add_edges_from((u, v) for u, v in graph.members.values())
    return simple if simple.number_of_edges() == len(graph.edges) else None


def coloring(
    graph: nx.Graph[Any], colors: Iterable[tuple[Vertex, Vertex, Hashable]], title: str
) -> Scene:
    """Parallel edges take their records in turn. One record too many repeats the last edge."""
    color: dict[tuple[Vertex, ...], Hashable] = {}
    for u, v, c in colors:
        if graph.is_multigraph() and graph.has_edge(u, v):
            keys = list(graph[u][v])
            free = [key for key in keys if (u, v, key) not in color and (v, u, key) not in color]
            color[u, v, free[0] if free else keys[-1]] = c
        else:
            color[u, v] = c
    strokes = palette.color_strokes(color.values())
    title = f"{title} with {counted(len(strokes), 'color')}"
    return scene(title, graph, {e: strokes[c] for e, c in color.items()})


def mark_clashes(picture: Scene) -> None:
    """Make the vertices at which a color repeats the witness of a colored scene."""
    seen = Counter((v, stroke.tag) for *ends, stroke in picture.lines if stroke.tag for v in ends)
    clashes = {picture.nodes[v].label for (v, _), times in seen.items() if times > 1}
    picture.witness = picture.mark(clashes, palette.marked("vertex at which a color repeats"))


def add_clusters(picture: Scene, center_of: Mapping[Vertex, Vertex]) -> None:
    """Put the vertices of a graph's scene into clusters. Those not named stay outside."""
    index = picture.vertex_index()
    require_known("vertex", [*center_of, *center_of.values()], index)
    for v, center in center_of.items():
        picture.nodes[index[v]].cluster = index[center]
        picture.nodes[index[center]].shape = CENTER
    if center_of:
        picture.remarks[0] += f", {counted(len(set(center_of.values())), 'cluster')}"


def scene(title: str, graph: nx.Graph[Any], strokes: Mapping[Any, Stroke]) -> Scene:
    """Draw the edges in ``strokes`` that way, from their first end, and all others plainly."""
    require_known("edge", strokes, graph.edges)
    index = {v: i for i, v in enumerate(graph)}
    lines = []
    for e in graph.edges:
        back = (e[1], e[0], *e[2:])
        if back in strokes:
            e = back
        lines.append((index[e[0]], index[e[1]], strokes.get(e, EDGE)))
    size = f"{counted(len(graph), 'vertex', 'vertices')}, {counted(len(lines), 'edge')}"
    degree = max((d for _, d in graph.degree), default=0)
    nodes = [Node(v, palette.VERTEX) for v in graph]
    return Scene(title, nodes, lines, remarks=[f"{size}, Δ = {degree}"])
