"""JSON other than HIF: edges alone, or an object that holds them beside the nodes.

That covers networkx's node-link, adjacency and Cytoscape data, and XGI's files. The edges become a
table, so that the rules for text hold for them too.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, TypeAlias

from verified_hall.formats import hif, json_text, sides
from verified_hall.formats.names import from_records
from verified_hall.formats.source import Listing, Source, excerpt, is_one
from verified_hall.formats.tables import layouts
from verified_hall.formats.tables.heading import names_columns, names_labels, roles
from verified_hall.formats.tables.table import Table
from verified_hall.hypergraph import Vertex

_EDGES = ("edges", "links", "hyperedges", "edge-dict", "adjacency")
_NODES = ("nodes", "vertices", "node-data")
_BESIDES = ("directed", "multigraph", "graph", "data", "hypergraph-data", "edge-data", "type")
_Frame: TypeAlias = tuple[list[Any], list[list[Any]]]  # a header, which may be empty, and the rows

_UNKNOWN = "this JSON is not HIF, node-link data, or a list or dictionary of edges"
_NESTED = (
    "the keys of this nested JSON are no labels. The closest formats are HIF, node-link data, "
    'and a dictionary of edges such as {"e": [1, 2]}; write one of them'
)


def read(source: Source) -> Iterator[Listing]:
    format = source.asked if source.asked in layouts.READERS else None
    documents = json_text.documents(source)
    part, first = next(documents)
    if part is not source and not _is_hif(source, first) and not _edge_key(_parts(first)):
        parts, records = zip((part, first), *documents, strict=True)  # one edge a line
        lines = iter([part.lines_before + 1 for part in parts])
        yield _listing(_Tabulator(source), list(records), lines, format)
        return
    for piece, document in chain([(part, first)], documents):
        if _is_hif(source, document):
            piece.format, listing = "hif", hif.listing(piece, document)
        elif key := _edge_key(_parts(document)):
            listing = _with_nodes(piece, _parts(document), key, format)
        else:
            lines = json_text.lines_in(piece, ())
            listing = _listing(_Tabulator(piece), document, lines, format)
        source.format = piece.format
        yield listing


def _is_hif(source: Source, document: Any) -> bool:
    return source.asked == "hif" or (isinstance(document, dict) and "incidences" in document)


def _parts(document: Any) -> dict[str, Any]:
    """Return the members of an object. Cytoscape wraps the graph, and each of its records."""
    if not isinstance(document, dict):
        return {}
    parts = dict(document)
    if isinstance(elements := parts.pop("elements", None), dict):
        for name, group in elements.items():
            if isinstance(group, list) and _holds(group, dict):
                parts[name] = [record.get("data", record) for record in group]
    return parts


def _edge_key(parts: dict[str, Any]) -> str | None:
    return next((key for key in _EDGES if _holds(parts.get(key), list | dict)), None)


def _with_nodes(source: Source, parts: dict[str, Any], key: str, format: str | None) -> Listing:
    name = next((name for name in _NODES if isinstance(parts.get(name), list | dict)), "")
    if unknown := [other for other in parts if other not in (key, name, *_BESIDES)]:
        source.warn(None, f"ignored the keys {excerpt(unknown)}")
    if parts.get("directed"):
        source.warn(None, "directions are ignored")
    tabulator, edges = _Tabulator(source, has_nodes=bool(name)), parts[key]
    nodes = [x if isinstance(x, dict) else {"id": x} for x in parts.get(name, ())]
    texts = [tabulator.text(node.get("id", i)) for i, node in enumerate(nodes)]
    is_graph = key in ("edges", "links", "adjacency") and bool(texts)
    are_links = key != "edges" or all("source" in x for x in edges if isinstance(x, dict))
    if is_graph and are_links and format in ("edges", "incidences"):
        format = None  # these say whether to heed the sides
    if key == "adjacency" and isinstance(edges, list) and all(_holds(x, dict) for x in edges):
        if len(edges) != len(texts) or not _holds(edges, list):
            raise source.error(1, _UNKNOWN)
        around = ([neighbor.get("id") for neighbor in row] for row in edges)
        edges, format = dict(zip(texts, around, strict=True)), format or "adjlist"
    elif key in ("hyperedges", "edge-dict"):
        format = format or "hyperedges"
    if texts and not (any(edges.values()) if isinstance(edges, dict) else edges):
        listing = Listing((), {}, lambda _: None)
    else:
        listing = _listing(tabulator, edges, json_text.lines_in(source, (key,)), format)
    declared = {v: x.get("bipartite") for v, x in zip(tabulator.typed(texts), nodes, strict=True)}
    if declared:
        source.check_declared(listing, declared)
    if parts.get("directed") is False:
        listing.may_list_twice = False
    listing.vertices = [*declared, *listing.vertices]
    records = _records(parts.get(name), nodes)
    listing.vertex_names = from_records(zip(tabulator.typed(texts), records, strict=True))
    if isinstance(about := parts.get("edge-data"), dict):  # as XGI writes it
        described = ((e, about.get(str(e))) for e in listing.edges)
        listing.edge_names += from_records((e, x) for e, x in described if isinstance(x, dict))
    if not is_graph or format == "incidences":
        return listing
    return sides.declared(source, listing, declared)


def _records(group: Any, nodes: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Return the attributes of each node. They are the values if ``group`` is an object."""
    if isinstance(group, dict):
        return [x if isinstance(x, dict) else {} for x in group.values()]
    return nodes


