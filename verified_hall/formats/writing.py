"""From hypergraphs or graphs to a file."""

from __future__ import annotations

import json
import os
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial
from numbers import Integral
from typing import TYPE_CHECKING, Any, TypeAlias

from verified_hall.formats.atomic import write_atomically
from verified_hall.formats.detect import format_by_name, listings
from verified_hall.formats.labels import INTEGER
from verified_hall.formats.source import FormatError, Source, excerpt, printable, suffix
from verified_hall.formats.tables.table import inert, join
from verified_hall.formats.text import PACKINGS
from verified_hall.hypergraph import Hypergraph, Vertex

if TYPE_CHECKING:
    import networkx as nx

Instance: TypeAlias = "Hypergraph | nx.Graph[Any]"

MAX_GRAPH6 = 10_000  # vertices; a line grows with their square
_DELIMITERS = {".csv": ",", ".tsv": "\t", ".txt": " "}


def write(
    instances: Instance | Iterable[Instance],
    path: str | os.PathLike[str],
    format: str | None = None,
) -> None:
    """Write atomically to ``path``, or to standard output for ``-``.

    The name decides the format unless ``format`` does. Only graph6 holds several instances.
    hMETIS and graph6 number the vertices, and only HIF keeps the names of edges. Any other
    loss, such as an isolated vertex in an edge list, raises `FormatError`.

    >>> write(Hypergraph(["ab", "bcd"]), "-", "hmetis")
    2 4
    1 2
    2 3 4
    """
    name = os.fspath(path)
    one = isinstance(instances, Hypergraph) or hasattr(instances, "adj")
    given: Any = [instances] if one else instances
    try:
        text = _text(map(_as_hypergraph, given), name, format)
    except FormatError as error:
        place = "standard output" if path == "-" else name
        raise FormatError(printable(f"{place}: {error}")) from None
    if path == "-":
        sys.stdout.write(text)
    elif packing := PACKINGS.get(os.path.splitext(name.lower())[1]):
        write_atomically(path, packing[-1](text.encode()))
    else:
        write_atomically(path, text)


def _text(graphs: Iterable[Hypergraph], name: str, format: str | None) -> str:
    delimiter = _DELIMITERS.get(suffix(name))
    format = format or format_by_name(name)
    if format == "graph6":
        return "".join(map(_graph6, graphs))
    if format not in WRITERS and (format or not delimiter):
        cause = f"cannot write {format!r}" if format else "the name does not tell the format"
        raise FormatError(f"{cause}; name it .csv, or choose from {', '.join(WRITERS)}")
    rest = iter(graphs)
    if (graph := next(rest, None)) is None or next(rest, None) is not None:
        raise FormatError("this format holds exactly one instance; graph6 holds any number")
    format = format or ("edges" if graph.rank <= 2 else "hyperedges")
    if format not in ("edges", "hyperedges"):
        return WRITERS[format](graph)
    text = WRITERS[format](graph, delimiter or " ")
    if delimiter == " " and not _is_read_back(text, graph):  # ".txt" does not tell the format
        return WRITERS[format](graph, header=True)
    return text


def _is_read_back(text: str, graph: Hypergraph) -> bool:
    """Bare numbers can pass for something else, such as a matrix or a line of counts."""
    source = Source("", text, {"on_warning": lambda _: None})
    try:
        (found,) = listings(source)
    except FormatError:
        return False
    return source.format in ("edges", "hyperedges") and len(found.edges) == len(graph.edges)


def _as_hypergraph(instance: Instance) -> Hypergraph:
    if isinstance(instance, Hypergraph):
        return instance
    if instance.is_directed():
        raise FormatError("the graph is directed; pass graph.to_undirected()")
    return Hypergraph(list(instance.edges()), list(instance))


def _hif(graph: Hypergraph) -> str:
    node, edge = _names(graph.vertices), _names(graph.edges)
    document = {
        "network-type": "undirected",
        "nodes": [{"node": name} for name in node.values()],
        "edges": [{"edge": name} for name in edge.values()],
        "incidences": [
            {"edge": edge[e], "node": node[v]} for e, ends in graph.members.items() for v in ends
        ],
    }
    return json.dumps(document) + "\n"


