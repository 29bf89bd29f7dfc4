"""How often each Hypothesis strategy exposes a greedy algorithm: python -m benchmarks.strategies

A run is a test with Hypothesis's default of 100 examples, under one seed. A greedy algorithm is
tried in several orders, as a strategy must not be hard for one order only. The figures are counts,
so they do not depend on the machine's load.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count, product
from random import Random
from typing import Any

import networkx as nx
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.strategies import SearchStrategy

from checkers import strategies
from verified_hall import Hypergraph, Violator, saturate
from verified_hall.coloring.cluster import Cluster

ORDERS = ("forwards", "backwards", "shuffled")
WALKS = (*ORDERS, "low degrees first", "high degrees first", "breadth first", "depth first")
PREFERENCES = (*ORDERS, "small edges first", "large edges first")
DEFAULTS = settings(
    max_examples=100,
    derandomize=False,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)


@dataclass(frozen=True)
class Trial:
    """A strategy, and for each order of a greedy algorithm the test of whether it fails."""

    strategy: SearchStrategy[Any]
    fails: dict[str, Callable[[Any], bool]]


def in_order(items: Iterable[Any], order: str) -> list[Any]:
    listed = list(items)
    if order == "backwards":
        listed.reverse()
    elif order == "shuffled":
        Random(repr(listed)).shuffle(listed)
    return listed


def walk_through(graph: nx.Graph[Any], walk: str) -> list[Any]:
    """Return the vertices in the order of one of the ``WALKS``."""
    if walk in ORDERS:
        return in_order(graph, walk)
    if walk == "low degrees first":
        return sorted(graph, key=lambda v: graph.degree[v])
    if walk == "high degrees first":
        return sorted(graph, key=lambda v: -graph.degree[v])
    traverse: Any = nx.bfs_edges if walk == "breadth first" else nx.dfs_edges
    visited: list[Any] = []
    for root in graph:
        if root not in visited:
            visited += [root, *(v for _, v in traverse(graph, root))]
    return visited


def first_free_edge_fails(walk: str, preference: str, graph: Hypergraph) -> bool:
    """Each vertex takes its first free edge. Is one left without, though all could have one?"""
    incidences: nx.Graph[Any] = nx.empty_graph(graph.vertices)
    incidences.add_edges_from((v, ("edge", e)) for v in graph.vertices for e in graph.incident[v])
    taken = set()
    for v in walk_through(incidences, walk):
        if v not in graph.vertices:
            continue
        free = [e for e in graph.incident[v] if e not in taken]
        if not free:
            return not isinstance(saturate(graph), Violator)
        if preference == "small edges first":
            taken.add(min(free, key=lambda e: len(graph.members[e])))
        elif preference == "large edges first":
            taken.add(max(free, key=lambda e: len(graph.members[e])))
        else:
            taken.add(in_order(free, preference)[0])
    return False


def first_free_neighbor_fails(walk: str, preference: str, graph: nx.Graph[int]) -> bool:
    left = [v for v in graph if graph.nodes[v]["bipartite"] == 0]
    by_neighbors = Hypergraph.from_bipartite(graph, left)
    return first_free_edge_fails(walk, preference, by_neighbors)


def first_fit(edges: Iterable[tuple[int, int]]) -> int:
    """Give each edge the least color that is free at both ends, and return the largest color."""
    used: set[tuple[int, int]] = set()
    for u, v in edges:
        color = next(c for c in count(1) if (u, c) not in used and (v, c) not in used)
        used |= {(u, color), (v, color)}
    return max((color for _, color in used), default=0)


def first_fit_exceeds_three_halves(order: str, graph: nx.Graph[int]) -> bool:
    degree = max(d for _, d in graph.degree)
    return first_fit(in_order(graph.edges, order)) > 3 * degree // 2


def first_fit_exceeds_three(order: str, instance: nx.Graph[int] | Cluster) -> bool:
    edges = list(instance.edges)
    if isinstance(instance, Cluster):
        edges += instance.boundary
    return first_fit(in_order(edges, order)) > 3


def greedy_gives_a_bipartite_graph_three_colors(order: str, graph: nx.Graph[int]) -> bool:
    colors = nx.greedy_color(graph, lambda graph, _: in_order(graph, order))
    return 2 in colors.values() and nx.is_bipartite(graph)


def greedy_by_id_is_slow(order: str, ids: dict[int, int]) -> bool:
    """On a path each vertex waits for its neighbors that come earlier. Does one wait n/2 steps?"""
    step: dict[int, int] = {}
    for v in in_order(sorted(ids, key=lambda v: ids[v]), order):
        step[v] = 1 + max(step.get(v - 1, 0), step.get(v + 1, 0))
    return max(step.values()) >= len(ids) / 2


def in_each_order(fails: Callable[..., bool], *choices: Iterable[str]) -> dict[str, Any]:
    return {", ".join(chosen): partial(fails, *chosen) for chosen in product(*choices)}


def trials() -> dict[str, Trial]:
    first_free_edge = in_each_order(first_free_edge_fails, WALKS, PREFERENCES)
    three_colors = in_each_order(first_fit_exceeds_three, ORDERS)
    return {
        "hso_hypergraphs(30)": Trial(strategies.hso_hypergraphs(30), first_free_edge),
        "hso_hypergraphs()": Trial(strategies.hso_hypergraphs(), first_free_edge),
        "hso_hypergraphs(factor=2)": Trial(strategies.hso_hypergraphs(factor=2), first_free_edge),
        "hypergraphs()": Trial(strategies.hypergraphs(), first_free_edge),
        "biregular_bipartite_graphs()": Trial(
            strategies.biregular_bipartite_graphs(),
            in_each_order(first_free_neighbor_fails, WALKS, ORDERS),
        ),
        "graphs(), edge colors": Trial(
            strategies.graphs(), in_each_order(first_fit_exceeds_three_halves, ORDERS)
        ),
        "graphs(), vertex colors": Trial(
            strategies.graphs(), in_each_order(greedy_gives_a_bipartite_graph_three_colors, ORDERS)
        ),
        "three_graphs()": Trial(strategies.three_graphs(), three_colors),
        "subdivided_cubic_graphs()": Trial(strategies.subdivided_cubic_graphs(), three_colors),
        "clusters()": Trial(strategies.clusters(), three_colors),
        "hard_clusters()": Trial(strategies.hard_clusters(), three_colors),
        "ids(range(30))": Trial(
            strategies.ids(range(30)), in_each_order(greedy_by_id_is_slow, ORDERS[:2])
        ),
    }


def examples(strategy: SearchStrategy[Any], run: int) -> list[Any]:
    """Return what a passing test is given. A failing one gets the same until it first fails."""
    found = []

    @seed(run)
    @settings(DEFAULTS, phases=[Phase.generate])
    @given(strategy)
    def collect(instance: Any) -> None:
        found.append(instance)

    collect()
    return found


def exposures(trial: Trial, runs: Iterable[int]) -> dict[str, int]:
    """Count, for each order, the runs in which the greedy algorithm fails on some example."""
    exposed = dict.fromkeys(trial.fails, 0)
    for run in runs:
        drawn = examples(trial.strategy, run)
        for order, fails in trial.fails.items():
            if any(fails(instance) for instance in drawn):
                exposed[order] += 1
    return exposed


def rows(names: list[str], runs: range) -> Iterator[str]:
    yield f"| strategy | orders | runs of {len(runs)} that expose the worst | and the best |"
    yield "|---|---|---|---|"
    for name, trial in trials().items():
        if not names or name.startswith(tuple(names)):
            exposed = exposures(trial, runs)
            worst = min(exposed, key=lambda order: exposed[order])
            best = max(exposed.values())
            yield f"| `{name}` | {len(exposed)} | {exposed[worst]} ({worst}) | {best} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="the strategies to measure; by default all")
    parser.add_argument("--runs", type=int, default=20)
    parser.add_argument("--first-seed", type=int, default=0)
    options = parser.parse_args()
    for row in rows(options.names, range(options.first_seed, options.first_seed + options.runs)):
        print(row, flush=True)


if __name__ == "__main__":
    main()
