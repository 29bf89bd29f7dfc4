"""The SAT solver, and the two checks of its answers that share no code with it."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib import import_module

import dratify
from pysat.solvers import Cadical195, Minisat22

from checkers.oracles.cnf import Formula


@dataclass(frozen=True)
class Answer:
    model: frozenset[int] | None  # the true literals; None if unsatisfiable
    proof: str = ""  # DRAT


def solve(clauses: Sequence[Sequence[int]], prove: bool = False) -> Answer:
    """Decide the clauses with CaDiCaL. A model is checked against them before it is believed."""
    with Cadical195(bootstrap_with=clauses, with_proof=prove) as solver:
        satisfiable = solver.solve()
        if satisfiable is False:
            steps = solver.get_proof() if prove else []
            return Answer(None, "".join(f"{step}\n" for step in [*steps, "0"]) if prove else "")
        model = frozenset(solver.get_model() or ())
    if not satisfiable or not satisfies(model, clauses):
        raise RuntimeError("the SAT solver gave no valid answer")
    return Answer(model)


def satisfiable(formula: Formula) -> bool:
    return solve(formula.clauses()).model is not None


def incremental(formula: Formula, without: Collection[str] = ()) -> Minisat22:
    """Return a solver for many small queries under assumptions; MiniSat's are the cheapest."""
    return Minisat22(bootstrap_with=formula.clauses(without))


def satisfies(model: Collection[int], clauses: Iterable[Sequence[int]]) -> bool:
    true = set(model)
    return not any(-x in true for x in true) and not any(map(true.isdisjoint, clauses))


def proves_unsatisfiable(dimacs: str, proof: str) -> bool:
    """Replay a proof with the third-party checker dratify. Every step must follow by propagation.

    Such a step keeps every model, whatever was deleted before it. DRAT's other rule, RAT, does
    not, and dratify 0.1.10 accepts RAT steps that are wrong.
    """
    try:
        formula = dratify.parse_dimacs(dimacs)
        return bool(dratify.check_proof(formula, proof, check_rat=False, engine=proof_engine()).ok)
    except ValueError:
        return False


@cache
def proof_engine() -> str:
    """Return dratify's "native" engine if the extra of that name is installed, else "python"."""
    with suppress(ImportError):
        import_module("cdclkit")  # which hands its compiled engine to dratify
    return "native" if dratify.native_available() else "python"
