"""A user's program: how an instance is written for it, and how what it prints is judged."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import networkx as nx

from checkers.conjectures.answers import fault_of, first_fault, warn
from checkers.conjectures.limits import Limits
from checkers.conjectures.programs.processes import VERTEX, Ending, Process
from checkers.conjectures.result import SearchError
from checkers.conjectures.trials.labelings import Labeling, Orders, build, labeling_of
from checkers.conjectures.trials.scope import Scope
from checkers.conjectures.workers import ending
from checkers.families.named import LISTS, formats_of
from checkers.problems.decoding.files import SolutionFile
from checkers.problems.decoding.tables import ADVICE
from checkers.problems.judging import judge
from checkers.problems.names import Names
from checkers.problems.problem import Answer, Definition, Settings
from verified_hall.formats import FormatError
from verified_hall.formats.writing import WRITERS
from verified_hall.hypergraph import Hypergraph

PASSES_ALONE = "; but the instance passes in a fresh process, so earlier ones or chance play a part"


def format_for(family: str, chosen: str | None) -> str:
    if chosen not in (None, *(formats := formats_of(family))):
        raise SearchError(f"{family} cannot be sent as {chosen}; choose from {', '.join(formats)}")
    return chosen or ("hmetis" if family == "hypergraphs" else "edges")


class Program:
    """What is sent is always a `Hypergraph`, which unlike a graph keeps the order of the lines."""

    def __init__(
        self,
        process: Process,
        problem: Definition,
        limits: Limits,
        family: str,
        format: str | None,
    ) -> None:
        self._process, self._problem, self._limits = process, problem, limits
        self._family, self._format = family, format_for(family, format)

    def within(self, scope: Scope) -> Scope:
        """Return the part of the scope that the format can hold: a list has no isolated vertex."""
        if self._format not in LISTS:
            return scope
        return replace(scope, min_degree=max(1, scope.min_degree))

    def labeled(self, representative: Any, limit: int) -> tuple[Iterator[Hypergraph], bool]:
        orders = Orders(of_vertices=self._format == "hif", of_members=self._format != "graph6")
        found, complete = orders.labelings(labeling_of(representative), limit)
        return (Hypergraph(e, v) for v, e in dict.fromkeys(map(self._as_read, found))), complete

    def _as_read(self, labeling: Labeling) -> Labeling:
        """Give the vertices and edges the numbers that they have for a reader of the format."""
        vertices, edges = labeling
        if self._format == "hmetis":
            edges = tuple(tuple(v + 1 for v in e) for e in edges)
            return Labeling(tuple(v + 1 for v in vertices), edges)
        if self._format == "graph6":
            return Labeling(vertices, tuple(sorted(edges, key=lambda e: e[::-1])))
        return labeling

    def instance(self, sent: Hypergraph) -> Any:
        """Return the instance as a Python function would get it."""
        if self._family == "hypergraphs":
            return sent
        kind = nx.MultiGraph if self._family == "multigraphs" else nx.Graph
        return build(kind, labeling_of(sent))

    def text(self, sent: Hypergraph) -> str:
        return WRITERS[self._format](sent)

    def fault(self, sent: Hypergraph) -> str:
        asks_for_vertex = any(VERTEX in word for word in self._process.words)
        by_vertex = asks_for_vertex and "vertex" in self._problem.flags
        attempt = partial(first_fault, partial(self._fault, sent), sent, by_vertex)
        if (fault := attempt()) and self._process.restart():
            if not attempt():
                fault += PASSES_ALONE
            self._process.restart()
        return fault

    def _fault(self, sent: Hypergraph, *vertex: int) -> str:
        run = self._process.run(self.text(sent), *vertex)
        if run.stopped:
            return f"the program {run.stopped}"
        instance = self.instance(sent) if self._problem.on_graphs else sent
        return fault_of_run(self._problem, instance, self._limits.on(instance, *vertex), run)


def fault_of_run(problem: Definition, instance: Any, settings: Settings, run: Ending) -> str:
    """Judge what a program has printed, and how it has ended."""
    try:
        file = SolutionFile(run.output, problem, on_warning=lambda _: None)
        (solution,) = file.solutions([Names(problem, instance)])
        solution.solver, solution.warn = "the program", warn
        judgement = judge(problem, instance, solution, settings)
        if judgement.answer.status == "refused":  # this is one way to say that there is none
            judgement.answer = Answer("infeasible")
        # Like `verified-hall solve`, a program may exit 1 when it says that there is no solution.
        if run.status and (run.status != 1 or judgement.answer.status == "solved"):
            return _crash(run)
        fault = fault_of(judgement)
        if judgement.statement.items:  # a program that ends well and lists nothing is understood
            judgement.require_no_doubt(is_valid=not fault)
        return fault
    except FormatError as error:
        unreadable = str(error).removesuffix(ADVICE)  # which names a flag of `check`
        return _crash(run) if run.status else f"the program's answer is unreadable: {unreadable}"


def _crash(run: Ending) -> str:
    return f"the program ended with {ending(run.status)}: {run.complaint}".removesuffix(": ")
