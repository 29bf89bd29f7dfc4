"""PACE hitting set: a header ``p hs vertices edges``, then the members of one edge a line."""

from collections.abc import Iterator

from verified_hall.formats.dimacs import problem_line
from verified_hall.formats.source import Listing, Source, numbered


def read(source: Source) -> Iterator[Listing]:
    lines = source.lines(("c", "C", "%", "#"))
    start, n, m = problem_line(source, lines, ("hs",))
    edges, numbers = [], []
    for number, line in lines:
        edges.append(ends := source.integers(number, line))
        source.check_ids(number, ends, n)
        numbers.append(number)
    source.check_count(start, m, numbers, "edges")
    yield numbered(range(1, n + 1), edges, numbers)
