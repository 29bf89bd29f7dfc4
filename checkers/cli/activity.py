"""A line on the terminal that shows the phase of a long computation, and vanishes afterwards."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from verified_hall.progress import listening


@contextmanager
def activity(first_phase: str) -> Iterator[Callable[[int, int], None]]:
    """Show what `verified_hall.progress` reports, if standard error is a terminal.

    Yield a function that is told which of how many graphs is next.
    """
    if not sys.stderr.isatty():
        yield lambda number, count: None
        return
    from rich.console import Console
    from rich.live import Live
    from rich.progress_bar import ProgressBar
    from rich.spinner import Spinner
    from rich.table import Table

    spinner, graph, state = Spinner("line"), "", (first_phase, 0, 0)

    def show_graph(number: int, count: int) -> None:
        nonlocal graph
        graph = f"graph {number} of {count}: " if count > 1 else ""

    def listen(phase: str, done: int, total: int) -> None:
        nonlocal state  # only noted, as reports come much faster than a terminal is redrawn
        state = phase, done, total

    def line() -> Table:
        (phase, done, total), grid = state, Table.grid(padding=(0, 1))
        bar = ProgressBar(total, done, width=24), f"{done:,} of {total:,}"
        grid.add_row(spinner, graph + phase, *(bar if total else ()))
        return grid

    console = Console(stderr=True, markup=False, highlight=False)
    display = Live(console=console, get_renderable=line, transient=True, redirect_stdout=False)
    with display, listening(listen):
        display.refresh()
        yield show_graph
