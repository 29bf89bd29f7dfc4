"""One formula for all graphs of a size and every legal choice of matchings in the extraction.

The hypotheses treat all vertices alike, so a failure can be taken to be at vertices 0 and 1.
"""

from itertools import combinations

from checkers.oracles.cnf import GOAL, Formula

Edges = dict[tuple[int, int], int]  # a literal for every pair of vertices
STAGES = ("G", "M_Δ", "M_B", "second M_Δ", "second M_B", "M'")


def failing_extraction(n: int, delta: int) -> Formula:
    """Satisfiable exactly when the extraction can fail on n vertices of degree at most Δ.

    It fails if the result is no (3)-graph or leaves a degree above Δ - 2. (stage, u, v): the
    edge uv is in G or in that matching.
    """
    f = Formula()
    graph, first, second, third, fourth, returned = (_edges(f, n, stage) for stage in STAGES)
    degree = _degrees(f, graph, delta + 1)
    for v in range(n):
        f.constraint("degrees are at most Δ")(-degree[v][delta + 1])
    once = _reduce_degree(f, graph, delta, first, second)
    twice = _reduce_degree(f, once, delta - 1, third, fourth)
    taken = _without(f, graph, twice)
    _maximal_matching(f, taken, _exactly(f, taken, 3), returned)
    result = _without(f, taken, returned)
    inside, left = _degrees(f, result, 4), _degrees(f, _without(f, graph, result), delta - 1)
    adjacent = f.all_of(result[0, 1], inside[0][3], inside[1][3])
    f.constraint(GOAL)(inside[0][4], adjacent, left[0][delta - 1])
    return f


def no_surplus(n: int, delta: int) -> Formula:
    """Satisfiable exactly when a maximal matching M_Δ can leave B without δ > r.

    Otherwise Hall's Theorem makes every maximum matching of B saturating, as the other formula
    assumes. Degrees only fall, so δ > r fails only if two vertices of degree Δ stay adjacent.
    """
    f = Formula()
    graph, maximal = _edges(f, n, "G"), _edges(f, n, "M_Δ")
    for degree in _degrees(f, graph, delta + 1):
        f.constraint("degrees are at most Δ")(-degree[delta + 1])
    _maximal_matching(f, graph, _exactly(f, graph, delta), maximal)
    rest = _without(f, graph, maximal)
    top = _exactly(f, rest, delta)
    f.constraint(GOAL)(f.all_of(rest[0, 1], top[0], top[1]))
    return f


def _reduce_degree(f: Formula, graph: Edges, delta: int, maximal: Edges, crossing: Edges) -> Edges:
    _maximal_matching(f, graph, _exactly(f, graph, delta), maximal)
    rest = _without(f, graph, maximal)
    top = _exactly(f, rest, delta)
    add = f.constraint("M_B is a matching of B that saturates the vertices of degree Δ")
    for (u, v), x in crossing.items():
        add(-x, rest[u, v])
        add(-x, top[u], top[v])
        add(-x, -top[u], -top[v])
    for v, is_top in enumerate(top):
        f.at_most_one("matchings are matchings", _at(crossing, v))
        add(-is_top, *_at(crossing, v))
    return _without(f, rest, crossing)


def _maximal_matching(f: Formula, graph: Edges, among: list[int], matching: Edges) -> None:
    covered = [f.any_of(*_at(matching, v)) for v in range(len(among))]
    for v in range(len(among)):
        f.at_most_one("matchings are matchings", _at(matching, v))
    for (u, v), x in matching.items():
        for needed in graph[u, v], among[u], among[v]:
            f.constraint("a matching lies in its subgraph")(-x, needed)
        f.constraint("it is maximal there")(
            -graph[u, v], -among[u], -among[v], covered[u], covered[v]
        )


def _edges(f: Formula, n: int, stage: str) -> Edges:
    return {(u, v): f.var(stage, u, v) for u, v in combinations(range(n), 2)}


def _at(edges: Edges, v: int) -> list[int]:
    return [x for e, x in edges.items() if v in e]


def _without(f: Formula, edges: Edges, removed: Edges) -> Edges:
    return {e: f.all_of(x, -removed[e]) for e, x in edges.items()}


def _degrees(f: Formula, edges: Edges, up_to: int) -> list[list[int]]:
    return [f.count(_at(edges, v), up_to) for v in range(max(edges)[1] + 1)]


def _exactly(f: Formula, edges: Edges, degree: int) -> list[int]:
    return [f.all_of(d[degree], -d[degree + 1]) for d in _degrees(f, edges, degree + 1)]
