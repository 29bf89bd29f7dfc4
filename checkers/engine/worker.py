"""Processes that do tasks. A solver cannot be interrupted, but a process can be killed."""

import os
import pickle
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from subprocess import PIPE, Popen
from threading import Lock
from typing import IO, Any

from checkers.engine.errors import RunError, TaskLost
from checkers.engine.versions import ROOT, difference, installation

# Python's -P keeps the current directory off the path, so this installation is imported.
PROGRAM = f"""
import sys
if {str(ROOT)!r} not in sys.path:
    sys.path.insert(0, {str(ROOT)!r})
sys.excepthook = lambda *_: None  # that a worker died is reported once, by the run
from checkers.engine.worker import serve
"""
# Only we hold the other end of the guard's input. However we die, it sees the end of that
# input and kills its process group: the worker, even inside a solver, and its generators.
GUARD = ("/bin/sh", "-c", "read _; kill -s KILL 0")
MAX_MESSAGE = 2**40  # bytes; a greater length is text that something printed at the start


class Mismatch(RunError):
    """A worker has other code or other solvers than the run."""


@dataclass(frozen=True)
class Pickled:
    """A task or a result on its way. Only the two ends need the code to open it."""

    data: bytes

    @classmethod
    def of(cls, value: Any) -> "Pickled":
        return cls(pickle.dumps(value))

    def load(self) -> Any:
        return pickle.loads(self.data)


class Worker:
    """A process that first states its installation, and then calls each task that it is sent."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._guard = Popen(GUARD, stdin=PIPE, process_group=0) if os.name == "posix" else None
        self._process = Popen(
            [sys.executable, "-P", "-c", PROGRAM + "serve()"],
            stdin=PIPE,
            stdout=PIPE,
            process_group=self._guard.pid if self._guard else None,
        )
        self.alive = True
        self._installation: object = None

    def run(self, task: Pickled, ours: dict[str, str]) -> Pickled:
        """Do a task, provided that the process runs the same installation as ``ours``."""
        assert self._process.stdin
        self._installation = self._installation or self._reply().load()
        if differs := difference(ours, self._installation):
            raise Mismatch(f"a worker differs from this run: it has {differs}")
        with suppress(BrokenPipeError):
            _send(self._process.stdin, task)
        return self._reply()

    def _reply(self) -> Pickled:
        assert self._process.stdout
        if reply := _receive(self._process.stdout):
            return reply
        self.kill()
        status = self._process.returncode
        cause = f"signal {-status}" if status < 0 else f"exit code {status}"
        raise TaskLost(f"the worker process died with {cause}")

    def kill(self) -> None:
        """End the process and all that it started. Any thread may call this."""
        with self._lock:
            if self.alive and self._guard:
                with suppress(ProcessLookupError, PermissionError):  # all are dead already
                    os.killpg(self._guard.pid, signal.SIGKILL)
                self._guard.communicate()
            self.alive = False
            self._process.kill()
            self._process.wait()

    def close(self) -> None:
        self.kill()
        with suppress(BrokenPipeError), self._process:
            pass  # leaving closes the pipes


class Crew:
    """Workers that start when they are needed and serve one thread at a time."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._idle: list[Worker] = []
        self._busy: set[Worker] = set()
        self._closed = False

    @contextmanager
    def worker(self) -> Iterator[Worker]:
        with self._lock:
            if self._closed:
                raise RunError("the run is over")
            worker = self._idle.pop() if self._idle else Worker()
            self._busy.add(worker)
        try:
            yield worker
        finally:
            with self._lock:
                self._busy.remove(worker)
                if worker.alive:
                    self._idle.append(worker)
                else:
                    worker.close()

    def dismiss_idle(self) -> None:
        with self._lock:
            while self._idle:
                self._idle.pop().close()

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for worker in self._busy:
                worker.kill()
        self.dismiss_idle()


def _send(pipe: IO[bytes], message: Pickled) -> None:
    pipe.write(len(message.data).to_bytes(8) + message.data)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> Pickled | None:
    """Return the next message, or None if the pipe ends before that does."""
    length = int.from_bytes(pipe.read(8))
    if not 0 < length < MAX_MESSAGE:
        return None
    data = pipe.read(length)
    return Pickled(data) if len(data) == length else None


def serve() -> None:
    """Be a worker, until standard input ends."""
    with open(os.dup(0), "rb") as requests, open(os.dup(1), "wb") as replies:
        # What a solver or generator reads and prints must not touch our conversation.
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        _send(replies, Pickled.of(installation()))
        while task := _receive(requests):
            _send(replies, Pickled.of(task.load()()))
