"""One function applied in forked processes, which inherit it: a lambda cannot be sent to them."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import count, islice
from multiprocessing.connection import wait
from threading import Thread
from time import monotonic
from typing import Any, Self

from checkers.conjectures.result import SearchError

BRIEF = 0.02  # seconds; batches grow until they take this long
LOOKAHEAD = 64  # batches that may finish while an earlier one is still under way


class WorkerDied(Exception):
    """A process ended without an answer."""


class Workers:
    """Leaving the ``with`` block kills the processes, even inside a solver."""

    def __init__(self, function: Callable[[Any], Any], jobs: int) -> None:
        self._function, self._jobs = function, jobs
        self._processes: dict[Any, Any] = {}  # by our end of their pipe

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
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        for process in self._processes.values():
            process.kill()
        for pipe, process in self._processes.items():
            process.join()
            pipe.close()

    def map(self, items: Iterable[Any], timeout: float | None = None) -> Iterator[tuple[Any, Any]]:
        """Yield each item with its value, in order. Raise TimeoutError after so long a silence."""
        items, idle, size, sent = iter(items), list(self._processes), 1, 0
        busy: dict[Any, tuple[int, list[Any], float]] = {}
        pipe: Any
        done: dict[int, Iterable[tuple[Any, Any]]] = {}
        for wanted in count():
            while wanted not in done:
                while idle and len(done) < LOOKAHEAD and (batch := list(islice(items, size))):
                    busy[pipe := idle.pop()] = sent, batch, monotonic()
                    self._talk(pipe, pipe.send, batch)
                    sent += 1
                if not busy:
                    return
                if not (ready := wait(list(busy), timeout)):
                    raise TimeoutError
                pipe = ready[0]
                number, batch, began = busy.pop(pipe)
                done[number] = zip(batch, self._talk(pipe, pipe.recv), strict=True)
                size = 2 * len(batch) if monotonic() - began < BRIEF else max(1, len(batch) // 2)
                idle.append(pipe)
            yield from done.pop(wanted)

    def _talk(self, pipe: Any, action: Callable[..., Any], *message: object) -> Any:
        try:
            return action(*message)
        except (EOFError, OSError):
            process = self._processes[pipe]
            process.join(1)
            raise WorkerDied(f"a worker process died with {ending(process.exitcode)}") from None


def ending(status: int | None) -> str:
    """Name the exit status of a process."""
    if status is not None and status < 0:
        return f"signal {-status} ({signal.strsignal(-status)})"
    return f"exit code {status}"


def _serve(function: Callable[[Any], Any], pipe: Any) -> None:
    signal.signal(signal.SIGINT, lambda *_: None)  # the parent answers Ctrl-C, and kills us
    Thread(target=_die_with_parent, daemon=True).start()
    while True:
        values = [function(item) for item in pipe.recv()]
        sys.stdout.flush()
        pipe.send(values)


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
