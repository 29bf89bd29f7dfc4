"""One shard's worth of work, named so that any process with the same code can do it."""

import json
from concurrent.futures import Future
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from time import perf_counter
from typing import Any, Literal

from checkers.engine.errors import TaskLost, describe
from checkers.engine.pools import Pool, Processes, ThisProcess, result_of
from checkers.framework.check import Check, Json, Outcome, Settings, as_json
from checkers.runs.planning.catalog import ClaimsFile, find_claim
from checkers.runs.planning.plan import Plan
from checkers.runs.planning.steps import Checks, Step

Action = Literal["run", "certify", "audit", "replay"]


@dataclass(frozen=True)
class Task:
    """Run a shard, run it and keep evidence, audit that evidence, or replay a counterexample."""

    settings: Settings
    claim: str
    check: str
    revision: int
    shard: str
    action: Action
    file: ClaimsFile | None = None  # that holds the claim, if it is not ours
    folder: str = ""  # holds the evidence to audit
    counterexample: Json | None = None  # to replay

    @classmethod
    def of(cls, plan: Plan, step: Step, shard: str, action: Action) -> "Task":
        check = step.check
        return cls(plan.settings, step.claim, check.name, check.revision, shard, action, plan.file)

    def __call__(self) -> Outcome:
        """Build the check and do the task, as a worker process has to."""
        try:
            check = _checks(self.claim, self.file).find(self.settings, self.check, self.revision)
        except Exception as error:
            return failure(f"a worker cannot build the check: {describe(error)}")
        return perform(check, self) if check else failure("a worker does not have the check")


@cache
def _checks(claim: str, file: ClaimsFile | None) -> Checks:
    return Checks(find_claim(claim, file), file)


def local_pool(plan: Plan, jobs: int | None, code: str) -> Pool:
    """Return a pool of so many processes: all cores for None, this process alone for 0."""
    if jobs != 0:
        return Processes(jobs, code)
    checks = {(step.claim, step.check.name): step.check for step in plan.steps}
    return ThisProcess(lambda task: perform(checks[task.claim, task.check], task))


def outcome_of(future: Future[Any]) -> Outcome:
    """Wait for a task. If its pool lost it, it is inconclusive."""
    try:
        outcome: Outcome = result_of(future)
    except TaskLost as error:
        return failure(str(error))
    return outcome


def failure(reason: str) -> Outcome:
    return Outcome("inconclusive", reason=reason)


def perform(check: Check, task: Task) -> Outcome:
    """Do a task and time it. An exception makes it inconclusive.

    An audit or replay holds if it confirms the shard; an audit's findings are its faults.
    """
    start = perf_counter()
    try:
        outcome = _perform(check, task)
        # Through JSON, so that an outcome is the same from any process and from the ledger.
        plain = json.loads(as_json(vars(outcome) | {"files": {}}))
        outcome = replace(Outcome(**plain), files=outcome.files)
    except (Exception, SystemExit) as error:
        place = f"{task.file.place(error)}: " if task.file else ""
        outcome = failure(place + describe(error))
    outcome.seconds = round(perf_counter() - start, 4)
    return outcome


def _perform(check: Check, task: Task) -> Outcome:
    if task.action == "audit":

        def read(name: str) -> str:
            return Path(task.folder, name).read_bytes().decode(errors="replace")

        faults = dict(check.audit(task.shard, read))
        return Outcome("refuted" if faults else "holds", findings=faults)
    if task.action == "replay":
        confirmed = check.replay(task.shard, task.counterexample or {})
        return Outcome("holds" if confirmed else "refuted")
    outcome = check.run(task.shard, certify=task.action == "certify")
    if task.action == "run" or outcome.verdict != "holds":
        return replace(outcome, files={})
    if set(outcome.files) != set(check.evidence(task.shard)):
        return failure(f"it left {sorted(outcome.files)}, which is not the evidence that it names")
    return outcome
