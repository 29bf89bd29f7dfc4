"""Choosing the reader from a file's name and content."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import PurePath

from verified_hall.formats import dimacs, graph6, graphml, hif, hmetis, lists, matrix_market, pace
from verified_hall.formats.columns import Row
from verified_hall.formats.heading import Table, read_table
from verified_hall.formats.source import Listing, Source, excerpt

READERS: dict[str, Callable[[Source], Iterator[Listing]]] = {
    "hif": hif.read,
    "hmetis": hmetis.read,
    "pace": pace.read,
    "graph6": graph6.read,
    "sparse6": graph6.read,
    "dimacs": dimacs.read,
    "mtx": matrix_market.read,
    "mtx-adjacency": partial(matrix_market.read, adjacency=True),
    "graphml": graphml.read,
    "edges": lists.read_edges,
    "hyperedges": lists.read_hyperedges,
    "incidences": lists.read_incidences,
}
_SUFFIXES = {
    "hif": ".hif .json",
    "hmetis": ".hgr .hmetis",
    "graph6": ".g6 .graph6",
    "sparse6": ".s6 .sparse6",
    "dimacs": ".col .clq .dimacs",
    "mtx": ".mtx .mm",
    "graphml": ".graphml .xml",
    "edges": ".edges .edgelist .el",
    "hyperedges": ".hyperedges",
    "incidences": ".incidences",
}
_SIGNATURES = {  # how the first line that is no comment begins
    "mtx": r"%%?matrixmarket",
    "pace": r"p\s+hs\s+\d+\s",
    "dimacs": r"p\s+(edges?|col)\s+\d+\s",
    "graph6": r">>(graph|sparse|digraph)6<<",
    "graphml": r"<(\?xml|!--|!doctype|(\w+:)?graphml)",
    "hif": r'\{\s*("[^"]*"\s*(:|$)|$|\}$)|\[\s*([\[{]|$)',
}
_FOREIGN = re.compile(
    r"p\s+[a-z]+\s+\d+\s+\d+$|\*(vertices|network)\b|(strict\s+)?(di)?graph\b.*[\[{]$", re.I
)
_COMMENT = re.compile(r"#|%(?!%?matrixmarket)|c(\s|$)", re.I)


def format_by_name(name: str) -> str | None:
    suffix = PurePath(name.lower().removesuffix(".gz")).suffix
    return next((key for key, known in _SUFFIXES.items() if suffix in known.split()), None)


def listings(source: Source, format: str | None, *, graphs: bool) -> Iterator[Listing]:
    """Read ``source``. A signature in the content outranks the name; ``format`` outranks both."""
    if format is not None and format not in READERS:
        raise source.error(None, f"unknown format {format!r}; choose from {', '.join(READERS)}")
    if format in ("edges", "hyperedges", "incidences"):
        return READERS[format](source)
    named = format or format_by_name(source.name)
    start = list(islice((row for row in source.lines() if not _COMMENT.match(row[1])), 2))
    found = [_recognize(line, named) for _, line in start] + [None, None]
    if not named and "graph6" in found and _has_separators(source):
        found = [None, None]  # a short label such as "Al" is also a graph in graph6
    if found[1] and not found[0] and _is_title(start[0][1], found[1]):
        source.warn(start[0][0], f"skipped {excerpt(start[0][1])} as a title")
        source.blank_out(start[0][0])
        del found[0]
    if chosen := format or found[0] or named:
        return READERS[chosen](source)
    if start and _FOREIGN.match(start[0][1]):
        cause = f"{excerpt(start[0][1])} begins no supported format"
        raise source.error(start[0][0], f"{cause}; if this is a list, set --format")
    return _unnamed_list(source, graphs)


def _recognize(line: str, named: str | None) -> str | None:
    for format, signature in _SIGNATURES.items():
        if re.match(signature, line, re.I):
            return format
    if named == "hmetis" and line[0].isdigit():
        return named

    return "graph6" if named in (None, "graph6", "sparse6") and graph6.fits(line) else None


def _has_separators(source: Source) -> bool:
    below_title = islice(source.lines(("#", "%")), 1, None)
    return any(re.search(r"[ \t,]", line) for _, line in below_title)


def _is_title(line: str, format: str) -> bool:
    has_word = not line[0].isdigit() and re.search(r"[^\W\d]{3}", line) is not None
    return has_word and (format != "graph6" or " " in line)


def _unnamed_list(source: Source, graphs: bool) -> Iterator[Listing]:
    table = read_table(source)
    rows, roles = table.rows, set(table.roles)
    if not roles and source.options.get("header") is None and _is_hmetis(source, rows):
        source.blank_out(rows[0][0] - 1)
        return hmetis.read(source)
    if {"vertex", "edge"} <= roles and not {"source", "target"} <= roles:
        return lists.read_incidences(source, table)
    reader = lists.read_edges if _has_pairs(source, table, graphs) else lists.read_hyperedges
    return reader(source, table)


def _has_pairs(source: Source, table: Table, graphs: bool) -> bool:
    rows, roles, weights = table.rows, table.roles, source.options.get("weights")
    widths = {len(fields) for _, fields in rows}
    if {"source", "target"} <= set(roles):
        return True
    if roles[:1] in (["edge"], ["other"]) or roles.count("member") > 2:
        return False
    if widths <= {2}:
        return True
    if widths == {3} and weights is not False:
        if graphs or weights or roles[2:] == ["weight"] or lists.ends_in_weights(rows):
            return True
        if "member" not in roles and all(fields[2].isdigit() for _, fields in rows):
            question = "is the third column a weight? Pass --weights or --no-weights"
            for number, fields in rows:
                if fields[2] in fields[:2]:
                    raise source.error(number, question)
            cause = "read as edges of three vertices; pass --weights if the third is a weight"
            source.warn(rows[0][0], f"{cause}, or --no-weights to confirm")
    return graphs and (max(widths) == 2 or bool(weights))


def _is_hmetis(source: Source, rows: list[Row]) -> bool:
    """Tell whether the first row counts the others. Refuse if it may just as well be an edge."""
    if len(rows) < 2 or len(rows[0][1]) not in (2, 3) or source.options.get("skip_lines"):
        return False
    if not all(x.isdecimal() and len(x) < 19 for _, fields in rows for x in fields):
        return False
    (line, first), body = rows[0], [list(map(int, fields)) for _, fields in rows[1:]]
    m, n, code = [*map(int, first), 0][:3]
    if code not in (0, 1, 10, 11):
        return False
    shown, pairs = excerpt(" ".join(first)), all(len(row) == 2 for row in body)
    in_range = all(1 <= v <= n for row in body[:m] for v in row[code % 10 :])
    fits = in_range and len(body) == m + (n if code >= 10 else 0)
    if fits and (m > n or not pairs):
        source.warn(line, f"read {shown} as an hMETIS header; pass --no-header if it is an edge")
        return True
    if fits or (pairs and len(body) == n and max(map(max, body)) <= m):
        cause = f"is {shown} an edge or a header of counts? Pass --no-header, --header"
        raise source.error(line, f"{cause} or --format hmetis")
    if in_range and m > n:
        cause = f"read {shown} as an edge; pass --format hmetis if it is the header of a file"
        source.warn(line, f"{cause} that does not have {m} edges")
    return False
