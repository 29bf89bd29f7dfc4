"""A user's algorithm as the audit of locality sees it: an output at every vertex."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from random import Random
from typing import Any

import networkx as nx

from checkers.conjectures.answers import as_judged
from checkers.conjectures.functions import FAILURES, name_of, private, raised, require_arguments
from checkers.conjectures.node_outputs import ids_of, readings, unwrapped
from checkers.conjectures.result import SearchError
from checkers.conjectures.trials.variation import free_parameters, needs_node_ids, node_ids
from checkers.oracles.influence import Input, Phase
from checkers.problems.judging import Solution, judge
from checkers.problems.problem import Definition, Settings, Unreadable
from verified_hall import Hypergraph, HypothesisError, Violator
from verified_hall.local.ids import incidence_ids

PHASE = "the algorithm"
HASH_BITS = 60


class TakingIds:
    """An algorithm as a function of the instance and the ids of its vertices.

    A node program on a hypergraph also needs ids for the edges. An edge must keep its id when
    others come and go, so the id follows from its name. The vertices' ids are moved above those
    of the edges, so that the largest id, which all nodes are told, stays the same.
    """

    def __init__(self, algorithm: Callable[..., Any]) -> None:
        self.algorithm, self._by_keyword = algorithm, "ids" in free_parameters(algorithm)
        if self._by_keyword:
            require_arguments(algorithm, "instance", keywords=["ids"])
        else:
            require_arguments(algorithm, "instance", "ids")
        self._edges_have_ids: bool | None = None
        self._hashes_names = False

    def ids(self, given: Input) -> dict[Any, int]:
        """Return the ids that the algorithm is given."""
        if not isinstance(given.instance, Hypergraph):
            return dict(given.ids)
        if self._edges_have_ids is None:
            self._edges_have_ids = needs_node_ids(
                lambda: self.run(given.instance, dict(given.ids)),
                lambda: self.run(given.instance, self._node_ids(given)),
            )
        return self._node_ids(given) if self._edges_have_ids else dict(given.ids)

    def run(self, instance: Any, ids: dict[Any, int]) -> Any:
        if self._by_keyword:
            return self.algorithm(private(instance), ids=dict(ids))
        return self.algorithm(private(instance), dict(ids))

    def _node_ids(self, given: Input) -> dict[Any, int]:
        graph = given.instance
        n, _, max_degree, _, _ = given.parameters
        room = 2 * n * max_degree + 2  # for the names of all edges, and of those that are added
        if not all(type(e) is int and 0 <= e < room for e in graph.edges):
            self._hashes_names = True
        of_edges = list(graph.edges)
        if self._hashes_names:
            room = 2**HASH_BITS
            of_edges = [Random(repr(e)).getrandbits(HASH_BITS) for e in graph.edges]
        ids: dict[Any, int] = node_ids(
            graph, [room + given.ids[v] for v in graph.vertices], of_edges
        )
        return ids


def phases_of(
    taking_ids: TakingIds,
    problem: Definition,
    allowed: Callable[[Any], int | None],
    given: Input,
) -> list[Phase]:
    """Run the algorithm. Where it refuses or finds no solution, there is nothing to compare."""
    graph, algorithm = given.instance, taking_ids.algorithm
    ids = taking_ids.ids(given)
    try:
        returned = taking_ids.run(graph, ids)
        output = unwrapped(returned)
    except HypothesisError:
        return []
    except FAILURES as error:
        advice = "if it is meant for some instances only, say which with where="
        raise SearchError(f"{raised(algorithm, error)}; {advice}") from error
    if output is None or isinstance(output, Violator):
        return []
    if isinstance(graph, Hypergraph) and ids != ids_of(returned) == incidence_ids(graph):
        cause = "the default ids of run_program change with far edges"
        raise SearchError(f"{name_of(algorithm)} must pass its ids on, as {cause}")
    try:
        outputs = _outputs_at(problem, graph, output, ids_of(returned, ids))
    except (KeyError, TypeError, ValueError) as error:
        wrong = f"returned {output!r:.80}, which is no solution to {problem.name} on its instance"
        why = f": {error}" if isinstance(error, Unreadable) else ""
        raise SearchError(f"{name_of(algorithm)} {wrong}{why}") from None
    by_edges = problem.labels == "edges"
    is_empty = problem.takes_records and not any(outputs.values())
    if is_empty or (rounds := allowed(graph)) is None:
        return []
    return [Phase(PHASE, outputs, rounds, by_edges and isinstance(graph, Hypergraph))]


def _outputs_at(problem: Definition, graph: Any, output: Any, ids: Any) -> dict[Any, Any]:
    is_multigraph = problem.labels_pairs and graph.is_multigraph()
    if is_multigraph and isinstance(output, Mapping | nx.Graph):
        problem = replace(problem, takes_records=False)  # records would lose the keys of the edges
    if problem.labels_pairs and _names_neighbors(graph, output, ids):
        return {v: output.get(v) for v in graph}
    output = readings(problem, graph, output, ids)[0]
    edges = as_judged(problem, graph)
    answer = judge(problem, edges, Solution(output), Settings()).answer
    if answer.misfits:
        raise Unreadable(answer.misfits[0])
    if problem.takes_records:
        return _records_at(problem, graph, edges, answer.records)
    return _labels_at(problem.labels, graph, output, answer.labels)


def _names_neighbors(graph: Any, output: Any, ids: Mapping[Any, int]) -> bool:
    """Tell whether each vertex names its partner or labels its edges, by vertices or by ids."""
    if not isinstance(output, dict) or not all(v in graph for v in output):
        return False
    for v, said in output.items():
        neighbors = [*graph[v], *(ids.get(u) for u in graph[v])]
        named = said if isinstance(said, Mapping) else [said]
        if not all(u is None or u in neighbors for u in named):
            return False
    return True


def _labels_at(kind: str, graph: Any, output: Any, labels: dict[Any, Any]) -> dict[Any, Any]:
    """Return the label of each vertex, or the labels of its edges."""
    is_hyper = isinstance(graph, Hypergraph)
    vertices = graph.vertices if is_hyper else graph
    is_list = kind == "vertices" and not isinstance(output, Mapping)
    if is_list and len(output) == len(vertices) > len(labels):  # of labels, it would seem constant
        raise Unreadable("a vertex is repeated; return a set of vertices or a dictionary of labels")
    at: dict[Any, Any] = {}
    if kind == "vertices":
        at = labels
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
