"""Running a user's program on one instance after another. An empty line ends each message."""

import os
from contextlib import ExitStack, suppress
from queue import Empty, SimpleQueue
from subprocess import PIPE
from threading import Thread
from typing import Any, Self

from checkers.conjectures.programs.processes import (
    MAX_OUTPUT,
    MOMENT,
    Ending,
    Process,
    has_ended,
    last_line,
    size,
)
from checkers.conjectures.trials.trial import Undecided
from checkers.conjectures.workers import ending

UNFLUSHED = (
    "the program seems not to flush (it must end each answer with an empty line, and then flush "
    "its output): it answered only when its input was closed"
)


class Stream(Process):
    """The program is started when it is first needed, and so once in each worker."""

    def __enter__(self) -> Self:
        self._running = ExitStack()
        self._dialogs: dict[tuple[int, ...], _Dialog] = {}  # by the vertex in the command, if any
        return super().__enter__()

    def __exit__(self, *_: object) -> None:
        with self._running:
            for dialog in self._dialogs.values():
                dialog.questions.put(None)
                has_ended(dialog.program, 1)  # so that it can finish its own files
        super().__exit__()

    def restart(self) -> bool:
        self._running.close()
        self._dialogs.clear()
        return True

    def run(self, text: str, *vertex: int) -> Ending:
        if is_fresh := vertex not in self._dialogs:
            log = self._running.enter_context(self._file(f"log{vertex}").open("ab"))
            started = self._started(*vertex, stdin=PIPE, stdout=PIPE, stderr=log)
            self._dialogs[vertex] = _Dialog(self._running.enter_context(started), log)
            self._running.callback(self._dialogs[vertex].questions.put, None)
        dialog = self._dialogs[vertex]
        dialog.ask(f"{text}\n")
        stopped = self._watch(dialog.is_done, lambda: len(dialog.answer) + size(dialog.log))
        if is_fresh and stopped == self._late:
            alone = super().run(f"{text}\n", *vertex)
            if alone.output and not alone.stopped:
                raise Undecided(UNFLUSHED)
        if not stopped and not dialog.is_whole:
            cause = f"ended with {ending(dialog.program.returncode)} before its answer did"
            stopped = f"{cause}: {last_line(self._file(f'log{vertex}'))}".removesuffix(": ")
        return Ending(0, stopped, bytes(dialog.answer), "")


class _Dialog:
    """A thread writes and reads, so that no pipe can block us beyond the time limit."""

    def __init__(self, program: Any, log: Any) -> None:
        self.program, self.log = program, log
        self.questions: SimpleQueue[bytes | None] = SimpleQueue()  # None closes the pipes
        self._ends: SimpleQueue[bool] = SimpleQueue()
        Thread(target=self._relay, daemon=True).start()

    def ask(self, text: str) -> None:
        self.answer = bytearray()
        self.is_whole: bool | None = None  # whether the answer ended in an empty line, once it ends
        if size(self.log):
            self.log.truncate(0)
        self.questions.put(text.encode())

    def is_done(self) -> bool:
        if self.is_whole is None:
            with suppress(Empty):
                self.is_whole = self._ends.get(timeout=MOMENT)
        return self.is_whole is not None and (self.is_whole or has_ended(self.program))

    def _relay(self) -> None:
        with self.program.stdout as output, self.program.stdin as given:
            for question in iter(self.questions.get, None):
                with suppress(OSError):  # the program has ended, and its output will tell
                    os.write(given.fileno(), question)
                while (line := output.readline(MAX_OUTPUT)).strip():
                    self.answer += line
                    if len(self.answer) > MAX_OUTPUT:
                        break
                self._ends.put(bool(line))
