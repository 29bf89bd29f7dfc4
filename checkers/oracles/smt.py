"""Implications written in SMT-LIB 2, so that the text that is stored is the text that is solved."""

from collections.abc import Sequence
from dataclasses import dataclass

PATIENCE_MS = 60_000


@dataclass(frozen=True, kw_only=True)
class Implication:
    """For all values of the variables, named in ``ints`` and ``reals``, the conclusion follows."""

    ints: str = ""
    reals: str = ""
    hypotheses: Sequence[str]
    conclusion: str

    def query(self, negate: bool = True) -> str:
        """Ask for a countermodel; without ``negate``, only for a model of the hypotheses."""
        lines = ["(set-logic ALL)"]
        lines += (f"(declare-const {name} Int)" for name in self.ints.split())
        lines += (f"(declare-const {name} Real)" for name in self.reals.split())
        lines += (f"(assert {hypothesis})" for hypothesis in self.hypotheses)
        if negate:
            lines.append(f"(assert (not {self.conclusion}))")
        return "\n".join([*lines, "(check-sat)", ""])


def decide(query: str) -> tuple[str, dict[str, str]]:
    """Return "sat" with a model that was checked against the query, "unsat" or "unknown"."""
    import z3

    solver = z3.Solver(ctx=z3.Context())  # fresh, as a second check() has ignored its time-out
    solver.set(timeout=PATIENCE_MS)
    solver.from_string(query)
    if (answer := str(solver.check())) != "sat":
        return answer, {}
    model = solver.model()
    if not all(z3.is_true(model.eval(a, model_completion=True)) for a in solver.assertions()):
        return "unknown", {}
    return answer, dict(sorted((d.name(), str(model[d])) for d in model.decls() if not d.arity()))
