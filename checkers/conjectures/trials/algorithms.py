"""A user's algorithm, as a function or as a program, on every small instance."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import partial
from os import PathLike
from types import ModuleType
from typing import Any

from checkers.conjectures.answers import fault_of_function, posed_as
from checkers.conjectures.functions import require_arguments
from checkers.conjectures.limits import Colors, Limits
from checkers.conjectures.programs.processes import Command, Process
from checkers.conjectures.programs.program import Program
from checkers.conjectures.programs.streams import Stream
from checkers.conjectures.result import SearchError, SearchResult
from checkers.conjectures.sweep import Instances, Progress, Sweep, source_of
from checkers.conjectures.trials.given import GivenProgram, Posed, relabeled
from checkers.conjectures.trials.trial import Trial
from checkers.conjectures.trials.variation import MaxId, free_parameters, variation_of
from checkers.problems.catalog import named_in
from checkers.problems.own import Problem
from checkers.problems.problem import Refusal

LABELINGS = 50


def check_algorithm(
    algorithm: Callable[..., Any] | Command,
    problem: str | Problem,
    *,
    max_vertices: int | None = None,
    max_edges: int | None = None,
    min_vertices: int = 1,
    min_degree: int = 0,
    max_degree: int | None = None,
    max_rank: int | None = None,
    connected: bool = False,
    bipartite: bool = False,
    family: str | None = None,
    where: Callable[[Any], bool] | None = None,
    colors: Colors | None = None,
    epsilon: float | Fraction | None = None,
    input_format: str | None = None,
    time_limit: float | None = None,
    stream: bool = False,
    labelings: int | None = None,
    max_id: MaxId | None = None,
    jobs: int = 1,
    generator: str = "auto",
    timeout: float | None = None,
    progress: Progress | None = None,
    instances: Instances | None = None,
    all: bool | Callable[[Any], object] = False,
    part: tuple[int, int] | str | None = None,
    resume: str | PathLike[str] | None = None,
    scheduler: str | None = None,
) -> SearchResult:
    """Run ``algorithm`` on each isomorphism class within the bounds, under many ``labelings``.

    A function takes the instance, and for "hall-graph" also each vertex in turn. It returns a
    solution, which is validated, or None for "there is none", which an oracle must confirm,
    or else the validator of the user's `Problem`.
    An instance on which it raises is a counterexample.

    If the function has a parameter ``ids`` or ``seed``, each class is run under many ids or seeds.
    ``max_id``, a number or a function of the number of nodes, is the largest id that it must take.

    A command, as a string or a list of words, reads the instance in the ``input_format`` and
    prints a solution. An instance on which it crashes, or runs for over ``time_limit`` seconds,
    is a counterexample. With ``stream`` it is started once, and an empty line ends each instance
    and each answer.

    The other arguments are those of `search`. A class gets 50 ``labelings`` by default, and each
    of the user's own ``instances`` is tried once, as it is.

    >>> from verified_hall import saturate
    >>> check_algorithm(saturate, "matching", max_vertices=3, max_edges=3).verdict
    'holds'
    >>> check_algorithm(lambda graph: None, "matching", max_vertices=3, max_edges=3).reason
    'the given function finds no solution, but there is one'
    """
    given = instances is not None
    if not given:
        family = family_of(problem, family)
    source = source_of(
        instances,
        part,
        generator,
        family,
        max_vertices=max_vertices,
        max_edges=max_edges,
        min_vertices=min_vertices,
        min_degree=min_degree,
        max_degree=max_degree,
        max_rank=max_rank,
        connected=connected,
        bipartite=bipartite,
    )
    if labelings is None:
        labelings = 1 if given else LABELINGS
    recipe = partial(
        _trial,
        algorithm=algorithm,
        problem=problem,
        family=family,
        where=where,
        colors=colors,
        epsilon=epsilon,
        input_format=input_format,
        time_limit=time_limit,
        stream=stream,
        labelings=labelings,
        max_id=max_id,
    )
    sweep = Sweep(
        all=all, jobs=jobs, scheduler=scheduler, resume=resume, timeout=timeout, progress=progress
    )
    return sweep.run(source.read_for(families_of(problem)), recipe)


@contextmanager
def _trial(
    *,
    algorithm: Callable[..., Any] | Command,
    problem: str | Problem,
    family: str | None,  # None if the instances are the user's
    where: Callable[[Any], bool] | None,
    colors: Colors | None,
    epsilon: float | Fraction | None,
    input_format: str | None,
    time_limit: float | None,
    stream: bool,
    labelings: int,
    max_id: MaxId | None,
) -> Iterator[Trial]:
    posed = posed_as(problem)
    limits = Limits(posed, colors, epsilon)
    terms = (", each under one labeling" if labelings == 1 else "") + limits.terms
    is_own = isinstance(problem, Problem) and callable(algorithm)
    domain = Posed(posed.name, families_of(problem), takes_loops=is_own)
    if callable(algorithm):
        if input_format is not None or time_limit is not None or stream:
            raise SearchError("an input format, a time limit and a stream are for a command")
        arguments = ["instance", "vertex"] if problem == "hall-graph" else ["instance"]
        require_arguments(algorithm, *arguments, keywords=free_parameters(algorithm))
        variation = variation_of(algorithm, max_id, by_vertex=problem == "hall-graph")
        fault = partial(fault_of_function, algorithm, posed, limits)
        if family is None:
            yield Trial(
                domain.guarding(fault),
                where,
                labelings,
                relabeled,
                terms=terms,
                variation=variation,
            )
        else:
            yield Trial(fault, where, labelings, terms=terms, variation=variation)
        return

    if max_id is not None:
        raise SearchError("max_id is for a function with a parameter ids, and not for a command")
    with (Stream if stream else Process)(algorithm, time_limit) as process:
        program: Program | GivenProgram
        if family is None:
            program = GivenProgram(partial(Program, process, posed, limits), domain, input_format)
            terms = program.terms + terms
        else:
            program = Program(process, posed, limits, family, input_format)
        yield Trial(
            program.fault,
            where,
            labelings,
            program.labeled,
            program.instance,
            terms,
            within=program.within,
            text=program.text,
        )


def problem_in(module: ModuleType | None, name: str) -> str | Problem:
    """Return the `Problem` of a user's file that has this name or variable, or else our name."""
    try:
        return named_in(module, name)
    except Refusal as refusal:
        raise SearchError(str(refusal)) from None


def families_of(problem: str | Problem) -> tuple[str, ...]:
    """Return the families on which a problem is posed, the usual one first."""
    return posed_as(problem).families


def family_of(problem: str | Problem, chosen: str | None = None) -> str:
    if chosen not in (None, *(families := families_of(problem))):
        advice = f"give either --family {' or '.join(families)}, or none"
        raise SearchError(f"{posed_as(problem).name} is not posed on {chosen}; {advice}")
    return chosen or families[0]
