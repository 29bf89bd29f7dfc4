"""A simple graph as its line of graph6, its code: cheap to print, to send and to weigh.

The lines come from our generators, or have passed `is_code`. All others in a user's files are
read by `verified_hall.formats`.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import networkx as nx

from checkers.families.tree import Node

_ONES = bytes((byte - 63).bit_count() for byte in range(256))


def encode(graph: Node) -> bytes:
    """Each vertex v is given as the mask of its earlier neighbors, with u at bit v - 1 - u."""
    bits = "".join(f"{mask:0{v}b}" for v, mask in enumerate(graph) if v)
    sixes = (int(bits[i : i + 6].ljust(6, "0"), 2) for i in range(0, len(bits), 6))
    return bytes(63 + value for value in (len(graph), *sixes))


def code_of(graph: "nx.Graph[Any]") -> bytes | None:
    """Return the code of a graph without loops on the vertices 0..n-1, if n is at most 62.

    >>> code_of(nx.cycle_graph(3)), code_of(nx.path_graph("ab"))
    (b'Bw', None)
    """
    if len(graph) > 62 or set(graph) != set(range(len(graph))) or nx.number_of_selfloops(graph):
        return None
    masks = {v: sum(1 << v - 1 - u for u in near if u < v) for v, near in graph.adjacency()}
    return encode(tuple(masks[v] for v in range(len(graph))))


def decode(code: bytes) -> "nx.Graph[int]":
    """Fill the dictionaries directly, which is several times as fast as ``add_edges_from``.

    >>> decode(encode((0, 0b1, 0b01))).edges
    EdgeView([(0, 1), (1, 2)])
    """
    graph: Any = nx.Graph()
    nodes, neighbors, n = graph._node, graph._adj, code[0] - 63
    for v in range(n):
        nodes[v], neighbors[v] = {}, {}
    for edges in map(dict.__getitem__, _edges_by_byte(n), code[1:]):
        for u, v in edges:
            neighbors[u][v] = neighbors[v][u] = {}
    return graph  # type: ignore[no-any-return]


def is_code(line: bytes) -> bool:
    """Tell whether a line, without its end, is valid graph6 for at most 62 vertices.

    >>> is_code(b"Bw"), is_code(b"B"), is_code(b"Bx")
    (True, False, False)
    """
    return bool(line) and _code_pattern(line[0])(line) is not None


@cache
def _code_pattern(first: int) -> Callable[[bytes], object]:
    """The first byte tells the length of a code, and how many bits at its end must be zero."""
    n = first - 63
    if not 0 <= n <= 62:
        return lambda line: None
    pairs = n * (n - 1) // 2
    if not pairs:
        return re.compile(rb".").fullmatch
    last = bytes(range(63, 127, 2 ** (-pairs % 6)))
    return re.compile(rb".[?-~]{%d}[%s]" % ((pairs - 1) // 6, re.escape(last))).fullmatch


def edge_count(code: bytes) -> int:
    return sum(code[1:].translate(_ONES))


@cache
def _edges_by_byte(n: int) -> list[dict[int, list[tuple[int, int]]]]:
    """Return, for each place in a code and each byte there, the edges that it stands for."""
    pairs = [(u, v) for v in range(n) for u in range(v)]
    return [
        {63 + bits: [e for i, e in enumerate(six) if bits << i & 32] for bits in range(64)}
        for six in (pairs[start : start + 6] for start in range(0, len(pairs), 6))
    ]
