"""What every pool of workers offers."""

from concurrent.futures import Future
from typing import Protocol, TypeVar

Task = TypeVar("Task", contravariant=True)
Result = TypeVar("Result")


class PoolLost(Exception):
    """A pool can take no more tasks."""


class TaskLost(Exception):
    """A task ended without a result, as when its process died. The message says why."""


class Pool(Protocol[Task, Result]):
    def capacity(self) -> int:
        """Return how many tasks to have under way, so that no core waits for its next."""

    def submit(self, task: Task) -> Future[Result]: ...

    def close(self) -> None:
        """Stop every task at once, and leave no process behind."""


def result_of(future: Future[Result]) -> Result:
    return future.result()
