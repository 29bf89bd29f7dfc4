"""Text for a terminal or a pipe. Nothing in it is markup or a control sequence."""

from collections.abc import Callable, Sequence
from contextlib import redirect_stdout
from io import StringIO
from typing import Literal, NamedTuple

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.segment import Segment, Segments
from rich.table import Table
from rich.text import Text

from verified_hall.formats.source import printable

STYLES = {"holds": "green", "refuted": "bold red", "inconclusive": "yellow"}
GAP = 2


class Column(NamedTuple):
    width: int
    justify: Literal["left", "right"] = "left"


def literal(text: str, style: str = "") -> Text:
    r"""Return text that shows as it is written.

    >>> print(literal("[red]\x1b[2J"))
    [red]\x1b[2J
    """
    return Text(printable(text), style)


def printed(write: Callable[[], None]) -> str:
    """Return the pages that a function writes, without the colors that a notebook would force."""
    with redirect_stdout(StringIO()) as output:
        write()
    return Text.from_ansi(output.getvalue()).plain.rstrip("\n")


class Page:
    """Standard output, wrapped to the width of the terminal."""

    def __init__(self) -> None:
        self._console = Console(highlight=False, markup=False, emoji=False, force_jupyter=False)
        self._console.width = self.width = max(self._console.width, 60)
        self._after_text = False

    def gap(self) -> None:
        """Leave one empty line, unless there is one or nothing has been printed."""
        if self._after_text:
            self.say()

    def say(self, text: str = "", indent: int = 0, style: str = "") -> None:
        self._print(Padding(literal(text, style), (0, 0, 0, indent)))

    def row(self, columns: Sequence[Column], cells: Sequence[Text]) -> None:
        """Print one row of a table, so that text of full width can stand between rows."""
        grid = Table.grid()
        for width, justify in columns:
            grid.add_column(width=width, justify=justify, overflow="fold")
            grid.add_column(width=GAP)
        grid.columns.pop()
        grid.add_row(*[part for cell in cells for part in (cell, "")][:-1])
        self._print(grid)

    def _print(self, block: RenderableType) -> None:
        segments = []
        for line in self._console.render_lines(block):
            length = Segment("".join(segment.text for segment in line).rstrip()).cell_length
            self._after_text = length > 0
            segments += [*Segment.adjust_line_length(line, length), Segment.line()]
        # Rich would exit 1 on a closed pipe, and 1 means "refuted".
        with self._console.capture() as capture:
            self._console.print(Segments(segments), end="")
        self._console.file.write(capture.get())
