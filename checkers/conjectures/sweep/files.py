"""The instances in a file or a pipe. graph6 and sparse6 are read line by line."""

import lzma
import os
import re
import shutil
import stat
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import partial
from io import BufferedReader, RawIOBase
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any
from warnings import warn

import networkx as nx

from checkers.conjectures.result import SearchError
from checkers.families.graph6 import is_code
from verified_hall.formats import FormatError, FormatWarning, graph6
from verified_hall.formats.detect import format_by_name
from verified_hall.formats.reading import Shape, read
from verified_hall.formats.source import Options, Source, printable
from verified_hall.formats.text import PACKINGS
from verified_hall.hypergraph import Hypergraph

STREAMED = ("graph6", "sparse6")
SHAPES: dict[str, Shape] = {
    "graphs": "graph",
    "multigraphs": "multigraph",
    "hypergraphs": "hypergraph",
}
HYPERGRAPH_FORMATS = ("hif", "hmetis", "hyperedges", "incidences", "mtx-incidence")
HEAD = 2**16  # bytes of a line that are looked at to tell the format
_ALPHABET = re.compile(rb"(>>\w+6<<)?[:;&]?[?-~]*")


@dataclass(frozen=True)
class InstanceFile:
    """A file, or standard input for ``-``, whose instances are read as ``family``.

    Without a family, a format for hypergraphs gives hypergraphs, and another gives graphs.
    A small graph in graph6 is yielded as its code, as a generator would yield it.
    """

    path: str
    family: str | None = None
    format: str | None = None
    options: Options = field(default_factory=Options)

    def __str__(self) -> str:
        return "standard input" if self.path == "-" else printable(self.path)

    @property
    def is_pipe(self) -> bool:
        """Whether it can be read only once."""
        return self.path == "-" or not stat.S_ISREG(os.stat(self.path).st_mode)

    def __iter__(self) -> Iterator[Any]:
        try:
            with self._opened() as file:
                head = _head(file)
                whole = BufferedReader(_Rejoined(b"".join(head), file))
                if self._is_streamed(head):
                    yield from self._streamed(whole)
                elif any(line.strip() for line in head):
                    yield from self._loaded(whole)
        except FormatError as error:
            raise SearchError(str(error)) from None

    @contextmanager
    def _opened(self) -> Iterator[IO[bytes]]:
        """Open the file, and unpack it if it is compressed."""
        with ExitStack() as stack:
            try:
                is_input = self.path == "-"
                raw = sys.stdin.buffer if is_input else stack.enter_context(open(self.path, "rb"))
            except OSError as error:
                raise SearchError(f"{self}: {error.strerror}") from None
            start = raw.read(8)
            file = BufferedReader(_Rejoined(start, raw))
            for name, magic, unpack, _ in PACKINGS.values():
                if re.match(magic, start):
                    unpacked = stack.enter_context(unpack(file))
                    file = BufferedReader(_Unpacked(unpacked, f"{self}: damaged {name} data"))
            yield file

    def _is_streamed(self, head: list[bytes]) -> bool:
        lines = [line.strip() for line in head if not _is_blank(line)]
        if not all(line.isascii() and not re.search(rb"[\0\r]", line) for line in lines):
            return False  # the general reader knows other encodings and line ends
        if named := self.format or format_by_name(self.path):
            return named in STREAMED
        if not lines or not _ALPHABET.fullmatch(lines[0]):
            return False
        if any(re.search(rb"[ \t,\"]", line) for line in lines):
            return False  # the first line is a short label, or opens a JSON document
        return len(lines) == 1 or len(lines[0]) >= HEAD or graph6.fits(lines[0].decode())

    def _streamed(self, lines: Iterable[bytes]) -> Iterator[Any]:
        skipped = self.options.get("skip_lines") or 0
        takes_codes = self.family != "hypergraphs"
        for number, line in enumerate(lines, 1):
            if number <= skipped:
                continue
            code = line.rstrip()
            if takes_codes and is_code(code):
                yield code
            else:
                yield from self._of_line(number, line)

    def _of_line(self, number: int, line: bytes) -> Iterator[Any]:
        source = Source(str(self), line.decode("latin-1"), self.options, lines_before=number - 1)
        if not line.endswith(b"\n") and line.startswith((b":", b">>sparse6<<:")):
            cause = "the line has no end, so it may be cut short; sparse6 does not tell its length"
            raise source.error(1, cause)
        for listing in graph6.read(source):
            if self.family == "hypergraphs":
                yield Hypergraph(listing.edges, listing.vertices)
                continue
            pairs = [(u, v) for u, v in listing.edges.values()]
            graph: nx.Graph[Any] = nx.empty_graph(listing.vertices)
            graph.add_edges_from(pairs)
            if graph.size() < len(pairs) and self.family != "graphs":
                graph = nx.empty_graph(listing.vertices, nx.MultiGraph)
                graph.add_edges_from(pairs)
            yield graph

    def _loaded(self, file: IO[bytes]) -> Iterator[Any]:
        """Use the general reader. It takes a name, so what came through a pipe is saved first."""
        if not self.is_pipe:
            yield from self._read(self.path)
            return
        with TemporaryDirectory(prefix="verified-hall-") as folder:
            copy = Path(folder, Path(self.path).name)
            with copy.open("wb") as saved:
                shutil.copyfileobj(file, saved)
            yield from self._read(str(copy))

    def _read(self, path: str) -> Iterator[Any]:
        def on_warning(message: str) -> None:
            report = self.options.get("on_warning") or partial(warn, category=FormatWarning)
            report(message.replace(path, str(self)))

        options: Options = {**self.options, "on_warning": on_warning}
        try:
            shape = SHAPES[self.family] if self.family else self._shape(path)
            yield from read(shape, path, self.format, **options)
        except FormatError as error:
            raise FormatError(str(error).replace(path, str(self))) from None

    def _shape(self, path: str) -> Shape:
        formats: list[str] = []
        quiet: Options = {**self.options, "on_format": formats.append, "on_warning": lambda _: None}
        first = next(read("hypergraph", path, self.format, **quiet))
        if first.rank > 2 or formats[0].endswith(HYPERGRAPH_FORMATS):
            return "hypergraph"
        return "multigraph"


def _is_blank(line: bytes) -> bool:
    return not line.strip() or line.startswith((b"#", b"%"))


def _head(file: IO[bytes]) -> list[bytes]:
    """Read up to the second line that is neither empty nor a comment."""
    head: list[bytes] = []
    found = 0
    while found < 2 and (line := file.readline(HEAD)):
        head.append(line)
        if not _is_blank(line):
            found += 1
    return head


class _Rejoined(RawIOBase):
    """The bytes that were read to tell a format, and then the rest of the file."""

    def __init__(self, start: bytes, rest: Any) -> None:
        self._start, self._rest = start, rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data, self._start = self._start[: len(buffer)], self._start[len(buffer) :]
        data = data or self._more(len(buffer))
        buffer[: len(data)] = data
        return len(data)

    def _more(self, size: int) -> bytes:
        data: bytes = self._rest.read1(size)  # what a slow pipe has now, without waiting for more
        return data


class _Unpacked(_Rejoined):
    """A compressed file, whose damage is an error of the input and not of the machine."""

    def __init__(self, unpacked: Any, damage: str) -> None:
        super().__init__(b"", unpacked)
        self._damage = damage

    def _more(self, size: int) -> bytes:
        try:
            return super()._more(size)
        except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
            raise SearchError(f"{self._damage}: {error}") from None
