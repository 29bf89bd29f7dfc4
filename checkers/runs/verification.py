"""Verify claims."""

import math
from collections.abc import Sequence
from contextlib import ExitStack, closing
from os import PathLike
from time import monotonic

from checkers.claims.kinds.check import Settings
from checkers.runs.plan import MINUTE, YEAR, Plan, RunError
from checkers.runs.pools import Pool, local_pool
from checkers.runs.results import Results, Tally, conclude
from checkers.runs.schedule import Observer, Schedule
from checkers.runs.versions import fingerprint

LONG = 3 * MINUTE  # on one core: the cost is stated first
BEYOND_REASON = 10 * YEAR  # on one core: refused without a time-out


def verify(
    claim_ids: Sequence[str] = (),
    settings: Settings | None = None,
    *,
    only: Sequence[str] = (),
    jobs: int | None = None,
    scheduler: str | None = None,
    timeout: float | None = None,
    out: str | PathLike[str] | None = None,
    observer: Observer | None = None,
) -> Results:
    """Run the checks of some claims, by default all, and return their verdicts.

    ``only`` holds shell patterns that select checks by name. Shards run in ``jobs`` worker
    processes (by default one a core), or on the Dask cluster at ``scheduler``. With ``jobs=0``
    they run in this process, where ``timeout``, in seconds, takes effect only between shards.
    ``out`` is a run directory to write or resume. A request that cannot be met raises RunError.
    """
    if timeout is not None and not 0 < timeout < math.inf:
        raise RunError(f"the time-out must be a positive number of seconds, not {timeout}")
    if jobs is not None and scheduler is not None:
        raise RunError("give either a number of jobs or a scheduler: a cluster sets its own size")
    deadline = monotonic() + (timeout or math.inf)
    observer = observer or Observer()
    plan = Plan(claim_ids, settings or Settings(), only)
    if plan.seconds > BEYOND_REASON and timeout is None:
        raise RunError(f"{plan.cost()} Lower the bounds, or give a time-out to start anyway.")
    if plan.seconds > LONG:
        observer.note(plan.cost())

    code = fingerprint()
    tallies = {step: Tally() for step in plan.steps}
    with ExitStack() as stack:
        pool = stack.enter_context(closing(_pool(plan, jobs, scheduler, code)))
        try:
            Schedule(plan, tallies, certify=False).run(pool, deadline, lambda *_: None, observer)
        except TimeoutError:
            for tally in tallies.values():
                tally.trouble = tally.trouble or f"timed out after {timeout:g} s"
    return conclude(plan, tallies)


def _pool(plan: Plan, jobs: int | None, scheduler: str | None, code: str) -> Pool:
    if scheduler is None:
        return local_pool(plan, jobs, code)
    from checkers.runs.cluster import Cluster

    return Cluster(scheduler, code)
