"""A user's own instances, which may have any labels and attributes, on their way to a trial."""

from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import cache
from itertools import chain
from random import Random
from typing import Any

import networkx as nx

from checkers.conjectures.result import SearchError
from checkers.conjectures.trials.scope import Scope
from checkers.families.named import LISTS
from checkers.families.records import describe
from checkers.oracles import validators
from verified_hall.formats import FormatError
from verified_hall.hypergraph import Hypergraph


def relabeled(instance: Any, limit: int) -> tuple[Iterator[Any], bool]:
    """Return the instance as it is, and then seeded copies of it, ``limit`` in all.

    In a copy the vertices trade their labels, and vertices and edges come in another order.
    Attributes and directions stay with the vertex or edge that has them.
    """
    if limit > 1 and not isinstance(instance, Hypergraph | nx.Graph):
        raise SearchError("a given cluster is tried only as it is; leave labelings at 1")
    copies = (_shuffled(instance, Random(seed)) for seed in range(1, limit))
    return chain([instance], copies), False


def _shuffled(instance: Any, random: Random) -> Any:
    def mixed(items: Any) -> list[Any]:
        return random.sample(list(items), len(items))

    vertices = instance.vertices if isinstance(instance, Hypergraph) else instance.nodes
    name = dict(zip(vertices, mixed(vertices), strict=True))
    order = mixed(vertices)
    if isinstance(instance, Hypergraph):
        edges = {e: [name[v] for v in mixed(instance.members[e])] for e in mixed(instance.edges)}
        return Hypergraph(edges, [name[v] for v in order])
    graph = instance.__class__()
    graph.graph = copy(instance.graph)
    graph.add_nodes_from((name[v], instance.nodes[v]) for v in order)
    keys = {"keys": True} if instance.is_multigraph() else {}
    listed = mixed(instance.edges(data=True, **keys))
    graph.add_edges_from((name[u], name[v], *rest) for u, v, *rest in listed)
    return graph


@dataclass(frozen=True)
class Posed:
    """What a problem is posed on. An instance of another kind is an error, and no verdict."""

    problem: str
    families: tuple[str, ...]
    takes_loops: bool

    def require(self, instance: Any) -> None:
        if cause := self._misfit(instance):
            raise SearchError(f"{self.problem} {cause}\non {describe(instance):.2000}")

    def guarding(self, fault: Callable[..., str]) -> Callable[..., str]:
        def guarded(instance: Any, **varied: Any) -> str:
            self.require(instance)
            return fault(instance, **varied)

        return guarded

    def _misfit(self, instance: Any) -> str:
        if "hypergraphs" in self.families:
            return "" if isinstance(instance, Hypergraph) else "needs a Hypergraph"
        if not isinstance(instance, nx.Graph):
            return "needs a networkx graph"
        if not self.takes_loops and nx.number_of_selfloops(instance):
            return "is not posed on a graph with a loop"
        if instance.is_multigraph() and "multigraphs" not in self.families:
            return "is not posed on a multigraph"
        if self.families == ("three-graphs",):
            for fault in validators.three_graph(instance.to_undirected(as_view=True)):
                return f"needs a (3)-graph, but {fault}"
        return ""


class GivenProgram:
    """A `Program` on the user's instances. It is sent their edges, on the vertices 0..n-1.

    ``program(family, format)`` makes the `Program`, which for parallel edges is another one.
    """

    def __init__(self, program: Callable[..., Any], posed: Posed, format: str | None) -> None:
        self._posed = posed
        self._usual = "hypergraphs" if "hypergraphs" in posed.families else "graphs"
        self._program = cache(lambda family: program(family, format))
        self._program(self._usual)  # which refuses a format that does not suit
        self._is_list = format in LISTS or (format is None and self._usual == "graphs")
        self.terms = ""
        if self._is_list:
            self.terms = ", except those with an isolated vertex, which a list cannot hold"

    def within(self, scope: Scope) -> Scope:
        return scope

    def labeled(self, instance: Any, limit: int) -> tuple[Iterator[Hypergraph], bool]:
        self._posed.require(instance)
        plain = numbered(instance)
        if self._is_list and not _min_degree(plain):
            return iter(()), True
        found: tuple[Iterator[Hypergraph], bool] = self._program(self._usual).labeled(plain, limit)
        return found

    def instance(self, sent: Hypergraph) -> Any:
        return self._for(sent).instance(sent)

    def text(self, sent: Hypergraph) -> str:
        return str(self._for(sent).text(sent))

    def fault(self, sent: Hypergraph) -> str:
        try:
            return str(self._for(sent).fault(sent))
        except FormatError as error:
            raise SearchError(f"{error}\non {describe(sent):.2000}") from None

    def _for(self, sent: Hypergraph) -> Any:
        is_parallel = len(set(map(frozenset, sent.members.values()))) < len(sent.edges)
        is_multigraph = is_parallel and self._usual == "graphs"
        return self._program("multigraphs" if is_multigraph else self._usual)


def _min_degree(instance: Any) -> int:
    if isinstance(instance, Hypergraph):
        return instance.min_degree
    return int(min((degree for _, degree in instance.degree), default=0))


def numbered(instance: Any) -> Any:
    """Return a copy on the vertices 0..n-1, without attributes. These names stay as they are.

    >>> numbered(nx.Graph(["ab", "bc"])).edges
    EdgeView([(0, 1), (1, 2)])
    """
    vertices = list(instance.vertices if isinstance(instance, Hypergraph) else instance)
    numbers = range(len(vertices))
    order = numbers if set(vertices) == set(numbers) else vertices
    number = dict(zip(order, numbers, strict=True))
    if isinstance(instance, Hypergraph):
        return Hypergraph([[number[v] for v in e] for e in instance.members.values()], numbers)
    if instance.is_directed():
        cause = "a program cannot be sent a directed graph"
        raise SearchError(f"{cause}\non {describe(instance):.2000}")
    graph: nx.Graph[int] = nx.MultiGraph() if instance.is_multigraph() else nx.Graph()
    graph.add_nodes_from(numbers)
    graph.add_edges_from((number[u], number[v]) for u, v in instance.edges())
    return graph
