"""The paper's problems, each with its validator and its oracle for "there is no solution".

The oracles import their solver only when they are asked, as that is slow and seldom needed.
"""

import math
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

from checkers.oracles import validators
from checkers.oracles.validators import max_degree
from checkers.problems.names import chosen_vertex
from checkers.problems.problem import GRAPH_FAMILIES, Answer, Definition, Instance, Settings
from verified_hall.hypergraph import Hypergraph, Vertex
from verified_hall.matching import Violator, saturate


def _orientation(graph: Hypergraph, answer: Answer, settings: Settings) -> Iterable[str]:
    if answer.violator is not None:
        return _violator(graph, answer.violator, settings)
    return validators.orientation(graph, answer.records, settings.excused(graph))


def _matching(graph: Hypergraph, answer: Answer, settings: Settings) -> Iterable[str]:
    if answer.violator is not None:
        return _violator(graph, answer.violator, settings)
    return validators.matching(graph, answer.records, graph.vertices)


def _violator(graph: Hypergraph, violator: list[Vertex], settings: Settings) -> Iterator[str]:
    yield from validators.violator(graph, violator)
    excused = settings.excused(graph)
    for v in violator:
        if v in excused:
            yield f"vertex {v!r} of the violator is excused"


def _has_matching(graph: Hypergraph, settings: Settings) -> bool:
    """An orientation without sinks exists exactly when a saturating matching does."""
    from checkers.oracles.hall import has_saturating_matching

    if excused := settings.excused(graph):
        graph = graph.trimmed(v for v in graph.vertices if v not in excused)
    return has_saturating_matching(graph)


def _hall_graph(graph: Hypergraph, answer: Answer, settings: Settings) -> Iterator[str]:
    wanted = _wanted(graph, settings)
    if answer.violator is None:
        yield from validators.hall_graph(graph, answer.records, wanted)
        if not answer.records and not wanted:
            yield "the Hall graph is empty"
    elif faults := list(validators.violator(graph, answer.violator)):
        yield from faults
    else:
        excluded = _outside_hall_graphs(graph, answer.violator)
        for v in wanted or graph.vertices:
            if v not in excluded:
                yield f"the violator does not rule out a Hall graph that contains vertex {v!r}"


def _has_hall_graph(graph: Hypergraph, settings: Settings) -> bool:
    from checkers.oracles.hall import largest_hall_vertices

    inside = largest_hall_vertices(graph)
    return bool(inside) and inside.issuperset(_wanted(graph, settings))


def _wanted(graph: Hypergraph, settings: Settings) -> list[Vertex]:
    """Return the vertex that the Hall graph must contain, if there is one."""
    return [] if settings.vertex is None else [chosen_vertex(graph.vertices, settings.vertex)]


def _outside_hall_graphs(graph: Hypergraph, violator: list[Vertex]) -> set[Vertex]:
    """Return vertices of ``violator`` that provably lie in no Hall graph.

    Give every edge that touches the violator its own vertex of it. A Hall graph's vertices in
    the violator use equally many of these edges, so they are exactly the vertices given to
    those edges. Hence a vertex without an edge is in no Hall graph, and neither is one whose
    edge contains a vertex that is in none. The matcher only proposes; the validator decides.
    """
    touching = graph.trimmed(violator)
    given = saturate(dual := Hypergraph(touching.incident, touching.edges))
    if isinstance(given, Violator) or any(validators.matching(dual, given.items(), dual.vertices)):
        return set()
    excluded = set(violator).difference(given.values())
    queue = list(excluded)
    for v in queue:
        for e in touching.incident[v]:
            if given[e] not in excluded:
                excluded.add(given[e])
                queue.append(given[e])
    return excluded


def _weak_splitting(graph: Hypergraph, answer: Answer, settings: Settings) -> Iterable[str]:
    return validators.weak_splitting(graph, answer.records)


