"""The SAT solver, and the two checks of its answers that share no code with it."""

import ctypes
import os
import signal
import tempfile
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib import import_module

import dratify
import pysolvers
from pysat import solvers

from checkers.oracles import drat
from checkers.oracles.cnf import Formula


@dataclass(frozen=True)
class Answer:
    model: frozenset[int] | None  # the true literals; None if unsatisfiable
    proof: str = ""  # DRAT


class CutProof(OSError):
    """The solver could not write all of its proof. That says nothing about the formula."""


def raise_if_interrupt(error: BaseException) -> None:
    """Raise KeyboardInterrupt if ``error`` is python-sat's answer to Ctrl-C, and else do nothing.

    python-sat jumps out of its own signal handler. That leaves the handler installed and the
    signal blocked, so both are put back here.
    """
    if not isinstance(error, pysolvers.error) or "keyboard interrupt" not in str(error).lower():
        return
    handler = signal.getsignal(signal.SIGINT)  # Python still remembers the one from before
    with suppress(ValueError):  # only the main thread may set it
        signal.signal(signal.SIGINT, signal.default_int_handler if handler is None else handler)
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
    raise KeyboardInterrupt from None


class _Interruptible:
    """Makes Ctrl-C inside a solver of python-sat a KeyboardInterrupt."""

    def solve(self, assumptions: Iterable[int] = ()) -> bool:
        try:
            return super().solve(assumptions)  # type: ignore[misc, no-any-return]
        except pysolvers.error as error:
            raise_if_interrupt(error)
            raise

    def solve_limited(self, assumptions: Iterable[int] = ()) -> bool | None:
        try:
            return super().solve_limited(assumptions)  # type: ignore[misc, no-any-return]
        except pysolvers.error as error:
            raise_if_interrupt(error)
            raise


class Cadical195(_Interruptible, solvers.Cadical195):  # type: ignore[misc]
    pass


class Minisat22(_Interruptible, solvers.Minisat22):  # type: ignore[misc]
    pass


def solve(clauses: Sequence[Sequence[int]], prove: bool = False) -> Answer:
    """Decide the clauses with CaDiCaL. A model is checked against them before it is believed.

    Raise CutProof if a proof is asked for and the temporary folder does not take all of it.
    """
    with Cadical195(bootstrap_with=clauses, with_proof=prove) as solver:
        satisfiable = solver.solve()
        if satisfiable is False:
            return Answer(None, _whole_proof(solver) if prove else "")
        model = frozenset(solver.get_model() or ())
    if not satisfiable or not satisfies(model, clauses):
        raise RuntimeError("the SAT solver gave no valid answer")
    return Answer(model)


def _whole_proof(solver: Cadical195) -> str:
    """Return the proof as text. python-sat keeps it in a temporary file, and ignores errors."""
    pysolvers.flushpr(solver.prfp)
    solver.prfile.seek(0)
    binary = solver.prfile.read()
    if not drat.has_empty_clause(binary) or _a_write_failed(solver):
        folder = tempfile.gettempdir()
        raise CutProof(f"the solver could not write its whole proof; is {folder} full?")
    return drat.as_text(binary) + "0\n"


def _a_write_failed(solver: Cadical195) -> bool:
    """Ask the C library. If a full folder gets room again, the proof has its end and a hole."""
    if os.name != "posix":
        return False
    signature = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    stream = signature(("PyCapsule_GetPointer", ctypes.pythonapi))(solver.prfp, None)
    return bool(ctypes.CDLL(None).ferror(ctypes.c_void_p(stream)))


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
    """Return dratify's "native" engine if it is installed, and else "python"."""
    with suppress(ImportError):
        import_module("cdclkit")  # which hands its compiled engine to dratify
    return "native" if dratify.native_available() else "python"
