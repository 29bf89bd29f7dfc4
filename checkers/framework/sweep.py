"""A check that judges the instances of some families one by one."""

import traceback
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Sized
from dataclasses import dataclass, field
from typing import Any

from checkers.families.family import Family
from checkers.families.named import miscount
from checkers.families.records import to_json
from checkers.framework.check import COUNTLESS, HORIZON, Check, Json, Method, Outcome, Shard
from verified_hall.arguments import require_hypergraph
from verified_hall.hypergraph import Hypergraph
from verified_hall.matching import Violator

OUTSIDE = "outside the hypothesis"  # the case of an instance about which the claim says nothing
_BOOLS = ("bool", "bool_")  # the names of Python's type and numpy's


class Refuted(Exception):
    """The instance being judged is a counterexample. ``details`` are added to its description."""

    def __init__(self, reason: str, **details: Any) -> None:
        super().__init__(reason)
        self.details = details


def require(condition: object, reason: str, **details: Any) -> None:
    """Refute the instance unless the condition holds. One that cannot be false is an error."""
    if condition is True:
        return
    if mistake := _true_by_mistake(condition):
        raise TypeError(f"the condition of require is {mistake}, which always counts as true")
    if not condition:
        raise Refuted(reason, **details)


def _true_by_mistake(condition: object) -> str:
    if isinstance(condition, Violator):
        return "a Violator"
    if isinstance(condition, Iterator):
        return "a generator or another iterator"
    if callable(condition) and not isinstance(condition, Sized):  # as graph.edges is both
        return "a function that was not called"
    if isinstance(condition, tuple) and condition and type(condition[0]).__name__ in _BOOLS:
        return f"a tuple that begins with {condition[0]}"
    return ""


def valid(violations: Iterable[str], **details: Any) -> None:
    """Refute the instance with a validator's first violation, if it has one."""
    for violation in violations:
        raise Refuted(violation, **details)


def reached(cases: Mapping[str, int]) -> list[str]:
    """Name the cases that a run has counted at least once."""
    return [case for case, count in cases.items() if count > 0]


@dataclass(kw_only=True)
class Sweep(Check):
    """``judge`` returns the proof cases that an instance reached, or raises ``Refuted``."""

    method: Method = "enumeration"
    families: Sequence[Family[Any]]  # smallest first
    judge: Callable[[Any], Iterable[str]]
    cost: float  # seconds an instance, roughly
    findings: Json = field(default_factory=dict)  # what the sweep confirms if it holds

    @property
    def generator(self) -> str:
        return "nauty" if any(f.generator == "nauty" for f in self.families) else "built-in"

    def shards(self) -> Iterator[Shard]:
        for family in self.families:
            share = family.estimate // family.shards
            for index in range(family.shards):
                yield Shard(self._shard_name(family, index), share, self._seconds(share))

    def size(self) -> tuple[int, float]:
        if len(self.families) > HORIZON:
            raise OverflowError("too many sizes to list")
        instances = 0
        for family in reversed(self.families):
            instances += family.estimate
            if instances >= COUNTLESS:
                break
        return instances, self._seconds(instances)

    def run(self, shard: str, certify: bool) -> Outcome:
        name, _, index = shard.removeprefix(f"{self.name}.").rpartition(".")
        family = next(family for family in self.families if family.name == name)
        counts, seen = defaultdict[str, int](int), 0
        for seen, instance in enumerate(family.shard(int(index)), 1):
            try:
                for case in _cases(self.judge(instance)):
                    counts[case] += 1
            except Exception as error:
                if self.role == "guard" and not isinstance(error, Refuted):
                    raise  # an algorithm that fails says nothing about a validator
                refuted = _as_refutation(error)
                record = instance if isinstance(instance, dict) else to_json(instance)
                found = record | refuted.details
                return Outcome("refuted", seen, dict(counts), found, str(refuted))
        return Outcome("holds", seen, dict(counts))

    def relevant(self, outcome: Outcome) -> int | None:
        if not outcome.instances:
            return outcome.instances
        return outcome.instances - outcome.cases.get(OUTSIDE, 0)

    def gap(self, outcomes: Mapping[str, Outcome]) -> str:
        relevant = 0
        for family in self.families:
            done = [outcomes[self._shard_name(family, i)] for i in range(family.shards)]
            seen = sum(outcome.instances or 0 for outcome in done)
            if fault := miscount(family, seen):
                return fault
            relevant += sum(self.relevant(outcome) or 0 for outcome in done)
        return "" if relevant else "no instance in the scope meets the hypothesis"

    def conclude(self, outcomes: Mapping[str, Outcome]) -> Outcome:
        total = super().conclude(outcomes)
        if total.verdict == "holds":
            total.findings |= self.findings
        return total

    def _shard_name(self, family: Family[Any], index: int) -> str:
        return f"{self.name}.{family.name}.{index}"

    def _seconds(self, instances: int) -> float:
        return min(instances, 10**200) * self.cost


def _cases(judged: Iterable[str]) -> Iterator[str]:
    """Yield the cases that a judge names. An answer such as ``[False]`` or a bare name is an error.

    An instance is ``OUTSIDE`` once at most, as the others are counted by subtraction.
    """
    misuse = "a judge must return a list of names of cases; `require` refutes"
    if isinstance(judged, str):
        raise TypeError(misuse)
    is_outside = False
    for case in judged:
        if not isinstance(case, str):
            raise TypeError(misuse)
        if case != OUTSIDE:
            yield case
        elif not is_outside:
            is_outside = True
            yield case


def _as_refutation(error: Exception) -> Refuted:
    """An algorithm that raises has failed. A fault of the checker refutes nothing."""
    if isinstance(error, Refuted):
        return error
    modules = [frame.f_globals["__name__"] for frame, _ in traceback.walk_tb(error.__traceback__)]
    ours = [name for name in modules if name.startswith(("checkers.", "verified_hall."))]
    ours = [name for name in ours if name != Hypergraph.__module__]  # blame whoever called it
    misused = modules[-1] == require_hypergraph.__module__  # an argument has the wrong type
    if misused or isinstance(error, MemoryError) or not ours[-1].startswith("verified_hall."):
        raise error
    return Refuted(f"the algorithm raised {type(error).__name__}: {error}")
