"""The validators of edge colorings, degree splittings, (3)-graphs and clusterings."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import combinations, product
from math import inf
from typing import Any

import networkx as nx

from checkers.families.family import Family, listed
from checkers.families.graphs import graphs
from checkers.families.multigraphs import multigraphs
from checkers.guards.control import agrees, candidates, named
from checkers.oracles import clusterings, validators

Colors = list[tuple[int, int, int]]
FOREIGN = 9  # is no vertex
STARS = listed("stars", [nx.star_graph(leaves) for leaves in range(5, 9)])
PATHS = listed("paths", [nx.path_graph(5), nx.cycle_graph(5)])


def up_to(n: int) -> "list[Family[nx.Graph[int]]]":
    return [graphs(size) for size in range(n + 1)]


def colors_each_edge_once(graph: "nx.Graph[int]", colors: Colors) -> bool:
    return sorted(sorted(record[:2]) for record in colors) == sorted(map(sorted, graph.edges()))


def is_edge_coloring(graph: "nx.Graph[int]", limit: int, colors: Colors) -> bool:
    pairs = combinations(colors, 2)
    return (
        colors_each_edge_once(graph, colors)
        and all(c != d or {u, v}.isdisjoint({x, y}) for (u, v, c), (x, y, d) in pairs)
        and len({c for _, _, c in colors}) <= limit
    )


def is_splitting(graph: "nx.Graph[int]", gamma: Fraction, slack: int, colors: Colors) -> bool:
    """At a vertex of degree d, no color is on more than (d + γ·d + slack)/2 edges."""
    if not colors_each_edge_once(graph, colors) or len({c for _, _, c in colors}) > 2:
        return False
    seen = ([c for *ends, c in colors if v in ends] for v in graph)
    return all(2 * at.count(c) - slack <= (1 + gamma) * len(at) for at in seen for c in set(at))


def is_clustering(graph: "nx.Graph[int]", center_of: dict[int, int], power: int) -> bool:
    centers = set(center_of.values())
    if set(center_of) != set(graph) or any(center_of[i] != i for i in centers):
        return False
    distance = {i: nx.shortest_path_length(graph, i) for i in centers}
    depth = {v: min(distance[i].get(v, inf) for i in centers) for v in graph}
    followed = {
        v
        for e in graph.edges()
        for u, v in (e, e[::-1])
        if center_of[u] == center_of[v] and depth[v] == depth[u] + 1
    }
    return (
        all(distance[i].get(j, inf) > power for i, j in combinations(centers, 2))
        and all(depth[v] <= power for v in graph)
        and followed | centers == set(graph)
    )


def colorings(graph: "nx.Graph[int]", palette: Sequence[int]) -> list[Colors]:
    """Return all colorings. Some edges are written backwards, in a way that varies."""
    found = []
    for number, colors in enumerate(product(palette, repeat=len(graph.edges))):
        records = []
        for i, ((u, v), c) in enumerate(zip(graph.edges(), colors, strict=True)):
            forwards = (number >> i) % 2 == 1  # bit i of the number
            records.append((u, v, c) if forwards else (v, u, c))
        found.append(records)
    return found


def all_records(graph: "nx.Graph[int]", palette: Sequence[int]) -> Colors:
    pairs = [*product(graph, graph), (0, FOREIGN), (FOREIGN, 0)]
    return [(u, v, c) for u, v in pairs for c in palette]


@named("edge-coloring", "the validator of edge colorings, on graphs with ≤ 4 vertices", up_to(4))
@named(
    "multigraph-coloring",
    "the validator of colorings of parallel edges, on multigraphs with 3 vertices and ≤ 3 edges",
    [multigraphs(3, m) for m in range(4)],
)
def judge_edge_coloring(graph: "nx.Graph[int]") -> Iterator[str]:
    """The definition covers parallel edges too, so the graph may be a multigraph."""
    parallel = graph.is_multigraph()
    validator: Any = validators.multigraph_coloring if parallel else validators.edge_coloring
    attempts, others = colorings(graph, range(3)), all_records(graph, range(4))
    for colors in candidates(attempts, partial(is_edge_coloring, graph, 3), others):
        used = len({c for _, _, c in colors})
        for limit in range(max(0, used - 1), used + 2):
            found = validator(graph, iter(colors), limit)
            legal = is_edge_coloring(graph, limit, colors)
            yield agrees(validator.__name__, found, legal, colors=colors, limit=limit)


@named(
    "degree-splitting",
    "the validator of degree splittings, on graphs with ≤ 4 vertices and stars with ≤ 8 edges",
    [*up_to(4), STARS],
)
def judge_degree_splitting(graph: "nx.Graph[int]") -> Iterator[str]:
    def judge(colors: Colors, gamma: Fraction, *slack: int) -> str:
        """Without a slack, the validator must take the paper's, which is 4."""
        found = validators.degree_splitting(graph, iter(colors), gamma, *slack)
        legal = is_splitting(graph, gamma, slack[0] if slack else 4, colors)
        shown = {"colors": colors, "gamma": str(gamma), "slack": slack}
        return agrees("degree_splitting", found, legal, **shown)

    attempts = colorings(graph, range(2))
    if len(graph) <= 4:
        loose = partial(is_splitting, graph, Fraction(1), 4)
        for colors in candidates(attempts[1::2] or attempts, loose, all_records(graph, range(3))):
            yield judge(colors, Fraction(1))
    else:  # in a star only the number of edges of each color matters
        attempts = [attempts[2**k - 1] for k in range(len(graph))]
    for colors, gamma in product(attempts, [Fraction(1, 10), Fraction(1, 3), Fraction(1, 2)]):
        yield from (judge(colors, gamma, *slack) for slack in [(), (0,), (1,), (3,)])


