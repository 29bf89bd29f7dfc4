"""Verify claims."""

import math
from collections.abc import Sequence
from contextlib import ExitStack, closing
from os import PathLike
from pathlib import Path
from time import monotonic

from checkers.engine.amounts import MINUTE, YEAR, plural
from checkers.engine.errors import RunError
from checkers.engine.pools import Pool
from checkers.engine.progress import Observer, observed
from checkers.engine.versions import fingerprint
from checkers.framework.check import Settings
from checkers.runs.planning.catalog import ClaimsFile
from checkers.runs.planning.plan import Plan, make_plan
from checkers.runs.planning.schedule import Schedule
from checkers.runs.planning.tasks import local_pool
from checkers.runs.results import Results, Tally, conclude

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
    claims: str | PathLike[str] | None = None,
) -> Results:
    """Run the checks of some claims, by default all, and return their verdicts.

    ``only`` holds shell patterns that select checks by name. Shards run in ``jobs`` worker
    processes (by default one a core), or on the Dask cluster at ``scheduler``. With ``jobs=0``
    they run in this process, where ``timeout``, in seconds, takes effect only between shards.
    ``out`` is a run directory to write or resume. ``claims`` is a Python file whose claims are run
    in place of ours. A request that cannot be met raises RunError.
    """
    if timeout is not None and not 0 < timeout < math.inf:
        raise RunError(f"the time-out must be a positive number of seconds, not {timeout}")
    if jobs is not None and scheduler is not None:
        raise RunError("give either a number of jobs or a scheduler: a cluster sets its own size")
    deadline = monotonic() + (timeout or math.inf)
    plan = make_plan(claim_ids, settings or Settings(), only, ClaimsFile.read(claims))
    if any(step.size[1] == math.inf for step in plan.steps):
        raise RunError(f"{plan.cost()} Lower the bounds.")
    if plan.seconds > BEYOND_REASON and timeout is None:
        raise RunError(f"{plan.cost()} Lower the bounds, or give a time-out to start anyway.")

    code = fingerprint()
    with ExitStack() as stack:
        observer = stack.enter_context(observed("verify", observer))
        if plan.seconds > LONG:
            observer.note(plan.cost())
        pool = stack.enter_context(closing(_pool(plan, jobs, scheduler, code, observer)))
        directory, tallies = None, {step: Tally() for step in plan.steps}
        if out is not None:
            from checkers.runs.directories.directory import run_directory

            directory = stack.enter_context(run_directory(Path(out), plan, code))
            tallies = directory.tallies
            if finished := sum(len(tally.finished) for tally in tallies.values()):
                observer.note(f"Resuming {out} after {plural(finished, 'finished shard')}.")
        record = directory.record if directory else None
        stop = Schedule(plan, tallies, record).run(pool, deadline, observer)
        pool.close()
        for tally in tallies.values():
            tally.trouble = "; ".join(filter(None, [stop, tally.trouble]))
        results = conclude(plan, tallies)
        if directory:
            directory.seal(results)
        return results


def _pool(
    plan: Plan, jobs: int | None, scheduler: str | None, code: str, observer: Observer
) -> Pool:
    if scheduler is None:
        return local_pool(plan, jobs, code)
    from checkers.engine.cluster import Cluster

    return Cluster(scheduler, code, observer)
