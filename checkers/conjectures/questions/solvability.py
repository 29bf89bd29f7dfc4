"""Is there any algorithm of so many rounds for these instances? One formula decides it."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Literal

import networkx as nx

from checkers.conjectures.questions.apart import NO_MEMORY, Undecided, apart
from checkers.conjectures.questions.decision import Decision
from checkers.conjectures.questions.local_question import MAX_NODES, Question
from checkers.conjectures.result import SearchError, require_integer, require_seconds
from checkers.engine.amounts import plural
from checkers.engine.progress import observed
from checkers.oracles.cnf import Formula
from checkers.oracles.sat import Answer, proves_unsatisfiable, solve
from checkers.synthesis.cores import small_core
from checkers.synthesis.encoding import Encoding
from checkers.synthesis.knowledge import NodeView, Unfit
from checkers.synthesis.tables import TableProgram, faults
from checkers.synthesis.views import Views
from verified_hall.local import Node
from verified_hall.local.knowledge import starting_nodes

KNOWN = "nodes know n, the extreme degrees and the largest id"
UNSHARED = "no two instances share a view, so this only says that each of them has a solution"


@dataclass(frozen=True)
class Solvability(Decision):
    """The answer of `find_algorithm`: true for "found", false for "none", and else neither."""

    verdict: Literal["found", "none", "inconclusive"]
    scope: str
    rounds: int
    instances: int = 0  # not counting repetitions
    views: int = 0
    shared_views: int = 0  # those that occur in more than one instance
    reason: str = ""  # why it is inconclusive
    table: dict[NodeView, Any] | None = field(default=None, repr=False)  # for "found"
    program: TableProgram | None = field(default=None, repr=False)  # the table, for `run_program`
    core: list[Any] = field(default_factory=list, repr=False)  # instances that suffice for "none"
    cnf: str = field(default="", repr=False)  # for "none": the formula, as DIMACS
    proof: str = field(default="", repr=False)  # and its refutation, as DRAT

    def __str__(self) -> str:
        details = {
            "found": f"a table of {plural(self.views, 'view')}, tested on every instance",
            "none": "a replayed proof excludes every algorithm",
            "inconclusive": self.reason,
        }
        lines = [f"{self.verdict}: {details[self.verdict]}", f"scope: {self.scope}"]
        if self.verdict == "none":
            lines.append(f"core: {len(self.core):,} of the instances")
        return "\n".join(lines)


@observed("find_algorithm")
def find_algorithm(
    instances: Iterable[Any],
    rounds: int,
    *,
    outputs: Callable[[Node], Iterable[Any]],
    happy: Callable[[Node, Mapping[int, Any]], bool],
    inputs: Callable[[Any], Mapping[Any, Any]] | None = None,
    timeout: float | None = None,
) -> Solvability:
    """Find a deterministic algorithm of so many rounds for the instances, or prove there is none.

    The instances are graphs whose vertices are their ids, or hypergraphs, as for `run_program`.
    ``outputs(node)`` lists what a node may output. ``happy(node, out)`` says whether it is content,
    where ``out`` maps its own id and those of its neighbors to their outputs. ``inputs(instance)``
    maps nodes to their inputs.

    >>> from checkers import under_all_ids
    >>> def proper(node, out):
    ...     return all(out[u] != out[node.id] for u in node.neighbors)
    >>> for n in 5, 6:
    ...     cycles = under_all_ids(nx.cycle_graph(n))
    ...     print(n, find_algorithm(cycles, 0, outputs=lambda node: "rgb", happy=proper).verdict)
    5 found
    6 none
    """
    rounds = require_integer("rounds", rounds, 0, MAX_NODES)
    require_seconds("the time-out", timeout)
    question = Question(outputs, happy, inputs, timeout)
    algorithms = f"deterministic algorithms of {plural(rounds, 'round')}"
    answer = Solvability("inconclusive", f"{algorithms} on the given instances", rounds)
    try:
        views, distinct = _read(question, instances, rounds)
        if not views.kind_of_view:
            return replace(answer, reason="there is no instance with a node")
        answer = replace(
            answer,
            scope=f"{algorithms} on {plural(len(distinct), 'distinct instance')}; {KNOWN}",
            instances=len(distinct),
            views=len(views.kind_of_view),
            shared_views=views.shared(),
        )
        return _decide(question, views, distinct, answer)
    except Unfit as error:
        raise SearchError(str(error)) from None
    except Undecided as error:
        return replace(answer, reason=str(error))
    except MemoryError:
        return replace(answer, reason=NO_MEMORY)


def _read(
    question: Question, instances: Iterable[Any], rounds: int
) -> tuple[Views, list[tuple[Any, Any]]]:
    """Return the views, and the distinct instances with their inputs."""
    views, distinct = Views(rounds), []
    bare_graphs: set[Hashable] = set()
    for number, (instance, inputs) in enumerate(question.with_inputs(instances), 1):
        question.time_left()
        bare = None if inputs else _bare_form(instance)
        if bare is not None and bare in bare_graphs:
            continue  # `views` would notice the repetition too, but takes much longer
        bare_graphs.add(bare)
        try:
            nodes = starting_nodes(instance, inputs)
        except (TypeError, ValueError) as error:
            raise SearchError(f"instance {number}: {error}") from None
        if views.add(nodes.values()):
            distinct.append((instance, inputs))
    return views, distinct


def _bare_form(instance: Any) -> Hashable:
    """Return all there is to a plain graph on ids without attributes, and None for any other."""
    if type(instance) is not nx.Graph:
        return None
    for v, attributes in instance.nodes(data=True):
        if attributes or type(v) is not int or v < 0:
            return None
    if any(any(around.values()) for _, around in instance.adjacency()):
        return None
    return tuple(sorted((v, *sorted(around)) for v, around in instance.adjacency()))


def _decide(
    question: Question, views: Views, distinct: list[tuple[Any, Any]], answer: Solvability
) -> Solvability:
    encoding = Encoding(views, question.outputs, question.conditions)
    for view_of in views.instances:
        question.time_left()
        encoding.add_instance(view_of)
    solved, cnf = apart(lambda: _solve(encoding.formula()), question.time_left())

    if solved.model is None:
        core = list(range(len(distinct)))
        with suppress(Undecided):  # the verdict stands, and all instances are a core too
            core = apart(partial(_proved_core, encoding), question.time_left())
        needed = [distinct[number][0] for number in core]
        return replace(answer, verdict="none", core=needed, cnf=cnf, proof=solved.proof)

    table = dict(zip(views.spelled_out(), encoding.chosen(solved.model), strict=True))
    program = TableProgram(table, answer.rounds)
    for instance, inputs in distinct:
        for fault in faults(program, instance, inputs, question.outputs, question.happy):
            raise Undecided(f"the solver's algorithm does not replay: {fault}")
    scope = f"{answer.scope}; the table is right for these instances only"
    if not answer.shared_views:
        scope += f"; {UNSHARED}"
    return replace(answer, verdict="found", scope=scope, table=table, program=program)


def _solve(f: Formula) -> tuple[Answer, str]:
    """Return a model, or else a replayed proof together with the formula as text."""
    solved = solve(f.clauses(), prove=True)
    if solved.model is not None:
        return solved, ""
    cnf = f.dimacs()
    if not proves_unsatisfiable(cnf, solved.proof):
        raise Undecided("the solver finds none, but its proof does not replay")
    return solved, cnf


def _proved_core(encoding: Encoding) -> list[int]:
    core = small_core(encoding)
    solved, _ = _solve(encoding.formula(core))
    if solved.model is not None:
        raise Undecided("the solver's core has an algorithm")
    return core
