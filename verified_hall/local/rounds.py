"""The count of rounds by phase, and an output together with its count."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

T = TypeVar("T")


@dataclass
class Rounds:
    """Rounds of the input network, by phase. A phase lasts until its last node is done."""

    phases: dict[str, int] = field(default_factory=dict)

    @property
    def total(self) -> int:
        return sum(self.phases.values())

    def charge(self, phase: str, rounds: int) -> None:
        self.phases[phase] = self.phases.get(phase, 0) + rounds

    def charge_parallel(self, branches: Iterable["Rounds"]) -> None:
        """Charge for branches that run side by side: the slowest decides."""
        for phase, rounds in max(branches, key=lambda b: b.total, default=Rounds()).phases.items():
            self.charge(phase, rounds)


@dataclass(frozen=True)
class Run(Generic[T]):
    """What a distributed algorithm computed, in how many rounds, through which proof cases.

    `run_program` also records the ``ids`` that its nodes had, with the keys of its ``output``.
    """

    output: T
    rounds: Rounds
    cases: Counter[str] = field(default_factory=Counter)
    ids: dict[Any, int] | None = field(default=None, compare=False, repr=False)
