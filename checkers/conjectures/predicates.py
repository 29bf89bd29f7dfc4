"""A smallest counterexample to a conjecture, or the scope in which there is none."""

from collections.abc import Callable
from typing import Any

from checkers.conjectures.functions import as_predicate, name_of
from checkers.conjectures.result import SearchResult
from checkers.conjectures.scope import Scope
from checkers.conjectures.sweep import Progress, Sweep


def search(
    predicate: Callable[[Any], bool],
    family: str,
    *,
    max_vertices: int,
    max_edges: int | None = None,
    min_vertices: int = 1,
    min_degree: int = 0,
    max_rank: int | None = None,
    where: Callable[[Any], bool] | None = None,
    generator: str = "auto",
    timeout: float | None = None,
    progress: Progress | None = None,
) -> SearchResult:
    """Test ``predicate`` on one instance of each isomorphism class within the bounds.

    ``family`` is "hypergraphs", "graphs", "three-graphs" or "clusters", and ``where`` is the
    hypothesis of the conjecture. A counterexample has the fewest vertices, then the fewest
    edges, then the fewest incidences. The ``timeout``, in seconds, is looked at between instances.

    >>> import networkx as nx
    >>> search(nx.is_bipartite, "graphs", max_vertices=6).counterexample.edges
    EdgeView([(0, 1), (0, 2), (1, 2)])
    >>> search(nx.is_planar, "three-graphs", max_vertices=8).verdict
    'holds'
    """
    scope = Scope(family, max_vertices, max_edges, min_vertices, min_degree, max_rank)
    holds = as_predicate(predicate)

    def fault(instance: Any) -> str:
        return "" if holds(instance) else f"{name_of(predicate)} is false"

    return Sweep(scope, *hypothesis(where), fault, timeout, progress).run(generator)


def hypothesis(where: Callable[[Any], bool] | None) -> tuple[str, Callable[[Any], bool]]:
    """Return the words that a hypothesis adds to the scope, and its test."""
    if where is None:
        return "", lambda _: True
    return f", where {name_of(where)} is true", as_predicate(where)