def _holds(value: Any, kind: Any) -> bool:
    """Tell whether ``value`` is a list or an object with nothing but that kind in it."""
    items = value.values() if isinstance(value, dict) else value
    return isinstance(value, list | dict) and all(isinstance(item, kind) for item in items)


class _Tabulator:
    """Turns values into text and labels back, since JSON tells 1 from "1" and a table does not."""

    def __init__(self, source: Source, *, has_nodes: bool = False) -> None:
        self.source = source
        self.labels: dict[str, Vertex] = {}
        self.structures: set[str] = set()  # the texts that stand for objects and lists of them
        self.has_nodes = has_nodes  # whether the file declares its labels
        self.is_guess = source.asked not in layouts.READERS

    def text(self, value: Any) -> str:
        is_object = isinstance(value, dict)
        if self.is_guess and (is_object or (isinstance(value, list) and dict in map(type, value))):
            text = f"the value {value}"
            self.structures.add(text)
            return text
        if isinstance(value, list):  # a tuple as a label, or the members of an edge
            parts = [self.text(x) if isinstance(x, list) else repr(x) for x in value]
            return f"({', '.join(parts)})"
        if type(value) in (int, str):
            self.labels.setdefault(str(value), value)
        return "" if value is None else str(value)

    def typed(self, labels: Iterable[Vertex]) -> tuple[Vertex, ...]:
        return tuple(self.labels.get(str(v), v) for v in labels)

    def table(self, value: Any, lines: Iterator[int]) -> Table:
        table = Table([], header=False, padded=True)
        if frame := _frame(value):
            names, rows = frame
            if self.is_guess and not _is_one_table(value, names):
                raise self.source.error(1, _NESTED)
            if self.is_guess and not self.has_nodes and _has_sets_as_ends(names, rows):
                cause = "the ends of these edges are lists, not labels. The closest format is HIF"
                raise self.source.error(1, f"{cause}; or pass --format edges if they are labels")
        elif isinstance(value, dict) and _holds(value, list | dict) and any(value.values()):
            names, rows, table.keyed = [], [[k, *_members(x)] for k, x in value.items()], True
            if {"nodes", "vertices", "edges", "links"} & set(value):
                raise self.source.error(1, _UNKNOWN)
            if self.is_guess and not _are_keys_labels(value):
                raise self.source.error(1, _NESTED)
        elif isinstance(value, list) and _holds(value, list):
            names, rows = self._list(value, table)
        else:
            names, rows = [], []
        if not any(rows) or (not names and any(isinstance(x, dict) for x in chain(*rows))):
            raise self.source.error(1, _UNKNOWN)
        start = 1 if table.keyed or names[:1] == [""] else 0  # the name of a row is no label
        self._check_twins([x for row in rows for x in row[start:]] if not names else [])
        for row in rows:
            fields = [*map(str, row[:start]), *map(self.text, row[start:])]
            while fields and not fields[-1]:
                fields.pop()
            table.rows.append((next(lines, 1), fields or [""]))
        if names:
            table.rows.insert(0, (table.rows[0][0], list(map(str, names))))
        table.header, table.quoted = bool(names), set(self.labels)
        return table

    def _list(self, rows: list[list[Any]], table: Table) -> _Frame:
        """networkx puts the attributes of an edge after its ends. A first row may be a header."""
        attributes = [row.pop() for row in rows if row[2:] and isinstance(row[-1], dict)]
        table.marked = len(attributes)
        if not all(is_one(x) for record in attributes for x in record.values()):
            self.source.warn(None, "weights and other edge attributes are ignored")
        first = rows[0] if rows and _holds(rows[0], str) else []
        is_header = any(len(x) > 3 for x in first) and names_columns(first)
        if is_header and not any(x.rstrip("0123456789") != x for x in first):
            return first, rows[1:]
        return [], rows

    def _check_twins(self, values: list[Any]) -> None:
        texts = {x for x in values if type(x) is str}
        if twins := [x for x in values if type(x) is int and str(x) in texts]:
            self.source.warn(None, f"{twins[0]} and {excerpt(str(twins[0]))} are read as one label")


