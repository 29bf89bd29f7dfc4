"""The immutable multihypergraph."""

from __future__ import annotations

from collections.abc import Collection, Iterable, KeysView, Mapping
from dataclasses import dataclass
from itertools import chain, islice, repeat
from numbers import Integral
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    import networkx as nx

Vertex: TypeAlias = Any  # any hashable label
Edge: TypeAlias = Any  # any hashable label; a vertex may carry the same one
_SETS = (set, frozenset)
_MANY = 100_000  # edges, from which NumPy repays its import


@dataclass(frozen=True, slots=True, init=False, eq=False, repr=False)
class Hypergraph:
    """A multihypergraph whose edges have identity, so parallel edges stay distinct.

    ``edges`` maps names to members, or just lists the members; the edges are then numbered
    from 1. A networkx graph gives its edges and its nodes.
    ``vertices`` fixes the order of the vertices and adds isolated ones.
    ``members[e]`` holds the vertices of an edge and ``incident[v]`` the edges at a vertex.

    >>> graph = Hypergraph(["ab", "ab", "bcd"])
    >>> graph.incident["b"], graph.members[3], graph.min_degree, graph.rank
    ((1, 2, 3), ('b', 'c', 'd'), 1, 3)
    """

    members: Mapping[Edge, tuple[Vertex, ...]]
    incident: Mapping[Vertex, tuple[Edge, ...]]

    def __init__(
        self,
        edges: Mapping[Edge, Iterable[Vertex]] | Iterable[Iterable[Vertex]] = (),
        vertices: Iterable[Vertex] = (),
    ) -> None:
        if hasattr(edges, "nnz"):  # iterating a sparse matrix would give its zeros and ones
            raise TypeError(
                "a sparse matrix is no list of edges; if its rows are vertices and its columns "
                "edges, pass Hypergraph((matrix != 0).T.tolil().rows, range(matrix.shape[0])); "
                "if it holds adjacencies, pass networkx.from_scipy_sparse_array(matrix)"
            )
        if hasattr(edges, "nodes") and hasattr(edges, "edges"):  # iterating it would give nodes
            vertices, edges = [*_in_order(vertices), *edges.nodes], _edges_of(edges)
        elif callable(edges):  # a networkx edge view, whose items are attributes and not members
            edges = list(edges())
        elif isinstance(edges, _SETS):
            edges = _in_order(edges)
        members: dict[Edge, tuple[Vertex, ...]] = {}
        incident: dict[Vertex, Any] = {v: [] for v in _in_order(vertices)}
        for e, given in edges.items() if hasattr(edges, "items") else enumerate(edges, 1):
            members[e] = ends = given if type(given) is tuple else _in_order(given)
            if len(set(ends)) < len(ends):
                members[e] = ends = tuple(dict.fromkeys(ends))
            for v in ends:
                try:
                    incident[v].append(e)
                except KeyError:
                    incident[v] = [e]
        for v, at in incident.items():
            incident[v] = tuple(at)
        object.__setattr__(self, "members", MappingProxyType(members))
        object.__setattr__(self, "incident", MappingProxyType(incident))

    @classmethod
    def _on_numbers(cls, members: dict[Edge, tuple[int, ...]], vertices: range) -> Hypergraph:
        """Like the constructor, for a reader that knows all members to be among the vertices.

        Appending each edge to the lists of its members jumps about in memory. For many edges it
        is much faster to sort the incidences by vertex.
        """
        if len(members) < _MANY:
            return cls(members, vertices)
        import numpy as np

        ends = np.fromiter(chain.from_iterable(members.values()), np.int64) - vertices.start
        owners = np.arange(len(members)).repeat(list(map(len, members.values())))
        incidences = np.sort(ends * len(members) + owners)
        if not np.diff(incidences).all():  # an edge repeats a member
            return cls(members, vertices)
        edges = iter(np.fromiter(members, object)[incidences % len(members)].tolist())
        degrees = np.bincount(ends, minlength=len(vertices)).tolist()
        incident = dict(zip(vertices, map(tuple, map(islice, repeat(edges), degrees)), strict=True))
        return cls._of(members, incident)

    @classmethod
    def _of(cls, members: dict[Edge, Any], incident: dict[Vertex, Any]) -> Hypergraph:
        """Adopt both mappings, from a caller that has made them agree."""
        graph = object.__new__(cls)
        object.__setattr__(graph, "members", MappingProxyType(members))
        object.__setattr__(graph, "incident", MappingProxyType(incident))
        return graph

    @classmethod
    def from_bipartite(cls, graph: nx.Graph[Any], left: Iterable[Vertex]) -> Hypergraph:
        """Read a bipartite graph: nodes in ``left`` become vertices, all others edges."""
        side = dict.fromkeys(_in_order(left))
        for v in side:
            if v not in graph:
                raise ValueError(f"left node {v!r} is not in the graph")
        if graph.is_directed():
            raise ValueError("the graph is directed; pass graph.to_undirected()")
        for u, v in graph.edges():
            if (u in side) == (v in side):
                raise ValueError(f"edge {(u, v)!r} has both ends on the same side")
        edges = {e: tuple(graph[e]) for e in graph if e not in side}
        return cls(edges, [v for v in graph if v in side])

    @property
    def vertices(self) -> KeysView[Vertex]:
        return self.incident.keys()

    @property
    def edges(self) -> KeysView[Edge]:
        return self.members.keys()

    @property
    def min_degree(self) -> int:
        """δ, or 0 without vertices."""
        return min(map(len, self.incident.values()), default=0)

    @property
    def rank(self) -> int:
        """r, or 0 without edges."""
        return max(map(len, self.members.values()), default=0)

    def induced(self, vertices: Iterable[Vertex]) -> Hypergraph:
        """Return ``vertices`` with the non-empty edges that lie wholly among them."""
        keep = self._among(vertices)
        inside = set(keep).issuperset
        edges = {e: ends for e, ends in self.members.items() if ends and inside(ends)}
        return Hypergraph(edges, keep)

    def trimmed(self, vertices: Iterable[Vertex]) -> Hypergraph:
        """Return ``vertices`` with every edge cut down to them; edges left empty are dropped.

        No kept vertex loses an edge and no edge grows, so δ > r survives trimming.
        """
        keep = self._among(vertices)
        cut = ((e, tuple(v for v in ends if v in keep)) for e, ends in self.members.items())
        return Hypergraph({e: ends for e, ends in cut if ends}, keep)

    def _among(self, vertices: Iterable[Vertex]) -> Collection[Vertex]:
        chosen = set(vertices)
        keep = {v: None for v in self.incident if v in chosen}
        if len(keep) < len(chosen):
            raise ValueError(f"vertex {_in_order(chosen - set(keep))[0]!r} is not in the graph")
        return keep

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Hypergraph) and self._content() == other._content()

    def __hash__(self) -> int:
        return hash(self._content())

    def _content(self) -> tuple[frozenset[Any], frozenset[Any]]:
        edges = frozenset((e, frozenset(ends)) for e, ends in self.members.items())
        return frozenset(self.incident), edges

    def __reduce__(self) -> tuple[Any, ...]:
        return Hypergraph, (dict(self.members), tuple(self.incident))

    def __repr__(self) -> str:
        return f"Hypergraph({dict(self.members)!r}, vertices={list(self.incident)!r})"


def is_networkx(graph: object) -> bool:
    """Tell without importing networkx, which is slow."""
    return hasattr(graph, "adj") and hasattr(graph, "is_multigraph")


def _edges_of(graph: Any) -> list[tuple[Vertex, Vertex]]:
    if not is_networkx(graph):
        raise TypeError(
            "of another library's hypergraph, pass the members of each edge: "
            "H.edges.members(dtype=dict) in XGI, H.incidence_dict in HyperNetX"
        )
    if graph.is_directed():
        raise ValueError("the graph is directed; pass graph.to_undirected()")
    return list(graph.edges())


def _in_order(labels: Iterable[Vertex]) -> tuple[Vertex, ...]:
    """Fix an order that does not depend on the hash seed."""
    if isinstance(labels, _SETS):
        return tuple(sorted(labels, key=_sort_key))
    return tuple(labels)


def _sort_key(label: Vertex) -> tuple[str, Any]:
    if isinstance(label, tuple | frozenset):
        return type(label).__name__, [_sort_key(part) for part in _in_order(label)]
    label = int(label) if isinstance(label, Integral) and not isinstance(label, int) else label
    return type(label).__name__, label if isinstance(label, int | str) else repr(label)
