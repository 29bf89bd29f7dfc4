"""The one path from a solution, in whatever form, to the validator of its problem."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

from checkers.problems.answers import Spelling, answer_of
from checkers.problems.forms import Forms, Statement
from checkers.problems.names import Labels, Names
from checkers.problems.problem import Answer, Definition, Instance, Refusal, Settings, Unreadable
from checkers.problems.values import from_field, from_own_field, from_word
from verified_hall.formats.labels import canonical
from verified_hall.formats.source import OtherNames

# How a solution was written. "words" is a table of single words between blanks, with no header.
Notation = Literal["object", "python", "json", "table", "words"]


@dataclass
class Solution:
    """A Python value that is offered as a solution, and where it comes from."""

    value: Any
    notation: Notation = "object"
    solver: str = "the solver"  # what to call its author
    others: OtherNames | None = None  # the names that the input file has beside ours
    warn: Callable[[str], object] = lambda cause: None
    locate: Callable[[Unreadable], Exception] = lambda error: error  # adds the file and the line
    doubt: Exception | None = None  # why a lack of records may be due to our reading
    may_have_header: bool = False  # whether its first record is 0,1,..., as pandas heads a table


@dataclass
class Judgement:
    """A solution that is understood. Its violations are found as they are asked for."""

    names: Names
    solution: Solution
    settings: Settings
    statement: Statement
    answer: Answer
    instance: Instance  # the graph of `names`, or else that graph with parallel edges merged

    def violations(self) -> Iterator[str]:
        problem, solver = self.names.problem, self.solution.solver
        return violations(problem, self.instance, self.answer, self.settings, solver)

    def require_no_doubt(self, is_valid: bool) -> None:
        """Give no verdict that could change with a part of the text that was not read."""
        if self.solution.doubt is None:
            return
        if self.names.problem.may_choose and self.statement.items:
            raise self.solution.doubt  # a further choice could also spoil a valid solution
        if not is_valid and (not self.statement.items or self._is_partial()):
            raise self.solution.doubt

    def _is_partial(self) -> bool:
        if self.names.problem.labels_pairs:
            return bool(len(self.statement.items) < self.instance.number_of_edges())
        return len(self.statement.items) < len(self.names.keys.known)

    def hint(self) -> str:
        """Name another reading under which this invalid solution would be valid, if we find one."""
        problem = self.names.problem
        if problem.label == "label" and self.solution.notation == "object":
            return ""  # the user's validator would be given the same object again
        quiet = replace(self.solution, warn=lambda cause: None, locate=lambda error: error)
        for hint, names, statement in self._other_readings():
            try:
                other = _judged(names, quiet, self.settings, statement)
                other.instance = self.instance
                if next(other.violations(), None) is None:
                    return hint
            except Refusal:
                continue
        return ""

    def _other_readings(self) -> Iterator[tuple[str, Names, Statement | None]]:
        """Yield hints, each with its names, and its statement unless the names decide that."""
        statement, items = self.statement, self.statement.items
        if not items:
            return
        if self.names.problem.label == "tail" and statement.kind == "labels":
            advice = "print an arc as `tail -> head`, or name the columns tail and head"
            hint = f"the pairs were read as edge and tail, but are valid as arcs; {advice}"
            yield hint, self.names.afresh(), replace(statement, kind="arcs")
        vertex_shift = self._shift(self.names.vertices, ("vertex", "tail", "u", "v"))
        edge_shift = self._shift(self.names.edges, ("edge",))
        for shifts in dict.fromkeys(
            [(0, edge_shift), (vertex_shift, 0), (vertex_shift, edge_shift)]
        ):
            if any(shifts):
                names = self.names.afresh()
                names.vertices.shift, names.edges.shift = shifts
                yield _counting_hint(*shifts), names, None
        if self.names.vertices.rivals or self.names.edges.rivals:
            names = self.names.afresh()
            names.vertices.uses_rivals = names.edges.uses_rivals = True
            yield "it would be valid under the other names that the input file has", names, None
        if self.solution.may_have_header:
            hint = "it would be valid without its first row, if that is the header of pandas"
            yield hint, self.names.afresh(), replace(statement, items=items[1:])

    def _shift(self, labels: Labels, columns: tuple[str, ...]) -> int:
        """Return what to add to numbers that count from the other of 0 and 1, if they may."""
        if labels.span is None or labels.span[0] not in (0, 1):
            return 0
        first, last = labels.span
        shift, impossible = (1, last) if first == 1 else (-1, first)
        for position, column in enumerate(self.names.problem.columns):
            if column in columns and any(r[position] == impossible for r in self.answer.records):
                return 0
        return shift


def _counting_hint(vertex_shift: int, edge_shift: int) -> str:
    ours, theirs = [], []
    for noun, shift in ("vertices", vertex_shift), ("edges", edge_shift):
        if shift:
            first = 1 if shift > 0 else 0
            ours.append(f"{noun} count from {first}")
            theirs.append(f"from {1 - first}")
    counting = " and ".join(dict.fromkeys(theirs))
    return f"the input's {' and '.join(ours)}; counting {counting} would make the solution valid"


def judge(
    problem: Definition, instance: Instance, solution: Solution, settings: Settings
) -> Judgement:
    """Understand a solution, or raise an error that says which part of it cannot be read.

    >>> import networkx as nx
    >>> from checkers.problems.paper import PROBLEMS
    >>> given = Solution({(1, 0): "red", (1, 2): "NA"})
    >>> list(judge(PROBLEMS["edge-coloring"], nx.path_graph(3), given, Settings()).violations())
    ['edge (1, 2) is missing']
    """
    names = Names(problem, instance, solution.others)
    if solution.others and settings.vertex is not None and settings.vertex in names.vertices:
        settings = replace(settings, vertex=names.vertices.find(settings.vertex))
    return _judged(names, solution, settings)


def _judged(
    names: Names, solution: Solution, settings: Settings, statement: Statement | None = None
) -> Judgement:
    problem, notation = names.problem, solution.notation
    is_own_object = problem.label == "label" and notation == "object"
    if is_own_object:  # the user's validator gets the object itself, and would not know "1" for 1
        names.vertices.is_exact = names.edges.is_exact = True
    try:
        if statement is None:
            forms = Forms(names, notation in ("table", "words"), solution.warn)
            statement = forms.statement(solution.value)
        answer = answer_of(names, statement, _spelling(problem, notation))
    except Unreadable as error:
        raise solution.locate(error) from None
    if is_own_object and not statement.is_rearranged:
        answer.value = solution.value
    elif isinstance(solution.value, dict) and not solution.value:
        answer.value = {}
    return Judgement(names, solution, settings, statement, answer, names.instance)


def _spelling(problem: Definition, notation: Notation) -> Spelling | None:
    """In a table and in JSON, 2 and "2" are one label: told apart, they would hide a conflict."""
    if notation in ("object", "python"):
        return None
    if notation == "json":
        return canonical
    if problem.label != "label":
        return from_field
    return from_word if notation == "words" else from_own_field


def violations(
    problem: Definition,
    instance: Instance,
    answer: Answer,
    settings: Settings,
    solver: str = "the solver",
) -> Iterator[str]:
    """Yield what is wrong with ``answer``, in the labels of the input."""
    claims_none = answer.status == "infeasible" and answer.violator is None
    if answer.status == "refused":
        yield "no solution is given"
    elif claims_none and problem.is_solvable is not None:
        if problem.is_solvable(instance, settings):
            yield f"{solver} finds no solution, but there is one"
    elif answer.violator is not None and problem.label not in ("tail", "edge"):
        yield f"a Hall violator does not show that {problem.name} is infeasible"
    else:
        yield from answer.misfits
        if not answer.misfits or problem.label != "label":  # a user's validator is spared them
            yield from problem.validate(instance, answer, settings)
