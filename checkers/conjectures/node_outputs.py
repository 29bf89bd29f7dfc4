"""What the nodes of a node program output, as a solution: they name each other by their ids."""

from collections.abc import Iterator, Mapping
from typing import Any

from checkers.problems.problem import Definition
from checkers.problems.values import is_collection, plain
from verified_hall import Hypergraph, Run
from verified_hall.local.ids import incidence_ids

SIDES = ("vertex", "edge")


def unwrapped(returned: Any) -> Any:
    output = returned.output if isinstance(returned, Run) else returned
    return list(output) if isinstance(output, Iterator) else output


def ids_of(returned: Any, given: Any = None) -> Any:
    """Return the ids under which an output was made, if they are known."""
    if isinstance(returned, Run) and returned.ids is not None:
        return returned.ids
    return given if isinstance(given, Mapping) else None


def readings(problem: Definition, instance: Any, output: Any, ids: Any) -> list[Any]:
    """Return the solutions that an output may stand for. Each has one reading for all its parts.

    >>> import networkx as nx
    >>> from checkers.problems.classic import CLASSIC
    >>> readings(CLASSIC["maximal-matching"], nx.path_graph(2), {0: 9, 1: 7}, {0: 7, 1: 9})
    [{0: 9, 1: 7}, {0: 1, 1: 0}]
    """
    if isinstance(instance, Hypergraph):
        if not is_by_nodes(instance, output):
            return [output]
        if not is_by_nodes(instance, ids):
            ids = incidence_ids(instance)
        return [_of_incidence_graph(problem, output, ids)]
    if problem.label == "tail" and _lists_heads(instance, output):
        output = [(v, head) for v, heads in output.items() for head in heads]
        vertex_of = {number: v for v, number in (ids or {}).items()}
        return [[(v, vertex_of.get(head, head)) for v, head in output], output]
    found = [output]
    if ids and problem.labels_pairs and any(v != number for v, number in ids.items()):
        vertex_of = {number: v for v, number in ids.items()}
        for translate in _partners_in_ids, _pairs_in_ids:
            try:
                found.append(translate(output, vertex_of))
            except (KeyError, TypeError, ValueError):
                continue  # it is not written in that way
    return found


def is_by_nodes(graph: Hypergraph, mapping: Any) -> bool:
    """Tell whether the keys are ("vertex", v) and ("edge", e), as `run_program` has them."""
    if not isinstance(mapping, Mapping) or not mapping:
        return False
    for key in mapping:
        is_node = isinstance(key, tuple) and len(key) == 2 and key[0] in SIDES
        if not is_node or key in graph.incident or key in graph.members:
            return False
    return True


def _of_incidence_graph(problem: Definition, output: Any, ids: Any) -> dict[Any, Any]:
    """The side that the problem labels decides. A tail or a matched edge is named by its id."""
    deciding = problem.columns[0]
    solution = {name: label for (side, name), label in output.items() if side == deciding}
    if problem.label not in ("tail", "edge"):
        return solution
    named = "vertex" if problem.label == "tail" else "edge"
    name_of = {number: name for (side, name), number in ids.items() if side == named}
    for key, label in solution.items():
        number = plain(label)
        if isinstance(number, int) and number in name_of:
            solution[key] = name_of[number]
        elif number is not None:  # it must not pass for the vertex or edge of that name
            solution[key] = f"the id {number!r}"
    return solution


def _lists_heads(graph: Any, output: Any) -> bool:
    """Tell whether each vertex outputs the neighbors that its edges point to."""
    if not isinstance(output, Mapping) or not output:
        return False
    return all(v in graph and is_collection(x) and x not in graph for v, x in output.items())


def _partners_in_ids(output: Any, vertex_of: Mapping[int, Any]) -> Any:
    """Each vertex names its partner by id, or labels its edges by the ids of its neighbors."""
    if not isinstance(output, Mapping):
        raise TypeError
    solution: dict[Any, Any] = {}
    for v, said in output.items():
        if isinstance(said, Mapping):
            solution[v] = {vertex_of[number]: label for number, label in said.items()}
        else:
            solution[v] = None if plain(said) is None else vertex_of[said]
    return solution


def _pairs_in_ids(output: Any, vertex_of: Mapping[int, Any]) -> Any:
    """Both ends of each edge are ids."""

    def edge(ends: Any) -> tuple[Any, ...]:
        u, v, *rest = ends
        return vertex_of[u], vertex_of[v], *rest

    if not isinstance(output, Mapping):
        return [edge(ends) for ends in output]
    if all(isinstance(key, tuple) for key in output):
        return {edge(ends): label for ends, label in output.items()}
    partners = _partners_in_ids(output, vertex_of)
    return {vertex_of[number]: said for number, said in partners.items()}
