"""Formulas whose variables are the incidence matrix: one covers all hypergraphs of a size."""

from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise

from checkers.oracles.cnf import GOAL, TRUE, Formula
from checkers.oracles.properties import Properties
from verified_hall.hypergraph import Hypergraph

SORTED = "rows and columns are sorted"


def incidence_matrix(f: Formula, n: int, m: int, sort: bool = True) -> list[list[int]]:
    """Return has[v][e] for n vertices and m non-empty edges, with rows and columns sorted.

    Every isomorphism class keeps a member: its largest matrix, read row by row, has its rows
    and its columns in lexicographically decreasing order.
    """
    has = [[f.var("has", v, e) for e in range(m)] for v in range(n)]
    columns = [[row[e] for row in has] for e in range(m)]
    for column in columns:
        f.constraint("edges are not empty")(*column)
    if sort:
        for lines in has, columns:
            for first, second in pairwise(lines):
                _not_below(f, first, second)
    return has


def _not_below(f: Formula, first: Sequence[int], second: Sequence[int]) -> None:
    add, equal = f.constraint(SORTED), TRUE
    for x, y in zip(first, second, strict=True):
        add(-equal, x, -y)
        still_equal = f.fresh()
        add(-equal, x, still_equal)
        add(-equal, -y, still_equal)
        equal = still_equal


def with_properties(n: int, m: int, wanted: Properties, sort: bool = True) -> Formula:
    """Satisfiable exactly when some hypergraph with n vertices and m edges has these properties.

    By Hall's Theorem, no Hall subgraph means a violator in G[S] for every non-empty vertex set S.
    """
    f = Formula()
    has = incidence_matrix(f, n, m, sort)
    columns = list(zip(*has, strict=True))
    _at_least(f, "minimum degree", has, wanted.min_degree)
    _at_most(f, "maximum degree", has, wanted.max_degree)
    _at_least(f, "minimum edge size", columns, wanted.min_edge_size)
    _at_most(f, "rank", columns, wanted.max_rank)
    if wanted.linear:
        for first, second in combinations(has, 2):
            both = [f.all_of(x, y) for x, y in zip(first, second, strict=True)]
            f.at_most_one("two vertices share one edge at most", both)
    if wanted.no_hall_subgraph:
        for size in range(1, n + 1):
            for subset in combinations(range(n), size):
                _violator(f, has, subset)
    elif wanted.violator:
        _violator(f, has, tuple(range(n)))
    return f


def _at_least(f: Formula, name: str, lines: Sequence[Sequence[int]], ones: int | None) -> None:
    if ones is not None:
        for line in lines:
            f.constraint(name)(f.count(line, ones)[ones])


def _at_most(f: Formula, name: str, lines: Sequence[Sequence[int]], ones: int | None) -> None:
    if ones is not None:
        for line in lines:
            f.constraint(name)(-f.count(line, ones + 1)[ones + 1])


def no_hall_subgraph(n: int, m: int) -> Formula:
    """Satisfiable exactly when some n vertices and m edges have no non-empty Hall subgraph."""
    return with_properties(n, m, Properties(no_hall_subgraph=True))


def cube(n: int, m: int, degree: int) -> Formula:
    """``no_hall_subgraph``, for the matrices whose first row is ``degree`` ones and then zeros."""
    f = no_hall_subgraph(n, m)
    for literal in _first_row(f, m, degree):
        f.constraint("the cube")(literal)
    return f


def uncovered(n: int, m: int, degrees: Iterable[int]) -> Formula:
    """Satisfiable exactly when a sorted matrix lies in none of these cubes."""
    f = Formula()
    incidence_matrix(f, n, m)
    for degree in degrees:
        f.constraint(GOAL)(*(-x for x in _first_row(f, m, degree)))
    return f


def _first_row(f: Formula, m: int, degree: int) -> list[int]:
    row = [f.var("has", 0, e) for e in range(m)]
    return row[:degree] + [-x for x in row[degree:]]


def decode(f: Formula, model: frozenset[int]) -> Hypergraph:
    """Return the hypergraph of a model."""
    entries = f.named("has")
    edges = {
        e + 1: [v for v, other in entries if other == e and entries[v, e] in model]
        for _, e in entries
    }
    return Hypergraph(edges, [v for v, _ in entries])


def decode_violator(f: Formula, model: frozenset[int]) -> tuple[int, ...]:
    """Return the violator that a model chooses among all vertices, if it chooses one."""
    everyone = tuple(dict.fromkeys(v for v, _ in f.named("has")))
    chosen = f.named("chosen")
    return tuple(v for v in everyone if chosen.get((everyone, v)) in model)


def no_hso(n: int, m: int, delta: int, rank: int) -> Formula:
    """Satisfiable exactly when some hypergraph of this size, δ and r has a Hall violator."""
    return with_properties(n, m, Properties(min_degree=delta, max_rank=rank, violator=True))


def _violator(f: Formula, has: list[list[int]], subset: tuple[int, ...]) -> None:
    """The chosen vertices of ``subset`` outnumber the edges inside it that they touch."""
    chosen = [f.var("chosen", subset, v) for v in subset]
    touched = [f.var("touched", subset, e) for e in range(len(has[0]))]
    add = f.constraint("edges inside a set that meet its violator are touched")
    for e, is_touched in enumerate(touched):
        leaves = [row[e] for v, row in enumerate(has) if v not in subset]
        for v, is_chosen in zip(subset, chosen, strict=True):
            add(-is_chosen, -has[v][e], *leaves, is_touched)
    size = len(subset)
    f.constraint(GOAL)(-f.count([*touched, *(-x for x in chosen)], size)[size])
