"""Validators written from the problem definitions. Each yields the violations that it finds.

A solution is a sequence of records, not a mapping, so that repeated records are seen.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from fractions import Fraction
from itertools import filterfalse
from typing import TYPE_CHECKING, Any, TypeAlias

from verified_hall.hypergraph import Edge, Hypergraph, Vertex

if TYPE_CHECKING:
    import networkx as nx

ColoredEdges: TypeAlias = Iterable[tuple[Vertex, Vertex, Hashable]]


def max_degree(graph: nx.Graph[Any]) -> int:
    """Return Δ of a graph or multigraph without loops."""
    if graph.is_multigraph():
        return max((degree for _, degree in graph.degree), default=0)
    return max([len(neighbors) for _, neighbors in graph.adjacency()], default=0)


def orientation(
    graph: Hypergraph, tails: Iterable[tuple[Edge, Vertex]], excused: Collection[Vertex] = ()
) -> Iterator[str]:
    """Every non-empty edge has one tail among its members, and no vertex is a sink."""
    members, oriented, happy = graph.members, set(), set(excused)
    for e, tail in tails:
        if e not in members:
            yield f"edge {e!r} is not in the input"
        elif e in oriented:
            yield f"edge {e!r} is oriented more than once"
        elif tail not in members[e]:
            yield f"edge {e!r} does not contain its tail {tail!r}"
        else:
            happy.add(tail)
        oriented.add(e)
    for e in filterfalse(oriented.__contains__, members):
        if members[e]:
            yield f"edge {e!r} is missing"
    for v in filterfalse(happy.__contains__, graph.vertices):
        yield f"vertex {v!r} is a sink"


def matching(
    graph: Hypergraph, pairs: Iterable[tuple[Vertex, Edge]], saturated: Iterable[Vertex]
) -> Iterator[str]:
    """The pairs are incidences, use nothing twice, and cover the ``saturated`` vertices."""
    members, matched = graph.members, set()
    user: dict[Edge, Vertex] = {}
    for v, e in pairs:
        if e not in members:
            yield f"edge {e!r} is not in the input"
        elif v not in members[e]:
            yield f"vertex {v!r} is matched to edge {e!r}, which does not contain it"
        if v in matched:
            yield f"vertex {v!r} is matched more than once"
        elif e in user:
            yield f"vertices {user[e]!r} and {v!r} share edge {e!r}"
        matched.add(v)
        user[e] = v
    for v in saturated:
        if v not in matched:
            yield f"vertex {v!r} is unmatched"


def hall_graph(
    graph: Hypergraph, pairs: Collection[tuple[Vertex, Edge]], containing: Iterable[Vertex] = ()
) -> Iterator[str]:
    """The pairs are a matching whose edges lie wholly among the matched vertices."""
    yield from matching(graph, pairs, containing)
    members, inside = graph.members, set(dict(pairs))
    if inside.issuperset(graph.incident):
        return
    for _, e in pairs:
        if not inside.issuperset(members.get(e, ())):
            outside = next(v for v in members[e] if v not in inside)
            yield f"edge {e!r} contains vertex {outside!r}, which is outside the Hall graph"


def subgraph(graph: Hypergraph, part: Hypergraph, matching: Mapping[Vertex, Edge]) -> Iterator[str]:
    """``part`` has the matched vertices, and whole edges that include the matched ones."""
    if part.vertices != matching.keys():
        yield "the subgraph's vertices are not the matched ones"
    if part is not graph:
        yield from whole_edges(graph, part)
        yield from (f"edge {e!r} is missing" for e in matching.values() if e not in part.members)


def whole_edges(graph: Hypergraph, part: Hypergraph) -> Iterator[str]:
    for e, ends in part.members.items():
        if e not in graph.members or set(graph.members[e]) != set(ends):
            yield f"edge {e!r} is not as in the input"


def violator(graph: Hypergraph, vertices: Iterable[Vertex]) -> Iterator[str]:
    """The vertices touch fewer edges than they number."""
    chosen = dict.fromkeys(vertices)
    yield from (f"vertex {v!r} is not in the input" for v in chosen if v not in graph.incident)
    touched = sum(any(v in chosen for v in ends) for ends in graph.members.values())
    if touched >= len(chosen):
        yield f"{len(chosen)} vertices that touch {touched} edges are no Hall violator"


def weak_splitting(graph: Hypergraph, colors: Iterable[tuple[Edge, Hashable]]) -> Iterator[str]:
    """Every non-empty edge has one of two colors, and every vertex sees both."""
    color: dict[Edge, Hashable] = {}
    for e, c in colors:
        if e not in graph.members:
            yield f"edge {e!r} is not in the input"
        elif e in color:
            yield f"edge {e!r} is colored more than once"
        color[e] = c
    yield from (
        f"edge {e!r} is missing" for e in graph.edges if e not in color and graph.members[e]
    )
    yield from _palette(color.values(), 2)
    for v, edges in graph.incident.items():
        if len({color[e] for e in edges if e in color}) < 2:
            yield f"vertex {v!r} does not see both colors"


def edge_coloring(graph: nx.Graph[Any], colors: ColoredEdges, limit: int) -> Iterator[str]:
    """Every edge has one of at most ``limit`` colors, and adjacent edges differ."""
    colors = list(colors)
    yield from _each_edge_once(graph, colors)
    first: dict[tuple[Vertex, Hashable], Vertex] = {}
    for u, v, c in colors:
        for here, there in (u, v), (v, u):
            if (other := first.setdefault((here, c), there)) != there:
                yield f"edges {(here, other)!r} and {(here, there)!r} share color {c!r}"
    yield from _palette((c for _, _, c in colors), limit)


def multigraph_coloring(
    graph: nx.MultiGraph[Any], colors: ColoredEdges, limit: int
) -> Iterator[str]:
    """Each of the parallel edges has a record of its own, and edges that share an end differ."""
    colors = list(colors)
    yield from _each_parallel_edge_once(graph, colors)
    holder: dict[tuple[Vertex, Hashable], tuple[Vertex, Vertex]] = {}
    for u, v, c in colors:
        for other in dict.fromkeys(holder[end, c] for end in (u, v) if (end, c) in holder):
            yield f"edges {other!r} and {(u, v)!r} share color {c!r}"
        holder[u, c] = holder[v, c] = u, v
    yield from _palette((c for _, c in holder), limit)


def degree_splitting(
    graph: nx.Graph[Any], colors: ColoredEdges, gamma: Fraction, slack: int = 4
) -> Iterator[str]:
    """Every edge has one of two colors, whose counts at a vertex differ by γ·d + slack at most."""
    colors = list(colors)
    each_once = _each_parallel_edge_once if graph.is_multigraph() else _each_edge_once
    yield from each_once(graph, colors)
    yield from _palette((c for _, _, c in colors), 2)
    balance: Counter[Vertex] = Counter()
    for u, v, c in colors:
        for end in u, v:
            balance[end] += 1 if c == colors[0][2] else -1
    for v in graph:
        gap, allowed = abs(balance[v]), gamma * graph.degree[v] + slack
        if gap > allowed:
            yield f"vertex {v!r} has discrepancy {gap}, above {float(allowed):g}"


def three_graph(graph: nx.Graph[Any]) -> Iterator[str]:
    """No degree exceeds 3, and no two vertices of degree 3 are adjacent."""
    degree = dict(graph.degree)
    yield from (f"vertex {v!r} has degree {degree[v]}" for v in graph if degree[v] > 3)
    for u, v in graph.edges():
        if degree[u] == degree[v] == 3:
            yield f"edge {(u, v)!r} joins two vertices of degree 3"


def _each_edge_once(graph: nx.Graph[Any], colors: ColoredEdges) -> Iterator[str]:
    seen = set()
    for u, v, _ in colors:
        if not graph.has_edge(u, v):
            yield f"edge {(u, v)!r} is not in the input"
        elif (u, v) in seen or (v, u) in seen:
            yield f"edge {(u, v)!r} is colored more than once"
        seen.add((u, v))
    for u, v in graph.edges():
        if (u, v) not in seen and (v, u) not in seen:
            yield f"edge {(u, v)!r} is missing"


def _each_parallel_edge_once(graph: nx.Graph[Any], colors: ColoredEdges) -> Iterator[str]:
    uncolored = Counter(frozenset(e) for e in graph.edges())
    for u, v, _ in colors:
        if not graph.has_edge(u, v):
            yield f"edge {(u, v)!r} is not in the input"
        elif not uncolored[frozenset((u, v))]:
            yield f"edge {(u, v)!r} is colored more often than it occurs"
        else:
            uncolored[frozenset((u, v))] -= 1
    for e in graph.edges():
        if missing := uncolored.pop(frozenset(e), 0):
            yield f"edge {e!r} is missing, {missing} of {graph.number_of_edges(*e)} times"


def _palette(colors: Iterable[Hashable], limit: int) -> Iterator[str]:
    if (used := len(set(colors))) > limit:
        yield f"too many colors: {used} are used and {limit} allowed"
