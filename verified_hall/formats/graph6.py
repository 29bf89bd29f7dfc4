"""nauty's graph6 and sparse6: one graph a line, vertices from 0.

networkx's readers accept damaged lines and lose the order of the edges.
"""

import re
from collections.abc import Iterator
from math import isqrt

from verified_hall.formats.source import Listing, Source, numbered

_HEADER = re.compile(r">>(?:graph|sparse|digraph)6<<")
# Ones fill the last byte, perhaps after a zero. Some writers add a whole byte of ones.
_PADDING = re.compile(r"01{0,4}|1{0,11}")
_BITS = {63 + value: f"{value:06b}" for value in range(64)}


def read(source: Source) -> Iterator[Listing]:
    if source.text.rpartition("\n")[2].startswith((":", ">>sparse6")):
        source.check_last_line()  # sparse6 does not tell its length
    unlisted = 0
    for number, line in source.lines(("#", "%")):
        if not (line := _HEADER.sub("", line, count=1)):
            continue
        if line[0] in "&;":
            raise source.error(number, "digraph6 and incremental sparse6 are not supported")
        code = line.removeprefix(":")
        if stray := re.search(r"[^?-~]", code):
            raise source.error(number, f"{stray[0]!r} cannot occur in graph6 or sparse6")
        n, body = _split(code)
        if n is None:
            raise source.error(number, "the line ends inside the number of vertices")
        source.check_sizes(number, vertices=n)
        unlisted += max(0, n - 12 * len(line))  # more than the line could give an edge
        source.check_sizes(number, **{"isolated vertices": unlisted})
        decode = _sparse if line.startswith(":") else _dense
        edges = decode(source, number, n, body.translate(_BITS))
        yield numbered(range(n), edges, [number] * len(edges))


def fits(line: str) -> bool:
    """Tell whether ``line`` is sparse6, or graph6 of the right length."""
    if _HEADER.match(line) or re.fullmatch(r"[:&][?-~]+", line):
        return True
    n, body = _split(line) if re.fullmatch(r"[?-~]+", line) else (None, "")
    return n is not None and len(body) == _length(n)


def _split(code: str) -> tuple[int | None, str]:
    """Return the number of vertices, which takes 1, 3 or 6 characters, and what follows it."""
    if code.startswith("~~"):
        start, end = 2, 8
    elif code.startswith("~"):
        start, end = 1, 4
    else:
        start, end = 0, 1
    if len(code) < end:
        return None, ""
    return int(code[start:end].translate(_BITS), 2), code[end:]


def _length(n: int) -> int:
    return (n * (n - 1) // 2 + 5) // 6


def _dense(source: Source, line: int, n: int, bits: str) -> list[tuple[int, int]]:
    """One bit for each pair, in the order 01, 02, 12, 03, 13, 23, ..."""
    if len(bits) != 6 * _length(n):
        cause = f"{n} vertices need {_length(n)} characters of edges, found {len(bits) // 6}"
        raise source.error(line, cause)
    if "1" in bits[n * (n - 1) // 2 :]:
        raise source.error(line, "the padding after the last pair of vertices is not zero")
    edges = []
    for one in re.finditer("1", bits):
        v = (1 + isqrt(1 + 8 * one.start())) // 2
        edges.append((one.start() - v * (v - 1) // 2, v))
    return edges


def _sparse(source: Source, line: int, n: int, bits: str) -> list[tuple[int, int]]:
    """Each step may advance the current vertex v, then jumps ahead or names a neighbor of v."""
    step = 1 + max(n - 1, 0).bit_length()
    edges, v, used = [], 0, 0
    while used + step <= len(bits):
        if bits[used] == "1":
            v += 1
        u = int("0" + bits[used + 1 : used + step], 2)
        if max(u, v) >= n:
            break
        if u <= v:
            edges.append((u, v))
        v, used = max(u, v), used + step
    if not _PADDING.fullmatch(bits, used):
        raise source.error(line, f"the line is cut short, or names a vertex beyond its {n}")
    return edges