def _names(labels: Any) -> dict[Any, str | int]:
    """HIF knows strings and integers. Other labels are written as their text."""
    names = {
        x: str(x) if type(x) is bool or not isinstance(x, Integral) else int(x) for x in labels
    }
    if twins := [name for name, count in Counter(names.values()).items() if count > 1]:
        raise FormatError(f"two labels would both be written as {excerpt(twins[0])}")
    return names


def _hmetis(graph: Hypergraph) -> str:
    number = _positions(graph, 1)
    lines = [f"{len(graph.edges)} {len(graph.vertices)}"]
    for e, ends in graph.members.items():
        if not ends:
            raise FormatError(f"hMETIS cannot hold the empty edge {excerpt(e)}; write HIF")
        lines.append(" ".join(str(number[v]) for v in ends))
    return "\n".join(lines) + "\n"


def _positions(graph: Hypergraph, first: int) -> dict[Vertex, int]:
    """Number the vertices from ``first``, in their order unless they are these numbers already."""
    numbers = range(first, first + len(graph.vertices))
    order = numbers if graph.vertices == set(numbers) else graph.vertices
    return dict(zip(order, numbers, strict=True))


def _graph6(graph: Hypergraph) -> str:
    import networkx as nx

    if len(graph.vertices) > MAX_GRAPH6:
        raise FormatError(f"graph6 is limited to {MAX_GRAPH6:,} vertices; write an edge list")
    number = _positions(graph, 0)
    simple: nx.Graph[int] = nx.empty_graph(len(number))
    for e, ends in graph.members.items():
        pair = [number[v] for v in ends]
        if len(pair) != 2 or simple.has_edge(*pair):
            raise FormatError(f"graph6 holds simple graphs, and cannot hold edge {excerpt(e)}")
        simple.add_edge(*pair)
    line: bytes = nx.to_graph6_bytes(simple, header=False)
    return line.decode()


def _list(graph: Hypergraph, delimiter: str = " ", *, pairs: bool, header: bool = False) -> str:
    """Write an edge list if ``pairs``, and otherwise a hyperedge list.

    With commas or tabs it is meant for a spreadsheet, and has a header and no formula.
    """
    for v, at in graph.incident.items():
        if not at or not str(v) or re.search("[\0\n\r\ufeff\ud800-\udfff]", str(v)):
            kind = "label" if at else "isolated vertex"
            raise FormatError(f"a list cannot hold the {kind} {excerpt(v)}; write HIF")
    if not graph.edges or len(set(map(str, graph.vertices))) < len(graph.vertices):
        raise FormatError("a list needs an edge, and labels that differ as text; write HIF")
    rows = []
    for e, ends in graph.members.items():
        if not ends or (pairs and len(ends) > 2):
            cause = f"this list cannot hold edge {excerpt(e)}, with {len(ends)} vertices"
            raise FormatError(f"{cause}; write HIF")
        rows.append([str(v) for v in ((ends[0], ends[-1]) if pairs else ends)])
    if pairs:  # parallel edges point the same way, so as not to look like one edge listed twice
        first: dict[frozenset[str], list[str]] = {}
        rows = [first.setdefault(frozenset(row), row) for row in rows]
    if delimiter != " ":
        header, rows = True, [list(map(inert, row)) for row in rows]
    if header or not all(INTEGER.fullmatch(str(v)) for v in graph.vertices):
        width = max(2, graph.rank)
        rows.insert(0, ["source", "target"] if pairs else [f"member{i + 1}" for i in range(width)])
    return "".join(join(row, delimiter) + "\n" for row in rows)


WRITERS: dict[str, Callable[..., str]] = {
    "hif": _hif,
    "hmetis": _hmetis,
    "graph6": _graph6,
    "edges": partial(_list, pairs=True),
    "hyperedges": partial(_list, pairs=False),
}
