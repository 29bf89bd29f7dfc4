"""What the pieces of a search add up to, taken in the order of generation."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

from checkers.conjectures.result import SearchError, SearchResult
from checkers.conjectures.sweep.pieces import UNBOUNDED, Piece, Tally, Trouble, Weight
from checkers.conjectures.sweep.sources import Given, Source
from checkers.conjectures.trials.trial import Trial
from checkers.conjectures.trials.variation import Draw
from checkers.families.family import GeneratorError, TooLarge


@dataclass
class Findings:
    """The result does not depend on who tested a piece, or when, or on where pieces end."""

    source: Source
    trial: Trial
    on_counterexample: Callable[[Any], object] | None  # if the search goes on after one

    generated: int = 0
    tested: int = 0
    tried: int = 0  # labelings
    is_sampled: bool = False  # whether some class has labelings that were not tried
    failures: int = 0
    smallest: Tally | None = None
    position: int = 0  # of the smallest, among all that were generated
    bound: Weight = UNBOUNDED  # only lighter classes still need a test
    stop: str = ""  # why the search ended early, if it did
    counted: list[bool] = field(default_factory=list)  # whether each finished size has a count
    generators: set[str] = field(default_factory=set)
    _rival: Weight = UNBOUNDED  # a failure in the size in hand is the smallest if it is lighter

    @property
    def is_settled(self) -> bool:
        """Whether the first of the given instances to fail is known, and no other is wanted."""
        return isinstance(self.source, Given) and self.bound != UNBOUNDED

    def add(self, piece: Piece) -> str:
        """Count a piece. Say what stops the search there, if anything."""
        for tally in piece.tallies:
            self._count(tally)
            if self.is_settled:
                return ""
        return self._cause(piece.trouble) if piece.trouble else ""

    def finish_size(self, generator: str, is_counted: bool) -> None:
        self.generators.add(generator)
        self.counted.append(is_counted)
        if self.smallest:
            self._rival = ()

    def _count(self, tally: Tally) -> None:
        weight, finding, classes, representative = tally
        self.generated += classes
        if weight >= self.bound:
            return  # a worker may have run ahead of a smaller counterexample
        if finding.tried:
            self.tested += classes
            self.tried += classes * finding.tried
        if not finding.complete:
            self.is_sampled = True
        if not finding.fault:
            return
        self.failures += 1
        if weight < self._rival:
            self.smallest, self._rival, self.position = tally, weight, self.generated - 1
        if self.on_counterexample:
            self.on_counterexample(self.trial.counterexample(representative, finding)[0])
        else:
            self.bound = weight

    def _cause(self, trouble: Trouble) -> str:
        cause, weight = trouble
        if weight is not None and weight >= self.bound:
            self.generated += 1
            return ""
        if isinstance(cause, TooLarge) and not self.generated:
            raise SearchError(str(cause))
        if isinstance(cause, str | GeneratorError):
            return str(cause)
        raise cause

    def result(self) -> SearchResult:
        verdict, reason = self._verdict()
        counterexample = text = index = None
        varied: dict[str, Any] = {}
        if self.smallest:
            _, finding, _, representative = self.smallest
            counterexample, text = self.trial.counterexample(representative, finding)
            if finding.draw is not None:
                varied = Draw(*finding.draw).arguments(counterexample)
        if isinstance(self.source, Given):
            scope = self.source.words(self.generated, not self.stop and not self.is_settled)
            generator, is_confirmed = "given", False
            index = self.source.index(self.position) if self.smallest else None
        else:
            scope = self.source.words()
            by_nauty = self.source.nauty and self.generators != {"built-in"}
            generator = "nauty" if by_nauty else "built-in"
            is_confirmed = bool(self.counted) and all(self.counted) and not self.stop
        return SearchResult(
            verdict,
            scope + self.trial.words(verdict == "holds" and not self.is_sampled),
            self.tested,
            self.generated,
            is_confirmed,
            generator,
            counterexample,
            reason,
            self.tried,
            text,
            index=index,
            ids=varied.get("ids"),
            seed=varied.get("seed"),
            counterexample_count=self.failures if self.on_counterexample else None,
        )

    def _verdict(self) -> tuple[Literal["holds", "refuted", "inconclusive"], str]:
        if self.smallest:
            fault = self.smallest.finding.fault
            if not self.stop:
                return "refuted", fault
            missed = "more" if self.on_counterexample else "a smaller one of that size"
            return "refuted", f"{fault} ({self.stop}, so there may be {missed})"
        if self.stop and isinstance(self.source, Given):
            return "inconclusive", self.stop
        if self.stop:
            return "inconclusive", f"{self.stop}; all sizes before it were exhausted"
        if not self.tested:
            return "inconclusive", "no instance lies in the scope, so nothing was tested"
        return "holds", ""
