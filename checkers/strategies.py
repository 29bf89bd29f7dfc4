"""Hypothesis strategies for instances of the paper's problems, and for the hard shapes among them.

Vertices are 0, 1, 2, ... Sizes are upper bounds, and examples shrink towards small ones.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import combinations, count
from operator import index
from random import Random
from typing import TypeVar

import networkx as nx

from checkers.families import samples
from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph, Vertex

try:
    from hypothesis import strategies as st
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        "checkers.strategies needs the package hypothesis: pip install hypothesis", name=error.name
    ) from error

__all__ = [
    "biregular_bipartite_graphs",
    "clusters",
    "graphs",
    "hard_clusters",
    "hso_hypergraphs",
    "hypergraphs",
    "ids",
    "subdivided_cubic_graphs",
    "three_graphs",
]

_Item = TypeVar("_Item")

# Hypothesis draws each entry of a list about equally often, and shrinks towards the first.
_SEEDS = st.integers(0, 2**32)
_ORDERS = st.sampled_from(["kept", "reversed", "shuffled"])
_MOSTLY = st.sampled_from([True, True, True, False])
_SURPLUS = st.sampled_from([0, 0, 0, 0, 0, 0, 1, 2])  # of δ over the least that is allowed


@st.composite
def hypergraphs(
    draw: st.DrawFn, max_vertices: int = 8, max_edges: int = 12, max_rank: int = 4
) -> Hypergraph:
    """Hypergraphs with non-empty edges; parallel edges and isolated vertices occur.

    Some are regular with δ = r, so that a saturating matching exists and needs every edge.
    """
    sizes = _Sizes(draw)
    if index(max_edges) > 0 and draw(st.booleans()):
        n = sizes.up_to(min(max_vertices, max_edges))
        rank, seed = sizes.up_to(min(n, index(max_rank))), sizes.seed()
        return draw(_rearranged(_regular_hypergraph(n, rank, rank, seed), seed))
    n = draw(_up_to(max_vertices))
    edge = st.sets(st.integers(0, n - 1), min_size=1, max_size=index(max_rank))
    return Hypergraph(draw(st.lists(edge, max_size=index(max_edges))), range(n))


@st.composite
def hso_hypergraphs(
    draw: st.DrawFn, max_vertices: int = 20, max_rank: int = 4, factor: int = 1, slack: int = 1
) -> Hypergraph:
    """Hypergraphs with δ ≥ factor·r + slack, by default δ > r: regular, thin or irregular.

    Most have the least δ that is allowed. In some, the neighbors of one vertex want all its edges.
    """
    sizes = _Sizes(draw)
    n, rank, seed = sizes.up_to(max_vertices), sizes.up_to(max_rank), sizes.seed()
    delta = index(factor) * rank + index(slack) + draw(_SURPLUS)
    shape = draw(st.sampled_from([*["regular"] * 6, "thin", "irregular"]))
    if shape == "regular":
        graph = _regular_hypergraph(n, delta, rank, seed)
    elif shape == "thin":
        graph = samples.thin_hypergraph(n, delta, rank)
    else:
        graph = _irregular_hypergraph(n, delta, rank, seed)
    return draw(_shrinkable(draw(_rearranged(graph, seed))))


@st.composite
def biregular_bipartite_graphs(
    draw: st.DrawFn, max_left: int = 24, max_degree: int = 6
) -> nx.Graph[int]:
    """Bipartite graphs with one degree on the left and a smaller one on the right.

    As in networkx, the node attribute "bipartite" is 0 on the left and 1 on the right.
    """
    max_left, max_degree = index(max_left), index(max_degree)
    sizes = _Sizes(draw)
    rank = sizes.up_to(min(max_left, max_degree - 1))
    delta = rank + 1 if draw(_MOSTLY) else draw(st.integers(rank + 1, max_degree))
    n, seed = rank * sizes.up_to(max_left // rank), sizes.seed()
    edges = draw(_rearranged(_regular_hypergraph(n, delta, rank, seed), seed)).members.values()
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(range(n), bipartite=0)
    graph.add_nodes_from(range(n, n + len(edges)), bipartite=1)
    graph.add_edges_from((v, right) for right, edge in enumerate(edges, n) for v in edge)
    return graph


@st.composite
def graphs(draw: st.DrawFn, max_vertices: int = 12) -> nx.Graph[int]:
    """Simple graphs: sparse, dense, and nearly regular of a low degree, bipartite or not."""
    shape = draw(st.sampled_from(["sparse", "dense", *["regular"] * 3, "bipartite"]))
    if shape in ("regular", "bipartite"):
        sizes = _Sizes(draw)
        n, degree = sizes.up_to(max_vertices), draw(st.sampled_from([2, 3, 3, 3, 4, 5]))
        return _nearly_regular_graph(n, degree, sizes.seed(), bipartite=shape == "bipartite")
    n = draw(_up_to(max_vertices))
    graph: nx.Graph[int] = nx.empty_graph(n)
    graph.add_edges_from(draw(_pairs(n)))
    return nx.complement(graph) if shape == "dense" else graph


@st.composite
def three_graphs(draw: st.DrawFn, max_vertices: int = 40) -> nx.Graph[int]:
    """Graphs with Δ ≤ 3 and no two adjacent vertices of degree 3, connected or not."""
    n = draw(_up_to(max_vertices))
    graph = samples.random_three_graph(n, draw(_SEEDS))
    if graph.edges:
        graph.remove_edges_from(draw(st.lists(st.sampled_from(list(graph.edges)))))
    return graph


def subdivided_cubic_graphs(max_cubic: int = 30) -> st.SearchStrategy[nx.Graph[int]]:
    """The (3)-graphs in which every edge meets three others; ``max_cubic`` have degree 3."""
    sizes = st.integers(2, index(max_cubic) // 2).map(lambda half: 2 * half)
    return st.builds(samples.subdivided_cubic_graph, sizes, _SEEDS)


@st.composite
def clusters(draw: st.DrawFn, max_vertices: int = 20) -> Cluster:
    """Connected pieces of (3)-graphs, with center 0 and a fresh tail for each boundary edge."""
    graph = samples.random_three_graph(draw(_up_to(2 * index(max_vertices))), draw(_SEEDS))
    place = {0: 0}
    for _ in range(draw(_up_to(max_vertices)) - 1):
        if frontier := sorted(nx.node_boundary(graph, place)):
            place[draw(st.sampled_from(frontier))] = len(place)
    edges = [(place[u], place[v]) for u, v in graph.edges if u in place and v in place]
    heads = [place[u] for u in place for v in graph[u] if v not in place]
    return Cluster(0, tuple(edges), tuple(zip(heads, count(len(place)))))


def hard_clusters(power: int = 10) -> st.SearchStrategy[Cluster]:
    """Tree clusters whose degrees alternate 2 and 3, as around an independent set of G^power."""
    trees = st.builds(samples.hard_cluster, _SEEDS, st.just(index(power)))
    return st.builds(_renumbered_cluster, trees, _ORDERS, _SEEDS)


def ids(vertices: Iterable[Vertex]) -> st.SearchStrategy[dict[Vertex, int]]:
    """Distinct ids from 1 to n³: ascending along ``vertices``, descending, or in any order."""
    order = list(vertices)
    n = len(order)
    spread = st.lists(st.integers(1, max(1, n**3)), min_size=n, max_size=n, unique=True)
    values = st.just(list(range(1, n + 1))) | spread.map(sorted)
    arranged = values | values.map(lambda found: found[::-1]) | values.flatmap(st.permutations)
    return arranged.map(lambda found: dict(zip(order, found, strict=True)))


def _up_to(most: int) -> st.SearchStrategy[int]:
    return st.integers(1, index(most))


class _Sizes:
    """Draws sizes that are mostly large, and then a seed that depends on all these draws.

    Hypothesis makes most examples from the last one, by copying one draw over another. That often
    turns a single draw into 1, so a size is the largest of three. And as the seed changes with each
    of the three, a copy that keeps the size still gives a new sample.
    """

    def __init__(self, draw: st.DrawFn) -> None:
        self._draw = draw
        self._drawn: list[int] = []

    def up_to(self, most: int) -> int:
        three = [self._draw(_up_to(most)) for _ in range(3)]
        self._drawn += three
        return max(three)

    def seed(self) -> int:
        return Random(f"{self._draw(_SEEDS)} {self._drawn}").getrandbits(32)


def _regular_hypergraph(n: int, delta: int, rank: int, seed: int) -> Hypergraph:
    """Return a random hypergraph whose edges are grouped by vertex.

    The edges of the last vertex come first. If its neighbors each take their first free edge in
    turn, they take these, and leave it none.
    """
    graph = samples.random_regular_hypergraph(n, delta, rank, seed)
    edges = sorted(graph.members.values(), key=max, reverse=True)
    return Hypergraph(edges, range(n))


def _irregular_hypergraph(n: int, delta: int, rank: int, seed: int) -> Hypergraph:
    """Give each vertex in turn the edges that it lacks, each with a few random others in it."""
    random = Random(seed)
    degree: Counter[int] = Counter()
    edges: list[set[int]] = []
    for v in range(n):
        while degree[v] < delta:
            edges.append({v, *random.choices(range(n), k=random.randrange(rank))})
            degree.update(edges[-1])
    return Hypergraph(edges, range(n))


@st.composite
def _rearranged(draw: st.DrawFn, graph: Hypergraph, seed: int) -> Hypergraph:
    """Number the vertices and list the edges as they are, from the other end, or at random."""
    vertex_order, edge_order = draw(_ORDERS), draw(_ORDERS)
    number = {v: i for i, v in enumerate(_in_order(graph.vertices, vertex_order, seed))}
    edges = _in_order(graph.members.values(), edge_order, seed)
    return Hypergraph([sorted(number[v] for v in edge) for edge in edges], range(len(number)))


@st.composite
def _shrinkable(draw: st.DrawFn, graph: Hypergraph) -> Hypergraph:
    """Let shrinking delete single vertices, which keeps the degrees of the others.

    A smaller size would give an unrelated sample, on which the test seldom fails again. So each
    vertex draws a byte, and goes if that is 0: rarely by chance, but shrinking tries it.
    """
    n = len(graph.vertices)
    marks = draw(st.binary(min_size=n, max_size=n))
    rest = graph.trimmed([v for v in range(n) if marks[v] > 0] or [0])
    number = {v: i for i, v in enumerate(rest.vertices)}
    edges = [[number[v] for v in edge] for edge in rest.members.values()]
    return Hypergraph(edges, range(len(number)))


def _renumbered_cluster(cluster: Cluster, order: str, seed: int) -> Cluster:
    """Put the edges, and the vertices inside but for the center 0, in another order.

    From the center outwards, a greedy algorithm colors every tree.
    """
    inside = [0, *_in_order(range(1, len(cluster.at)), order, seed)]
    number = {v: i for i, v in enumerate(inside)}
    edges = [(number[u], number[v]) for u, v in _in_order(cluster.edges, order, seed)]
    heads = [number[head] for head, _ in _in_order(cluster.boundary, order, seed)]
    return Cluster(0, tuple(edges), tuple(zip(heads, count(len(inside)))))


def _nearly_regular_graph(n: int, degree: int, seed: int, *, bipartite: bool) -> nx.Graph[int]:
    """Add edges in a random order, wherever both ends have fewer than ``degree`` so far."""
    left = set(Random(seed).sample(range(n), n // 2))
    graph: nx.Graph[int] = nx.empty_graph(n)
    for u, v in _in_order(combinations(range(n), 2), "shuffled", seed):
        if bipartite and (u in left) == (v in left):
            continue
        if len(graph[u]) < degree and len(graph[v]) < degree:
            graph.add_edge(u, v)
    return graph


def _in_order(items: Iterable[_Item], order: str, seed: int) -> list[_Item]:
    listed = list(items)
    if order == "reversed":
        listed.reverse()
    elif order == "shuffled":
        Random(f"order {seed}").shuffle(listed)  # unrelated to what else the seed decides
    return listed


def _pairs(n: int) -> st.SearchStrategy[list[tuple[int, int]]]:
    pairs = list(combinations(range(n), 2))
    if not pairs:
        return st.just([])
    sizes = st.integers(0, len(pairs))
    return sizes.flatmap(lambda size: st.lists(st.sampled_from(pairs), min_size=size))
