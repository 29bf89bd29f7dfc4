"""Choosing the reader from a file's name and content."""

import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from verified_hall.formats import (
    counts,
    gml,
    graph6,
    graphml,
    json_graphs,
    konect,
    matrix_market,
    pajek,
    printed,
)
from verified_hall.formats.source import Listing, Source, excerpt, suffix
from verified_hall.formats.tables import layouts
from verified_hall.formats.tables.columns import read_table
from verified_hall.formats.text import NOT_READ


class _Format(NamedTuple):
    read: Callable[[Source], Iterator[Listing]] | None  # none for a table
    suffixes: str = ""
    signature: str = ""  # how the first line that is no comment begins


_P_LINE = r"p\s+(%s)\s+\d+\s"
_FORMATS = {
    "hif": _Format(json_graphs.read, ".hif .json"),
    "hmetis": _Format(counts.read_hmetis, ".hgr .hmetis"),
    "pace": _Format(counts.read_dimacs, "", _P_LINE % "|".join(counts.PACE)),
    "graph6": _Format(graph6.read, ".g6 .graph6", r">>(graph|sparse|digraph)6<<"),
    "sparse6": _Format(graph6.read, ".s6 .sparse6"),
    "dimacs": _Format(counts.read_dimacs, ".col .clq .dimacs", _P_LINE % "|".join(counts.DIMACS)),
    "mtx": _Format(matrix_market.read, ".mtx .mm", r"%%?matrixmarket"),
    "mtx-adjacency": _Format(matrix_market.read),
    "mtx-incidence": _Format(matrix_market.read),
    "graphml": _Format(graphml.read, ".graphml .xml", r"<(\?xml|!--|!doctype|(\w+:)?graphml|gexf)"),
    "gexf": _Format(graphml.read, ".gexf"),
    "gml": _Format(gml.read, ".gml"),
    "pajek": _Format(pajek.read, ".pajek .paj", r"\*(vertices\s+\d|network\b|partition\b)"),
    "metis": _Format(counts.read_metis, ".metis"),
    "json": _Format(json_graphs.read, "", r'\{\s*("[^"]*"\s*(:|$)|$|\}$)|\[\s*([\[{]|$)'),
    "konect": _Format(konect.read),
    "edges": _Format(None, ".edges .edgelist .el"),
    "hyperedges": _Format(None, ".hyperedges"),
    "incidences": _Format(None, ".incidences"),
    "adjlist": _Format(None, ".adjlist .multiline_adjlist"),
}
READERS = tuple(_FORMATS | layouts.READERS)
_WITH_SIDES = {  # the formats that these values of --format are meant for, besides tables
    "edges": ("graphml", "gml", "pajek"),
    "incidences": ("graphml", "gml", "pajek", "konect", "mtx"),
}
_FOREIGN = {  # known but not read: their suffixes, and how they begin after any comments
    "Graphviz DOT": (".dot .gv", r'(strict\s+)?(di)?graph\b[ \t]*+("[^"\n]*"|[\w.]*)\s*\{'),
    "Mermaid": (".mmd", r"(graph|flowchart) (TD|TB|LR|RL|BT);?$"),
    "LEDA": (".gw .leda", r"LEDA\.GRAPH"),
    "LGL": (".lgl", ""),
    "Trivial Graph Format": (".tgf", r"(\d+( [^\d\s].*)?\n){2,}+#\n\d+ \d"),
    "Cytoscape SIF": (".sif", ""),
    "UCINET DL": (".dl", r"dl[\s,]+n[rc]?\s*="),
    "GDF": (".gdf", r"nodedef>"),
    "Tulip": (".tlp", r"\(tlp\b"),
    "YAML": (".yaml .yml", r"---$|!!python"),
    "Harwell-Boeing": (".hb .rb .rua .rsa", r".*\n[ \d]+\n[rcpi][suhzr][ae] +\d"),
    "LaTeX": (".tex", r"\\(documentclass|begin)\b"),
    "HTML": (".html .htm", r"<(table|html)\b"),
    "a kthlist": (".kthlist", r"(\d+\n)?(?=(?s:.*?)\d 0 *$)([1-9]\d* ?:[ \d]*\b0\s*+){2,}+\Z"),
    "a listing by nauty": ("", r";n\d+g|!?Graph \d+(\.| has|, order \d+\.\n(?![01 ]{3,}\n[01] ))"),
    "a drawing in characters": ("", r"[╟╙]|\+-- "),
    "igraph's or SciPy's printout": ("", r"IGRAPH (\w+ )?[UD][-N]|<\w.* sparse (array|matrix)"),
    "a printed NumPy array": ("", r"array\(\[\[|\[\[ *[-\d.]+ +[-\d]"),
    "a printed Python list or dictionary": (
        "",
        r"((\w*\()?[\[{]\s*\(|\{(\d+|'[^']*'): [\[{(]).*+\s*+\Z|\[\{[\d']|\[\['",
    ),
    "a kind of DIMACS or PACE file": ("", r"p\s+[a-z]+([ \t]+\d+){2,}$"),
}
_COMMENTS = r"(?:\s++|(?s:/\*.*?\*/)|(?:#|%|//|c ).*+)*+"
_COMMENT = re.compile(r"#|%(?!%?matrixmarket)|c(\s|$)", re.I)


