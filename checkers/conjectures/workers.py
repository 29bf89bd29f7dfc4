"""One function applied in forked processes, which inherit it: a lambda cannot be sent to them."""

import multiprocessing
import os
import pickle
import signal
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from queue import SimpleQueue
from threading import Thread
from typing import Any, Self

from checkers.conjectures.result import SearchError
from checkers.engine.errors import TaskLost

MOMENT = 0.2  # seconds between two looks at a process that is silent


class WorkerDied(TaskLost):
    """A process ended without an answer."""


class Workers:
    """A pool for one function. Leaving the ``with`` block kills it, even inside a solver."""

    def __init__(self, function: Callable[[Any], Any], jobs: int) -> None:
        self._function, self._jobs = function, jobs
        self._processes: dict[Any, Any] = {}  # by our end of their pipe
        self._idle: SimpleQueue[Any] = SimpleQueue()
        self._threads = ThreadPoolExecutor(jobs)  # each waits on a process; none starts before use

    def __enter__(self) -> Self:
        if not hasattr(os, "fork"):
            raise SearchError("worker processes need a system that can fork, such as Linux")
        context = multiprocessing.get_context("fork")
        try:
            for _ in range(self._jobs):
                ours, theirs = context.Pipe()
                with theirs:
                    process = context.Process(target=_serve, args=(self._function, theirs))
                    process.start()
                self._processes[ours] = process
                self._idle.put(ours)
        except BaseException:
            self.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def capacity(self) -> int:
        return 2 * self._jobs

    def submit(self, task: Any) -> Future[Any]:
        try:
            message = pickle.dumps(task)
        except (pickle.PicklingError, AttributeError, TypeError) as error:
            raise SearchError(f"an instance cannot be sent to a worker: {error}") from None
        return self._threads.submit(self._ask, message)

    def close(self) -> None:
        for process in self._processes.values():
            process.kill()
        self._threads.shutdown(cancel_futures=True)
        for pipe, process in self._processes.items():
            process.join()
            pipe.close()

    def _ask(self, message: bytes) -> Any:
        pipe = self._idle.get()
        process = self._processes[pipe]
        try:
            pipe.send_bytes(message)
            while not pipe.poll(MOMENT):
                if not process.is_alive():  # and a child of its own holds the pipe open
                    raise EOFError
            return pipe.recv()
        except (EOFError, OSError):
            process.join(1)
            raise WorkerDied(f"a worker process died with {ending(process.exitcode)}") from None
        finally:
            self._idle.put(pipe)


def ending(status: int | None) -> str:
    """Name the exit status of a process."""
    if status is not None and status < 0:
        return f"signal {-status} ({signal.strsignal(-status)})"
    return f"exit code {status}"


def _serve(function: Callable[[Any], Any], pipe: Any) -> None:
    signal.signal(signal.SIGINT, lambda *_: None)  # the parent answers Ctrl-C, and kills us
    Thread(target=_die_with_parent, daemon=True).start()
    while True:
        value = function(pipe.recv())
        sys.stdout.flush()
        pipe.send(value)


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
