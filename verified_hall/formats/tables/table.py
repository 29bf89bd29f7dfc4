"""Rows of fields, whether they come from text or from JSON, and how a row is written."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeAlias

from verified_hall.formats.source import is_number

Row: TypeAlias = tuple[int, list[str]]  # a line number, and at least one field
Line: TypeAlias = tuple[int, str]

_PLAIN = re.compile(r"(?!'|(?:NA|NaN|nan)$)[\w.+:'-]+")
_FORMULA = re.compile(r"'*\s*[=+\-@]")  # how a formula begins, even behind apostrophes


@dataclass
class Table:
    """Rows of fields, and what their notation says about them."""

    rows: list[Row]
    names: list[str] = field(default_factory=list)  # of the columns, once a header is taken off
    header: bool | None = None  # whether the first row is a header, if that is known
    has_title: bool = False  # whether a title was taken off
    delimiter: str = ""  # none if the rows come from JSON
    comments: list[Line] = field(default_factory=list)
    quoted: set[str] = field(default_factory=set)  # the fields that stand in quotes
    marked: int = 0  # how many rows are marked as a graph's edge, by an arrow or by attributes
    attributes: list[Line] = field(default_factory=list)  # as networkx prints them
    directed: int | None = None  # the first line with a one-way arrow
    keyed: bool = False  # whether each row begins with its name, as in "a: b c"
    padded: bool = False  # whether short rows are filled with empty fields
    row_names: list[list[str]] = field(default_factory=list)  # columns of ids, once taken off

    def column(self, index: int) -> list[str]:
        return [fields[index] for _, fields in self.rows if index < len(fields)]

    def keep_as_row_names(self, index: int) -> None:
        self.row_names.append([x[index] if index < len(x) else "" for _, x in self.rows])


def counts_up(texts: Iterable[str]) -> bool:
    """Tell whether ``texts`` are 0, 1, 2, ... or 1, 2, 3, ..., as tools name rows and columns."""
    first = next(rest := iter(texts), None)
    return first in ("0", "1") and all(x == str(i) for i, x in enumerate(rest, int(first) + 1))


def distinct(texts: list[str]) -> bool:
    return len(set(texts)) == len(texts)


def has_stray_bracket(text: str) -> bool:
    return any(text.count(left) != text.count(right) for left, right in ("()", "[]", "{}"))


def join(fields: Iterable[str], delimiter: str) -> str:
    """Return a line that is read back as ``fields``."""
    return delimiter.join(
        x if not x or _PLAIN.fullmatch(x) else '"' + x.replace('"', '""') + '"' for x in fields
    )


def inert(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would evaluate."""
    return "'" + text if _FORMULA.match(text) and not is_number(text) else text


def restored(text: str) -> str:
    """Undo `inert`."""
    return text[1:] if text.startswith("'") and inert(text[1:]) == text else text
