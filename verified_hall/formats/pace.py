"""PACE hitting set: a header ``p hs vertices edges``, then the members of one edge a line."""

from collections.abc import Iterator

from verified_hall.formats.dimacs import problem_line
from verified_hall.formats.hmetis import member_lines
from verified_hall.formats.source import Listing, Source


def read(source: Source) -> Iterator[Listing]:
    lines = source.lines(("c", "C", "%", "#"))
    start, n, m = problem_line(source, lines, ("hs",))
    body = list(lines)
    source.check_count(start, m, [number for number, _ in body], "edges")
    yield member_lines(source, body, n)
