"""The scene of a result of the library, told from its type and its content."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import networkx as nx

from checkers.pictures import graphs, hypergraphs
from checkers.pictures.answers import answer_scene, first_fault, instance_scene
from checkers.pictures.scene import PictureError, Scene, require_known
from checkers.problems.answers import named_arcs
from checkers.problems.catalog import NAMES, defined
from checkers.problems.classic import CLASSIC
from checkers.problems.judging import Solution, judge
from checkers.problems.own import Problem
from checkers.problems.paper import PROBLEMS
from checkers.problems.problem import Answer, Definition, Instance, Refusal, Settings
from verified_hall import Defeat, HallGraph, Hypergraph, Violator
from verified_hall.formats.source import counted

_OF_DICTIONARIES = ("hso", "matching", "weak-splitting")


def result_scene(graph: Instance, result: Any, problem: str | Problem | None) -> Scene:
    """``graph`` is a Hypergraph or an undirected networkx graph."""
    if not isinstance(problem, Problem) and problem not in (None, *NAMES):
        raise PictureError(f"problem must be one of {', '.join(NAMES)}, not {problem!r}")
    if isinstance(problem, Problem) or problem in CLASSIC:
        if result is None:
            return instance_scene(_hyper(graph))
        return _of_labeling(defined(problem), graph, result)
    match result:
        case None:
            return instance_scene(_hyper(graph))
        case Violator():
            answer = Answer("infeasible", violator=list(result.vertices))
            return _judged("matching", _hyper(graph), answer)
        case HallGraph():
            return _judged("hall-graph", _hyper(graph), _solved(result.matching))
        case Hypergraph():
            return hypergraphs.subgraph(_hyper(graph), result)
        case Defeat():
            return hypergraphs.failure(_hyper(graph), result.node)
        case nx.Graph() if not isinstance(graph, Hypergraph):
            return _of_graph(graph, result, problem)
        case nx.Graph():
            raise PictureError("a networkx result is drawn on the networkx graph that it is for")
        case Mapping() if problem is None and _is_clustering(graph, result):
            scene = graphs.scene("Clusters", graph, {})
            graphs.add_clusters(scene, result)
            return scene
        case Mapping():
            answer, graph = _solved(result), _hyper(graph)
            return _judged(problem or _problem_of(graph, answer), graph, answer)
    kind = type(result).__name__
    raise TypeError(f"expected a result of verified_hall, not {kind}; or say its problem=")


def _of_labeling(problem: Definition, graph: Instance, result: Any) -> Scene:
    if problem.on_graphs == isinstance(graph, Hypergraph):
        raise PictureError(f"{problem.name} is posed on {problem.families[0]}")
    try:
        answer = judge(problem, graph, Solution(result), Settings()).answer
        fault = first_fault(problem, graph, answer)
    except Refusal as refusal:
        raise PictureError(str(refusal)) from None
    if answer.misfits:
        raise PictureError(answer.misfits[0])
    scene = answer_scene(problem, graph, answer, clusters=False)
    if fault:
        scene.remarks.append(f"Not valid: {fault}")
    return scene


def _of_graph(graph: nx.Graph[Any], result: nx.Graph[Any], problem: str | None) -> Scene:
    """An orientation, a coloring of edges or of nodes, or else a subgraph."""
    require_known("vertex", result, graph)
    require_known("edge", result.edges(), nx.Graph(graph).edges)
    if result.is_directed():
        edges = Hypergraph(graph)
        answer = Answer("solved", named_arcs(edges, list(result.edges())))
        for e, times in Counter(e for e, _ in answer.records).items():
            if times > 1:
                raise PictureError(f"the input has no further edge for {edges.members[e]!r}")
        return _judged("sinkless-orientation", edges, answer)
    colors = nx.get_node_attributes(result, "color")
    if colors and colors != nx.get_node_attributes(graph, "color"):
        sides = Hypergraph.from_bipartite(graph, [v for v in graph if v not in colors])
        return _judged("weak-splitting", sides, _solved(colors))
    base = graph if graph.is_multigraph() and result.is_multigraph() else nx.Graph(graph)
    colored = [(u, v, x["color"]) for u, v, x in result.edges(data=True) if "color" in x]
    complete = len(colored) == base.number_of_edges()
    inherited = all((u, v, c) in base.edges(u, data="color") for u, v, c in colored)
    if not colored or (inherited and not complete and problem is None):
        title = f"Subgraph with {counted(result.number_of_edges(), 'edge')}"
        return graphs.scene(title, nx.Graph(graph), dict.fromkeys(result.edges(), graphs.CHOSEN))
    answer = Answer("solved", list(colored))
    if not complete:
        scene = graphs.coloring(base, colored, "Partial edge coloring")
        graphs.mark_clashes(scene)
        return scene
    if problem is None and {c for *_, c in colored} <= {1, 2}:
        clash = first_fault(PROBLEMS["edge-coloring"], base, answer)
        problem = "degree-splitting" if clash else None
    return _judged(problem or "edge-coloring", base, answer)


def _problem_of(graph: Hypergraph, answer: Answer) -> str:
    """Return the one problem that a dictionary solves, or else the one that it can be meant for."""
    names = [name for name in _OF_DICTIONARIES if not first_fault(PROBLEMS[name], graph, answer)]
    if not names:
        for name in _OF_DICTIONARIES:
            with suppress(PictureError):
                answer_scene(PROBLEMS[name], graph, answer, clusters=False)
                if name != "weak-splitting" or {c for _, c in answer.records} <= {1, 2}:
                    names.append(name)
    if len(names) != 1 and (answer.records or not names):
        choices = " or ".join(f'problem="{name}"' for name in names or _OF_DICTIONARIES)
        raise PictureError(f"cannot tell what this dictionary is meant to solve; pass {choices}")
    return names[0]


def _judged(name: str, graph: Instance, answer: Answer) -> Scene:
    problem = PROBLEMS[name]
    if problem.on_graphs == isinstance(graph, Hypergraph):
        raise PictureError(f"this result is no answer to {name}")
    scene = answer_scene(problem, graph, answer, clusters=False)
    nothing_to_judge = name == "hall-graph" and not answer.records  # the largest may be empty
    if not nothing_to_judge and (fault := first_fault(problem, graph, answer)):
        scene.remarks.append(f"Not valid: {fault}")
    return scene


def _solved(pairs: Mapping[Any, Any]) -> Answer:
    return Answer("solved", list(pairs.items()))


def _is_clustering(graph: Instance, center_of: Mapping[Any, Any]) -> bool:
    if isinstance(graph, Hypergraph) or center_of.keys() != set(graph):
        return False
    is_loopless = not nx.number_of_selfloops(graph)
    return is_loopless and all(center_of.get(center) == center for center in center_of.values())


def _hyper(graph: Instance) -> Hypergraph:
    return graph if isinstance(graph, Hypergraph) else Hypergraph(graph)
