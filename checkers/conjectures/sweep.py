"""The search itself: size by size, until one holds a counterexample."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from time import monotonic
from typing import Any, Literal

from checkers.conjectures.result import SearchError, SearchResult, require_integer, require_seconds
from checkers.conjectures.scope import Scope, weight
from checkers.conjectures.trial import LATE, Finding, Trial
from checkers.conjectures.workers import WorkerDied, Workers
from checkers.families.family import Family, GeneratorError
from checkers.families.named import miscount
from checkers.families.nauty import use_nauty

Progress = Callable[[str, int, int], None]  # the size in hand, instances done in it, its estimate
Tester = Callable[[Iterable[Any]], Iterator[tuple[Any, Finding | SearchError]]]

MAX_JOBS = 4096


@dataclass
class Sweep:
    """Findings are taken in the order of generation, so ``jobs`` does not change the result."""

    scope: Scope
    trial: Trial
    timeout: float | None
    progress: Progress | None
    jobs: int

    def run(self, generator: str) -> SearchResult:
        require_seconds("the time-out", self.timeout)
        require_integer("jobs", self.jobs, 1, MAX_JOBS)
        try:
            nauty = use_nauty(generator)
        except (ValueError, GeneratorError) as error:
            raise SearchError(str(error)) from None
        self._deadline = monotonic() + (self.timeout or float("inf"))
        test = self.trial.until(self._deadline)
        with ExitStack() as stack:
            if self.jobs > 1:
                return self._sweep(stack.enter_context(Workers(test, self.jobs)).map, nauty)
            return self._sweep(lambda classes: ((c, test(c)) for c in classes), nauty)

    def _sweep(self, tester: Tester, nauty: bool) -> SearchResult:
        self._tested = self._generated = self._tried = self._sampled = 0
        self._smallest: tuple[tuple[int, int], Finding] | None = None
        counted, stop, used = [], "", set()
        for size, family in self.scope.sizes(nauty):
            if cause := self._exhaust(size, family, tester):
                stop = f"{cause} at {size}"
                break
            used.add(family.generator)
            counted.append(family.count is not None)
            if self._smallest:
                break

        verdict: Literal["holds", "refuted", "inconclusive"] = "inconclusive"
        counterexample = None
        if self._smallest:
            verdict, (_, finding) = "refuted", self._smallest
            counterexample, reason = finding.counterexample, finding.fault
            reason += f" ({stop}, so there may be a smaller one of that size)" if stop else ""
        elif stop:
            reason = f"{stop}; all sizes before it were exhausted"
        elif not self._tested:
            reason = "no instance lies in the scope, so nothing was tested"
        else:
            verdict, reason = "holds", ""
        return SearchResult(
            verdict,
            f"{self.scope}{self.trial.words(verdict == 'holds' and not self._sampled)}",
            self._tested,
            self._generated,
            bool(counted) and all(counted) and not stop,
            "nauty" if nauty and used != {"built-in"} else "built-in",
            counterexample,
            reason,
            self._tried,
        )

    def _exhaust(self, size: str, family: Family[Any], tester: Tester) -> str:
        """Keep the smallest counterexample of one size. Say what stopped that, if anything."""
        self._stop = ""
        try:
            for representative, finding in tester(self._classes(size, family)):
                if not self._could_be_smallest(representative):
                    continue  # a worker ran ahead of a smaller counterexample
                if isinstance(finding, SearchError):
                    raise finding
                self._tested += finding.tried > 0
                self._tried += finding.tried
                self._sampled += not finding.complete
                if finding.fault:
                    self._smallest = weight(representative), finding
                if finding.stop:
                    return finding.stop
        except WorkerDied as error:
            return str(error)
        return self._stop

    def _classes(self, size: str, family: Family[Any]) -> Iterator[Any]:
        """Yield the classes that need a test, and leave in ``_stop`` why any may be missing."""
        generated = 0
        try:
            for instance in family:
                if monotonic() > self._deadline:
                    self._stop = LATE
                    return
                if self.progress:
                    self.progress(size, generated, family.estimate)
                generated += 1
                self._generated += 1
                if self._could_be_smallest(instance) and self.scope.admits(instance):
                    yield instance
            self._stop = miscount(family, generated)
        except GeneratorError as error:
            self._stop = str(error)

    def _could_be_smallest(self, instance: Any) -> bool:
        return not self._smallest or weight(instance) < self._smallest[0]