@named("three-graph", "the validator of (3)-graphs, on graphs with ≤ 6 vertices", up_to(6))
def judge_three_graph(graph: "nx.Graph[int]") -> Iterator[str]:
    """Also with the first edge doubled."""
    for given in graph, nx.MultiGraph([*graph.edges, *list(graph.edges)[:1]]):
        ends = [v for e in given.edges() for v in e]
        degrees = [sorted(map(ends.count, e)) for e in given.edges()]
        legal = all(low <= 2 and high <= 3 for low, high in degrees)
        yield agrees("three_graph", validators.three_graph(given), legal)


@named("short-paths", "the validator of intercluster paths, on graphs with ≤ 6 vertices", up_to(6))
def judge_short_paths(graph: "nx.Graph[int]") -> Iterator[str]:
    """In paths of at most two edges, and only there, no edge meets two others."""
    edges = [set(e) for e in graph.edges()]
    legal = all(sum(len(e & other) == 1 for other in edges) <= 1 for e in edges)
    yield agrees("short_paths", clusterings.short_paths(graph), legal)


@named(
    "clustering",
    "the validator of clusterings, on graphs with ≤ 4 vertices, and the path and cycle with 5",
    [*up_to(4), PATHS],
)
def judge_clustering(graph: "nx.Graph[int]") -> Iterator[str]:
    """Every vertex names one of a few centers, or the last vertex names none."""
    vertices = list(graph)
    for centers in combinations(vertices, len(graph) if len(graph) <= 3 else 2):
        for assigned in (vertices, vertices[:-1]):
            if not assigned:
                continue
            for pick in product(centers, repeat=len(assigned)):
                center_of = dict(zip(assigned, pick, strict=True))
                for power in 1, 2, 3:
                    found = clusterings.clustering(graph, center_of, power)
                    legal = is_clustering(graph, center_of, power)
                    shown = {"cluster_of": list(center_of.items()), "power": power}
                    yield agrees("clustering", found, legal, **shown)
