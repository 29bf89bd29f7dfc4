"""A check that shows formulas unsatisfiable, with proofs that anyone can replay."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from checkers.framework.check import UNSATISFIABLE, Check, Json, Method, Outcome, Shard
from checkers.oracles.cnf import GOAL, Formula
from checkers.oracles.sat import CutProof, proves_unsatisfiable, satisfies, solve


@dataclass(frozen=True)
class Obligation:
    """A formula whose models are counterexamples; ``decode`` reads one off a model."""

    name: str
    build: Callable[[], Formula]
    decode: Callable[[Formula, frozenset[int]], Json | None] | None = None
    seconds: float = 0.1


@dataclass(kw_only=True)
class Refutation(Check):
    """Every formula is unsatisfiable, and its twin, the same without ``GOAL``, is satisfiable.

    A model refutes the claim only if ``confirm`` accepts it, which uses no solver.
    """

    certified: ClassVar[bool] = True

    method: Method = "sat"
    obligations: Sequence[Obligation]
    confirm: Callable[[Json], bool] = lambda counterexample: False
    reason: str = ""  # what a confirmed counterexample shows

    def shards(self) -> Iterator[Shard]:
        return (Shard(f"{self.name}.{o.name}", 1, o.seconds) for o in self.obligations)

    def run(self, shard: str, certify: bool) -> Outcome:
        obligation = self._obligation(shard)
        formula = obligation.build()
        try:
            answer = solve(formula.clauses(), prove=certify)
        except CutProof as error:
            return Outcome("inconclusive", reason=str(error))
        if answer.model is not None:
            found = obligation.decode(formula, answer.model) if obligation.decode else None
            if found and self.confirm(found):
                return Outcome("refuted", counterexample=found, reason=self.reason)
            return Outcome("inconclusive", reason=f"{shard} has a model, but it does not replay")
        twin = solve(formula.clauses(without=[GOAL])).model
        if twin is None:
            return Outcome("inconclusive", reason=f"the hypotheses of {shard} are contradictory")
        outcome = Outcome("holds", cases={UNSATISFIABLE: 1})
        if certify:
            model = " ".join(map(str, [*sorted(twin, key=abs), 0])) + "\n"
            texts = formula.dimacs(), answer.proof, model
            outcome.files = dict(zip(self.evidence(shard), texts, strict=True))
        return outcome

    def evidence(self, shard: str) -> Sequence[str]:
        return f"{shard}.cnf", f"{shard}.drat", f"{shard}.model"

    def audit(self, shard: str, read: Callable[[str], str]) -> Iterator[tuple[str, str]]:
        cnf, drat, model = self.evidence(shard)
        formula = self._obligation(shard).build()
        if read(cnf) != (dimacs := formula.dimacs()):
            yield cnf, "is not the formula of this claim"
        if not proves_unsatisfiable(dimacs, read(drat)):
            yield drat, "does not prove the formula unsatisfiable"
        try:
            literals = {int(word) for word in read(model).split()} - {0}
        except ValueError:
            literals = set()
        if not satisfies(literals, formula.clauses(without=[GOAL])):
            yield model, "does not satisfy the formula's hypotheses"

    def replay(self, shard: str, counterexample: Json) -> bool:
        try:
            return self.confirm(counterexample)
        except (LookupError, TypeError, ValueError, AttributeError):  # it has not even the form
            return False

    def _obligation(self, shard: str) -> Obligation:
        return next(o for o in self.obligations if shard == f"{self.name}.{o.name}")
