"""A user's algorithm as the audit of locality sees it: an output at every vertex."""

import inspect
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import wraps
from typing import Any

import networkx as nx

from checkers.conjectures.answers import as_judged, output_of
from checkers.conjectures.functions import FAILURES, name_of, raised, require_arguments
from checkers.conjectures.result import SearchError
from checkers.oracles.influence import Input, Phase
from checkers.problems.judging import Solution, judge
from checkers.problems.problem import Definition, Settings, Unreadable
from verified_hall import Hypergraph, HypothesisError, Violator

PHASE = "the algorithm"


def taking_ids(algorithm: Callable[..., Any]) -> Callable[..., Any]:
    """Return it as a function of (instance, ids), also if like ours it has a keyword ``ids``."""
    with suppress(TypeError, ValueError, KeyError):
        signature = inspect.signature(algorithm)
        if signature.parameters["ids"].kind is inspect.Parameter.KEYWORD_ONLY:
            signature.bind("instance", ids="ids")
            return wraps(algorithm)(lambda instance, ids: algorithm(instance, ids=ids))
    require_arguments(algorithm, "instance", "ids")
    return algorithm


def phases_of(
    algorithm: Callable[..., Any],
    problem: Definition,
    allowed: Callable[[Any], int | None],
    given: Input,
) -> list[Phase]:
    """Run the algorithm. Where it refuses or finds no solution, there is nothing to compare."""
    graph = given.instance
    try:
        output = output_of(algorithm, graph, dict(given.ids))
    except HypothesisError:
        return []
    except FAILURES as error:
        advice = "if it is meant for some instances only, say which with where="
        raise SearchError(f"{raised(algorithm, error)}; {advice}") from error
    if output is None or isinstance(output, Violator):
        return []
    try:
        outputs = _outputs_at(problem, graph, output)
    except (KeyError, TypeError, ValueError) as error:
        wrong = f"returned {output!r:.80}, which is no solution to {problem.name} on its instance"
        why = f": {error}" if isinstance(error, Unreadable) else ""
        raise SearchError(f"{name_of(algorithm)} {wrong}{why}") from None
    by_edges = problem.labels == "edges"
    is_empty = problem.takes_records and not any(outputs.values())
    if is_empty or (rounds := allowed(graph)) is None:
        return []
    return [Phase(PHASE, outputs, rounds, by_edges and isinstance(graph, Hypergraph))]


def _outputs_at(problem: Definition, graph: Any, output: Any) -> dict[Any, Any]:
    is_keyed = (
        problem.labels_pairs and graph.is_multigraph() and isinstance(output, Mapping | nx.Graph)
    )
    if is_keyed:  # its parallel edges can be told apart, which records cannot
        problem = replace(problem, takes_records=False)
    edges = as_judged(problem, graph)
    answer = judge(problem, edges, Solution(output), Settings()).answer
    if answer.misfits and not (problem.label == "chosen" and _names_partners(graph, output)):
        raise Unreadable(answer.misfits[0])
    if problem.takes_records:
        return _records_at(problem, graph, edges, answer.records)
    return _labels_at(problem.labels, graph, output, answer.labels)


def _names_partners(graph: Any, output: Any) -> bool:
    if isinstance(graph, Hypergraph) or not isinstance(output, dict):
        return False
    return all(v in graph and (not u or u in graph[v]) for v, u in output.items())


def _labels_at(kind: str, graph: Any, output: Any, labels: dict[Any, Any]) -> dict[Any, Any]:
    """Return the label of each vertex, the partner that it names, or the labels of its edges."""
    is_hyper = isinstance(graph, Hypergraph)
    vertices = graph.vertices if is_hyper else graph
    is_list = kind == "vertices" and not isinstance(output, Mapping)
    if is_list and len(output) == len(vertices) > len(labels):  # of labels, it would seem constant
        raise Unreadable("a vertex is repeated; return a set of vertices or a dictionary of labels")
    at: dict[Any, Any] = {}
    if kind == "vertices":
        at = labels
    elif isinstance(output, dict) and not is_hyper and all(key in graph for key in output):
        at = output
    else:
        for e, label in labels.items():
            for v in graph.members[e] if is_hyper else e[:2]:
                at.setdefault(v, {})[e] = label
    return {v: at.get(v) for v in vertices}


def _records_at(problem: Definition, graph: Any, edges: Any, records: list[Any]) -> dict[Any, Any]:
    """Return what the solution says at each vertex, by its edges or on a graph by its neighbors."""
    is_hyper, arcs = isinstance(graph, Hypergraph), problem.name == "sinkless-orientation"
    is_multi = not is_hyper and graph.is_multigraph()
    at: dict[Any, dict[Any, Any]] = {v: {} for v in (graph.vertices if is_hyper else graph)}
    for *place, value in records:
        if problem.name == "matching":
            at[place[0]][value] = "matched"
        elif is_hyper:
            for v in graph.members[place[0]]:
                at[v][place[0]] = value
        else:
            u, v = edges.members[place[0]] if arcs else place
            bundle = sorted([*at[u].get(v, ()), value], key=repr) if is_multi else value
            at[u][v] = at[v][u] = bundle
    return at
