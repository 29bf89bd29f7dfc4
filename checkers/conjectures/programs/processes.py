"""Running a user's program once: without a shell, for a limited time, leaving nothing behind."""

import errno
import os
import shlex
import shutil
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from subprocess import PIPE, Popen, TimeoutExpired
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any, NamedTuple, Self, TypeAlias

from checkers.conjectures.result import SearchError, require_seconds
from verified_hall.formats.source import printable

Command: TypeAlias = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]

TIME_LIMIT = 10.0  # seconds
MOMENT = 0.01  # between two looks at a program
MAX_OUTPUT = 2**24  # bytes; the answer on a small instance has hundreds
VERTEX = "{vertex}"


class Ending(NamedTuple):
    status: int
    stopped: str  # why we killed the program, if we did
    output: bytes
    complaint: str  # the last line on standard error


class Process:
    """A command, and within the ``with`` block a folder for what it reads and prints."""

    def __init__(self, command: Command, time_limit: float | None) -> None:
        require_seconds("the time limit", time_limit)
        self.words, self._time_limit = words_of(command), float(time_limit or TIME_LIMIT)
        self._late = f"did not finish within {self._time_limit:g} s"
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
        given, output, log = map(self._file, ("in", "out", "log"))
        given.write_bytes(text.encode())
        with (
            given.open("rb") as stdin,
            output.open("wb") as stdout,
            log.open("wb") as stderr,
            self._started(*vertex, stdin=stdin, stdout=stdout, stderr=stderr) as program,
        ):
            stopped = self._watch(lambda: has_ended(program), lambda: size(stdout) + size(stderr))
        with output.open("rb") as written:
            return Ending(program.returncode, stopped, written.read(MAX_OUTPUT), last_line(log))

    def restart(self) -> bool:
        """Let the next run start afresh, and say whether it would not have done so anyway."""
        return False

    def _file(self, name: str) -> Path:
        return Path(self._folder.name, f"{os.getpid()}-{name}")

    @contextmanager
    def _started(self, *vertex: int, **streams: Any) -> Iterator["Popen[bytes]"]:
        words = [w.replace(VERTEX, str(vertex[0])) for w in self.words] if vertex else self.words
        with _process_group() as group:
            try:
                program = Popen(words, process_group=group, **streams)
            except OSError as error:
                if error.errno in (errno.EAGAIN, errno.ENOMEM, errno.EMFILE, errno.ENFILE):
                    raise  # the machine is at fault, and not the command
                raise SearchError(f"{words[0]} does not start: {error.strerror}") from None
            try:
                yield program
            finally:
                program.kill()
                program.wait()

    def _watch(self, is_done: Callable[[], bool], printed: Callable[[], int]) -> str:
        """Say why the program has to be stopped, if it does. ``is_done`` waits for a moment."""
        deadline = monotonic() + self._time_limit
        while True:
            done = is_done()
            if printed() > MAX_OUTPUT:
                return f"printed more than {MAX_OUTPUT >> 20} MiB"
            if done or monotonic() > deadline:
                return "" if done else self._late


def has_ended(program: "Popen[bytes]", seconds: float = MOMENT) -> bool:
    with suppress(TimeoutExpired):
        program.wait(seconds)
    return program.returncode is not None


def size(file: Any) -> int:
    return os.fstat(file.fileno()).st_size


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


def words_of(command: Command) -> list[str]:
    try:
        if isinstance(command, str):
            lexer = shlex.shlex(command, posix=True)
            lexer.whitespace_split, lexer.commenters = True, ""
            lexer.escape = "" if os.name == "nt" else "\\"  # there it separates folders
            words = list(lexer)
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


def last_line(log: Path) -> str:
    with log.open("rb") as file:
        file.seek(max(0, log.stat().st_size - 4096))
        lines = file.read(4096).decode(errors="replace").strip().splitlines()
    return printable(lines[-1][:200]) if lines else ""
