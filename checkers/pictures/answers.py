"""The scene of a user's instance, alone or with an answer to a problem on it."""

import sys
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

from checkers.oracles import validators
from checkers.pictures import graphs, hypergraphs, palette
from checkers.pictures.scene import PictureError, Scene, Stroke
from checkers.problems.judging import violations
from checkers.problems.problem import Answer, Definition, Instance, Settings
from verified_hall import Hypergraph, clustering
from verified_hall.formats.source import counted

_ON_HYPERGRAPHS: dict[str, Callable[[Hypergraph, Any], Scene]] = {
    "hso": hypergraphs.orientation,
    "sinkless-orientation": hypergraphs.orientation,
    "matching": hypergraphs.matching,
    "hall-graph": hypergraphs.hall_graph,
    "weak-splitting": hypergraphs.weak_splitting,
}


def instance_scene(graph: Hypergraph) -> Scene:
    simple = graphs.as_simple(graph)
    return hypergraphs.plain(graph) if simple is None else graphs.plain(simple)


def answer_scene(problem: Definition, graph: Instance, answer: Answer, *, clusters: bool) -> Scene:
    records: list[Any] = answer.records
    if answer.status != "solved" and answer.violator is None:
        raise PictureError("there is no solution for this graph in it")
    if answer.status == "infeasible":
        if not isinstance(graph, Hypergraph):
            raise PictureError(f"a Hall violator is no answer to {problem.name}")
        return hypergraphs.violator(graph, answer.violator or [])
    if not problem.takes_records:
        return _labeling(problem, graph, answer)
    if problem.name == "degree-splitting":
        return graphs.coloring(graph, records, "Degree splitting")
    if not isinstance(graph, Hypergraph):
        scene = graphs.coloring(graph, records, "Edge coloring")
        if clusters and not any(validators.three_graph(graph)):
            graphs.add_clusters(scene, clustering(graph).output)
        graphs.mark_clashes(scene)
        return scene
    return _ON_HYPERGRAPHS[problem.name](graph, records)


def first_fault(problem: Definition, graph: Instance, answer: Answer) -> str | None:
    """Name a violation that no setting of the problem's parameters would excuse."""
    lenient = Settings(Fraction(1), None, sys.maxsize, answer.status == "solved")
    return next(violations(problem, graph, answer, lenient), None)


def _labeling(problem: Definition, graph: Instance, answer: Answer) -> Scene:
    """Show the vertices or edges that a solution chooses or labels."""
    is_hyper = isinstance(graph, Hypergraph)
    labels = {x: c if isinstance(c, int) else str(c) for x, c in answer.labels.items()}
    if problem.label == "chosen":
        labels = {x: bool(c) for x, c in answer.labels.items()}
    if is_choice := all(isinstance(c, bool) for c in labels.values()):
        labels = {x: c for x, c in labels.items() if c}
        strokes: dict[Any, Stroke] = {True: replace(graphs.CHOSEN, meaning="chosen edge")}
    else:
        strokes = palette.color_strokes(labels.values(), "label")
    on_edges = problem.labels == "edges"
    lines = {e: strokes[c] for e, c in labels.items()} if on_edges and not is_hyper else {}
    scene = hypergraphs.plain(graph) if is_hyper else graphs.scene("", graph, lines)
    for node in scene.nodes:
        if node.shape.square == on_edges and node.label in labels:
            stroke = strokes[labels[node.label]]
            meaning = f"chosen {node.shape.meaning}" if is_choice else stroke.meaning
            node.shape = palette.marked(meaning, stroke.color, square=on_edges)
            node.tag = stroke.tag
    used = f"{len(labels)} chosen" if is_choice else counted(len(strokes), "label")
    scene.title = f"{problem.name}: {used}"
    return scene
