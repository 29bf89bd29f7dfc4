"""The names that a file gives its vertices and edges besides the labels that we use."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from verified_hall.formats.source import Listing, Name, Naming, OtherNames
from verified_hall.hypergraph import Edge

ATTRIBUTES = ("name", "label", "id", "key")  # that name a node or an edge


def from_records(records: Iterable[tuple[Any, Mapping[str, Any]]]) -> list[Naming]:
    """Collect the names in ``records``, each of which is a label with its attributes."""
    namings: dict[str, Naming] = defaultdict(dict)
    for label, attributes in records:
        for key in ATTRIBUTES:
            if key in attributes:
                namings[key][label] = attributes[key]
    return list(namings.values())


def in_hypergraph(listing: Listing, new_number: Mapping[Edge, Edge] | None) -> OtherNames:
    """``new_number`` tells what became of each edge, if the edges were numbered again."""
    edges = listing.edges.keys() if new_number is None else set(new_number.values())
    vertices, rival_vertices = _inverted(listing.vertex_names, listing.vertices)
    named, rival_edges = _inverted(listing.edge_names, edges, new_number)
    return OtherNames(vertices, named, rival_vertices, rival_edges)


def in_graph(listing: Listing) -> OtherNames:
    """An edge of a graph is the pair of its ends, so the label that the file gives it is a name."""
    vertices, rival_vertices = _inverted(listing.vertex_names, listing.vertices)
    namings = list(listing.edge_names)
    if listing.has_named_edges:
        namings.append({e: e for e in listing.edges})
    edges, _ = _inverted(namings, ())
    pairs = {name: tuple(dict.fromkeys(listing.edges[e])) for name, e in edges.items()}
    kept = {name: pair for name, pair in pairs.items() if len(pair) == 2}
    return OtherNames(vertices, kept, rival_vertices)


def _inverted(
    namings: Collection[Naming], labels: Iterable[Any], renamed: Mapping[Any, Any] | None = None
) -> tuple[dict[Name, Any], dict[Name, Any]]:
    """Map names to ``labels``. Return the namings that agree with these, and then their rivals."""
    if not any(namings):
        return {}, {}
    ours = {str(label): label for label in labels}
    agreeing: list[tuple[Name, Any]] = []
    rivals: list[tuple[Name, Any]] = []
    for naming in namings:
        pairs = [
            (name, label if renamed is None else renamed[label])
            for label, name in naming.items()
            if type(name) in (str, int) and name != ""
        ]
        if all(ours.get(str(name), label) == label for name, label in pairs):
            agreeing += [(name, label) for name, label in pairs if str(name) not in ours]
        else:
            rivals += pairs
    return _unambiguous(agreeing), _unambiguous(rivals)


def _unambiguous(pairs: list[tuple[Name, Any]]) -> dict[Name, Any]:
    """Leave out each name that is given to two things. 7 and "7" are the same name."""
    first: dict[str, Any] = {}
    shared = set()
    for name, label in pairs:
        if first.setdefault(str(name), label) != label:
            shared.add(str(name))
    return {name: label for name, label in pairs if str(name) not in shared}
