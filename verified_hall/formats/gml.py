"""GML, through networkx."""

import re
from collections.abc import Iterator
from typing import Any

from verified_hall.formats import names, sides
from verified_hall.formats.labels import own_names
from verified_hall.formats.source import Listing, Source, excerpt, is_one, numbered

BEGINNING = re.compile(r'(?:\s++|#.*+|(?:Creator|Version)\s++(?:"[^"]*+"|\S++))*+graph\s*+\[')

_TOKEN = re.compile(
    r'"[^"]*+"|#.*+|(?:\b(graph|edge)\s*+)?(\[)|(\])|(?<=\s)[-+]?((?i:nan|inf(?:inity)?))\b'
)


def read(source: Source) -> Iterator[Listing]:
    import networkx as nx

    try:
        graph: Any = nx.parse_gml(_annotated(source), label="id")
    except (nx.NetworkXError, AttributeError, IndexError, TypeError) as error:
        place = re.search(r" at \((\d+), \d+\)$", str(error))
        line = min(int(place[1]), source.line_at(len(source.text))) if place else None
        cause = str(error)[: place.start() if place else 200]
        raise source.error(line, f"invalid GML: {cause[:200]}") from None
    name = own_names(
        source, list(graph), *([x for _, x in graph.nodes(data=key)] for key in ("label", "name"))
    )
    edges = sorted(graph.edges(data=True), key=lambda edge: edge[2]["filePlace"]["offset"])
    if graph.is_directed():
        source.warn(None, "directions are ignored")
    keys = {key for *_, data in edges for key in data if not is_one(data[key])}
    if ignored := sorted(keys - {"filePlace", "id"}):
        source.warn(None, f"weights and other edge attributes are ignored: {excerpt(ignored)}")
    pairs = ((name[u], name[v]) for u, v, _ in edges)
    lines = [data["filePlace"]["line"] for *_, data in edges]
    listing = numbered(name.values(), pairs, lines, may_list_twice=graph.is_directed())
    listing.vertex_names = names.from_records(
        (name[v], {**data, "id": v}) for v, data in graph.nodes(data=True)
    )
    listing.edge_names = names.from_records(enumerate((data for *_, data in edges), 1))
    side = {name[v]: x for v, x in graph.nodes(data="bipartite")}
    types = {name[v]: x for v, x in graph.nodes(data="type")}
    yield sides.declared(source, listing, sides.by_type(listing, side, types))


def _annotated(source: Source) -> str:
    """Allow parallel edges, and give each edge its place in the file, which networkx forgets."""
    depth, line, offset = 0, 1, 0

    def annotate(match: re.Match[str]) -> str:
        nonlocal depth, line, offset
        line, offset = line + source.text.count("\n", offset, match.start()), match.start()
        key, opening, closing, special_number = match.groups()
        if special_number:
            return special_number[:3].upper()  # the only spelling that networkx knows
        if opening:
            depth += 1
        elif closing:
            depth -= 1
        source.check_nesting(line, depth)
        if (key, depth) == ("edge", 2):
            return f"{match[0]} filePlace [ line {line} offset {offset} ] "
        if (key, depth) == ("graph", 1):
            return f"{match[0]} multigraph 1 "
        return match[0]

    if digits := re.search(r"(?<![0-9])[0-9]{1000}", source.text):
        raise source.error(source.line_at(digits.start()), "a number has thousands of digits")
    return _TOKEN.sub(annotate, source.text)
