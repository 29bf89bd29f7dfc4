"""SAT oracles for edge colorings of one given graph or cluster."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import networkx as nx

from checkers.oracles.cnf import Formula
from checkers.oracles.sat import incremental, satisfiable

Pair = tuple[Any, Any]


def proper_coloring(edges: Iterable[Pair], colors: int) -> Formula:
    """Satisfiable exactly when the edges have a proper coloring. ("color", e, c): e has color c."""
    f = Formula()
    at: defaultdict[tuple[Any, int], list[int]] = defaultdict(list)
    for e in edges:
        f.constraint("every edge has a color")(*(f.var("color", e, c + 1) for c in range(colors)))
        for v in e:
            for c in range(1, colors + 1):
                at[v, c].append(f.var("color", e, c))
    for literals in at.values():
        f.at_most_one("adjacent edges differ", literals)
    return f


def is_edge_colorable(graph: "nx.Graph[Any]", colors: int) -> bool:
    return satisfiable(proper_coloring(graph.edges(), colors))


def extension_oracle(edges: Sequence[Pair]) -> Callable[[Mapping[Pair, int]], bool]:
    """Return the test whether given colors of some of the edges extend to a 3-coloring."""
    f = proper_coloring(edges, 3)
    solver = incremental(f)
    return lambda given: bool(solver.solve([f.var("color", e, c) for e, c in given.items()]))
