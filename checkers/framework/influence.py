"""Checks that audit algorithms: how far does a change of the input travel?"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checkers.audit import Algorithm, Audit, Hypothesis
from checkers.families.family import listed
from checkers.families.ids import numbering
from checkers.framework.check import Json, Outcome, Settings
from checkers.framework.sweep import Refuted, Sweep
from checkers.oracles.influence import Influence, Input

CHANGED = "an output changed"


@dataclass(frozen=True)
class Subject:
    """An algorithm, and the input on which it is audited."""

    algorithm: Algorithm
    build: Callable[[], Any]
    trials: int = 14  # perturbations in the quick profile, for each order of the ids
    hypothesis: Hypothesis = lambda instance: True
    too_short_for: tuple[str, ...] = ()  # phases that are charged more than the input is long

    def audited(self, order: str, effort: int = 1) -> Audit:
        audit, instance = Audit(self.algorithm, self.hypothesis), self.build()
        audit.examine(Input(instance, numbering(instance, order)), self.trials * effort)
        return audit


@dataclass(kw_only=True)
class Influences(Sweep):
    """A sweep over audits, whose findings are the farthest influences beside the charges."""

    subjects: Mapping[str, Subject]
    judge: Callable[[Any], Iterable[str]] = list  # replaced in each run, by one that takes notes

    def run(self, shard: str, certify: bool) -> Outcome:
        findings: Json = {}

        def judge(given: Json) -> list[str]:
            name = f"{given['algorithm']}, {given['ids']} ids"
            subject = self.subjects[given["algorithm"]]
            audit = subject.audited(given["ids"], given["effort"])
            farthest = farthest_influences(name, audit, subject.too_short_for)
            findings[name] = "influence " + "; ".join(
                f"{found.needed} of {found.rounds} rounds in {found.phase}" for found in farthest
            )
            return [CHANGED] if any(found.needed for found in farthest) else []

        return replace(Sweep.run(replace(self, judge=judge), shard, certify), findings=findings)


def farthest_influences(name: str, audit: Audit, too_short_for: Sequence[str]) -> list[Influence]:
    """Refute an algorithm that leaks. Otherwise return the farthest influence in each phase."""
    if leak := audit.leak:
        found = leak.influence
        distance = None if found.needed == math.inf else found.needed
        reason = f"{name}, in {found.phase}: {leak}"
        raise Refuted(reason, change=leak.change, vertex=found.vertex, distance=distance)
    if not audit.found:
        raise RuntimeError(f"{name}: it gets stuck, or the input allows no change")
    audited = [phase for phase in audit.found if phase not in too_short_for]
    if hidden := [phase for phase in audited if not audit.beyond(phase)]:
        raise RuntimeError(f"{name}, {hidden[0]}: no output lay beyond the rounds charged")
    return [audit.farthest(phase) for phase in audited]


def audits(
    name: str, scope: str, table: Mapping[str, Subject], settings: Settings, cost: float
) -> Influences:
    effort = settings.by_profile(1, 2, 16)
    orders = ["own", "shuffled"]
    if settings.profile != "quick":
        orders += ["reversed", "sparse"]
    runs = [{"algorithm": a, "ids": order, "effort": effort} for a in table for order in orders]
    return Influences(
        name=f"influence-{name}",
        method="sampling",
        scope=f"{scope}; {', '.join(orders)} ids",
        families=[listed("audits", runs, shards=len(runs))],
        subjects=table,
        cases=[CHANGED],
        cost=cost * effort,
        seed=0,
    )
