"""Processes that do tasks. A solver cannot be interrupted, but a process can be killed."""

import json
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from functools import cache
from subprocess import PIPE, Popen
from threading import Lock

from checkers import claims
from checkers.claims.kinds.check import Check, Outcome, Settings
from checkers.runs.plan import RunError
from checkers.runs.tasks import Task, failure, perform
from checkers.runs.versions import ROOT, fingerprint

# Python's -P keeps the current directory off the path, so this installation is imported.
PROGRAM = f"""
import sys
if {str(ROOT)!r} not in sys.path:
    sys.path.insert(0, {str(ROOT)!r})
from checkers.runs.worker import serve
"""
# Only we hold the other end of the guard's input. However we die, it sees the end of that
# input and kills its process group: the worker, even inside a solver, and its generators.
GUARD = ("/bin/sh", "-c", "read _; kill -s KILL 0")


class Worker:
    """A process that answers each line of JSON, a task, with a line of JSON, its outcome."""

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

    def run(self, task: Task, code: str) -> Outcome:
        """Do a task, provided that the process runs the code with this fingerprint."""
        assert self._process.stdin and self._process.stdout
        with suppress(BrokenPipeError):
            self._process.stdin.write(json.dumps(asdict(task)).encode() + b"\n")
            self._process.stdin.flush()
        line = self._process.stdout.readline()
        if not line.endswith(b"\n"):
            self.kill()
            status = self._process.returncode
            cause = f"signal {-status}" if status < 0 else f"exit code {status}"
            return failure(f"the worker process died with {cause}")
        reply = json.loads(line)
        if reply.pop("code") != code:
            raise RunError("a worker runs other code than this run began with")
        return Outcome(**reply)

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


@cache
def _checks(settings: Settings, claim: str) -> dict[str, Check]:
    return {check.name: check for check in claims.CLAIMS[claim].checks(settings)}


def serve() -> None:
    """Be a worker, until standard input ends."""
    code = fingerprint()
    with open(os.dup(0), "rb") as requests, open(os.dup(1), "wb") as replies:
        # What a solver or generator reads and prints must not touch our conversation.
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        for line in requests:
            fields = json.loads(line)
            task = Task(**fields | {"settings": Settings(**fields["settings"])})
            outcome = perform(_checks(task.settings, task.claim)[task.check], task)
            replies.write(json.dumps(vars(outcome) | {"code": code}).encode() + b"\n")
            replies.flush()
