"""What a legal clustering is, and what its intercluster edges look like."""

from collections.abc import Iterator, Mapping
from itertools import combinations

import networkx as nx

from checkers.oracles.cnf import GOAL, Formula


def clustering(graph: "nx.Graph[int]", center_of: Mapping[int, int], power: int) -> Iterator[str]:
    """Yield violations of Step 1: the centers are a maximal independent set of G^power, and
    every other vertex has the center of a neighbor that is nearer to the centers."""
    centers = set(center_of.values())
    for i in sorted(centers):
        if center_of.get(i) != i:
            yield f"center {i} is not in its own cluster"
        near = nx.single_source_shortest_path_length(graph, i, power)
        close = centers.intersection(near) - {i}
        if close:
            yield f"centers {i} and {min(close)} are within distance {power}"
    depth = {v: d for d, layer in enumerate(nx.bfs_layers(graph, sorted(centers))) for v in layer}
    for v in graph:
        if v not in center_of or depth.get(v, power + 1) > power:
            yield f"vertex {v} has no center within distance {power}"
        elif v not in centers:
            nearer = [u for u in graph[v] if depth[u] < depth[v]]
            if not any(center_of.get(u) == center_of[v] for u in nearer):
                yield f"vertex {v} follows no neighbor that is nearer to a center"


def short_paths(between: "nx.Graph[int]") -> Iterator[str]:
    """Yield the components that are no paths of at most two edges."""
    for part in nx.connected_components(between):
        if len(part) > 3 or between.subgraph(part).number_of_edges() != len(part) - 1:
            yield f"the intercluster edges on {sorted(part)} are no path of length at most 2"


def long_intercluster_path() -> Formula:
    """Satisfiable exactly when, in some clustered (3)-graph, an intercluster edge meets two others.

    That depends only on an edge uv and up to three further edges at each end: ("edge", end, i)
    says that the i-th exists, and ("inter", end, i) that it joins two clusters, as uv does.
    """
    f = Formula()
    degree, others = {}, []
    for end in "uv":
        edge = [f.var("edge", end, i) for i in range(3)]
        inter = [f.var("inter", end, i) for i in range(3)]
        for exists, between in zip(edge, inter, strict=True):
            f.constraint("intercluster edges are edges")(-between, exists)
        inner = [f.all_of(exists, -between) for exists, between in zip(edge, inter, strict=True)]
        f.constraint("a vertex with an edge has one inside its cluster")(*inner)
        degree[end] = f.count(edge, 3)  # not counting uv
        f.constraint("degrees are at most 3")(-degree[end][3])
        others += inter
    f.constraint("vertices of degree 3 are not adjacent")(-degree["u"][2], -degree["v"][2])
    f.constraint(GOAL)(*(f.all_of(x, y) for x, y in combinations(others, 2)))
    return f
