"""Progress on standard error: a bar on a terminal, a line now and then in a log or a notebook."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from contextvars import ContextVar
from threading import Event, Thread
from time import monotonic
from typing import TYPE_CHECKING

from checkers.engine.amounts import duration

if TYPE_CHECKING:
    from rich.progress import Progress

BAR_DELAY, LOG_INTERVAL, NOTEBOOK_DELAY = 1.0, 30.0, 2.0  # seconds


class Observer:
    """Hears how a run is going. This one ignores it."""

    def note(self, message: str) -> None:
        """Receive something that the user should know."""

    def progress(self, check: str, fraction: float, seconds_left: float | None) -> None:
        """Receive, every second or so, the work in hand and the share done."""

    def count(self, text: str) -> None:
        """Receive, in place of ``progress``, how far work has come whose total is unknown."""


class Reporter(Observer):
    """The observer of a command. It shows nothing for work that ends at once."""

    def __init__(self) -> None:
        self._since = monotonic()
        self._bar: Progress | None = None

    def note(self, message: str) -> None:
        print(message, file=sys.stderr, flush=True)

    def progress(self, check: str, fraction: float, seconds_left: float | None) -> None:
        if sys.stderr.isatty():
            self._draw(check, fraction, _left(seconds_left))
        else:
            self._log(_line(check, fraction, seconds_left))

    def count(self, text: str) -> None:
        if sys.stderr.isatty():
            self._draw(text, None, "")
        else:
            self._log(text)

    def close(self) -> None:
        if self._bar:
            self._bar.stop()

    def _draw(self, text: str, fraction: float | None, left: str) -> None:
        if monotonic() >= self._since + BAR_DELAY:
            self._bar = bar = self._bar or _start_bar()
            bar.tasks[0].total = None if fraction is None else 1
            bar.update(bar.task_ids[0], description=text, completed=fraction or 0, left=left)

    def _log(self, line: str) -> None:
        if monotonic() >= self._since + LOG_INTERVAL:
            self._since = monotonic()
            self.note(line)


class _Ticker(Observer):
    """One line below a cell. A thread rewrites it, so it moves even during one long instance."""

    def __init__(self, work: str) -> None:
        self._work, self._state, self._width = work, "", 0
        self._began, self._ended = monotonic(), Event()
        self._thread = Thread(target=self._tick, daemon=True)
        self._thread.start()

    def note(self, message: str) -> None:
        print(f"\n{message}" if self._width else message, file=sys.stderr, flush=True)

    def progress(self, check: str, fraction: float, seconds_left: float | None) -> None:
        self._state = _line(check, fraction, seconds_left)

    def count(self, text: str) -> None:
        self._state = text

    def close(self) -> None:
        self._ended.set()
        self._thread.join()
        if self._width:
            self._write(f"{self._work} ended after {duration(monotonic() - self._began)}", "\n")

    def _tick(self) -> None:
        pause = NOTEBOOK_DELAY
        while not self._ended.wait(pause):
            age = monotonic() - self._began
            self._write(f"{self._work}, {duration(age)}: {self._state or 'working'}", "")
            pause = max(1.0, age / 100)  # a notebook stores every version of the line

    def _write(self, line: str, end: str) -> None:
        print(f"\r{line:{self._width}}", end=end, file=sys.stderr, flush=True)
        self._width = len(line)


_observer: ContextVar[Observer | None] = ContextVar("observer", default=None)


@contextmanager
def reporting() -> Iterator[None]:
    """Within the block, let work show its progress as a command does."""
    with closing(Reporter()) as reporter, _installed(reporter):
        yield


@contextmanager
def observed(work: str, observer: Observer | None = None) -> Iterator[Observer]:
    """Yield the observer of a long call: the caller's, a command's, or that of a notebook.

    Elsewhere nothing is shown, and neither are the calls within this one. As a decorator, this
    makes a notebook show for how long a function has been running.
    """
    with ExitStack() as stack:
        observer = observer or _observer.get()
        if observer is None and _is_notebook():
            observer = stack.enter_context(closing(_Ticker(work)))
        with _installed(Observer()):
            yield observer or Observer()


@contextmanager
def _installed(observer: Observer) -> Iterator[None]:
    token = _observer.set(observer)
    try:
        yield
    finally:
        _observer.reset(token)


def _is_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


def _left(seconds: float | None) -> str:
    return "" if seconds is None else f"about {duration(seconds)} left"


def _line(check: str, fraction: float, seconds_left: float | None) -> str:
    return ", ".join(filter(None, [f"{fraction:.0%} done", _left(seconds_left), f"at {check}"]))


def _start_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    bar = Progress(
        BarColumn(bar_width=16),
        TaskProgressColumn(),
        TextColumn("{task.fields[left]}"),
        TextColumn("{task.description}", style="dim", markup=False),
        console=Console(stderr=True),
        transient=True,
        refresh_per_second=2,
    )
    bar.add_task("", total=None, left="")
    bar.start()
    return bar
