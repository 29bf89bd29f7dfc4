"""What a search does with one isomorphism class."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from time import monotonic
from typing import Any, NamedTuple, TypeAlias

from checkers.conjectures.functions import as_predicate, name_of
from checkers.conjectures.result import require_integer
from checkers.conjectures.trials.given import relabeled
from checkers.conjectures.trials.labelings import labeled
from checkers.conjectures.trials.scope import Scope
from checkers.conjectures.trials.variation import Draw, Variation
from checkers.families.named import unpack

MAX_LABELINGS = 10**6  # those of one class are held in memory
LATE = "the time ran out"


class Undecided(Exception):
    """A trial can neither pass nor fail. The message says why."""


class Finding(NamedTuple):
    tried: int  # labelings that met the hypothesis
    complete: bool = False  # whether the class has no further labeling
    fault: str = ""
    labeling: int = 0  # the number of the one that has the fault, from 0
    stop: str = ""  # why the labelings could not all be tried
    draw: Sequence[Any] | None = None  # the fields of the `Draw` of ids and seed that has the fault


@dataclass
class Trial:
    """``fault`` says what is wrong with an instance, if anything; ``where`` is the hypothesis."""

    fault: Callable[..., str]
    where: Callable[[Any], bool] | None
    labelings: int
    labeled: Callable[[Any, int], tuple[Iterator[Any], bool]] = labeled
    seen_by_where: Callable[[Any], Any] = lambda instance: instance
    terms: str = ""  # what else the scope must state
    unpacks: bool = False  # whether the functions above take a class as the generator gives it
    within: Callable[[Scope], Scope] = lambda scope: scope  # the part that the trial can take
    text: Callable[[Any], str] | None = None  # a labeled instance as a program is given it
    variation: Variation | None = None  # of the ids and the seed, which `fault` takes as keywords

    def __post_init__(self) -> None:
        self.labelings = require_integer("labelings", self.labelings, 1, MAX_LABELINGS)

    def until(self, deadline: float) -> Callable[[Any], Finding]:
        """Return the test of a class. A fault of the user's request raises SearchError."""
        applies = None if self.where is None else as_predicate(self.where)

        def test(representative: Any) -> Finding:
            representative = representative if self.unpacks else unpack(representative)
            instances, complete = self.labeled(representative, self.labelings)
            tried = count = 0
            if self.variation:
                instances = iter(listed := list(instances))
                count = len(listed)
            try:
                for index, instance in enumerate(instances):
                    if index and monotonic() > deadline:
                        return Finding(tried, stop=LATE)
                    if applies is None or applies(self.seen_by_where(instance)):
                        tried += 1
                        if self.variation:
                            fault, draw = self._varied(instance, index, count, deadline)
                        else:
                            fault, draw = self.fault(instance), None
                        if fault:
                            return Finding(tried, complete, fault, index, draw=draw)
            except Undecided as error:
                return Finding(tried - 1, stop=str(error))
            except MemoryError:
                return Finding(0, stop="the memory ran out")
            return Finding(tried, complete)

        return test

    def _varied(
        self, instance: Any, labeling: int, labelings: int, deadline: float
    ) -> tuple[str, Draw | None]:
        """Run one labeling under its ids and seeds. Return the first fault, made simple."""
        assert self.variation

        def fault_of(draw: Draw) -> str:
            if monotonic() > deadline:
                return ""
            return self.fault(instance, **draw.arguments(instance))

        for draw in self.variation.draws(instance, labeling, labelings):
            if fault := fault_of(draw):
                draw, fault = self.variation.simplified(instance, draw, fault, fault_of)
                return fault, draw
            if monotonic() > deadline:
                raise Undecided(LATE)
        return "", None

    def counterexample(self, representative: Any, finding: Finding) -> tuple[Any, str | None]:
        """Return the labeled instance that has the fault, and its text if a program read it."""
        instances, _ = self.labeled(unpack(representative), self.labelings)
        instance = next(islice(instances, finding.labeling, None))
        return self.seen_by_where(instance), self.text(instance) if self.text else None

    def words(self, complete: bool) -> str:
        """Return what the trial adds to the scope. ``complete``: no class was only sampled."""
        words = "" if self.where is None else f", where {name_of(self.where)} is true"
        if self.labelings > 1 and self.labeled is relabeled:
            words += f", each as given and in {self.labelings - 1:,} shuffled copies"
        elif self.labelings > 1:
            words += ", each under all its labelings"
            if not complete:
                words += f" or, if it has more, a sample of {self.labelings:,}"
        return words + self.terms + (self.variation.terms if self.variation else "")


# Gives a trial for a ``with`` block, from keyword arguments alone. They are what a search sends
# to the workers of a cluster, and what it compares before it resumes.
Recipe: TypeAlias = partial[Any]