def _listing(
    tabulator: _Tabulator, edges: Any, lines: Iterator[int], format: str | None
) -> Listing:
    is_nested = isinstance(edges, list) and all(type(x) is list and _holds(x, list) for x in edges)
    if is_nested and not format and any(row[2:] for row in edges):
        cause = "this seems to be a list of graphs; write one edge list a line, or pass"
        raise tabulator.source.error(1, f"{cause} --format hyperedges if the lists are labels")
    (listing,) = layouts.read(tabulator.source, tabulator.table(edges, lines), format)
    for e, ends in listing.edges.items():
        if not tabulator.structures.isdisjoint(ends):
            raise tabulator.source.error(listing.line_of(e), _NESTED)
    typed = {e: tabulator.typed(ends) for e, ends in listing.edges.items()}
    return replace(listing, vertices=tabulator.typed(listing.vertices), edges=typed)


def _is_one_table(value: Any, names: list[Any]) -> bool:
    """Records hold no graphs, and are alike unless their keys say where the labels are."""
    records = value if isinstance(value, list) else value.values()
    if any(map(_holds_graph, records)):
        return False
    if isinstance(value, dict) or names_labels(list(map(str, names))):
        return True
    return all(len(record) == len(names) for record in value)


def _has_sets_as_ends(names: list[Any], rows: list[list[Any]]) -> bool:
    """The head and tail of a directed hyperedge vary in length, and labels like [0, 1] do not."""
    columns = [j for j, x in enumerate(roles(list(map(str, names)))) if x in ("source", "target")]
    ends = (row[j] for j in columns for row in rows if j < len(row))
    return len({len(end) for end in ends if isinstance(end, list)}) > 1


def _are_keys_labels(value: dict[str, Any]) -> bool:
    """The keys of an inner object are labels if they are outer keys too, or lead to weights.

    Otherwise they are the fields of a record, as in {"e": {"members": [1, 2], "color": "red"}}.
    """
    if len({type(part) for part in value.values() if part}) > 1:
        return False  # an object beside lists describes them
    for part in value.values():
        if _holds_graph(part):
            return False
        if isinstance(part, dict):
            for key, inner in part.items():
                if isinstance(inner, list | str) and key not in value:
                    return False
    return True


def _holds_graph(part: Any) -> bool:
    key = _edge_key(part) if isinstance(part, dict) else None
    return key is not None and bool(part[key])


def _frame(value: Any) -> _Frame | None:
    """Recognize a table in any of the orientations in which pandas writes one."""
    if isinstance(value, list) and value and _holds(value, dict):
        names = list(dict.fromkeys(chain(*value)))
        return names, [[record.get(name) for name in names] for record in value]
    if not isinstance(value, dict) or not value:
        return None
    keys, parts = list(value), list(value.values())
    if "schema" in value and (frame := _frame(value.get("data"))):
        return ["" if name == "index" else name for name in frame[0]], frame[1]
    if isinstance(value.get("columns"), list) and isinstance(data := value.get("data"), list):
        heads = value["index"] if isinstance(value.get("index"), list) else range(len(data))
        if len(heads) == len(data) and _holds(data, list):
            return ["", *value["columns"]], [[i, *x] for i, x in zip(heads, data, strict=True)]
    if _holds(value, dict) and all(part.keys() == parts[0].keys() for part in parts):
        inner = list(parts[0])
        if _holds(parts[0], dict):
            return None
        is_matrix = all(x in (0, 1) for part in parts for x in part.values()) and len(inner) > 2
        if names_columns(inner) and not (names_columns(keys) or is_matrix):  # a record a key
            name = "" if len(inner) > 1 else "edge"
            return [name, *inner], [[key, *map(value[key].get, inner)] for key in keys]
        return ["", *keys], [[i, *(part[i] for part in parts)] for i in inner]
    is_even = _holds(value, list) and len(keys) > 1 and len(set(map(len, parts))) == 1
    if is_even and names_columns(keys) and not any(key in part for key in keys for part in parts):
        is_numbered = all(key[-1:].isdigit() for key in keys) and len(keys) > 2
        return None if is_numbered else (keys, list(map(list, zip(*parts, strict=True))))
    return None


def _members(part: Any) -> list[Any]:
    """An object gives its keys. A networkx multigraph has one more level, for parallel edges."""
    if isinstance(part, list):
        return part
    return [v for v, x in part.items() for _ in range(len(x) if x and _holds(x, dict) else 1)]
