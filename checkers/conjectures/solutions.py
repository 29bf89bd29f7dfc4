"""Checking one solution from Python."""

import os
from dataclasses import replace
from fractions import Fraction
from typing import Any

import networkx as nx

from checkers.conjectures.answers import as_judged, judged, posed_as
from checkers.conjectures.limits import Colors, Limits
from checkers.conjectures.node_outputs import ids_of, unwrapped
from checkers.problems.catalog import require_meaningful
from checkers.problems.decoding.files import SolutionFile
from checkers.problems.judging import judge
from checkers.problems.names import Names
from checkers.problems.own import Problem
from checkers.problems.problem import Definition, Refusal, Settings
from checkers.problems.verdict import Verdict, verdict_of
from verified_hall import Hypergraph


def check_solution(
    problem: str | Problem,
    instance: Any,
    solution: Any,
    *,
    colors: Colors | None = None,
    epsilon: float | Fraction | None = None,
    vertex: Any = None,
    excuse: bool = False,
) -> Verdict:
    """Judge one solution by the definition of the problem.

    ``instance`` is a networkx graph or a Hypergraph. ``solution`` is a value in any form that
    ``verified-hall check`` reads, None for "there is none", or the `pathlib.Path` of a file. What
    cannot be read as a solution raises ValueError.

    ``colors`` and ``epsilon`` bound a coloring as in `check_algorithm`. A Hall graph must contain
    ``vertex``. With ``excuse``, a vertex whose degree is at most the rank may be a sink.

    >>> check_solution("edge-coloring", nx.path_graph(3), {(0, 1): "red", (2, 1): "blue"})
    valid
    >>> check_solution("maximal-independent-set", nx.path_graph(3), {0})
    invalid: 1 violation
      vertex 2 could be added
    """
    posed = posed_as(problem)
    limits = Limits(posed, colors, epsilon)
    require_meaningful(posed, Settings(vertex=vertex, excuse_low_degree=bool(excuse)))
    instance = _as_posed(posed, instance)
    settings = replace(limits.on(instance, vertex), excuse_low_degree=bool(excuse))
    if isinstance(solution, os.PathLike):
        instance = as_judged(posed, instance)
        (given,) = SolutionFile(solution, posed).solutions([Names(posed, instance)])
        return verdict_of(judge(posed, instance, given, settings))
    return verdict_of(judged(posed, instance, unwrapped(solution), ids_of(solution), settings))


def _as_posed(problem: Definition, instance: Any) -> Any:
    """Return the instance as the kind of graph that the problem is about."""
    if not isinstance(instance, Hypergraph | nx.Graph):
        kind = type(instance).__name__
        raise TypeError(f"the instance must be a networkx graph or a Hypergraph, not {kind}")
    if isinstance(instance, Hypergraph):
        if problem.shape != "hypergraph" and instance.rank > 2:
            raise Refusal(f"{problem.name} needs a graph, but an edge has {instance.rank} vertices")
        if not problem.on_graphs:
            return instance
        instance = _graph_of(instance)
    if instance.is_directed() and problem.label != "label":
        instance = instance.to_undirected()  # directions are only an input to an algorithm
    if problem.on_graphs:
        if nx.number_of_selfloops(instance):
            raise Refusal(f"{problem.name} needs a graph without loops")
        return instance
    if problem.shape == "rank 2":
        return instance
    side = nx.get_node_attributes(instance, "bipartite")
    if side and len(side) == len(instance):
        return Hypergraph.from_bipartite(instance, [v for v in instance if not side[v]])
    return Hypergraph(instance)


def _graph_of(hypergraph: Hypergraph) -> "nx.Graph[Any]":
    """An edge with one member becomes a loop."""
    pairs = [(ends[0], ends[-1]) for ends in hypergraph.members.values() if ends]
    is_simple = len(set(map(frozenset, pairs))) == len(pairs)
    graph: nx.Graph[Any] = nx.Graph() if is_simple else nx.MultiGraph()
    graph.add_nodes_from(hypergraph.vertices)
    graph.add_edges_from(pairs)
    return graph
