"""Regression tests for an algorithm of your own. Copy this file, and run `pytest` on it."""

from itertools import count

from checkers import check_algorithm


def greedy(graph):
    """Give each edge the smallest color that is free at both ends. Put your algorithm here."""
    used = {v: set() for v in graph}
    for u, v in graph.edges():
        color = next(c for c in count(1) if c not in used[u] and c not in used[v])
        used[u].add(color)
        used[v].add(color)
        yield u, v, color


def test_it_keeps_its_bound_on_graphs():
    result = check_algorithm(greedy, "edge-coloring", colors="2Δ-1", max_vertices=5)
    assert result, str(result)  # a failure shows the reason and a smallest counterexample


def test_it_keeps_its_bound_with_parallel_edges():
    result = check_algorithm(
        greedy, "edge-coloring", colors="2Δ-1", family="multigraphs", max_vertices=4, max_edges=6
    )
    assert result, str(result)


def test_it_misses_vizings_bound():
    """A test that cannot fail is worth nothing, so see the same search refute a false claim."""
    result = check_algorithm(greedy, "edge-coloring", colors="Δ+1", max_vertices=6)
    assert result.verdict == "refuted" and "too many colors" in result.reason
