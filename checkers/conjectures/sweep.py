"""The search itself: size by size, until one holds a counterexample."""

from collections.abc import Callable
from dataclasses import dataclass
from time import monotonic
from typing import Any, Literal

from checkers.conjectures.result import SearchError, SearchResult
from checkers.conjectures.scope import Scope, weight
from checkers.families.family import Family, GeneratorError
from checkers.families.named import miscount
from checkers.families.nauty import use_nauty

Progress = Callable[[str, int, int], None]  # the size in hand, instances done in it, its estimate


@dataclass
class Sweep:
    """``applies`` is the hypothesis, and ``fault`` says what is wrong with an instance, if any."""

    scope: Scope
    hypothesis: str
    applies: Callable[[Any], bool]
    fault: Callable[[Any], str]
    timeout: float | None
    progress: Progress | None

    def run(self, generator: str) -> SearchResult:
        if self.timeout is not None and not self.timeout > 0:
            raise SearchError(f"the time-out must be a positive number, not {self.timeout}")
        try:
            nauty = use_nauty(generator)
        except (ValueError, GeneratorError) as error:
            raise SearchError(str(error)) from None
        self._deadline = monotonic() + (self.timeout or float("inf"))
        self._tested = self._generated = 0
        self._smallest: tuple[tuple[int, int], Any, str] | None = None
        counted, stop, used = [], "", set()
        for size, family in self.scope.sizes(nauty):
            if cause := self._exhaust(size, family):
                stop = f"{cause} at {size}"
                break
            used.add(family.generator)
            counted.append(family.count is not None)
            if self._smallest:
                break

        verdict: Literal["holds", "refuted", "inconclusive"] = "inconclusive"
        counterexample = None
        if self._smallest:
            verdict, (_, counterexample, reason) = "refuted", self._smallest
            reason += f" ({stop}, so there may be a smaller one of that size)" if stop else ""
        elif stop:
            reason = f"{stop}; all sizes before it were exhausted"
        elif not self._tested:
            reason = "no instance lies in the scope, so nothing was tested"
        else:
            verdict, reason = "holds", ""
        return SearchResult(
            verdict,
            f"{self.scope}{self.hypothesis}",
            self._tested,
            self._generated,
            bool(counted) and all(counted) and not stop,
            "nauty" if nauty and used != {"built-in"} else "built-in",
            counterexample,
            reason,
        )

    def _exhaust(self, size: str, family: Family[Any]) -> str:
        """Keep the smallest counterexample of one size. Say what stopped that, if anything."""
        generated = 0
        try:
            for instance in family:
                if monotonic() > self._deadline:
                    return "the time ran out"
                if self.progress:
                    self.progress(size, generated, family.estimate)
                generated += 1
                if self._smallest and weight(instance) >= self._smallest[0]:
                    continue
                if self.scope.admits(instance) and self.applies(instance):
                    self._tested += 1
                    if fault := self.fault(instance):
                        self._smallest = weight(instance), instance, fault
        except GeneratorError as error:
            return str(error)
        finally:
            self._generated += generated
        return miscount(family, generated)
