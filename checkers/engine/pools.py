"""Where tasks run: in this process, or in worker processes on this machine."""

import os
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from typing import Any, Protocol

from checkers.engine.errors import RunError, TaskLost, describe
from checkers.engine.versions import installation
from checkers.engine.worker import Crew, Pickled


class Pool(Protocol):
    """Unless a pool is made with a function, its task is a callable that can be pickled."""

    def capacity(self) -> int:
        """Return how many tasks to have under way, so that no core waits for its next."""

    def submit(self, task: Any) -> Future[Any]:
        """Start a task, whose future `result_of` reads. A pool that is gone raises PoolLost."""

    def close(self) -> None:
        """Stop every task at once, and leave no process behind."""


def result_of(future: Future[Any]) -> Any:
    """Wait for a task, and raise TaskLost if its pool has lost it."""
    try:
        result = future.result()
    except (RunError, TaskLost):
        raise
    except (Exception, CancelledError) as error:
        raise TaskLost(f"the task was lost ({describe(error)})") from error
    return result.load() if isinstance(result, Pickled) else result


class ThisProcess:
    """Applies a function to each task when it is submitted, so nothing can stop it midway."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._function = function

    def capacity(self) -> int:
        return 1

    def submit(self, task: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_result(self._function(task))
        return future

    def close(self) -> None:
        pass


class Processes:
    """Has a thread wait on each worker process. By default there is one for each core."""

    def __init__(self, jobs: int | None, code: str) -> None:
        self._jobs, self._ours = jobs or _cores(), installation(code)
        self._threads = ThreadPoolExecutor(self._jobs)
        self._crew = Crew()

    def capacity(self) -> int:
        return 2 * self._jobs

    def submit(self, task: Any) -> Future[Any]:
        return self._threads.submit(self._run, Pickled.of(task))

    def _run(self, task: Pickled) -> Pickled:
        try:
            with self._crew.worker() as worker:
                return worker.run(task, self._ours)
        except OSError as error:
            raise TaskLost(f"no worker process could start: {describe(error)}") from error

    def close(self) -> None:
        self._crew.close()
        self._threads.shutdown(cancel_futures=True)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
