"""Guards that a formula or an implication would notice a counterexample if there were one.

A formula that is too strong, or whose goal omits a way to fail, is unsatisfiable all the same.
Its twins tell: each gives up one hypothesis, and must yield a witness that fails in a given way.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checkers.framework.check import Check, Outcome, Role, Shard
from checkers.framework.refutation import Refutation
from checkers.framework.validity import Validity
from checkers.oracles.cnf import Formula
from checkers.oracles.sat import solve
from checkers.oracles.smt import Implication, decide
from checkers.oracles.terms import evaluate
from checkers.witnesses.witness import Decode, Violations

REPLAYED = "witnesses replayed"
SCOPE = "with a hypothesis weakened, each yields a witness"
Weakening = Callable[[Sequence[str]], Sequence[str]]  # of the hypotheses of an implication


@dataclass(frozen=True)
class Twin:
    """Without the constraint ``weakened``, the conclusion ``fails`` in this way and no other.

    ``instead`` gives clauses to add: what is left of the hypothesis, and what rules out the other
    ways. ``build`` replaces the formula, where the hypothesis is one of its parameters.
    """

    weakened: str
    fails: str
    instead: Callable[[Formula], Iterable[Sequence[int]]] = lambda f: ()
    build: Callable[[], Formula] | None = None


@dataclass(frozen=True)
class Twins:
    """The twins of one formula. Models are read by ``decode``, or else as the obligation does."""

    twins: Sequence[Twin]
    violations: Violations
    decode: Decode | None = None


@dataclass(kw_only=True)
class TwinCheck(Check):
    """A twin without a witness shows a fault of the checker, so it leaves the check undecided."""

    role: Role = "guard"
    cases: Sequence[str] = (REPLAYED,)
    of: Check
    twins: Callable[[str], Any]  # by the name of a formula or an implication
    faults: Callable[[Any, str, Any], Iterator[str]]  # for each twin; "" if its witness replays
    cost: float = 0.05  # seconds a shard, roughly

    def shards(self) -> Iterator[Shard]:
        names = (shard.name.removeprefix(self.of.name) for shard in self.of.shards())
        return (Shard(self.name + name, 1, self.cost) for name in names)

    def run(self, shard: str, certify: bool) -> Outcome:
        part, replayed = shard.removeprefix(f"{self.name}."), 0
        for fault in self.faults(self.of, part, self.twins(part)):
            if fault:
                return Outcome("inconclusive", reason=f"our checker is at fault: {fault}")
            replayed += 1
        if not replayed:
            return Outcome("inconclusive", reason=f"{shard} has no twin")
        return Outcome("holds", cases={REPLAYED: replayed})


def _formula_faults(check: Refutation, part: str, given: Twins) -> Iterator[str]:
    obligation = next(o for o in check.obligations if o.name == part)
    stated, decode = obligation.build(), given.decode or obligation.decode
    for twin in given.twins:
        f, what = twin.build() if twin.build else stated, f"without “{twin.weakened}”"
        instead = list(twin.instead(f))  # first, as it may define variables
        model = solve([*f.clauses(without=[twin.weakened]), *instead]).model
        witness = decode(f, model) if model and decode else None
        if not witness:
            yield f"{what}, there is still no witness that {twin.fails}"
            continue
        found = set(given.violations(witness))
        if found - {twin.weakened} != {twin.fails}:
            yield f"{what}, the witness that {twin.fails} does not replay: {sorted(found)}"
        elif twin.weakened in found and not given.decode and check.confirm(witness):
            yield f"{what}, the witness passes for a counterexample"
        else:
            yield ""


def _implication_faults(check: Validity, part: str, twins: Sequence[Weakening]) -> Iterator[str]:
    stated = check.implications[part]()
    for number, weaken in enumerate(twins, 1):
        twin = replace(stated, hypotheses=weaken(stated.hypotheses))
        answer, values = decide(twin.query())
        if answer != "sat":
            yield f"twin {number} has no witness: Z3 answered {answer}"
        elif not is_countermodel(twin, values):
            yield f"the witness {values} of twin {number} does not replay"
        else:
            yield ""


def is_countermodel(implication: Implication, values: Mapping[str, str]) -> bool:
    """Evaluate in exact arithmetic. A variable that Z3 leaves out of its model may be 0."""
    ints, reals = implication.ints.split(), implication.reals.split()
    point = {name: values.get(name, "0") for name in ints + reals}
    return (
        all(evaluate(f"(= (mod {name} 1) 0)", point) for name in ints)
        and all(evaluate(hypothesis, point) for hypothesis in implication.hypotheses)
        and not evaluate(implication.conclusion, point)
    )


def formula_twins(check: Refutation, twins: Callable[[str], Twins], cost: float = 0.02) -> Check:
    return TwinCheck(
        name=f"{check.name}-twins",
        method="sat",
        scope=f"the formulas of {check.name} ({check.scope}): {SCOPE}",
        of=check,
        twins=twins,
        faults=_formula_faults,
        cost=cost,
    )


def implication_twins(
    check: Validity, twins: Callable[[str], Sequence[Weakening]], note: str = ""
) -> Check:
    return TwinCheck(
        name=f"{check.name}-twins",
        method="smt",
        scope=f"the implications of {check.name}{note}: {SCOPE}",
        of=check,
        twins=twins,
        faults=_implication_faults,
    )
