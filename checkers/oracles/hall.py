"""SAT oracles for Hall subgraphs of one given hypergraph."""

from collections.abc import Callable, Collection
from functools import cache, lru_cache, partial
from operator import call
from typing import Any, TypeVar

from checkers.oracles.cnf import Formula
from checkers.oracles.sat import incremental
from verified_hall.hypergraph import Hypergraph, Vertex

__all__ = ["has_saturating_matching", "largest_hall_vertices", "smallest_hall_radius"]

Edges = tuple[tuple[int, ...], ...]


class _Matchings:
    """One solver for all hypergraphs whose edges are subsets of the given ones.

    takes[e][v]: vertex v is matched to edge e. With those of non-members assumed false, the
    formula is satisfiable exactly when there is a saturating matching.
    """

    def __init__(self, n: int, edges: Edges) -> None:
        f = Formula()
        self.takes = [{v: f.var("takes", v, e) for v in ends} for e, ends in enumerate(edges)]
        options: list[list[int]] = [[] for _ in range(n)]
        for takes in self.takes:
            f.at_most_one("an edge has one owner", takes.values())
            for v, x in takes.items():
                options[v].append(x)
        self.constrain(f, options)
        self.solver = incremental(f)
        self.columns = [cache(partial(self.column, e)) for e in range(len(edges))]

    def constrain(self, f: Formula, options: list[list[int]]) -> None:
        for literals in options:
            f.constraint("every vertex owns an edge")(*literals)

    def column(self, e: int, ends: tuple[int, ...]) -> list[int]:
        """Return the assumptions that make ``ends`` the members of edge e."""
        return [-x for v, x in self.takes[e].items() if v not in ends]

    def solve(self, edges: Edges, assumptions: list[int]) -> bool:
        for literals in map(call, self.columns, edges):
            assumptions += literals
        return bool(self.solver.solve(assumptions))


class _Subgraphs(_Matchings):
    """The same for a part: satisfiable exactly when the vertices with inside[v] are a Hall graph.

    has[e][v]: v is a member of e. ``larger``: some vertex is inside that is not known[v].
    """

    def constrain(self, f: Formula, options: list[list[int]]) -> None:
        self.inside = [f.var("inside", v) for v in range(len(options))]
        self.known = [f.var("known", v) for v in range(len(options))]
        self.has = [{v: f.var("has", v, e) for v in takes} for e, takes in enumerate(self.takes)]
        for takes, has in zip(self.takes, self.has, strict=True):
            used = f.any_of(*takes.values())
            for v in takes:
                f.constraint("used edges lie inside")(-used, -has[v], self.inside[v])
        for inside, literals in zip(self.inside, options, strict=True):
            f.constraint("inside vertices own an edge")(-inside, *literals)
        pairs = zip(self.inside, self.known, strict=True)
        self.larger = f.any_of(*(f.all_of(inside, -known) for inside, known in pairs))

    def column(self, e: int, ends: tuple[int, ...]) -> list[int]:
        return super().column(e, ends) + [self.has[e][v] for v in ends]


S = TypeVar("S", bound=_Matchings)


@lru_cache(maxsize=64)
def _complete(kind: Any, n: int, m: int) -> Any:
    return kind(n, (tuple(range(n)),) * m)


def _bind(kind: Callable[[int, Edges], S], graph: Hypergraph) -> tuple[S, Edges]:
    """Return a solver, and the edges by vertex positions. Small graphs of a size share one."""
    n, edges = len(graph.incident), tuple(graph.members.values())
    if list(graph.incident) != list(range(n)):
        number = {v: i for i, v in enumerate(graph.incident)}
        edges = tuple(tuple(number[v] for v in ends) for ends in edges)
    if n * len(edges) <= 200:
        return _complete(kind, n, len(edges)), edges
    return kind(n, edges), edges


def _signs(graph: Hypergraph, variables: list[int], chosen: Collection[Vertex]) -> list[int]:
    return [x if v in chosen else -x for v, x in zip(graph.incident, variables, strict=True)]


def has_saturating_matching(graph: Hypergraph) -> bool:
    oracle, edges = _bind(_Matchings, graph)
    return oracle.solve(edges, [])


def reaches_beyond(graph: Hypergraph, vertices: Collection[Vertex]) -> bool:
    """Has some Hall subgraph a vertex besides these vertices of the graph?"""
    if len(vertices) == len(graph.incident):
        return False
    oracle, edges = _bind(_Subgraphs, graph)
    return oracle.solve(edges, [oracle.larger, *_signs(graph, oracle.known, vertices)])


def largest_hall_vertices(graph: Hypergraph) -> set[Vertex]:
    """Return the vertices that lie in some Hall subgraph."""
    oracle, edges = _bind(_Subgraphs, graph)
    found: set[Vertex] = set()
    while oracle.solve(edges, [oracle.larger, *_signs(graph, oracle.known, found)]):
        model = set(oracle.solver.get_model())
        found |= {v for v, x in zip(graph.vertices, oracle.inside, strict=True) if x in model}
    return found


def smallest_hall_radius(graph: Hypergraph, v: Vertex) -> int | None:
    """Return the least radius of a ball around ``v`` that holds a Hall subgraph with ``v``."""
    oracle, edges = _bind(_Subgraphs, graph)
    inside = dict(zip(graph.vertices, oracle.inside, strict=True))
    for radius, near in enumerate(balls(graph, v)):
        if oracle.solve(edges, [inside[v], *(-x for u, x in inside.items() if u not in near)]):
            return radius
    return None


def ball_of(graph: Hypergraph, v: Vertex, radius: int) -> set[Vertex]:
    """Return the vertices within distance ``radius`` of ``v``."""
    around = balls(graph, v)
    return around[min(radius, len(around) - 1)]


def balls(graph: Hypergraph, v: Vertex) -> list[set[Vertex]]:
    """Return the balls of radius 0, 1, ... around ``v``, up to its whole component."""
    found = [{v}]
    while True:
        near = found[-1]
        grown = near.union(*(ends for ends in graph.members.values() if not near.isdisjoint(ends)))
        if grown == near:
            return found
        found.append(grown)
