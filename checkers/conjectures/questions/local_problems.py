"""What `find_algorithm` is asked about: instances under all ids, and the built-in problems."""

from collections.abc import Iterable, Sequence
from itertools import islice
from numbers import Integral
from typing import Any

import networkx as nx

from checkers.conjectures.result import SearchError, require_integer
from checkers.synthesis.assignments import Assignments
from checkers.synthesis.encoding import MAX_OUTPUTS
from checkers.synthesis.problems import LOCAL_PROBLEMS, LocalProblem
from verified_hall import Hypergraph

MAX_IDS = 1_000_000


def local_problem(name: str, colors: int | None = None) -> LocalProblem:
    """Return a built-in problem, whose ``outputs`` and ``happy`` are those for `find_algorithm`.

    ``colors`` replaces the usual number of colors of a coloring.
    """
    if not isinstance(name, str) or name not in LOCAL_PROBLEMS:
        known = ", ".join(LOCAL_PROBLEMS)
        raise SearchError(f"there is no local form of {name!r:.80}; choose from {known}")
    problem = LOCAL_PROBLEMS[name]
    if colors is None:
        return problem()
    if not problem.takes_colors:
        raise SearchError(f"{name} takes no colors")
    return problem(require_integer("colors", colors, 0, MAX_OUTPUTS))


def under_all_ids(
    graph: "nx.Graph[Any] | Hypergraph",
    ids: Iterable[int] | None = None,
    edge_ids: Iterable[int] | None = None,
) -> Assignments:
    """Yield a copy of ``graph`` for each way to rename its vertices to distinct ``ids``.

    The ids are by default 0 to n - 1. The m edges of a hypergraph are renamed in every way too,
    to ``edge_ids``, which are by default the m numbers after the largest of the ``ids``.

    >>> [list(copy) for copy in under_all_ids(nx.path_graph("ab"), range(5, 8))]
    [[5, 6], [5, 7], [6, 5], [6, 7], [7, 5], [7, 6]]
    """
    if isinstance(graph, nx.Graph):
        if edge_ids is not None:
            raise SearchError("only the edges of a Hypergraph have ids")
        return Assignments(graph, _enough("ids", ids, len(graph), first=0))
    if not isinstance(graph, Hypergraph):
        raise SearchError(f"expected a networkx graph or a Hypergraph, not {graph!r:.80}")
    ids = _enough("ids", ids, len(graph.vertices), first=0)
    edge_ids = _enough("edge_ids", edge_ids, len(graph.edges), first=max(ids, default=-1) + 1)
    if common := set(ids) & set(edge_ids):
        raise SearchError(f"ids and edge_ids must be disjoint, but both have {min(common)}")
    return Assignments(graph, ids, edge_ids)


def _enough(name: str, given: Iterable[int] | None, needed: int, first: int) -> Sequence[int]:
    if given is None:
        return range(first, first + needed)
    if not isinstance(given, Iterable):
        raise SearchError(f"{name} must be a range or a list of ids, not {given!r:.80}")
    ids = list(islice(given, MAX_IDS + 1))
    if len(ids) > MAX_IDS:
        raise SearchError(f"the request is too large: there are more than {MAX_IDS:,} {name}")
    if not all(isinstance(i, Integral) and int(i) >= 0 for i in ids) or len(set(ids)) < len(ids):
        raise SearchError(f"{name} must be distinct non-negative integers, not {given!r:.80}")
    if len(ids) < needed:
        raise SearchError(f"{needed} {name} are needed, and only {len(ids)} are given")
    return [int(i) for i in ids]