def _has_weak_splitting(graph: Hypergraph, settings: Settings) -> bool:
    from checkers.oracles.coloring import has_weak_splitting

    return has_weak_splitting(graph)


def _edge_coloring(graph: Instance, answer: Answer, settings: Settings) -> Iterable[str]:
    return _proper(graph, answer.records, color_limit("edge-coloring", graph, settings))


def _three_coloring(graph: Instance, answer: Answer, settings: Settings) -> Iterable[str]:
    return _proper(graph, answer.records, color_limit("three-coloring", graph, settings))


def _proper(graph: Instance, records: list[Any], limit: int) -> Iterable[str]:
    if graph.is_multigraph():
        return validators.multigraph_coloring(graph, records, limit)
    return validators.edge_coloring(graph, records, limit)


def color_limit(problem: str, graph: Instance, settings: Settings) -> int:
    if settings.colors is not None:
        return settings.colors
    if problem == "three-coloring":
        return 3
    delta = max_degree(graph)
    if not settings.epsilon:
        return 3 * delta // 2
    return math.floor((Fraction(3, 2) + settings.epsilon) * delta)


def _has_edge_coloring(graph: Instance, settings: Settings) -> bool:
    """By Shannon's theorem, ⌊3Δ/2⌋ colors always suffice."""
    from checkers.oracles.coloring import has_edge_coloring

    return settings.colors is None or has_edge_coloring(graph, settings.colors)


def _has_three_coloring(graph: Instance, settings: Settings) -> bool:
    from checkers.oracles.coloring import has_edge_coloring

    return has_edge_coloring(graph, color_limit("three-coloring", graph, settings))


def _degree_splitting(graph: Instance, answer: Answer, settings: Settings) -> Iterable[str]:
    return validators.degree_splitting(graph, answer.records, settings.gamma)


def always_solvable(graph: Instance, settings: Settings) -> bool:
    return True


_DEFINITIONS = (
    Definition(
        name="hso",
        columns=("edge", "tail"),
        shape="hypergraph",
        families=("hypergraphs",),
        validate=_orientation,
        is_solvable=_has_matching,
        flags=("excuse_low_degree",),
    ),
    Definition(
        name="matching",
        columns=("vertex", "edge"),
        shape="hypergraph",
        families=("hypergraphs",),
        validate=_matching,
        is_solvable=_has_matching,
    ),
    Definition(
        name="sinkless-orientation",
        columns=("edge", "tail"),
        shape="rank 2",
        families=GRAPH_FAMILIES,
        validate=_orientation,
        is_solvable=_has_matching,
        flags=("excuse_low_degree",),
    ),
    Definition(
        name="hall-graph",
        columns=("vertex", "edge"),
        shape="hypergraph",
        families=("hypergraphs",),
        validate=_hall_graph,
        is_solvable=_has_hall_graph,
        flags=("vertex",),
    ),
    Definition(
        name="weak-splitting",
        columns=("edge", "color"),
        shape="hypergraph",
        families=("hypergraphs",),
        validate=_weak_splitting,
        is_solvable=_has_weak_splitting,
    ),
    Definition(
        name="edge-coloring",
        columns=("u", "v", "color"),
        shape="marked graph",
        families=GRAPH_FAMILIES,
        validate=_edge_coloring,
        is_solvable=_has_edge_coloring,
        flags=("epsilon", "colors"),
    ),
    Definition(
        name="three-coloring",
        columns=("u", "v", "color"),
        shape="marked graph",
        families=("three-graphs",),
        validate=_three_coloring,
        is_solvable=_has_three_coloring,
        flags=("colors",),
    ),
    Definition(
        name="degree-splitting",
        columns=("u", "v", "color"),
        shape="marked graph",
        families=("graphs", "three-graphs"),
        validate=_degree_splitting,
        is_solvable=always_solvable,  # by coloring Euler tours alternately
        flags=("epsilon",),
    ),
)
PROBLEMS = {problem.name: problem for problem in _DEFINITIONS}
