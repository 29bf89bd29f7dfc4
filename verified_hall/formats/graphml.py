"""GraphML, with its hyperedges, and GEXF.

networkx's readers refuse hyperedges, invent undeclared nodes and lose the order of the edges.
"""

import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from verified_hall.formats import names, sides
from verified_hall.formats.source import Listing, Naming, Source, excerpt, numbered

_REQUIRED = {"node": ("id",), "edge": ("source", "target"), "endpoint": ("node",)}
_PARTS = ("graph", "locator", "hyperedge", *_REQUIRED)
_PLACES = re.compile(  # where these may stand
    r"\w+/graph(/node|/edge|/hyperedge(/endpoint)?)?|gexf/graph/(nodes/node|edges/edge)"
)


def read(source: Source) -> Iterator[Listing]:
    root, line = _parse(source)
    source.format = root.tag
    for graph in root.iterfind("graph"):
        if graph.get("mode") == "dynamic":
            source.ignore(line[graph], "times")
        is_directed = "directed" in (graph.get("edgedefault"), graph.get("defaultedgetype"))
        nodes = graph.findall("node") + graph.findall("nodes/node")
        edges = [x for x in graph if x.tag in ("edge", "hyperedge")] + graph.findall("edges/edge")
        for e, weight in _values(root, edges, "weight"):
            source.ignore_weights(line[e], [e.get("weight", 1), *(weight or "").split()])
            marks = {x.get("directed") or x.get("type") for x in (e, *e.findall("endpoint"))}
            if (is_directed and e.tag == "edge") or marks & {"true", "1", "directed", "in", "out"}:
                source.ignore(line[e], "directions")
        side = {v.get("id"): value for v, value in _values(root, nodes, "bipartite")}
        lines = [line[e] for e in edges]
        listing = numbered(side, map(_ends, edges), lines, may_list_twice=is_directed)
        source.check_declared(listing, side)
        ids = [e.get("id") for e in edges if e.tag == "hyperedge"]
        has_named_edges = bool(edges) and len(set(ids) - {None}) == len(edges)
        if has_named_edges:
            members = dict(zip(ids, listing.edges.values(), strict=True))
            listing = Listing(side, members, dict(zip(ids, lines, strict=True)).get)
        listing.vertex_names = _namings(root, nodes, [v.get("id") for v in nodes])
        listing.edge_names = _namings(root, edges, list(listing.edges))
        if has_named_edges:
            yield listing
        elif root.tag == "graphml" and _keys(root, "type"):
            types = {v.get("id"): value for v, value in _values(root, nodes, "type")}
            yield sides.declared(source, listing, sides.by_type(listing, side, types))
        else:
            yield sides.declared(source, listing, side)


def _namings(root: Element, elements: list[Element], labels: list[Any]) -> list[Naming]:
    """A name is an attribute of the XML element itself, or one that a key declares."""
    namings = names.from_records(zip(labels, (x.attrib for x in elements), strict=True))
    for attribute in names.ATTRIBUTES:
        if _keys(root, attribute):
            values = (value for _, value in _values(root, elements, attribute))
            namings.append({x: v.strip() for x, v in zip(labels, values, strict=True) if v})
    return namings


def _ends(edge: Element) -> tuple[str | None, ...]:
    if edge.tag == "edge":
        return edge.get("source"), edge.get("target")
    return tuple(end.get("node") for end in edge.findall("endpoint"))


def _keys(root: Element, name: str) -> list[Element]:
    """Return the declarations of the attribute ``name``."""
    keys = root.findall("key") + root.findall("graph/attributes/attribute")
    return [key for key in keys if key.get("attr.name", key.get("title", "")).lower() == name]


def _values(root: Element, elements: list[Element], name: str) -> Iterator[tuple[Element, Any]]:
    """Yield each element with its value of the attribute ``name``, or else the default."""
    tags = {"all", *(element.tag for element in elements)}
    keys = _keys(root, name)
    ids = {name, *(key.get("id") for key in keys)}
    default = next((key.findtext("default") for key in keys if key.get("for", "all") in tags), None)
    for element in elements:
        own = (x for x in element.iter() if x.tag in ("data", "attvalue"))
        own = (x for x in own if (x.get("key") or x.get("for") or x.get("id")) in ids)
        yield element, next((x.get("value", x.text or "") for x in own), default)


def _parse(source: Source) -> tuple[Element, dict[Element, int]]:
    """Return the tree, without namespaces, and the line of each element."""
    text = source.text.lstrip()  # XML allows nothing before its declaration
    skipped = source.text.count("\n", 0, len(source.text) - len(text))
    parser, builder, lines = expat.ParserCreate("utf-8"), TreeBuilder(), {}
    path: list[str] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        path.append(tag := name.rpartition(":")[2])
        line = lines[builder.start(tag, attributes)] = parser.CurrentLineNumber + skipped
        source.check_nesting(line, len(path))
        if path[0] not in ("graphml", "gexf"):
            cause = f"this XML is neither GraphML nor GEXF: it begins with {excerpt(tag)}"
            raise source.error(line, cause)
        if tag not in _PARTS or "data" in path:
            return
        if not _PLACES.fullmatch("/".join(path)):
            cause = f"<{tag}> cannot stand in <{path[-2]}>"
            if tag in ("graph", "locator"):
                cause += ": nested and external graphs are not supported"
            raise source.error(line, cause)
        if missing := [key for key in _REQUIRED.get(tag, ()) if key not in attributes]:
            raise source.error(line, f"<{tag}> lacks the attribute {missing[0]!r}")

    def entity(*_: object) -> None:
        line = parser.CurrentLineNumber + skipped
        raise source.error(line, "XML entity declarations are not supported")

    parser.StartElementHandler, parser.EntityDeclHandler = start, entity
    parser.EndElementHandler = lambda _: builder.end(path.pop())
    parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(text.encode(errors="surrogatepass"), True)
    except expat.ExpatError as error:
        cause = f"invalid XML: {expat.ErrorString(error.code)}"
        raise source.error(error.lineno + skipped, cause) from None
    return builder.close(), lines
