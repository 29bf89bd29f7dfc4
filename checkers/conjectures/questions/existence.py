"""Is there a hypergraph of this size with these properties? One formula decides it."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal

from checkers.conjectures.questions.apart import Undecided, apart
from checkers.conjectures.questions.clauses import Clauses, OwnClauses
from checkers.conjectures.questions.decision import Decision
from checkers.conjectures.result import require_integer, require_seconds
from checkers.engine.progress import observed
from checkers.families.named import MAX_BOUND
from checkers.oracles.all_hypergraphs import decode, decode_violator, with_properties
from checkers.oracles.properties import Properties
from checkers.oracles.sat import proves_unsatisfiable, solve
from verified_hall.hypergraph import Hypergraph

MAX_SUBSET_VERTICES = 12  # "no Hall subgraph" has a constraint for every set of vertices


@dataclass(frozen=True)
class Existence(Decision):
    """The answer of `find_hypergraph`: true for "found", false for "none", and else neither."""

    verdict: Literal["found", "none", "inconclusive"]
    scope: str
    symmetry: str  # whether only sorted matrices were searched, and why that is sound
    witness: Hypergraph | None = None
    violator: tuple[int, ...] | None = None  # in the witness, if one was asked for
    reason: str = ""  # why it is inconclusive
    cnf: str = field(default="", repr=False)  # for "none": the formula, as DIMACS
    proof: str = field(default="", repr=False)  # and its refutation, as DRAT

    def __str__(self) -> str:
        detail = {"found": repr(self.witness), "none": "a replayed proof excludes it"}
        lines = [f"{self.verdict}: {detail.get(self.verdict, self.reason)}", f"scope: {self.scope}"]
        return "\n".join([*lines, f"symmetry breaking: {self.symmetry}"])


@observed("find_hypergraph")
def find_hypergraph(
    vertices: int,
    edges: int,
    *,
    min_degree: int | None = None,
    max_degree: int | None = None,
    min_edge_size: int | None = None,
    max_rank: int | None = None,
    linear: bool = False,
    violator: bool = False,
    no_hall_subgraph: bool = False,
    clauses: Clauses | None = None,
    break_symmetry: bool | None = None,
    timeout: float | None = None,
) -> Existence:
    """Find a hypergraph with exactly so many vertices and non-empty edges, or prove there is none.

    ``clauses(has)`` yields further clauses, in which the variable has[v][e] says that vertex v
    lies in edge e + 1. Symmetry breaking searches only sorted matrices. By default it is used
    where it is known to be sound; True vouches that ``clauses`` do not depend on the labels.

    >>> find_hypergraph(3, 2, min_degree=2, violator=True).witness
    Hypergraph({1: (0, 1, 2), 2: (0, 1, 2)}, vertices=[0, 1, 2])
    >>> find_hypergraph(4, 4, no_hall_subgraph=True).verdict
    'none'
    """
    given = {
        "min_degree": min_degree,
        "max_degree": max_degree,
        "min_edge_size": min_edge_size,
        "max_rank": max_rank,
    }
    bounds = {k: v if v is None else require_integer(k, v, 0, MAX_BOUND) for k, v in given.items()}
    most = MAX_SUBSET_VERTICES if no_hall_subgraph else MAX_BOUND
    vertices = require_integer("vertices", vertices, 1, most)
    edges = require_integer("edges", edges, 1, MAX_BOUND)
    require_seconds("the time-out", timeout)
    wanted = Properties(
        **bounds, linear=linear, violator=violator, no_hall_subgraph=no_hall_subgraph
    )
    own = None if clauses is None else OwnClauses(clauses, vertices, edges)
    sort, symmetry = _symmetry(own, break_symmetry)

    words = [f"n = {vertices}", f"m = {edges}", *_words(wanted)]
    words += [f"the given clauses ({len(own.clauses):,})"] if own else []
    open_question = Existence("inconclusive", f"hypergraphs with {', '.join(words)}", symmetry)
    try:
        return apart(partial(_decide, vertices, edges, wanted, own, sort, open_question), timeout)
    except Undecided as error:
        return replace(open_question, reason=str(error))


def _symmetry(own: OwnClauses | None, asked: bool | None) -> tuple[bool, str]:
    """Say whether to search sorted matrices only, and why."""
    if asked is not None and not asked:
        return False, "off"
    if own is None:
        return True, "on, and sound because no property depends on the labels"
    if own.are_symmetric():
        return True, "on, and sound because relabeling maps the given clauses to themselves"
    if asked:
        return True, "on; a 'none' ASSUMES that the given clauses do not depend on the labels"
    return False, "off, because the given clauses may depend on the labels"


def _decide(
    n: int, m: int, wanted: Properties, own: OwnClauses | None, sort: bool, question: Existence
) -> Existence:
    f = with_properties(n, m, wanted, sort)
    if own:
        own.add_to(f)
    answer = solve(f.clauses(), prove=True)
    if answer.model is None:
        cnf = f.dimacs()
        if not proves_unsatisfiable(cnf, answer.proof):
            return replace(question, reason="the solver finds none, but its proof does not replay")
        return replace(question, verdict="none", cnf=cnf, proof=answer.proof)
    graph = decode(f, answer.model)
    violator = decode_violator(f, answer.model) if wanted.violator else ()
    faults = list(wanted.violations(graph, violator))
    faults += ["a given clause is false"] if own and not own.hold(graph, f, answer.model) else []
    if faults:
        return replace(question, reason=f"the solver's witness does not replay: {faults[0]}")
    return replace(question, verdict="found", witness=graph, violator=violator or None)


def _words(wanted: Properties) -> list[str]:
    bounds = {
        "δ ≥": wanted.min_degree,
        "Δ ≤": wanted.max_degree,
        "edge sizes ≥": wanted.min_edge_size,
        "r ≤": wanted.max_rank,
    }
    flags = {
        "linear": wanted.linear,
        "a Hall violator": wanted.violator,
        "no Hall subgraph": wanted.no_hall_subgraph,
    }
    stated = [f"{name} {bound}" for name, bound in bounds.items() if bound is not None]
    return stated + [name for name, asked in flags.items() if asked]
