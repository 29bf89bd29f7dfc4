"""The search itself: size by size, until one holds a counterexample."""

import os
from collections.abc import Callable
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from math import inf
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Any

from checkers.conjectures.result import SearchError, SearchResult, require_integer, require_seconds
from checkers.conjectures.sweep.dealing import Dealer, PoolDealer
from checkers.conjectures.sweep.findings import Findings
from checkers.conjectures.sweep.meter import Meter
from checkers.conjectures.sweep.meter import Progress as Progress
from checkers.conjectures.sweep.pieces import Tester
from checkers.conjectures.sweep.sources import Generated, Source
from checkers.conjectures.trials.scope import Size
from checkers.conjectures.trials.trial import Recipe
from checkers.conjectures.workers import Workers
from checkers.engine.errors import RunError
from checkers.engine.progress import Observer, observed
from checkers.families.family import Family
from checkers.families.named import miscount

if TYPE_CHECKING:
    from checkers.conjectures.sweep.journal import Journal

MAX_JOBS = 4096
CLUSTER_GRACE = 3.0  # seconds after a time-out; a cluster may have no worker that could answer
CLUSTER_RETRIES = 2  # a function that kills every process that runs it must not do so for ever


@dataclass(kw_only=True)
class Sweep:
    """How a search is run. The fields are the arguments of `search` that have these names."""

    all: bool | Callable[[Any], object]
    jobs: int
    scheduler: str | None
    resume: str | os.PathLike[str] | None
    timeout: float | None
    progress: Progress | None

    def run(self, source: Source, recipe: Recipe) -> SearchResult:
        require_seconds("the time-out", self.timeout)
        self.jobs = require_integer("jobs", self.jobs, 1, MAX_JOBS)
        if self.scheduler is not None and self.jobs > 1:
            raise SearchError("give either jobs or a scheduler: a cluster sets its own size")
        if self.scheduler is not None and not isinstance(self.scheduler, str):
            raise SearchError(f"scheduler must be an address, not {self.scheduler!r:.80}")
        if self.resume is not None and not isinstance(self.resume, str | os.PathLike):
            raise SearchError(f"resume must name a directory, not {self.resume!r:.80}")
        try:
            with ExitStack() as stack:
                return self._run(source, recipe, stack, stack.enter_context(observed("search")))
        except RunError as error:  # the engine's word for a request that cannot be met
            raise SearchError(str(error)) from None

    def _run(
        self, source: Source, recipe: Recipe, stack: ExitStack, observer: Observer
    ) -> SearchResult:
        trial = stack.enter_context(recipe())
        if isinstance(source, Generated):
            source = replace(source, scope=trial.within(source.scope))
        kept: list[Any] = []
        on_counterexample = self.all if callable(self.all) else kept.append
        findings = Findings(source, trial, on_counterexample if self.all else None)
        dealer = self._dealer(findings, recipe, stack, observer)
        for size, family in source.sizes():
            meter = Meter(str(size or "instances"), family, observer, self.progress)
            if cause := _exhaust(size, family, dealer, meter):
                findings.stop = f"{cause} at {size}" if size else cause
                break
            findings.finish_size(family.generator, family.count is not None)
            if findings.smallest and not self.all:
                break
        return replace(findings.result(), counterexamples=tuple(kept))

    def _dealer(
        self, findings: Findings, recipe: Recipe, stack: ExitStack, observer: Observer
    ) -> Dealer:
        source, identity = findings.source, None
        if self.resume is not None:
            from checkers.conjectures.sweep.identity import identity_of

            identity = identity_of(source, recipe, bool(self.all))
        deadline = monotonic() + float(self.timeout or inf)
        generated = source if isinstance(source, Generated) else None
        tester = Tester(generated, findings.trial, bool(self.all), deadline)
        dealer = Dealer(tester, findings)
        if self.scheduler is not None:
            from checkers.conjectures.sweep.remote import ClusterPool

            pool = ClusterPool(self.scheduler, recipe, tester, observer)
            stack.callback(pool.close)
            dealer = PoolDealer(
                tester, findings, pool=pool, grace=CLUSTER_GRACE, retries=CLUSTER_RETRIES
            )
        elif self.jobs > 1:
            workers = stack.enter_context(Workers(tester, self.jobs))
            dealer = PoolDealer(tester, findings, pool=workers)
        if identity is not None:  # after the fork, so that no worker inherits the lock
            dealer.journal = self._journal(identity, stack, observer)
        return dealer

    def _journal(self, identity: dict[str, str], stack: ExitStack, observer: Observer) -> "Journal":
        from checkers.conjectures.sweep.journal import journal_in

        assert self.resume is not None
        journal = stack.enter_context(journal_in(Path(self.resume), identity))
        if journal.is_damaged:
            observer.note(f"The ledger in {self.resume} is damaged; what it has lost is redone.")
        if not journal.is_empty:
            observer.note(f"Resuming the search in {self.resume}.")
        return journal


def _exhaust(size: Size | None, family: Family[Any], dealer: Dealer, meter: Meter) -> str:
    """Go through one size. Say what stopped that, if anything."""
    findings = dealer.findings
    with closing(dealer.pieces(size, family, meter)) as pieces:
        for piece in pieces:
            before = findings.generated
            cause = findings.add(piece)
            meter.count(findings.generated - before)
            if cause or findings.is_settled:
                return cause
    return miscount(family, meter.counted) if size else ""
