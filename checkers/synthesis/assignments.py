"""One graph or hypergraph under all assignments of ids."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations
from math import perm
from typing import Any

import networkx as nx

from verified_hall import Hypergraph


@dataclass(frozen=True)
class Assignments:
    """The copies of ``graph`` that are named by ids. They are built one by one, and as often as
    they are asked for. ``count`` is their number, which may be too large for ``len``.
    """

    graph: "nx.Graph[Any] | Hypergraph"
    ids: Sequence[int]
    edge_ids: Sequence[int] = ()

    @property
    def count(self) -> int:
        if isinstance(self.graph, Hypergraph):
            of_edges = perm(len(self.edge_ids), len(self.graph.edges))
            return perm(len(self.ids), len(self.graph.vertices)) * of_edges
        return perm(len(self.ids), len(self.graph))

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[Any]:
        if isinstance(self.graph, Hypergraph):
            return self._hypergraphs(self.graph)
        return self._graphs(self.graph)

    def _graphs(self, graph: "nx.Graph[Any]") -> Iterator["nx.Graph[int]"]:
        for chosen in permutations(self.ids, len(graph)):
            yield nx.relabel_nodes(graph, dict(zip(graph, chosen, strict=True)))

    def _hypergraphs(self, graph: Hypergraph) -> Iterator[Hypergraph]:
        for chosen in permutations(self.ids, len(graph.vertices)):
            id_of = dict(zip(graph.vertices, chosen, strict=True))
            members = [tuple(id_of[v] for v in ends) for ends in graph.members.values()]
            for names in permutations(self.edge_ids, len(members)):
                yield Hypergraph(dict(zip(names, members, strict=True)), chosen)
