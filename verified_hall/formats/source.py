"""What all readers share: the text with its options, located messages, and the limits."""

import io
import re
import warnings
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, TypeAlias, TypedDict

from verified_hall.hypergraph import Edge, Vertex

Ends: TypeAlias = tuple[Vertex, ...]  # the members of an edge, as they are listed
Name: TypeAlias = str | int
Naming: TypeAlias = dict[Any, Any]  # from our labels to their values of one attribute, such as "id"

MAX_BYTES = 2**29
MAX_COUNT = 5_000_000  # of vertices, and of edges, that a header may announce
MAX_NESTING = 100

_WHOLE_NUMBERS = re.compile(r"[0-9\s]*")
_NUMBER = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eEdD][-+]?[0-9]+)?")


class FormatError(ValueError):
    """A file cannot be read or written. The message names file, line and cause."""


class FormatWarning(UserWarning):
    """Part of a file was ignored, or one of two possible readings was chosen."""


class Options(TypedDict, total=False):
    """How to read a file. What is absent or None is detected."""

    encoding: str | None
    skip_lines: int | None
    delimiter: str | None
    header: bool | None
    weights: bool | None
    index: bool | None
    merge_reversed: bool | None
    on_format: Callable[[str], object] | None
    on_warning: Callable[[str], object] | None


@dataclass
class Listing:
    """One instance as its file lists it, with loops and repeats still in it."""

    vertices: Iterable[Vertex]
    edges: dict[Edge, Ends]
    line_of: Callable[[Edge], int | None]
    may_list_twice: bool = False  # whether "u v" and "v u" can stand for one edge
    has_named_edges: bool = True  # whether the keys of ``edges`` come from the file
    vertex_names: list[Naming] = field(default_factory=list)
    edge_names: list[Naming] = field(default_factory=list)


@dataclass
class OtherNames:
    """From the other names that a file gives its vertices and edges to our labels.

    A name is text or an integer, as in the file, and one that is given to two things is left
    out. The label of an edge in a graph is the pair of its ends.

    The names in ``vertices`` and ``edges`` differ from all our labels, and may be mixed with them.
    But a file may also use our labels for other things, as when its edge ids count from 0 and
    we count from 1. All values of such an attribute are rivals: they make sense only in place of
    our labels, and never beside them.
    """

    vertices: dict[Name, Vertex] = field(default_factory=dict)
    edges: dict[Name, Edge] = field(default_factory=dict)
    rival_vertices: dict[Name, Vertex] = field(default_factory=dict)
    rival_edges: dict[Name, Edge] = field(default_factory=dict)


