"""Progress on standard error: a bar on a terminal, a line now and then in a log."""

import sys
from time import monotonic
from typing import TYPE_CHECKING

from checkers.runs.amounts import duration
from checkers.runs.schedule import Observer

if TYPE_CHECKING:
    from rich.progress import Progress

BAR_DELAY, LOG_INTERVAL = 1.0, 30.0  # seconds


class Reporter(Observer):
    """Shows nothing for work that ends at once."""

    def __init__(self) -> None:
        self._since = monotonic()
        self._bar: Progress | None = None

    def note(self, message: str) -> None:
        print(message, file=sys.stderr, flush=True)

    def progress(self, check: str, fraction: float, seconds_left: float | None) -> None:
        left = "" if seconds_left is None else f"about {duration(seconds_left)} left"
        if sys.stderr.isatty():
            if monotonic() >= self._since + BAR_DELAY:
                self._bar = bar = self._bar or _start_bar()
                bar.update(bar.task_ids[0], description=check, completed=fraction, left=left)
        elif monotonic() >= self._since + LOG_INTERVAL:
            self._since = monotonic()
            self.note(", ".join(filter(None, [f"{fraction:.0%} done", left, f"at {check}"])))

    def close(self) -> None:
        if self._bar:
            self._bar.stop()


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
    bar.add_task("", total=1, left="")
    bar.start()
    return bar
