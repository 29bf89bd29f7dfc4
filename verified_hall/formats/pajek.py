"""Pajek: ``*Vertices n [left]`` with optional labels, then sections of edges, arcs or matrices.

networkx's reader fails on igraph's files, and takes the heading of a second section for an edge.
"""

import re
from collections.abc import Iterator
from itertools import product
from typing import TypeAlias

from verified_hall.formats import sides
from verified_hall.formats.labels import own_names
from verified_hall.formats.source import Listing, Source, is_number, is_zero, numbered

Section: TypeAlias = list[tuple[int, list[str]]]  # its heading and its rows, with their lines
Link: TypeAlias = tuple[int, int, int]  # two ends and a line

_FIELD = re.compile(r'"((?:[^"\\]|\\.)*+)"|(\S+)')
_LINKS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_BESIDES = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")  # in a project


def read(source: Source) -> Iterator[Listing]:
    networks: list[list[Section]] = []
    previous = ""
    for number, line in source.lines(("%", "#")):
        fields = [quoted or bare for quoted, bare in _FIELD.findall(line)]
        kind = fields[0].lower() if line.startswith("*") else ""
        if kind in ("*network", *_BESIDES):
            previous = kind
        elif previous in _BESIDES and kind not in _LINKS:
            continue  # a value for each vertex, below a "*Vertices" of its own
        elif kind == "*vertices" and "".join(fields[1:2]):
            networks.append([[(number, fields)]])
            previous = kind
        elif previous in ("", "*network") or kind not in ("", *_LINKS):
            form = "'*Vertices n', then '*Edges', '*Arcs', their lists or '*Matrix'"
            raise source.expected(number, form, line)
        elif kind:
            networks[-1].append([(number, fields)])
            previous = kind
        else:
            networks[-1][-1].append((number, fields))
    source.check_last_line()
    for vertices, *sections in networks:
        source.ignored.clear()
        yield _network(source, vertices, sections)


def _network(source: Source, vertices: Section, sections: list[Section]) -> Listing:
    (start, heading), *rows = vertices
    sizes = source.integers(start, " ".join([heading[1], *filter(is_number, heading[2:3])]))
    n, left = (*sizes, 0)[:2]
    source.check_sizes(start, vertices=n)
    if left:
        source.check_ids(start, [left], n)
    if not sections:
        raise source.error(start, "expected '*Edges' below the vertices; is the file cut short?")
    labels = {_ids(source, number, x[:1], 1, n)[0]: x[:2][-1] for number, x in rows}
    links: list[Link] = []
    relations: set[str] = set()
    for (start, heading), *rows in sections:
        kind = heading[0].lower()
        relations.update(x.strip(":") for x in heading[1:2] if ":" in x)
        if kind == "*matrix":
            links += _matrix(source, start, rows, n, left)
        else:
            links += _lists(source, kind, rows, n, relations)
        if len(relations) > 1:
            source.ignore(start, "all relations are read as one: their numbers")
    ids = list(range(1, n + 1))
    name = own_names(source, ids, [labels.get(v) for v in ids])
    pairs, lines = ((name[u], name[v]) for u, v, _ in links), [line for *_, line in links]
    graph = numbered(name.values(), pairs, lines, may_list_twice="directions" in source.ignored)
    if labels:
        graph.vertex_names = [{name[v]: v for v in ids}, {name[v]: labels[v] for v in labels}]
    return sides.declared(source, graph, {name[v]: v > left for v in ids})


def _lists(source: Source, kind: str, rows: Section, n: int, relations: set[str]) -> list[Link]:
    """Return the links of a section of edges or arcs. Add the relations that its rows name."""
    links = []
    for number, fields in rows:
        if kind.startswith("*arcs"):
            source.ignore(number, "directions")
        if fields[0].endswith(":"):
            relations.add(fields.pop(0)[:-1])
        count = max(len(fields), 1) if kind.endswith("list") else 2
        u, *around = _ids(source, number, fields[:count], count, n)
        links += [(u, v, number) for v in around]
        source.ignore_weights(number, fields[count : count + 1])
    return links


def _ids(source: Source, line: int, fields: list[str], count: int, n: int) -> tuple[int, ...]:
    if len(ids := source.integers(line, " ".join(fields))) != count:
        raise source.expected(line, "a Pajek vertex or edge", fields)
    source.check_ids(line, ids, n)
    return ids


def _matrix(source: Source, start: int, rows: Section, n: int, left: int) -> list[Link]:
    """Return the entries, and each edge once if they are symmetric."""
    cells = [(number, text) for number, fields in rows for text in fields]
    height, skipped = (left, left) if left and len(cells) != n * n else (n, 0)
    if len(cells) != height * (n - skipped) or not all(is_number(text) for _, text in cells):
        raise source.error(start, f"expected a matrix of {height} by {n - skipped} numbers")
    places, line = product(range(1, height + 1), range(skipped + 1, n + 1)), {}
    for place, (number, text) in zip(places, cells, strict=True):
        if not is_zero(text):
            line[place] = number
            source.ignore_weights(number, [text])
    if (is_directed := any((v, u) not in line for u, v in line)) and not left:
        source.ignore(start, "directions")
    return [(u, v, line[u, v]) for u, v in line if is_directed or u <= v]
