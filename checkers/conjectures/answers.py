"""Calling a user's algorithm, and handing what it returns to the judge of solutions."""

import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from checkers.conjectures.functions import FAILURES, name_of, private, raised, require_arguments
from checkers.conjectures.limits import Limits
from checkers.conjectures.node_outputs import ids_of, readings, unwrapped
from checkers.conjectures.result import SearchError
from checkers.families.records import describe
from checkers.problems.catalog import defined
from checkers.problems.judging import Judgement, Solution, judge
from checkers.problems.own import Problem
from checkers.problems.problem import Answer, Definition, Refusal, Settings, Unreadable
from verified_hall import Hypergraph
from verified_hall.formats import FormatWarning


def posed_as(problem: str | Problem) -> Definition:
    """Return the definition of a problem. A user's validator that fails then gives no verdict."""
    if not isinstance(problem, Problem):
        try:
            return defined(problem)
        except Refusal as refusal:
            raise SearchError(str(refusal)) from None
    require_arguments(problem.validate, "instance", "solution")
    definition = defined(problem)
    return replace(definition, validate=partial(_guarded, problem, definition))


class ValidatorError(SearchError, Refusal):
    """The validator of a user's problem has failed, so it may be the one at fault."""


def _guarded(
    problem: Problem, definition: Definition, instance: Any, answer: Answer, settings: Settings
) -> list[str]:
    try:
        return list(definition.validate(private(instance), answer, settings))
    except FAILURES as error:
        what = error if isinstance(error, Refusal) else raised(problem.validate, error)
        given = f"on {describe(instance):.1000} with {answer.value!r:.200}"
        raise ValidatorError(f"{what}\n{given}") from error


def fault_of_function(
    algorithm: Callable[..., Any], problem: Definition, limits: Limits, instance: Any, **varied: Any
) -> str:
    """``varied`` holds the ids and the seed, if the algorithm takes them."""
    undirected = instance
    if not isinstance(instance, Hypergraph) and instance.is_directed():
        undirected = instance.to_undirected()

    def fault(*vertex: int) -> str:
        settings = limits.on(undirected, *vertex)
        try:
            returned = algorithm(private(instance), *vertex, **varied)
            output = unwrapped(returned)
        except FAILURES as error:
            return raised(algorithm, error)
        ids = ids_of(returned, varied.get("ids") or getattr(algorithm, "keywords", {}).get("ids"))
        try:
            return fault_of(judged(problem, instance, output, ids, settings, name_of(algorithm)))
        except Unreadable as error:
            return f"{name_of(algorithm)} returned {output!r:.80}, which is unreadable: {error}"

    return first_fault(fault, instance, by_vertex="vertex" in problem.flags)


def first_fault(fault: Callable[..., str], instance: Any, by_vertex: bool) -> str:
    """Ask once, or ``by_vertex`` for each vertex in turn."""
    if not by_vertex:
        return fault()
    for v in instance.vertices:
        if found := fault(v):
            return f"for vertex {v}, {found}"
    return ""


def judged(
    problem: Definition,
    instance: Any,
    output: Any,
    ids: Any,
    settings: Settings,
    solver: str = "the solver",
) -> Judgement:
    """Judge an output that may name vertices by their ``ids``.

    Return the reading under which it is valid, or else the one with the fewest violations.
    """
    graph = as_judged(problem, instance)
    first, *others = readings(problem, instance, output, ids)
    if not others:
        return judge(problem, graph, Solution(first, solver=solver, warn=warn), settings)
    understood, refusals = [], []
    for reading in first, *others:
        try:
            judgement = judge(problem, graph, Solution(reading, solver=solver), settings)
            count = len(list(judgement.violations()))
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if not count:
            return judgement
        understood.append((bool(judgement.answer.misfits), count, judgement))
    if not understood or any(isinstance(refusal, ValidatorError) for refusal in refusals):
        raise refusals[0]
    return min(understood, key=lambda rated: rated[:2])[2]


def fault_of(judgement: Judgement) -> str:
    """Return the first violation, with a hint if there is one, or else an empty text."""
    fault = next(judgement.violations(), "")
    if fault and (hint := judgement.hint()):
        return f"{fault} ({hint})"
    return fault


def as_judged(problem: Definition, instance: Any) -> Any:
    """Return the instance as the validator takes it.

    Directions are only an input to the algorithm, unless the problem is the user's own. A sinkless
    orientation is posed on a graph, and judged on that graph as a hypergraph.
    """
    if isinstance(instance, Hypergraph):
        return instance
    if instance.is_directed() and problem.label != "label":
        instance = instance.to_undirected()
    return instance if problem.on_graphs else Hypergraph(instance)


def warn(cause: str) -> None:
    warnings.warn(cause, FormatWarning, stacklevel=2)
