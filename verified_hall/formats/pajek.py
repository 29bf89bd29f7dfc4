"""Pajek: ``*Vertices n`` with optional labels, then sections of edges or arcs.

networkx's reader fails on igraph's files, and takes the heading of a second section for an edge.
"""

import re
from collections.abc import Iterator

from verified_hall.formats.labels import own_names
from verified_hall.formats.source import Listing, Source, excerpt, numbered

_FIELD = re.compile(r'"((?:[^"\\]|\\.)*+)"|(\S+)')
_LINKS = ("*edges", "*arcs", "*edgeslist", "*arcslist")


def read(source: Source) -> Iterator[Listing]:
    section, n = "", None
    labels: dict[int, str] = {}
    edges: list[tuple[int, ...]] = []
    lines: list[int] = []
    for number, line in source.lines(("%", "#")):
        fields = [quoted or bare for quoted, bare in _FIELD.findall(line)]
        if line.startswith("*"):
            section = fields[0].lower()
            if section == "*vertices" and n is None and fields[1:] and fields[1].isdecimal():
                (n,) = source.integers(number, fields[1])
                source.check_sizes(number, vertices=n)
            elif section not in ("*network", *_LINKS):
                cause = "expected one '*Vertices n', then '*Edges' or '*Arcs' or their lists"
                raise source.error(number, f"{cause}, found {excerpt(line)}")
            continue
        count = 1 if section == "*vertices" else len(fields) if section.endswith("list") else 2
        ids = source.integers(number, " ".join(fields[:count]))
        if n is None or section == "*network" or len(ids) != count:
            raise source.error(number, f"expected a Pajek vertex or edge, found {excerpt(line)}")
        source.check_ids(number, ids, n)
        if section == "*vertices":
            labels[ids[0]] = fields[:2][-1]
            continue
        edges += [(ids[0], v) for v in ids[1:]]
        lines += [number] * (count - 1)
        if section.startswith("*arcs"):
            source.ignore(number, "directions")
        if fields[count : count + 1] not in ([], ["1"], ["1.0"]):
            source.ignore(number, "weights")
    if n is None or section not in _LINKS:
        raise source.error(None, "expected '*Vertices n' and '*Edges'; is the file cut short?")
    source.check_last_line()
    vertices = list(range(1, n + 1))
    name = own_names(source, vertices, [labels.get(v) for v in vertices])
    pairs = ((name[u], name[v]) for u, v in edges)
    yield numbered(name.values(), pairs, lines, may_list_twice="directions" in source.ignored)
