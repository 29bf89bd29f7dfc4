"""The search itself: size by size, until one holds a counterexample."""

from collections.abc import Callable
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from math import inf
from time import monotonic
from typing import Any

from checkers.conjectures.result import SearchResult, require_integer, require_seconds
from checkers.conjectures.scope import Size
from checkers.conjectures.sweep.dealing import Dealer, PoolDealer
from checkers.conjectures.sweep.findings import Findings
from checkers.conjectures.sweep.journal import Journal
from checkers.conjectures.sweep.meter import Meter
from checkers.conjectures.sweep.meter import Progress as Progress
from checkers.conjectures.sweep.pieces import Tester
from checkers.conjectures.sweep.sources import Generated, Source
from checkers.conjectures.trial import Recipe, Trial
from checkers.conjectures.workers import Workers
from checkers.families.family import Family
from checkers.families.named import miscount

MAX_JOBS = 4096


@dataclass(kw_only=True)
class Sweep:
    """How a search is run. The fields are the arguments of `search` that have these names."""

    all: bool | Callable[[Any], object]
    jobs: int
    timeout: float | None
    progress: Progress | None

    def run(self, source: Source, recipe: Recipe) -> SearchResult:
        require_seconds("the time-out", self.timeout)
        self.jobs = require_integer("jobs", self.jobs, 1, MAX_JOBS)
        deadline = monotonic() + float(self.timeout or inf)
        kept: list[Any] = []
        with ExitStack() as stack:
            trial = stack.enter_context(recipe())
            if isinstance(source, Generated):
                source = replace(source, scope=trial.within(source.scope))
            on_counterexample = self.all if callable(self.all) else kept.append
            findings = Findings(source, trial, on_counterexample if self.all else None)
            dealer = self._dealer(stack, findings, trial, deadline)
            for size, family in source.sizes():
                if cause := self._exhaust(size, family, dealer, findings):
                    findings.stop = f"{cause} at {size}" if size else cause
                    break
                findings.finish_size(family.generator, family.count is not None)
                if findings.smallest and not self.all:
                    break
            return replace(findings.result(), counterexamples=tuple(kept))

    def _dealer(
        self, stack: ExitStack, findings: Findings, trial: Trial, deadline: float
    ) -> Dealer:
        generated = findings.source if isinstance(findings.source, Generated) else None
        tester = Tester(generated, trial, bool(self.all), deadline)
        journal = Journal()
        if self.jobs == 1:
            return Dealer(tester, journal, lambda: findings.bound)
        pool = stack.enter_context(Workers(tester, self.jobs))
        return PoolDealer(tester, journal, lambda: findings.bound, pool=pool, grace=inf)

    def _exhaust(
        self, size: Size | None, family: Family[Any], dealer: Dealer, findings: Findings
    ) -> str:
        """Go through one size. Say what stopped that, if anything."""
        meter = Meter(str(size or "given"), family, self.progress)
        with closing(dealer.pieces(size, family, meter.watch)) as pieces:
            for piece in pieces:
                before = findings.generated
                cause = findings.add(piece)
                meter.advance(findings.generated - before, piece)
                if cause or findings.is_settled:
                    return cause
        return miscount(family, meter.done) if size else ""
