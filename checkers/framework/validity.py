"""A check that Z3 finds implications valid."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from checkers.framework.check import Check, Method, Outcome, Shard
from checkers.oracles.smt import Implication, decide


@dataclass(kw_only=True)
class Validity(Check):
    """No implication has a countermodel, and the hypotheses of each have a model."""

    method: Method = "smt"
    implications: Mapping[str, Callable[[], Implication]]

    def shards(self) -> Iterator[Shard]:
        return (Shard(f"{self.name}.{name}", 1, 0.05) for name in self.implications)

    def run(self, shard: str, certify: bool) -> Outcome:
        implication = self._implication(shard)
        answer, values = decide(implication.query())
        if answer == "sat":
            reason = f"the hypotheses of {shard} do not imply {implication.conclusion}"
            return Outcome("refuted", counterexample={"values": values}, reason=reason[:300])
        if answer != "unsat":
            return Outcome("inconclusive", reason=f"Z3 answered {answer} on {shard}")
        hypotheses, _ = decide(implication.query(negate=False))
        if hypotheses != "sat":
            return Outcome("inconclusive", reason=f"the hypotheses of {shard} are {hypotheses}")
        files = {f"{shard}.smt2": implication.query()} if certify else {}
        return Outcome("holds", cases={"implications proved": 1}, files=files)

    def evidence(self, shard: str) -> Sequence[str]:
        return [f"{shard}.smt2"]

    def audit(self, shard: str, read: Callable[[str], str]) -> Iterator[tuple[str, str]]:
        name = f"{shard}.smt2"
        if read(name) != self._implication(shard).query():
            yield name, "is not the query of this claim"

    def _implication(self, shard: str) -> Implication:
        return self.implications[shard.removeprefix(f"{self.name}.")]()


def arithmetic_step(name: str, scope: str, implications: Mapping[str, Implication]) -> Validity:
    """Return the check of one step of a proof, for all values of its parameters."""
    given = {key: partial(implications.__getitem__, key) for key in implications}
    return Validity(name=name, scope=scope, all_sizes=True, step=True, implications=given)