@dataclass
class Source:
    """The decoded text of a file. Lines end in a line feed and count from 1."""

    name: str
    text: str
    options: Options
    lines_before: int = 0  # in the file, where the text is only a part of it
    format: str = ""  # as which it is read, once that is decided
    asked: str | None = None  # the format that the user names
    for_graph: bool = False  # whether the problem is one on graphs
    ignored: set[str] = field(default_factory=set)

    @property
    def suffix(self) -> str:
        return suffix(self.name)

    def error(self, line: int | None, cause: str) -> FormatError:
        return FormatError(self._locate(line, cause))

    def expected(self, line: int | None, what: str, found: object, advice: str = "") -> FormatError:
        return self.error(line, f"expected {what}, found {excerpt(found)}{advice}")

    def warn(self, line: int | None, cause: str) -> None:
        message = self._locate(line, cause)
        if report := self.options.get("on_warning"):
            report(message)
        else:
            warnings.warn(message, FormatWarning, stacklevel=2)

    def ignore(self, line: int | None, what: str, advice: str = "") -> None:
        """Warn once in a file that it has weights, directions or the like."""
        if what not in self.ignored:
            self.ignored.add(what)
            self.warn(line, f"{what} are ignored{advice}")

    def ignore_weights(self, line: int | None, weights: Iterable[object], advice: str = "") -> None:
        if not all(map(is_one, weights)):
            self.ignore(line, "weights", advice)

    def ignore_columns(self, line: int, names: Iterable[object]) -> None:
        which = ", ".join(map(excerpt, names)) or "all after the second"
        self.warn(line, f"weights and other columns are ignored: {which}")

    def _locate(self, line: int | None, cause: str) -> str:
        place = f"{self.name}, line {self.lines_before + line}" if line else self.name
        return printable(f"{place}: {cause}")

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        """Yield the stripped lines that are neither blank nor comments, with their numbers."""
        for number, line in enumerate(map(str.strip, io.StringIO(self.text)), 1):
            if line and not line.startswith(comments):
                yield number, line

    def blank_out(self, count: int) -> None:
        """Empty the first ``count`` lines. The others keep their numbers."""
        parts = self.text.split("\n", min(count, len(self.text)))
        self.text = "\n" * (len(parts) - 1) + (parts[-1] if len(parts) > count else "")

    def integers(self, line: int, text: str) -> tuple[int, ...]:
        if _WHOLE_NUMBERS.fullmatch(text):
            try:
                return tuple(map(int, text.split()))
            except ValueError:
                raise self.error(line, "a number has thousands of digits") from None
        word = next(word for word in text.split() if not _WHOLE_NUMBERS.fullmatch(word))
        raise self.expected(line, "a whole number", word)

    def check_sizes(self, line: int, **sizes: int) -> None:
        for what, size in sizes.items():
            if size > MAX_COUNT:
                raise self.error(line, f"{size} {what} are above the limit of {MAX_COUNT:,}")

    def check_nesting(self, line: int, depth: int) -> None:
        if depth > MAX_NESTING:
            raise self.error(line, f"the nesting is above the limit of {MAX_NESTING} levels")

    def check_ids(self, line: int, ids: Iterable[int], last: int, what: str = "vertex") -> None:
        for i in ids:
            if not 1 <= i <= last:
                raise self.error(line, f"{what} {i} is out of range: ids run from 1 to {last}")

    def check_declared(self, listing: Listing, nodes: Container[Vertex]) -> None:
        for e, ends in listing.edges.items():
            for v in ends:
                if v not in nodes:
                    raise self.error(listing.line_of(e), f"node {excerpt(v)} is not declared")

    def check_count(self, header: int, promised: int, lines: list[int], what: str) -> None:
        """Compare the count on line ``header`` with the ``lines`` that hold one item each."""
        cause = f"the header on line {header} announces {promised} {what}, but {len(lines)} follow"
        if len(lines) > promised:
            raise self.error(lines[promised], cause)
        if len(lines) < promised:
            raise self.error(lines[-1] if lines else header, f"{cause}; is the file cut short?")
        self.check_last_line()

    def check_last_line(self) -> None:
        if self.text[self.text.rfind("\n") + 1 :].strip():
            last = self.line_at(len(self.text))
            self.warn(last, "the last line has no line end; check that the file is not cut short")


def numbered(
    vertices: Iterable[Vertex],
    edges: Iterable[Ends],
    lines: Sequence[int],
    *,
    may_list_twice: bool = False,
) -> Listing:
    """Number ``edges`` from 1. ``lines`` tells where each of them is."""
    members = dict(enumerate(edges, 1))
    return Listing(vertices, members, lambda e: lines[e - 1], may_list_twice, has_named_edges=False)


def suffix(name: str) -> str:
    """Return the end of a file's name, such as ".csv", in lower case and without ".gz"."""
    return PurePath(re.sub(r"\.(gz|bz2|xz)$", "", name.lower())).suffix


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def is_zero(text: str) -> bool:
    return re.fullmatch(r"[-+]?[0.,]+(?:[eEdD].*)?", text) is not None


def is_one(weight: object) -> bool:
    return weight in (1, "1") or bool(re.fullmatch(r"\+?1([.,]0*)?([eEdD][-+]?0+)?", str(weight)))


def excerpt(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."


def printable(text: str) -> str:
    """Escape what a terminal would obey instead of showing."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"
