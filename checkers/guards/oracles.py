"""The oracles that answer questions about one instance, against trying every possibility."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from itertools import combinations, count, permutations, product
from typing import Any

import networkx as nx

from checkers.families.family import listed
from checkers.families.hypergraphs import hypergraphs
from checkers.families.multigraphs import multigraphs
from checkers.framework.check import Json
from checkers.guards.control import each, named, same
from checkers.guards.graph_validators import up_to
from checkers.guards.hypergraph_validators import TINY, parts
from checkers.oracles import brute_force, hall
from checkers.oracles.coloring import extension_oracle, has_edge_coloring, has_weak_splitting
from checkers.oracles.round_counts import radius_of
from verified_hall import Hypergraph

FORK = nx.Graph([(0, 1), (0, 2), (0, 3), (3, 4), (3, 5)])
LONG_FORK = nx.Graph([(0, 1), (0, 2), (0, 3), (3, 4), (4, 5), (4, 6)])


def inside(graph: Hypergraph, vertices: Collection[Any]) -> list[Any]:
    outside = graph.vertices - set(vertices)
    return [e for e in graph.edges if not any(e in graph.incident[v] for v in outside)]


def spans_hall_graph(graph: Hypergraph, vertices: Collection[Any]) -> bool:
    picks = permutations(inside(graph, vertices), len(vertices))
    return any(all(e in graph.incident[v] for v, e in zip(vertices, p, strict=True)) for p in picks)


@named(
    "hall-oracles",
    "the oracles for Hall subgraphs, on hypergraphs with ≤ 3 vertices and edges, or 4 of rank 2",
    [*TINY, hypergraphs(4, 4, max_rank=2)],
)
def judge_hall(graph: Hypergraph) -> Iterator[str]:
    """The graph as it is, renamed, and with so many parallel loops that it has its own solver."""
    yield from _judge_hall(graph)
    last = len(graph.vertices) - 1
    edges = {e + 5: [last - v for v in ends] for e, ends in graph.members.items()}
    yield from _judge_hall(Hypergraph(edges, [last - v for v in graph.vertices]))
    if len(graph.vertices) == len(graph.edges) == 3:
        large = Hypergraph([*graph.members.values(), *[[7]] * 50], graph.vertices)
        expected = {7} | hall.largest_hall_vertices(graph)
        yield same("largest_hall_vertices", hall.largest_hall_vertices(large), expected, loops=50)


def _judge_hall(graph: Hypergraph) -> Iterator[str]:
    whole, subsets = set(graph.vertices), [set(part) for part in parts(graph.vertices)]
    spanning = [part for part in subsets if spans_hall_graph(graph, part)]
    largest = max(spanning, key=len)
    yield same("has_saturating_matching", hall.has_saturating_matching(graph), whole in spanning)
    yield same("largest_hall_vertices", hall.largest_hall_vertices(graph), largest)
    yield same("hall_sets", list(brute_force.hall_sets(graph, graph.vertices)), spanning[1:])
    for part in subsets:
        answer = hall.reaches_beyond(graph, part)
        yield same("reaches_beyond", answer, not part >= largest, part=sorted(part))
        yield same("is_hall", brute_force.is_hall(graph, part), part in spanning, part=sorted(part))
    dense = [part for part in subsets if len(inside(graph, part)) >= len(part)]
    adjacent: nx.Graph[int] = nx.empty_graph(graph.vertices)
    adjacent.add_edges_from(e for ends in graph.members.values() for e in combinations(ends, 2))
    for v in graph.vertices:
        far = nx.shortest_path_length(adjacent, v)
        balls = [{u for u in far if far[u] <= x} for x in range(max(far.values()) + 1)]
        yield same("balls", hall.balls(graph, v), balls, vertex=v)
        radii = [max(far[u] for u in s) for s in spanning if v in s and s <= far.keys()]
        answer_radius = hall.smallest_hall_radius(graph, v)
        yield same("smallest_hall_radius", answer_radius, min(radii, default=None), vertex=v)
        for radius, ball in enumerate(balls):
            answer = brute_force.in_dense_subgraph(graph, v, ball)
            defined = any(v in part and part <= ball for part in dense)
            yield same("in_dense_subgraph", answer, defined, vertex=v, radius=radius)


@named(
    "radius",
    "the oracles for logarithms and the radius R, for n ≤ 27 and r < δ ≤ 6",
    each("n", range(1, 28)),
)
def judge_radius(given: Json) -> Iterator[str]:
    n = given["n"]
    for rank, delta in combinations(range(1, 7), 2):
        edges = [[(v + i) % n for i in range(rank)] for v in range(n)]
        graph = Hypergraph(edges + [[v] for v in range(n)] * (delta - min(rank, n)))
        up, down, shown = delta - 1, graph.rank - 1, {"delta": delta, "rank": graph.rank}
        least = next(x for x in count(1) if up**x >= n * down**x)
        yield same("radius_of", radius_of(graph), least, **shown)
        if down:
            floor = next(x for x in count() if up ** (x + 1) > n * down ** (x + 1))
            yield same("floor_log", brute_force.floor_log(Fraction(up, down), n), floor, **shown)


@named(
    "matching-count",
    "the count of perfect matchings, on bipartite graphs with ≤ 3 or with 4 nodes a side",
    [*TINY, hypergraphs(4, 4)],
)
def judge_matching_count(graph: Hypergraph) -> Iterator[str]:
    """Count in the incidence graph, whose edge nodes are negative."""
    incidence: nx.Graph[int] = nx.empty_graph(graph.vertices)
    incidence.add_edges_from((v, -e) for e, ends in graph.members.items() for v in ends)
    orders = permutations(graph.edges) if len(graph.edges) == len(graph.vertices) else []
    defined = sum(all(v in graph.members[e] for v, e in enumerate(order)) for order in orders)
    answer = brute_force.count_perfect_matchings(incidence, graph.vertices)
    yield same("count_perfect_matchings", answer, defined)


def proper_colorings(edges: list[tuple[int, int]], colors: int) -> list[tuple[int, ...]]:
    found: list[tuple[int, ...]] = [()]
    for k, e in enumerate(edges):
        met = [i for i in range(k) if set(edges[i]) & set(e)]
        palette = range(1, colors + 1)
        found = [(*old, c) for old in found for c in palette if all(old[i] != c for i in met)]
    return found


@named(
    "colorable",
    "the oracle for the existence of a coloring, on multigraphs with 4 vertices and ≤ 4 edges",
    [multigraphs(4, m) for m in range(5)],
)
def judge_colorable(graph: "nx.Graph[int]") -> Iterator[str]:
    for colors in range(5):
        defined = bool(proper_colorings(list(graph.edges()), colors))
        yield same("has_edge_coloring", has_edge_coloring(graph, colors), defined, colors=colors)


@named(
    "coloring-oracles",
    "the oracles for colorings and their extension, on graphs with ≤ 5 vertices and two trees",
    [*up_to(5), listed("trees", [FORK, LONG_FORK])],
)
def judge_extension(graph: "nx.Graph[int]") -> Iterator[str]:
    yield from judge_colorable(graph)
    edges = list(graph.edges())
    if not edges or max(len(graph[v]) for v in graph) > 3:
        return
    extends, proper = extension_oracle(edges), proper_colorings(edges, 3)
    is_tree = len(graph) > 2 and nx.is_tree(graph)
    fixed = [e for e in edges if min(len(graph[v]) for v in e) == 1] if is_tree else edges[:3]
    tree = graph.subgraph(v for v in graph if len(graph[v]) > 1)
    possible = {tuple(whole[edges.index(e)] for e in fixed) for whole in proper}
    for colors_given in product((1, 2, 3), repeat=len(fixed)):
        given, defined = dict(zip(fixed, colors_given, strict=True)), colors_given in possible
        shown = [(u, v, c) for (u, v), c in given.items()]
        yield same("extension_oracle", extends(given), defined, given=shown)
        if not is_tree:
            continue
        boundary = {(u, v) if u in tree else (v, u): c for u, v, c in shown}
        for root in tree:
            answer = brute_force.extends_into_tree(tree, root, boundary)
            yield same("extends_into_tree", answer, defined, given=shown, root=root)


@named(
    "splittable",
    "the oracle for the existence of a weak splitting, on hypergraphs with ≤ 3 vertices and edges",
    TINY,
)
def judge_splitting(graph: Hypergraph) -> Iterator[str]:
    """Some of the edges at every vertex are red, but not all."""

    def splits(red: list[int]) -> bool:
        return all(0 < len(set(red) & set(at)) < len(at) for at in graph.incident.values())

    exists = any(splits(red) for red in parts(graph.edges))
    yield same("has_weak_splitting", has_weak_splitting(graph), exists)
