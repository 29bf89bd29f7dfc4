"""Calling a user's algorithm, and handing what it returns to the judge of solutions."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from checkers.conjectures.functions import FAILURES, name_of, private, raised, require_arguments
from checkers.conjectures.limits import Limits
from checkers.conjectures.result import SearchError
from checkers.families.records import describe
from checkers.problems.catalog import defined
from checkers.problems.judging import Judgement, Solution, judge
from checkers.problems.own import Problem
from checkers.problems.problem import Answer, Definition, Refusal, Settings, Unreadable
from verified_hall import Hypergraph, Run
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
    algorithm: Callable[..., Any], problem: Definition, limits: Limits, instance: Any
) -> str:
    def fault(*vertex: int) -> str:
        return _fault(algorithm, problem, limits.on(instance, *vertex), instance, *vertex)

    return first_fault(fault, instance, by_vertex="vertex" in problem.flags)


def first_fault(fault: Callable[..., str], instance: Any, by_vertex: bool) -> str:
    """Ask once, or ``by_vertex`` for each vertex in turn."""
    if not by_vertex:
        return fault()
    for v in instance.vertices:
        if found := fault(v):
            return f"for vertex {v}, {found}"
    return ""


def _fault(
    algorithm: Callable[..., Any],
    problem: Definition,
    settings: Settings,
    instance: Any,
    *vertex: int,
) -> str:
    try:
        output = output_of(algorithm, instance, *vertex)
    except FAILURES as error:
        return raised(algorithm, error)
    solution = Solution(output, solver=name_of(algorithm), warn=warn)
    try:
        return fault_of(judge(problem, as_judged(problem, instance), solution, settings))
    except Unreadable as error:
        return f"{name_of(algorithm)} returned {output!r:.80}, which is unreadable: {error}"


def fault_of(judgement: Judgement) -> str:
    """Return the first violation, with a hint if there is one, or else an empty text."""
    fault = next(judgement.violations(), "")
    if fault and (hint := judgement.hint()):
        return f"{fault} ({hint})"
    return fault


def as_judged(problem: Definition, instance: Any) -> Any:
    """A sinkless orientation is posed on a graph, and judged on that graph as a hypergraph."""
    if problem.on_graphs or isinstance(instance, Hypergraph):
        return instance
    return Hypergraph(instance)


def warn(cause: str) -> None:
    warnings.warn(cause, FormatWarning, stacklevel=2)


def output_of(algorithm: Callable[..., Any], instance: Any, *arguments: Any) -> Any:
    return unwrapped(algorithm(private(instance), *arguments))


def unwrapped(output: Any) -> Any:
    output = output.output if isinstance(output, Run) else output
    return list(output) if isinstance(output, Iterator) else output
