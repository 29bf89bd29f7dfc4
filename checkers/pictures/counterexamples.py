"""Pictures of the counterexamples that the checkers store as JSON."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any

import networkx as nx

from checkers.pictures import graphs, hypergraphs, palette
from checkers.pictures.excerpt import fitted
from checkers.pictures.render import render
from checkers.pictures.scene import PictureError, Scene, Stroke
from verified_hall.hypergraph import Hypergraph

UNCOLORED = Stroke("boundary edge without a color", "#666666", 1.4, (3.0, 2.5), rank=1)


def counterexample_svg(counterexample: Mapping[str, Any]) -> str | None:
    """Return an ``<svg>`` element that shows the graph or hypergraph of a counterexample.

    The element is safe to embed in a page: labels are escaped, and it has no ids, scripts or
    links. The result is None where there is nothing to draw, or too much.

    >>> counterexample_svg({"edges": [[1, 2], [2, 3]]})[:4]
    '<svg'
    >>> counterexample_svg({"delta": 640, "rank": 2}) is None
    True
    """
    try:
        scene = fitted(counterexample_scene(counterexample))
    except PictureError:
        return None
    return render(scene, "svg", "auto", warn=lambda warning: None).decode()


def stored_scene(document: Any) -> Scene:
    """Read a stored counterexample, or the first one in the JSON of ``verify`` with a graph."""
    claims = document.get("claims") if isinstance(document, dict) else None
    for holder in claims if isinstance(claims, list) else [document]:
        found = holder.get("counterexample", holder) if isinstance(holder, dict) else None
        if isinstance(found, dict) and holds_graph(found):
            return counterexample_scene(found)
    raise PictureError("it holds no counterexample with a graph or hypergraph")


def holds_graph(counterexample: Mapping[str, Any] | None) -> bool:
    """Tell a graph or hypergraph from a counterexample of numbers, whose "edges" is a count."""
    if counterexample is None:
        return False
    return "hypergraph" in counterexample or isinstance(counterexample.get("edges"), list)


def counterexample_scene(counterexample: Mapping[str, Any]) -> Scene:
    """Read a counterexample, which may come from someone else's run and have any shape."""
    try:
        if "hypergraph" in counterexample:
            stored = counterexample["hypergraph"]
            edges = {_label(e): [_label(v) for v in ends] for e, ends in stored["edges"]}
            return hypergraphs.plain(Hypergraph(edges, map(_label, stored.get("vertices", ()))))
        return _graph_scene(counterexample)
    except PictureError:
        raise
    except (AttributeError, KeyError, RecursionError, TypeError, ValueError) as error:
        raise PictureError("the counterexample holds no graph or hypergraph") from error


def _graph_scene(stored: Mapping[str, Any]) -> Scene:
    color = {(_label(b["u"]), _label(b["v"])): b.get("color") for b in stored.get("boundary", ())}
    edges = [(_label(u), _label(v)) for u, v in stored["edges"]]
    is_simple = color or len(set(map(frozenset, edges))) == len(edges)
    graph: nx.Graph[Any] = nx.Graph() if is_simple else nx.MultiGraph()
    vertices = stored.get("vertices")
    graph.add_nodes_from(map(_label, vertices) if isinstance(vertices, list | tuple) else ())
    graph.add_edges_from([*edges, *color])
    if nx.number_of_selfloops(graph):
        raise PictureError("the counterexample has a loop")
    center_of = {_label(center): _label(center) for center in stored.get("centers", ())}
    center_of |= {_label(v): _label(center) for v, center in stored.get("cluster_of", ())}
    graph.add_nodes_from(center_of)
    strokes = palette.color_strokes((c for c in color.values() if c is not None), "boundary color")
    title = "Clusters and the colors of their boundary" if color else "Graph"
    picture = graphs.scene(title, graph, {e: strokes.get(c, UNCOLORED) for e, c in color.items()})
    graphs.add_clusters(picture, center_of)
    return picture


def _label(value: Any) -> Hashable:
    """JSON stores a tuple as a list. Only its text matters here."""
    return value if isinstance(value, Hashable) else str(value)