def format_by_name(name: str) -> str | None:
    return next((key for key, x in _FORMATS.items() if suffix(name) in x.suffixes.split()), None)


def listings(source: Source) -> Iterator[Listing]:
    """Read ``source``. A signature in the content outranks the name, and the user both."""
    if (format := source.asked) is not None and format not in READERS:
        raise source.error(None, f"unknown format {format!r}; choose from {', '.join(READERS)}")
    if format in (None, "edges") and printed.SIGN.search(source.text[:100_000]):
        source.format = "an edge list a line"
        return printed.read(source)
    named = format or format_by_name(source.name)
    found = _signature(source, named)
    if not format and found in (None, "json"):
        _refuse_foreign(source, "" if found else source.suffix)
    if format in layouts.READERS and found in ("json", *_WITH_SIDES.get(format, ())):
        format = found
    source.format = chosen = format or found or ("json" if named == "hif" else named) or ""
    if chosen in _FORMATS and (read := _FORMATS[chosen].read):
        return read(source)
    return layouts.read(source, read_table(source), format, named)


def _signature(source: Source, named: str | None) -> str | None:
    """Return the format that the first line shows, or the second, below a title."""
    if konect.BANNER.match(source.text[:200]):
        return "konect"
    start = list(islice((row for row in source.lines() if not _COMMENT.match(row[1])), 2))
    if gml.BEGINNING.match(source.text):
        return "gml"
    found = [_recognize(line, named) for _, line in start] + [None, None]
    below_title = (line for _, line in islice(source.lines(("#", "%")), 1, None))
    if not named and "graph6" in found and any(re.search(r"[ \t,]", x) for x in below_title):
        return None  # a short label such as "Al" is also a graph in graph6
    has_word = found[1] and re.match(r"(?!\d).*[^\W\d]{3}", start[0][1])
    if has_word and not found[0] and (found[1] != "graph6" or " " in start[0][1]):
        source.warn(start[0][0], f"skipped {excerpt(start[0][1])} as a title")
        source.blank_out(start[0][0])
        return found[1]
    return found[0]


def _recognize(line: str, named: str | None) -> str | None:
    for format, (_, _, signature) in _FORMATS.items():
        if signature and re.match(signature, line, re.I):
            return format
    if named == "hmetis" and line[0].isdigit():
        return named
    return "graph6" if named in (None, "graph6", "sparse6") and graph6.fits(line) else None


def _refuse_foreign(source: Source, suffix: str) -> None:
    """Refuse a known format by its name, so that it is not taken for a list."""
    comments = re.match(_COMMENTS, source.text)
    start = comments.end() if comments else 0
    for name, (suffixes, beginning) in _FOREIGN.items():
        is_begun = beginning and re.compile(beginning, re.I | re.M).match(source.text, start)
        if is_begun or suffix in suffixes.split():
            cause = f"this looks like {name}, {NOT_READ}. If it is a list, pass --format hyperedges"
            raise source.error(source.line_at(start), cause)
