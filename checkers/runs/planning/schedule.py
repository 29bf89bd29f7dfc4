"""Hands the unfinished shards of a plan to a pool, cheap checks first."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace
from itertools import islice
from time import monotonic

from checkers.engine.errors import PoolLost
from checkers.engine.pools import Pool
from checkers.engine.progress import Observer
from checkers.framework.check import Outcome, Shard
from checkers.runs.planning.plan import Plan
from checkers.runs.planning.steps import Step
from checkers.runs.planning.tasks import Task, outcome_of
from checkers.runs.results import Tally

Record = Callable[[Step, str, Outcome], None]
TIMED_OUT = "the time ran out"


@dataclass(frozen=True)
class _Job:
    steps: Sequence[Step]  # all that have this check
    index: int
    shard: Shard

    @property
    def step(self) -> Step:
        return self.steps[0]


class Schedule:
    """Shards are drawn lazily, as there may be more than anyone could list."""

    def __init__(self, plan: Plan, tallies: Mapping[Step, Tally], record: Record | None) -> None:
        """With ``record``, shards produce evidence, and each finished one is passed to it."""
        self._plan, self._tallies, self._record = plan, tallies, record
        self._running: dict[Future[Outcome], _Job] = {}
        self._refuted_at = dict.fromkeys(plan.steps, math.inf)
        self._groups = plan.groups()
        self._start = monotonic()
        # Progress is measured in the estimated seconds of the shards.
        self._earlier = self._done = 0.0
        for step, *_ in self._groups:
            known = islice(step.check.shards(), len(tallies[step].finished))
            self._earlier += sum(shard.seconds for shard in known)

    def run(self, pool: Pool, deadline: float, observer: Observer) -> str:
        """Fill the tallies. Return why that had to stop early, if it did."""
        jobs = self._jobs()
        while True:
            try:
                for job in islice(jobs, max(0, pool.capacity() - len(self._running))):
                    if monotonic() >= deadline:
                        return TIMED_OUT
                    self._running[pool.submit(self._task(job))] = job
            except PoolLost as error:
                return str(error)
            if not self._running:
                return ""
            self._report(next(iter(self._running.values())).step, observer)
            patience = min(1, max(0, deadline - monotonic()))
            done = wait(self._running, patience, FIRST_COMPLETED).done
            if not done and monotonic() >= deadline:
                return TIMED_OUT
            for future in done:
                self._settle(self._running.pop(future), outcome_of(future))
            for future in [f for f, job in self._running.items() if not self._wanted(job)]:
                future.cancel()  # if it has begun, it ends with the pool at the latest
                del self._running[future]

    def _jobs(self) -> Iterator[_Job]:
        for step, *others in sorted(self._groups, key=lambda steps: steps[0].size[1]):
            for index, shard in enumerate(step.check.shards()):
                if not self._wanted(job := _Job([step, *others], index, shard)):
                    break
                known = self._tallies[step].finished.get(shard.name)
                if not known or any(shard.name not in self._tallies[s].finished for s in others):
                    yield job
                elif known.verdict == "refuted":
                    break

    def _wanted(self, job: _Job) -> bool:
        """Only an earlier shard than a refuted one can hold a smaller counterexample."""
        return job.index < self._refuted_at[job.step]

    def _task(self, job: _Job) -> Task:
        return Task.of(self._plan, job.step, job.shard.name, "certify" if self._record else "run")

    def _settle(self, job: _Job, outcome: Outcome) -> None:
        steps, shard = job.steps, job.shard.name
        self._done += job.shard.seconds
        if not self._wanted(job):
            return
        for step in (s for s in steps if shard not in self._tallies[s].finished):
            tally = self._tallies[step]
            if outcome.verdict not in ("holds", "refuted"):
                tally.trouble = tally.trouble or f"{shard}: {outcome.reason or 'undecided'}"
                continue
            if self._record:
                self._record(step, shard, outcome)
            tally.finished[shard] = replace(outcome, files={})
        if outcome.verdict == "refuted":
            self._refuted_at[job.step] = job.index

    def _report(self, step: Step, observer: Observer) -> None:
        refuted = (s.size[1] for s, index in self._refuted_at.items() if index < math.inf)
        done = self._earlier + self._done
        left = max(0.0, self._plan.seconds - done - sum(refuted))
        pace = (monotonic() - self._start) / self._done if self._done else None
        fraction = done / (done + left) if done else 0.0
        observer.progress(f"{step.claim} {step.check.name}", fraction, pace and pace * left)
