"""The Hypergraph Interchange Format: JSON with "incidences", and perhaps "nodes" and "edges"."""

from typing import Any

from verified_hall.formats import json_text, names
from verified_hall.formats.source import Listing, Naming, Source, excerpt
from verified_hall.hypergraph import Edge, Vertex

_KEYS = {  # that the standard allows in the document, and in each kind of record
    "": {"network-type", "metadata", "nodes", "edges", "incidences"},
    "nodes": {"node", "weight", "attrs"},
    "edges": {"edge", "weight", "attrs"},
    "incidences": {"edge", "node", "weight", "direction", "attrs"},
}


def listing(source: Source, document: Any) -> Listing:
    if not isinstance(document, dict) or "incidences" not in document:
        raise source.error(1, 'this JSON is not HIF, which is an object with the key "incidences"')
    records = {
        key: json_text.array(source, document.get(key, []), (key,))
        for key in ("nodes", "edges", "incidences")
    }

    def column(key: str, name: str) -> list[str | int]:
        return [json_text.field(source, r, name, (key, i)) for i, r in enumerate(records[key])]

    members: dict[Edge, dict[Vertex, None]] = {e: {} for e in column("edges", "edge")}
    owners, nodes = column("incidences", "edge"), column("incidences", "node")
    for e, v in zip(owners, nodes, strict=True):
        members.setdefault(e, {})[v] = None
    vertices = dict.fromkeys(column("nodes", "node") + nodes)
    for kind, labels in ("node", vertices), ("edge", members):
        if twins := [x for x in labels if type(x) is int and str(x) in labels]:
            source.warn(None, f'{twins[0]} and "{twins[0]}" are read as two different {kind}s')
    for kind, group in {"": [document], **records}.items():
        if unknown := sorted(set().union(*group) - _KEYS[kind]):
            at = (kind, next(i for i, r in enumerate(group) if unknown[0] in r)) if kind else ()
            cause = f"ignored what HIF does not know: {', '.join(map(excerpt, unknown[:5]))}"
            source.warn(json_text.line_of(source, (*at, unknown[0])), cause)
    everything = [record for group in records.values() for record in group]
    source.ignore_weights(None, (record["weight"] for record in everything if "weight" in record))
    if document.get("network-type") == "directed" or any("direction" in r for r in everything):
        source.warn(None, "directions are ignored")
    return Listing(
        vertices,
        {e: tuple(ends) for e, ends in members.items()},
        lambda e: source.lines_before + json_text.line_of(source, ("incidences", owners.index(e))),
        vertex_names=_namings(column("nodes", "node"), records["nodes"]),
        edge_names=_namings(column("edges", "edge"), records["edges"]),
    )


def _namings(labels: list[str | int], records: list[Any]) -> list[Naming]:
    """Names belong in "attrs", but some writers put them beside it."""
    inner = ((label, record.get("attrs")) for label, record in zip(labels, records, strict=True))
    namings = names.from_records((label, x) for label, x in inner if isinstance(x, dict))
    return namings + names.from_records(zip(labels, records, strict=True))
