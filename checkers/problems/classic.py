"""Three classic problems of symmetry breaking."""

from collections.abc import Iterator
from typing import Any

from checkers.oracles.validators import max_degree
from checkers.problems.paper import always_solvable
from checkers.problems.problem import GRAPH_FAMILIES, Answer, Definition, Instance, Settings


def _adjacent_pairs(graph: Instance) -> list[tuple[Any, Any]]:
    """Return each pair once. On a small graph this is much faster than ``graph.edges()``."""
    pairs, done = [], set()
    for u, neighbors in graph.adjacency():
        for v in neighbors:
            if v not in done:
                pairs.append((u, v))
        done.add(u)
    return pairs


def _independent_set(graph: Instance, answer: Answer, settings: Settings) -> Iterator[str]:
    chosen = {v for v, label in answer.labels.items() if label}
    for u, v in _adjacent_pairs(graph):
        if u in chosen and v in chosen:
            yield f"the adjacent vertices {u!r} and {v!r} are both chosen"
    for v, neighbors in graph.adjacency():
        if v not in chosen and chosen.isdisjoint(neighbors):
            yield f"vertex {v!r} could be added"


def _matching(graph: Instance, answer: Answer, settings: Settings) -> Iterator[str]:
    chosen = [e for e, label in answer.labels.items() if label]
    edge_at: dict[Any, Any] = {}
    for e in chosen:
        for v in e[:2]:
            if edge_at.setdefault(v, e) != e:
                yield f"edges {edge_at[v]!r} and {e!r} share vertex {v!r}"
    for u, v in _adjacent_pairs(graph):
        if u not in edge_at and v not in edge_at:
            yield f"edge {(u, v)!r} could be added"


def _coloring(graph: Instance, answer: Answer, settings: Settings) -> Iterator[str]:
    color = answer.labels
    for v in graph:
        if v not in color:
            yield f"vertex {v!r} has no color"
    for u, v in _adjacent_pairs(graph):
        if u in color and color[u] == color.get(v):
            yield f"the adjacent vertices {u!r} and {v!r} share color {color[u]!r}"
    allowed = max_degree(graph) + 1 if settings.colors is None else settings.colors
    if (used := len(set(color.values()))) > allowed:
        yield f"too many colors: {used} are used and {allowed} allowed"


def _has_coloring(graph: Instance, settings: Settings) -> bool:
    """Δ + 1 colors always suffice. Otherwise, color each vertex as the hyperedge of its edges."""
    from checkers.oracles.coloring import proper_coloring
    from checkers.oracles.sat import satisfiable

    if settings.colors is None:
        return True
    stars: Any = [(v, *(frozenset((u, v)) for u in graph[v])) for v in graph]
    return satisfiable(proper_coloring(stars, settings.colors))


_DEFINITIONS = (
    Definition(
        name="maximal-independent-set",
        columns=("vertex", "chosen"),
        shape="graph",
        families=GRAPH_FAMILIES,
        validate=_independent_set,
        is_solvable=always_solvable,
        takes_records=False,
    ),
    Definition(
        name="maximal-matching",
        columns=("u", "v", "chosen"),
        shape="graph",
        families=GRAPH_FAMILIES,
        validate=_matching,
        is_solvable=always_solvable,
        takes_records=False,
    ),
    Definition(
        name="vertex-coloring",
        columns=("vertex", "color"),
        shape="graph",
        families=GRAPH_FAMILIES,
        validate=_coloring,
        is_solvable=_has_coloring,
        flags=("colors",),
        takes_records=False,
    ),
)
CLASSIC = {problem.name: problem for problem in _DEFINITIONS}
