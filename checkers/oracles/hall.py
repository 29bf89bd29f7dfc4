"""SAT oracles for Hall subgraphs of one given hypergraph."""

from collections.abc import Collection, Iterable
from functools import lru_cache

from checkers.oracles.cnf import Formula
from checkers.oracles.sat import incremental
from verified_hall.hypergraph import Hypergraph, Vertex


class _Oracle:
    """One solver for all subgraphs of a hypergraph on vertices 0..n-1, selected by assumptions.

    in[v]: v is in the Hall subgraph. takes[v, e]: v is matched to e. has[v, e]: v lies in e.
    The formula is satisfiable exactly when the vertices with in[v] span a Hall subgraph.
    """

    def __init__(self, n: int, edges: tuple[tuple[int, ...], ...]) -> None:
        f = Formula()
        self.inside = [f.var("in", v) for v in range(n)]
        self.known = [f.var("known", v) for v in range(n)]
        self.has = [{v: f.var("has", v, e) for v in ends} for e, ends in enumerate(edges)]
        options: list[list[int]] = [[] for _ in range(n)]
        for e, has in enumerate(self.has):
            takes = {v: f.var("takes", v, e) for v in has}
            used = f.any_of(*takes.values())
            f.at_most_one("an edge has one owner", takes.values())
            for v in has:
                f.constraint("owners are members")(-takes[v], has[v])
                f.constraint("used edges lie inside")(-used, -has[v], self.inside[v])
                options[v].append(takes[v])
        for v in range(n):
            f.constraint("inside vertices own an edge")(-self.inside[v], *options[v])
        self.larger = f.any_of(*(f.all_of(self.inside[v], -self.known[v]) for v in range(n)))
        self.solver = incremental(f)
        self.columns: list[dict[tuple[int, ...], list[int]]] = [{} for _ in edges]

    def select(self, edges: Iterable[tuple[int, ...]]) -> list[int]:
        literals: list[int] = []
        for has, cached, ends in zip(self.has, self.columns, edges, strict=True):
            if ends not in cached:
                cached[ends] = [x if v in ends else -x for v, x in has.items()]
            literals += cached[ends]
        return literals


@lru_cache(maxsize=64)
def _complete(n: int, m: int) -> _Oracle:
    return _Oracle(n, (tuple(range(n)),) * m)


class _Query:
    """A hypergraph bound to an oracle. Small ones of the same size share a solver."""

    def __init__(self, graph: Hypergraph) -> None:
        self.vertices = list(graph.vertices)
        n, edges = len(self.vertices), tuple(graph.members.values())
        if self.vertices != list(range(n)):
            number = {v: i for i, v in enumerate(self.vertices)}
            edges = tuple(tuple(number[v] for v in ends) for ends in edges)
        self.oracle = _complete(n, len(edges)) if n * len(edges) <= 200 else _Oracle(n, edges)
        self.selected = self.oracle.select(edges)

    def signs(self, variables: list[int], chosen: Collection[Vertex]) -> list[int]:
        return [x if v in chosen else -x for v, x in zip(self.vertices, variables, strict=True)]

    def spans(self, chosen: Collection[Vertex]) -> bool:
        """Is there a Hall subgraph on exactly these vertices?"""
        return bool(
            self.oracle.solver.solve(self.selected + self.signs(self.oracle.inside, chosen))
        )

    def exceeds(self, known: Collection[Vertex]) -> bool:
        """Does a Hall subgraph contain another vertex?"""
        wanted = [*self.signs(self.oracle.known, known), self.oracle.larger]
        return bool(self.oracle.solver.solve(self.selected + wanted))


def has_saturating_matching(graph: Hypergraph) -> bool:
    return _Query(graph).spans(graph.vertices)


def is_largest_hall_subgraph(graph: Hypergraph, vertices: Collection[Vertex]) -> bool:
    """Do these vertices span a Hall subgraph that contains every other one?"""
    query = _Query(graph)
    if vertices and not query.spans(vertices):
        return False
    return len(vertices) == len(query.vertices) or not query.exceeds(vertices)


def largest_hall_vertices(graph: Hypergraph) -> set[Vertex]:
    """Return the vertices that lie in some Hall subgraph."""
    query, found = _Query(graph), set[Vertex]()
    while query.exceeds(found):
        model = set(query.oracle.solver.get_model())
        found |= {v for v, x in zip(query.vertices, query.oracle.inside, strict=True) if x in model}
    return found


def smallest_hall_radius(graph: Hypergraph, v: Vertex) -> int | None:
    """Return the least radius of a ball around ``v`` that holds a Hall subgraph with ``v``."""
    query = _Query(graph)
    inside = dict(zip(query.vertices, query.oracle.inside, strict=True))
    for radius, near in enumerate(balls(graph, v)):
        wanted = [inside[v], *(-x for u, x in inside.items() if u not in near)]
        if query.oracle.solver.solve(query.selected + wanted):
            return radius
    return None


def balls(graph: Hypergraph, v: Vertex) -> list[set[Vertex]]:
    """Return the balls of radius 0, 1, ... around ``v``, up to its whole component."""
    found = [{v}]
    while True:
        near = found[-1]
        grown = near.union(*(ends for ends in graph.members.values() if not near.isdisjoint(ends)))
        if grown == near:
            return found
        found.append(grown)
