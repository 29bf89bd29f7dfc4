"""Running a user's program once: without a shell, for a limited time, leaving nothing behind."""

import errno
import os
import shlex
import shutil
import signal
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from subprocess import PIPE, Popen, TimeoutExpired
from tempfile import TemporaryDirectory
from time import monotonic
from typing import IO, NamedTuple, Self, TypeAlias

from checkers.conjectures.result import SearchError, require_seconds
from verified_hall.formats.source import printable

Command: TypeAlias = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]

TIME_LIMIT = 10.0  # seconds
MAX_OUTPUT = 2**24  # bytes; the answer on a small instance has hundreds
VERTEX = "{vertex}"


class Ending(NamedTuple):
    status: int
    stopped: str  # why we killed the program, if we did
    output: Path  # valid until the next run
    complaint: str  # the last line on standard error


class Process:
    """A command, and within the ``with`` block a folder for what it reads and prints."""

    def __init__(self, command: Command, time_limit: float | None) -> None:
        require_seconds("the time limit", time_limit)
        self.words, self._time_limit = _words(command), time_limit or TIME_LIMIT
        if not shutil.which(name := self.words[0]):
            hint = f"; write ./{name} for the one here" if shutil.which(f"./{name}") else ""
            cause = "is not executable" if os.path.exists(name) and not hint else "is not found"
            raise SearchError(printable(f"the program {name} {cause}{hint}"))

    def __enter__(self) -> Self:
        self._folder = TemporaryDirectory(prefix="verified-hall-", ignore_cleanup_errors=True)
        return self

    def __exit__(self, *_: object) -> None:
        self._folder.cleanup()

    def run(self, text: str, *vertex: int) -> Ending:
        """The streams are files, so no unread pipe and no background child can block us."""
        words = [w.replace(VERTEX, str(vertex[0])) for w in self.words] if vertex else self.words
        given, output, log = (Path(self._folder.name, f"{os.getpid()}-{fd}") for fd in range(3))
        given.write_bytes(text.encode())
        with (
            given.open("rb") as stdin,
            output.open("wb") as stdout,
            log.open("wb") as stderr,
            _process_group() as group,
        ):
            try:
                program = Popen(
                    words, stdin=stdin, stdout=stdout, stderr=stderr, process_group=group
                )
            except OSError as error:
                if error.errno in (errno.EAGAIN, errno.ENOMEM, errno.EMFILE, errno.ENFILE):
                    raise  # the machine is at fault, and not the command
                raise SearchError(f"{words[0]} does not start: {error.strerror}") from None
            try:
                stopped = self._watch(program, stdout, stderr)
            finally:
                program.kill()
                program.wait()
        return Ending(program.returncode, stopped, output, _last_line(log))

    def _watch(self, program: "Popen[bytes]", *streams: IO[bytes]) -> str:
        deadline = monotonic() + self._time_limit
        while True:
            with suppress(TimeoutExpired):
                program.wait(0.01)
            if sum(os.fstat(stream.fileno()).st_size for stream in streams) > MAX_OUTPUT:
                return f"printed more than {MAX_OUTPUT >> 20} MiB"
            if program.returncode is not None:
                return ""
            if monotonic() > deadline:
                return f"did not finish within {self._time_limit:g} s"


@contextmanager
def _process_group() -> Iterator[int | None]:
    """Yield a process group that is killed when the block ends, or when we are.

    Its leader waits for the end of a pipe that only we hold, and then kills the group.
    """
    if os.name != "posix":
        yield None
        return
    with Popen(("/bin/sh", "-c", "read _; kill -s KILL 0"), stdin=PIPE, process_group=0) as leader:
        try:
            yield leader.pid
        finally:
            with suppress(ProcessLookupError, PermissionError):  # all are dead already
                os.killpg(leader.pid, signal.SIGKILL)


def _words(command: Command) -> list[str]:
    try:
        if isinstance(command, str):
            words = shlex.split(command)
        else:
            words = [
                os.fspath(w) for w in ([command] if isinstance(command, os.PathLike) else command)
            ]
    except TypeError:
        raise SearchError(
            f"the algorithm must be callable, or a command: {command!r:.80}"
        ) from None
    except ValueError as error:
        raise SearchError(f"the command {command!r} cannot be split: {error}") from None
    if not words or any("\0" in word for word in words):
        raise SearchError(f"{command!r} is not a command")
    return words


def _last_line(log: Path) -> str:
    with log.open("rb") as file:
        file.seek(max(0, log.stat().st_size - 4096))
        lines = file.read(4096).decode(errors="replace").strip().splitlines()
    return printable(lines[-1][:200]) if lines else ""
