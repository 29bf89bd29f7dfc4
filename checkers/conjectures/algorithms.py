"""A user's algorithm against the validators and the oracles, on every small instance."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

import networkx as nx
from pysat.solvers import Solver

from checkers.conjectures.functions import FAILURES, name_of, private, raised, require_arguments
from checkers.conjectures.predicates import hypothesis
from checkers.conjectures.result import SearchError, SearchResult
from checkers.conjectures.scope import Scope
from checkers.conjectures.sweep import Progress, Sweep
from checkers.oracles.hall import has_saturating_matching, largest_hall_vertices
from checkers.problems.checking import violations
from checkers.problems.problem import PROBLEMS, Answer, Problem, Settings
from checkers.problems.records import ARCS, resolve
from verified_hall import HallGraph, Hypergraph, Run, Violator


def check_algorithm(
    algorithm: Callable[..., Any],
    problem: str,
    *,
    max_vertices: int,
    max_edges: int | None = None,
    min_vertices: int = 1,
    min_degree: int = 0,
    max_rank: int | None = None,
    where: Callable[[Any], bool] | None = None,
    generator: str = "auto",
    timeout: float | None = None,
    progress: Progress | None = None,
) -> SearchResult:
    """Run ``algorithm`` on one instance of each isomorphism class, with the bounds of `search`.

    It takes the instance, and for "hall-graph" also each vertex in turn. It returns a solution,
    which is validated, or None for "there is none", which an oracle must confirm. An instance
    on which it raises is a counterexample.

    >>> from verified_hall import saturate
    >>> check_algorithm(saturate, "matching", max_vertices=3, max_edges=3).verdict
    'holds'
    >>> check_algorithm(lambda graph: None, "matching", max_vertices=3, max_edges=3).reason
    'the given function finds no solution, but there is one'
    """
    scope = Scope(family_of(problem), max_vertices, max_edges, min_vertices, min_degree, max_rank)
    require_arguments(algorithm, "instance", *["vertex"] * (problem == "hall-graph"))
    fault = partial(_fault, algorithm, PROBLEMS[problem])
    return Sweep(scope, *hypothesis(where), fault, timeout, progress).run(generator)


def family_of(problem: str) -> str:
    if problem not in PROBLEMS:
        raise SearchError(f"unknown problem {problem!r}; choose from {', '.join(PROBLEMS)}")
    if problem == "three-coloring":
        return "three-graphs"
    on_graphs = problem == "sinkless-orientation" or "u" in PROBLEMS[problem].columns
    return "graphs" if on_graphs else "hypergraphs"


def _fault(algorithm: Callable[..., Any], problem: Problem, instance: Any) -> str:
    if problem.name != "hall-graph":
        return next(_faults(algorithm, problem, instance), "")
    calls = ((v, _faults(algorithm, problem, instance, v)) for v in instance.vertices)
    return next((f"for vertex {v}, {fault}" for v, faults in calls for fault in faults), "")


def _faults(
    algorithm: Callable[..., Any], problem: Problem, instance: Any, *vertex: int
) -> Iterator[str]:
    try:
        output = algorithm(private(instance), *vertex)
        output = list(output) if isinstance(output, Iterator) else output
    except FAILURES as error:
        yield raised(algorithm, error)
        return
    if problem.name == "sinkless-orientation":
        instance = Hypergraph(list(instance.edges), instance)
    if output is None or isinstance(output, Violator):
        if _is_feasible(problem, instance, *vertex):
            yield f"{name_of(algorithm)} finds no solution, but there is one"
        if output is None:
            return
    try:
        answer = _answer(problem, instance, output)
    except (TypeError, ValueError):
        columns = ARCS if problem.name == "sinkless-orientation" else problem.columns
        yield f"{name_of(algorithm)} returned {output!r:.80}, not records ({', '.join(columns)})"
    else:
        settings = Settings(vertex=str(vertex[0]) if vertex else None)
        yield from violations(problem, instance, answer, settings)


def _answer(problem: Problem, instance: Any, output: Any) -> Answer:
    """Accept what the library's own algorithms return, a mapping, or a list of records."""
    if isinstance(output, Violator):
        return Answer("infeasible", violator=list(output.vertices))
    output = output.output if isinstance(output, Run) else output
    output = output.matching if isinstance(output, HallGraph) else output
    colors_edges, arcs = "u" in problem.columns, problem.name == "sinkless-orientation"
    if isinstance(output, nx.Graph) and (colors_edges or (arcs and output.is_directed())):
        output = output.edges(data="color") if colors_edges else output.edges()
    elif isinstance(output, Mapping):
        output = [(*key, value) if colors_edges else (key, value) for key, value in output.items()]
    records = [tuple(record) for record in output]
    if any(len(record) != len(problem.columns) for record in set(records)):
        raise ValueError("a record has the wrong length")
    records = [record for record in records if record[-1] is not None]  # None is not a color
    if arcs:
        return resolve(instance, ARCS, records, lambda _, label: label)
    return Answer("solved", records)


def _is_feasible(problem: Problem, instance: Any, *vertex: int) -> bool:
    if problem.name == "hall-graph":
        return largest_hall_vertices(instance).issuperset(vertex)
    if problem.name == "weak-splitting":
        # Variable e is the color of edge e, and each vertex needs a true and a false one.
        sees = [[sign * e for e in at] for at in instance.incident.values() for sign in (1, -1)]
        if not all(sees):
            return False
        with Solver(bootstrap_with=sees) as solver:
            return bool(solver.solve())
    # The other colorings always exist. An orientation without sinks is a saturating matching.
    return "color" in problem.columns or has_saturating_matching(instance)
